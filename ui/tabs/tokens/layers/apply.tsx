import { Button } from "@create-figma-plugin/ui";
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Target } from "../../../../shared/workflow/layers.ts";
import { Select } from "../../../components/controls.tsx";
import { FailureNotice } from "../../../components/notice.tsx";
import type { TokenDetail } from "../../../engine/tokens/detail.ts";
import { engine } from "../../../state/connections.ts";
import { applyToken, generateComponent, targets, useCanWrite, useSelectionInputs } from "../../../state/layering.ts";
import { session } from "../../../state/session.ts";
import { useStore } from "../../../state/store.ts";
import { labelOf, layersNamed } from "./wording.ts";

/** What puts a token on the canvas. */
export function UseToken({ token }: { readonly token: TokenDetail }): JSX.Element | null {
  if (useStore(session).readOnly) return null;
  return token.kind === "composition" ? <Generate id={token.id} /> : <Apply token={token} />;
}

function Generate({ id }: { readonly id: string }): JSX.Element {
  return (
    <div class="block action">
      <p class="muted">Builds the component, or updates it in place.</p>
      <Button disabled={!useCanWrite()} onClick={() => generateComponent(id)}>
        Generate
      </Button>
    </div>
  );
}

function Apply({ token: { id, kind } }: { readonly token: TokenDetail }): JSX.Element {
  const inputs = [id, ...useSelectionInputs()];
  useEffect(() => targets.follow(inputs, () => engine.targetsOf(id)), inputs);
  const { view, failure } = useStore(targets);
  const canWrite = useCanWrite();
  const [chosen, setChosen] = useState<Target>();

  if (failure) return <FailureNotice failure={failure} onRetry={targets.again} />;
  if (view?.token !== id) return <p class="block muted">Reading the selection…</p>;
  if (view.names.length === 0) return <p class="block muted">Select layers to apply it to them.</p>;
  if (kind !== "template" && view.targets.length === 0)
    return <p class="block muted">No selected layer can take it.</p>;

  const target = view.targets.find((each) => each === chosen) ?? view.targets[0];
  const apply = (): void => applyToken(id, target);
  return (
    <div class="block action">
      <span class="muted clipped">To {layersNamed(view.names)}</span>
      {target && (
        <Select<Target>
          label="Property"
          value={target}
          choices={view.targets.map((each) => [each, labelOf(each)])}
          onChange={setChosen}
        />
      )}
      <Button disabled={!canWrite} onClick={apply}>
        Apply
      </Button>
    </div>
  );
}
