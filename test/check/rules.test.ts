import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { REPORTED } from "../../shared/check/reported.ts";
import { RULES } from "../../shared/check/rules.ts";
import { inRepository } from "../cli/workspace.ts";
import { resolverOf } from "../library.ts";
import { checked, color, typed } from "./checked.ts";

const designMd = (yaml: string, prose = "") => `---\n${yaml}\n---\n${prose}`;
const COLORS = 'colors:\n  primary: "#000000"';
const BUTTON = 'components:\n  button:\n    textColor: "{colors.primary}"';
const fenced = (colors: string) =>
  Object.entries({
    "Colors / Light": colors,
    "Typography / Family": "--sans: Inter",
    "Typography / Size": "--base: 16px",
  })
    .map(([heading, lines]) => `## ${heading}\n\`\`\`\n${lines}\n\`\`\`\n`)
    .join("")
    .concat("<!-- @designdrop name=a version=1.0.0 -->\n");

const OLD = color("#000000", { $deprecated: { replacement: "{ink}" } });
const INK = color("#111111");
const px = (value: number) => ({ value, unit: "px" });
const withSyntax = (web: string) => color("#000", { $extensions: { "com.figma.codeSyntax": { WEB: web } } });
const glass = (fill: string) => ({ card: typed("template", { fill, color: "#ffffff" }) });

interface Example {
  failing: object | string;
  passing: object | string;
  message: string;
  config?: { rules?: object; [key: string]: unknown };
}

const EXAMPLES: Record<string, Example> = {
  "case-collision": {
    failing: { ink: INK, Ink: INK },
    passing: { ink: INK, inks: INK },
    message: "Ink and ink differ only by case. Rename one.",
  },
  "quoted-text": {
    failing: { spin: typed("string", "spin 1s infinite"), mood: typed("string", "warm") },
    passing: {
      spin: typed("keyword", "spin 1s infinite"),
      title: typed("string", "Hello"),
      way: typed("string", "row"),
    },
    message: "spin is text, so CSS has it in quotes.",
  },
  "respelled-var": {
    failing: { ink_soft: INK, text: color("var(--ink_soft)") },
    passing: { ink_soft: INK, text: color("var(--ink-soft)"), page: color("var(--else_where)") },
    message: "text has var(--ink_soft), but that token's property is --ink-soft. Write {ink_soft}.",
  },
  "idle-ignore": {
    failing: { paper: INK },
    passing: { old: { ink: INK } },
    message: 'No token or group matches "old", so it ignores nothing.',
    config: { rules: { contrast: { ignore: ["old"] } } },
  },
  "name-clash": {
    failing: { "a-b": INK, a: { b: INK } },
    passing: { "a-b": INK, a: { c: INK } },
    message: "a.b is --a-b-2 in CSS, because a-b has the name --a-b.",
  },
  "code-syntax": { failing: { ink: withSyntax("1 + 1") }, passing: { ink: withSyntax("--ink") }, message: '"1 + 1"' },
  "template-style": {
    failing: { card: typed("template", { paddin: 4 }) },
    passing: { card: typed("template", { padding: 4 }) },
    message: 'Did you mean "padding"?',
  },
  "deprecated-use": {
    failing: { old: OLD, ink: INK, text: color("{old}") },
    passing: { old: OLD, ink: INK, text: color("{ink}"), older: color("{old}", { $deprecated: true }) },
    message: "text uses {old}, which is deprecated. Use {ink}.",
  },
  "missing-replacement": {
    failing: { old: OLD, inc: INK },
    passing: { old: OLD, ink: INK, greys: { $deprecated: "See {inks}.", a: INK }, inks: { a: INK } },
    message: "old is deprecated in favour of {ink}, which does not exist. Did you mean {inc}?",
  },
  "unused-private": {
    failing: { base: { $private: true, ink: INK } },
    passing: { base: { $private: true, ink: INK }, text: color("{base.ink}") },
    message: "base.ink is private, and no token uses it.",
  },
  contrast: {
    failing: { paper: color("#ffffff"), "on-paper": color("#777777") },
    passing: { paper: color("#ffffff"), "on-paper": color("#767676") },
    message: "on-paper (#777777) on paper (#FFFFFF) has a contrast of 4.48:1, where WCAG AA needs 4.5:1. Use #767676.",
  },
  "translucent-contrast": {
    failing: glass("rgb(255 255 255 / 0.1)"),
    passing: glass("rgb(0 0 0 / 0.9)"),
    message: "but 1.00:1 over white. Keep it on dark surfaces",
  },
  naming: {
    config: { naming: [{ requiredPrefix: "color/", tokenType: "color" }] },
    failing: { ink: INK },
    passing: { color: { ink: INK }, gap: typed("spacing", 4) },
    message: 'ink does not start with "color/". Rename it.',
  },
  "value-format": {
    config: { valueFormats: [{ tokenType: "border-radius", pattern: "rem$", message: "Radii scale with the text." }] },
    failing: { round: typed("borderRadius", "4px") },
    passing: { round: typed("borderRadius", "1rem"), gap: typed("spacing", "4px") },
    message: "round is 4px, which does not match rem$. Radii scale with the text.",
  },
  "missing-primary": {
    failing: designMd('colors:\n  ink: "#000000"'),
    passing: designMd(COLORS),
    message: "Add colors.primary.",
  },
  "missing-typography": {
    failing: designMd(COLORS),
    passing: designMd(`${COLORS}\nomitted:\n  - section: typography`),
    message: 'no "typography"',
  },
  "missing-sections": {
    failing: designMd(`${COLORS}\nspacing:\n  sm: 4px`),
    passing: designMd(`${COLORS}\nspacing:\n  sm: 4px\nomitted: [rounded]`),
    message: 'no "rounded"',
  },
  "omitted-section": {
    failing: designMd(`${COLORS}\nomitted: [colors]`),
    passing: designMd(`${COLORS}\nomitted: [spacing]`),
    message: '"omitted" lists "colors", which has tokens.',
  },
  "orphaned-tokens": {
    failing: designMd(`${COLORS}\n  coral: "#ff7f50"\n${BUTTON}`),
    passing: designMd(`${COLORS}\n  on-error-container: "#ff7f50"\n${BUTTON}`),
    message: "colors.coral is used by no component.",
  },
  "section-order": {
    failing: designMd(COLORS, "## Shapes\n## Brand & Style\n"),
    passing: designMd(COLORS, "## Colors\n## Icons\n```\n## Overview\n```\n## Shapes\n"),
    message: 'The section "Brand & Style" belongs before "Shapes".',
  },
  "unknown-key": {
    failing: designMd(`${COLORS}\nspaceing:\n  sm: 4px`),
    passing: designMd(`${COLORS}\nauthor: Ada`),
    message: 'DESIGN.md has no key "spaceing". Did you mean "spacing"?',
  },
  "unknown-sub-token": {
    failing: designMd(`${COLORS}\n${BUTTON}\n    gap: 4px`),
    passing: designMd(`${COLORS}\n${BUTTON}\n    padding: 4px`),
    message: 'components.button has "gap"',
  },
  "nonstandard-value": {
    failing: designMd("rounded:\n  full: 50%"),
    passing: designMd("rounded:\n  full: 2rem"),
    message: "DESIGN.md asks for a length in px, rem or em.",
  },
  "token-summary": { failing: designMd(COLORS), passing: { colors: { primary: INK } }, message: "1 in colors." },
  "required-token": {
    failing: fenced("--primary: #000\n--bg: #fff"),
    passing: fenced("--primary: #000\n--bg: #fff\n--ink: #111"),
    message: 'This file lacks the required --ink. Add it under "## Colors / Light".',
  },
  "duplicate-value": {
    failing: { a: color("#ff0000"), b: color("rgb(255, 0, 0)") },
    passing: { a: color("#ff0000"), b: color("{a}"), c: typed("spacing", 4), d: typed("borderRadius", 4) },
    message: "b has the same value as a. Write {a}",
  },
  "unused-primitive": {
    failing: { a: INK, b: INK, c: color("{a}") },
    passing: { a: INK, c: color("{a}") },
    message: "b is a primitive that no token uses.",
  },
  "missing-description": {
    failing: { ink: INK },
    passing: { ink: { ...INK, $description: "Text" } },
    message: "ink has no description.",
  },
  "outside-srgb": {
    failing: { vivid: color("color(display-p3 1 0 0)"), same: color("{vivid}") },
    passing: { dull: color("color(display-p3 0.5 0.4 0.4)") },
    message: "vivid has color(display-p3 1 0 0), which is outside sRGB.",
  },
  "min-font-size": {
    failing: { fine: typed("typography", { fontSize: "0.625rem" }) },
    passing: { fine: typed("typography", { fontSize: "0.75rem" }), gap: typed("dimension", "4px") },
    message: "fine has a font size of 10px. Make it at least 12px.",
  },
  "strict-dtcg": {
    failing: { gap: typed("dimension", "4px") },
    passing: { gap: typed("dimension", px(4)), same: { $value: "{gap}" } },
    message: "gap has a value that does not fit a dimension of DTCG 2025.10.",
  },
};

describe.each(RULES)("$code", ({ code, severity }) => {
  const { failing = {}, passing = {}, message = "", config = {} } = EXAMPLES[code] ?? {};
  const at = (level: string) => ({ ...config, rules: { ...config.rules, [code]: level } });

  test("finds the fault once, with its place", () => {
    const place = { file: expect.any(String), line: expect.any(Number), column: expect.any(Number) };
    expect(checked(failing, at("error")).of(code)).toMatchObject([
      { severity: "error", message: expect.stringContaining(message), ...place },
    ]);
  });

  test("passes what is right", () => expect(checked(passing, at("error")).of(code)).toEqual([]));

  test("has its default, and can be turned off", () => {
    expect(checked(failing, config).of(code)[0]?.severity ?? "off").toBe(severity);
    expect(checked(failing, at("off")).of(code)).toEqual([]);
  });
});

test("the manual has one row for each code, with its default", () => {
  const manual = readFileSync(inRepository("docs/checks.md"), "utf8");
  const rows = Array.from(manual.matchAll(/^\| `([a-z-]+)` \| (error|warning|info|off)\b/gm), (row) => row.slice(1));
  expect(rows.sort()).toEqual([...RULES.map(({ code, severity }) => [code, severity]), ...REPORTED].sort());
});

test("the config knows each code that the readers report", () => {
  const sources = ["shared/read", "shared/values", "shared/style-keys"].flatMap((folder) =>
    (readdirSync(inRepository(folder), { recursive: true }) as string[])
      .filter((path) => path.endsWith(".ts"))
      .map((path) => readFileSync(inRepository(`${folder}/${path}`), "utf8")),
  );
  const said = sources.join().matchAll(/(?:"(?:error|warning|info)",|\.depart\(|new Fault\()\s*"([a-z-]+)"/g);
  expect(Array.from(said, ([, code = ""]) => code).filter((code) => !REPORTED.has(code))).toEqual([]);
});

test.each([
  ["missing-target", color("{inc}"), "x (with theme=dark) refers to {inc}, which does not exist. Did you mean {ink}?"],
  ["alias-cycle", color("{y}"), "alias cycle with theme=dark, brand=b"],
  ["alias-type", color("{gap}"), "x (with theme=dark) refers to {gap}"],
])("%s is found in the one combination that has it", (code, x, message) => {
  const base = { ink: INK, x: INK, y: INK, gap: typed("dimension", px(4)) };
  const modes = { theme: { light: {}, dark: { x } }, brand: { a: {}, b: { y: color("{x}") } } };
  expect(checked(resolverOf(base, modes)).messages(code)).toEqual([expect.stringContaining(message)]);
});

test("a composition's references are uses, and its faults are reported", () => {
  const chip = (fill: string) => typed("composition", { structure: { class: "a" }, styles: { a: { fill } } });
  const tokens = { ink: INK, old: { ...OLD, $private: true }, chip: chip("{old}"), tag: chip("{inc}") };
  expect(checked(tokens).diagnostics.map(({ code, token }) => [code, token])).toEqual([
    ["missing-target", "tag"],
    ["deprecated-use", "chip"],
  ]);
});

test.each([
  [{ requiredPattern: "^\\d+$" }, ["color.ink", "space.old-4"]],
  [{ requiredPattern: "^\\d+$", tokenType: "dimension" }, ["space.old-4"]],
  [{ requiredPattern: "^space/\\d+$" }, ["color.ink", "space.old-4"]],
  [{ requiredPattern: "^[a-z]+\\.[a-z]+$" }, ["space.4.$root", "space.old-4"]],
  [{ requiredPrefix: "space." }, ["color.ink"]],
  [{ prohibitedPattern: "/old\\-" }, ["space.old-4"]],
  [{ prohibitedPattern: "[^\\p{Ll}\\d.]" }, ["space.old-4"]],
])("the naming rule %j", (entry, ids) => {
  const space = { $type: "spacing", 4: { $root: { $value: 4 } }, "old-4": { $value: 4 } };
  const found = checked({ color: { ink: INK }, space }, { naming: [entry] }).of("naming");
  expect(found.map(({ token }) => token)).toEqual(ids);
});

test("a value format judges the text at the end of the aliases, in each mode", () => {
  const base = {
    hex: color("#ff0000"),
    parts: color({ colorSpace: "srgb", components: [1, 1, 0] }),
    text: color("{x}"),
  };
  const theme = { light: { x: color("{hex}") }, dark: { x: color("rgb(255, 0, 0)") } };
  const config = { valueFormats: [{ tokenType: "color", pattern: "^#[0-9a-f]{6}$", message: "Use hex." }] };
  expect(checked(resolverOf(base, { theme }), config).messages("value-format")).toEqual([
    "text is rgb(255, 0, 0) with theme=dark, which does not match ^#[0-9a-f]{6}$. Use hex.",
    "x is rgb(255, 0, 0) with theme=dark, which does not match ^#[0-9a-f]{6}$. Use hex.",
  ]);
});

test.each([
  [{ a: { type: "number", value: 1 } }, 'with its own "$value"'],
  [{ a: typed("spacing", px(4)) }, 'has the type "spacing"'],
  [{ a: { $value: 1 } }, 'has no "$type"'],
  [{ a: typed("number", "1 + 1") }, "does not fit a number"],
  [{ a: typed("fontWeight", "Semi Bold") }, "does not fit a fontWeight"],
  [{ a: typed("dimension", { value: 1, unit: "em" }) }, 'has a "unit"'],
  [{ a: typed("border", { color: "#000", width: px(1), style: "solid" }) }, 'has a "color"'],
])("strict DTCG refuses %j", (tokens, message) => {
  const found = checked(tokens, { rules: { "strict-dtcg": {} } }).messages("strict-dtcg");
  expect(found).toEqual([expect.stringContaining(message)]);
});

test.each([
  ["Use {ink} instead", '"Use {ink} instead".'],
  ["Too faint.", '"Too faint." Use another token.'],
  [{ message: "Too faint", replacement: "ink" }, '"Too faint". Use {ink}.'],
])("the deprecation %j is quoted, and its replacement named once", ($deprecated, ending) => {
  const tokens = { old: color("#000", { $deprecated }), ink: INK, text: color("{old}") };
  expect(checked(tokens).messages("deprecated-use")).toEqual([`text uses {old}, which is deprecated: ${ending}`]);
});
