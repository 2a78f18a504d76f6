// The hand steps of docs/figma-check.md, by their numbers.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { generateComponent } from "../../shared/workflow/compositions.ts";
import { exportTokens } from "../../shared/workflow/export.ts";
import { applyToken } from "../../shared/workflow/layers.ts";
import { EXAMPLE } from "../cli/workspace.ts";
import { codePanel } from "../code/snippets/code-panel.ts";
import { canvasWith } from "../layers/canvas.ts";
import { filesAt } from "../library.ts";
import { Contents, TestDocument } from "./document.ts";

const hex = ({ r, g, b }) =>
  Buffer.from([r, g, b].map((channel) => Math.round(channel * 255)))
    .toString("hex")
    .toUpperCase();

test("steps 1 and 2", async () => {
  const document = new TestDocument();
  expect((await document.import(filesAt(EXAMPLE))).tally).toMatchObject({ created: 85 });
  const { now } = document;
  expect(Object.keys(now.modes)).toEqual(["base", "theme", "density", "components"]);
  expect(now.value("duration/quick")).toBeCloseTo(0.12);
  expect((await document.import(filesAt(EXAMPLE))).writes).toBe(0);

  const [lower, upper] = now.style("elevation/dialog").effects;
  expect([upper.offset.y, lower.offset.y, lower.spread]).toEqual([2, 16, -8]);
  const display = now.style("text/display");
  expect(display).toMatchObject({
    fontName: { family: "Inter", style: "Bold" },
    fontSize: 32,
    lineHeight: { value: 125 },
  });
  expect(Object.keys(display.boundVariables)).toEqual(["fontFamily", "fontWeight", "fontSize"]);
});

test("steps 3 to 5", async () => {
  const canvas = await canvasWith(filesAt(EXAMPLE));
  const { figma, simulator } = canvas;
  const before = simulator.save();
  const { layer } = await canvas.run(generateComponent, "Button");
  const { children } = await figma.getNodeByIdAsync(layer);
  const disabled = children.filter(({ name }) => name.includes("disabled")).map(({ opacity }) => opacity);
  expect([children.length, ...new Set(disabled)]).toEqual([12, expect.closeTo(0.4)]);
  simulator.undo();
  expect(simulator.save()).toEqual(before);

  const frame = canvas.add("Frame");
  await canvas.run(applyToken, "color.accent.default");
  const light = hex(frame.fills[0].color);
  const collections = await figma.variables.getLocalVariableCollectionsAsync();
  const theme = collections.find(({ name }) => name === "theme");
  frame.setExplicitVariableModeForCollection(theme, theme.modes[1].modeId);
  expect([canvas.links(frame).fills, light, hex(frame.fills[0].color)]).toEqual([
    "color/accent/default",
    "2F52D0",
    "9AB2FF",
  ]);
  expect(await (await codePanel(simulator))(frame, "css")).toEqual({ CSS: "background: var(--color-accent-default);" });

  const duplicate = await canvasWith(undefined, { document: simulator.duplicate() });
  const { id } = new Contents(duplicate.simulator).variable("radius/card");
  (await duplicate.figma.variables.getVariableByIdAsync(id)).setValueForMode(collections[0].defaultModeId, 20);
  await duplicate.import(undefined);
  const { files, changes } = exportTokens(duplicate.file);
  expect(changes).toHaveLength(1);
  expect(files.filter(({ changed }) => changed).map(({ path }) => path)).toEqual(["base/scale.tokens.json"]);
});

test("step 6", async () => {
  const pasted = /```json\n([^`]*)```/.exec(readFileSync("docs/figma-check.md", "utf8"))[1];
  const canvas = await canvasWith(JSON.parse(pasted));
  const frame = canvas.add("Frame");
  await canvas.run(applyToken, "slant");
  const [{ gradientTransform, gradientStops }] = frame.fills;
  const positionAt = (x: number, y: number) =>
    gradientTransform[0][0] * x + gradientTransform[0][1] * y + gradientTransform[0][2];
  expect([positionAt(0, 1), positionAt(1, 0)]).toEqual([expect.closeTo(0), expect.closeTo(1)]);
  expect(gradientStops.map(({ color }) => hex(color))).toEqual(["FF0000", "0000FF"]);
});
