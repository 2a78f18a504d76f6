import { type Choices, type Plan, type Tally, tally } from "../../shared/figma/plan/plan.ts";
import type { Settings } from "../../shared/figma/stored/ledger.ts";
import type { Stored } from "../../shared/figma/stored/store.ts";
import type { Diagnostic } from "../../shared/model/diagnostic.ts";
import type { BinaryFile } from "../../shared/model/file.ts";
import { offerOf } from "../../shared/workflow/drop.ts";
import { choicesFor, previewEdits } from "../../shared/workflow/editing/review.ts";
import type { WorkingCopy } from "../../shared/workflow/editing/working-copy.ts";
import { type Hold, type ImportOutcome, runImport } from "../../shared/workflow/import.ts";
import { type Preview, previewOffer, rechoose, storedOffer } from "../../shared/workflow/preview.ts";
import { isTicked } from "../state/plan-rows.ts";
import type { Workspace } from "./workspace.ts";

/** The user's files, in place of the document's source or added to it; or files that the document holds. */
export type Offer = { readonly files: readonly BinaryFile[]; readonly add: boolean } | "source" | "pending" | "edits";

export interface PreviewView extends Pick<Plan, "changes" | "overCap" | "movable"> {
  readonly format: string;
  readonly files: number;
  readonly tokens: number;
  readonly collections: readonly { readonly name: string; readonly modes: readonly string[] }[];
  /** How many files of the document's source are not among the user's. */
  readonly otherFiles: number;
  /** Answered or not, so that an answer can be changed. */
  readonly ambiguous: Plan["ambiguous"];
  /** The keys of the changes that are ticked, and left out all the same. A problem says why. */
  readonly held: ReadonlySet<string>;
  readonly tally: Tally;
  readonly settings: Settings;
  readonly problem: Stored["problem"];
  readonly diagnostics: readonly Diagnostic[];
}

export type OutcomeView =
  | Exclude<ImportOutcome, { preview: Preview }>
  | (Omit<Extract<ImportOutcome, { status: "done" }>, "preview"> & Shown)
  | ({ readonly status: Hold } & Shown);

interface Shown {
  readonly view: PreviewView;
  readonly choices: Choices;
}

function viewOf(preview: Preview, otherFiles: number): PreviewView {
  const { file, reading, resolution, renames, plan, choices, diagnostics } = preview;
  const held = plan.changes.filter((change) => !change.included && isTicked(change, choices));
  return {
    format: reading.format,
    files: reading.files.length,
    tokens: resolution.tokens.size,
    collections: reading.library.collections.map(({ name, modes }) => ({ name, modes: modes.map((m) => m.name) })),
    otherFiles,
    changes: plan.changes,
    overCap: plan.overCap,
    movable: plan.movable,
    ambiguous: renames.ambiguous,
    held: new Set(held.map(({ key }) => key)),
    tally: tally(plan),
    settings: plan.ledger.settings,
    problem: file.stored.problem,
    diagnostics,
  };
}

export function importOperations(workspace: Workspace, onProgress: (done: number, total: number) => void) {
  let preview: Preview | undefined;
  let otherFiles = 0;
  let cancelled = false;
  /** The unsaved edits that the preview is of. */
  let edited: WorkingCopy | undefined;

  function show(next: Preview): PreviewView {
    preview = next;
    return viewOf(next, otherFiles);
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
      otherFiles = 0;
      edited = offer === "edits" ? workspace.copy : undefined;
      if (offer === "edits") return show(previewEdits(file, workspace.copy, choices));
      if (typeof offer === "string") return show(previewOffer(file, storedOffer(file, offer), choices));
      const dropped = offerOf(file, { input: { files: offer.files }, kind: "files" }, offer);
      otherFiles = dropped.others.length;
      return show(previewOffer(file, dropped, choices));
    },

    rechoose: (choices: Choices): PreviewView => show(rechoose(shown(), choices)),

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
