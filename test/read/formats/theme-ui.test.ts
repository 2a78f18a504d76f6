import { expect, test } from "vitest";
import { corpusPath, hasCorpus } from "../../corpus.ts";
import { filesAt, load } from "../../library.ts";
import { px, srgb } from "../figma/documents.ts";

test.each([
  [{ space: [0, 4] }, "space.1", "spacing", px(4)],
  [{ radii: { pill: "2rem" } }, "radii.pill", "borderRadius", { value: 2, unit: "rem" }],
  [{ fonts: { body: ["Inter", "serif"] } }, "fonts.body", "fontFamily", ["Inter", "serif"]],
  [{ colors: { red: [null, "#f00"] } }, "colors.red.1", "color", srgb(1, 0, 0)],
  [{ colors: { ink: { __default: "#000", soft: "#333" } } }, "colors.ink.$root", "color", srgb(0, 0, 0)],
  [{ breakpoints: ["@media (hover: none)"] }, "breakpoints.0", "string", "@media (hover: none)"],
])("%j has %s", (theme, id, type, value) => {
  const read = load({ "theme.json": theme });
  expect([read.format, read.resolution.tokens.get(id)?.type, read.value(id), read.codes]).toEqual([
    "theme-ui",
    type,
    value,
    [],
  ]);
});

test("colour modes override the colours around them, and variants are named as unread", () => {
  const colors = { ink: "#000", link: "#00f", modes: { night: { ink: "#fff" } } };
  const read = load({ "theme.json": { config: { initialColorModeName: "day" }, colors, space: [4], buttons: {} } });
  expect(read.modes).toEqual({ Tokens: ["default"], theme: ["day", "night"] });
  expect(["ink", "link"].map((name) => read.value(`colors.${name}`, { theme: "night" }))).toEqual([
    srgb(1, 1, 1),
    srgb(0, 0, 1),
  ]);
  expect(read.diagnostics).toMatchObject([{ severity: "info", message: expect.stringContaining("buttons") }]);
});

test("scales may lie in several files, but a second theme is not merged in", () => {
  expect(load({ "a.json": { space: [4] }, "b.json": { radii: [2] } }).definitions).toBe(2);
  expect(load({ "a.json": { space: [4] }, "b.json": { space: [2] } }).codes).toEqual(["several-projects"]);
});

test.each([
  [{ "theme.json": { name: "Night", colors: { "editor.background": "#000" } } }, "none"],
  [{ "tokens.json": { colors: { ink: { $value: "#000" } }, space: { sm: { $value: "4px" } } } }, "dtcg"],
])("%j is no theme", (files, format) => {
  expect(load(files).format).toBe(format);
});

test.skipIf(!hasCorpus)("theme-ui-example", () => {
  const read = load(filesAt(corpusPath("theme-ui-example")));
  expect([read.definitions, read.codes]).toEqual([19, []]);
  expect(["fontSizes.3", "lineHeights.heading", "fonts.heading"].map((id) => read.value(id))).toEqual([
    px(20),
    1.125,
    "inherit",
  ]);
  expect(read.value("colors.brand.secondary")).toEqual(srgb(0.2, 0, 0.8));
});
