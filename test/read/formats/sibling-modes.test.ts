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
  [{ "acme.json": "abc", "globex.json": "abc" }, { theme: ["acme", "globex"] }, "globex", 1, 2],
  [{ "brand-a.json": "a", "brand-b.json": "a" }, { theme: ["brand-a", "brand-b"] }, "brand-b", 1, 2],
  [{ "a/x.json": "abc", "b/x.json": "abc", "a/y.json": "d", "b/y.json": "d" }, { theme: ["a", "b"] }, "b", 1, 2],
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
  expect([reading.codes, reading.modes]).toEqual([["inferred-modes"], { theme: ["site", "docs"] }]);
  expect([reading.value("c"), reading.value("c", { theme: "docs" })]).toEqual([1, 3]);
});

test.each<Record<string, string>>([
  { "one.json": "a", "two.json": "a" },
  { "color.json": "abcd", "size.json": "aefg" },
  { "color.json": "abcdefgh", "dark.json": "aijk" },
  { "base.json": "abc", "overrides.json": "abc" },
  { "src/x.json": "abc", "dist/x.json": "abc" },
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
  expect([modes, codes]).toEqual([{ theme: ["Acme", "Globex"], Size: ["Large", "Small"] }, ["inferred-modes"]]);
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
