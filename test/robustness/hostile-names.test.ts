import { transformSync } from "esbuild";
import { compileString } from "sass";
import { expect, test } from "vitest";
import { generate } from "../../shared/code/generate.ts";
import { exportTokens } from "../../shared/workflow/export.ts";
import { openFile } from "../../shared/workflow/open-file.ts";
import { of } from "../code/web-inputs.ts";
import { Simulator } from "../figma/index.ts";
import { importAccepting, withTessera } from "../figma/tessera.ts";
import { filesOf, load } from "../library.ts";
import { Dice } from "./dice.ts";
import { HOSTILE_NAMES } from "./mutate.ts";

const VALUES = [101, 102, 103, 104, 105, 106];
const ESCAPES = [...HOSTILE_NAMES, "\n--leak: 1;", "\r", "}", "#{1}", "\u2028"];

/** Each value is one token's, so an output shows by its values which tokens it declares. */
function filesFrom(seed: number) {
  const dice = new Dice(seed);
  const unused = [...HOSTILE_NAMES];
  const groups = VALUES.map((value) => {
    const token = of("number", value, { $description: VALUES.map(() => dice.pick(ESCAPES)).join("") });
    const [name] = unused.splice(dice.roll(unused.length), 1);
    return [name, dice.roll(2) === 0 ? token : Object.fromEntries([[dice.pick(HOSTILE_NAMES), token]])];
  });
  return filesOf({ "tokens.json": Object.fromEntries(groups) });
}

const seeds = (count: number) => Array.from({ length: count }, (_, seed) => seed);

test.each(seeds(25))("library %i gives web code that parses and declares each token once", (seed) => {
  const { resolution, errors } = load(filesFrom(seed));
  const { files } = generate(resolution, { platforms: ["css", "scss", "ts"] });
  const sheet = files.find(({ path }) => path === "css/tokens.css")?.text ?? "";
  const { code, warnings } = transformSync(sheet, { loader: "css", minifyWhitespace: true, legalComments: "none" });
  const declared = new Map(Array.from(code.matchAll(/(--[^:]+):\s*([^;}]+)/g), ([, name, value]) => [name, +value]));
  expect([errors, warnings, [...declared.values()].sort()]).toEqual([[], [], VALUES]);
  for (const { path, text } of files) {
    if (path.endsWith(".ts")) expect(transformSync(text, { loader: "ts" }).warnings).toEqual([]);
    if (path.endsWith(".scss")) expect(compileString(text, { style: "compressed" }).css).toBe("");
  }
});

test.each(seeds(8))("library %i arrives in Figma, comes back byte for byte and is written once", async (seed) => {
  const files = filesFrom(seed);
  const simulator = new Simulator();
  await withTessera(simulator, async (ask) => {
    await importAccepting(ask, load(files));
    const [file, writes] = [await openFile(ask), simulator.writes];
    const values = file.snapshot.document.variables.flatMap((variable) => Object.values(variable.values));
    expect(values.sort()).toEqual(VALUES);
    expect(exportTokens(file).files).toMatchObject(files);
    await importAccepting(ask, load(files));
    expect(simulator.writes).toBe(writes);
  });
});
