import type { Browser, Page } from "playwright-core";
import { afterAll, beforeAll, expect, test } from "vitest";
import { pageFor } from "../../shared/check/verify/their-page.ts";
import { Cascade } from "../../shared/read/sheet/cascade.ts";
import { computedValues } from "../../shared/read/sheet/computed.ts";
import { isSameValue } from "../../shared/read/sheet/meaning/meaning.ts";
import { merged } from "../../shared/read/sheet/page.ts";
import { parseSheet } from "../../shared/read/sheet/sheet.ts";
import { launchChromium } from "../browser/chromium.ts";

let browser: Browser;
let page: Page;
beforeAll(async () => {
  browser = await launchChromium();
  page = await browser.newPage();
});
afterAll(() => browser.close());

/** For each property, groups of values. Those in a group mean the same, and no two groups do. */
const VALUES = {
  color: [
    ["#f00", "#FF0000", "RED", "rgb(255 0 0)", "rgba(255,0,0,1)", "hsl(0deg 100% 50%)", "hsl(1turn, 100%, 50%)"],
    ["#fe0000", "rgb(calc(255 - 1) 0 0)", "hwb(0 0% 0.392%)"],
    ["#ff000080", "rgb(100% 0% 0% / 50.2%)", "rgb(from red r g b / 0.502)", "color-mix(in srgb, red 50.2%, #0000)"],
    ["#ff000082"],
    ["#663399", "oklch(44.027% 0.1603 303.37)", "color(srgb .4 .2 .6)", "hsl(from #369 calc(h + 60) s l)"],
    ["color(display-p3 1 0 0)"],
    ["color-mix(in oklab, red, blue)", "color-mix(in oklab, blue 50%, red)", "rgb(140.4 83 162.3)"],
    ["color-mix(in srgb, red 20%, blue 20%)", "rgb(127.5 0 127.5 / .4)"],
    ["transparent", "#0000"],
    ['"red"'],
  ],
  "margin-left": [
    ["1rem", "16px", "16.0PX", "12pt", "calc(2 * (4px + .25rem))", "max(1rem, 4px)", "round(up, 13px, 8px)"],
    ["1em", "calc(2em / 2)"],
    ["-16px", "calc(1rem * -1)", "calc(0px - 1rem)"],
    ["0", "0px", "-0.0rem"],
    ["16.1px"],
    ["13.3333px", "0.833rem", "calc(40px / 3)"],
    ["calc(10vw + 1rem)", "calc(16px + 5vw * 2)"],
    ["clamp(1rem, 2vw + 1px, 3rem)", "clamp(16px, calc(1px + 2vw), 48px)"],
    ["clamp(1rem, 3vw + 1px, 3rem)"],
    ["16"],
    ["calc(15px + 1)"],
  ],
  "transition-duration": [["0.3s", "300ms", ".3S", "calc(100ms + .2s)"], ["0.3ms"], ["0s", "0ms"], ["0"], ['"300ms"']],
  rotate: [["180deg", ".5turn", "200grad", "3.14159rad"], ["90deg"]],
  "line-height": [["1.5", "1.50", "calc(3 / 2)"], ["150%"], ["1.51"]],
  opacity: [["0.5", "50%"], ["0.05"]],
  "font-weight": [["bold", "700"], ["normal", "400"], ["500"]],
  "font-family": [
    ['"Noto Sans", serif', "Noto Sans,serif", "'noto sans' , SERIF"],
    ['"Noto Sans", "serif"'],
    ['serif, "Noto Sans"'],
    ["Inter", '"Inter"'],
  ],
  content: [['"a"', "'a'", '"\\61"'], ['"a b"'], ['"a  b"']],
  "box-shadow": [
    ["0 1px 2px #0003", "0px 1px 2px 0px rgba(0,0,0,.2)", "rgb(0 0 0 / 20%) 0 .0625rem 2px"],
    ["inset 0 1px 2px #0003", "0 1px 2px #0003 INSET"],
    ["0 1px 0 2px #0003"],
    ["0 1px red, 0 2px blue", "0 1px 0 #f00,0 2px 0 0 #00f"],
    ["0 2px blue, 0 1px red"],
  ],
  border: [["1px solid red", "#f00 SOLID 1px"], ["1px dashed red"]],
  font: [
    ['400 1rem/1.5 "Noto Sans", serif', "16px / 1.5 Noto Sans, serif", "normal normal 16px/1.5 'Noto Sans', serif"],
    ['italic 700 16px/1.5 "Noto Sans", serif', 'bold italic 16px/1.5 "Noto Sans", serif'],
    ['16px "Noto Sans", serif', '16px/normal "Noto Sans", serif'],
  ],
  transition: [
    ["200ms ease 0ms", ".2s", "all .2s cubic-bezier(.25,.1,.25,1)"],
    ["200ms ease-in", "cubic-bezier(0.42, 0, 1, 1) 0.2s"],
    ["0ms ease 200ms"],
  ],
  "background-image": [
    [
      "linear-gradient(red, blue)",
      "linear-gradient(180deg, #f00 0%, #00f 100%)",
      "linear-gradient(to bottom, red, blue)",
    ],
    ["linear-gradient(to right, red, blue)", "linear-gradient(90deg, red 0%, blue)"],
    ["linear-gradient(red, lime, blue)", "linear-gradient(red 0%, lime 50%, blue 100%)"],
    ["linear-gradient(red, lime 40%, blue)"],
    ["url(data:,a)", 'url("data:,a")'],
    ["url(data:,A)"],
  ],
};

/** What Chromium makes of each value. It keeps some spellings apart that it draws alike, so those are drawn. */
async function seenByChromium(property: string, values: string[]): Promise<string[]> {
  const seen = await page.evaluate(
    ([property, values]) =>
      values.map((value) => {
        if (!CSS.supports(property, value)) return `invalid ${value}`;
        document.body.innerHTML = '<div style="font-size: 20px"><p></p></div>';
        const element = document.querySelector("p");
        element.style.setProperty(property, property === "color" ? `color(from ${value} srgb r g b / alpha)` : value);
        const computed = element.computedStyleMap().get(property);
        const text = computed?.toString() || getComputedStyle(element).getPropertyValue(property);
        const [scale, digits] = property === "color" ? [255, 0] : [1, property === "transition-duration" ? 5 : 2];
        const rounded = (number) => String(Number((number * scale + (0.001 * (scale - 1)) / 254).toFixed(digits)) + 0);
        if (property === "rotate") return rounded(Number.parseFloat(getComputedStyle(element).rotate));
        if (property === "transition")
          return ["duration", "timing-function", "delay"]
            .map((part) => getComputedStyle(element).getPropertyValue(`transition-${part}`))
            .join()
            .replace("ease-in", "cubic-bezier(0.42, 0, 1, 1)")
            .replace("ease", "cubic-bezier(0.25, 0.1, 0.25, 1)");
        if (property === "font-family") return text.toLowerCase();
        return text.replace(/-?\d*\.?\d+(e-\d+)?/g, rounded);
      }),
    [property, values],
  );
  for (const [index, value] of values.entries()) {
    if (!value.includes("gradient(")) continue;
    await page.setContent(`<p style="width: 40px; height: 40px; background-image: ${value}"></p>`);
    seen[index] = (await page.locator("p").screenshot()).toString("base64");
  }
  return seen;
}

test.each(Object.entries(VALUES))("values of %s agree exactly where they do in Chromium", async (property, groups) => {
  const values = groups.flat();
  const seen = await seenByChromium(property, values);
  const groupsBy = (isSame) => [...new Set(values.map((_, a) => values.filter((_, b) => isSame(a, b)).join(" = ")))];
  const expected = groups.map((group) => group.join(" = "));
  expect(groupsBy((a, b) => seen[a] === seen[b])).toEqual(expected);
  const context = { name: `--${property}`, remBase: 16 };
  expect(groupsBy((a, b) => isSameValue(values[a], values[b], context))).toEqual(expected);
});

const SHEETS = [
  ":root { --a: 1 } :root { --a: 2 }",
  ":root { --a: 1 } html { --a: 2 } :where(:root) { --a: 3 } * { --a: 4 }",
  ":root { --a: 1 !important } :root, .dark { --a: 2 }",
  ":is(#x, html) { --a: 1 } :root:root { --a: 2 }",
  ":root { --a: 1 } :root:not(.dark) { --a: 2 } html.dark { --a: 3 }",
  "html { --a: 1 } @layer x { :root.dark, :root { --a: 2 } }",
  "@layer y, x; @layer x { html { --a: 1 } } @layer y { :root { --a: 2 } }",
  "@layer x { :root { --a: 1 !important } } @layer y { :root { --a: 2 !important } } :root { --a: 3 !important }",
  "@layer x { html { --a: 1 } @layer y { :root { --a: 2 } } }",
  ":root { --a: 1 } @media (prefers-color-scheme: dark) { :root { --a: 2 } } @media print { :root { --a: 3 } }",
  "@media (prefers-color-scheme: dark) { :root { --a: 2 } } :root { --a: 1 }",
  ":root { --a: 1 } @media not all and (prefers-color-scheme: dark) { :root { --a: 2 } }",
  ":root { --a: 1 } @supports (color: red) { :root { --a: 2 } } @supports not (color: red) { :root { --a: 3 } }",
  ":root { --a: 1; &.dark { --a: 2 } p:hover { --a: 3 } --b: 4; @media (prefers-color-scheme: dark) { --b: 5 } }",
  ":root { --a: 1; --b: var(--a) } .dark { --a: 2 } [class~=dark] { --c: 3 } [data-x^=o] { --d: 4 }",
  ":root { --a: var(--none, var(--b, 1)); --b: initial; --c: var(--a,) }",
  ":root { --a: var(--b); --b: var(--a); --c: var(--a, 1) }",
  ':root { --a: "};"; /* --b: 1; */ --c: { 1 } ; --D: 2 }',
  ":root { --a: 1 } :root, a..b { --a: 2 } .card, ::before { --a: 3 } @keyframes k { to { --a: 4 } }",
  "@property --a { syntax: '<number>'; inherits: true; initial-value: 1 } .dark { --a: 2 } :root { --b: var(--a) }",
];

test.each(SHEETS)("the cascade is Chromium's: %s", async (text) => {
  const { declarations, layers } = parseSheet(text);
  const cascade = new Cascade(
    declarations,
    layers.map(({ path }) => path),
  );
  const names = ["--a", "--b", "--c", "--d", "--D"];
  for (const isDark of [false, true]) {
    await page.emulateMedia({ colorScheme: isDark ? "dark" : "light" });
    await page.setContent(`<html ${isDark ? 'class="dark" data-x="on"' : ""}><style>${text}</style>`);
    const expected = await page.evaluate(
      (names) => names.map((name) => getComputedStyle(document.documentElement).getPropertyValue(name)),
      names,
    );
    const chosen = isDark ? [".dark[data-x=on]", "@media (prefers-color-scheme: dark)"].map(pageFor) : [];
    const values = computedValues(cascade.on(merged(chosen)));
    const found = names.map((name) => (values.get(name)?.lacks ? "" : (values.get(name)?.text ?? "")));
    expect(found.map((value) => value.replaceAll(" ", ""))).toEqual(expected.map((value) => value.replaceAll(" ", "")));
  }
});
