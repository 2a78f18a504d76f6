import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { isFork } from "../../shared/resolve/by-mode.ts";
import { STYLE_KEYS } from "../../shared/style-keys/keys.ts";
import { templateStyles } from "../../shared/style-keys/read-styles.ts";
import { keyNamed, SHORTHANDS } from "../../shared/style-keys/shorthands.ts";
import { cssText } from "../../shared/values/css-text.ts";
import { load, resolverOf } from "../library.ts";

const of = ($type: string, $value: unknown) => ({ $type, $value });
const BASE = {
  ink: of("color", "#102030"),
  thin: of("dimension", "1px"),
  inset: of("spacing", "{thin} {pad}"),
  edge: of("border", { color: "{ink}", width: "{thin}", style: "dashed" }),
};
const DENSITY = { roomy: { pad: of("dimension", "8px") }, tight: { pad: of("dimension", "4px") } };

function read(styles: object) {
  const tokens = { ...BASE, it: of("template", styles), same: { $value: "{it}" } };
  const { resolution } = load({ "a.resolver.json": resolverOf(tokens, { density: DENSITY }) });
  return templateStyles(resolution.tokens.get("same").token, resolution);
}

const sides = (prefix: string, suffix: string, ...values: string[]) =>
  Object.fromEntries(["Top", "Right", "Bottom", "Left"].map((side, i) => [prefix + side + suffix, values[i]]));

test.each([
  [{ spacing: "4 8" }, sides("padding", "", "4px", "8px", "4px", "8px")],
  [{ paddingTop: 1, verticalPadding: 2, spacing: 3 }, sides("padding", "", "1px", "3px", "2px", "3px")],
  [
    { width: 2, sizing: 3 },
    { width: "2px", height: "3px" },
  ],
  [{ dimension: "4px", itemSpacing: 1 }, { gap: "4px" }],
  [{ number: 4 }, { gap: "4px" }],
])("a composition of Tokens Studio means what that plugin applies: %j", (given, expected) => {
  const { resolution } = load({ "tokens.json": { it: of("composition", given), same: { $value: "{it}" } } });
  const { styles, diagnostics } = templateStyles(resolution.tokens.get("same").token, resolution);
  const texts = Object.fromEntries(Array.from(styles, ([key, { value }]) => [key, cssText(value)]));
  expect([texts, diagnostics]).toEqual([expected, []]);
});

test("in a template, spacing is the gap and dimension is the size", () => {
  expect([...read({ spacing: 1, dimension: 2 }).styles.keys()]).toEqual(["gap", "width", "height"]);
});

test.each([
  [{ padding: "4 8" }, sides("padding", "", "4px", "8px", "4px", "8px")],
  [{ padding: "1 2 3", "padding-left": 9 }, sides("padding", "", "1px", "2px", "3px", "9px")],
  [{ padding: "0 {pad}" }, sides("padding", "", "0px", "{pad}", "0px", "{pad}")],
  [{ padding: "{inset}" }, sides("padding", "", "{thin}", "{pad}", "{thin}", "{pad}")],
  [{ horizontalPadding: "1rem" }, { paddingLeft: "1rem", paddingRight: "1rem" }],
  [
    { layoutMode: "HORIZONTAL", primaryAxisAlignItems: "SPACE_BETWEEN" },
    { direction: "row", justifyContent: "space-between" },
  ],
  [
    { clipsContent: true, alignItems: "flex-end" },
    { overflow: "hidden", alignItems: "end" },
  ],
  [
    { width: "100%", height: "auto" },
    { widthType: "fill", heightType: "hug" },
  ],
  [{ size: 24 }, { width: "24px", height: "24px" }],
  [{ fills: ["{ink}"] }, { fill: "{ink}" }],
  [{ fill: "red", backgroundColor: "white" }, { background: "#FFFFFF" }],
  [{ strokes: ["#ff0000"] }, { stroke: "#FF0000" }],
  [{ borderTop: "{edge}" }, { stroke: "{ink}", strokeTopWidth: "{thin}", strokeStyle: "dashed" }],
  [{ border: "{ink}" }, { stroke: "{ink}" }],
  [
    { stroke: "2px solid {ink}" },
    { stroke: "{ink}", ...sides("stroke", "Width", "2px", "2px", "2px", "2px"), strokeStyle: "solid" },
  ],
  [
    { opacity: "40%", blur: 4, fontWeight: "Semi Bold" },
    { opacity: "0.4", blur: "blur(4px)", fontWeight: "600" },
  ],
  [{ text: "12" }, { characters: '"12"' }],
])("%j", (given, expected) => {
  const { styles, diagnostics } = read(given);
  expect(diagnostics).toEqual([]);
  expect(
    Object.fromEntries(
      Array.from(styles, ([key, { linked }]) => [key, cssText({ type: "dimensionList", items: [linked] })]),
    ),
  ).toEqual(expected);
});

test("a computed value forks by mode, and a reference does not", () => {
  const { styles } = read({ gap: "{pad} * 2", rowGap: "{pad}" });
  expect([...styles.values()].map(({ value, byMode }) => [cssText(value), isFork(byMode)])).toEqual([
    ["16px", true],
    ["8px", false],
  ]);
});

test.each([
  [{ cursor: "pointer" }, "warning", "unsupported-key", '"cursor"'],
  [{ paddng: 4 }, "warning", "unsupported-key", 'Did you mean "padding"?'],
  [{ direction: "sideways" }, "error", "invalid-value", "not one of row, column, grid, none"],
  [{ gap: "{ink}" }, "error", "alias-type", "which is a color"],
])("%j is reported, and the rest is read", (given, severity, code, message) => {
  const { styles, diagnostics } = read({ ...given, opacity: 1 });
  expect([...styles.keys()]).toEqual(["opacity"]);
  expect(diagnostics).toMatchObject([
    { severity, code, message: expect.stringContaining(message), line: expect.any(Number) },
  ]);
});

test("no name means two keys", () => {
  for (const [key, { synonyms }] of Object.entries({ ...STYLE_KEYS, ...SHORTHANDS })) {
    for (const name of [key, ...synonyms]) expect(keyNamed(name)).toBe(key);
  }
});

test("the manual has every name", () => {
  const manual = readFileSync("docs/templates.md", "utf8");
  const names = Object.entries({ ...STYLE_KEYS, ...SHORTHANDS }).flatMap(([key, { synonyms }]) => [key, ...synonyms]);
  expect(names.filter((name) => !manual.includes(`\`${name}\``))).toEqual([]);
});
