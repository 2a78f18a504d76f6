// Runs a plan: all of it that Figma takes, or none.
import { orphansToRemove } from "../figma/plan/bound-layers.ts";
import { type Tally, tally } from "../figma/plan/plan.ts";
import type { Step } from "../figma/steps.ts";
import { isUnchanged, withIds } from "../figma/stored/settle.ts";
import { StoreWriter } from "../figma/stored/store.ts";
import { deepEqual } from "../model/equal.ts";
import type { Ask, RunReply } from "../protocol.ts";
import { Attempt, type Stop, type Watcher } from "./attempt.ts";
import { openFile } from "./open-file.ts";
import { type Preview, previewOffer, rechoose } from "./preview.ts";

export interface ImportOptions extends Watcher {
  /** The user has agreed to give up stored data that is damaged, or from a newer Tessera. */
  readonly overwriteStored?: boolean;
  /** An import that changes something also gives the file its buttons to open the plugin. */
  readonly relaunchButtons?: boolean;
  /** Steps that are taken last, and stand or fall with the import. */
  readonly closingSteps?: readonly Step[];
}

/**
 * What an attempt has met that the preview did not know: a limit of the file, layers that use what is to be removed, or
 * a change to the file.
 */
export type Hold = "limit" | "bound-layers" | "outdated";

/** The document is as it was in every outcome but `done`, unless `problems` says what would not go back. */
export type ImportOutcome =
  | {
      readonly status: "done";
      /** What was run. It lacks the tokens that Figma has refused. */
      readonly preview: Preview;
      readonly tally: Tally;
      readonly layers?: RunReply["layers"];
      /** Why some removals are left to the next import. */
      readonly unfinished?: string;
    }
  | { readonly status: Hold; readonly preview: Preview }
  | { readonly status: "cancelled"; readonly problems: readonly string[] }
  | { readonly status: "failed"; readonly message: string; readonly problems: readonly string[] };

const STORE_PROBLEMS = {
  damaged: "The data that Tessera keeps in this file is damaged.",
  newer: "This file was last imported by a newer Tessera. Update the plugin.",
};

export async function runImport(ask: Ask, preview: Preview, options: ImportOptions = {}): Promise<ImportOutcome> {
  const { offer, choices, obstacle } = preview;
  const { snapshot, stored } = preview.file;
  if (stored.problem && !options.overwriteStored) {
    return { status: "failed", message: `${STORE_PROBLEMS[stored.problem]} Nothing was imported.`, problems: [] };
  }
  if (obstacle !== undefined) return { status: "failed", message: `${obstacle} Nothing was imported.`, problems: [] };
  const now = await openFile(ask);
  if (!deepEqual(now.snapshot, snapshot)) {
    return { status: "outdated", preview: previewOffer(now, offer, choices) };
  }
  const boundLayers = await unknownUsers(ask, preview);
  if (boundLayers) return { status: "bound-layers", preview: rechoose(preview, { ...choices, boundLayers }) };

  return runPlan(ask, preview, options);
}

async function runPlan(ask: Ask, preview: Preview, options: ImportOptions): Promise<ImportOutcome> {
  const { plan, files } = preview;
  const { snapshot, stored } = preview.file;
  const store = new StoreWriter(snapshot.data, stored, files);
  const changesAnything = plan.modeWrites.length + plan.writes.length > 0;
  const steps = [...plan.modeWrites, ...(changesAnything ? store.begin() : []), ...plan.writes];
  const attempt = new Attempt(ask, plan, steps.length + plan.removals.length, options);

  let stop = await attempt.write(steps);
  if (!stop) {
    const ledger = withIds(plan.ledger, attempt.ids);
    const keepsLedger = stored.index.ledger && isUnchanged(stored.ledger, ledger, snapshot.document);
    stop = await attempt.write([...store.end(keepsLedger ? undefined : ledger), ...(options.closingSteps ?? [])]);
  }
  if (stop) return rollBack(ask, preview, options, stop, attempt);

  const unfinished = await attempt.remove(plan.removals);
  await ask("commit", { relaunchButtons: options.relaunchButtons && changesAnything });
  return { status: "done", preview, tally: tally(plan), layers: attempt.layers, unfinished };
}

/**
 * Takes the import back, and plans it again with what the attempt has shown. A new limit goes to the user. Without the
 * tokens that Figma has refused, the plan is a part of what the user has agreed to, so it runs at once.
 */
async function rollBack(
  ask: Ask,
  preview: Preview,
  options: ImportOptions,
  stop: Stop,
  attempt: Attempt,
): Promise<ImportOutcome> {
  const { plan, choices } = preview;
  const { problems } = await ask("rollBack", {});
  if (stop.cause === "cancelled") return { status: "cancelled", problems };

  const known = plan.ledger.settings.limits;
  const fonts = [...new Set([...(known?.noSmallCapitals ?? []), ...attempt.noSmallCapitals])];
  const limits = { ...known, ...("limit" in stop && stop.limit), ...(fonts.length > 0 && { noSmallCapitals: fonts }) };
  const refused = new Map([...(choices.refused ?? []), ...attempt.refused]);
  const isNews = !deepEqual(limits, known ?? {}) || refused.size > (choices.refused?.size ?? 0);
  if (problems.length > 0 || stop.cause === "failed" || !isNews) {
    return { status: "failed", message: stop.message, problems };
  }
  const next = rechoose(preview, { ...choices, limits, refused });
  return stop.cause === "limit" ? { status: "limit", preview: next } : runPlan(ask, next, options);
}

/** The counts of the layers that use what is to be removed, unless the preview has named all that any layer uses. */
async function unknownUsers(ask: Ask, { plan, choices }: Preview): Promise<Map<string, number> | undefined> {
  const ids = orphansToRemove(plan.ledger).map(({ id }) => id);
  const counts = ids.length > 0 ? Object.entries(await ask("users", { ids })) : [];
  return counts.some(([id]) => !choices.boundLayers?.has(id)) ? new Map(counts) : undefined;
}
