import { expect, test } from "vitest";
import { aliasOf, inSandbox, manifest, nextMessage, sampleFile } from "./fixtures.ts";
import { Simulator } from "./index.ts";

const red = [{ type: "SOLID", color: { r: 1, g: 0, b: 0 } }] as const;

/** A file with one of everything, in which each kind of write has something to change. */
async function furnished() {
  const file = sampleFile();
  const { figma, collection, add } = file;
  await figma.loadFontAsync({ family: "Inter" });
  const second = collection.addMode("Second");
  const [size, spare] = [add("FLOAT", 8, "size"), add("FLOAT", 2, "spare")];
  add("FLOAT", aliasOf(size), "user");
  const extension = collection.extend("Brand");
  const override = extension.modes[0]?.modeId ?? "";
  size.setValueForMode(override, 9);
  const [style] = [figma.createPaintStyle(), figma.createEffectStyle()];
  const [component, other, text] = [figma.createComponent(), figma.createComponent(), figma.createText()];
  component.appendChild(text);
  await text.setFillStyleIdAsync(style.id);
  const label = component.addComponentProperty("Label", "TEXT", "Hi");
  text.componentPropertyReferences = { characters: label };
  const instance = component.createInstance();
  figma.root.setSharedPluginData("sample", "kept", "old");
  figma.commitUndo();
  return { ...file, second, size, spare, extension, override, style, component, other, text, label, instance };
}

const WRITES: Record<string, (file: Awaited<ReturnType<typeof furnished>>) => unknown> = {
  "a new variable": ({ add }) => add("COLOR"),
  "a value": ({ size, mode }) => size.setValueForMode(mode, 3),
  "an override": ({ size, override }) => size.setValueForMode(override, 3),
  "an override's removal": ({ size, override }) => size.removeOverrideForMode(override),
  "a rename": ({ size }) => Object.assign(size, { name: "other" }),
  "code syntax": ({ size }) => size.setVariableCodeSyntax("WEB", "--size"),
  "the removal of a variable": ({ spare }) => spare.remove(),
  "the removal of a variable that lingers": ({ size }) => size.remove(),
  "a new mode": ({ collection }) => collection.addMode("Third"),
  "a mode's name": ({ collection, second }) => collection.renameMode(second, "Dark"),
  "the removal of the default mode": ({ collection, mode }) => collection.removeMode(mode),
  "the removal of a collection": ({ collection }) => collection.remove(),
  "a style's paints": ({ style }) => Object.assign(style, { paints: red }),
  "the removal of a style in use": ({ style }) => style.remove(),
  "a change that instances follow": ({ text }) => Object.assign(text, { fontSize: 40 }),
  "a property's default": ({ component, label }) => component.editComponentProperty(label, { defaultValue: "Yes" }),
  "a swap": ({ instance, other }) => instance.swapComponent(other),
  "a move": ({ other, instance }) => other.appendChild(instance),
  "a set": ({ figma, component, other }) => figma.combineAsVariants([component, other], figma.currentPage),
  "the removal of layers": ({ component }) => component.remove(),
  "new plugin data": ({ size }) => size.setSharedPluginData("sample", "new", "1"),
  "deleted plugin data": ({ figma }) => figma.root.setSharedPluginData("sample", "kept", ""),
  "relaunch data": ({ figma }) => figma.root.setRelaunchData({ open: "" }),
};

test.each(Object.keys(WRITES))("UND-1: Undo takes back %s, and Redo brings it again", async (name) => {
  const file = await furnished();
  const { simulator } = file;
  // As text, since the order of collections and variables counts.
  const saved = () => JSON.stringify(simulator.save());
  const before = saved();
  await WRITES[name]?.(file);
  const after = saved();
  expect(after).not.toBe(before);
  for (const _ of [1, 2]) {
    expect([simulator.undo(), saved()]).toEqual([true, before]);
    expect([simulator.redo(), saved()]).toEqual([true, after]);
  }
  while (simulator.undo());
  expect(simulator.save()).toEqual(new Simulator().save());
  while (simulator.redo());
  expect(saved()).toBe(after);
});

test("objects and names come back with an Undo, and those that it has taken away refuse every use", () => {
  const { simulator, figma, mode, add } = sampleFile();
  const [old, oldFrame] = [add("FLOAT", 1, "old"), figma.createFrame()];
  figma.commitUndo();
  old.remove();
  oldFrame.remove();
  const [made, style, frame] = [add("FLOAT", 1, "made"), figma.createPaintStyle(), figma.createFrame()];
  simulator.undo();

  expect([old.name, oldFrame.removed, frame.removed]).toEqual(["old", false, true]);
  expect(() => made.setValueForMode(mode, 2)).toThrow("does not exist");
  expect(() => style.name).toThrow("does not exist");
  expect(() => add("FLOAT", 1, "old")).toThrow("duplicate variable name");
  // A write that is refused is no step, and one that is taken ends Redo.
  expect([simulator.undoSteps, simulator.redoSteps]).toEqual([1, 1]);
  expect(add("FLOAT", 1, "made").id).not.toBe(made.id);
  expect([simulator.undoSteps, simulator.redo()]).toEqual([2, false]);
});

test("UND-1: Undo goes back to each commit, and never joins the writes of two runs", async () => {
  const simulator = new Simulator();
  const names = () => simulator.figma.currentPage.children.map(({ name }) => name).join();
  simulator.figma.createFrame();
  await inSandbox("figma.createRectangle(); figma.commitUndo(); figma.createEllipse(); figma.createLine();", simulator);
  simulator.figma.createText();
  const states = [names()];
  while (simulator.undo()) states.push(names());
  expect(states).toEqual([
    "Frame,Rectangle,Ellipse,Line,Text",
    "Frame,Rectangle,Ellipse,Line",
    "Frame,Rectangle",
    "Frame",
    "",
  ]);
});

test("a running plugin loses its open step to an Undo, hears that the selection has gone, and goes on in a new step", async () => {
  const simulator = new Simulator();
  const code = `
    figma.showUI("");
    const frame = figma.createFrame();
    figma.currentPage.selection = [frame];
    figma.on("selectionchange", () => {
      if (frame.removed) figma.createLine();
      figma.ui.postMessage(frame.removed);
    });`;
  const plugin = await simulator.run({ manifest, code });
  expect(await nextMessage(plugin)).toBe(false);
  simulator.undo();
  expect(await nextMessage(plugin)).toBe(true);
  plugin.close();
  expect([simulator.figma.currentPage.children.map(({ type }) => type), simulator.undoSteps]).toEqual([["LINE"], 1]);
});

test("an Undo that takes the open page away opens the first", async () => {
  const { simulator, figma } = sampleFile();
  await figma.setCurrentPageAsync(figma.createPage());
  simulator.undo();
  expect(figma.currentPage.name).toBe("Page 1");
});
