import { expect, test } from "vitest";
import { aliasOf, inSandbox, type SampleFile, sampleFile, wrong } from "./fixtures.ts";
import type { PluginAPI } from "./typings.ts";

const frameWith = ({ figma }: SampleFile, fields: object) => Object.assign(figma.createFrame(), fields);

function setOf(figma: PluginAPI, ...names: string[]) {
  const variants = names.map((name) => Object.assign(figma.createComponent(), { name }));
  return { variants, set: figma.combineAsVariants(variants, figma.currentPage) };
}

/** A component with a rectangle in it, and an instance. */
function sample({ figma }: SampleFile) {
  const [component, box] = [figma.createComponent(), figma.createRectangle()];
  component.appendChild(box);
  const instance = component.createInstance();
  return { component, box, instance, inner: instance.children[0] as typeof box };
}

test.each<[string, string, (file: SampleFile) => unknown]>([
  ["NOD-1", "children of auto-layout frames", (f) => frameWith(f, { layoutSizingHorizontal: "FILL" })],
  ["NOD-1", "HUG can only be set", (f) => frameWith(f, { layoutSizingVertical: "HUG" })],
  ["NOD-3", "greater than or equal to 0.01", (f) => f.figma.createFrame().resize(0, 10)],
  ["NOD-3", "less than or equal to 0", (f) => f.figma.createLine().resize(10, 1)],
  ["NOD-3", "STRETCH", (f) => frameWith(f, { counterAxisAlignItems: "STRETCH" })],
  ["NOD-4", "auto layout nodes", (f) => frameWith(f, { minWidth: 10 })],
  ["NOD-4", "auto layout nodes", (f) => f.figma.createFrame().setBoundVariable("maxWidth", f.add("FLOAT"))],
  ["NOD-4", "greater than or equal", (f) => frameWith(f, { layoutMode: "VERTICAL", minWidth: 0 })],
  ["NOD-4", "layoutWrap", (f) => frameWith(f, { layoutWrap: "WRAP" })],
  ["NOD-4", "ABSOLUTE", (f) => frameWith(f, { layoutPositioning: "ABSOLUTE" })],
  ["NOD-4", "BASELINE", (f) => frameWith(f, { layoutMode: "VERTICAL", counterAxisAlignItems: "BASELINE" })],
  ["NOD-5", "greater than or equal to 1", (f) => frameWith(f, { layoutMode: "GRID", gridRowCount: 0 })],
  ["NOD-5", "cannot hug", (f) => frameWith(f, { layoutMode: "GRID", layoutSizingHorizontal: "HUG" })],
  ["NOD-5", "slot", (f) => Object.assign(f.figma.createComponent().createSlot(), { layoutMode: "GRID" })],
  ["NOD-6", "Cannot move node", (f) => sample(f).instance.appendChild(f.figma.createFrame())],
  ["NOD-6", "Cannot move node", (f) => f.figma.currentPage.appendChild(sample(f).inner)],
  ["NOD-6", "not allowed", (f) => sample(f).inner.remove()],
  ["NOD-6", "cannot be overridden", (f) => Object.assign(sample(f).inner, { x: 5 })],
  ["NOD-7", "at least one", (f) => setOf(f.figma)],
  ["NOD-7", "existing errors", (f) => setOf(f.figma, "a=1", "a=1").set.componentPropertyDefinitions],
  ["NOD-7", "existing errors", (f) => setOf(f.figma, "a=1", "a=2, b=1").set.componentPropertyDefinitions],
  ["NOD-8", "symbol sublayer", (f) => frameWith(f, { componentPropertyReferences: {} })],
  ["NOD-8", "Could not find", (f) => Object.assign(sample(f).box, { componentPropertyReferences: { visible: "On" } })],
  ["NOD-8", "Could not find", (f) => sample(f).instance.setProperties({ On: true })],
  ["NOD-9", "non-variant", (f) => setOf(f.figma, "a=1").variants[0]?.addComponentProperty("On", "BOOLEAN", true)],
  [
    "NOD-9",
    "id of a component",
    (f) => f.figma.createComponent().addComponentProperty("Icon", "INSTANCE_SWAP", "Star"),
  ],
  ["NOD-9", "instance sublayer", (f) => Object.assign(sample(f).inner, { componentPropertyReferences: {} })],
  ["DYN-1", "getMainComponentAsync", (f) => sample(f).instance.mainComponent],
  [
    "BND-3",
    "cannot be bound",
    (f) => f.figma.createComponent().addComponentProperty("On", "BOOLEAN", aliasOf(f.add("STRING"))),
  ],
  ["BOX-7", "cannot hold", (f) => f.figma.createComponent().appendChild(f.figma.createComponent())],
  [
    "BOX-7",
    "only include nodes in that page",
    (f) => Object.assign(f.figma.createPage(), { selection: [f.figma.createFrame()] }),
  ],
])("%s refuses: %s", (rule, message, act) => {
  expect(() => act(sampleFile())).toThrow(message);
  if (rule !== "NOD-3" && !message.startsWith("greater")) expect(() => act(sampleFile())).toThrow(rule);
});

test("NOD-2, NOD-3, BND-7: resizing pins both axes and drops their bindings, and auto layout keeps its children's places", () => {
  const file = sampleFile();
  const [row, child] = [frameWith(file, { layoutMode: "HORIZONTAL" }), file.figma.createFrame()];
  row.appendChild(child);
  Object.assign(child, { layoutSizingHorizontal: "FILL", x: 30 }).setBoundVariable("height", file.add("FLOAT", 4));
  expect([row.layoutSizingHorizontal, child.layoutSizingHorizontal, child.x]).toEqual(["HUG", "FILL", 0]);
  child.resize(20, 20);
  expect([child.layoutSizingHorizontal, child.boundVariables]).toEqual(["FIXED", {}]);
});

test("an instance follows its component, also through another instance, except where it is overridden", () => {
  const file = sampleFile();
  const { component, box, instance, inner } = sample(file);
  const outer = file.figma.createComponent();
  outer.appendChild(instance);
  const deep = outer.createInstance().findOne(({ type }) => type === "RECTANGLE");
  inner.opacity = 0.5;
  Object.assign(box, { opacity: 0.25, cornerRadius: 4 }).setSharedPluginData("test", "key", "value");
  expect([inner.id, deep?.getSharedPluginData("test", "key")]).toEqual([`I${instance.id};${box.id}`, "value"]);
  for (const each of [inner, wrong(deep) as typeof box]) expect([each.opacity, each.cornerRadius]).toEqual([0.5, 4]);
  component.appendChild(file.figma.createEllipse());
  box.remove();
  expect([instance.children.map(({ type }) => type), deep?.removed]).toEqual([["ELLIPSE"], true]);
});

test("NOD-7, NOD-8, NOD-9: properties merge on combining, and drive the layers of an instance", () => {
  const file = sampleFile();
  const [small, large] = [sample(file), sample(file)];
  for (const [{ component, box }, name] of [
    [small, "size=sm"],
    [large, "size=lg"],
  ] as const) {
    box.componentPropertyReferences = {
      visible: Object.assign(component, { name }).addComponentProperty("On", "BOOLEAN", true),
    };
  }
  const set = file.figma.combineAsVariants([small.component, large.component], file.figma.currentPage);
  small.component.x = 200;
  const [key = "", ...axes] = Object.keys(set.componentPropertyDefinitions);
  expect([key.split("#")[0], axes, set.defaultVariant.name]).toEqual(["On", ["size"], "size=lg"]);
  small.instance.setProperties({ size: "lg", [key]: false });
  expect(small.instance.children.map(({ id, visible }) => [id.split(";")[1], visible])).toEqual([
    [large.box.id, false],
  ]);
  for (const { component } of [small, large]) component.remove();
  expect(set.removed).toBe(true);
});

test("NOD-6, NOD-10: a slot in an instance takes children, and its property takes no value", () => {
  const { figma } = sampleFile();
  const component = figma.createComponent();
  component.createSlot();
  const instance = component.createInstance();
  const [slot] = instance.findAllWithCriteria({ types: ["SLOT"] });
  slot?.appendChild(figma.createRectangle());
  component.opacity = 0.5;
  expect(slot?.children.length).toBe(1);
  expect(() => instance.setProperties({ [Object.keys(instance.componentProperties).join()]: "" })).toThrow("NOD-10");
});

test("a plugin hears of a selection in a later turn, and selecting is no write", async () => {
  const { simulator, figma } = sampleFile();
  const { id } = figma.createFrame();
  const { writes } = simulator;
  const heard = await inSandbox(
    `figma.currentPage.selection = figma.currentPage.children;
    await new Promise((resolve) => figma.once("selectionchange", resolve));
    return figma.currentPage.selection.map(({ id }) => id);`,
    simulator,
  );
  expect([heard, simulator.writes]).toEqual([[id], writes]);
});
