// Undo, Redo and Select all, which Figma's desktop app runs by itself (UI-8).
import type { Locator } from "playwright-core";
import { describe, expect, test } from "vitest";
import { Simulator } from "../figma/index.ts";
import type { DesktopKeys } from "../figma/preview/frame.ts";
import { pluginSuite } from "./plugin-suite.ts";
import type { PluginWindow } from "./plugin-window.ts";

const open = pluginSuite();

const HOSTS: [string, DesktopKeys | undefined][] = [
  ["the browser", undefined],
  ["the desktop app", []],
  ["a desktop app that prevents the default", ["preventDefault"]],
  ["a desktop app that stops the event", ["stopPropagation"]],
  ["a desktop app that does both", ["preventDefault", "stopImmediatePropagation"]],
];

const [UNDO, REDO, SELECT_ALL] = ["ControlOrMeta+z", "ControlOrMeta+Shift+Z", "ControlOrMeta+a"];

/** Far more lines than an editor draws. */
const LONG = `{\n${Array.from({ length: 400 }, (_, n) => `  "n${n}": { "$type": "number", "$value": ${n} }`).join(",\n")}\n}\n`;

const textOf = (field: Locator) =>
  field.evaluate((element) => ("value" in element ? element.value : element.textContent));

/** Two edits that are apart, so that every history takes them as two steps. */
async function surround(field: Locator, before: string, after: string) {
  for (const [key, text] of [
    ["Home", before],
    ["End", after],
  ] as const) {
    await field.press(key);
    await field.page().keyboard.insertText(text);
  }
}

/** What `shown` holds after each press. */
async function pressing({ page }: PluginWindow, keys: string[], shown: Locator) {
  const texts = [];
  for (const key of keys) {
    await page.keyboard.press(key);
    texts.push(await textOf(shown));
  }
  return texts;
}

/** Copies the selection, and gives what the page has put on the clipboard. */
async function copied({ frame, page }: PluginWindow) {
  await frame.evaluate(
    "addEventListener('copy', (event) => (window.copied = event.clipboardData.getData('text/plain') || String(getSelection())))",
  );
  await page.keyboard.press("ControlOrMeta+c");
  return frame.evaluate("window.copied");
}

describe.each(HOSTS)("UI-8: in %s", (_, desktop) => {
  async function imported(text: string) {
    const window = await open(new Simulator(), { desktop });
    await window.pick({ "tokens.json": text });
    await window.finishImport();
    await window.role("tab", "Tokens").click();
    return window;
  }

  test("one press is one step in the source, and Select all takes the lines that are not drawn", async () => {
    const window = await imported(LONG);
    await window.press("Source");
    const editor = window.role("textbox", "Text of tokens.json");
    const firstLine = editor.locator(".cm-line").first();
    await surround(editor, "/* a */", "/* b */");
    expect
      .soft(await pressing(window, [UNDO, UNDO, UNDO, REDO, REDO, REDO], firstLine))
      .toEqual(["/* a */{", "{", "{", "/* a */{", "/* a */{/* b */", "/* a */{/* b */"]);

    const typed = LONG.replace("{", "/* a */{/* b */");
    expect(await textOf(editor)).not.toContain("n399");
    await editor.press(SELECT_ALL);
    expect.soft(await copied(window)).toBe(typed);
    await window.page.keyboard.insertText("{}");
    expect.soft(await textOf(editor)).toBe("{}");
    await editor.press(UNDO);

    // With the focus elsewhere, the keys leave the text alone.
    await window.role("tab", "Tokens").press(UNDO);
    await window.saveEdits();
    await window.role("tab", "Export").click();
    expect((await window.download()).bytes.toString()).toBe(typed);

    await window.role("region", "Text of tokens.json").press(SELECT_ALL);
    expect(await copied(window)).toBe(typed);
  });

  test("one press is one step in the field of a form that has the focus, and in no other", async () => {
    const window = await imported('{ "m": { "$type": "string", "$value": "m", "$description": "m" } }');
    await window.role("button", /^m /).click();
    await window.press("Edit");
    const fields = ["Name", "Value", "Description"].map((label) => window.role("textbox", label));
    for (const field of fields) await surround(field, "a", "z");

    for (const field of fields) {
      await field.focus();
      expect.soft(await pressing(window, [UNDO, UNDO, UNDO, REDO], field)).toEqual(["am", "m", "m", "am"]);
      expect.soft(await Promise.all(fields.filter((other) => other !== field).map(textOf))).toEqual(["amz", "amz"]);
      await field.press(REDO);
      await field.press(SELECT_ALL);
      await window.page.keyboard.insertText("new");
      expect.soft([await textOf(field), ...(await pressing(window, [UNDO], field))]).toEqual(["new", "amz"]);
      // Where these keys spell a letter, as on a Polish keyboard, they are no Undo.
      expect.soft(await pressing(window, ["ControlOrMeta+Alt+z"], field)).toEqual(["amz"]);
    }

    await window.role("button", "Done").press(UNDO);
    await window.role("textbox", "Description").press(UNDO);
    await window.press("Done");
    await window.saveEdits();
    await window.role("tab", "Export").click();
    expect(JSON.parse((await window.download()).bytes.toString())).toEqual({
      amz: { $type: "string", $value: "amz", $description: "am" },
    });
  });
});
