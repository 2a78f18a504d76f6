import { expect, test } from "vitest";
import { load } from "../../library.ts";

/** A file of number tokens: each letter is a name, and all have the same value. */
const file = (names: string, $value: unknown) =>
  Object.fromEntries([...names].map((name) => [name, { $type: "number", $value }]));

/** Files by path, with their tokens' names. Each file's value is its place in the list, from 1. */
const loadFiles = (files: Record<string, string>) =>
  load(Object.fromEntries(Object.entries(files).map(([path, names], index) => [path, file(names, index + 1)])));

const LIGHT_DARK = { theme: ["dark", "light"] };
const WITH_BASE = { Tokens: ["default"], theme: ["default", "dark"] };

// The last two columns are the value of `a` by default and in the given mode of `theme`.
test.each<[Record<string, string>, object, string, number, number]>([
  [{ "light.json": "a", "dark.json": "a" }, LIGHT_DARK, "dark", 1, 2],
  [{ "theme-light.tokens.json": "ab", "theme-dark.tokens.json": "ab" }, LIGHT_DARK, "dark", 1, 2],
  [{ "light/x.json": "a", "dark/x.json": "a", "light/y.json": "b", "dark/y.json": "b" }, LIGHT_DARK, "dark", 1, 2],
  [{ "x/light.json": "a", "x/dark.json": "a", "y/light.json": "b", "y/dark.json": "b" }, LIGHT_DARK, "dark", 1, 2],
  [{ "x.light.json": "a", "x.dark.json": "a", "y.light.json": "b", "y.dark.json": "b" }, LIGHT_DARK, "dark", 1, 2],
  [{ "light/x.json": "ab", "light/y.json": "cd", "dark/all.json": "abcd" }, LIGHT_DARK, "dark", 1, 3],
  [{ "light/light.x.json": "ab", "dark/dark.x.json": "ab" }, LIGHT_DARK, "dark", 1, 2],
  [{ "light.json": "abcde", "dark.json": "ab" }, LIGHT_DARK, "dark", 1, 2],
  [{ "base.json": "abcde", "dark.json": "a" }, WITH_BASE, "dark", 1, 2],
  [{ "color.json": "abc", "color-dark.json": "a" }, WITH_BASE, "dark", 1, 2],
  [{ "color.json": "abc", "dark/color.json": "a" }, WITH_BASE, "dark", 1, 2],
  [{ "color.json": "ab", "size.json": "cd", "themes/dark.json": "ac" }, WITH_BASE, "dark", 1, 3],
  [{ "colors.json": "ab", "dark.json": "ab" }, { theme: ["default", "dark"] }, "dark", 1, 2],
  [{ "x.json": "abc", "themes/sea.json": "a" }, { Tokens: ["default"], theme: ["default", "sea"] }, "sea", 1, 2],
  [{ "base.json": "abc", "light.json": "a", "dark.json": "a" }, { Tokens: ["default"], ...LIGHT_DARK }, "dark", 2, 3],
  [{ "light_ax.json": "a", "dark.json": "a" }, { theme: ["dark", "light_ax"] }, "dark", 1, 2],
  [{ "themes/acme.json": "abc", "themes/globex.json": "abc" }, { theme: ["acme", "globex"] }, "globex", 1, 2],
  [{ "default.json": "ab", "acme.json": "ab" }, { theme: ["acme", "default"] }, "acme", 1, 2],
  [{ "theme-default.json": "ab", "theme-c.json": "ab" }, { theme: ["theme-c", "theme-default"] }, "theme-c", 1, 2],
  [{ "default.json": "abcde", "acme.json": "a" }, { theme: ["acme", "default"] }, "acme", 1, 2],
  [{ "light.json": "ab", "acme/x.json": "ab" }, { theme: ["light", "acme-x"] }, "acme-x", 1, 2],
  [{ "light.json": "abcde", "dark.json": "abcde", "sea.json": "a" }, { theme: ["dark", "light", "sea"] }, "sea", 1, 3],
  [{ "x/a.json": "abcd", "y/b.json": "efgh", "dark/x/t.json": "ab", "dark/y/t.json": "e" }, WITH_BASE, "dark", 1, 3],
  [{ "x.json": "aeij", "y.json": "bklm", "z.json": "cnop", "dark.json": "abc" }, WITH_BASE, "dark", 1, 4],
  [
    { "x.json": "abcd", "y.json": "efgh", "themes/dark/p/t.json": "e", "themes/dark/q.json": "a" },
    WITH_BASE,
    "dark",
    1,
    4,
  ],
  [{ "brand-a.json": "a", "brand-b.json": "a" }, { theme: ["brand-a", "brand-b"] }, "brand-b", 1, 2],
  [{ "light.json": "ab", "dark.json": "ab", "sea.json": "ab" }, { theme: ["dark", "light", "sea"] }, "sea", 1, 3],
  [
    { "light.json": "abc", "dark.json": "abc", "dark.dim.json": "b" },
    { theme: ["dark-dim", "dark", "light"] },
    "dark-dim",
    1,
    2,
  ],
  [
    { "x/light.json": "ab", "x/dark.json": "ab", "y/light.json": "ab", "y/dark.json": "ab" },
    { theme: ["x-dark", "x-light", "y-dark", "y-light"] },
    "y-dark",
    1,
    4,
  ],
  [
    {
      "light/x.json": "ab",
      "light/y.json": "cdefg",
      "dark/x.json": "ab",
      "glass/x.json": "ab",
      "glass/y.json": "cdefg",
    },
    { theme: ["dark", "glass", "light"] },
    "glass",
    1,
    4,
  ],
])("%j are modes", (files, modes, mode, standard, other) => {
  const reading = loadFiles(files);
  expect(reading.modes).toEqual(modes);
  expect([reading.value("a"), reading.value("a", { theme: mode })]).toEqual([standard, other]);
  // Where every mode overrides the base, its value reaches no output.
  const isHidden = "base.json" in files && "light.json" in files && files["base.json"].includes("a");
  expect(reading.codes).toEqual(["inferred-modes", ...(isHidden ? ["hidden-definition"] : [])]);
  expect(reading.definitions).toBe(Object.values(files).join("").length);
});

test.each<[Record<string, string>, string[]]>([
  [{ "button.json": "ab", "card.json": "ab" }, ["button", "card"]],
  [{ "a/x.json": "abc", "b/x.json": "abc", "a/y.json": "d", "b/y.json": "d" }, ["a", "b"]],
  [{ "ui/card.json": "ab", "ui/chip.json": "ab", "ui/mobile-nav.json": "ab" }, ["card", "chip", "mobile-nav"]],
])("%j are modes with a warning, since no name says so", (files, theme) => {
  const { modes, diagnostics, value } = loadFiles(files);
  expect([modes, value("a", { theme: theme[1] })]).toEqual([{ theme }, 2]);
  expect(diagnostics).toMatchObject([{ severity: "warning", code: "guessed-modes" }]);
});

test("files that vary under other names are another axis", () => {
  const reading = loadFiles({ "y/light.json": "a", "y/dark.json": "a", "x/compact.json": "b", "x/cozy.json": "b" });
  expect(reading.modes).toEqual({ ...LIGHT_DARK, "theme-2": ["compact", "cozy"] });
  expect(reading.tokens({ theme: "dark", "theme-2": "cozy" })).toMatchObject({ a: { $value: 2 }, b: { $value: 4 } });
});

test("a token that one of two full modes lacks is a warning, and has no value there", () => {
  const reading = loadFiles({ "light.json": "abc", "dark.json": "ab" });
  expect(reading.codes).toEqual(["inferred-modes", "missing-in-mode"]);
  expect(reading.value("c", { theme: "dark" })).toBeUndefined();
});

test("a smaller mode builds on one that is named default", () => {
  const { codes, value } = loadFiles({ "color.default.json": "abc", "color.dark.json": "ab" });
  expect([codes, value("a", { theme: "dark" }), value("c", { theme: "dark" })]).toEqual([["inferred-modes"], 2, 1]);
});

test("a mode that refers to tokens of the default builds on it", () => {
  const reading = load({ "light.json": file("abc", 1), "dark.json": { ...file("a", "{c}"), ...file("b", 2) } });
  expect([reading.errors, reading.value("a", { theme: "dark" })]).toEqual([[], 1]);
});

test("where no name marks a default, it is the mode whose tokens another refers to", () => {
  const reading = load({
    "docs/text.json": { ...file("ab", 2), ...file("c", "{x}") },
    "site/text.json": file("abc", 1),
    "site/palette.json": file("xyz", 3),
  });
  expect([reading.codes, reading.modes]).toEqual([["guessed-modes"], { theme: ["site", "docs"] }]);
  expect([reading.value("c"), reading.value("c", { theme: "docs" })]).toEqual([1, 3]);
});

test.each<Record<string, string>>([
  { "one.json": "a", "two.json": "a" },
  { "color.json": "abcd", "size.json": "aefg" },
  { "color.json": "abcdefgh", "dark.json": "aijk" },
  { "base.json": "abc", "overrides.json": "abc" },
])("%j are not modes", (files) => {
  const { modes, codes } = loadFiles(files);
  expect([modes, [...new Set(codes)]]).toEqual([{ Tokens: ["default"] }, ["duplicate-token"]]);
});

test("a double definition names both places, and the later file wins", () => {
  const reading = loadFiles({ "color.json": "ba", "size.json": "acd" });
  expect(reading.diagnostics).toMatchObject([{ severity: "warning", file: "size.json", line: 4, token: "a" }]);
  expect(reading.diagnostics[0]?.message).toContain("at color.json:8:15 and again at size.json:4:15");
  expect(reading.value("a")).toBe(2);
});

test("a copy is no mode, and its tokens are counted once they are many", () => {
  const tokens = file("abcdefghijklmnopqrstuvwxyz", 1);
  const { diagnostics } = load({ "one.json": tokens, "two.json": tokens });
  expect([diagnostics.length, diagnostics.at(-1)?.message]).toEqual([20, expect.stringContaining("6 more")]);
});

test("a mode that also redefines a token of another file is warned of", () => {
  const { codes } = loadFiles({ "size.json": "awxyz", "light.json": "abcde", "dark.json": "abcde" });
  expect(codes).toEqual(["duplicate-token", "duplicate-token", "inferred-modes"]);
});

test("Collection.Mode.json names both", () => {
  const reading = loadFiles({ "Color.Day.json": "ab", "Color.Late Night.json": "ab", "Size.Mode 1.json": "c" });
  expect(reading.format).toBe("collection-files");
  expect(reading.modes).toEqual({ Color: ["Day", "Late Night"], Size: ["Mode 1"] });
  expect(reading.value("a", { color: "late-night" })).toBe(2);
});

test("collections of one mode with the same tokens are an axis", () => {
  const { modes, value, codes } = loadFiles({
    "Acme.Light.json": "abc",
    "Globex.Light.json": "abc",
    "Size.Large.json": "de",
    "Size.Small.json": "de",
  });
  expect([modes, codes]).toEqual([
    { theme: ["Acme", "Globex"], Size: ["Large", "Small"] },
    ["inferred-modes", "guessed-modes"],
  ]);
  expect([value("a"), value("a", { theme: "Globex" })]).toEqual([1, 2]);
});

test("a dot in the names of unrelated files means nothing", () => {
  expect(loadFiles({ "Chip.Color.json": "ab", "Chip.Size.json": "cd" }).modes).toEqual({ Tokens: ["default"] });
});

test("folders of brands and their variants are one axis, however the files vary, and a variant builds on its default", () => {
  const { modes, value, errors } = loadFiles({
    "brands/acme/default/color.json": "abc",
    "brands/acme/default/size.json": "def",
    "brands/acme/japan/color.json": "ab",
    "brands/acme/japan/font.json": "ghi",
    "brands/globex/default/color.json": "abc",
    "brands/globex/default/size.json": "def",
    "brands/globex/japan/color.json": "ab",
    "brands/globex/japan/font.json": "ghi",
  });
  expect([modes, errors]).toEqual([{ theme: ["acme-default", "acme-japan", "globex-default", "globex-japan"] }, []]);
  expect([..."acdg"].map((id) => value(id, { theme: "globex-japan" }))).toEqual([7, 5, 6, 8]);
});

test("a base that needs a brand's tokens is no mode by itself", () => {
  const { modes, errors } = load({
    "base.json": { ...file("abc", 1), ...file("u", "{f}") },
    "brands/acme.json": file("abf", 2),
    "brands/globex.json": file("abf", 3),
  });
  expect([modes.theme, errors]).toEqual([["acme", "globex"], []]);
});

// The last column has the values of `a`, `b` and `c` in some modes. The first of those is the default.
test.each<[string, Record<string, string>, Record<string, number[]>]>([
  [
    "folders by brand and scheme",
    {
      "default/light/c.json": "abcde",
      "default/dark/c.json": "abcde",
      "cherry/light/o.json": "a",
      "cherry/dark/o.json": "a",
    },
    { "default-light": [1, 1, 1], "cherry-light": [3, 1, 1], "cherry-dark": [4, 2, 2] },
  ],
  [
    "a full brand that no name marks",
    { "zed/light.json": "abcde", "zed/dark.json": "abcde", "acme/light.json": "a", "acme/dark.json": "a" },
    { "zed-light": [1, 1, 1], "acme-light": [3, 1, 1], "acme-dark": [4, 2, 2] },
  ],
  [
    "a brand that overrides most of the base",
    { "base/light.json": "abcde", "base/dark.json": "abcde", "sea/light.json": "abd", "sea/dark.json": "abd" },
    { "base-light": [1, 1, 1], "sea-light": [3, 3, 1], "sea-dark": [4, 4, 2] },
  ],
  [
    "folders by scheme and brand",
    { "light/default.json": "abcde", "dark/default.json": "abcde", "light/sea.json": "a", "dark/sea.json": "a" },
    { "light-default": [1, 1, 1], "light-sea": [3, 1, 1], "dark-sea": [4, 2, 2] },
  ],
  [
    "files beside light and dark",
    { "light.json": "abcde", "dark.json": "abcde", "sea-light.json": "a", "sea-dark.json": "a" },
    { light: [1, 1, 1], "sea-light": [3, 1, 1], "sea-dark": [4, 2, 2] },
  ],
  [
    "a dark that is partial too",
    { "light.json": "abcdefgh", "dark.json": "ab", "sea-light.json": "ac", "sea-dark.json": "a" },
    { light: [1, 1, 1], "sea-light": [3, 1, 3], "sea-dark": [4, 2, 3] },
  ],
  [
    "full brands with a partial dark each",
    { "acme/light.json": "abcde", "acme/dark.json": "ab", "zed/light.json": "abcde", "zed/dark.json": "a" },
    { "acme-light": [1, 1, 1], "acme-dark": [2, 2, 1], "zed-dark": [4, 3, 3] },
  ],
  [
    "overrides of a base",
    { "base.json": "abcde", "themes/dark.json": "ab", "themes/sea.json": "ac", "themes/sea-dark.json": "a" },
    { default: [1, 1, 1], sea: [3, 1, 3], "sea-dark": [4, 2, 3] },
  ],
  [
    "a whole variant outranks the brand's overlay for another",
    {
      "light.json": "abcde",
      "dark.json": "abcde",
      "dark-hc.json": "abcde",
      "dark-sea.json": "ab",
      "dark-hc-sea.json": "a",
    },
    { light: [1, 1, 1], "dark-sea": [4, 4, 2], "dark-hc-sea": [5, 3, 3] },
  ],
  [
    "a file that only light has",
    { "light/x.json": "abde", "light/y.json": "c", "dark/x.json": "abde" },
    { light: [1, 1, 2], dark: [3, 3, 2] },
  ],
])("a partial mode builds on the one of its own scheme and brand: %s", (_, files, expected) => {
  const { value, codes } = loadFiles(files);
  const valuesIn = (modes = {}) => [..."abc"].map((id) => value(id, modes));
  expect(Object.fromEntries(Object.keys(expected).map((theme) => [theme, valuesIn({ theme })]))).toEqual(expected);
  expect([valuesIn(), codes]).toEqual([Object.values(expected)[0], ["inferred-modes"]]);
});

test.each<[Record<string, string>, string, string]>([
  [{ "app.json": "abcd", "modes/dark.json": "a", "modes/large.json": "b", "modes/small.json": "b" }, "size", "large"],
  [{ "tokens.json": "abcd", "dark.json": "a", "large.json": "b" }, "size", "large"],
  [{ "default.json": "abcd", "dark.json": "a", "compact.json": "b" }, "density", "compact"],
  [{ "light.json": "abcd", "dark.json": "a", "mobile.json": "b" }, "device", "mobile"],
  [{ "base.json": "abcd", "base.dark.json": "a", "base.compact.json": "b" }, "density", "compact"],
])("unrelated modes of %j are two axes", (files, axis, mode) => {
  const { modes, value, codes } = loadFiles(files);
  const valuesIn = (chosen: Record<string, string>) => [..."abc"].map((id) => value(id, chosen));
  expect([modes.theme.length, [...new Set(codes)]]).toEqual([2, ["inferred-modes"]]);
  expect(valuesIn({ theme: "dark", [axis]: mode })).toEqual([2, 3, 1]);
  expect(valuesIn({ theme: mode })).toEqual([1, 3, 1]);
});

test.each<Record<string, string>>([
  { "base.json": "abcd", "themes/acme.json": "a", "themes/zed.json": "b" },
  { "base.json": "abcd", "themes/dark.json": "a", "themes/sea.json": "b" },
  { "base.json": "abcd", "dark.json": "ab", "high-contrast.json": "b" },
])("the modes of %j may be rivals, and stay one axis", (files) => {
  expect(Object.keys(loadFiles(files).modes)).toEqual(["Tokens", "theme"]);
});

test.each([
  ["Acme.Light.json", "Acme.Dark.json", "Zed.Light.json", "Zed.Dark.json"],
  ["acme/day.json", "acme/night.json", "zed/day.json", "zed/night.json"],
])("%s and its like have a brand and a scheme", (...paths) => {
  const { value } = loadFiles(Object.fromEntries(paths.map((path) => [path, "abc"])));
  expect([value("a"), value("a", { brand: "zed" }), value("a", { brand: "zed", scheme: "dark" })]).toEqual([1, 3, 4]);
});

test("a brand and a scheme can be chosen apart, or as one mode", () => {
  const { value } = loadFiles({
    "acme-light.json": "ab",
    "acme-dark.json": "ab",
    "zed-light.json": "ab",
    "zed-dark.json": "ab",
  });
  const choices = [{ scheme: "dark" }, { brand: "zed" }, { brand: "zed", scheme: "dark" }, { theme: "zed-dark" }];
  expect(choices.map((modes) => value("a", modes))).toEqual([2, 3, 4, 4]);
  expect(() => value("a", { brand: "dark" })).toThrow('"brand" has no mode "dark". Its modes are "acme", "zed".');
  expect(() => value("a", { theme: "zed-dark", brand: "acme" })).toThrow("contradicts");
});

test.each([
  ["tokens_old.json", "tokens.json"],
  ["tokens.backup.json", "tokens.json"],
  ["tokens.json.bak.json", "tokens.json"],
  ["tokens-2024-05-01.json", "tokens.json"],
  ["tokens.generated.json", "tokens.json"],
  ["dark copy 2.json", "dark.json"],
  ["Copy of dark.json", "dark.json"],
  ["dark - Kopie.json", "dark.json"],
  ["dark (1).json", "dark.json"],
  ["dark 2.json", "dark.json"],
  ["dark (Ann's conflicted copy 2024-05-01).json", "dark.json"],
  ["backup/dark.json", "dark.json"],
  ["_old/x.json", "x.json"],
  ["src/x/dist/all.json", "src/x.json"],
])("%s is skipped beside %s", (copy, original) => {
  const { value, modes, files, diagnostics } = loadFiles({ [original]: "abc", [copy]: "abc" });
  expect([value("a"), modes, files.map(({ path }) => path)]).toEqual([1, { Tokens: ["default"] }, [original]]);
  expect(diagnostics).toMatchObject([{ severity: "info", code: "unread-file", file: copy }]);
});

test("a backup that does not parse is no error", () => {
  expect(load({ "x.json": file("a", 1), "x copy.json": '{ "a": { "$value": ' }).errors).toEqual([]);
});

test.each<Record<string, string>>([
  { "x.json": "abc", "copy.json": "def" },
  { "themes/blue.json": "abc", "themes/old-gold.json": "abc" },
  { "x.json": "abc", "generated/dark.json": "ab" },
  { "brand.json": "abc", "brand-2.json": "abc" },
])("none of %j is taken for a copy", (files) => expect(loadFiles(files).files).toHaveLength(2));

test.each<[string, string, string[]]>([
  ["dark.json", "", ["light.json"]],
  ["dark.json", "{}", ["light.json"]],
  ["dark.json", "\uFEFF \r\n", ["base.json"]],
  ["themes/sea.yaml", "# nothing\n", ["base.json"]],
  ["dark/x.json", "", ["light/x.json"]],
  ["zed.json", "", ["brand-a.json", "brand-b.json"]],
])("%s with the text %j is an error beside %j", (path, text, others) => {
  const { errors } = load({ [path]: text, ...Object.fromEntries(others.map((other, at) => [other, file("ab", at)])) });
  expect(errors).toMatchObject([{ code: "syntax", file: path, message: expect.stringContaining("is empty") }]);
});

test("an empty file that is no mode is a warning", () => {
  expect(load({ "x.json": file("a", 1), "y.json": "" }).diagnostics).toMatchObject([
    { severity: "warning", file: "y.json" },
  ]);
});

test.each([
  { "tessera.config.json": { collections: [{ name: "theme", modes: { a: ["a.json"], b: ["b.json"] } }] } },
  {
    "resolver.json": {
      resolutionOrder: [{ type: "set", name: "all", sources: [{ $ref: "a.json" }, { $ref: "b.json" }] }],
    },
  },
  { "$metadata.json": { tokenSetOrder: ["a", "b"] } },
])("an empty file that a manifest lists is an error: %j", (manifest) => {
  const { errors } = load({ ...manifest, "a.json": file("a", 1), "b.json": "" });
  expect(errors).toMatchObject([{ code: "syntax", file: "b.json" }]);
});

test("a JSON Schema of the tokens holds none", () => {
  const schema = { required: ["a"], properties: { a: { properties: { value: { type: "number" } } } } };
  const { tokens, diagnostics } = load({ "x.json": file("a", 1), "schema/x.json": schema });
  expect([Object.keys(tokens()), diagnostics]).toEqual([["a"], []]);
});
