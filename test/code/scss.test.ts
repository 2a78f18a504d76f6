import { compileString } from "sass";
import { afterAll, beforeAll, expect, test } from "vitest";
import { scss } from "../../shared/code/scss/scss.ts";
import type { TargetOptions } from "../../shared/code/target.ts";
import { cssAxes } from "../../shared/names/css.ts";
import type { Resolution } from "../../shared/resolve/resolution.ts";
import { CssPage } from "../browser/computed-css.ts";
import { corpusInputs } from "../corpus.ts";
import { filesAt, load, loadTokens } from "../library.ts";
import { compareWithResolver } from "./css-agreement.ts";
import { EVERY_TYPE, HOSTILE, of, TWO_AXES } from "./web-inputs.ts";

let page: CssPage;
beforeAll(async () => {
  page = await CssPage.open();
});
afterAll(() => page.close());

const moduleOf = (resolution: Resolution, options: TargetOptions = {}) =>
  scss.generate(resolution, options).files[0]?.text ?? "";

/** Compiles a rule that uses the module. A warning fails, since it would show in every user's build. */
function compile(module: string, declarations: string): string {
  const importer = {
    canonicalize: () => new URL("test:tokens"),
    load: () => ({ contents: module, syntax: "scss" as const }),
  };
  const logger = { warn: (message: string) => expect.fail(message) };
  return compileString(`@use "tokens" as *; :root { ${declarations} }`, {
    importers: [importer],
    logger,
    charset: false,
  }).css;
}

const twoAxes = load({ "a.resolver.json": TWO_AXES }).resolution;

test.each<[string, TargetOptions, string]>([
  ["$pad * 2", {}, "16px"],
  ["$ds-line", { prefix: "ds" }, "8px solid #111111"],
  ['token("inset")', {}, "8px"],
  ['token("line", (theme: dark))', {}, "10px solid #EEEEEE"],
  ['token("line", ("theme": "dark", "density": "compact"))', {}, "4px solid #EEEEEE"],
  ['token("glow") or missing', {}, "missing"],
  ["$line", { resolveAliases: false }, "var(--line)"],
])("%s with %j is %s", (expression, options, value) => {
  expect(compile(moduleOf(twoAxes, options), `a: ${expression}`)).toBe(`:root {\n  a: ${value};\n}`);
});

test.each([
  ['token("pads")', 'There is no token "pads"'],
  ['token("pad", (theme: dusk))', 'There is no mode "dusk" in "theme"'],
])("%s stops the build", (expression, message) => {
  expect(() => compile(moduleOf(twoAxes), `a: ${expression}`)).toThrow(message);
});

test("a deprecation names the variable to use", () => {
  const { resolution } = loadTokens({
    ink: of("color", "#000"),
    old: of("color", "{ink}", { $deprecated: { replacement: "{ink}" } }),
  });
  expect(moduleOf(resolution)).toContain("/// @deprecated Use $ink instead.\n$old: #000000;");
});

const inputs = [
  { name: "every type", read: () => loadTokens(EVERY_TYPE) },
  { name: "hostile text", read: () => load({ "a.resolver.json": HOSTILE }) },
  ...corpusInputs().map(({ name, path }) => ({ name, read: () => load(filesAt(path)) })),
];

test.for(inputs)("$name compiles to the resolver's values in the last mode of each axis", async ({ read }) => {
  const { resolution } = read();
  const modes = Array.from(cssAxes(resolution.library).values(), ({ name, modes }) => `"${name}": "${modes.at(-1)}"`);
  const module = moduleOf(resolution);
  // Sass leaves the value of a custom property alone, so the names get their hyphens after it has run.
  const asVars = moduleOf(resolution, { resolveAliases: false }).matchAll(/^\$(\S+): var\((\S+)\);$/gm);
  const pairs = Array.from(asVars, ([, variable, property]) => ({ variable, property }));
  const uses = pairs.map(({ variable }, index) => `p${index}: token("${variable}", (${modes.join()}));`);
  await page.load(
    compile(module, uses.join("\n"))
      .replace(/^ {2}p(\d+):/gm, (_, index) => `${pairs[index]?.property}:`)
      .replaceAll("</", "\\3c /"),
  );

  const selection = resolution.library.collections.map(({ modes }) => modes.length - 1);
  const { compared, differences } = await compareWithResolver(page, resolution, [{ selection, nestings: [[{}]] }]);
  expect(differences).toEqual([]);
  expect(compared).toBeGreaterThan(0);
});
