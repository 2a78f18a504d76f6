import { expect, test } from "vitest";
import { ALL_KEYS, type AnyKey } from "../../shared/style-keys/shorthands.ts";
import { applyToken, reapplyTokens } from "../../shared/workflow/layers.ts";
import { canvasWith, of } from "./canvas.ts";

const RED = { r: 1, g: 0, b: 0 };
const red = [{ type: "SOLID", color: RED, opacity: 1 }];
const shadow = { type: "DROP_SHADOW", offset: { x: 1, y: 2 }, radius: 3, color: { ...RED, a: 1 } };
const weights = (top: number, right: number, bottom: number, left: number) => ({
  strokeTopWeight: top,
  strokeRightWeight: right,
  strokeBottomWeight: bottom,
  strokeLeftWeight: left,
});

/** Each key's value, what Figma then shows, and the styles that must come with it. The layer is a row in a row, or text in it. */
// biome-ignore format: one row for each key
const CASES: Record<AnyKey, [value: unknown, expected: object, others?: object]> = {
  direction: ["column", { layoutMode: "VERTICAL" }],
  flexWrap: ["wrap", { layoutWrap: "WRAP" }],
  justifyContent: ["space-between", { primaryAxisAlignItems: "SPACE_BETWEEN" }],
  alignItems: ["flex-end", { counterAxisAlignItems: "MAX" }],
  columns: [3, { layoutMode: "GRID", gridColumnCount: 3, gridColumnGap: 2, gridRowGap: 2 }, { direction: "grid", gap: 2 }],
  rows: [2, { gridRowCount: 2 }, { direction: "grid" }],
  gap: ["0.5rem", { itemSpacing: 8 }],
  rowGap: [6, { itemSpacing: 2, counterAxisSpacing: 6 }, { flexWrap: "wrap", gap: 2 }],
  paddingTop: [1, { paddingTop: 1, paddingLeft: 0 }],
  paddingRight: [2, { paddingRight: 2 }],
  paddingBottom: [3, { paddingBottom: 3 }],
  paddingLeft: [4, { paddingLeft: 4 }],
  padding: ["1 2 3", { paddingTop: 1, paddingRight: 2, paddingBottom: 3, paddingLeft: 2 }],
  paddingInline: ["1 2", { paddingLeft: 1, paddingRight: 2, paddingTop: 0 }],
  paddingBlock: [5, { paddingTop: 5, paddingBottom: 5, paddingLeft: 0 }],
  overflow: ["visible", { clipsContent: false }],
  grid: [{ pattern: "columns", count: 12, gutterSize: 24 }, { layoutGrids: [{ pattern: "COLUMNS", count: 12, gutterSize: 24 }] }],
  position: ["absolute", { layoutPositioning: "ABSOLUTE" }],
  left: [7, { x: 7, layoutPositioning: "ABSOLUTE" }],
  top: [9, { y: 9 }],
  width: [40, { width: 40, layoutSizingHorizontal: "FIXED" }],
  height: [48, { height: 48, layoutSizingHorizontal: "HUG", layoutSizingVertical: "FIXED" }],
  size: [24, { width: 24, height: 24 }],
  widthType: ["fill", { layoutSizingHorizontal: "FILL" }],
  heightType: ["hug", { layoutSizingVertical: "HUG" }],
  minWidth: [10, { minWidth: 10 }],
  maxWidth: [200, { maxWidth: 200 }],
  minHeight: [0, { minHeight: null }],
  maxHeight: [300, { maxHeight: 300 }],
  fill: ["linear-gradient(#f00, #00f)", { fills: [{ type: "GRADIENT_LINEAR", gradientStops: [{ color: RED }, { color: { b: 1 } }] }] }],
  background: ["#ff000080", { fills: [{ color: RED, opacity: Math.fround(128 / 255) }] }],
  stroke: ["red", { strokes: red }],
  strokeTopWidth: [2, { strokeTopWeight: 2 }],
  strokeRightWidth: [3, { strokeRightWeight: 3 }],
  strokeBottomWidth: [4, { strokeBottomWeight: 4 }],
  strokeLeftWidth: [5, { strokeLeftWeight: 5 }],
  strokeWidth: ["1 2", weights(1, 2, 1, 2)],
  strokeStyle: [{ dashArray: ["6px", "4px"] }, { dashPattern: [6, 4] }],
  strokeAlign: ["outside", { strokeAlign: "OUTSIDE" }],
  border: ["2px dotted red", { strokes: red, strokeWeight: 2, dashPattern: [2, 2] }],
  borderTop: ["2px solid red", { strokes: red, ...weights(2, 0, 0, 0) }],
  borderRight: ["2px solid red", weights(0, 2, 0, 0)],
  borderBottom: ["2px solid red", weights(0, 0, 2, 0)],
  borderLeft: ["2px solid red", weights(0, 0, 0, 2)],
  topLeftRadius: [1, { topLeftRadius: 1, topRightRadius: 0 }],
  topRightRadius: [2, { topRightRadius: 2 }],
  bottomRightRadius: [3, { bottomRightRadius: 3 }],
  bottomLeftRadius: [4, { bottomLeftRadius: 4 }],
  borderRadius: ["1 2 3 4", { topLeftRadius: 1, topRightRadius: 2, bottomRightRadius: 3, bottomLeftRadius: 4 }],
  effects: [[{ type: "glass", depth: 5 }], { effects: [{ type: "GLASS", depth: 5 }] }],
  shadow: ["1px 2px 3px 4px red, inset 0 0 1px red", { effects: [{ type: "INNER_SHADOW" }, { ...shadow, spread: 4 }] }],
  shadowColor: ["red", { effects: [shadow] }, { shadow: "1px 2px 3px blue" }],
  blur: [4, { effects: [shadow, { type: "LAYER_BLUR", radius: 4 }] }, { shadow: "1px 2px 3px red" }],
  backdropBlur: ["blur(8px)", { effects: [{ type: "BACKGROUND_BLUR", radius: 8 }] }],
  opacity: ["50%", { opacity: 0.5 }],
  visible: [false, { visible: false }],
  color: ["red", { fills: red }],
  typography: ["italic 700 20px/1.5 Lora", { fontName: { family: "Lora", style: "Bold Italic" }, fontSize: 20, lineHeight: { unit: "PERCENT", value: 150 } }],
  fontFamily: ["Lora, serif", { fontName: { family: "Lora", style: "Regular" }, fontSize: 12 }],
  fontWeight: [600, { fontName: { family: "Inter", style: "Semi Bold" } }],
  fontStyle: ["italic", { fontName: { style: "Italic" } }],
  fontSize: ["1.5rem", { fontSize: 24 }],
  lineHeight: ["20px", { lineHeight: { unit: "PIXELS", value: 20 } }],
  letterSpacing: ["0.5em", { letterSpacing: { unit: "PERCENT", value: 50 } }],
  paragraphSpacing: [8, { paragraphSpacing: 8 }],
  paragraphIndent: [16, { paragraphIndent: 16 }],
  textCase: ["uppercase", { textCase: "UPPER" }],
  textDecoration: ["line-through", { textDecoration: "STRIKETHROUGH" }],
  textAlign: ["justify", { textAlignHorizontal: "JUSTIFIED" }],
  verticalAlign: ["middle", { textAlignVertical: "CENTER" }],
  characters: ["Hello", { characters: "Hello" }],
};

test("every key sets its property, and writes nothing the second time", async () => {
  const keys = Object.keys(CASES);
  expect(keys.toSorted()).toEqual(ALL_KEYS.toSorted());
  const templates = Object.entries(CASES).map(([key, [value, , others]]) => [
    key,
    of("template", { ...others, [key]: value }),
  ]);
  const canvas = await canvasWith(Object.fromEntries(templates));
  const row = canvas.add("Frame", { layoutMode: "HORIZONTAL" });
  for (const [index, [key, [, expected]]] of Object.entries(CASES).entries()) {
    const layer =
      index < keys.indexOf("color")
        ? canvas.add("Frame", { layoutMode: "HORIZONTAL" }, row)
        : canvas.add("Text", {}, row);
    canvas.select(layer);
    expect.soft(await canvas.run(applyToken, key), key).toMatchObject({ skipped: [], diagnostics: [], undoSteps: 1 });
    expect
      .soft(Object.fromEntries(Object.keys(expected).map((field) => [field, layer[field]])), key)
      .toMatchObject(expected);
    expect.soft((await canvas.run(applyToken, key)).writes, key).toBe(0);
  }
  expect(canvas.simulator.warnings).toEqual([]);
});

test("the dimension of a Tokens Studio composition is a frame's gap, and any other layer's size", async () => {
  const canvas = await canvasWith({ it: of("composition", { dimension: "12px" }) });
  const [row, box] = [canvas.add("Frame", { layoutMode: "HORIZONTAL" }), canvas.add("Rectangle")];
  const { height } = row;
  canvas.select(row, box);
  const { skips } = await canvas.run(applyToken, "it");
  expect([skips, row.itemSpacing, row.height, box.width, box.height]).toEqual([[], 12, height, 12, 12]);
  await canvas.import({ it: of("composition", { dimension: "20px" }) });
  await canvas.run(reapplyTokens, "selection");
  expect([row.itemSpacing, box.width]).toEqual([20, 20]);
});
