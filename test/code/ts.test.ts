import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { transformSync } from "esbuild";
import { expect, onTestFinished, test } from "vitest";
import { propertyNames } from "../../shared/code/css/property-names.ts";
import { ts } from "../../shared/code/ts/ts.ts";
import { valuesOf } from "../../shared/resolve/values.ts";
import { corpusInputs, hasCorpus } from "../corpus.ts";
import { filesAt, load, loadTokens } from "../library.ts";
import { EVERY_TYPE, HOSTILE, of, TWO_AXES } from "./web-inputs.ts";

const sourceOf = ({ resolution }: ReturnType<typeof load>) => ts.generate(resolution, {}).files[0]?.text ?? "";

const run = (source: string) =>
  new Function(
    `${transformSync(source, { loader: "ts", format: "iife", globalName: "module" }).code}; return module`,
  )();

const twoAxes = sourceOf(load({ "a.resolver.json": TWO_AXES }));
const everyType = sourceOf(loadTokens(EVERY_TYPE));
const hostile = sourceOf(load({ "a.resolver.json": HOSTILE }));

test("numbers, booleans and text are themselves, and the rest is CSS", () => {
  const { tokens, vars } = run(everyType);
  expect(tokens).toMatchObject({
    ink: "#102030",
    fade: 0.4,
    slanted: 600,
    on: true,
    label: 'It\'s #{1 + 1}, "quoted"',
    lift: "0px 2px 8px 0px #102030",
    bodyLetterSpacing: "-0.02em",
  });
  expect(vars.bodyLetterSpacing).toBe("var(--body-letter-spacing)");
});

test.each([
  [undefined, { inset: "8px", line: "8px solid #111111", glow: undefined, still: 3 }],
  [{ theme: "dark" }, { inset: "10px", line: "10px solid #EEEEEE", glow: 1, still: 3 }],
  [
    { theme: "dark", density: "compact" },
    { inset: "4px", line: "4px solid #EEEEEE", glow: 1, still: 3 },
  ],
])("tokensFor(%j)", (modes, expected) => {
  expect(run(twoAxes).tokensFor(modes)).toMatchObject(expected);
});

test("names and text stay text", () => {
  expect(hostile).not.toMatch(/<\/script/);
  expect(run(hostile).tokensFor({ "1-axis": "100" })).toEqual({
    ratio: 2,
    aB: '"; } </style></script> \\ \n `x`',
    proto: 3,
    "2xl": "4px",
    u1f3a8: "#FF0000",
    größe: "5px",
    default: 5,
  });
});

test("numbers in a name stay apart, and a deprecation names the member to use", () => {
  const old = of("number", "{size.15}", { $description: "Old.", $deprecated: "See {size.15}." });
  const source = sourceOf(loadTokens({ size: { "1-5": of("number", 1.5), "15": of("number", 15), old } }));
  expect(run(source).tokens).toEqual({ size1_5: 1.5, size15: 15, sizeOld: 15 });
  expect(source).toContain("   * Old.\n   * @deprecated See {size.15}. Use size15 instead.\n   */\n  sizeOld: 15,");
});

test.runIf(hasCorpus).each(corpusInputs())("$name has a member for each token", ({ path }) => {
  const source = load(filesAt(path));
  const { tokens, vars } = run(sourceOf(source));
  const members = new Map(Object.keys(vars).map((member) => [vars[member], tokens[member]]));
  const names = propertyNames(source.resolution, {}, []);
  const wrong = [...valuesOf(source.resolution)].filter(([id, value]) => {
    if (source.resolution.tokens.get(id)?.token.notes.private || /^(template|other|keyword)$/.test(value.type))
      return false;
    const found = members.get(`var(${names.of(id, "")})`);
    if (value.type === "number") return found !== value.value;
    return found === undefined;
  });
  expect(wrong.slice(0, 3)).toEqual([]);
});

const USE = `import { type Modes, tokens, tokensFor } from "./two-axes";
export const still: 3 = tokens.still;
export const dark: "10px" = tokensFor({ theme: "dark" }).inset;
export const any = (modes: Modes): "4px" | "8px" | "10px" => tokensFor(modes).inset;
// @ts-expect-error
export const wrongValue: "8px" = tokensFor({ density: "compact" }).inset;
// @ts-expect-error
tokensFor({ theme: "dusk" });
`;

test("tsc accepts every module, and knows each value", () => {
  const folder = mkdtempSync(join(tmpdir(), "tessera-ts-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const corpus = corpusInputs().map(({ path }, index) => [`corpus-${index}`, sourceOf(load(filesAt(path)))]);
  for (const [name, source] of [...Object.entries({ "two-axes": twoAxes, everyType, hostile, use: USE }), ...corpus]) {
    writeFileSync(join(folder, `${name}.ts`), source ?? "");
  }
  const compilerOptions = { strict: true, noUncheckedIndexedAccess: true, noEmit: true, lib: ["es2020"], types: [] };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions }));
  const tsc = join(dirname(createRequire(import.meta.url).resolve("typescript/package.json")), "bin/tsc");
  const { stdout, status } = spawnSync(process.execPath, [tsc, "-p", folder], { encoding: "utf8" });
  expect({ stdout, status }).toEqual({ stdout: "", status: 0 });
});
