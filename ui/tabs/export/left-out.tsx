import { Button } from "@create-figma-plugin/ui";
import type { JSX } from "preact";
import type { Diagnostic } from "../../../shared/model/diagnostic.ts";
import { DTCG } from "../../../shared/write/writers.ts";
import { GrowingList } from "../../components/growing-list.tsx";
import { Notice } from "../../components/notice.tsx";
import type { ExportView } from "../../engine/outputs.ts";
import { options } from "../../state/options.ts";
import { counted } from "../../wording.ts";

export const editsLeftOut = ({ diagnostics }: ExportView): Diagnostic[] =>
  diagnostics.filter(({ code }) => code === "edit-left-out");

/** Names each edit that the export does not hold. */
export function LeftOut({ view }: { readonly view: ExportView }): JSX.Element | null {
  const edits = editsLeftOut(view);
  if (edits.length === 0 && view.complete) return null;
  return (
    <Notice tone="warning">
      <h2>This export leaves out {edits.length > 0 ? counted(edits.length, "edit") : "some edits"}</h2>
      <GrowingList items={edits} first={3}>
        {({ message }) => <p>{message}</p>}
      </GrowingList>
      {!view.complete && (
        <div class="buttons">
          <Button secondary onClick={() => options.set({ format: DTCG.name })}>
            Export as DTCG
          </Button>
        </div>
      )}
    </Notice>
  );
}
