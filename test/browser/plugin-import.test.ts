import { join } from "node:path";
import { strFromU8, strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { DATA_NAMESPACE } from "../../shared/figma/steps.ts";
import { EXAMPLE } from "../cli/workspace.ts";
import { Simulator } from "../figma/index.ts";
import { resolverOf } from "../library.ts";
import { namesIn, pluginSuite, setValue, soon, valueIn, variableIn } from "./plugin-suite.ts";

const open = pluginSuite();

const number = ($value: number | string) => ({ $type: "number", $value });
const numbers = (values: Record<string, number | string>) =>
  Object.fromEntries(Object.entries(values).map(([name, value]) => [name, number(value)]));
const many = (count: number) => Object.fromEntries(Array.from({ length: count }, (_, n) => [`n${n}`, number(n)]));

const modesIn = (simulator: Simulator) =>
  Object.values(simulator.save().variableCollections).map(({ name, modes }) => [name, modes.map((mode) => mode.name)]);

async function imported(files: Record<string, unknown>, simulator = new Simulator()) {
  const window = await open(simulator);
  await window.pick(files);
  await window.finishImport();
  return { window, simulator };
}

test("a first run takes the example by keyboard, in a worker", async () => {
  const simulator = new Simulator();
  const window = await open(simulator);
  await window.role("button", "Try the example").press("Enter");
  await window.see("light, dark");
  expect(window.page.workers()).toHaveLength(1);
  await window.page.keyboard.press("Control+Enter");
  await window.see("Import complete");
  expect(modesIn(simulator)).toContainEqual(["density", ["comfortable", "compact"]]);
  expect(await valueIn(simulator, "palette/white")).toEqual({ r: 1, g: 1, b: 1, a: 1 });

  await window.role("tab", "Import").press("ArrowLeft");
  await window.role("region", "Contrast pairs").waitFor();
});

test("broken JSON and a broken alias are shown with their places, and the rest is imported", async () => {
  const simulator = new Simulator();
  const window = await open(simulator);
  await window.pick({ "broken.json": '{\n  "a": { "$value": 1 \n  "b": 2 }' });
  await window.see("broken.json:3:3");
  expect(await window.role("button", "Import").isDisabled()).toBe(true);

  await window.press("Back");
  await window.pick({ "tokens.json": numbers({ gap: 4, wide: "{gaps}" }) });
  await window.see("tokens.json:8:15");
  await window.press("Import the rest");
  await window.see("Import complete");
  await window.see(/wide refers to \{gaps\}/);
  expect(namesIn(simulator)).toEqual(["gap"]);
});

test("tokens come as pasted text, as a zip and by a drop", async () => {
  const window = await open(new Simulator());
  await window.press("Paste text");
  await window.role("textbox", "Tokens as text").fill("pasted:\n  $type: number\n  $value: 1\n");
  await window.press("Preview");
  await window.role("checkbox", "pasted").waitFor();

  await window.press("Back");
  await window.press("Paste text");
  await window.role("textbox", "Tokens as text").fill("/* Ours */ [data-theme=light], :root { --styled: 1px }");
  await window.press("Preview");
  await window.role("checkbox", "styled").waitFor();

  await window.press("Back");
  await window.pick({ "picked.css": ":root { --picked: red } .dark { --picked: pink }" });
  await window.role("checkbox", "picked").waitFor();

  await window.press("Back");
  await window.pick({ "a.zip": zipSync({ "in/a.json": strToU8(JSON.stringify(numbers({ zipped: 1 }))) }) });
  await window.role("checkbox", "zipped").waitFor();

  await window.role("tab", "Code").click();
  await window.drop([EXAMPLE]);
  await window.see("DTCG with a resolver");
  await window.drop(["base", "theme", "components.tokens.json"].map((name) => join(EXAMPLE, name)));
  await window.see("Now drop “theme”");
  await window.see("5 files so far");
  await window.drop([join(EXAMPLE, "theme")]);
  await window.see("7 files");
  await window.drop([join(EXAMPLE, "base/palette.tokens.json"), join(EXAMPLE, "theme/dark.tokens.json")]);
  await window.see("2 files");
});

test("collections, kinds and single items can be left out, and are offered again", async () => {
  const simulator = new Simulator();
  const window = await open(simulator);
  const base = { ...many(12), ink: { $type: "color", $value: "#102030" } };
  await window.pick({
    "a.resolver.json": resolverOf(base, { size: { s: numbers({ pad: 1 }), l: numbers({ pad: 2 }) } }),
  });
  for (const name of ["n3", "Colours", "size"]) await window.role("checkbox", name).uncheck();
  await window.press("Import");
  await window.see("5 items");
  expect(namesIn(simulator)).toEqual(["n0", "n1", "n10", "n11", "n2", "n4", "n5", "n6", "n7", "n8", "n9"]);

  await window.press("Done");
  await window.press("Review that import");
  await window.see("3 new");
});

test("a re-import keeps the id of what is renamed, and each conflict goes the chosen way", async () => {
  const { window, simulator } = await imported({ "tokens.json": numbers({ old: 7, gap: 4, pad: 8 }) });
  const { id } = await variableIn(simulator, "old");
  await setValue(simulator, "gap", 5);
  await setValue(simulator, "pad", 9);

  await window.pick({ "tokens.json": numbers({ fresh: 7, gap: 6, pad: 10 }) });
  await window.see("old → fresh");
  await window.see("2 values changed in Figma and in the files");
  await window.role("radio", "Keep Figma 5").check();
  await window.finishImport();
  expect((await variableIn(simulator, "fresh")).id).toBe(id);
  expect([await valueIn(simulator, "gap"), await valueIn(simulator, "pad")]).toEqual([5, 10]);
});

test("an ambiguous rename is asked, and an orphan goes only if it is ticked", async () => {
  const { window, simulator } = await imported({ "tokens.json": numbers({ a: 1, b: 1, y: 8, z: 9 }) });
  const { id } = await variableIn(simulator, "b");
  await window.pick({ "tokens.json": numbers({ c: 1 }) });
  await window.role("combobox", "What c was").selectOption("Was b");
  await window.see("b → c");
  expect(await window.role("checkbox", "No longer in the files").isChecked()).toBe(false);
  await window.role("checkbox", "z").check();
  await window.finishImport();
  expect(namesIn(simulator)).toEqual(["a", "c", "y"]);
  expect((await variableIn(simulator, "c")).id).toBe(id);
});

test("a variable moves to another collection when that is ticked", async () => {
  const [light, dark] = [numbers({ dim: 1 }), numbers({ dim: 2 })];
  const { window, simulator } = await imported({
    "a.resolver.json": resolverOf(numbers({ gap: 4, pad: 1 }), { theme: { light, dark } }),
  });
  const before = await variableIn(simulator, "gap");
  await window.pick({
    "a.resolver.json": resolverOf(numbers({ gap: 4, pad: 1 }), { theme: { light, dark: { ...dark, gap: number(5) } } }),
  });
  await window.press(/^Can move/);
  await window.role("checkbox", /^gap from/).check();
  await window.finishImport();
  const { variableCollectionId } = await variableIn(simulator, "dim");
  expect(before.variableCollectionId).not.toBe(variableCollectionId);
  expect((await variableIn(simulator, "gap")).variableCollectionId).toBe(variableCollectionId);
});

test("files can be added to those of the last import", async () => {
  const { window, simulator } = await imported({ "base.json": numbers({ gap: 4 }) });
  await window.pick({ "more.json": numbers({ wide: "{gap}" }) });
  await window.role("radio", "Replace the last import with these files").check();
  await window.see("1 error");
  await window.role("radio", "Update the last import with these files").check();
  await window.finishImport();
  expect(await valueIn(simulator, "wide")).toBe(4);
  await window.see("Last imported from 2 files");
});

const THEMED = {
  "a.resolver.json": resolverOf({}, { theme: { light: numbers({ dim: 1 }), dark: numbers({ dim: 2 }) } }),
};

test("on Starter, the user picks the mode to bring, and can check again", async () => {
  const simulator = new Simulator({ plan: "starter" });
  const window = await open(simulator);
  await window.pick(THEMED);
  await window.press("Import");
  await window.see("1 mode per collection");
  expect(namesIn(simulator)).toEqual([]);
  expect(await window.barriers()).toEqual([]);

  await window.press("Check again");
  await window.role("button", "Check again").waitFor({ state: "detached" });
  await window.press("Import");
  await window.role("combobox", "Modes of theme").selectOption("dark");
  await window.finishImport();
  expect(await valueIn(simulator, "dim")).toBe(2);
});

test("on Starter, each mode can get a collection", async () => {
  const simulator = new Simulator({ plan: "starter" });
  const window = await open(simulator);
  await window.pick(THEMED);
  await window.press("Import");
  await window.role("radio", "Make a collection for each other mode").check();
  await window.finishImport();
  expect(Object.values(simulator.save().variables).flatMap((each) => Object.values(each.valuesByMode))).toEqual([1, 2]);
});

test("a file that changes under the preview, or refuses a write, leads back to the preview", async () => {
  const simulator = new Simulator();
  const window = await open(simulator);
  await window.pick({ "tokens.json": many(3) });
  await window.see("3 new");
  simulator.figma.variables.createVariableCollection("Mine");
  await window.press("Import");
  await window.see("This file changed after the preview was made");

  simulator.failAtWrite(6);
  await window.press("Import");
  await window.see("The import failed. The file is as it was.");
  await window.press("Copy details");
  await window.role("button", "Copied").waitFor();
  expect(namesIn(simulator)).toEqual([]);
  expect(await window.barriers()).toEqual([]);

  await window.finishImport();
  expect(namesIn(simulator)).toEqual(["n0", "n1", "n2"]);
});

/** Keeps the sandbox's answer to a batch of steps from the window, until the test sends a `release` event. */
function holdFirstBatch(): void {
  let held = false;
  window.addEventListener("message", (event) => {
    if (held || Object.keys(event.data?.pluginMessage?.result?.ids ?? {}).length === 0) return;
    held = true;
    event.stopImmediatePropagation();
    window.addEventListener("release", () => window.postMessage(event.data, "*"));
  });
}

test("an import that layers hold back says why, and goes on at the next press", async () => {
  const face = ($value: string) => ({ face: { $type: "fontFamily", $value } });
  const { window, simulator } = await imported({ "tokens.json": { ...face("Inter"), ...numbers({ gap: 1 }) } });
  const { figma } = simulator;
  await figma.loadFontAsync({ family: "Inter", style: "Regular" });
  figma.createText().setBoundVariable("fontFamily", await variableIn(simulator, "face"));
  figma.createFrame().setBoundVariable("cornerRadius", await variableIn(simulator, "gap"));

  await window.pick({ "tokens.json": face("Nowhere") });
  await window.role("checkbox", "No longer in the files").check();
  await window.press("Import");
  await window.see("Layers still use some of what is to be removed");
  await window.see('1 layer in this file is bound to "gap"');
  await window.press("Import");
  await window.see("Import complete, with 1 change held back");
  await window.see("Variables and styles: 1 removed.");
  await window.see('"Nowhere Regular"');
  await window.see("Held back");
  expect(await valueIn(simulator, "face")).toBe("Inter");
});

test("Cancel puts everything back, and an import that is closed midway is offered for finishing", async () => {
  const simulator = new Simulator();
  const window = await open(simulator, { prepare: holdFirstBatch });
  const start = async (): Promise<void> => {
    await window.pick({ "tokens.json": many(300) });
    await window.press("Import");
    await soon(() => namesIn(simulator).length).toBeGreaterThan(0);
  };
  await start();
  expect(await window.barriers()).toEqual([]);
  await window.press("Cancel");
  await soon(async () => {
    await window.frame.evaluate("dispatchEvent(new Event('release'))");
    return window.frame.getByText("The import was cancelled").count();
  }).toBe(1);
  expect(namesIn(simulator)).toEqual([]);

  await window.run();
  await start();
  await window.close();

  const next = await open(simulator);
  await next.press("Finish that import");
  await next.finishImport();
  expect(namesIn(simulator)).toEqual(Object.keys(many(300)).sort());
});

test.each([
  ["damaged", "{", /is damaged/],
  ["newer", '{"version":99}', /newer Tessera/],
])("%s stored data is overwritten only when the user says so", async (_, index, sentence) => {
  const simulator = new Simulator();
  simulator.figma.root.setSharedPluginData(DATA_NAMESPACE, "index", index);
  const window = await open(simulator);
  await window.see(sentence);
  await window.pick({ "tokens.json": many(1) });
  expect(await window.role("button", "Import").isDisabled()).toBe(true);
  await window.role("checkbox", "Overwrite the record").check();
  await window.finishImport();
  expect(namesIn(simulator)).toEqual(["n0"]);
});

test("a long plan draws only the rows in view, and can be searched", async () => {
  const window = await open(new Simulator());
  await window.pick({ "tokens.json": many(3000) });
  await window.see("3,000 new");
  await window.frame.locator(".page").evaluate((page) => page.scrollTo(0, page.scrollHeight));
  await window.role("checkbox", "n2999").waitFor();
  expect(await window.frame.getByRole("checkbox").count()).toBeLessThan(100);
  await window.role("textbox", "Find a change").fill("n1234");
  await window.role("checkbox", "n1234").waitFor();
});

test("names and values that look like markup or addresses stay text", async () => {
  const name = "<b>bold<b>";
  const tokens = { [name]: { $type: "string", $value: '<img src="picture.png">', $description: "url(picture.png)" } };
  const window = await open(new Simulator());
  await window.pick({ "tokens.json": tokens });
  await window.role("checkbox", name).waitFor();
  await window.finishImport();
  await window.role("tab", "Export").click();
  await window.see("url(picture.png)");
  expect(await window.frame.locator("b, img").count()).toBe(0);
  expect(JSON.parse(strFromU8((await window.download()).bytes))).toEqual(tokens);
});
