import { expect, test } from "vitest";
import { sampleFile } from "../../figma/fixtures.ts";
import { Simulator } from "../../figma/index.ts";
import { codePanel, designed } from "./code-panel.ts";

const TOKENS = { ink: { $type: "color", $value: "#102030" }, thin: { $type: "borderWidth", $value: "2px" } };

const LAYERS = {
  ellipse: (figma) => figma.createEllipse(),
  line: (figma) => figma.createLine(),
  component: (figma) => figma.createComponent(),
  instance: (figma) => figma.createComponent().createInstance(),
  slot: (figma) => figma.createComponent().createSlot(),
  set: (figma) =>
    figma.combineAsVariants([Object.assign(figma.createComponent(), { name: "size=sm" })], figma.currentPage),
};

test.each(Object.keys(LAYERS))("%s: its variables are in its code, without a note", async (kind) => {
  const { simulator, figma, paint, variable } = await designed({ "tokens.json": TOKENS });
  const layer = LAYERS[kind](figma);
  layer.strokes = [paint("ink")];
  layer.setBoundVariable("strokeWeight", variable("thin"));
  expect(await (await codePanel(simulator))(layer, "css")).toEqual({ CSS: "border: var(--thin) solid var(--ink);" });
});

test("a library's variable on an ellipse is named, and one whose aliases lead nowhere is reported", async () => {
  const { simulator: library, figma, add } = sampleFile();
  const [gap, lost] = [add("FLOAT", 4, "gap"), add("FLOAT", 4, "lost")];
  gap.scopes = ["WIDTH_HEIGHT"];
  const ellipse = figma.createEllipse();
  ellipse.setBoundVariable("width", gap);
  ellipse.setBoundVariable("height", lost);
  const document = library.save();
  for (const each of Object.values({ ...document.variables, ...document.variableCollections })) each.remote = true;
  const [mode] = Object.keys(lost.valuesByMode);
  document.variables[lost.id].valuesByMode[mode] = { type: "VARIABLE_ALIAS", id: "VariableID:9:9" };

  const sections = await (await codePanel(new Simulator({ document })))(ellipse, "css");
  expect(sections.CSS).toBe("width: var(--gap);");
  expect(sections.Notes).toContain("The variable or style for height cannot be read.");
});
