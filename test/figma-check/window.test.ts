import type { Browser } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { launchChromium } from "../browser/chromium.ts";
import { Simulator, servePlugin } from "../figma/index.ts";
import { CHECK, inAnotherFigma } from "./check.ts";

let browser: Browser;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser.close());

async function open(simulator: Simulator, source = CHECK, prepare?: () => void) {
  const served = await servePlugin(simulator, source);
  const page = await browser.newPage({ viewport: { width: 1400, height: 900 } });
  const errors: Error[] = [];
  page.setDefaultTimeout(60_000);
  page.on("pageerror", (error) => errors.push(error));
  onTestFinished(async () => {
    await page.close();
    await served.close();
    expect([...errors, ...served.errors]).toEqual([]);
  });
  if (prepare) await page.addInitScript(prepare);
  await page.goto(served.url);
  const window = page.frameLocator("iframe");
  return {
    window,
    async finished(): Promise<void> {
      await window.getByRole("rowheader", { name: "Clean-up" }).waitFor();
      await window.getByRole("status").filter({ hasNotText: "Still to come" }).waitFor();
    },
    /** The text of each cell, with a line for each of its paragraphs. */
    rows: () =>
      window.locator("tbody tr").evaluateAll((rows) => {
        const textOf = (cell) =>
          [...cell.querySelectorAll("p")].map((p) => p.textContent).join("\n") || cell.textContent;
        return rows.map((row) => [...row.cells].map(textOf));
      }),
    /** What the clipboard gives in a field outside the plugin. */
    async paste(): Promise<string> {
      await page.evaluate(() => document.body.appendChild(document.createElement("textarea")).focus());
      await page.keyboard.press("ControlOrMeta+V");
      return page.locator("body > textarea").inputValue();
    },
  };
}

test("in the desktop app every row holds, those of the window too, and Copy gives the report", async () => {
  const { window, finished, rows, paste } = await open(new Simulator(), { ...CHECK, desktop: [] });
  await finished();
  expect(await window.locator("body").evaluate(() => scrollY)).toBe(0);
  await window.getByRole("button", { name: "Copy" }).click();
  const table = await rows();
  expect(table.filter((cells) => cells[4] !== "holds")).toEqual([]);
  expect(table.map(([rule]) => rule).filter((rule) => rule.startsWith("UI-"))).toEqual(
    [1, 2, 3, 4, 5, 6, 7, 8].map((number) => `UI-${number}`),
  );
  expect(table.find(([rule]) => rule === "UI-8")[3]).toBe("selectall, the page's handler");
  expect(table).toContainEqual(["BND-5", "Binds the number 40 to a layer's opacity", "0.4", "0.4", "holds"]);
  expect(table.find(([rule]) => rule === "VAR-9")[2].split(/\n+/)).toEqual([
    "Either is fine:",
    "write: taken, value: 7",
    "write: refused, value: 7",
  ]);

  const report = await paste();
  expect(report).toMatch(/^```text\nTessera \d+\.\d+\.\d+, check of Figma, \d{4}-\d\d-\d\d\nMozilla.*\n/);
  expect(report).toContain(`\nDiffer: 0. Not tried: 0. Hold: ${table.length}.\n`);
  expect(table.filter(([rule]) => !report.includes(`\n${rule}  `))).toEqual([]);
  expect(report).toContain("  Figma:    in addMode: Limited to 40 modes only");
});

test("rows that differ come first, with Figma's words as text, and a report that is not copied is selected", async () => {
  const source = inAnotherFigma({
    addMode: () => {
      throw new Error("<b>Over the limit</b>");
    },
  });
  const { window, finished, rows } = await open(new Simulator(), source, () => {
    if (self === top) return;
    Document.prototype.execCommand = () => false;
    Worker.prototype.postMessage = (_, [port]) => port.postMessage("garbled");
  });
  await finished();
  await window.getByRole("button", { name: "Copy" }).click();
  const table = (await rows()).map(([rule, , , seen, verdict]) => [rule, seen.replace(/\n+/g, " / "), verdict]);
  expect(table.slice(0, 4)).toEqual([
    ["UI-4", "not copied", "differs"],
    ["UI-5", "garbled", "differs"],
    ["VAR-4, VAR-5", "modes: 1, named: none / Figma: <b>Over the limit</b>", "differs"],
    ["BND-13", "needs a plan with a second mode", "not tried"],
  ]);
  expect(table).toContainEqual(["UI-8", "the page's handler", "holds"]);
  const selected = await window
    .getByLabel("Not copied")
    .evaluate((field) => field.value.slice(field.selectionStart, field.selectionEnd));
  expect(selected).toContain(
    "== Differ ==\nUI-4  Copies with `execCommand` in a click\n  Expected: copied\n  Seen:     not copied\n",
  );
});

test("in a file that is not empty, the window says so and has no table", async () => {
  const simulator = new Simulator();
  simulator.figma.createFrame();
  const { window, rows } = await open(simulator);
  expect(await window.getByRole("alert").innerText()).toBe(
    "This file has layers. The check has changed nothing. Run it in a new, empty design file.",
  );
  expect(await rows()).toEqual([]);
});
