import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { compile } from "tailwindcss";
import { afterAll, beforeAll, expect, test } from "vitest";
import { tailwind } from "../../shared/code/tailwind/tailwind.ts";
import { leavesOf } from "../../shared/resolve/by-mode.ts";
import { isGap, type Resolution } from "../../shared/resolve/resolution.ts";
import { CssPage } from "../browser/computed-css.ts";
import { corpusInputs } from "../corpus.ts";
import { filesAt, load, loadTokens } from "../library.ts";
import { compareWithResolver } from "./css-agreement.ts";
import { EVERY_TYPE, HOSTILE, of, TWO_AXES } from "./web-inputs.ts";

let page: CssPage;
beforeAll(async () => {
  page = await CssPage.open();
});
afterAll(() => page.close());

const themeOf = (resolution: Resolution) => tailwind.generate(resolution, {}).files[0]?.text ?? "";
const built = async (theme: string, classes: string[]) =>
  (await compile(`${theme}\n@tailwind utilities;`)).build(classes);

/** A property of an element with a class, inside one with some attributes. */
async function computedWith(resolution: Resolution, name: string, property: string, around = ""): Promise<string> {
  await page.load(await built(themeOf(resolution), [name]));
  const html = JSON.stringify(`<div ${around}><p class="${name}"></p></div>`);
  return page.page.evaluate(`document.querySelector("main").innerHTML = ${html};
    getComputedStyle(document.querySelector("main p")).getPropertyValue("${property}")`);
}

const { resolution: sample } = loadTokens({
  ...EVERY_TYPE,
  color: { primary: of("color", "#0066ff") },
  radius: { card: of("dimension", "12px") },
  breakpoint: { wide: of("dimension", "{gap}") },
  zIndex: { modal: of("number", 40) },
  hair: of("borderWidth", "2px"),
  größe: of("sizing", "5px"),
});

test.each([
  ["bg-primary", "background-color", "rgb(0, 102, 255)"],
  ["text-chart-2", "color", "rgb(255, 0, 0)"],
  ["p-gap", "padding-top", "8px"],
  ["w-groudfe", "width", "5px"],
  ["wide:p-gap", "padding-top", "8px"],
  ["rounded-card", "border-radius", "12px"],
  ["border-hair", "border-top-width", "2px"],
  ["z-modal", "z-index", "40"],
  ["opacity-fade", "opacity", "0.4"],
  ["font-face", "font-family", '"Work Sans", sans-serif'],
  ["font-slanted", "font-weight", "600"],
  ["tracking-track", "letter-spacing", "-0.32px"],
  ["duration-quick", "transition-duration", "0.2s"],
  ["ease-curve", "transition-timing-function", "cubic-bezier(0.2, 0, 0, 1)"],
  ["shadow-lift", "box-shadow", expect.stringContaining("rgb(16, 32, 48) 0px 2px 8px 0px")],
  ["bg-sky", "background-image", expect.stringContaining("radial-gradient(circle, rgb(16, 32, 48)")],
  ["grid-cols-page", "grid-template-columns", "repeat(12, 1fr)"],
  ["type-body", "font", '700 16px / 24px "Work Sans", sans-serif'],
  ["type-body", "text-transform", "uppercase"],
  ["stroked-edge", "border-top", "1px dashed rgb(16, 32, 48)"],
  ["motion-hover", "transition-duration", "0.2s"],
  ["blurred-soft", "filter", "blur(4px)"],
  ["frosted-frost", "backdrop-filter", "blur(16px)"],
  ["paint-layers", "background-color", "rgb(255, 255, 255)"],
])("%s sets %s", async (name, property, value) => {
  expect(await computedWith(sample, name, property)).toEqual(value);
});

test("a utility follows a nested mode", async () => {
  const { resolution } = load({ "a.resolver.json": TWO_AXES });
  expect(await computedWith(resolution, "p-inset", "padding-top", 'data-theme="dark"')).toBe("10px");
});

test.each([
  ["max-w-md", "max-width", "448px"],
  ["max-w-2xl", "max-width", "672px"],
  ["p-md", "padding-top", "16px"],
  ["leading-none", "line-height", "16px"],
])("beside a scale of spacings, %s sets %s", async (name, property, value) => {
  const spacing = { $type: "dimension", none: { $value: "0px" }, md: { $value: "16px" }, "2xl": { $value: "48px" } };
  const own = readFileSync(createRequire(import.meta.url).resolve("tailwindcss/theme.css"), "utf8");
  await page.load(await built(own + themeOf(loadTokens({ spacing }).resolution), [name]));
  const found = await page.page.evaluate(`document.querySelector("main").innerHTML = '<p class="${name}"></p>';
    getComputedStyle(document.querySelector("main p")).getPropertyValue("${property}")`);
  expect(found).toBe(value);
});

test.each([
  [{ color: { base: of("color", "#fff") } }, "warning", "text-base"],
  [{ font: { bold: of("fontFamily", "Inter Bold") } }, "warning", "font-bold"],
  [{ space: { full: of("dimension", "64px") } }, "warning", "w-full"],
  [{ space: { lg: of("dimension", "24px") } }, "info", "w-lg"],
])("%j takes a class from Tailwind, which is said", (tokens, severity, name) => {
  const { diagnostics } = tailwind.generate(loadTokens(tokens).resolution, {});
  expect(diagnostics).toMatchObject([{ severity, code: "tailwind-class", message: expect.stringContaining(name) }]);
});

test("tokens without a utility are named", () => {
  const messages = tailwind.generate(sample, {}).diagnostics.map(({ message }) => message);
  expect(messages).toContainEqual(expect.stringContaining("boolean tokens (on)"));
});

const inputs = [
  { name: "hostile text", read: () => load({ "a.resolver.json": HOSTILE }) },
  ...corpusInputs().map(({ name, path }) => ({ name, read: () => load(filesAt(path)) })),
];

test.for(inputs)("$name keeps its values through Tailwind, and has its utilities", async ({ read }) => {
  const { resolution } = read();
  const theme = themeOf(resolution);
  const variables = theme.split("\n}")[0]?.matchAll(/^ {2}--(color|spacing)-(\S+):/gm) ?? [];
  const classes = [
    ...Array.from(variables, ([, space, key]) => `${space === "color" ? "bg" : "p"}-${key}`),
    ...Array.from(theme.matchAll(/^@utility (\S+)/gm), ([, name]) => name ?? ""),
  ];
  // Each colour, text style, border and transition of the input has a class.
  const shown = [...resolution.tokens.values()].filter(
    ({ token, values }) => !token.notes.private && !leavesOf(values).every(isGap),
  );
  const kinds = Object.entries({ color: "bg-", typography: "type-", border: "stroked-", transition: "motion-" });
  expect(kinds.map(([, start]) => classes.filter((name) => name.startsWith(start)).length)).toEqual(
    kinds.map(([kind]) => shown.filter(({ type }) => type === kind).length),
  );
  const output = await built(theme, classes);
  expect(
    output
      .match(/^\.\S+(?= \{$)/gm)
      ?.map((selector) => selector.slice(1))
      .sort() ?? [],
  ).toEqual(classes.sort());
  await page.load(output);
  const cases = [{ selection: resolution.defaults, nestings: [[{}]] }];
  expect((await compareWithResolver(page, resolution, cases)).differences).toEqual([]);
});
