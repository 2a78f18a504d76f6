import type { Choices } from "../../shared/figma/plan/plan.ts";
import type { BinaryFile } from "../../shared/model/file.ts";
import type { Layout } from "../../shared/read/layout.ts";
import { type Drop, type DropChoices, offerOf } from "../../shared/workflow/drop.ts";
import { choicesFor, previewEdits } from "../../shared/workflow/editing/review.ts";
import type { WorkingCopy } from "../../shared/workflow/editing/working-copy.ts";
import { type Hold, type ImportOutcome, runImport } from "../../shared/workflow/import.ts";
import { isCorrectable } from "../../shared/workflow/own-layout.ts";
import { type Preview, previewOffer, rechoose, storedOffer } from "../../shared/workflow/preview.ts";
import { type DropView, type PreviewView, viewOf } from "./preview-view.ts";
import type { Workspace } from "./workspace.ts";

/** The user's files or text, or files that the document holds. */
export type Offer = (Drop & DropChoices) | "source" | "pending" | "edits";

export type OutcomeView =
  | Exclude<ImportOutcome, { preview: Preview }>
  | (Omit<Extract<ImportOutcome, { status: "done" }>, "preview"> & Shown)
  | ({ readonly status: Hold } & Shown);

interface Shown {
  readonly view: PreviewView;
  readonly choices: Choices;
}

export function importOperations(workspace: Workspace, onProgress: (done: number, total: number) => void) {
  let preview: Preview | undefined;
  let drop: DropView | undefined;
  let droppedFiles: readonly BinaryFile[] = [];
  let cancelled = false;
  /** The unsaved edits that the preview is of. */
  let edited: WorkingCopy | undefined;

  function show(next: Preview): PreviewView {
    preview = next;
    return viewOf(next, drop);
  }

  function shown(): Preview {
    if (!preview) throw new Error("There is no import to go on with.");
    return preview;
  }

  /** A request that fails as a whole leaves the transaction open. */
  async function abandon(error: unknown): Promise<ImportOutcome> {
    const { problems } = await workspace.ask("rollBack", {}).catch((next: unknown) => ({ problems: [String(next)] }));
    return { status: "failed", message: String(error), problems };
  }

  return {
    /** What the choices of a preview start as. */
    firstChoices: (offer: Offer): Choices => (offer === "edits" ? choicesFor(workspace.file, workspace.copy) : {}),

    preview(offer: Offer, choices: Choices): PreviewView {
      const { file } = workspace;
      drop = undefined;
      edited = offer === "edits" ? workspace.copy : undefined;
      if (offer === "edits") return show(previewEdits(file, workspace.copy, choices));
      if (typeof offer === "string") return show(previewOffer(file, storedOffer(file, offer), choices));
      const dropped = offerOf(file, offer, offer);
      const { add, others, candidates, hasOwnLayout, reading } = dropped;
      const hasLayout = offer.kind !== "paste" && Boolean(reading.layout?.length);
      droppedFiles = dropped.files;
      drop = { add, others, candidates, hasLayout, hasOwnLayout, hasSavedEdits: file.stored.given.base !== undefined };
      return show(previewOffer(file, dropped, choices));
    },

    rechoose: (choices: Choices): PreviewView => show(rechoose(shown(), choices)),

    /** Nothing where a config could not say how the files are read now. */
    layoutToCorrect(): Layout | undefined {
      const { reading } = shown().offer;
      return isCorrectable(reading, droppedFiles) ? reading.layout : undefined;
    },

    async runImport(overwriteStored: boolean): Promise<OutcomeView> {
      cancelled = false;
      if (edited) await workspace.refreshEdits();
      // Edits that a colleague has made since the preview stay unsaved.
      const closingSteps = edited && edited === workspace.unsavedEdits.copy ? workspace.unsavedEdits.clearing : [];
      const options = {
        overwriteStored,
        onProgress,
        isCancelled: () => cancelled,
        relaunchButtons: true,
        closingSteps,
      };
      const outcome = await runImport(workspace.ask, shown(), options).catch(abandon);
      if (!("preview" in outcome)) return outcome;
      const { preview: last, ...rest } = outcome;
      return { ...rest, view: show(last), choices: last.choices };
    },

    cancelImport(): void {
      cancelled = true;
    },
  };
}
