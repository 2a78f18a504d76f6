// The roles of numbers without scopes, from the notice to the code.
import { expect, test } from "vitest";
import { codePanel } from "../code/snippets/code-panel.ts";
import { sampleFile } from "../figma/fixtures.ts";
import { Simulator } from "../figma/index.ts";
import { pluginSuite } from "./plugin-suite.ts";

const open = pluginSuite();

function designed() {
  const { simulator, figma, add } = sampleFile();
  add("FLOAT", 8, "space/sm");
  const gap = add("FLOAT", 16, "space/md");
  const radius = add("FLOAT", 50, "radius/card");
  add("FLOAT", 3, "misc/a");
  add("FLOAT", 5, "misc/b");
  const frame = Object.assign(figma.createFrame(), { layoutMode: "HORIZONTAL" });
  frame.setBoundVariable("itemSpacing", gap);
  figma.createRectangle().setBoundVariable("opacity", radius);
  figma.commitUndo();
  return { simulator, frame };
}

test("roles are accepted for all, a group and one, reach every tab, and are taken back", async () => {
  const { simulator, frame } = designed();
  const { writes, undoSteps } = simulator;
  const window = await open(simulator, { command: "code" });
  await window.see("5 numbers have no unit");
  await window.see("--space-md: 16;");

  await window.press("Review roles");
  await window.see('Spacing, by its group "space" and the gap of 1 layer.');
  await window.see("Opacity, by the opacity of 1 layer.");
  await window.see("2 to accept, 3 to choose");
  expect([await window.barriers(), simulator.writes]).toEqual([[], writes]);

  await window.press("Accept all");
  await window.see("2 accepted, 3 to choose");
  expect(simulator.undoSteps).toBe(undoSteps + 1);
  await window.role("combobox", "Role of all in misc").selectOption("Plain number");
  await window.press("Accept all in misc");
  await window.see("4 accepted, 1 to choose");
  await window.role("combobox", "Role of radius/card").selectOption("Corner radius");
  await window.press("Accept radius/card");
  await window.see(/^5 accepted$/);
  await window.press("Take back space/sm");
  await window.see("4 accepted, 1 to accept");

  await window.press("Back");
  await window.see("1 number has no unit");
  for (const line of ["--space-md: 16px;", "--space-sm: 8;", "--radius-card: 50px;", "--misc-a: 3;"])
    await window.see(line);
  await window.role("tab", "Export").click();
  await window.see("1 number has no unit");
  await window.role("tab", "Tokens").click();
  await window.see("50px");

  const developer = new Simulator({ document: simulator.save(), editorType: "dev" });
  expect((await (await codePanel(developer))(frame, "css")).CSS).toContain("gap: var(--space-md);");

  simulator.undo();
  await window.role("tab", "Code").click();
  await window.see("5 numbers have an accepted role");
  await window.press("Review roles");
  await window.press("Take all back");
  await window.see("2 to accept, 3 to choose");
});

test.each([
  ["in Dev Mode", { editorType: "dev" }, "Dev Mode cannot change the file"],
  ["with view-only access", { viewOnly: true }, "You can only view this file"],
] as const)("%s the proposals show, and cannot be accepted", async (_, access, sentence) => {
  const simulator = new Simulator({ document: designed().simulator.save(), ...access });
  const window = await open(simulator, { command: "code", theme: "dark" });
  await window.press("Review roles");
  await window.see("The evidence disagrees.");
  if ("viewOnly" in access) await window.press("Accept all");
  await window.see(sentence);
  expect([await window.role("button", /^Accept/).count(), simulator.writes]).toEqual([0, 0]);
  expect(await window.barriers()).toEqual([]);
});
