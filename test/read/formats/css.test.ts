import { zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { verify } from "../../../shared/check/verify/verify.ts";
import { css } from "../../../shared/code/css/css.ts";
import { Cascade } from "../../../shared/read/sheet/cascade.ts";
import { parseSheet } from "../../../shared/read/sheet/sheet.ts";
import { fixModes } from "../../../shared/resolve/modes.ts";
import { resolve } from "../../../shared/resolve/resolve.ts";
import { writeDtcg } from "../../../shared/write/dtcg/write.ts";
import { filesOf, load } from "../../library.ts";

const sheet = (text: string) => load({ "tokens.css": text });
const warnings = ({ diagnostics }) => diagnostics.filter(({ severity }) => severity !== "info").map(({ code }) => code);
const definitionOf = ({ resolution }, id: string) => resolution.tokens.get(id).token;
const built = ({ resolution }, options = {}) => css.generate(resolution, options).files[0].text;

describe("values", () => {
  test.each([
    ["--a: rebeccapurple", "color", "#663399"],
    ["--a: oklch(70% .1 250 / 50%)", "color", "oklch(0.7 0.1 250 / 0.5)"],
    ["--a: 1.5REM", "dimension", "1.5rem"],
    ["--space-0: 0", "spacing", "0px"],
    ["--size: 16", "number", "16"],
    ["--line-height: 5", "lineHeight", "5"],
    ["--line-height: 150%", "dimension", "150%"],
    ["--a: .3s", "duration", "0.3s"],
    ["--font-weight: bold", "fontWeight", "700"],
    ["--a: Noto Sans, serif", "fontFamily", '"Noto Sans", serif'],
    ["--a: 0 1px 2px #000", "shadow", "0px 1px 2px 0px #000000"],
    ["--a: 1px solid red", "border", "1px solid #FF0000"],
    ["--a: 700 1rem/1.5 Inter, serif", "typography", '700 1rem/1.5 "Inter", serif'],
    ['--a: "16px"', "text", '"16px"'],
    ["--a: 180deg", "keyword", "180deg"],
    ["--a: 0 0% 100%", "keyword", "0 0% 100%"],
    ["--a: 13, 110, 253", "keyword", "13, 110, 253"],
    ["--a: Fade-In 1s infinite", "keyword", "Fade-In 1s infinite"],
    ['--a: "</style>" x', "keyword", '"\\3c /style>" x'],
  ])("%s is a %s", (declaration, type, text) => {
    const read = sheet(`:root { ${declaration} }`);
    expect([[...read.resolution.tokens.values()][0].type, read.codes]).toEqual([type, []]);
    expect(built(read)).toContain(`${declaration.split(":")[0]}: ${text};`);
  });

  test.each([
    ["var(--ink)", "reference", "#102030"],
    ["var(--none, var(--ink, red))", "reference", "#102030"],
    ["calc(var(--gap) * 2 + 1px)", "formula", "9px"],
    ["color-mix(in srgb, var(--ink) 50%, #304050)", "modifiedColor", "#203040"],
    ["0 var(--gap) var(--ink)", "shadow", "0px 4px 0px 0px #102030"],
    ["rgba(var(--rgb), .5)", "deferred", "rgb(1 2 3 / 0.5)"],
    ["rgb(calc(var(--gap) / 1px) 0 0)", "deferred", "#040000"],
    ["translate(var(--gap))", "deferred", "translate(4px)"],
  ])("%s is read as a %s", (value, kind, computed) => {
    const read = sheet(`:root { --ink: #102030; --gap: 4px; --rgb: 1, 2, 3; --a: ${value} }`);
    expect([definitionOf(read, "a").value.type, read.codes]).toEqual([kind, []]);
    expect(built(read, { resolveAliases: true, prefix: "x" })).toContain(`--x-a: ${computed};`);
  });

  test("@property gives a type and a first value, and @theme is the root", () => {
    const read = sheet(`@property --a { syntax: "<length>"; inherits: true; initial-value: 0 }
      @theme inline { --color-*: initial; --b: var(--a); @keyframes k { to { --c: 1 } } }`);
    expect([read.tokens(), read.codes]).toEqual([
      Object.fromEntries(["a", "b"].map((id) => [id, { $type: "dimension", $value: { value: 0, unit: "px" } }])),
      [],
    ]);
  });
});

test("text with references keeps its meaning in a conversion", () => {
  const { resolution } = sheet(":root { --t: 1s; --a: Fade-In var(--t) infinite } .dark { --t: 2s }");
  const converted = load(Object.fromEntries(writeDtcg(resolution).files.map(({ path, text }) => [path, text])));
  expect([converted.value("a", { theme: "dark" }), converted.errors]).toEqual(["Fade-In 2s infinite", []]);
});

test("names become paths, and come back as they were", () => {
  const names = ["--color", "--color-blue-500", "--fgColor-on_dark", "--text-xs--line-height", "--text-xs-line-height"];
  const read = sheet(`:root { ${names.map((name) => `${name}: 1;`).join(" ")} }`);
  expect(Object.keys(read.tokens()).slice(0, 3)).toEqual(["color.$root", "color.blue.500", "fgColor.on_dark"]);
  expect(built(read).match(/--[\w-]+/g)).toEqual(names);
});

test("a comment describes the property beside or below it, unless it is a heading", () => {
  const read = sheet(`:root {
  /* Greys */
  --a: 1;
  --b: 2; /* Beside */
  /* Above */
  --c: 3;
  /* --old: 4; */
  --d: 4;

  /** Documented */
  --e: 5;
  --f-g: 6; /* Named @token f-g */
}`);
  const descriptions = Array.from(
    read.resolution.tokens,
    ([id, { token }]) => `${id} ${token.notes.description ?? ""}`,
  );
  expect(descriptions).toEqual(["a ", "b Beside", "c Above", "d ", "e Documented", "f-g Named"]);
});

describe("modes", () => {
  const DARK = "@media (prefers-color-scheme: dark)";
  test.each([
    [".dark { --a: 2 }", "theme"],
    ["html.dark-theme { --a: 2 }", "theme"],
    ["[data-bs-theme=dark] { --a: 2 }", "bs-theme"],
    [`${DARK} { :root { --a: 2 } }`, "theme"],
    [`${DARK} { :root:not([data-mode=light]) { --a: 2 } } [data-mode=dark], .dark { --a: 2 }`, "mode"],
    [`${DARK} { [data-theme=auto] { --a: 2 } } [data-theme=dark] { --a: 2 }`, "theme"],
    [":root { --a: light-dark(1, 2) }", "theme"],
    [":root { color-scheme: light; --a: light-dark(1, 2) } .dark { color-scheme: dark }", "theme"],
    [":root { --a: 2 } @media (prefers-color-scheme: light) { :root { --a: 1 } }", "theme"],
    [":root { &:where(.dark) { --a: 2 } }", "theme"],
    [":root { --l: initial; --d: ; --a: var(--l, 1) var(--d, 2) } .dark { --l: ; --d: initial }", "theme"],
  ])("light and dark are one axis: %s", (rules, axis) => {
    const read = sheet(`:root { --a: 1; --b: var(--a) } ${rules}`);
    expect(read.modes).toEqual({ Tokens: ["default"], [axis]: ["light", "dark"] });
    expect([read.value("b"), read.value("b", { [axis]: "dark" })]).toEqual([1, 2]);
    expect(read.errors).toEqual([]);
  });

  test.each([
    [":root, .day { --a: 1 } .night { --a: 2 }", { theme: ["day", "night"] }],
    [":root { --a: 1 } .light { --a: 2 }", { theme: ["dark", "light"] }],
    [`:root { --a: 1 } .theme-night { --a: 2 } ${DARK} { :root { --a: 2 } }`, { theme: ["default", "night"] }],
    ["[data-brand=b] { --a: 2 } [data-brand=a] { --a: 1 }", { brand: ["b", "a"] }],
    [":root { --a: 1 } @media (min-width: 48em) { :root { --a: 2 } }", { width: ["default", "768px"] }],
    [":root { --a: 1 } [data-mode=dark], [data-theme=dark] { --a: 2 }", { mode: ["light", "dark"] }],
    [
      ":root { --a: 1; --b: 1 } [data-mode=dark] { --a: 2 } [data-theme=dark] { --b: 2 }",
      { mode: ["light", "dark"], theme: ["light", "dark"] },
    ],
    [".dark { --a: 1 }", { Tokens: ["default"] }],
    [
      "[data-color-mode=light][data-light-theme=light] { --a: 1 } [data-color-mode=dark][data-dark-theme=dark_dim] { --a: 2 }",
      { theme: ["light", "dark_dim"] },
    ],
  ])("%s", (text, modes) => {
    const read = sheet(text);
    expect([read.modes, warnings(read)]).toEqual([modes, []]);
  });

  test("axes combine as the cascade has them", () => {
    const read = sheet(`:root { --a: 1; --b: 1 } .dark { --a: 2; --b: 2 } [data-density=compact] { --a: 3; --b: 3 }
      .dark[data-density=compact] { --b: 4 }`);
    const values = ["light", "dark"].flatMap((theme) =>
      ["default", "compact"].map((density) => ["a", "b"].map((id) => read.value(id, { theme, density })).join("")),
    );
    expect([values, read.codes]).toEqual([["11", "33", "22", "34"], []]);
  });
});

test.each([
  [".card { --pad: 1px } h1 { --a: 2 }", "info unread-rule", "2 declarations for single components"],
  [".ocean { --a: 2 }", "warning unread-rule", "in .ocean, with other values for --a"],
  [".ocean { --a: 2; --b: 2; --c: 2 }", "warning guessed-modes", "The tokens in .ocean"],
  ["html { --a: 2 }", "warning hidden-definition", "1 declaration of --a"],
  [":root { --d: var(--gone) }", "warning missing-alias-target", "sets --gone, so var() stays as text in --d"],
  [":root { --d: { color: red } }", "warning unread-rule", "--d, since a block"],
])("what is not taken, or is guessed, is said once: %s", (rule, kind, message) => {
  const { diagnostics } = sheet(`:root { --a: 1; --b: 1; --c: 1 }\n${rule}`);
  expect(diagnostics.map((each) => [`${each.severity} ${each.code}`, each.line])).toEqual([[kind, 2]]);
  expect(diagnostics[0].message).toContain(message);
});

describe("files", () => {
  test("a sheet beside token files is their output", () => {
    const read = load({ "a.json": { a: { $type: "number", $value: 1 } }, "dist/a.css": ":root { --a: 2; --b: 3 }" });
    expect([read.value("a"), read.files.map(({ path }) => path), read.codes]).toEqual([1, ["a.json"], []]);
    expect(read.accounts[1]).toMatchObject({
      file: "dist/a.css",
      read: false,
      reason: expect.stringContaining("output"),
    });
  });

  test("a zip of sheets is read with its imports, and without copies", () => {
    const files = filesOf({
      "index.css": '@import "z/base.css"; :root { --a: var(--b) }',
      "index.min.css": ":root{--a:9}",
      "z/base.css": ":root { --b: 2 }",
      "reset.css": "* { margin: 0 }",
      "README.md": "# Use\n```css\n--c: #fff\n```",
    });
    const read = load({ "a.zip": zipSync(Object.fromEntries(files.map(({ path, bytes }) => [path, bytes]))) });
    expect([read.format, read.value("a"), read.codes]).toEqual(["css", 2, []]);
    expect(read.files.map(({ path }) => path)).toEqual(["index.css", "z/base.css"]);
  });

  test.each([
    [{ "light.css": ":root { --a: 1 }", "dark.css": ":root { --a: 2 }" }],
    [{ "colors.css": ":root { --a: 1 }", "colors.dark.css": ":root { --a: 2 }" }],
    [{ "light/a.css": ":root { --a: 1 }", "dark/a.css": ":root { --a: 2 }" }],
  ])("sheets that are named for modes are those modes: %j", (files) => {
    const read = load(files);
    expect([read.value("a"), read.value("a", { theme: "dark" }), read.codes]).toEqual([1, 2, ["inferred-modes"]]);
  });

  test("the config's collections take sheets, and their own axes stay", () => {
    const collections = [
      { name: "core", files: ["core/*.css"] },
      { name: "brand", modes: { acme: ["acme.css"], zed: ["zed.css"] } },
    ];
    const read = load({
      "tessera.config.json": { collections },
      "core/a.css": ":root { --a: var(--b); --c: 1 } .dark { --c: 2 }",
      "acme.css": ":root { --b: 3 }",
      "zed.css": ".zed-ui { --b: 4 }",
    });
    expect(read.modes).toEqual({ core: ["default"], brand: ["acme", "zed"], theme: ["light", "dark"] });
    expect([read.value("a"), read.value("a", { brand: "zed" }), read.codes]).toEqual([3, 4, []]);
  });
});

test("the CSS that is built from a sheet means what the sheet does, in each mode", () => {
  const text = `:root { --hue: 220 3% 15%; --lift: 1%; --gap: 0; --inkColor: light-dark(#111, #eee);
    --shadow: 0 1px 2px hsl(var(--hue) / calc(var(--lift) + 9%)); --ring: 0 0 0 var(--gap) var(--inkColor);
    --fluid: clamp(1rem, 2vw + var(--lift), 3rem); --veil: color-mix(in oklab, var(--inkColor) 40%, transparent) }
    .dark { color-scheme: dark; --hue: 220 40% 2%; --lift: 25%; --gap: 2px }`;
  const { library, resolution } = sheet(text);
  for (const mode of ["light", "dark"]) {
    const chosen = resolve(fixModes(library, [["theme", mode]]));
    const theirs = new Cascade(parseSheet(text).declarations, []);
    const { comparison } = verify({ chosen, resolution, options: {}, theirs, selectors: [] });
    expect(comparison).toEqual({ agree: 8, differ: [], missing: [], extra: [] });
  }
});
