// Everything that Tessera does with an input, and what must never come of it.
import { check } from "../../shared/check/check.ts";
import { diff } from "../../shared/check/diff/diff.ts";
import { generate } from "../../shared/code/generate.ts";
import { TARGETS } from "../../shared/code/targets.ts";
import { toJson } from "../../shared/model/data.ts";
import type { Diagnostic } from "../../shared/model/diagnostic.ts";
import type { Snapshot } from "../../shared/model/document.ts";
import type { Output } from "../../shared/model/output.ts";
import type { Reading } from "../../shared/read/read.ts";
import type { Resolution } from "../../shared/resolve/resolution.ts";
import { snapshot } from "../../shared/resolve/snapshot.ts";
import { OpenFile } from "../../shared/workflow/open-file.ts";
import { previewImport } from "../../shared/workflow/preview.ts";
import { WRITERS } from "../../shared/write/writers.ts";

/** Gives all the text that a user could see. */
export type Stage = (reading: Reading, resolution: Resolution) => string[];

const EMPTY_FILE: Snapshot = {
  document: { colorProfile: "srgb", collections: [], variables: [], styles: [] },
  fonts: [{ family: "Inter", style: "Regular" }],
  data: {},
};

export const messagesOf = (diagnostics: readonly Diagnostic[]): string[] => diagnostics.map(({ message }) => message);

const textsOf = ({ files, diagnostics }: Output): string[] =>
  files.flatMap(({ path, text }) => [path, text]).concat(messagesOf(diagnostics));

/** JSON would write `null` for a number that is none. */
export const shown = (data: unknown): string =>
  JSON.stringify(data, (_, value) => (typeof value === "number" && !Number.isFinite(value) ? "NaN" : value));

export const STAGES = new Map<string, Stage>([
  ["resolve", (_, resolution) => [toJson(snapshot(resolution))]],
  ["check", ({ diagnostics }, resolution) => messagesOf([...diagnostics, ...check(resolution).diagnostics])],
  ["diff", (_, resolution) => [diff(resolution, resolution).bump]],
  [
    "plan",
    (reading) => {
      const { plan } = previewImport(new OpenFile(EMPTY_FILE), reading);
      return [shown(plan)];
    },
  ],
]);
for (const { name } of TARGETS) STAGES.set(name, (_, tokens) => textsOf(generate(tokens, { platforms: [name] })));
for (const { name, write } of WRITERS) STAGES.set(name, (_, resolution) => textsOf(write(resolution)));

// In a TypeScript object, a token that a mode lacks is `undefined`.
const LEAK = /NaN|(?<![|=] )undefined(?!,\s| })|Infinity|\[object \w+\]/;

/** The first trace of a JavaScript value that was printed by mistake, with the text around it. */
export function leakIn(texts: readonly string[]): string | undefined {
  for (const text of texts) {
    const at = text.search(LEAK);
    if (at >= 0) return text.slice(Math.max(0, at - 100), at + 60);
  }
  return undefined;
}
