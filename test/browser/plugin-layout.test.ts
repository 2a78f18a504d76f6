// Figma shows the window in quirks mode (UI-7), and its styles are written for standards mode. The two must agree.
import { expect, test } from "vitest";
import { THEMES } from "../depth.ts";
import { Simulator } from "../figma/index.ts";
import { pluginSuite, setValue } from "./plugin-suite.ts";
import type { PluginWindow } from "./plugin-window.ts";

const open = pluginSuite();

/** Runs in the frame. A line for each element in view: its place, its size, what scrolls in it, and how it is painted. */
function describeLayout(): string[] {
  const properties = ["font", "color", "background-color", "border", "text-align", "white-space", "opacity"];
  return Array.from(document.querySelectorAll("#root, #root *:not(option, svg *)"))
    .filter((element) => element.checkVisibility())
    .map((element) => {
      const { x, y, width, height } = element.getBoundingClientRect();
      const style = getComputedStyle(element);
      const scrolled = style.overflow === "visible" ? [] : [element.scrollWidth, element.scrollHeight];
      const box = [x, y, width, height, ...scrolled].map(Math.round).join(" ");
      const paint = properties.map((name) => style.getPropertyValue(name)).join("; ");
      return `${element.localName}.${element.className} "${element.textContent?.slice(0, 20)}" at ${box}: ${paint}`;
    });
}

type Step = (window: PluginWindow, simulator: Simulator) => Promise<unknown>;

const ink = (value: string) => ({ ink: { $type: "color", $value: value } });
const pickToken = async (window: PluginWindow, id: string) => {
  await window.role("textbox", "Find a token").fill(id);
  await window.frame
    .getByTitle(new RegExp(`^${id}`))
    .first()
    .click();
};

/** Each view: its name, the way there from the one before, and a text that shows that it has come. */
const VIEWS: readonly (readonly [string, Step, string | RegExp])[] = [
  ["no tokens", (window) => window.role("tab", "Tokens").click(), "New token"],
  ["import: start", (window) => window.role("tab", "Import").click(), "Try the example"],
  ["import: paste", (window) => window.press(/^Paste/), "JSON, YAML, CSS or DESIGN.md"],
  ["import: preview", (window) => window.press("Back").then(() => window.press("Try the example")), "14 files"],
  ["import: result", (window) => window.press("Import"), "Import complete"],
  ["tokens: tree", (window) => window.press("Done").then(() => window.role("tab", "Tokens").click()), "palette"],
  ["tokens: detail", (window) => pickToken(window, "color.accent.default"), "SwiftUI"],
  ["tokens: form", (window) => window.press("Edit"), "Value in dark"],
  [
    "tokens: completion",
    async (window) => {
      await window.role("textbox", "Value in dark").fill("");
      await window.page.keyboard.type("{jade");
    },
    "palette.jade.300",
  ],
  ["tokens: source", (window) => window.press("Cancel").then(() => window.press("Source")), '"$value"'],
  [
    "tokens: layers",
    async (window, { figma }) => {
      await window.press("Back to tokens");
      figma.currentPage.selection = [figma.createFrame()];
      await window.press("Selection");
    },
    "#FFFFFF",
  ],
  [
    "check",
    async (window, simulator) => {
      await setValue(simulator, "palette/lapis/600", { r: 0.4, g: 0.6, b: 1 });
      await window.role("tab", "Check").click();
      await window.press(/^theme\/light/);
    },
    '"on-accent"',
  ],
  ["export", (window) => window.role("tab", "Export").click(), '"palette"'],
  ["code", (window) => window.role("tab", "Code").click(), ":root"],
  ["code: options", (window) => window.press(/^Options/), "Pixels per rem"],
  [
    "import: conflicts and problems",
    async (window, simulator) => {
      await window.role("tab", "Import").click();
      await window.pick({ "tokens.json": ink("#000000") });
      await window.finishImport();
      await setValue(simulator, "ink", { r: 1, g: 0, b: 0 });
      await window.pick({ "tokens.json": { ...ink("#0000ff"), lost: { $type: "color", $value: "{nowhere}" } } });
    },
    "Conflicts",
  ],
];

test.each(THEMES)("UI-7: each view is laid out and painted as in standards mode: %s", async (theme) => {
  const [inQuirks, inStandards] = [new Simulator(), new Simulator()];
  const quirks = await open(inQuirks, { theme });
  const standards = await open(inStandards, { theme, standardsMode: true });
  const modeOf = ({ frame }: PluginWindow) => frame.evaluate(() => document.compatMode);
  expect([await modeOf(quirks), await modeOf(standards)]).toEqual(["BackCompat", "CSS1Compat"]);

  async function differences(): Promise<string[]> {
    const [seen, wanted] = [
      await quirks.frame.evaluate(describeLayout),
      await standards.frame.evaluate(describeLayout),
    ];
    if (seen.length !== wanted.length) return [`${seen.length} elements, not ${wanted.length}`];
    return seen.flatMap((line, index) => (line === wanted[index] ? [] : `${line}\n  not ${wanted[index]}`));
  }

  for (const [name, step, text] of VIEWS) {
    await Promise.all([step(quirks, inQuirks), step(standards, inStandards)]);
    for (const window of [quirks, standards]) {
      await window.see(text);
      await window.frame.getByText("Updating…").waitFor({ state: "detached" });
    }
    await expect.poll(differences, { message: name, timeout: 30_000 }).toEqual([]);
  }
});

test("UI-8: the window has its layout and its colours before the theme class comes", async () => {
  const window = await open(new Simulator(), { theme: "dark" });
  await window.see("Try the example");
  const themed = await window.frame.evaluate(describeLayout);
  await window.frame.evaluate(() => document.documentElement.classList.remove("figma-dark"));
  expect(await window.frame.evaluate(describeLayout)).toEqual(themed);
});
