// The way from some files to variables: read, preview, run, result.
import type { Choices } from "../../shared/figma/plan/plan.ts";
import type { Drop, DropChoices } from "../../shared/workflow/drop.ts";
import type { Offer, OutcomeView } from "../engine/importing.ts";
import type { PreviewView } from "../engine/preview-view.ts";
import { engine, progress } from "./connections.ts";
import { type Failure, failureOf } from "./failure.ts";
import { figmaFile, readFile, whileWriting } from "./figma-file.ts";
import { Job } from "./job.ts";
import { EXPORT_START, options } from "./options.ts";
import { openTab } from "./session.ts";
import { Store } from "./store.ts";

export interface Importing {
  readonly step: "start" | "paste" | "gather" | "reading" | "preview" | "running" | "done";
  readonly pasted: string;
  readonly offer?: Offer;
  readonly choices: Choices;
  /** What the choices were before the user made any. */
  readonly firstChoices: Choices;
  readonly overwriteStored: boolean;
  /** It lags behind the choices while `planning`. */
  readonly view?: PreviewView;
  readonly planning: boolean;
  readonly cancelling: boolean;
  /** Of the last attempt to run this import. */
  readonly outcome?: OutcomeView;
  readonly failure?: Failure;
}

const FRESH = {
  offer: undefined,
  choices: {},
  firstChoices: {},
  overwriteStored: false,
  view: undefined,
  planning: false,
  cancelling: false,
  outcome: undefined,
  failure: undefined,
} as const;

export const importing = new Store<Importing>({ ...FRESH, step: "start", pasted: "" });

/** Counts the imports that were begun, so that a late answer to an abandoned one is dropped. */
let attempt = 0;
/** The offer that the engine's preview is of. */
let previewed: Offer | undefined;

export function startOver(step: Importing["step"] = "start"): void {
  attempt++;
  previewed = undefined;
  importing.set({ ...FRESH, step });
}

function withCodeOptions(choices: Choices): Choices {
  const { prefix, remBase } = options.state;
  // An empty prefix is a choice only where it takes back an earlier one.
  const hasPrefix = prefix !== "" || figmaFile.state.view?.settings.prefix !== undefined;
  return { ...choices, prefix: hasPrefix ? prefix : undefined, remBase };
}

const planning = new Job(async () => {
  const { offer, choices } = importing.state;
  const begun = attempt;
  if (!offer) return;
  importing.set({ planning: true });
  try {
    const all = withCodeOptions(choices);
    const view = await (offer === previewed ? engine.rechoose(all) : engine.preview(offer, all));
    if (begun !== attempt) return;
    previewed = offer;
    if (!planning.isOutdated) importing.set({ view, planning: false, step: "preview" });
  } catch (error) {
    if (begun === attempt) fail(failureOf("Tessera could not work out this import.", error));
  }
});

function fail(failure: Failure): void {
  startOver();
  importing.set({ failure });
}

async function begin(offering: Promise<Offer>): Promise<void> {
  if (importing.state.step === "running") return;
  startOver("reading");
  const begun = attempt;
  try {
    const [offer] = await Promise.all([offering, readFile()]);
    if (begun !== attempt) return;
    const { failure, view } = figmaFile.state;
    // An Undo may have taken the stored files away since they were offered.
    const isGone = (offer === "source" && view?.sourceFiles === 0) || (offer === "pending" && !view?.interrupted);
    if (failure || isGone) return startOver();
    const choices = await engine.firstChoices(offer);
    if (begun !== attempt) return;
    importing.set({ offer, choices, firstChoices: choices });
    await planning.request();
  } catch (error) {
    if (begun === attempt) fail(failureOf("These files could not be opened. Choose them again.", error));
  }
}

export const offerDrop = (drop: Drop | Promise<Drop>): Promise<void> => begin(Promise.resolve(drop));

export const offerStored = (which: "source" | "pending"): Promise<void> => begin(Promise.resolve(which));

/** Opens the preview of the unsaved edits, or of the stored files, from another tab. */
export function review(which: "edits" | "source"): void {
  openTab("import");
  void begin(Promise.resolve(which));
}

/** Leaves a preview or a result. That of unsaved edits leads back to where they were made. */
export function leaveImport(): void {
  if (importing.state.offer === "edits") openTab("tokens");
  startOver();
  void readFile();
}

// A preview of unsaved edits is not of those that are made after it.
let editsVersion: number | undefined;
figmaFile.subscribe(({ view }) => {
  const { offer, step } = importing.state;
  if (view?.edits.version !== editsVersion && offer === "edits" && step === "preview") startOver();
  editsVersion = view?.edits.version;
});

export function chooseForDrop(changes: DropChoices): void {
  const { offer, choices } = importing.state;
  if (typeof offer !== "object") return;
  // Other tokens are new and gone after this, so an answer could give away the variable of one that stays.
  importing.set({ offer: { ...offer, ...changes }, choices: { ...choices, renames: undefined } });
  void planning.request();
}

/** `was` is the token's former id, or `null` if it is new. Without it, the user's answer is taken back. */
export function answerRename(token: string, was: string | null | undefined): void {
  const { choices, firstChoices } = importing.state;
  const renames = new Map(choices.renames);
  const answer = was === undefined ? firstChoices.renames?.get(token) : was;
  if (answer === undefined) renames.delete(token);
  else renames.set(token, answer);
  choose({ renames });
}

export function choose(changes: Choices): void {
  importing.set({ choices: { ...importing.state.choices, ...changes } });
  void planning.request();
}

let plannedWith = options.state;
options.subscribe((now) => {
  const changed = now.prefix !== plannedWith.prefix || now.remBase !== plannedWith.remBase;
  plannedWith = now;
  if (changed && importing.state.step === "preview") void planning.request();
});

export async function runImport(): Promise<void> {
  await planning.settled;
  if (importing.state.step !== "preview") return;
  progress.set({ done: 0, total: 0 });
  importing.set({ step: "running", cancelling: false, outcome: undefined });
  try {
    const outcome = await whileWriting(() => engine.runImport(importing.state.overwriteStored));
    if ("view" in outcome) importing.set({ view: outcome.view, choices: outcome.choices });
    if (outcome.status === "done") options.set(EXPORT_START);
    importing.set({ outcome, step: outcome.status === "done" ? "done" : "preview" });
  } catch (error) {
    fail(failureOf("The import stopped unexpectedly. Import the files again to see what is left to do.", error));
  }
}

export function cancelImport(): void {
  importing.set({ cancelling: true });
  void engine.cancelImport();
}
