import fc from "fast-check";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { css } from "../../shared/code/css/css.ts";
import type { FileRule, TargetOptions } from "../../shared/code/target.ts";
import { CssPage, type Nesting, sameComputed } from "../browser/computed-css.ts";
import { load, loadTokens, resolverOf } from "../library.ts";
import { compareWithResolver, tokensCss } from "./css-agreement.ts";
import { EVERY_TYPE, HOSTILE, of, TWO_AXES } from "./web-inputs.ts";

let page: CssPage;
beforeAll(async () => {
  page = await CssPage.open();
});
afterEach(() => page.page.emulateMedia({ colorScheme: "light", reducedMotion: "no-preference" }));
afterAll(() => page.close());

const resolved = (resolver: object) => load({ "a.resolver.json": resolver }).resolution;
const show = (resolver: object, options?: TargetOptions) => page.load(tokensCss(resolved(resolver), options));
const texts = (names: string, ...nesting: Nesting) =>
  page.computed(
    names.split(" ").map((name) => [`--${name}`]),
    nesting,
  );

const [LIGHT, DARK] = [{ "data-theme": "light" }, { "data-theme": "dark" }];
const [ROOMY, COMPACT] = [{ "data-density": "roomy" }, { "data-density": "compact" }];

describe.each([false, true])("with resolveAliases %s", (resolveAliases) => {
  test.each<[Nesting, (string | null)[]]>([
    [[{}], ["8px", "8px solid #111111", null]],
    [[DARK], ["10px", "10px solid #EEEEEE", "1"]],
    [
      [{}, { ...DARK, ...COMPACT }],
      ["4px", "4px solid #EEEEEE", "1"],
    ],
    [
      [COMPACT, DARK],
      ["4px", "4px solid #EEEEEE", "1"],
    ],
    [
      [DARK, COMPACT, ROOMY],
      ["10px", "10px solid #EEEEEE", "1"],
    ],
    [
      [COMPACT, DARK, LIGHT, {}],
      ["4px", "4px solid #111111", null],
    ],
  ])("a token overridden on two axes, in %j", async (nesting, expected) => {
    await show(TWO_AXES, { resolveAliases });
    expect(await texts("inset line glow", ...nesting)).toEqual(expected);
  });

  test("Chromium takes every type", async () => {
    const { resolution } = loadTokens(EVERY_TYPE);
    await page.load(tokensCss(resolution, { resolveAliases }));
    expect((await compareWithResolver(page, resolution)).differences).toEqual([]);
    const probes = [
      ["--bounce", "transition-timing-function"],
      ["--layers", "background"],
      ["--page", "grid-template-columns"],
      ["--card-blur", "filter"],
      ["--edge-dash-array", "stroke-dasharray"],
    ] as const;
    for (const value of await page.computed(probes)) expect(value).toMatch(/^(?!invalid)/);
  });

  test("random libraries equal the resolver", async () => {
    // References go both ways, so some are broken, and some are cycles in only one mode.
    const value = fc.oneof(
      fc.nat(99),
      fc.nat(5).map((to) => `{t${to}}`),
      fc.nat(5).map((to) => `{t${to}} + 100`),
    );
    const token = fc.tuple(value, fc.nat(7)).map(([given, roll]) => of("number", given, { $private: roll === 0 }));
    const set = (minKeys: number, maxKeys: number) =>
      fc.dictionary(
        fc.nat(5).map((n) => `t${n}`),
        token,
        { minKeys, maxKeys },
      );
    const axis = fc
      .array(set(0, 3), { minLength: 2, maxLength: 3 })
      .map((sets) => Object.fromEntries(sets.map((tokens, n) => [`m${n}`, tokens])));
    const base = fc
      .array(fc.nat(99), { minLength: 5, maxLength: 5 })
      .map((all) => Object.fromEntries(all.map((n, index) => [`t${index}`, of("number", n)])));
    for (const [tokens, a, b, c] of fc.sample(fc.tuple(base, axis, axis, axis), {
      seed: Number(resolveAliases),
      numRuns: 15,
    })) {
      const resolution = resolved(resolverOf(tokens, { a, b, c }));
      await page.load(tokensCss(resolution, { resolveAliases }));
      expect((await compareWithResolver(page, resolution)).differences).toEqual([]);
    }
  });
});

// The components are those that Chromium gives #336699 in each space.
test.each([
  ["srgb", [0.2, 0.4, 0.6]],
  ["srgb-linear", [0.0331047, 0.132868, 0.318547]],
  ["hsl", [210, 50, 40]],
  ["hwb", [210, 20, 40]],
  ["lab", [41.5199, -4.56434, -33.4957]],
  ["lch", [41.5199, 33.8052, 262.24]],
  ["oklab", [0.499305, -0.0330228, -0.0929556]],
  ["oklch", [0.499305, 0.0986471, 250.442]],
  ["display-p3", [0.249901, 0.395219, 0.583997]],
  ["a98-rgb", [0.281573, 0.399507, 0.588066]],
  ["prophoto-rgb", [0.28767, 0.319537, 0.5045]],
  ["rec2020", [0.250148, 0.336685, 0.537754]],
  ["xyz-d65", [0.118653, 0.12505, 0.319223]],
  ["xyz-d50", [0.111183, 0.121922, 0.240832]],
])("a colour in %s, and its sRGB fallback", async (colorSpace, components) => {
  const { resolution } = loadTokens({ a: of("color", { colorSpace, components, alpha: 0.5 }) });
  const fallback = tokensCss(resolution, { srgbFallbacks: true }).replaceAll(
    "@supports (color:",
    "@supports (unknown:",
  );
  for (const text of [tokensCss(resolution), fallback]) {
    await page.load(text);
    const [computed] = await page.computed([["--a", "color"]]);
    expect(computed?.match(/\d[\d.]*/g)?.map(Number)).toEqual(
      [0.2, 0.4, 0.6, 0.5].map((channel) => expect.closeTo(channel, 2)),
    );
  }
});

test("names, modes and descriptions stay text", async () => {
  await show(HOSTILE);
  expect(await page.declared()).toEqual(["--2xl", "--a-b", "--default", "--größe", "--proto", "--ratio", "--u1f3a8"]);
  expect(await texts("default ratio", { "data-1-axis": "a" })).toEqual(["4", "2"]);
  expect(await texts("default", {}, { "data-1-axis": "100" })).toEqual(["5"]);
  expect((await compareWithResolver(page, resolved(HOSTILE))).differences).toEqual([]);
});

test("`inherit` in a mode does not take the value of the mode around it", async () => {
  await show(resolverOf({ a: of("color", "#000") }, { theme: { light: {}, dark: { a: of("color", "inherit") } } }));
  expect(await texts("a", {}, DARK)).toEqual([null]);
});

test("the size follows the definitions where twelve axes override one token", async () => {
  const axes = Array.from({ length: 12 }, (_, n) => [`a${n}`, { off: {}, on: { x: of("number", n + 1) } }]);
  const text = tokensCss(
    resolved(resolverOf({ x: of("number", 0), y: of("number", "{x}") }, Object.fromEntries(axes))),
  );
  expect(text.length).toBeLessThan(5000);
  await page.load(text);
  expect(await texts("y", { "data-a9": "on" }, { "data-a3": "on" }, { "data-a9": "off" })).toEqual(["4"]);
});

test("the files per collection and mode give the same values in any order", async () => {
  const resolution = resolved(TWO_AXES);
  const [, ...parts] = css.generate(resolution, {}).files;
  expect(parts.map(({ path }) => path)).toEqual([
    "combinations.css",
    "base.css",
    "theme/light.css",
    "theme/dark.css",
    "density/roomy.css",
    "density/cosy.css",
    "density/compact.css",
  ]);
  for (const order of [parts, parts.toReversed()]) {
    await page.load(...order.map(({ text }) => text));
    expect((await compareWithResolver(page, resolution)).differences).toEqual([]);
  }
});

test("a collection named like the file that holds everything has a file of its own", () => {
  const resolver = {
    version: "2025.10",
    resolutionOrder: [
      { type: "set", name: "Tokens", sources: [{ x: of("number", 1) }] },
      { type: "modifier", name: "size", contexts: { s: [{ y: of("number", 2) }], l: [{ y: of("number", 3) }] } },
    ],
  };
  const paths = css.generate(resolved(resolver), {}).files.map(({ path }) => path);
  expect(paths).toEqual(["tokens.css", "tokens.base.css", "size/s.css", "size/l.css"]);
});

describe("selectors", () => {
  test("a light and dark axis follows the system until an attribute says otherwise", async () => {
    await show(TWO_AXES, { prefersColorScheme: true });
    expect(await texts("text inset", {})).toEqual(["#111111", "8px"]);
    await page.page.emulateMedia({ colorScheme: "dark" });
    expect(await texts("text inset", {}, ROOMY)).toEqual(["#EEEEEE", "10px"]);
    expect(await texts("text inset", LIGHT)).toEqual(["#111111", "8px"]);
    expect(await texts("text inset", {}, LIGHT)).toEqual(["#111111", "8px"]);
  });

  test("a mode takes selectors and media queries in place of its attribute", async () => {
    await show(TWO_AXES, {
      modeSelectors: [{ mode: "Dark", selectors: [".night", "@media (prefers-reduced-motion)"] }],
    });
    expect(await texts("text inset", COMPACT, { class: "night" }, ROOMY)).toEqual(["#EEEEEE", "10px"]);
    expect(await texts("text", DARK)).toEqual(["#111111"]);
    await page.page.emulateMedia({ reducedMotion: "reduce" });
    expect(await texts("text inset", {})).toEqual(["#EEEEEE", "10px"]);
    expect(await texts("text inset", LIGHT)).toEqual(["#111111", "8px"]);
  });

  test("selectors for some tokens move those and their aliases, and no others", async () => {
    await show(TWO_AXES, { modeSelectors: [{ axis: "theme", mode: "dark", selectors: [".night"], tokens: ["pa*"] }] });
    expect(await texts("line", {}, { class: "night" })).toEqual(["10px solid #111111"]);
    expect(await texts("line", {}, DARK)).toEqual(["8px solid #EEEEEE"]);
  });

  test("a mode that does not exist is reported with those that do", () => {
    const { diagnostics } = css.generate(resolved(TWO_AXES), { modeSelectors: [{ mode: "dusk", selectors: [".a"] }] });
    expect(diagnostics).toMatchObject([
      { code: "unknown-mode", message: expect.stringContaining("theme (light, dark)") },
    ]);
  });
});

describe("palettes", () => {
  const p3 = of("color", { colorSpace: "display-p3", components: [0.5, 0.5, 0.5] });
  const input = resolverOf(
    { a: p3, b: of("color", "{a}") },
    { theme: { light: {}, dark: { a: of("color", "#ff0000") } } },
  );

  test("a wide colour has an sRGB value for a browser without its space", async () => {
    const text = tokensCss(resolved(input), { srgbFallbacks: true });
    await page.load(text);
    expect([await texts("b", {}), await texts("b", DARK)]).toEqual([["color(display-p3 0.5 0.5 0.5)"], ["#FF0000"]]);
    await page.load(text.replaceAll("@supports (color:", "@supports (unknown:"));
    const [fallback = null] = await page.computed([["--b", "color"]]);
    expect(await texts("b", {})).toEqual([expect.stringMatching(/^(#|rgb\()/)]);
    expect(sameComputed(fallback, "color(srgb 0.5 0.5 0.5)")).toBe(true);
  });

  test("an sRGB colour takes the same channels in P3 on a screen that has it", async () => {
    const text = tokensCss(resolved(input), { p3: true });
    await page.load(text);
    expect(await texts("b", {}, DARK)).toEqual(["#FF0000"]);
    await page.load(text.replaceAll("(color-gamut: p3)", "all"));
    expect(await texts("b", {}, DARK)).toEqual(["color(display-p3 1 0 0)"]);
  });
});

describe("file rules", () => {
  const { resolution } = load({
    "core.json": {
      red: of("color", "#ff0000"),
      secret: of("color", "#000001"),
      link: of("color", "{ink}"),
      pad: of("dimension", "8px"),
    },
    "light.json": { ink: of("color", "{red}") },
    "dark.json": { ink: of("color", "{secret}"), pad: of("dimension", "9px") },
    "compact.json": { pad: of("dimension", "4px") },
    "a.resolver.json": {
      version: "2025.10",
      resolutionOrder: [
        { type: "set", name: "core", sources: [{ $ref: "core.json" }] },
        {
          type: "modifier",
          name: "theme",
          default: "light",
          contexts: { light: [{ $ref: "light.json" }], dark: [{ $ref: "dark.json" }] },
        },
        {
          type: "modifier",
          name: "density",
          default: "roomy",
          contexts: { roomy: [], compact: [{ $ref: "compact.json" }] },
        },
      ],
    },
  });
  const rule = (sources: string, selector?: string): FileRule => ({
    path: `${sources}.css`,
    selector,
    holds: ({ id, origin }) =>
      id !== "secret" && sources.split("+").some((name) => origin?.source.path === `${name}.json`),
  });
  const written = (...files: FileRule[]) => css.generate(resolution, { files }).files;

  test("a file of one mode is on :root, and a reference that no file holds is inlined", () => {
    const [, light, dark, ...others] = written(rule("core"), rule("light"), rule("dark"));
    expect(light).toEqual({ path: "light.css", text: ":root {\n  --ink: var(--red);\n}\n" });
    expect(dark).toEqual({ path: "dark.css", text: ":root {\n  --pad: 9px;\n  --ink: #000001;\n}\n" });
    expect(others).toEqual([]);
    expect(written(rule("light"))[0]?.text).toBe(":root {\n  --ink: #FF0000;\n}\n");
  });

  test("a file with a selector also declares the aliases that other files hold", async () => {
    await page.load(...written(rule("core"), rule("light"), rule("dark", ".night")).map(({ text }) => text));
    expect(await texts("link pad", {})).toEqual(["#FF0000", "8px"]);
    expect(await texts("link pad", {}, { class: "night" })).toEqual(["#000001", "9px"]);
  });

  test("a file of several modes has their attributes", async () => {
    await page.load(...written(rule("core+light+dark")).map(({ text }) => text));
    expect(await texts("link pad", {})).toEqual(["#FF0000", "8px"]);
    expect(await texts("link pad", {}, DARK)).toEqual(["#000001", "9px"]);
  });
});

describe("modes that are taken from files", () => {
  const numbers = (values: Record<string, unknown>) =>
    Object.fromEntries(Object.entries(values).map(([name, value]) => [name, of("number", value)]));
  const both = (value: number, brand: number) =>
    numbers({ both: value, brand, alias: "{both}", gap: `{both} * {step}` });
  const BRANDS = load({
    "acme-light.json": both(1, 10),
    "acme-dark.json": both(2, 10),
    "zed-light.json": both(3, 20),
    "zed-dark.json": both(4, 20),
    "steps/cozy.json": numbers({ step: 100 }),
    "steps/compact.json": numbers({ step: 1 }),
  }).resolution;
  const [ZED, NIGHT] = [{ "data-brand": "zed" }, { "data-scheme": "dark" }];

  test.each<["light" | "dark", Nesting, string]>([
    ["light", [{ "data-theme": "zed-dark" }], "4 20 4 4"],
    ["light", [{ ...ZED, ...NIGHT }], "4 20 4 4"],
    ["light", [NIGHT, ZED, { "data-brand": "acme" }], "2 10 2 2"],
    ["light", [{ "data-theme": "zed-dark" }, { "data-scheme": "light" }], "3 20 3 3"],
    ["light", [ZED, NIGHT, { "data-theme": "acme-light" }], "1 10 1 1"],
    ["light", [ZED, NIGHT, { "data-theme-2": "cozy" }], "4 20 4 400"],
    ["dark", [{}], "2 10 2 2"],
    ["dark", [ZED], "4 20 4 4"],
    ["dark", [{}, ZED], "4 20 4 4"],
    ["dark", [{ ...ZED, "data-scheme": "light" }], "3 20 3 3"],
    ["dark", [{ "data-theme": "zed-light" }], "3 20 3 3"],
  ])("brand and scheme are chosen apart: on a %s system, in %j", async (colorScheme, nesting, expected) => {
    await page.page.emulateMedia({ colorScheme });
    await page.load(tokensCss(BRANDS, { prefersColorScheme: true, resolveAliases: false }));
    const gap = await page.computed([["--gap", "z-index"]], nesting);
    expect([...(await texts("both brand alias", ...nesting)), ...gap].join(" ")).toBe(expected);
  });

  test.each<[Nesting, string[]]>([
    [[{ ...DARK, "data-size": "large" }], ["2", "30"]],
    [[{ "data-theme": "large" }], ["1", "30"]],
    [
      [{ "data-theme": "large" }, { "data-theme": "default" }],
      ["1", "16"],
    ],
    [
      [{ "data-size": "large" }, { "data-theme": "default" }],
      ["1", "30"],
    ],
  ])("a mode on an axis of its own is also chosen as a theme, in %j", async (nesting, expected) => {
    const files = { "app.json": numbers({ ink: 1, text: 16 }), "modes/dark.json": numbers({ ink: 2 }) };
    await page.load(tokensCss(load({ ...files, "modes/large.json": numbers({ text: 30 }) }).resolution));
    expect(await texts("ink text", ...nesting)).toEqual(expected);
  });
});
