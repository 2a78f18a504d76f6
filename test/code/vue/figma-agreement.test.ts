import { fileURLToPath } from "node:url";
import type { Browser } from "playwright-core";
import { afterAll, beforeAll, expect, test } from "vitest";
import { generate } from "../../../shared/code/generate.ts";
import { generateComponent } from "../../../shared/workflow/compositions.ts";
import { openFile } from "../../../shared/workflow/open-file.ts";
import { launchChromium } from "../../browser/chromium.ts";
import { Simulator } from "../../figma/index.ts";
import { importAccepting, withTessera } from "../../figma/tessera.ts";
import type { ComponentNode, FrameNode, Paint, SceneNode, TextNode } from "../../figma/typings.ts";
import { filesAt, load } from "../../library.ts";
import { type Stage, stageOf } from "./toolchain.ts";

const example = load(filesAt(fileURLToPath(new URL("../../../examples/mosaic", import.meta.url))));
const simulator = new Simulator();
const { figma } = simulator;
let browser: Browser;
let stage: Stage;

beforeAll(async () => {
  await withTessera(simulator, async (ask) => {
    await importAccepting(ask, example);
    expect(await generateComponent(ask, await openFile(ask), "Card")).toMatchObject({
      status: "done",
      skipped: [],
      diagnostics: [],
    });
  });
  for (const { fontName } of await figma.listAvailableFontsAsync()) await figma.loadFontAsync(fontName);
  browser = await launchChromium();
  stage = await stageOf(browser, generate(example.resolution, { platforms: ["css", "vue"] }).files);
}, 120_000);
afterAll(() => browser?.close());

const px = (length: unknown) => `${Number(Number(length).toFixed(2))}px`;

/** As the page below gives a colour. */
function colorOf(paints: unknown): string {
  const [paint] = paints as Paint[];
  if (paint?.type !== "SOLID") return "0 0 0 0";
  return [paint.color.r, paint.color.g, paint.color.b, paint.opacity ?? 1]
    .map((part) => Math.round(part * 255))
    .join(" ");
}

function fontOf({ fills, fontName, fontSize, fontWeight, lineHeight, letterSpacing }: TextNode) {
  const inPixels = (measure: unknown) => {
    const { unit, value } = measure as { unit: string; value: number };
    return px(unit === "PERCENT" ? (value * Number(fontSize)) / 100 : value);
  };
  return {
    color: colorOf(fills),
    "font-family": (fontName as { family: string }).family,
    "font-size": px(fontSize),
    "font-weight": String(fontWeight),
    "line-height": inPixels(lineHeight),
    "letter-spacing": inPixels(letterSpacing).replace(/^0px/, "normal"),
  };
}

function boxOf(box: FrameNode): Record<string, string> {
  const isStroked = box.strokes.length > 0;
  const layout = "layoutMode" in box && {
    "padding-top": px(box.paddingTop),
    "padding-right": px(box.paddingRight),
    "padding-bottom": px(box.paddingBottom),
    "padding-left": px(box.paddingLeft),
    ...(box.children.length > 1 && { gap: px(box.itemSpacing) }),
    "flex-direction": box.layoutMode === "VERTICAL" ? "column" : "row",
  };
  return {
    ...layout,
    ...(box.layoutSizingVertical === "FIXED" && { height: px(box.height) }),
    ...(box.layoutSizingHorizontal === "FIXED" && { width: px(box.width) }),
    "border-radius": px(box.cornerRadius),
    "background-color": colorOf(box.fills),
    "border-top-width": px(isStroked ? box.strokeTopWeight : 0),
    ...(isStroked && { "border-top-color": colorOf(box.strokes) }),
    opacity: String(Number(box.opacity.toFixed(3))),
  };
}

/** What each layer that shows must compute to, by the selector of its element. */
function looksOf(node: SceneNode, selector: string): [string, Record<string, string>][] {
  if (node.type === "TEXT") return [[selector, fontOf(node)]];
  const shown = "children" in node ? node.children.filter(({ visible }) => visible) : [];
  const inside = shown.flatMap((child, index) => looksOf(child, `${selector} > :nth-child(${index + 1})`));
  return [[selector, boxOf(node as FrameNode)], ...inside];
}

/** Figma holds a colour in sRGB, a stack's first family, and lengths as they are typed. */
const IN_FIGMA_TERMS = `(looks) => looks.map(([selector, expected]) => {
  const style = getComputedStyle(document.querySelector(selector));
  const inSrgb = (color) => {
    document.head.style.color = "color(from " + color + " srgb r g b / alpha)";
    const [r, g, b, a = 1] = getComputedStyle(document.head).color.match(/-?[\\d.]+(e-\\d+)?/g).map(Number);
    return [r, g, b, a].map((part) => Math.round(Math.min(Math.max(part, 0), 1) * 255)).join(" ");
  };
  const read = (name, text) => {
    if (name.endsWith("color")) return inSrgb(text);
    if (name === "font-family") return text.split(",")[0].replaceAll('"', "");
    return text.endsWith("px") ? Number(parseFloat(text).toFixed(2)) + "px" : text;
  };
  return [selector, Object.fromEntries(Object.keys(expected).map((name) => [name, read(name, style.getPropertyValue(name))]))];
})`;

test.each([
  ["Icon", 3, "light", "comfortable"],
  ["Icon", 3, "dark", "comfortable"],
  ["Button", 12, "light", "comfortable"],
  ["Button", 12, "dark", "compact"],
  ["Card", 1, "light", "compact"],
  ["Card", 1, "dark", "comfortable"],
])("%s has the look of its %i variants in Figma, in %s and %s", async (name, count, theme, density) => {
  const top = figma.currentPage.children.find((node) => node.name === name) as ComponentNode;
  for (const collection of await figma.variables.getLocalVariableCollectionsAsync()) {
    const mode = collection.modes.find((each) => each.name === theme || each.name === density);
    if (mode) top.setExplicitVariableModeForCollection(collection, mode.modeId);
  }
  const variants = count > 1 ? top.children : [top];
  expect(variants).toHaveLength(count);
  for (const variant of variants) {
    const pairs = count > 1 ? variant.name.split(", ").map((pair) => pair.split("=")) : [];
    const { state, ...props } = Object.fromEntries(pairs);
    const modes = { "data-theme": theme, "data-density": density };
    await stage.show(name, state === "disabled" ? { ...props, disabled: true } : props, modes);
    // A disabled button must not answer the pointer.
    if (state === "hover" || state === "disabled") await stage.page.hover("main > *");
    const looks = looksOf(variant, "main > *");
    expect(await stage.page.locator("main *").count(), variant.name).toBe(looks.length);
    expect(await stage.page.evaluate(`(${IN_FIGMA_TERMS})(${JSON.stringify(looks)})`), variant.name).toEqual(looks);
  }
  expect(stage.complaints).toEqual([]);
});
