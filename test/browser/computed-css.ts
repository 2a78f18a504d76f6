import type { Page } from "playwright-core";
import { launchChromium } from "./chromium.ts";

/** The attributes of `<html>` and then of each element inside the last: `[{}, { "data-theme": "dark" }]`. */
export type Nesting = readonly Readonly<Record<string, string>>[];

/** A custom property and the real property to try it in: `["--ink", "color"]`. Without one, its text is the result. */
export type Probe = readonly [name: string, property?: string];

/** Runs in the page. It is text because the tests are compiled without the DOM's types. */
const PAGE_SCRIPT = String.raw`
const known = new Map();

function computeIn(property, text) {
  const style = document.querySelector("#probe").style;
  // A width computes to 0 without a style, and a length in em needs a size that no token changes.
  style.cssText = "display: none; border-style: solid; font-size: 16px";
  style.setProperty(property, text);
  const computed = getComputedStyle(document.querySelector("#probe"));
  const longhands = { font: ["font-style", "font-variant-caps", "font-weight", "font-size", "line-height", "font-family"] };
  return (longhands[property] ?? [property]).map((name) => computed.getPropertyValue(name)).join(" ");
}

function compute(property, text) {
  const key = property + ":" + text;
  if (!known.has(key)) {
    const inSrgb = (color) => computeIn("color", "color(from " + color + " srgb r g b / alpha)");
    const colors = /\b(rgba?|color|(ok)?l(ab|ch))\([^()]*\)/g;
    known.set(key, CSS.supports(property, text) ? computeIn(property, text).replace(colors, inSrgb) : "invalid " + key);
  }
  return known.get(key);
}

function computeProbes(probes, nesting) {
  let element = document.documentElement;
  for (const name of element.getAttributeNames()) element.removeAttribute(name);
  document.querySelector("main").replaceChildren();
  for (const [depth, attributes] of nesting.entries()) {
    if (depth > 0) element = (depth === 1 ? document.querySelector("main") : element).appendChild(document.createElement("div"));
    for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  }
  const style = getComputedStyle(element);
  return probes.map(([name, property]) => {
    const text = style.getPropertyValue(name).trim();
    return text === "" ? null : property ? compute(property, text) : text.replace(/ +/g, " ");
  });
}`;

/** A page with generated CSS in it. Every colour comes back as `color(srgb r g b / alpha)`, whatever its space. */
export class CssPage {
  readonly page: Page;
  readonly close: () => Promise<void>;

  private constructor(page: Page, close: () => Promise<void>) {
    this.page = page;
    this.close = close;
  }

  static async open(): Promise<CssPage> {
    const browser = await launchChromium();
    const page = await browser.newPage();
    await page.setContent(`<!doctype html><script>${PAGE_SCRIPT}</script><main></main><p id="probe"></p>`);
    return new CssPage(page, () => browser.close());
  }

  /** Replaces the page's style sheets. They are parsed as HTML, as those that a server puts into a page are. */
  async load(...sheets: string[]): Promise<void> {
    const html = sheets.map((css) => `<style>${css}</style>`).join("");
    await this.page.evaluate(`void (document.head.innerHTML = ${JSON.stringify(html)})`);
  }

  /** For each probe, on the innermost element: what Chromium computes, `invalid …` if it refuses, or null for no value. */
  computed(probes: readonly Probe[], nesting: Nesting = [{}]): Promise<(string | null)[]> {
    return this.run(`computeProbes(${JSON.stringify(probes)}, ${JSON.stringify(nesting)})`);
  }

  /** What Chromium computes for values that a test spells out itself. */
  literals(declarations: readonly (readonly [property: string, text: string])[]): Promise<string[]> {
    return this.run(`${JSON.stringify(declarations)}.map(([property, text]) => compute(property, text))`);
  }

  /** The names of all custom properties that the sheets declare. */
  declared(): Promise<string[]> {
    return this.run(
      `[...document.documentElement.computedStyleMap().keys()].filter((name) => name.startsWith("--")).sort()`,
    );
  }

  /** One string crosses to the test much faster than many. */
  private async run<T>(expression: string): Promise<T> {
    return JSON.parse(await this.page.evaluate(`JSON.stringify(${expression})`));
  }
}

const NUMBER = /-?\d+(?:\.\d+)?(?:e[+-]?\d+)?/g;

/** Whether two computed values are the same, give or take the half step of eight bits to which Chromium rounds a colour. */
export function sameComputed(a: string | null, b: string | null): boolean {
  if (a === b) return true;
  if (a === null || b === null || a.replace(NUMBER, "0") !== b.replace(NUMBER, "0")) return false;
  const [left, right] = [a.match(NUMBER) ?? [], b.match(NUMBER) ?? []];
  const slack = a.includes("color(") ? 0.6 / 255 : 1e-4;
  return left.every((number, index) => Math.abs(Number(number) - Number(right[index])) <= slack);
}
