import { expect, test } from "vitest";
import { aliasOf, inSandbox, sampleFile } from "./fixtures.ts";
import { defaultFonts, Simulator } from "./index.ts";
import type { SolidPaint, TextNode } from "./typings.ts";

const [regular, lora] = [
  { family: "Inter", style: "Regular" },
  { family: "Lora", style: "Bold" },
];
const red: SolidPaint = { type: "SOLID", color: { r: 1, g: 0, b: 0 } };

/** "one two\nthree", with "two" in Lora Bold. */
async function mixedText() {
  const file = sampleFile();
  await Promise.all([file.figma.loadFontAsync(regular), file.figma.loadFontAsync(lora)]);
  const text = Object.assign(file.figma.createText(), { characters: "one two\nthree" });
  text.setRangeFontName(4, 7, lora);
  return { ...file, text };
}

const partsOf = (text: TextNode, ...fields: Parameters<TextNode["getStyledTextSegments"]>[0]) =>
  text.getStyledTextSegments(fields).map(({ characters }) => characters);

test("TXT-1: what differs reads mixed, and segments divide the text by the fields that are asked for", async () => {
  const { figma, text } = await mixedText();
  text.setRangeFontSize(0, 5, 20);
  text.setRangeParagraphSpacing(9, 10, 4);
  expect([text.fontName, text.fontWeight, text.fontSize, text.paragraphSpacing]).toEqual(Array(4).fill(figma.mixed));
  expect([text.textCase, text.textStyleId]).toEqual(["ORIGINAL", ""]);
  expect([text.getRangeFontName(4, 7), text.getRangeFontName(3, 5)]).toEqual([lora, figma.mixed]);
  expect(text.getRangeAllFontNames(0, 13)).toEqual([regular, lora]);
  expect(partsOf(text, "fontName", "fontSize")).toEqual(["one ", "t", "wo", "\nthree"]);
  expect(partsOf(text, "paragraphSpacing")).toEqual(["one two\n", "three"]);
  expect(text.getStyledTextSegments(["fontSize"], 4, 6)).toEqual([
    { characters: "t", start: 4, end: 5, fontSize: 20 },
    { characters: "w", start: 5, end: 6, fontSize: 12 },
  ]);
});

test("TXT-2: a range is not empty and lies inside the text", async () => {
  const { figma, text } = await mixedText();
  expect(() => text.getRangeFontSize(2, 2)).toThrow("Empty range selected");
  expect(() => text.setRangeFontSize(2, 14, 9)).toThrow("Range outside of available characters");
  expect(() => text.getRangeAllFontNames(-1, 2)).toThrow("failed validation");
  expect(figma.createText().getStyledTextSegments(["fontName"])).toEqual([]);
});

test("TXT-3: a variable on some characters is listed as the layer's, and follows its value", async () => {
  const { figma, text, add, mode } = await mixedText();
  const [size, color] = [add("FLOAT", 30), add("COLOR", red.color)];
  text.setRangeBoundVariable(0, 3, "fontSize", size);
  text.setRangeFills(4, 7, [figma.variables.setBoundVariableForPaint(red, "color", color)]);
  size.setValueForMode(mode, 31);
  expect(text.boundVariables).toEqual({ fontSize: [aliasOf(size)], textRangeFills: [aliasOf(color)] });
  const bound = (start: number, end: number) => text.getRangeBoundVariable(start, end, "fontSize");
  expect([bound(0, 3), bound(0, 4), bound(3, 4)]).toEqual([aliasOf(size), figma.mixed, null]);
  expect([text.getRangeFontSize(0, 3), text.fills]).toEqual([31, figma.mixed]);
});

test("TXT-4: a property of the layer covers all ranges and leaves their others, and new characters have none", async () => {
  const { figma, text } = await mixedText();
  text.setRangeFontSize(0, 2, 20);
  text.setRangeFills(0, 2, [red]);
  text.fontSize = 9;
  expect([text.fontSize, text.fontName, text.fills]).toEqual([9, figma.mixed, figma.mixed]);
  text.characters = "something else";
  expect([text.fontName, text.fills]).toMatchObject([regular, [red]]);
});

test.each([
  ["text.fontSize = 9", false],
  ["text.characters = 'a'", false],
  ["text.textAlignHorizontal = 'CENTER'", false],
  ["text.setRangeFontSize(0, 1, 9)", false],
  ["text.setRangeFills(0, 1, [])", false],
  ["text.setBoundVariable('fontSize', null)", false],
  ["text.fills = []", true],
  ["text.fontName = regular", true],
  ["text.setRangeFontName(4, 5, regular)", true],
  ["await text.setTextStyleIdAsync(figma.createTextStyle().id)", true],
])("STY-1: with one of two fonts loaded, %s is taken: %s", async (write, isTaken) => {
  const { simulator } = await mixedText();
  const body = `
    const [text, regular] = [figma.currentPage.children[0], ${JSON.stringify(regular)}];
    await figma.loadFontAsync(regular);
    try { ${write}; return "taken"; } catch (error) { return error.message; }`;
  expect(await inSandbox(body, simulator)).toContain(isTaken ? "taken" : 'unloaded font "Lora Bold"');
});

test("BND-13: a variable that chooses the font of a range needs the resulting font", async () => {
  const { text, add, mode } = await mixedText();
  const family = add("STRING", "Lora");
  text.setRangeBoundVariable(4, 7, "fontFamily", family);
  expect(() => family.setValueForMode(mode, "Roboto")).toThrow('unloaded font "Roboto Bold"');
});

test("a range follows its style, also in a reopened or duplicated file, and keeps its look when that goes", async () => {
  const { simulator, figma, text } = await mixedText();
  const style = figma.createTextStyle();
  await text.setRangeTextStyleIdAsync(8, 13, style.id);
  style.fontSize = 40;
  expect([text.textStyleId, text.getRangeFontSize(8, 13)]).toEqual([figma.mixed, 40]);
  expect(await style.getStyleConsumersAsync()).toHaveLength(1);
  expect(new Simulator({ document: simulator.save() }).save()).toEqual(simulator.save());

  const fonts = defaultFonts.filter(({ family }) => family !== "Lora");
  const other = new Simulator({ document: simulator.duplicate(), fonts }).figma;
  const [copy, [copiedStyle]] = [other.currentPage.children[0] as TextNode, await other.getLocalTextStylesAsync()];
  expect(copy.getRangeTextStyleId(8, 13)).toBe(copiedStyle?.id);
  expect([text.hasMissingFont, copy.hasMissingFont]).toEqual([false, true]);

  figma.commitUndo();
  style.remove();
  expect([text.textStyleId, text.getRangeFontSize(8, 13)]).toEqual(["", 40]);
  simulator.undo();
  expect(text.getRangeTextStyleId(8, 13)).toBe(style.id);
});

test("an instance follows its component's ranges until it has its own, or other characters", async () => {
  const { figma, text } = await mixedText();
  const component = figma.createComponent();
  component.appendChild(text);
  const label = component.addComponentProperty("Label", "TEXT", text.characters);
  text.componentPropertyReferences = { characters: label };
  const [plain, painted, relabelled] = [
    component.createInstance(),
    component.createInstance(),
    component.createInstance(),
  ];
  const textIn = ({ children }: typeof plain) => children[0] as TextNode;
  textIn(painted).setRangeFills(0, 1, [red]);
  relabelled.setProperties({ [label]: "something else" });
  text.setRangeFontName(8, 13, lora);
  expect([plain, painted, relabelled].map((each) => partsOf(textIn(each), "fontName", "fills"))).toEqual([
    ["one ", "two", "\n", "three"],
    ["o", "ne ", "two", "\n", "three"],
    ["something else"],
  ]);
});
