// What the screens say over several imports and edits.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { blend, wcagContrast } from "culori";
import { strFromU8 } from "fflate";
import { describe, expect, onTestFinished, test } from "vitest";
import { Simulator } from "../figma/index.ts";
import { resolverOf } from "../library.ts";
import { namesIn, pluginSuite, setValue, soon, valueIn, variableIn } from "./plugin-suite.ts";
import type { PluginWindow } from "./plugin-window.ts";

const open = pluginSuite();

const numbers = (values: Record<string, number | string>) =>
  Object.fromEntries(Object.entries(values).map(([name, $value]) => [name, { $type: "number", $value }]));

const [LIGHT, DARK] = [numbers({ bg: 1, fg: 2 }), numbers({ bg: 3, fg: 4 })];
const SET = { "light.json": LIGHT, "dark.json": DARK };
const BROKEN = '{ "a": <<<<<<< HEAD';
const MATCHES = "Figma already matches these files";

async function imported(files: Record<string, unknown>, simulator = new Simulator()) {
  const window = await open(simulator);
  await window.pick(files);
  await window.finishImport();
  return { window, simulator };
}

function folderOf(files: Record<string, unknown>): string {
  const root = mkdtempSync(join(tmpdir(), "tessera-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), JSON.stringify(content));
  }
  return root;
}

async function paste(window: PluginWindow, tokens: unknown): Promise<void> {
  await window.press("Paste text");
  await window.role("textbox", "Tokens as text").fill(JSON.stringify(tokens));
  await window.press("Preview");
}

const count = (window: PluginWindow, text: string | RegExp) => window.frame.getByText(text).count();
const cellsOf = async (simulator: Simulator, name: string) =>
  Object.values((await variableIn(simulator, name)).valuesByMode);
const modesIn = (simulator: Simulator) =>
  Object.values(simulator.save().variableCollections).map(({ name, modes }) => [name, modes.map((mode) => mode.name)]);

describe("a drop or a paste", () => {
  test("of part of a set updates that part, and Replace names what it would discard", async () => {
    const { window, simulator } = await imported(SET);
    await window.pick({ "dark.json": numbers({ bg: 9, fg: 4 }) });
    await window.role("radio", "Replace the last import with these files").check();
    await window.see("This discards 1 file");
    await window.role("region", "The last import").getByText("light.json").waitFor();
    await window.see("Comments and other text typed in Source go too. Saved edits to tokens are carried over.");
    expect(await window.barriers()).toEqual([]);
    await window.press("Back");

    await window.pick({ "dark.json": numbers({ bg: 9, fg: 4 }) });
    await window.finishImport();
    expect(await cellsOf(simulator, "bg")).toEqual([1, 9]);
  });

  test("that could be one of several files is asked about, unless its folder tells", async () => {
    const simulator = new Simulator();
    const window = await open(simulator);
    await window.pick([folderOf({ "light/colors.json": LIGHT, "dark/colors.json": DARK })], "Choose folder");
    await window.finishImport();

    await window.pick({ "colors.json": numbers({ bg: 9, fg: 4 }) });
    await window.see("colors.json could be");
    expect(await window.role("button", "Import").isDisabled()).toBe(true);
    expect(await window.barriers()).toEqual([]);
    await window.role("combobox", "Which file is colors.json?").selectOption("dark/colors.json");
    await window.finishImport();
    expect(await cellsOf(simulator, "bg")).toEqual([1, 9]);

    await window.drop([join(folderOf({ "light/colors.json": numbers({ bg: 7, fg: 2 }) }), "light")]);
    await window.finishImport();
    expect(await cellsOf(simulator, "bg")).toEqual([7, 9]);
  });

  test("of text adds, and asks for the mode where that matters", async () => {
    const { window, simulator } = await imported(SET);
    await paste(window, numbers({ gap: 8 }));
    await window.finishImport();
    await paste(window, numbers({ bg: "{gap}" }));
    await window.role("combobox", "Which mode is the text for?").selectOption("theme: light");
    await window.finishImport();
    expect([namesIn(simulator), await valueIn(simulator, "bg")]).toEqual([["bg", "fg", "gap"], 8]);
    expect((await cellsOf(simulator, "bg"))[1]).toBe(3);
  });

  test("with a broken manifest cannot be imported", async () => {
    const window = await open(new Simulator());
    await window.pick({ ...SET, "main.resolver.json": BROKEN });
    await window.see("main.resolver.json says how the other files fit together");
    await window.see("main.resolver.json:1:");
    expect(await window.role("button", "Import").isDisabled()).toBe(true);
  });
});

describe("an edit that the files do not have", () => {
  test("is said to be kept, and can be given up, alone or with all", async () => {
    const files = { "tokens.json": numbers({ a: 1, b: 2, c: 3 }) };
    const { window, simulator } = await imported(files);
    const values = () => Promise.all(["a", "b", "c"].map((name) => valueIn(simulator, name)));
    for (const name of ["a", "b", "c"]) await setValue(simulator, name, 9);
    await window.pick(files);
    await window.see("3 edits kept");
    expect([await count(window, MATCHES), await window.barriers()]).toEqual([0, []]);
    await window.role("radio", "Use the files 2").check();
    await window.see("2 of 3 edits kept");
    await window.press("Import");
    await window.see("Edit kept");
    expect(await values()).toEqual([9, 2, 9]);

    await window.press("Done");
    await window.pick(files);
    await window.press("Use the files for all");
    await window.finishImport();
    expect(await values()).toEqual([1, 2, 3]);
    await window.pick(files);
    await window.see(MATCHES);
  });

  test("is a conflict where both have changed a name", async () => {
    const { window, simulator } = await imported({ "tokens.json": numbers({ a: 1 }) });
    (await variableIn(simulator, "a")).name = "mine";
    await window.pick({ "tokens.json": numbers({ theirs: 1 }) });
    await window.role("radio", "Keep Figma mine").check();
    await window.see("Only code names change");
    expect(await count(window, /renamed|mine → theirs/i)).toBe(0);
    await window.finishImport();
    expect(namesIn(simulator)).toEqual(["mine"]);
  });

  test("to the name of a mode or a collection is not counted as a rename where it wins the conflict", async () => {
    const { window, simulator } = await imported({ "a.json": resolverOf({}, { theme: { light: LIGHT, dark: DARK } }) });
    const [collection] = await simulator.figma.variables.getLocalVariableCollectionsAsync();
    collection.name = "Mine";
    collection.renameMode(collection.modes[1].modeId, "dusk");
    await window.pick({ "a.json": resolverOf({}, { scheme: { light: LIGHT, night: DARK } }) });
    await window.see("1 renamed collection, 1 renamed mode");
    await window.press("Keep Figma for all");
    await window.see("No changes");
    expect(await window.frame.locator(".change .badge").allTextContents()).toEqual(["Kept", "Kept"]);
    await window.finishImport();
    expect(modesIn(simulator)).toEqual([["Mine", ["light", "dusk"]]]);
  });

  test("is named before an import gives it up, and in the same words afterwards", async () => {
    const { window, simulator } = await imported({ "tokens.json": numbers({ gap: 4, pad: 8 }) });
    await window.role("tab", "Tokens").click();
    await window.press(/^gap/);
    await window.press("Edit");
    await window.role("textbox", "Value").fill("5");
    await window.press("Done");
    await window.saveEdits();
    await window.role("tab", "Import").click();
    await window.pick({ "tokens.json": numbers({ pad: 9 }) });
    const warning = /The edit to gap \(5\) has no place .* only an export from before that import has it/;
    await window.see(warning);
    await window.press("Import");
    await window.see("Import complete");
    expect([await count(window, warning), await valueIn(simulator, "pad")]).toEqual([1, 9]);
  });

  test("is listed while Starter shows another mode, whose row says so", async () => {
    const simulator = new Simulator({ plan: "starter" });
    const window = await open(simulator);
    await window.pick(SET);
    await window.press("Import");
    await window.see("1 mode per collection");
    await window.finishImport();
    await setValue(simulator, "bg", 9);
    await window.pick(SET);
    await window.role("combobox", "Modes of theme").selectOption("dark");
    await window.see("1 replaced mode");
    await window.role("radiogroup", "bg, light").waitFor();
    expect(await window.role("checkbox", "mode light → dark").isDisabled()).toBe(true);
    expect(await window.frame.locator(".detail .label").allTextContents()).toEqual(["dark", "dark"]);
  });
});

test("Figma is not said to match beside an error, a file that waits, or one that is outranked", async () => {
  const { window } = await imported({ "z.json": numbers({ a: 1 }), "y.json": numbers({ b: 2 }) });
  for (const [files, reason] of [
    [{ "y.json": numbers({ b: 2, c: "{nowhere}" }) }, "c refers to {nowhere}"],
    [{ "y.json": BROKEN }, "the tokens of y.json stay as they were"],
    [{ "backup.json": numbers({ a: 5 }) }, "backup.json changes nothing"],
  ] as const) {
    await window.pick(files);
    await window.role("radio", "Update the last import with these files").check();
    await window.see(reason);
    await window.see("This changes nothing in Figma");
    await window.press("Back");
  }
});

describe("a rename", () => {
  test("can be refused, and the refusal taken back", async () => {
    const { window, simulator } = await imported({ "tokens.json": numbers({ a: 1, x: 2 }) });
    const { id } = await variableIn(simulator, "x");
    await window.pick({ "tokens.json": numbers({ b: 1, y: 2 }) });
    for (const name of ["b", "y"]) {
      await window.press(`Renamed: say what ${name} was`);
      await window.press("Not a rename: make a new variable");
    }
    await window.see("2 new");
    await window.press("New: say what y was");
    await window.press("Take back my answer");
    await window.see("x → y");
    await window.finishImport();
    expect([namesIn(simulator), (await variableIn(simulator, "y")).id]).toEqual([["a", "b", "y"], id]);
  });

  test("can be made of a new token and any orphan of its type", async () => {
    const old = numbers(Object.fromEntries(Array.from({ length: 30 }, (_, n) => [`old${n}`, n])));
    const word = { $type: "string", $value: "hello" };
    const { window, simulator } = await imported({ "tokens.json": { ...old, ...numbers({ k: 50 }), old22word: word } });
    const { id } = await variableIn(simulator, "old22");
    await window.pick({ "tokens.json": numbers({ k: 50 }) });
    await window.finishImport();

    await window.pick({ "tokens.json": numbers({ k: 50, fresh: 99 }) });
    await window.press("New: say what fresh was");
    await window.see("5 of 30");
    expect(await window.barriers()).toEqual([]);
    await window.role("textbox", "Find what fresh was").fill("22");
    await soon(() => window.role("button", /^Was /).allTextContents()).toEqual(["Was old22"]);
    await window.press("Was old22");
    await window.see("old22 → fresh");
    await window.page.keyboard.press("Enter");
    await window.role("button", "Take back my answer").waitFor();
    await window.finishImport();
    expect([(await variableIn(simulator, "fresh")).id, await valueIn(simulator, "fresh")]).toEqual([id, 99]);
  });
});

test("collections and modes are rows that are counted, and can be left out", async () => {
  const { window, simulator } = await imported({
    "a.resolver.json": resolverOf({}, { theme: { light: LIGHT, dark: DARK } }),
  });
  const theme = { light: LIGHT, night: DARK };
  await window.pick({ "a.resolver.json": resolverOf({}, { theme }) });
  await window.see(/^1 renamed mode$/);
  await window.press("Import");
  await window.see("Collections and modes: 1 renamed mode.");
  await window.press("Done");

  const size = { s: numbers({ pad: 1 }), l: numbers({ pad: 2 }) };
  await window.pick({
    "a.resolver.json": resolverOf({}, { theme: { ...theme, dim: numbers({ bg: 5, fg: 6 }) }, size }),
  });
  await window.see("3 new modes, 1 new collection");
  await window.see("dim: 5");
  expect(await window.role("checkbox", "mode s").isDisabled()).toBe(true);
  for (const name of ["mode dim", "collection size"]) await window.role("checkbox", name).uncheck();
  await window.see("No changes");
  expect([await window.role("checkbox", "pad").isChecked(), await count(window, "Held back")]).toEqual([false, 0]);
  await window.role("checkbox", "pad").check();
  await window.see("1 new; 1 new collection, 2 new modes");
  await window.role("checkbox", "mode l").uncheck();
  await window.finishImport();
  expect(modesIn(simulator)).toEqual([
    ["theme", ["light", "night"]],
    ["size", ["s"]],
  ]);
});

/** Runs in Figma's page, and turns each step that sets the value 13 into one that the sandbox cannot take. */
function refuseThirteen(): void {
  const spoil = (part: unknown): void => {
    if (typeof part !== "object" || part === null) return;
    if ("op" in part && "value" in part && part.value === 13) part.op = "nothing";
    else Object.values(part).forEach(spoil);
  };
  const original = Object.getOwnPropertyDescriptor(MessageEvent.prototype, "data")?.get;
  Object.defineProperty(MessageEvent.prototype, "data", {
    get() {
      const data = original?.call(this);
      spoil(data);
      return data;
    },
  });
}

describe("what is in the files and not in Figma", () => {
  test("is marked in Tokens, Export and Code until it is imported", async () => {
    const { window, simulator } = await imported({ "tokens.json": numbers({ gap: 4, pad: 8 }) });
    await window.pick({ "tokens.json": numbers({ gap: 5, pad: 9 }) });
    await window.role("checkbox", "gap").uncheck();
    await window.finishImport();
    await window.role("tab", "Tokens").click();
    await window.role("button", /^pad 9/).waitFor();
    await window.press(/^gap Not imported/);
    await window.see("Figma lacks what the files say of this token");
    expect(await window.barriers()).toEqual([]);
    for (const tab of ["Export", "Code"]) {
      await window.role("tab", tab).click();
      await window.see("Figma lacks what the files say of gap");
    }
    await window.press("Import again");
    await window.finishImport();
    expect(await valueIn(simulator, "gap")).toBe(5);
    await window.role("tab", "Code").click();
    await window.see("--gap");
    expect(await count(window, "Figma lacks")).toBe(0);
  });

  test("is said of a new mode and of a mode's new name", async () => {
    const { window } = await imported({ "a.json": resolverOf({}, { theme: { light: LIGHT, dark: DARK } }) });
    const theme = { light: LIGHT, night: DARK, dim: numbers({ bg: 5, fg: 6 }) };
    await window.pick({ "a.json": resolverOf({}, { theme }) });
    for (const name of ["mode dim", "mode dark → night"]) await window.role("checkbox", name).uncheck();
    await window.finishImport();
    for (const tab of ["Tokens", "Export", "Code"]) {
      await window.role("tab", tab).click();
      await window.see("Figma lacks what the files say of the mode night of theme and the mode dim of theme");
    }
    await window.press("Import again");
    await window.finishImport();
    await window.role("tab", "Code").click();
    await window.see("--bg");
    expect(await count(window, "Figma lacks")).toBe(0);
  });

  test("is not passed over by a save", async () => {
    const { window } = await imported({ "tokens.json": numbers({ gap: 4 }) });
    await window.role("tab", "Tokens").click();
    await window.press(/^gap/);
    await window.press("Edit");
    await window.role("textbox", "Value").fill("5");
    await window.press("Done");
    await window.press("Review and save");
    await window.role("checkbox", "gap").uncheck();
    await window.press("Save");
    await window.see("Saved in the files, but not all of it is in Figma");
    expect(await count(window, "Edits saved")).toBe(0);
  });

  test("is said of a file that waits, with no error, and Export names an edit that waits with it", async () => {
    const { window, simulator } = await imported(SET);
    await setValue(simulator, "bg", 9);
    await window.pick({ ...SET, "light.json": BROKEN });
    await window.see("Not read, because it is broken");
    await window.finishImport();
    for (const tab of ["Tokens", "Code", "Export"]) {
      await window.role("tab", tab).click();
      await window.see("light.json waits until every file can be read");
      expect(await count(window, /\d errors?/)).toBe(0);
    }
    await window.see("This export leaves out 1 edit");
    await window.see(/The new value of bg .*is left out/);
    expect([await count(window, "Nothing has changed"), await window.barriers()]).toEqual([0, []]);
  });

  test("is said of a token that Figma refuses, and of small capitals that a font lacks", async () => {
    const simulator = new Simulator();
    const window = await open(simulator);
    await window.page.evaluate(refuseThirteen);
    const label = { $type: "typography", $value: { fontFamily: "Inter", fontSize: "20px", textCase: "small-caps" } };
    await window.pick({ "tokens.json": { label, ...numbers({ gap: 4, odd: 13 }) } });
    await window.press("Import");
    await window.see("Import complete, with 1 change held back");
    await window.see("Held back: Figma refused it");
    await window.see("Figma refused odd");
    await window.see(/label has the text case small-caps, which Figma refuses/);
    expect([namesIn(simulator), await window.barriers()]).toEqual([["gap"], []]);
  });
});

describe("Export", () => {
  test("starts from the imported files after each import, and in each run", async () => {
    const { window } = await imported({ "a.json": numbers({ gap: 4 }) });
    async function convert(): Promise<void> {
      await window.role("checkbox", "Only changed files").check();
      await window.role("combobox", "Format").selectOption({ index: 1 });
      await window.role("button", /^Options/).waitFor();
    }
    async function downloaded(): Promise<unknown> {
      await window.role("tab", "Export").click();
      await window.see("Nothing has changed since the import");
      const { name, bytes } = await window.download();
      return [name, JSON.parse(strFromU8(bytes))];
    }
    await window.role("tab", "Export").click();
    await convert();
    await window.role("tab", "Import").click();
    await window.pick({ "a.json": numbers({ gap: 5 }) });
    await window.finishImport();
    expect(await downloaded()).toEqual(["a.json", numbers({ gap: 5 })]);
    await convert();
    await window.run();
    expect(await downloaded()).toEqual(["a.json", numbers({ gap: 5 })]);
  });

  test("names an edit to an orphan", async () => {
    const { window, simulator } = await imported({ "a.json": numbers({ gap: 4, old: 7 }) });
    await window.pick({ "a.json": numbers({ gap: 4 }) });
    await window.finishImport();
    await setValue(simulator, "old", 9);
    await window.role("tab", "Export").click();
    await window.frame
      .getByRole("status")
      .filter({ hasText: /leaves out 1 edit.*old/ })
      .waitFor();
    expect(await count(window, "Nothing has changed")).toBe(0);
  });
});

test("in dark, an unticked box stands out from its group's row by WCAG's 3 to 1", async () => {
  const window = await open(new Simulator(), { theme: "dark" });
  await window.pick(SET);
  await window.role("checkbox", "theme").uncheck();
  await window.role("button", "Back").focus();
  const [border, row] = await window.frame
    .locator(".row.group")
    .evaluate((group) => [
      getComputedStyle(group.querySelector("input + div")).borderTopColor,
      getComputedStyle(group).backgroundColor,
    ]);
  expect(wcagContrast(blend([row, border]), row)).toBeGreaterThan(3);
});
