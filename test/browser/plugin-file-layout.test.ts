import { expect, test } from "vitest";
import { Simulator } from "../figma/index.ts";
import { pluginSuite } from "./plugin-suite.ts";

const open = pluginSuite();

const number = ($value: number) => ({ $type: "number", $value });
const version = (dark: number) => ({
  "base.json": { gap: number(4) },
  "light.json": { bg: number(1), fg: number(2) },
  "dark.json": { bg: number(dark), fg: number(4) },
  "settings.json": { port: true },
});

test("the preview says where each file went, the user corrects it, and the document remembers", async () => {
  const simulator = new Simulator();
  const modes = () =>
    Object.values(simulator.save().variableCollections).map(({ name, modes }) => [name, ...modes.map((m) => m.name)]);
  const window = await open(simulator);
  await window.pick(version(3));
  const files = window.role("region", "Files");
  await files.getByText("theme: dark").waitFor();
  await files.getByText("Not read, because it holds no tokens").waitFor();

  await window.press("Correct the layout");
  for (const file of ["light.json", "dark.json"]) await window.role("textbox", `Collection of ${file}`).fill("scheme");
  await window.role("textbox", "Modes of dark.json").fill("night");
  await window.role("combobox", "Default of scheme").selectOption({ label: "night" });
  expect(await window.barriers()).toEqual([]);
  await window.press("Use this layout");
  await window.see("in your layout");
  await window.finishImport();
  const corrected = [
    ["Tokens", "default"],
    ["scheme", "night", "light"],
  ];
  expect(modes()).toEqual(corrected);

  await window.run();
  await window.pick(version(9));
  await window.see("in your layout");
  await window.see("1 changed");
  await window.finishImport();
  expect(modes()).toEqual(corrected);
});
