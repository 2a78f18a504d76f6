import { describe, expect, test } from "vitest";
import { css } from "../../shared/code/css/css.ts";
import type { TargetOptions } from "../../shared/code/target.ts";
import { cssNames } from "../../shared/names/css.ts";
import { loadTokens } from "../library.ts";
import { EVERY_TYPE, of } from "./web-inputs.ts";

function build(tokens: object, options: TargetOptions = {}) {
  const { resolution, errors } = loadTokens(tokens);
  expect(errors).toEqual([]);
  const { files, diagnostics } = css.generate(resolution, options);
  const text = files[0]?.text ?? "";
  const declared = Object.fromEntries(
    Array.from(text.matchAll(/^ +--(\S+): (.*);$/gm), ([, name, value]) => [name, value]),
  );
  return { text, declared, diagnostics, codes: diagnostics.map(({ code }) => code) };
}

test("every type has its properties", () => {
  const { bounce, ...declared } = build(EVERY_TYPE).declared;
  expect(bounce).toMatch(/^linear\(0, .*1\.1\d*, .*, 1\)$/);
  expect(declared).toEqual({
    ink: "#102030",
    gap: "8px",
    sides: "4px 8px",
    fluid: "clamp(1rem, (0.5rem + 1vw), 2rem)",
    fade: "0.4",
    quick: "200ms",
    curve: "cubic-bezier(0.2, 0, 0, 1)",
    face: '"Work Sans", sans-serif',
    slanted: "600",
    "slanted-font-style": "italic",
    track: "-0.02em",
    shout: "uppercase",
    label: '"It\'s #{1 + 1}, \\"quoted\\""',
    on: "true",
    icon: 'url("icons/a b.svg")',
    photo: 'url("photo.png")',
    "photo-size": "cover",
    dashes: "dashed",
    "dashes-dash-array": "var(--gap) 2px",
    "dashes-line-cap": "round",
    edge: "1px var(--dashes) var(--ink)",
    "edge-dash-array": "var(--dashes-dash-array)",
    "edge-line-cap": "var(--dashes-line-cap)",
    hover: "var(--quick) var(--curve) 0ms",
    lift: "0px 2px 8px 0px var(--ink)",
    body: "700 16px/24px var(--face)",
    "body-letter-spacing": "var(--track)",
    "body-text-transform": "var(--shout)",
    sky: "radial-gradient(circle, var(--ink) 0%, #FFFFFF 100%)",
    dial: "conic-gradient(from 90deg, var(--ink) 0%, #FFFFFF 100%)",
    layers: "linear-gradient(var(--ink) 0 100%), linear-gradient(90deg, #FF0000 0%, #0000FF 100%), #FFFFFF",
    soft: "blur(4px)",
    frost: "blur(16px)",
    card: "0px 2px 8px 0px var(--ink)",
    "card-blur": "blur(2px)",
    "card-backdrop-blur": "blur(20px)",
    page: "repeat(12, 1fr)",
    "page-gap": "var(--gap)",
    chart: "var(--ink), #FF0000",
    "chart-1": "var(--ink)",
    "chart-2": "#FF0000",
    "row-background-color": "var(--ink)",
    "row-rounded": "6px",
  });
});

test.each([
  ["string", "rgba(0, 0, 0, 0.5)", "rgb(0 0 0 / 0.5)"],
  ["string", "transparent", "transparent"],
  ["string", "-1px", "-1px"],
  ["string", "8dp", "8px"],
  ["string", "uppercase", "uppercase"],
  ["string", "Adobe Clean", '"Adobe Clean"'],
  ["string", "100", '"100"'],
  ["string", "1px wide", '"1px wide"'],
  ["string", "", '""'],
  ["string", '500 1rem/1.5 "Work Sans", arial', '500 1rem/1.5 "Work Sans", arial'],
  ["other", "14px Lora, serif", "14px Lora, serif"],
  ["text", "red", '"red"'],
  ["text", "4px", '"4px"'],
  ["custom-range", "(min-width: 40em)", '"(min-width: 40em)"'],
  ["dimension", { value: -0.25, unit: "rem" }, "-0.25rem"],
  ["duration", { value: 0, unit: "ms" }, "0ms"],
  ["color", { colorSpace: "srgb", components: [0.2, 0.4, 0.6], alpha: 0.0375 }, "rgb(51 102 153 / 0.0375)"],
  ["color", { colorSpace: "oklch", components: [0.7, 0.3, "none"] }, "oklch(0.7 0.3 none)"],
  ["shadow", "none", "none"],
  ["border", { width: "1px 2px", style: "solid", color: "#000" }, "1px solid #000000"],
  ["typography", { fontFamily: "inherit", fontSize: "2rem", textCase: "small-caps" }, "small-caps 2rem sans-serif"],
])("a %s of %j is %s", (type, value, text) => {
  expect(build({ a: of(type, value) }).declared.a).toBe(text);
});

test("text that stands for a word of CSS has no quotes", () => {
  const scoped = (value: string, scope: string) => ({
    ...of("text", value),
    $extensions: { "com.figma.scopes": [scope] },
  });
  const { declared } = build({
    "font-style": { a: of("text", "Italic"), b: of("text", "normal") },
    weight: { a: of("string", "Semi Bold"), b: of("text", "Net weight"), c: scoped("Light", "TEXT_CONTENT") },
    textCase: of("text", "UPPER"),
    strong: scoped("Bold", "FONT_STYLE"),
    face: scoped("Work Sans, serif", "FONT_FAMILY"),
    axes: of("string", "'wght' 650, 'ital' 1"),
    label: of("text", "{strong}"),
  });
  expect(declared).toEqual({
    "font-style-a": "italic",
    "font-style-b": "normal",
    "weight-a": "600",
    "weight-b": '"Net weight"',
    "weight-c": '"Light"',
    "text-case": "uppercase",
    strong: "700",
    face: '"Work Sans", serif',
    axes: "'wght' 650, 'ital' 1",
    label: '"Bold"',
  });
});

test("a string that is written for a style sheet gets no further quotes", () => {
  const src = "local('Lora'), url('/f/lora.woff2') format('woff2')";
  const { declared } = build({
    area: { resize: of("string", "vertical"), mood: of("string", "vertical") },
    icon: { repeat: of("string", "loop") },
    cursor: { drag: of("text", "grab") },
    spin: of("keyword", "spin 1s linear infinite"),
    name: of("string", "'Lora Text'"),
    src: of("string", `${src};`),
    wide: of("dimension", "320px !default"),
  });
  expect(declared).toEqual({
    "area-resize": "vertical",
    "area-mood": '"vertical"',
    "icon-repeat": '"loop"',
    "cursor-drag": "grab",
    spin: "spin 1s linear infinite",
    name: '"Lora Text"',
    src,
    wide: "320px",
  });
});

describe("a reference is var() only where that gives its value", () => {
  const layer = { color: "#000000", offsetX: "0px", offsetY: "1px", blur: "0px", spread: "0px" };
  const font = { fontFamily: "Lora", fontSize: "1rem" };
  test.each([
    ["an alias", of("color", "#000"), of("color", "{to}"), { from: "var(--to)" }],
    ["text of an unquoted string", of("string", "red"), of("text", "{to}"), { from: '"red"' }],
    ["a string of quoted text", of("text", "red"), of("string", "{to}"), { from: "red" }],
    ["text of a quoted string", of("string", "Hello"), of("text", "{to}"), { from: "var(--to)" }],
    ["a percentage as letter spacing", of("dimension", "5%"), of("letterSpacing", "{to}"), { from: "0.05em" }],
    [
      "the same in a field",
      of("dimension", "5%"),
      of("typography", { ...font, letterSpacing: "{to}" }),
      { "from-letter-spacing": "0.05em" },
    ],
    [
      "a percentage as line height",
      of("lineHeight", "150%"),
      of("typography", { ...font, lineHeight: "{to}" }),
      { from: '1rem/var(--to) "Lora"' },
    ],
    ["a number as a length", of("number", 4), of("dimension", "{to}"), { from: "4px" }],
    [
      "an italic weight",
      of("fontWeight", "Bold Italic"),
      of("typography", { ...font, fontWeight: "{to}" }),
      { from: 'italic 700 1rem "Lora"' },
    ],
    [
      "a shadow in a list",
      of("shadow", layer),
      of("shadow", ["{to}", layer]),
      { from: "var(--to), 0px 1px 0px 0px #000000" },
    ],
    ["no shadow in a list", of("shadow", "none"), of("shadow", ["{to}", layer]), { from: "0px 1px 0px 0px #000000" }],
    [
      "a boolean for inset",
      of("boolean", true),
      of("shadow", { ...layer, inset: "{to}" }),
      { from: "inset 0px 1px 0px 0px #000000" },
    ],
    [
      "a stop's position",
      of("number", 0.5),
      of("gradient", [
        { color: "#000", position: 0 },
        { color: "#fff", position: "{to}" },
      ]),
      { from: "linear-gradient(#000000 0%, #FFFFFF calc(var(--to) * 100%))" },
    ],
    [
      "a position past the end",
      of("number", 2),
      of("gradient", [
        { color: "#000", position: 0 },
        { color: "#fff", position: "{to}" },
      ]),
      { from: "linear-gradient(#000000 0%, #FFFFFF 100%)" },
    ],
    ["a formula", of("spacing", "4px"), of("spacing", "{to} * 2"), { from: "8px" }],
    ["a colour in rgba()", of("color", "#102030"), of("color", "rgba({to}, 0.4)"), { from: "rgb(16 32 48 / 0.4)" }],
    [
      "an alias of several pieces",
      of("typography", { ...font, letterSpacing: "1px" }),
      of("typography", "{to}"),
      { from: "var(--to)", "from-letter-spacing": "var(--to-letter-spacing)" },
    ],
  ])("%s", (_, to, from, expected) => {
    expect(build({ to, from }).declared).toMatchObject(expected);
  });

  test("a private token is left out and inlined", () => {
    expect(build({ to: of("color", "#000", { $private: true }), from: of("color", "{to}") }).declared).toEqual({
      from: "#000000",
    });
  });

  test("one reference does not corrupt another, and a family stays outside quotes", () => {
    const lead = of("typography", {
      fontFamily: "{Body Face}",
      fontWeight: 400,
      fontSize: "{s32}",
      lineHeight: "{loose}",
    });
    const tokens = {
      s32: of("dimension", "2rem"),
      loose: of("number", 2),
      "Body Face": of("fontFamily", "Work Sans"),
      lead,
    };
    expect(build(tokens).declared).toMatchObject({
      "body-face": '"Work Sans"',
      lead: "400 var(--s32)/var(--loose) var(--body-face)",
    });
  });
});

describe("names", () => {
  const one = of("number", 1);
  const web = (Web: string) => of("number", 1, { $extensions: { "figma.codeSyntax": { Web } } });
  test.each([
    [{ color: { onSurface: one } }, "DS", ["--ds-color-on-surface"], []],
    [{ fade: { $root: one, low: one } }, "", ["--fade", "--fade-low"], []],
    [{ layer: { "-2": one, "2": one } }, "", ["--layer-2", "--layer-2-2"], ["name-clash"]],
    [{ "a b": one, "a-b": one }, "", ["--a-b-2", "--a-b"], ["name-clash"]],
    [
      { a: web("var(--ink, red) /* old */"), b: web("--Paper"), c: web("$rule") },
      "ds",
      ["--ink", "--Paper", "--rule"],
      [],
    ],
    [{ a: web("theme.colors[0]") }, "", ["--a"], ["code-syntax"]],
    [{ a: web("var(--x)"), b: web("var(--x)") }, "", ["--x", "--b"], ["name-clash"]],
  ])("%j with the prefix %j", (tokens, prefix, expected, codes) => {
    const { names, diagnostics } = cssNames(loadTokens(tokens).resolution, prefix);
    expect([...names.values()]).toEqual(expected);
    expect(diagnostics.map(({ code }) => code)).toEqual(codes);
  });

  test("a reference uses its target's code syntax", () => {
    expect(build({ a: web("var(--ink)"), b: of("number", "{a}") }).declared).toEqual({ ink: "1", b: "var(--ink)" });
  });

  test("a token keeps its name against a piece of another", () => {
    const { declared, codes } = build({ chart: of("color", ["#000", "#fff"]), "chart-1": of("color", "#f00") });
    expect(declared).toMatchObject({ "chart-1": "#FF0000", "chart-1-2": "#000000" });
    expect(codes).toEqual(["name-clash"]);
  });
});

describe("options", () => {
  test.each<[TargetOptions, object]>([
    [{ prefix: "ds" }, { "ds-lift": "0px 2px 8px 0px var(--ds-ink)" }],
    [{ resolveAliases: true }, { body: '700 16px/24px "Work Sans", sans-serif', "body-letter-spacing": "-0.02em" }],
    [{ pxToRem: true }, { gap: "0.5rem", body: "700 1rem/1.5rem var(--face)" }],
  ])("%j", (options, expected) => {
    expect(build(EVERY_TYPE, options).declared).toMatchObject(expected);
  });

  test("without split effects only the shadow is written, and that is said", () => {
    const { declared, diagnostics } = build({ ink: EVERY_TYPE.ink, card: EVERY_TYPE.card }, { splitEffects: false });
    expect(Object.keys(declared)).toEqual(["ink", "card"]);
    expect(diagnostics).toMatchObject([{ code: "not-in-css", token: "card" }]);
  });

  test("a description is a comment that can be turned off, and a deprecation stays", () => {
    const tokens = {
      ink: of("color", "#000", { $description: "Body text" }),
      old: of("color", "{ink}", { $deprecated: "Renamed to {ink}" }),
    };
    const deprecated = "  /* @deprecated Renamed to {ink}. Use --ink instead. */\n  --old: var(--ink);\n}\n";
    expect(build(tokens).text).toBe(`:root {\n  /* Body text */\n  --ink: #000000;\n${deprecated}`);
    expect(build(tokens, { descriptions: false }).text).toBe(`:root {\n  --ink: #000000;\n${deprecated}`);
  });

  test.each(["a", "ab", "abc", "<svg/>"])("a linked file of %j is embedded", (content) => {
    const tokens = {
      icon: of("link", "a.svg"),
      same: of("link", "{icon}"),
      far: of("link", "https://example.com/a.svg"),
      lost: of("link", "b.svg"),
    };
    const embed: TargetOptions["embed"] = (url, { id }) =>
      url === "a.svg" && id === "icon" ? new TextEncoder().encode(content) : undefined;
    const { declared, diagnostics } = build(tokens, { embed, resolveAliases: true });
    const url = `url("data:image/svg+xml;base64,${btoa(content)}")`;
    expect(declared).toEqual({ icon: url, same: url, far: 'url("https://example.com/a.svg")', lost: 'url("b.svg")' });
    expect(diagnostics).toMatchObject([{ code: "not-embedded", token: "lost" }]);
  });
});

test.each([
  [of("composition", { structure: { tag: "FRAME" } }), "info"],
  [of("recipe", { flour: 2 }), "warning"],
  [of("glass", { radius: "4px", refraction: 0.5 }), "info"],
  [of("fontFamily", "inherit"), "info"],
])("what CSS cannot hold is reported: %j", (token, severity) => {
  expect(build({ a: token }).diagnostics).toMatchObject([{ severity, code: "not-in-css", token: "a", line: 4 }]);
});

describe("a field that a composite keeps", () => {
  const font = (more: object) => ({ body: of("typography", { fontFamily: "Inter", fontSize: "16px", ...more }) });

  test.each([
    [{ fontStretch: "condensed" }, { "body-font-stretch": "condensed" }],
    [{ "font-width": 87.5 }, { "body-font-stretch": "87.5%" }],
    [{ fontFeature: "ss01, 'tnum' on" }, { "body-font-feature-settings": '"ss01", "tnum" on' }],
    [{ fontVariationSettings: '"slnt" -4' }, { "body-font-variation-settings": '"slnt" -4' }],
    [{ fontVariantNumeric: "tabular-nums" }, { "body-font-variant-numeric": "tabular-nums" }],
    [{ description: "For running text", blendMode: "NORMAL" }, {}],
  ])("is written, or changes nothing: %j", (more, pieces) => {
    const { declared, codes } = build(font(more));
    expect([declared, codes]).toEqual([{ body: '16px "Inter"', ...pieces }, []]);
  });

  test.each([
    ["fontStretch", font({ fontStretch: "75%; color: red" })],
    ["fontStretch", font({ fontStretch: "{narrow}" })],
    ["hyphens", font({ hyphens: "auto" })],
    ["blendMode", { body: of("shadow", [{ color: "#000000", blur: "2px", blendMode: "multiply" }]) }],
  ])("or is reported: %s", (key, tokens) => {
    const { declared, diagnostics } = build(tokens);
    expect(Object.keys(declared)).toEqual(["body"]);
    expect(diagnostics).toMatchObject([{ code: "not-in-css", message: expect.stringContaining(`the field "${key}"`) }]);
  });
});
