// What waits to be saved, and what stands in its way.
import { Button } from "@create-figma-plugin/ui";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { UnsavedView } from "../../../engine/workspace.ts";
import { carryEditsOver, discardEdits, downloadEdits } from "../../../state/editing.ts";
import { figmaFile } from "../../../state/figma-file.ts";
import { review } from "../../../state/importing.ts";
import { session } from "../../../state/session.ts";
import { openSource, settleSource, syncSource } from "../../../state/source.ts";
import { useStore } from "../../../state/store.ts";
import { counted } from "../../../wording.ts";

const PROBLEMS = {
  damaged: "This file holds unsaved edits that are damaged. Discard them to edit again.",
  newer: "This file holds unsaved edits from a newer Tessera. Update the plugin to open them.",
};

export function UnsavedBar(): JSX.Element | null {
  const { unsaved, problem } = useStore(figmaFile).view?.edits ?? {};
  const { readOnly } = useStore(session);
  const [isAsking, setAsking] = useState(false);
  if (!unsaved && !problem) return null;

  async function discard(): Promise<void> {
    setAsking(false);
    await syncSource();
    await discardEdits();
    settleSource(false);
  }
  const isInTrouble = Boolean(problem ?? unsaved?.syntaxError ?? unsaved?.clashes);
  const state = unsaved ? stateOf(unsaved, readOnly) : PROBLEMS[problem ?? "damaged"];
  return (
    <section class={isInTrouble ? "unsaved warning" : "unsaved"} aria-label="Unsaved edits">
      <p role="status">{isAsking ? "Discard all unsaved edits?" : state}</p>
      {!readOnly && (
        <div class="buttons">
          <Button secondary onClick={() => setAsking(!isAsking)}>
            {isAsking ? "Cancel" : "Discard"}
          </Button>
          {isAsking ? (
            <Button secondary danger onClick={discard}>
              Discard all
            </Button>
          ) : (
            unsaved && <NextStep unsaved={unsaved} />
          )}
        </div>
      )}
    </section>
  );
}

function NextStep({ unsaved: { syntaxError, clashes } }: { readonly unsaved: UnsavedView }): JSX.Element {
  if (syntaxError) return <Button onClick={() => openSource(syntaxError)}>Go to the error</Button>;
  if (!clashes) return <Button onClick={reviewEdits}>Review and save</Button>;
  return (
    <>
      <Button secondary onClick={downloadEdits}>
        Download
      </Button>
      <Button onClick={carryEditsOver}>Keep my edits</Button>
    </>
  );
}

/** What was typed since the last pause is part of the edits, and may have spoilt them. */
async function reviewEdits(): Promise<void> {
  await syncSource();
  if (!figmaFile.state.view?.edits.unsaved?.syntaxError) review("edits");
}

function stateOf(unsaved: UnsavedView, readOnly: boolean): string {
  if (unsaved.syntaxError) return "The edits have a syntax error";
  if (readOnly) return `Shown with ${editsIn(unsaved)}`;
  return unsaved.clashes ? behindText(unsaved.clashes) : editsIn(unsaved);
}

const editsIn = ({ marks, files }: UnsavedView): string =>
  marks.size > 0 ? counted(marks.size, "unsaved edit") : counted(files, "unsaved file");

const LISTED = 3;

function behindText(clashes: readonly string[]): string {
  const news = "This file has had another import since these edits were made.";
  if (clashes.length === 0) return `${news} It changed none of the files that were edited.`;
  const files = clashes.length > LISTED ? counted(clashes.length, "edited file") : clashes.join(", ");
  return `${news} Keeping them undoes its changes to ${files}.`;
}
