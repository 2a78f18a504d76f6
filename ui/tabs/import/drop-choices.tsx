// What a drop or a paste does to the files of the last import.
import type { JSX } from "preact";
import type { DropChoices as Chosen, Drop } from "../../../shared/workflow/drop.ts";
import { Radios, Select } from "../../components/controls.tsx";
import { GrowingList } from "../../components/growing-list.tsx";
import type { DropView } from "../../engine/preview-view.ts";
import { chooseForDrop } from "../../state/importing.ts";
import { counted } from "../../wording.ts";

interface Props {
  readonly offer: Drop & Chosen;
  readonly drop: DropView;
}

const SAVED_EDITS = "Saved edits to tokens are carried over. A deleted token is offered again.";

export function DropChoices({ offer, drop }: Props): JSX.Element | null {
  const { others, hasSavedEdits } = drop;
  const add = offer.add ?? drop.add;
  const isPaste = offer.kind === "paste";
  const news = isPaste ? "this text" : "these files";
  const overwrites = hasSavedEdits && !isPaste && (
    <p class="muted">Comments and other text typed in Source go with the files that these replace. {SAVED_EDITS}</p>
  );
  if (others.length === 0) return overwrites ? <div class="block">{overwrites}</div> : null;
  return (
    <section class="block stack" aria-label="The last import">
      <p>The last import had {counted(others.length, isPaste ? "file" : "other file")}.</p>
      <Radios
        label="The last import's files"
        value={add ? "add" : "replace"}
        choices={[
          ["add", `Update the last import with ${news}`],
          ["replace", `Replace the last import with ${news}`],
        ]}
        onChange={(choice) => chooseForDrop({ add: choice === "add" })}
      />
      {add ? overwrites : <Discarded paths={others} />}
      {add && <Places offer={offer} drop={drop} />}
    </section>
  );
}

function Discarded({ paths }: { readonly paths: readonly string[] }): JSX.Element {
  return (
    <>
      <p>This discards {counted(paths.length, "file")}:</p>
      <GrowingList items={paths} first={3}>
        {(path) => <p class="place">{path}</p>}
      </GrowingList>
      <p class="muted">Comments and other text typed in Source go too. {SAVED_EDITS}</p>
    </>
  );
}

/** Which file a dropped one is a version of, or which mode a paste is for. */
function Places({ offer: { kind, places }, drop: { candidates } }: Props): JSX.Element | null {
  if (candidates.size === 0) return null;
  function place(path: string, chosen: string | undefined): void {
    const next = new Map(places);
    if (chosen === undefined) next.delete(path);
    else next.set(path, chosen);
    chooseForDrop({ places: next });
  }
  return (
    <GrowingList items={[...candidates]}>
      {([path, rivals]) => {
        const question = kind === "paste" ? "Which mode is the text for?" : `Which file is ${path}?`;
        return (
          <div class="pair">
            <span>{question}</span>
            <Select<string | undefined>
              label={question}
              value={places?.get(path)}
              choices={[[undefined, "Undecided"], ...rivals.map((rival) => [rival, rival] as const)]}
              onChange={(chosen) => place(path, chosen)}
            />
          </div>
        );
      }}
    </GrowingList>
  );
}
