import { Button } from "@create-figma-plugin/ui";
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Reach, Unlinked } from "../../../../shared/workflow/layers.ts";
import { Select } from "../../../components/controls.tsx";
import { Drawing } from "../../../components/drawing.tsx";
import { GrowingList, Section } from "../../../components/section.tsx";
import { TokenLink } from "../../../components/token-link.tsx";
import { Unready } from "../../../components/with-tokens.tsx";
import type { SelectionView, UseGroup } from "../../../engine/layering.ts";
import { engine } from "../../../state/connections.ts";
import {
  beginSwap,
  describeSelection,
  detach,
  inspect,
  linkValues,
  reapply,
  selection,
  useCanWrite,
  useSelectionInputs,
} from "../../../state/layering.ts";
import { useStore } from "../../../state/store.ts";
import { Pane } from "../pane.tsx";
import { layersNamed, placesOf } from "./wording.ts";

const FIRST = 20;

export function SelectionPane(): JSX.Element {
  const inputs = useSelectionInputs();
  useEffect(() => selection.follow(inputs, engine.inspectSelection), inputs);
  const { view, failure } = useStore(selection);
  return (
    <Pane label="Selection" title="Selection" onClose={() => inspect(false)}>
      {view ? (
        <div class="page scroll">
          {view.names.length > 0 ? (
            <Selected view={view} />
          ) : (
            <p class="block muted">Select layers to see their tokens.</p>
          )}
          <Reapply hasSelection={view.names.length > 0} />
        </div>
      ) : (
        <Unready label="Reading the selection…" failure={failure} onRetry={selection.again} />
      )}
    </Pane>
  );
}

function Selected({ view: { names, used, unlinked } }: { readonly view: SelectionView }): JSX.Element {
  return (
    <>
      <Section title="Tokens in use" summary={`in ${layersNamed(names)}`} open>
        {used.length === 0 && <p class="muted">None yet. Pick a token in the tree to apply it.</p>}
        <GrowingList items={used} first={FIRST}>
          {(group) => <Used group={group} />}
        </GrowingList>
      </Section>
      {unlinked.length > 0 && <UnlinkedValues groups={unlinked} />}
      <div class="block action">
        <p class="muted">Write a frame or a component as a composition.</p>
        <Button secondary onClick={describeSelection}>
          From selection
        </Button>
      </div>
    </>
  );
}

function Used({ group }: { readonly group: UseGroup }): JSX.Element {
  const { token, look, uses } = group;
  const canWrite = useCanWrite();
  const places = placesOf(uses);
  return (
    <fieldset class="use" aria-label={`${token}: ${places}`}>
      <Drawing picture={look?.picture} />
      <div>
        {look ? <TokenLink id={token} /> : <p class="broken">{token} has left the files</p>}
        <p class="muted">{places}</p>
      </div>
      <button type="button" class="link" disabled={!canWrite} onClick={() => beginSwap(group)}>
        Swap
      </button>
      <button type="button" class="link" disabled={!canWrite} onClick={() => detach(group)}>
        Detach
      </button>
    </fieldset>
  );
}

function UnlinkedValues({ groups }: { readonly groups: SelectionView["unlinked"] }): JSX.Element {
  const canWrite = useCanWrite();
  // A choice outlives the next reading of the selection.
  const [choices, setChoices] = useState<ReadonlyMap<string, string>>(new Map());
  const keyOf = ({ value, target, tokens }: Unlinked): string => JSON.stringify([value, target, tokens]);
  const tokenOf = (spot: Unlinked): string => choices.get(keyOf(spot)) ?? spot.tokens[0] ?? "";
  const link = (spots: readonly Unlinked[]): void =>
    linkValues(spots.map((spot) => ({ ...spot, tokens: [tokenOf(spot)] })));

  function row(spots: readonly Unlinked[]): JSX.Element | undefined {
    const [first] = spots;
    if (!first) return undefined;
    return (
      <fieldset class="action" aria-label={`${first.value}: ${placesOf(spots)}`}>
        <p class="whole">
          {first.value} <span class="muted">{placesOf(spots)}</span>
        </p>
        <Select
          label="Token"
          value={tokenOf(first)}
          choices={first.tokens.map((token) => [token, token])}
          onChange={(token) => setChoices(new Map(choices).set(keyOf(first), token))}
        />
        <Button secondary disabled={!canWrite} onClick={() => link(spots)}>
          Link
        </Button>
      </fieldset>
    );
  }
  return (
    <Section title="Unlinked values" summary={`${groups.length.toLocaleString("en")} with a token`} open>
      <GrowingList items={groups} first={FIRST}>
        {row}
      </GrowingList>
      {groups.length > 1 && (
        <div class="buttons">
          <Button secondary disabled={!canWrite} onClick={() => link(groups.flat())}>
            Link all
          </Button>
        </div>
      )}
    </Section>
  );
}

const REACHES = [
  ["selection", "The selection"],
  ["page", "This page"],
  ["document", "The whole file"],
] as const;

function Reapply({ hasSelection }: { readonly hasSelection: boolean }): JSX.Element {
  const [chosen, setChosen] = useState<Reach>();
  const choices = REACHES.slice(hasSelection ? 0 : 1);
  const [reach] = choices.find(([each]) => each === chosen) ?? choices[0] ?? REACHES[1];
  return (
    <div class="block action">
      <p class="muted whole">Refresh templates and other values that Figma cannot bind.</p>
      <Select<Reach> label="Where to re-apply" value={reach} choices={choices} onChange={setChosen} />
      <Button secondary disabled={!useCanWrite()} onClick={() => reapply(reach)}>
        Re-apply
      </Button>
    </div>
  );
}
