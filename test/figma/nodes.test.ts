import { expect, test } from "vitest";
import { aliasOf, inSandbox, type SampleFile, sampleFile, wrong } from "./fixtures.ts";

test.each<[string, string, (file: SampleFile) => unknown]>([
  ["DYN-1", "dynamic-page", (f) => f.figma.getNodeById("0:1")],
  ["DYN-2", "setCurrentPageAsync", (f) => Object.assign(f.figma, { currentPage: f.figma.currentPage })],
  ["DYN-2", "setFillStyleIdAsync", (f) => Object.assign(f.figma.createFrame(), { fillStyleId: "" })],
  ["DYN-3", "dynamic-page", (f) => f.figma.createFrame().setBoundVariable("width", f.add("FLOAT").id)],
  ["DYN-3", "dynamic-page", (f) => f.figma.createFrame().setExplicitVariableModeForCollection(f.collection.id, f.mode)],
  ["DYN-4", "loadAllPagesAsync", (f) => f.figma.root.findAll()],
  ["DYN-4", "loadAllPagesAsync", (f) => f.figma.on("documentchange", () => {})],
  ["BOX-8", "object is not extensible", (f) => Object.assign(f.figma.createFrame(), { token: 1 })],
  ["BOX-8", "no setter for property", (f) => Object.assign(f.figma.createFrame(), { width: 1 })],
  ["BND-3", "set on paints directly", (f) => f.figma.createFrame().setBoundVariable(wrong("fills"), f.add("COLOR"))],
  ["BND-3", "cannot be bound to 'visible'", (f) => f.figma.createFrame().setBoundVariable("visible", f.add("FLOAT"))],
  ["STY-1", "unloaded font", (f) => Object.assign(f.figma.createText(), { characters: "Hi" })],
  ["MAN-4", "longer than 1000", (f) => f.figma.root.setRelaunchData({ open: "x".repeat(1001) })],
])("%s refuses: %s", (_, message, act) => {
  expect(() => act(sampleFile())).toThrow(message);
});

test("BOX-8: a removed node answers only `removed`", () => {
  const frame = sampleFile().figma.createFrame();
  frame.remove();
  expect(frame.removed).toBe(true);
  expect(() => frame.name).toThrow("does not exist");
});

test("BND-3, BND-4, BND-5, BND-7: bindings of a rectangle", () => {
  const { figma, add } = sampleFile();
  const [box, half] = [figma.createRectangle(), add("FLOAT", 50)];
  for (const field of ["cornerRadius", "opacity", "itemSpacing"] as const) box.setBoundVariable(field, half);
  box.setBoundVariable("cornerRadius", null);
  box.topLeftRadius = 2;
  expect([box.opacity, box.topRightRadius, box.cornerRadius]).toEqual([0.5, 50, figma.mixed]);
  expect(Object.keys(box.boundVariables ?? {})).toEqual([
    "topRightRadius",
    "bottomLeftRadius",
    "bottomRightRadius",
    "opacity",
  ]);
});

test("VAR-12: a layer takes its modes from its nearest ancestor", () => {
  const { figma, add, collection, mode } = sampleFile();
  const [gap, dark] = [add("FLOAT", 4), collection.addMode("Dark")];
  gap.setValueForMode(dark, 8);
  const [frame, box, user] = [figma.createFrame(), figma.createRectangle(), add("FLOAT", aliasOf(gap))];
  user.setValueForMode(dark, aliasOf(gap));
  box.setBoundVariable("width", user);
  frame.appendChild(box);
  frame.setExplicitVariableModeForCollection(collection, dark);
  expect([box.width, user.resolveForConsumer(box)]).toEqual([8, { value: 8, resolvedType: "FLOAT" }]);
  box.setExplicitVariableModeForCollection(collection, mode);
  expect(box.width).toBe(4);
});

test("BND-2, BND-13: text lists its bindings, and a mode switch needs the new font", async () => {
  const { figma, add, collection } = sampleFile();
  await figma.loadFontAsync({ family: "Inter", style: "Regular" });
  const [family, dark, label] = [add("STRING", "Inter"), collection.addMode("Dark"), figma.createText()];
  family.setValueForMode(dark, "Lora");
  label.setBoundVariable("fontFamily", family);
  expect(label.boundVariables).toEqual({ fontFamily: [aliasOf(family)] });
  expect(() => figma.currentPage.setExplicitVariableModeForCollection(collection, dark)).toThrow("unloaded font");
  expect(figma.currentPage.explicitVariableModes).toEqual({});
});

test("a layer follows its style until it is given a value of its own", async () => {
  const { figma } = sampleFile();
  const [box, style] = [figma.createRectangle(), figma.createPaintStyle()];
  await box.setFillStyleIdAsync(style.id);
  style.paints = [{ type: "SOLID", color: { r: 0, g: 0, b: 1 } }];
  expect(box.fills).toMatchObject([{ color: { b: 1, r: 0 } }]);
  expect((await style.getStyleConsumersAsync()).map(({ node, fields }) => [node.id, fields])).toEqual([
    [box.id, ["fillStyleId"]],
  ]);
  box.fills = [];
  expect(box.fillStyleId).toBe("");
});

test("DYN-4: a plugin loads the other pages, and then repoints a fill", async () => {
  const { simulator, figma, add } = sampleFile();
  const [old, next, box] = [add("COLOR"), add("COLOR", { r: 0, g: 0, b: 1 }), figma.createRectangle()];
  figma.createPage().appendChild(box);
  box.fills = [figma.variables.setBoundVariableForPaint({ type: "SOLID", color: { r: 1, g: 1, b: 1 } }, "color", old)];
  await expect(inSandbox("figma.root.children[1].children", simulator)).rejects.toThrow("unloaded page");
  const found = await inSandbox(
    `await figma.loadAllPagesAsync();
    const next = await figma.variables.getVariableByIdAsync("${next.id}");
    const [box, ...others] = figma.root.findAll((node) => "fills" in node && node.boundVariables.fills);
    box.fills = box.fills.map((fill) => figma.variables.setBoundVariableForPaint(fill, "color", next));
    return [others.length, box === figma.root.findAllWithCriteria({ types: ["RECTANGLE"] })[0]];`,
    simulator,
  );
  expect([found, box.boundVariables]).toEqual([[0, true], { fills: [aliasOf(next)] }]);
});

test("VAR-12: a variable resolves for every kind of layer, in its modes, and for no page", () => {
  const { figma, collection, add } = sampleFile();
  const variable = add("FLOAT", 1);
  const second = collection.addMode("Second");
  variable.setValueForMode(second, 2);
  const component = figma.createComponent();
  const layers = [
    ...[figma.createFrame(), figma.createRectangle(), figma.createEllipse(), figma.createLine(), figma.createText()],
    ...[component, component.createSlot(), component.createInstance()],
    figma.combineAsVariants([component], figma.currentPage),
  ];
  const values = () => layers.map((layer) => variable.resolveForConsumer(layer).value);
  expect(values()).toEqual(Array(9).fill(1));
  figma.currentPage.setExplicitVariableModeForCollection(collection, second);
  expect(values()).toEqual(Array(9).fill(2));
  expect(() => variable.resolveForConsumer(figma.currentPage as never)).toThrow("failed validation");
});
