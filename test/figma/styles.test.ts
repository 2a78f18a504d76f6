import { expect, test } from "vitest";
import { aliasOf, type SampleFile, sampleFile, wrong } from "./fixtures.ts";

const black = { r: 0, g: 0, b: 0, a: 1 };
const solid = { type: "SOLID", color: { r: 0, g: 0, b: 0 } } as const;
const shadow = {
  type: "DROP_SHADOW",
  color: black,
  offset: { x: 0, y: 2 },
  radius: 4,
  spread: 3,
  visible: true,
  blendMode: "NORMAL",
} as const;
const glass = {
  type: "GLASS",
  visible: true,
  lightIntensity: 1,
  lightAngle: 0,
  refraction: 1,
  depth: 400,
  dispersion: 0,
  radius: 2,
};
const noise = { type: "NOISE", noiseType: "MONOTONE", color: black, visible: true, noiseSize: 1, density: 1 };
const columns = { pattern: "COLUMNS", alignment: "STRETCH", count: Infinity, gutterSize: 8, offset: 0 } as const;
const gradient = (stop: object) => ({
  type: "GRADIENT_LINEAR",
  gradientTransform: [
    [1, 0, 0],
    [0, 1, 0],
  ],
  gradientStops: [stop],
});
const inter = { family: "Inter", style: "Regular" };

const paints = (f: SampleFile, ...paints: unknown[]) => Object.assign(f.figma.createPaintStyle(), { paints });
const effects = (f: SampleFile, ...effects: unknown[]) => Object.assign(f.figma.createEffectStyle(), { effects });
const grids = (f: SampleFile, ...layoutGrids: unknown[]) => Object.assign(f.figma.createGridStyle(), { layoutGrids });
const text = (f: SampleFile, fields: object) => Object.assign(f.figma.createTextStyle(), fields);

async function withInter(): Promise<SampleFile> {
  const file = sampleFile();
  await file.figma.loadFontAsync(inter);
  return file;
}

test.each<[string, string, (file: SampleFile) => unknown]>([
  ["STY-2", 'unloaded font "Lora Bold"', (f) => text(f, { fontName: { family: "Lora", style: "Bold" } })],
  ["STY-3", "could not be loaded", (f) => f.figma.loadFontAsync({ family: "Inter", style: "SemiBold" })],
  ["STY-3", "could not be loaded", (f) => f.figma.loadFontAsync({ family: "Lora", style: "Semi Bold" })],
  ["STY-4", "no variation axis", (f) => text(f, { fontName: { ...inter, variationSettings: { wdth: 80 } } })],
  ["STY-5", "Expected object, received 1.5", (f) => text(f, { lineHeight: 1.5 })],
  ["STY-6", "not extensible", (f) => Array.prototype.push.call(f.figma.createPaintStyle().paints, solid)],
  ["STY-6", "does not model", (f) => f.figma.createPaintStyle().getPublishStatusAsync()],
  ["STY-7", "'a'", (f) => paints(f, { type: "SOLID", color: black })],
  ["STY-7", 'color.a" failed validation', (f) => paints(f, gradient({ position: 0, color: solid.color }))],
  ["STY-7", "less than or equal to 1", (f) => paints(f, gradient({ position: 50, color: black }))],
  ["STY-9", 'blendMode" failed validation', (f) => effects(f, { ...shadow, blendMode: undefined })],
  ["STY-9", "greater than or equal to 0", (f) => effects(f, { ...shadow, radius: -1 })],
  [
    "STY-9",
    "showShadowBehindNode",
    (f) => effects(f, { ...shadow, type: "INNER_SHADOW", showShadowBehindNode: false }),
  ],
  ["STY-9", "'color'", (f) => effects(f, { ...shadow, type: "LAYER_BLUR", blurType: "NORMAL" })],
  ["STY-10", "spread needs", (f) => Object.assign(f.figma.createText(), { effects: [shadow] })],
  ["STY-11", "'blendMode'", (f) => effects(f, { ...noise, blendMode: "NORMAL" })],
  ["STY-11", "Only one GLASS", (f) => effects(f, glass, glass)],
  [
    "STY-12",
    "cannot be bound here",
    (f) => f.figma.variables.setBoundVariableForLayoutGrid(columns, "sectionSize", f.add("FLOAT")),
  ],
  ["STY-13", "'sectionSize'", (f) => grids(f, { ...columns, sectionSize: 60 })],
  ["STY-13", "Required value missing", (f) => grids(f, { ...columns, alignment: "MIN" })],
  ["STY-14", "no setter", (f) => Object.assign(f.figma.root, { documentColorProfile: "DISPLAY_P3" })],
  ["BND-3", "cannot be bound to 'fontSize'", (f) => text(f, {}).setBoundVariable("fontSize", f.add("STRING"))],
  [
    "BND-3",
    "cannot be bound to 'color'",
    (f) => paints(f, { ...solid, boundVariables: { color: aliasOf(f.add("FLOAT")) } }),
  ],
  [
    "BND-10",
    "solid paints",
    (f) =>
      f.figma.variables.setBoundVariableForPaint(
        wrong(gradient({ position: 0, color: black })),
        "color",
        f.add("COLOR"),
      ),
  ],
  [
    "BND-12",
    "cannot be bound here",
    (f) => f.figma.variables.setBoundVariableForEffect(wrong(glass), "radius", f.add("FLOAT")),
  ],
  [
    "BND-13",
    'unloaded font "Lora Regular"',
    (f) => text(f, {}).setBoundVariable("fontFamily", f.add("STRING", "Lora")),
  ],
  ["DYN-1", "dynamic-page", (f) => f.figma.getLocalTextStyles()],
  ["DYN-1", "dynamic-page", (f) => f.figma.createGridStyle().consumers],
])("%s refuses: %s", async (_, message, act) => {
  await expect(withInter().then(act)).rejects.toThrow(message);
});

test.each<[string, (file: SampleFile) => unknown, unknown]>([
  ["VAR-10", (f) => text(f, { lineHeight: { unit: "PERCENT", value: 160 } }).lineHeight, { value: 160.0000023841858 }],
  ["STY-9", (f) => effects(f, shadow).effects, [{ showShadowBehindNode: true }]],
  ["STY-11", (f) => effects(f, glass, noise).effects, [{ depth: 100 }, { type: "NOISE" }]],
  ["STY-12", (f) => grids(f, columns).layoutGrids, [{ count: Infinity }]],
  ["BND-12", (f) => f.figma.variables.setBoundVariableForEffect(shadow, "radius", f.add("FLOAT")), { spread: 0 }],
])("%s reads back as Figma's does", async (_, act, read) => {
  expect(act(await withInter())).toMatchObject(wrong(read));
});

test("STY-1: a font counts as loaded only once it has been awaited", async () => {
  const { figma } = sampleFile();
  const style = figma.createTextStyle();
  const loading = figma.loadFontAsync(inter);
  expect(() => Object.assign(style, { fontSize: 16 })).toThrow(
    "in set_fontSize: Cannot write to node with unloaded font",
  );
  await loading;
  expect(Object.assign(style, { fontSize: 16 }).fontSize).toBe(16);
});

test("STY-4: a family loads whole, and a variable font reads back its axes", async () => {
  const file = sampleFile();
  await file.figma.loadFontAsync({ family: "Roboto Flex" });
  const fontName = { family: "Roboto Flex", style: "Bold" };
  expect(text(file, { fontName }).fontName).toEqual({ ...fontName, variationSettings: { wght: 700 } });
});

test("BND-2, BND-6, BND-7: a bound line height is in pixels, and a literal unbinds it", async () => {
  const file = await withInter();
  const [style, ratio] = [text(file, {}), file.add("FLOAT", 1.5)];
  style.setBoundVariable("lineHeight", ratio);
  expect([style.lineHeight, style.boundVariables]).toEqual([
    { unit: "PIXELS", value: 1.5 },
    { lineHeight: aliasOf(ratio) },
  ]);
  style.lineHeight = { unit: "AUTO" };
  expect(style.boundVariables).toEqual({});
});

test("BND-8: a bound weight snaps to a style with the same slant", async () => {
  const file = sampleFile();
  await file.figma.loadFontAsync({ family: "Inter" });
  const style = text(file, { fontName: { family: "Inter", style: "Italic" } });
  style.setBoundVariable("fontWeight", file.add("FLOAT", 620));
  expect(style.fontName.style).toBe("Semi Bold Italic");
});

test("BND-9, BND-11: the copy takes the variable's alpha and keeps a stale colour", () => {
  const file = sampleFile();
  const ink = file.add("COLOR", { r: 1, g: 0, b: 0, a: 0.5 });
  const copy = file.figma.variables.setBoundVariableForPaint(solid, "color", ink);
  expect(copy).toMatchObject({ color: { r: 0 }, opacity: 0.5 });
  const style = paints(file, copy);
  expect(file.simulator.warnings).toEqual([expect.stringContaining("BND-11")]);
  ink.setValueForMode(file.mode, { r: 0, g: 1, b: 0 });
  expect(style.paints).toMatchObject([{ color: { r: 0, g: 1, b: 0 }, opacity: 1 }]);
  expect(style.boundVariables).toEqual({ paints: [aliasOf(ink)] });
});

test("BND-10: a gradient binds at its stops", () => {
  const file = sampleFile();
  const boundVariables = { color: aliasOf(file.add("COLOR")) };
  const style = paints(file, gradient({ position: 0, color: black, boundVariables }));
  expect(style.paints).toMatchObject([{ gradientStops: [{ color: { r: 1, g: 1, b: 1, a: 1 } }] }]);
});

test("BND-13: writing a variable that a font depends on needs the resulting font, in any mode", async () => {
  const file = await withInter();
  const family = file.add("STRING", "Inter");
  text(file, {}).setBoundVariable("fontFamily", file.add("STRING", aliasOf(family)));
  const dark = file.collection.addMode("Dark");
  expect(() => family.setValueForMode(dark, "Lora")).toThrow("in setValueForMode: unloaded font");
  expect(family.valuesByMode[dark]).toBe("Inter");
  await file.figma.loadFontAsync({ family: "Lora", style: "Regular" });
  family.setValueForMode(dark, "Lora");
  expect(family.valuesByMode[dark]).toBe("Lora");
});

test("STY-6: names may repeat, and a removed style is gone", async () => {
  const { figma } = sampleFile();
  const [first, second] = [0, 1].map(() => Object.assign(figma.createPaintStyle(), { name: "ink" }));
  first?.remove();
  expect((await figma.getLocalPaintStylesAsync()).map(({ id }) => id)).toEqual([second?.id]);
  expect(await figma.getStyleByIdAsync(first?.id ?? "")).toBeNull();
});
