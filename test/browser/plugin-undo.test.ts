// The designer presses Undo in Figma, and comes back to the open window.
import { expect, test } from "vitest";
import { Simulator } from "../figma/index.ts";
import { namesIn, pluginSuite, valueIn } from "./plugin-suite.ts";

const open = pluginSuite();

const textWith = (red: string) => `{ "red": { "$type": "color", "$value": "${red}" } }\n`;

async function imported() {
  const simulator = new Simulator();
  const window = await open(simulator);
  await window.pick({ "tokens.json": textWith("#ff0000") });
  await window.finishImport();
  return {
    simulator,
    window,
    async press(name: "Undo" | "Redo") {
      const { undoSteps } = simulator;
      await window.page.getByRole("button", { name }).click();
      await expect.poll(() => simulator.undoSteps, { timeout: 60_000 }).not.toBe(undoSteps);
    },
    async exported() {
      await window.role("tab", "Export").click();
      return (await window.download()).bytes.toString();
    },
  };
}

test("the export and the tokens follow each Undo of an import, down to the empty file", async () => {
  const { simulator, window, press, exported } = await imported();
  await window.pick({ "tokens.json": textWith("#ee0000") });
  await window.finishImport();
  expect(await exported()).toBe(textWith("#ee0000"));
  await press("Undo");
  // The click that brings the user back is the one that downloads.
  expect((await window.download()).bytes.toString()).toBe(textWith("#ff0000"));

  await press("Undo");
  await window.role("tab", "Tokens").click();
  await window.see("No variables or styles yet");
  await window.role("tab", "Import").click();
  await window.pick({ "tokens.json": textWith("#dd0000") });
  await window.finishImport();
  expect([namesIn(simulator), await exported()]).toEqual([["red"], textWith("#dd0000")]);
});

test("one Undo makes saved edits unsaved again, the next takes the edit back, and Redo lets it be saved", async () => {
  const { simulator, window, press, exported } = await imported();
  await window.role("tab", "Tokens").click();
  await window.role("button", /^red /).click();
  await window.press("Edit");
  await window.role("textbox", "Value").fill("#00ff00");
  await window.press("Done");
  await window.see("1 unsaved edit");
  const unsaved = simulator.save();
  await window.saveEdits();
  await window.role("region", "Unsaved edits").waitFor({ state: "detached" });

  const comeBack = () => window.role("tab", "Tokens").click();
  await press("Undo");
  expect(simulator.save()).toEqual(unsaved);
  await comeBack();
  await window.see("1 unsaved edit");
  await press("Undo");
  await comeBack();
  await window.role("button", "red #FF0000").waitFor();
  await window.role("region", "Unsaved edits").waitFor({ state: "detached" });

  await press("Redo");
  await comeBack();
  await window.saveEdits();
  expect([await valueIn(simulator, "red"), await exported()]).toEqual([
    { r: 0, g: 1, b: 0, a: 1 },
    textWith("#00ff00"),
  ]);
});

test("a preview that an Undo has outdated is shown anew, and is not run", async () => {
  const { simulator, window, press } = await imported();
  await window.pick({ "tokens.json": textWith("#ee0000") });
  await window.role("button", "Import").waitFor();
  await press("Undo");
  await window.press("Import");
  await window.see("This file changed after the preview was made");
  expect(namesIn(simulator)).toEqual([]);
  await window.finishImport();
  expect(namesIn(simulator)).toEqual(["red"]);
});

test("the selection's tokens follow an Undo of Apply", async () => {
  const { simulator, window, press } = await imported();
  const frame = simulator.figma.createFrame();
  simulator.figma.currentPage.selection = [frame];
  await window.role("tab", "Tokens").click();
  await window.press("Apply red");
  await window.see("Changed 1 layer.");
  await window.press("Selection");
  await window.role("group", "red: Fill of “Frame”").waitFor();
  await press("Undo");
  await window.role("tab", "Tokens").click();
  await window.see("None yet.");
  expect(frame.boundVariables).toEqual({});
});

test("asking to review an import that has been undone leads back to the start", async () => {
  const { window, press } = await imported();
  await window.role("button", "Review that import").waitFor();
  await press("Undo");
  await window.press("Review that import");
  await window.role("button", "Try the example").waitFor();
});
