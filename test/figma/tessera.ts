import { readFileSync } from "node:fs";
import type { Choices } from "../../shared/figma/plan/plan.ts";
import { type Ask, connect } from "../../shared/protocol.ts";
import type { Reading } from "../../shared/read/read.ts";
import { type ImportOptions, type ImportOutcome, runImport } from "../../shared/workflow/import.ts";
import { type OpenFile, openFile } from "../../shared/workflow/open-file.ts";
import { type Offer, type Preview, previewOffer } from "../../shared/workflow/preview.ts";
import { modeLimits, type Plan } from "./api/context.ts";
import type { RunningPlugin } from "./sandbox/running-plugin.ts";
import type { Simulator } from "./simulator.ts";

const fileAt = (path: string): string => readFileSync(new URL(`../../${path}`, import.meta.url), "utf8");

/** Runs the built plugin once, and stands in for its interface while `work` lasts. */
export async function withTessera<T>(
  simulator: Simulator,
  work: (ask: Ask, plugin: RunningPlugin) => Promise<T>,
): Promise<T> {
  const plugin = await simulator.run({
    manifest: JSON.parse(fileAt("manifest.json")),
    code: fileAt("dist/plugin.js"),
    html: "",
  });
  const { ask, receive } = connect((request) => plugin.post(request));
  plugin.onMessage(receive);
  try {
    return await Promise.race([work(ask, plugin), new Promise<never>((_, reject) => plugin.onError(reject))]);
  } finally {
    plugin.close();
  }
}

type Done = Extract<ImportOutcome, { status: "done" }>;

export interface Imported {
  /** The preview that the outcome belongs to. */
  readonly preview: Preview;
  readonly outcome: Exclude<ImportOutcome, Done> | Omit<Done, "preview">;
}

/** Imports as a user who accepts every preview, and who has Tessera check the cap on modes again after changing to `plan`. */
export async function importAccepting(
  ask: Ask,
  files: Reading | ((file: OpenFile) => Offer),
  choices: Choices = {},
  options: ImportOptions = {},
  plan: Plan = "enterprise",
): Promise<Imported> {
  const file = await openFile(ask);
  const known = file.stored.ledger.settings.limits;
  const limits = known?.modes === modeLimits[plan] ? known : { ...known, modes: undefined };
  let preview = previewOffer(file, typeof files === "function" ? files(file) : { reading: files }, {
    limits,
    ...choices,
  });
  for (;;) {
    const outcome = await runImport(ask, preview, options);
    if (outcome.status === "done") {
      const { preview, ...done } = outcome;
      return { preview, outcome: done };
    }
    if (!("preview" in outcome) || outcome.status === "outdated") return { preview, outcome };
    preview = outcome.preview;
  }
}
