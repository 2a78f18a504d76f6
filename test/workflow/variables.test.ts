import { describe, expect, test } from "vitest";
import { exhaustive } from "../depth.ts";
import { resolverOf } from "../library.ts";
import { compare } from "./agreement.ts";
import { color, dimension, number, rgba, TestDocument } from "./document.ts";

async function imported(input: object, options = {}, choices = {}) {
  const document = new TestDocument(options);
  const result = await document.import(input, choices);
  expect(result.outcome.status).toBe("done");
  expect((await document.import(input)).writes).toBe(0);
  return Object.assign(document.now, result);
}

const token = ($type: string, $value: unknown, more = {}) => ({ $type, $value, ...more });
const curve = (x1, y1, x2, y2) => ({ type: "CUSTOM_CUBIC_BEZIER", easingFunctionCubicBezier: { x1, y1, x2, y2 } });

test.each([
  ["color", "#33669980", "COLOR", rgba(0x33, 0x66, 0x99, 0x80 / 255), ["ALL_SCOPES"]],
  ["dimension", "12px", "FLOAT", 12, ["ALL_SCOPES"]],
  ["dimension", "0.75rem", "FLOAT", 12, ["ALL_SCOPES"]],
  ["dimension", "clamp(1rem, 2vw, 3rem)", "FLOAT", 16, ["ALL_SCOPES"]],
  ["number", 1.15, "FLOAT", Math.fround(1.15), ["ALL_SCOPES"]],
  ["spacing", 8, "FLOAT", 8, ["GAP"]],
  ["borderRadius", 4, "FLOAT", 4, ["CORNER_RADIUS"]],
  ["opacity", 0.4, "FLOAT", 40, ["OPACITY"]],
  ["lineHeight", "24px", "FLOAT", 24, ["LINE_HEIGHT"]],
  ["lineHeight", 1.5, "FLOAT", 1.5, []],
  ["fontWeight", 600, "FLOAT", 600, ["FONT_WEIGHT"]],
  ["fontWeight", "Semi Bold Italic", "STRING", "Semi Bold Italic", ["FONT_STYLE"]],
  ["fontFamily", ["Inter", "sans-serif"], "STRING", "Inter", ["FONT_FAMILY"]],
  ["text", "Hello", "STRING", "Hello", ["ALL_SCOPES"]],
  ["boolean", "yes", "BOOLEAN", true, undefined],
  ["duration", "250ms", "TIMING", 0.25, undefined],
  ["cubicBezier", [0.5, 0, 0.25, 1], "EASING", curve(0.5, 0, 0.25, 1), undefined],
])("a %s of %o is a %s variable", async (type, value, resolvedType, held, scopes) => {
  const document = await imported({ a: token(type, value) });
  expect(document.variable("a")).toMatchObject({ resolvedType, ...(scopes && { scopes }) });
  expect(document.value("a")).toEqual(held);
});

describe("aliases", () => {
  test("stay aliases, across collections and modes", async () => {
    const themes = { light: { ink: color("{gray.900}") }, dark: { ink: color("{gray.50}") } };
    const document = await imported(
      resolverOf({ gray: { 50: color("#fafafa"), 900: color("#111111") }, text: color("{ink}") }, { theme: themes }),
    );
    expect(document.modes).toEqual({ base: ["default"], theme: ["light", "dark"] });
    expect(document.cells("ink")).toEqual(["{gray/900}", "{gray/50}"]);
    expect(document.cells("text")).toEqual(["{ink}"]);
    expect(document.value("text", { theme: "dark" })).toEqual(rgba(250, 250, 250));
  });

  test("are computed where the scale differs", async () => {
    const document = await imported({
      half: number(0.5),
      veil: token("opacity", "{half}"),
      same: token("opacity", "{veil}"),
    });
    expect([document.cells("veil"), document.cells("same")]).toEqual([[50], ["{veil}"]]);
  });

  test("that run in opposite directions in two modes give their values", async () => {
    const modes = { light: { a: number(1), b: number("{a}") }, dark: { a: number("{b}"), b: number(2) } };
    const document = await imported(resolverOf({}, { theme: modes }));
    expect([document.cells("a"), document.cells("b")]).toEqual([
      [1, 2],
      [1, 2],
    ]);
    expect(document.codes).toContain("alias-flattened");
  });

  test.each([
    [true, { color: "ink", opacity: 40 }],
    [false, { r: Math.fround(16 / 255), a: Math.fround(0.4) }],
  ])("with an opacity are composed where the file can (%s)", async (composedColors, expected) => {
    const document = await imported({ ink: color("#102030"), veil: color("rgba({ink}, 0.4)") }, { composedColors });
    const [cell] = document.cells("veil");
    expect({ ...cell, color: document.nameOf(cell.color) }).toMatchObject(expected);
    expect(document.value("veil")).toMatchObject({ g: Math.fround(32 / 255), a: expect.closeTo(0.4) });
  });
});

describe("a token that several collections define", () => {
  const input = resolverOf(
    { gap: dimension("8px"), same: dimension("{gap}"), double: dimension("{gap} * 2") },
    {
      theme: { light: {}, dark: { gap: dimension("10px") } },
      density: { roomy: {}, compact: { gap: dimension("4px") } },
    },
  );

  test("has one public variable in the last, and hidden helpers in the others", async () => {
    const document = await imported(input);
    expect(document.names.filter((name) => name.endsWith("gap"))).toEqual(
      expect.arrayContaining(["base: _gap", "theme: _gap", "density: gap"]),
    );
    expect(document.cells("gap")).toEqual(["{_gap}", 4]);
    expect(document.cells("same")).toEqual(["{gap}"]);
    for (const helper of document.variables.filter(({ name }) => name.startsWith("_")))
      expect(helper).toMatchObject({ scopes: [], hiddenFromPublishing: true });
    expect(document.tally).toMatchObject({ created: 3 });
  });

  test.each([
    ["light", "roomy", 8],
    ["dark", "roomy", 10],
    ["light", "compact", 4],
    ["dark", "compact", 4],
  ])("is right with %s and %s, as are its alias and a formula over it", async (theme, density, gap) => {
    const document = await imported(input);
    expect(["gap", "same", "double"].map((name) => document.value(name, { theme, density }))).toEqual([
      gap,
      gap,
      gap * 2,
    ]);
  });

  test("needs no helper where every mode overrides it", async () => {
    const document = await imported(
      resolverOf({ a: number(1) }, { theme: { light: { a: number(2) }, dark: { a: number(3) } } }),
    );
    expect(document.names).toEqual(["theme: a"]);
  });

  test("takes its first value in a mode that lacks it", async () => {
    const document = await imported(resolverOf({}, { theme: { light: {}, dark: { glow: number(3) } } }));
    expect(document.cells("glow")).toEqual([3, 3]);
  });

  test("needs a helper for each of 12 axes, not for each combination", async () => {
    const axes = Object.fromEntries(
      Array.from({ length: 12 }, (_, axis) => [`axis${axis}`, { off: {}, on: { a: number(axis) } }]),
    );
    const document = await imported(resolverOf({ a: number(-1) }, axes));
    expect(document.variables).toHaveLength(13);
    expect(compare(document, document).differences).toEqual([]);
  });
});

describe("what a token says of itself", () => {
  test("reaches its variable", async () => {
    const $extensions = {
      "figma.scopes": ["TEXT_FILL", "GAP"],
      "figma.codeSyntax": { Web: "var(--own)" },
      "figma.hide": true,
    };
    const document = await imported({
      color: { ink: color("#000000", { $description: "Text", $deprecated: "Too dark", $extensions }) },
      secret: number(1, { $private: true }),
    });
    expect(document.variable("color/ink")).toMatchObject({
      description: "Deprecated: Too dark\nText",
      scopes: ["TEXT_FILL"],
      hiddenFromPublishing: true,
      codeSyntax: { WEB: "var(--own)", iOS: "Color.colorInk", ANDROID: "DSColors.ColorInk" },
    });
    expect(document.variable("secret")).toMatchObject({ hiddenFromPublishing: true });
    expect(document.variable("secret").codeSyntax).toEqual({});
  });

  test("code syntax follows the prefix", async () => {
    const document = await imported({ spacing: { sm: token("spacing", 8) } }, {}, { prefix: "ui" });
    expect(document.variable("spacing/sm").codeSyntax).toEqual({
      WEB: "var(--ui-spacing-sm)",
      iOS: "UiSpacing.sm",
      ANDROID: "UiSpacing.Sm",
    });
  });
});

describe("names", () => {
  test("a root token has its group's", async () => {
    const document = await imported({
      fade: { $type: "number", $root: { $value: 0.5 }, low: { $value: 0.2 }, same: { $value: "{fade.$root}" } },
    });
    expect(document.names).toEqual(["Tokens: fade", "Tokens: fade/low", "Tokens: fade/same"]);
    expect(document.cells("fade/same")).toEqual(["{fade}"]);
  });

  test("that Figma refuses are mapped, and kept apart", async () => {
    const document = await imported({ "0.5": number(1), "0_5": number(2), a$b: number(3), " ": { x: number(4) } });
    expect(document.variables.map(({ name }) => [name, document.value(name)])).toEqual([
      ["0_5", 1],
      ["0_5 2", 2],
      ["a_b", 3],
      ["_/x", 4],
    ]);
  });

  test("of modes are cut to Figma's length", async () => {
    const long = "x".repeat(50);
    const document = await imported(
      resolverOf({}, { theme: { [`${long}a`]: { a: number(1) }, [`${long}b`]: { a: number(2) } } }),
    );
    expect(document.modes.theme).toEqual([`${"x".repeat(39)}…`, `${"x".repeat(37)}… 2`]);
  });

  test("a colour list is numbered variables", async () => {
    const document = await imported({ red: color("#ff0000"), chart: token("colorList", ["{red}", "#00ff00"]) });
    expect([document.cells("chart/1"), document.cells("chart/2")]).toEqual([["{red}"], [rgba(0, 255, 0)]]);
  });
});

describe("Figma's limits", () => {
  const modes = { dim: { a: number(1) }, dark: { a: number(2) }, light: { a: number(3) } };
  const themed = resolverOf({ b: number("{a}") }, { theme: modes });
  themed.modifiers.theme.default = "light";

  test("the default mode is created first", async () => {
    expect((await imported(themed)).modes.theme).toEqual(["light", "dim", "dark"]);
  });

  test("over the cap, the default mode comes and the others are named", async () => {
    const document = await imported(themed, { plan: "starter" });
    expect([document.modes.theme, document.value("b")]).toEqual([["light"], 3]);
    expect(document.plan.diagnostics).toMatchObject([
      { code: "mode-left-out", message: expect.stringContaining("dim, dark") },
    ]);
  });

  test("over the cap, a second import writes nothing, though only the other modes have tokens", async () => {
    const overridden = resolverOf({ a: number(1) }, { theme: { light: {}, dark: { a: number(2) } } });
    const document = new TestDocument({ plan: "starter" });
    await document.import(overridden);
    expect((await document.import(overridden)).writes).toBe(0);
  });

  test("over the cap, the user picks the modes", async () => {
    const document = await imported(themed, { plan: "starter" }, { modes: [["theme", ["dark"]]] });
    expect([document.modes.theme, document.value("b")]).toEqual([["dark"], 2]);
  });

  test("over the cap, each mode can be a collection", async () => {
    const document = await imported(themed, { plan: "starter" }, { overCap: "split" });
    const values = document.variables.map(
      ({ id }, index) => `${document.names[index]} = ${document.simulator.resolve(id)}`,
    );
    expect(values.sort()).toEqual([
      "base: b = 3",
      "theme/dark: a = 2",
      "theme/dark: b = 2",
      "theme/dim: a = 1",
      "theme/dim: b = 1",
      "theme: a = 3",
    ]);
  });

  test("the modes that were left out come once the plan allows them, and stay when it no longer does", async () => {
    const small = new TestDocument({ plan: "starter" });
    await small.import(themed);
    const large = small.copy();
    await large.import(themed);
    expect(large.now.cells("a")).toEqual([3, 1, 2]);

    const smallAgain = large.copy({ plan: "starter" });
    const changed = JSON.parse(JSON.stringify(themed).replace(/"\$value":(\d)/g, '"$$value":1$1'));
    expect((await smallAgain.import(changed, { removeOrphans: true })).outcome.status).toBe("done");
    expect(smallAgain.now.cells("a")).toEqual([13, 1, 2]);
  });

  test("a file without motion variables gets numbers and text", async () => {
    const document = await imported(
      { quick: token("duration", "0.2s"), ease: token("cubicBezier", [0.4, 0, 0.2, 1]) },
      { motionVariables: false },
    );
    expect([document.value("quick"), document.value("ease")]).toEqual([200, "cubic-bezier(0.4, 0, 0.2, 1)"]);
  });

  test.each([
    [dimension("50vw"), "figma-cannot-hold"],
    [color("currentColor"), "figma-cannot-hold"],
    [number(1e39), "figma-cannot-hold"],
    [token("border", "1px solid #000000"), "no-figma-object"],
  ])("%o is reported by name", async (value, code) => {
    const document = await imported({ odd: value, fine: number(1) });
    expect(document.names).toEqual(["Tokens: fine"]);
    expect(document.plan.diagnostics).toMatchObject([{ code, token: "odd" }]);
  });

  test.each([
    ["SRGB", "#ff0000", [1, 0, 0], []],
    ["DISPLAY_P3", "#ff0000", [0.9175, 0.2003, 0.1386], []],
    ["DISPLAY_P3", "color(display-p3 0 1 0)", [0, 1, 0], []],
    ["SRGB", "color(display-p3 0 1 0)", [0, 0.985, 0.16], ["out-of-gamut"]],
  ])("in a %s file, %s is %o", async (colorProfile, value, channels, codes) => {
    const document = await imported({ a: color(value) }, { colorProfile });
    const { r, g, b } = document.value("a");
    expect([[r, g, b], document.codes]).toEqual([channels.map((channel) => expect.closeTo(channel, 2)), codes]);
  });

  test.runIf(exhaustive)(
    "10,000 tokens fill two collections, one changed value changes one variable, and none ever moves",
    async () => {
      const tokens = (first: number) =>
        Object.fromEntries(Array.from({ length: 10_000 }, (_, index) => [`t${index}`, number(index || first)]));
      const document = new TestDocument();
      await document.import(tokens(0));
      const before = document.now;
      expect(before.collections.map(({ name, variableIds }) => [name, variableIds.length])).toEqual([
        ["Tokens", 5000],
        ["Tokens (2)", 5000],
      ]);

      const { tally, plan } = await document.import(tokens(-1));
      expect([tally, plan.writes.map(({ op }) => op)]).toEqual([
        { created: 0, updated: 1, renamed: 0, removed: 0 },
        ["setValue"],
      ]);

      const next = await document.preview({ early: color("#000000"), ...tokens(-1) });
      expect(next.changes.map(({ action, name }) => [action, name])).toEqual([
        ["create", "Tokens (3)"],
        ["create", "early"],
      ]);
    },
  );
});

test.each([
  [["GAP", "TEXT_FILL"], ["TEXT_FILL"], ["ink has the scope GAP, which a COLOR variable cannot have. It is left out."]],
  [["ALL_FILLS", "TEXT_FILL", "stroke"], ["ALL_FILLS", "STROKE_COLOR"], []],
])("of the scopes %j a colour gets those that it can have, and the others are named", async (given, scopes, said) => {
  const document = new TestDocument();
  const { plan } = await document.import({ ink: color("#000000", { $extensions: { "com.figma.scopes": given } }) });
  expect(document.now.variable("ink").scopes).toEqual(scopes);
  expect(plan.diagnostics).toMatchObject(said.map((message) => ({ code: "invalid-scopes", message })));
});
