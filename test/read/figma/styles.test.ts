import { expect, test } from "vitest";
import { alias, loadDocument, px, srgb, style, variable } from "./documents.ts";

const f = Math.fround;
const [RED, BLUE] = [
  { r: 1, g: 0, b: 0, a: 1 },
  { r: 0, g: 0, b: 1, a: 1 },
];

const text = (more: object = {}) => ({
  kind: "TEXT",
  text: {
    fontName: { family: "Inter", style: "Regular" },
    fontSize: 14,
    lineHeight: { unit: "AUTO" },
    letterSpacing: { unit: "PERCENT", value: 0 },
    paragraphSpacing: 0,
    paragraphIndent: 0,
    textCase: "ORIGINAL",
    textDecoration: "NONE",
    ...more,
  },
});
const effects = (...list: object[]) => ({ kind: "EFFECT", effects: list });
const paints = (...list: object[]) => ({ kind: "PAINT", paints: list });
const shadow = (y: number, more = {}) => ({ type: "DROP_SHADOW", color: RED, offset: { x: 0, y }, radius: 2, ...more });
const layer = (y: number) => ({ color: srgb(1, 0, 0), offsetX: px(0), offsetY: px(y), blur: px(2), spread: px(0) });
const solid = { type: "SOLID", color: { r: 1, g: 0, b: 0 }, opacity: f(0.4) };
const gradient = (top: number[], bottom: number[], more = {}) => ({
  type: "GRADIENT_LINEAR",
  gradientTransform: [top, bottom],
  gradientStops: [
    { position: 0, color: RED },
    { position: 1, color: BLUE },
  ],
  ...more,
});
const stops = (from: number, to: number, alpha = 1) => [
  { color: srgb(1, 0, 0, alpha), position: from },
  { color: srgb(0, 0, 1, alpha), position: to },
];
const PLAIN = { fontFamily: "Inter", fontSize: px(14), fontWeight: 400, letterSpacing: px(0), lineHeight: "normal" };

test.each([
  [{}, {}],
  [{ fontName: { family: "Inter", style: "Semi Bold Italic" } }, { fontWeight: 600, fontStyle: "italic" }],
  [{ fontName: { family: "Inter", style: "Italic" } }, { fontStyle: "italic" }],
  [{ fontName: { family: "Inter", style: "ExtraLight" } }, { fontWeight: 200 }],
  [{ fontName: { family: "A, {B}", style: "700" } }, { fontFamily: "A, {B}", fontWeight: 700 }],
  [{ lineHeight: { unit: "PERCENT", value: f(1.2) * 100 } }, { lineHeight: 1.2 }],
  [{ lineHeight: { unit: "PERCENT", value: f(133.3) } }, { lineHeight: 1.333 }],
  [{ lineHeight: { unit: "PIXELS", value: f(22.4) } }, { lineHeight: px(22.4) }],
  [{ letterSpacing: { unit: "PERCENT", value: -2 } }, { letterSpacing: { value: -0.02, unit: "em" } }],
  [
    { textCase: "UPPER", textDecoration: "STRIKETHROUGH" },
    { textCase: "uppercase", textDecoration: "line-through" },
  ],
])("a text style with %j", (given, expected) => {
  const read = loadDocument({ styles: [style("x", text(given))] });
  expect([read.value("x"), read.said]).toEqual([{ ...PLAIN, ...expected }, []]);
});

test.each([
  ["shadow", effects(shadow(1), shadow(2, { type: "INNER_SHADOW" })), [{ ...layer(2), inset: true }, layer(1)], []],
  ["shadow", effects(shadow(1), shadow(2, { visible: false })), layer(1), ["hidden-layer"]],
  ["shadow", effects(shadow(1), { type: "NOISE" }), layer(1), ["unknown-shape"]],
  ["blur", effects({ type: "LAYER_BLUR", radius: 4 }), { radius: px(4) }, []],
  ["backdropBlur", effects({ type: "BACKGROUND_BLUR", radius: 4 }), { radius: px(4) }, []],
  ["glass", effects({ type: "GLASS", radius: 4, refraction: f(0.8) }), { radius: px(4), refraction: 0.8 }, []],
  ["effects", effects({ type: "LAYER_BLUR", radius: 4 }, shadow(1)), [layer(1), { type: "blur", radius: px(4) }], []],
  ["color", paints(solid), srgb(1, 0, 0, 0.4), []],
  ["color", paints({ ...solid, blendMode: "MULTIPLY" }), srgb(1, 0, 0, 0.4), ["approximated"]],
  ["gradient", paints(gradient([1, 0, 0], [0, 1, 0], { opacity: 0.5 })), stops(0, 1, 0.5), []],
  ["gradient", paints(gradient([2, 0, -0.5], [0, 1, 0])), stops(0.25, 0.75), []],
  ["gradient", paints(gradient([0.5, 0, 0], [0, 1, 0])), stops(0, 1), ["approximated"]],
  [
    "fill",
    paints(solid, gradient([0, 1, 0], [-1, 0, 1])),
    [{ type: "linear", angle: 180, stops: stops(0, 1) }, srgb(1, 0, 0, 0.4)],
    [],
  ],
  [undefined, paints({ type: "IMAGE", imageHash: "1" }), undefined, ["unknown-shape"]],
  [
    "grid",
    { kind: "GRID", grids: [{ pattern: "COLUMNS", alignment: "STRETCH", count: null, gutterSize: 8, offset: 0 }] },
    { pattern: "columns", alignment: "stretch", count: "auto", gutterSize: px(8), offset: px(0) },
    [],
  ],
])("a style is a %s: %j", (type, content, value, codes) => {
  const read = loadDocument({ styles: [style("x", content)] });
  expect([read.type("x"), read.value("x"), read.diagnostics.map(({ code }) => code)]).toEqual([type, value, codes]);
});

test("bound fields are references, and tell their variables' types", () => {
  const boundVariables = { fontSize: alias("md"), fontFamily: alias("face"), letterSpacing: alias("gone") };
  const read = loadDocument({
    variables: [variable("md", "FLOAT", 18), variable("face", "STRING", "Lora"), variable("ink", "COLOR", BLUE)],
    styles: [
      style("ui", text({ boundVariables })),
      style("well", effects(shadow(1, { boundVariables: { color: alias("ink") } }))),
      style("pen", paints({ ...solid, boundVariables: { color: alias("ink") } })),
    ],
  });
  expect(read.modes).toEqual(["Base: Value", "Styles: default"]);
  expect([read.type("md"), read.type("face")]).toEqual(["dimension", "fontFamily"]);
  expect(read.token("ui")?.value).toMatchObject({ fontSize: { target: "md" }, fontFamily: { target: "face" } });
  expect([read.value("well").color, read.value("pen")]).toEqual([srgb(0, 0, 1), srgb(0, 0, 1)]);
  expect(read.said).toEqual(["warning missing-target ui"]);
});

test.each([
  [[], [style("note/ink", paints(solid)), style("note", text())], ["note.ink", "note.$root"]],
  [[], [style("note", text()), style("note", paints(solid))], ["text.note", "note"]],
  [[], [style("A / b", text()), style("A/b", text())], ["text.A.b", "text.A.b-2"]],
  [[variable("note", "COLOR", RED)], [style("note", paints(solid))], ["note", "paint.note"]],
])("namesakes are kept apart: %#", (variables, styles, ids) => {
  expect(loadDocument({ variables, styles }).ids).toEqual(ids);
});
