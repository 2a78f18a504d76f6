import type { Browser, Page } from "playwright-core";
import { afterAll, beforeAll, expect, test } from "vitest";
import { css } from "../../shared/code/css/css.ts";
import type { TargetOptions } from "../../shared/code/target.ts";
import { ALL_KEYS, type AnyKey } from "../../shared/style-keys/shorthands.ts";
import { launchChromium } from "../browser/chromium.ts";
import { load, resolverOf } from "../library.ts";

const token = ($type: string, $value: unknown, more = {}) => ({ $type, $value, ...more });
const lift = { color: "{ink}", offsetX: "0px", offsetY: "2px", blur: "4px", spread: "1px" };
const INK = "rgb(16, 32, 48)";

const TOKENS = {
  ink: token("color", "#102030"),
  step: token("dimension", "6px"),
  line: token("border", { color: "{ink}", width: "2px", style: "dashed" }),
  lift: token("shadow", lift),
  body: token("typography", {
    fontFamily: "Lora",
    fontSize: "20px",
    fontWeight: 600,
    lineHeight: 1.5,
    letterSpacing: "1px",
  }),
  page: token("grid", { pattern: "columns", count: 2, sectionSize: "30px", alignment: "min" }),
};

const STROKED = { stroke: "{ink}" };
const ROW = { direction: "row" };

/** A value for the key, what Chromium must then compute, and the keys that it needs beside it. */
type Case = readonly [value: unknown, computed: Record<string, string>, beside?: object];

const CASES: Record<AnyKey, Case> = {
  direction: ["VERTICAL", { display: "flex", "flex-direction": "column", "align-items": "flex-start" }],
  flexWrap: ["wrap", { "flex-wrap": "wrap" }, ROW],
  justifyContent: ["SPACE_BETWEEN", { "justify-content": "space-between" }, ROW],
  alignItems: ["MAX", { "align-items": "flex-end" }, ROW],
  columns: [2, { "grid-template-columns": "50px 50px" }, { direction: "grid", width: 100 }],
  rows: [2, { "grid-template-rows": "20px 20px" }, { direction: "grid", height: 40 }],
  gap: ["{step}", { "column-gap": "6px", "row-gap": "6px" }],
  rowGap: [3, { "column-gap": "6px", "row-gap": "3px" }, { gap: 6 }],
  paddingTop: [1, { padding: "1px 0px 0px" }],
  paddingRight: [1, { padding: "0px 1px 0px 0px" }],
  paddingBottom: [1, { padding: "0px 0px 1px" }],
  paddingLeft: ["0.5rem", { padding: "0px 0px 0px 8px" }],
  overflow: [true, { overflow: "hidden" }],
  grid: ["{page}", { "grid-template-columns": "30px 30px" }, { direction: "grid" }],
  position: ["absolute", { position: "absolute" }],
  left: [7, { position: "absolute", left: "7px" }],
  top: [7, { position: "absolute", top: "7px" }],
  width: [50, { width: "50px" }, { widthType: "fill" }],
  height: [50, { height: "50px", "flex-grow": "1" }, { widthType: "fill" }],
  widthType: ["hug", { width: "0px" }, { width: 50 }],
  heightType: ["fill", { height: "200px" }],
  minWidth: [5, { "min-width": "5px" }],
  maxWidth: [5, { "max-width": "5px" }],
  minHeight: [5, { "min-height": "5px" }],
  maxHeight: [5, { "max-height": "5px" }],
  fill: [["{ink}"], { "background-color": INK }],
  background: [
    "linear-gradient(90deg, {ink}, #fff)",
    { "background-image": `linear-gradient(90deg, ${INK} 0%, rgb(255, 255, 255) 100%)` },
  ],
  stroke: ["{ink}", { border: `1px solid ${INK}` }],
  strokeTopWidth: [2, { "border-width": "2px 0px 0px" }, STROKED],
  strokeRightWidth: [2, { "border-width": "0px 2px 0px 0px" }, STROKED],
  strokeBottomWidth: [2, { "border-width": "0px 0px 2px" }, STROKED],
  strokeLeftWidth: [2, { "border-width": "0px 0px 0px 2px" }, STROKED],
  strokeStyle: ["dotted", { border: `1px dotted ${INK}` }, STROKED],
  strokeAlign: ["inside", { "box-sizing": "border-box" }],
  topLeftRadius: [3, { "border-radius": "3px 0px 0px" }],
  topRightRadius: [3, { "border-radius": "0px 3px 0px 0px" }],
  bottomRightRadius: [3, { "border-radius": "0px 0px 3px" }],
  bottomLeftRadius: [3, { "border-radius": "0px 0px 0px 3px" }],
  effects: [[lift, { type: "blur", radius: 2 }], { "box-shadow": `${INK} 0px 2px 4px 1px`, filter: "blur(2px)" }],
  shadow: ["{lift}", { "box-shadow": `${INK} 0px 2px 4px 1px` }],
  shadowColor: ["#ff0000", { "box-shadow": "rgb(255, 0, 0) 0px 2px 4px 1px" }, { shadow: "{lift}" }],
  blur: [4, { filter: "blur(4px)" }],
  backdropBlur: ["{step}", { "backdrop-filter": "blur(6px)" }],
  opacity: ["40%", { opacity: "0.4" }],
  visible: [false, { display: "none" }, ROW],
  color: ["{ink}", { color: INK }],
  typography: ["{body}", { font: "600 20px / 30px Lora", "letter-spacing": "1px" }],
  fontFamily: ["Work Sans", { "font-family": '"Work Sans"' }],
  fontWeight: ["Bold Italic", { "font-weight": "700", "font-style": "italic" }],
  fontStyle: ["italic", { "font-style": "italic" }],
  fontSize: [10, { font: "600 10px / 15px Lora" }, { typography: "{body}" }],
  lineHeight: ["150%", { "line-height": "24px" }],
  letterSpacing: ["50%", { "letter-spacing": "8px" }],
  paragraphSpacing: [4, { margin: "0px" }],
  paragraphIndent: [4, { "text-indent": "4px" }],
  textCase: ["UPPER", { "text-transform": "uppercase" }],
  textDecoration: ["STRIKETHROUGH", { "text-decoration-line": "line-through" }],
  textAlign: ["JUSTIFIED", { "text-align": "justify" }],
  verticalAlign: ["CENTER", { "align-content": "center" }],
  characters: ["Hi", { content: "normal" }],
  padding: ["4 {step} 2", { padding: "4px 6px 2px" }],
  paddingInline: [4, { padding: "0px 4px" }],
  paddingBlock: ["1 2", { padding: "1px 0px 2px" }],
  size: [24, { width: "24px", height: "24px" }],
  borderRadius: ["1 2", { "border-radius": "1px 2px" }],
  strokeWidth: ["{step}", { border: `6px solid ${INK}` }, STROKED],
  border: ["{line}", { border: `2px dashed ${INK}` }],
  borderTop: ["{line}", { "border-top": `2px dashed ${INK}`, "border-width": "2px 0px 0px" }],
  borderRight: ["{line}", { "border-width": "0px 2px 0px 0px" }],
  borderBottom: ["1px solid red", { "border-bottom": "1px solid rgb(255, 0, 0)", "border-top-width": "0px" }],
  borderLeft: ["{line}", { "border-width": "0px 0px 0px 2px" }],
};

function build(base: object, modifiers = {}, options: TargetOptions = { templateClasses: true }) {
  const { resolution, errors } = load({ "a.resolver.json": resolverOf({ ...TOKENS, ...base }, modifiers) });
  expect(errors).toEqual([]);
  const output = css.generate(resolution, options);
  return { ...output, text: output.files[0]?.text ?? "" };
}

let browser: Browser;
let page: Page;
beforeAll(async () => {
  browser = await launchChromium();
  page = await browser.newPage();
});
afterAll(() => browser.close());

async function computed(sheet: string, attributes: string, properties: readonly string[]) {
  const box = "display: flex; align-items: flex-start; width: 300px; height: 200px";
  await page.setContent(`<!doctype html><style>${sheet}</style><main style="${box}"><div ${attributes}></div></main>`);
  return page.evaluate(`Object.fromEntries(${JSON.stringify(properties)}.map((name) =>
    [name, getComputedStyle(document.querySelector("div")).getPropertyValue(name)]))`);
}

test.each(ALL_KEYS)("the style key %s", async (key) => {
  const [value, expected, beside] = CASES[key];
  const { text, diagnostics } = build({ look: token("template", { ...beside, [key]: value }) });
  const hasNoCss = key === "paragraphSpacing" || key === "characters";
  expect(diagnostics.map(({ code }) => code)).toEqual(hasNoCss ? ["not-in-css"] : []);
  expect(await computed(text, 'class="look"', Object.keys(expected))).toEqual(expected);
});

test.each([
  ["", { gap: "12px", opacity: "1", "background-color": INK }],
  ['data-density="compact"', { gap: "4px", opacity: "1", "background-color": INK }],
  ['data-density="compact" data-theme="dark"', { gap: "6px", opacity: "0.5", "background-color": "rgba(0, 0, 0, 0)" }],
])("a class follows the modes that change its template or its math: %s", async (attributes, expected) => {
  const { text } = build(
    { "2xl": token("template", { gap: "{step} * 2", fill: "{ink}" }) },
    {
      theme: { light: {}, dark: { "2xl": token("template", { gap: "{step} * 3", opacity: 0.5 }) } },
      density: { roomy: {}, compact: { step: token("dimension", "2px") } },
    },
  );
  expect(await computed(text, `class="2xl" ${attributes}`, Object.keys(expected))).toEqual(expected);
});

test("a template's property that refers to a bare number has the unit of its key", () => {
  const { text } = build({ eight: token("number", 8), bar: token("template", { gap: "{eight}" }) });
  expect(text.match(/gap: .*/g)).toEqual(["gap: 8px;", "gap: 8px;"]);
});

test("without the option, a template is custom properties that its keys have typed", () => {
  const styles = { gap: 6, padding: "4 10", layoutMode: "VERTICAL", alignItems: "MIN", opacity: 0.5, fill: "{ink}" };
  const { text } = build({ bar: { $type: "template", styles } }, {}, { prefix: "ds" });
  expect(text.match(/--ds-bar.*/g)).toEqual([
    "--ds-bar-gap: 6px;",
    "--ds-bar-padding: 4px 10px;",
    "--ds-bar-layout-mode: column;",
    "--ds-bar-align-items: flex-start;",
    "--ds-bar-opacity: 0.5;",
    "--ds-bar-fill: var(--ds-ink);",
  ]);
  expect(text).not.toContain(".ds-bar");
});

test.each([
  [{ prefix: "ds" }, ".ds-bar {\n  gap: var(--ds-step);\n}"],
  [{ resolveAliases: true, pxToRem: true }, ".bar {\n  gap: 0.375rem;\n}"],
])("a class takes the options %j", (options, rule) => {
  const { text } = build({ bar: token("template", { gap: "{step}" }) }, {}, { ...options, templateClasses: true });
  expect(text).toContain(rule);
});
