import { expect, test } from "vitest";
import { sampleFile } from "./fixtures.ts";
import { Simulator } from "./index.ts";

test.each([
  [true, `Don't <b> "a" &amp;`, "Don&#39;t &lt;b&gt; &quot;a&quot; &amp;amp;"],
  [false, `Don't &amp;`, `Don't &amp;`],
])("VAR-24: with escapedDescriptions %s, %s reads back as %s", (escapedDescriptions, written, read) => {
  const { figma, add } = sampleFile({ escapedDescriptions });
  for (const object of [add("FLOAT"), figma.createPaintStyle(), figma.createComponent()]) {
    object.description = written;
    expect(object.description).toBe(read);
  }
});

test("STY-17: small capitals need a font that has them", async () => {
  const { figma } = sampleFile();
  const inter = { family: "Inter", style: "Regular" };
  const roboto = { family: "Roboto", style: "Regular" };
  await Promise.all([figma.loadFontAsync(inter), figma.loadFontAsync(roboto)]);
  for (const text of [figma.createTextStyle(), figma.createText()]) {
    expect(() => Object.assign(text, { textCase: "SMALL_CAPS" })).toThrow("in set_textCase");
    expect(Object.assign(text, { fontName: roboto, textCase: "SMALL_CAPS" }).textCase).toBe("SMALL_CAPS");
  }
});

test("STY-18: in a duplicate, a style has another id and keeps its layers, and plugin data is the same text", async () => {
  const { figma, simulator } = sampleFile();
  const style = figma.createPaintStyle();
  const frame = figma.createFrame();
  await frame.setFillStyleIdAsync(style.id);
  figma.root.setSharedPluginData("sample", "style", style.id);

  const copy = new Simulator({ document: simulator.duplicate() }).figma;
  const [copied] = await copy.getLocalPaintStylesAsync();
  expect(await copy.getStyleByIdAsync(style.id)).toBeNull();
  expect(await copy.getNodeByIdAsync(frame.id)).toHaveProperty("fillStyleId", copied?.id);
  expect(copy.root.getSharedPluginData("sample", "style")).toBe(style.id);
});

test("NOD-11: a grid loses only tracks that are empty", () => {
  const { figma } = sampleFile();
  const grid = Object.assign(figma.createFrame(), { layoutMode: "GRID", gridColumnCount: 2, gridRowCount: 3 });
  for (const _ of [1, 2, 3]) grid.appendChild(figma.createRectangle());
  expect(() => Object.assign(grid, { gridColumnCount: 1 })).toThrow("occupied");
  expect(() => Object.assign(grid, { gridRowCount: 1 })).toThrow("occupied");
  expect(Object.assign(grid, { gridRowCount: 2 }).gridRowCount).toBe(2);
});
