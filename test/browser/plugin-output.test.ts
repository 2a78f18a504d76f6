import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import { Simulator } from "../figma/index.ts";
import { pluginSuite, setValue, soon, variableIn } from "./plugin-suite.ts";

const open = pluginSuite();

const COLORS = '{\n  // The brand.\n  "ink": { "$type": "color", "$value": "#102030" }\n}\n';
const SIZES =
  '{ "gap": { "$type": "dimension", "$value": "4px" }, "wide": { "$type": "dimension", "$value": "{gap} * 2" } }';

function madeInFigma(): Simulator {
  const simulator = new Simulator();
  const { variables } = simulator.figma;
  for (const [name, value] of Object.entries({ near: 4, far: 40 })) {
    const collection = variables.createVariableCollection(`${name} things`);
    variables.createVariable(name, collection, "FLOAT").setValueForMode(collection.defaultModeId, value);
  }
  return simulator;
}

test("an edit in Figma is listed, and is the only change in the only changed file", async () => {
  const simulator = new Simulator();
  const window = await open(simulator);
  await window.pick({ "colors.jsonc": COLORS, "sizes.json": SIZES });
  await window.finishImport();
  await window.role("tab", "Export").click();
  await window.see("Nothing has changed since the import");

  // The designer goes to the canvas, and comes back.
  await window.page.getByRole("heading", { name: "Simulated Figma file" }).click();
  await setValue(simulator, "ink", { r: 1, g: 0, b: 0 });
  await window.role("checkbox", "Only changed files").check();
  await window.see("1 edit since the import");
  const { name, bytes } = await window.download();
  expect([name, strFromU8(bytes)]).toEqual(["colors.jsonc", COLORS.replace("#102030", "#ff0000")]);

  await setValue(simulator, "wide", 9);
  await window.role("tab", "Code").click();
  await window.see("#FF0000");
  await window.role("tab", "Export").click();
  await window.see("This export replaces 1 formula");
  expect(await window.barriers()).toEqual([]);
});

test("a file without an import exports the chosen collections, and gives code", async () => {
  const window = await open(madeInFigma(), { command: "export" });
  await window.press(/^Options/);
  await window.role("checkbox", "far things").uncheck();
  const exported = Object.values(unzipSync((await window.download()).bytes)).map((bytes) => strFromU8(bytes));
  expect(exported.join()).toContain('"near"');
  expect(exported.join()).not.toContain('"far"');
  expect(await window.barriers()).toEqual([]);

  await window.role("tab", "Code").click();
  await window.see("--far");
  await window.press("Copy");
  await window.press(/^Options/);
  await window.role("textbox", "Kotlin package").press("Control+V");
  expect(await window.role("textbox", "Kotlin package").inputValue()).toContain("--far: 40;");
});

test("the options and the window's size are remembered, and the prefix reaches Figma's code syntax", async () => {
  const simulator = madeInFigma();
  const window = await open(simulator, { command: "code" });
  await window.press(/^Options/);
  await window.role("textbox", "Prefix").fill("ds");
  await window.role("button", /^Resize/).press("ArrowRight");
  await soon(() => window.frame.evaluate("innerWidth")).toBe(620);

  await window.run();
  await window.see("--ds-near");
  expect(await window.frame.evaluate("innerWidth")).toBe(620);
  await window.role("tab", "Import").click();
  await window.pick({ "colors.jsonc": COLORS });
  await window.finishImport();
  expect((await variableIn(simulator, "ink")).codeSyntax.WEB).toBe("var(--ds-ink)");
});

test("in Dev Mode, everything that reads works", async () => {
  const simulator = new Simulator({ document: madeInFigma().save(), editorType: "dev" });
  const window = await open(simulator, { command: "code" });
  await window.see("--near");
  await window.role("tab", "Import").click();
  await window.press("Try the example");
  await window.see("Dev Mode cannot change the file");
  expect(await window.role("button", "Import").isDisabled()).toBe(true);
  expect(simulator.writes).toBe(0);
});

/** Turns the sandbox's first answer to `read` into a failure. */
function failFirstReading(): void {
  let failed = false;
  window.addEventListener("message", ({ data }) => {
    if (failed || !data?.pluginMessage?.result?.document) return;
    failed = true;
    data.pluginMessage = { id: data.pluginMessage.id, error: "in getLocalVariablesAsync: no connection" };
  });
}

test("a failure in the sandbox is a sentence with details, and can be tried again", async () => {
  const window = await open(new Simulator(), { prepare: failFirstReading });
  await window.see("Tessera could not read this Figma file.");
  await window.see("in getLocalVariablesAsync: no connection");
  await window.press("Try again");
  await window.frame.getByRole("alert").waitFor({ state: "detached" });
});

test.each(["light", "dark"] as const)("axe-core finds nothing serious on any tab in the %s theme", async (theme) => {
  const simulator = new Simulator();
  const window = await open(simulator, { theme });
  const check = async (text: string | RegExp): Promise<void> => {
    await window.see(text);
    expect(await window.barriers()).toEqual([]);
  };
  await check("Drop token files");
  await window.role("tab", "Export").click();
  await check("No variables or styles yet");
  await window.role("tab", "Import").click();
  await window.pick({ "colors.jsonc": COLORS, "sizes.json": SIZES });
  await window.press("Import");
  await check("Import complete");
  await window.press("Done");

  await setValue(simulator, "ink", { r: 1, g: 0, b: 0 });
  const broken = { lost: { $type: "color", $value: "{nowhere}" } };
  await window.pick({ "colors.jsonc": COLORS.replace("#102030", "#405060"), "more.json": broken });
  await check("Conflicts");
  await window.role("tab", "Export").click();
  await check("1 edit since the import");
  await window.role("tab", "Code").click();
  await window.press(/^Options/);
  await check("--ink");
});

test("a linked file is embedded once it is handed over", async () => {
  const window = await open(new Simulator());
  await window.pick({ "a.json": { logo: { $type: "link", $value: "art/logo.svg" } } });
  await window.finishImport();
  await window.role("tab", "Code").click();
  await window.press(/^Options/);
  await window.role("checkbox", "Embed linked files in CSS").check();
  await window.pick({ "logo.svg": "<svg/>" });
  await window.see("data:image/svg+xml;base64,PHN2Zy8+");
});
