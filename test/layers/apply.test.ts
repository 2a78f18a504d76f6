import { expect, test } from "vitest";
import { isSelectionChange } from "../../shared/protocol.ts";
import {
  applyToken,
  detachTokens,
  findUnlinkedValues,
  inspectSelection,
  linkValues,
  reapplyTokens,
  swapTokens,
  targetsOf,
} from "../../shared/workflow/layers.ts";
import { EXAMPLE } from "../cli/workspace.ts";
import { filesAt, filesOf, resolverOf } from "../library.ts";
import { canvasWith, of } from "./canvas.ts";

const TOKENS = {
  ink: of("color", "#102030"),
  red: of("color", "#ff0000"),
  gap: of("spacing", "8px"),
  radius: { sm: of("dimension", "8px") },
  count: of("number", 6),
  faint: of("opacity", 0.5),
  ghost: of("number", 0.25),
  leading: of("lineHeight", 1.5),
  slogan: of("string", "Hello"),
  shown: of("boolean", false),
  sunset: of("gradient", "linear-gradient({red}, {ink})"),
  lift: of("shadow", "0 2px 4px 0 {ink}"),
  haze: of("blur", "4px"),
  page: of("grid", { pattern: "columns", count: 12 }),
  body: of("typography", { fontFamily: "Lora", fontSize: "{gap}", fontWeight: 700 }),
  edge: of("border", { color: "{ink}", width: "2px", style: "solid" }),
  box: of("template", { fill: "{ink}", opacity: 0.75, borderRadius: "{radius.sm}" }),
};

const four = (names: string, variable: string) => Object.fromEntries(names.split(" ").map((name) => [name, variable]));
const CORNERS = "topLeftRadius topRightRadius bottomLeftRadius bottomRightRadius";

test("a token goes to its default property or to the chosen one, bound wherever Figma can", async () => {
  const canvas = await canvasWith(TOKENS);
  for (const [token, target, type, links] of [
    ["ink", undefined, "Frame", { fills: "ink" }],
    ["ink", "stroke", "Ellipse", { strokes: "ink" }],
    ["gap", undefined, "Frame", { itemSpacing: "gap" }],
    ["gap", "paddingLeft", "Frame", { paddingLeft: "gap" }],
    ["gap", "strokeWidth", "Ellipse", { strokeWeight: "gap" }],
    ["count", "width", "Rectangle", { width: "count" }],
    ["radius.sm", undefined, "Rectangle", four(CORNERS, "radius/sm")],
    ["faint", undefined, "Text", { opacity: "faint" }],
    ["slogan", undefined, "Text", { characters: "slogan" }],
    ["shown", undefined, "Frame", { visible: "shown" }],
    ["sunset", undefined, "Frame", { fills: "red,ink", fillStyleId: "sunset" }],
    ["lift", undefined, "Text", { effects: "ink", effectStyleId: "lift" }],
    ["page", undefined, "Frame", { gridStyleId: "page" }],
    ["body", undefined, "Text", { fontSize: "gap", textStyleId: "body" }],
    ["edge", undefined, "Frame", { strokes: "ink" }],
    ["ghost", "opacity", "Frame", {}],
    ["leading", undefined, "Text", {}],
  ] as const) {
    const layer = canvas.add(type, type === "Frame" ? { layoutMode: "HORIZONTAL" } : {});
    expect.soft(await canvas.run(applyToken, token, target), token).toMatchObject({ changed: 1, skipped: [] });
    expect.soft(canvas.links(layer), token).toEqual(links);
    const { uses } = await canvas.run(inspectSelection);
    const by = /edge|ghost|leading/.test(token) ? "remembered" : expect.stringMatching(/variable|style/);
    expect.soft(uses[0], token).toMatchObject({ token, by });
    expect.soft((await canvas.run(applyToken, token, target)).writes, token).toBe(0);
  }
  expect(canvas.simulator.warnings).toEqual([]);
});

test("a second effect joins the first, which keeps its bindings", async () => {
  const canvas = await canvasWith(TOKENS);
  const frame = canvas.add("Frame");
  for (const token of ["lift", "haze"]) await canvas.run(applyToken, token);
  expect([frame.effects.map(({ type }) => type), canvas.links(frame)]).toEqual([
    ["DROP_SHADOW", "LAYER_BLUR"],
    { effects: "ink" },
  ]);
});

test("text and flags go to component properties", async () => {
  const canvas = await canvasWith(TOKENS);
  const component = canvas.add("Component");
  const [label, flag] = [
    component.addComponentProperty("Label", "TEXT", "Hi"),
    component.addComponentProperty("On", "BOOLEAN", true),
  ];
  canvas.add("Text", { componentPropertyReferences: { characters: label, visible: flag } }, component);
  const instance = component.createInstance();
  canvas.select(instance);
  const { layers } = await canvas.run(inspectSelection);
  expect(["slogan", "shown"].map((token) => targetsOf(canvas.file, token, layers))).toEqual([
    ["property:Label"],
    ["visible", "property:On"],
  ]);
  await canvas.run(applyToken, "slogan");
  await canvas.run(applyToken, "shown", "property:On");
  const [text] = instance.children;
  expect([text.characters, text.visible, component.children[0].characters]).toEqual(["Hello", false, "Hi"]);
  const { uses } = await canvas.run(inspectSelection);
  await canvas.run(
    detachTokens,
    uses.filter(({ layer }) => layer === instance.id),
  );
  expect([instance.componentProperties[label], canvas.links(text)]).toEqual([{ type: "TEXT", value: "Hello" }, {}]);
});

test("the example's templates apply whole, and only once", async () => {
  const canvas = await canvasWith(filesAt(EXAMPLE));
  for (const name of ["panel", "toolbar", "caption", "field"]) {
    canvas.add("Text", {}, canvas.add("Frame"));
    expect(await canvas.run(applyToken, `template.${name}`)).toMatchObject({
      skipped: [],
      diagnostics: [],
      undoSteps: 1,
    });
    expect((await canvas.run(applyToken, `template.${name}`)).writes).toBe(0);
  }
  expect((await canvas.run(reapplyTokens, "document")).writes).toBe(0);
  const [field] = canvas.figma.currentPage.selection;
  expect(canvas.links(field)).toEqual({
    height: "control/height",
    ...four("paddingLeft paddingRight", "space/inset"),
    ...four(CORNERS, "radius/control"),
    ...four("strokeTopWeight strokeRightWeight strokeBottomWeight strokeLeftWeight", "stroke/width/thin"),
    fills: "color/surface/card",
    strokes: "color/line/strong",
  });
  expect(canvas.links(field.children[0])).toMatchObject({ fills: "color/text/primary", textStyleId: "text/body" });
});

test.each([
  ["HUG", { height: 48 }, ["HUG", "FIXED"]],
  ["FILL", { height: 48 }, ["FILL", "FIXED"]],
  ["FILL", { width: 48 }, ["FIXED", "FILL"]],
  ["HUG", { height: 48, widthType: "fixed" }, ["FIXED", "FIXED"]],
  ["HUG", { direction: "column" }, ["HUG", "HUG"]],
])("a frame that is %s both ways takes %j", async (sizing, styles, expected) => {
  const canvas = await canvasWith({ it: of("template", styles) });
  const fields = { layoutMode: "HORIZONTAL", layoutSizingHorizontal: sizing, layoutSizingVertical: sizing };
  const frame = canvas.add("Frame", fields, canvas.add("Frame", { layoutMode: "VERTICAL" }));
  canvas.select(frame);
  await canvas.run(applyToken, "it");
  expect([frame.layoutSizingHorizontal, frame.layoutSizingVertical]).toEqual(expected);
});

test("what does not suit a layer is reported by layer and key, and the rest is one undo step", async () => {
  const styles = {
    grid: "{page}",
    widthType: "fill",
    width: "50%",
    fontFamily: "Nowhere",
    minHeight: 4,
    cursor: "x",
    strokeWidth: -1,
    opacity: 0.5,
  };
  const canvas = await canvasWith({
    ...TOKENS,
    it: of("template", styles),
    wide: of("template", { width: 20, fill: "{red}" }),
  });
  const component = canvas.add("Component");
  canvas.add("Rectangle", { name: "Inner" }, component);
  const [text, [inner]] = [canvas.add("Text"), component.createInstance().children];
  const outcome = await canvas.run(applyToken, "it");
  expect(outcome).toMatchObject({ undoSteps: 1, diagnostics: [{ code: "unsupported-key" }] });
  expect(outcome.skips.toSorted()).toEqual(
    ["fontFamily", "grid", "minHeight", "strokeWidth", "width"].map((key) => `Text: ${key}`),
  );
  expect(text.opacity).toBe(0.5);

  canvas.select(inner);
  expect((await canvas.run(applyToken, "wide")).skipped).toMatchObject([
    { layer: inner.id, key: "width", reason: expect.stringContaining("instance") },
  ]);
  expect([canvas.links(inner), canvas.links(component.children[0])]).toEqual([{ fills: "red" }, {}]);
});

test("fill outside auto layout, and text in a missing font, are skipped", async () => {
  const tokens = { it: of("template", { widthType: "fill", fontSize: 20, color: "red" }) };
  const first = await canvasWith(tokens);
  await first.figma.loadFontAsync({ family: "Lora", style: "Regular" });
  const { id } = first.add("Text", { fontName: { family: "Lora", style: "Regular" } });
  const canvas = await canvasWith(undefined, {
    document: first.simulator.save(),
    fonts: [{ family: "Inter", style: "Regular" }],
  });
  const text = await canvas.figma.getNodeByIdAsync(id);
  canvas.select(text);
  expect((await canvas.run(applyToken, "it")).skips).toEqual(["Text: fontSize", "Text: widthType"]);
  expect(text.fills).toMatchObject([{ color: { r: 1 } }]);
});

test("a computed value that varies by mode is set, and said to be", async () => {
  const modes = { density: { roomy: { pad: of("dimension", "8px") }, tight: { pad: of("dimension", "4px") } } };
  const canvas = await canvasWith(
    filesOf({ "a.resolver.json": resolverOf({ it: of("template", { width: "{pad} * 2" }) }, modes) }),
  );
  const box = canvas.add("Rectangle");
  expect([(await canvas.run(applyToken, "it")).diagnostics, box.width]).toMatchObject([
    [{ code: "unbindable-field" }],
    16,
  ]);
});

test("detach keeps the value, swap changes the token, and Re-apply undoes neither", async () => {
  const canvas = await canvasWith(TOKENS);
  const frame = canvas.add("Frame");
  for (const token of ["box", "lift"]) await canvas.run(applyToken, token);
  const listed = async () => (await canvas.run(inspectSelection)).uses;
  const uses = await listed();
  expect(uses.map(({ target, token, by }) => [target, token, by])).toEqual([
    [undefined, "box", "remembered"],
    ["effects", "lift", "style"],
    ["fill", "ink", "variable"],
    ["borderRadius", "radius.sm", "variable"],
  ]);
  await canvas.run(swapTokens, [uses[2]], "red");
  await canvas.run(detachTokens, [uses[1], uses[3]]);
  expect((await canvas.run(reapplyTokens, "selection")).writes).toBe(0);
  expect([canvas.links(frame), frame.cornerRadius, frame.effects.length]).toEqual([{ fills: "red" }, 8, 1]);
  await canvas.run(detachTokens, await listed());
  expect([await listed(), frame.fills[0].color, frame.opacity]).toEqual([[], { r: 1, g: 0, b: 0 }, 0.75]);
});

test.each([
  ["box", undefined],
  ["ghost", "opacity"],
])("a token that does not fit leaves %s on the layer", async (token, target) => {
  const canvas = await canvasWith(TOKENS);
  canvas.add("Frame");
  await canvas.run(applyToken, token, target);
  const { uses } = await canvas.run(inspectSelection);
  const remembered = uses.filter(({ by }) => by === "remembered");
  const refused = { writes: 0, skipped: [{ reason: expect.any(String) }] };
  expect(await canvas.run(swapTokens, remembered, "ink")).toMatchObject(refused);
  expect(await canvas.run(applyToken, "absent", target)).toMatchObject(refused);
  expect((await canvas.run(inspectSelection)).uses).toEqual(uses);
});

test("Re-apply reaches as far as it is told, and follows renames", async () => {
  const canvas = await canvasWith(TOKENS);
  const [here, beside, away] = [canvas.add("Frame"), canvas.add("Frame"), canvas.add("Frame")];
  canvas.select(here, beside, away);
  await canvas.run(applyToken, "ghost", "opacity");
  await canvas.run(applyToken, "edge");
  canvas.figma.createPage().appendChild(away);
  canvas.select(here);

  const { ghost, edge, ...rest } = TOKENS;
  await canvas.import({ ...rest, spook: ghost, rim: edge });
  await canvas.import({ ...rest, spook: ghost, brim: edge });
  await canvas.import({ ...rest, spook: of("number", 0.125), brim: of("border", "3px solid {ink}") });
  const looks = () => [here, beside, away].map((frame) => `${frame.opacity} ${frame.strokeWeight}`);
  await canvas.run(reapplyTokens, "selection");
  expect(looks()).toEqual(["0.125 3", "0.25 2", "0.25 2"]);
  await canvas.run(reapplyTokens, "page");
  expect(looks()).toEqual(["0.125 3", "0.125 3", "0.25 2"]);
  expect(await canvas.run(reapplyTokens, "document")).toMatchObject({ changed: 1, skipped: [] });
  expect(looks()).toEqual(["0.125 3", "0.125 3", "0.125 3"]);

  await canvas.import({ ...rest, spook: of("number", 0.125) });
  expect((await canvas.run(reapplyTokens, "selection")).skipped).toMatchObject([
    { key: "border", reason: expect.stringContaining("brim") },
  ]);
});

test("Re-apply leaves to a component what its instances have from it, and ignores foreign data", async () => {
  const canvas = await canvasWith(TOKENS);
  const component = canvas.add("Component");
  await canvas.run(applyToken, "ghost", "opacity");
  const instance = Object.assign(component.createInstance(), { opacity: 1 });
  const other = canvas.add("Frame");
  other.setSharedPluginData("tessera", "layer", '{"applied":[null,{"token":1},{"token":"ink","target":"nonsense"}]}');
  canvas.select(instance, other);
  expect(await canvas.run(reapplyTokens, "selection")).toMatchObject({ writes: 0, skipped: [] });
});

test("unlinked values are found by scope and in the layer's modes, and bound in one step", async () => {
  const canvas = await canvasWith(filesAt(EXAMPLE));
  const white = [{ type: "SOLID", color: { r: 1, g: 1, b: 1 } }];
  const frame = canvas.add("Frame", {
    layoutMode: "HORIZONTAL",
    fills: white,
    cornerRadius: 12,
    paddingLeft: 12,
    paddingRight: 12,
    itemSpacing: 7,
  });
  const [density] = (await canvas.figma.variables.getLocalVariableCollectionsAsync()).filter(
    ({ name }) => name === "density",
  );
  frame.setExplicitVariableModeForCollection(density, density.modes[1].modeId);
  const found = await findUnlinkedValues(canvas.ask, canvas.file);
  expect(found.map(({ target, value, tokens }) => [target, value.toLowerCase(), tokens[0]])).toEqual([
    ["fill", "#ffffff", "color.surface.card"],
    ["paddingInline", "12px", "space.inset"],
    ["borderRadius", "12px", "radius.card"],
  ]);
  expect(await canvas.run(linkValues, found)).toMatchObject({ undoSteps: 1, skipped: [] });
  expect(canvas.links(frame)).toEqual({
    fills: "color/surface/card",
    ...four("paddingLeft paddingRight", "space/inset"),
    ...four(CORNERS, "radius/card"),
  });
  expect(await findUnlinkedValues(canvas.ask, canvas.file)).toEqual([]);
});

test("a file that never had an import has its own variables as tokens, within their scopes", async () => {
  const canvas = await canvasWith(undefined);
  const collection = canvas.figma.variables.createVariableCollection("Own");
  const gap = Object.assign(canvas.figma.variables.createVariable("space/sm", collection, "FLOAT"), {
    scopes: ["GAP"],
  });
  gap.setValueForMode(collection.defaultModeId, 8);
  await canvas.import(undefined);
  const frame = canvas.add("Frame", { layoutMode: "VERTICAL", cornerRadius: 8, paddingTop: 8 });
  await canvas.run(applyToken, "space.sm");
  expect(canvas.links(frame)).toEqual({ itemSpacing: "space/sm" });
  expect(await findUnlinkedValues(canvas.ask, canvas.file)).toMatchObject([{ target: "paddingTop" }]);
});

test("the interface hears of a new selection, and can make one on any page", async () => {
  const canvas = await canvasWith(undefined);
  const [page, frame] = [canvas.figma.createPage(), canvas.figma.createFrame()];
  page.appendChild(frame);
  const heard = new Promise((resolve) =>
    canvas.plugin.onMessage((message) => isSelectionChange(message) && resolve(true)),
  );
  await canvas.ask("show", { layers: [frame.id] });
  expect([await heard, canvas.figma.currentPage.selection[0].id]).toEqual([true, frame.id]);
});
