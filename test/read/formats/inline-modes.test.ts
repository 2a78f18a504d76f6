import { expect, test } from "vitest";
import { load, loadTokens, resolverOf } from "../../library.ts";

const number = ($value: unknown, mode?: object) => ({ $type: "number", $value, $extensions: mode && { mode } });

test.each<[object, string[], number, number]>([
  [number(1, { dark: 2 }), ["default", "dark"], 1, 2],
  [number(1, { dark: 2, light: 1 }), ["dark", "light"], 1, 2],
  [number(1, { dark: 2, day: 1 }), ["dark", "day"], 1, 2],
  [number(1, { light: 3, dark: 2 }), ["default", "light", "dark"], 1, 2],
  [number(1, { default: 3, dark: 2 }), ["default", "dark"], 3, 2],
  [number(1, { dark: { $value: 2 } }), ["default", "dark"], 1, 2],
  [{ value: 1, darkValue: 2 }, ["default", "dark"], 1, 2],
  [{ value: { light: 1, dark: 2 } }, ["light", "dark"], 1, 2],
])("%j has the modes %j", (a, modes, standard, dark) => {
  const reading = loadTokens({ a, plain: number("{a}") });
  // A value that the default mode contradicts reaches no output.
  const isHidden = a.$extensions?.mode?.default !== undefined;
  expect([reading.codes, reading.definitions]).toEqual([isHidden ? ["hidden-definition"] : [], 2]);
  expect(reading.modes).toEqual({ Tokens: ["default"], theme: modes });
  expect([reading.value("plain"), reading.value("plain", { theme: "dark" })]).toEqual([standard, dark]);
});

test("modes that no token shares are separate axes, and a token without a mode takes its $value", () => {
  const reading = loadTokens({
    a: number(1, { dark: 2, dim: 3 }),
    b: number(4, { compact: 5 }),
    c: number(6, { dim: 7 }),
  });
  expect(reading.format).toBe("dtcg-inline-modes");
  expect(reading.modes).toEqual({ theme: ["default", "dark", "dim"], "theme-2": ["default", "compact"] });
  const modes = { theme: "dark", "theme-2": "compact" };
  expect(["a", "b", "c"].map((id) => reading.value(id, modes))).toEqual([2, 5, 6]);
});

test("each value's origin is where it is written", () => {
  const { library, errors } = loadTokens({ a: number(1, { dark: "{gone}", dim: { $value: 3 } }) });
  expect(library.collections[0]?.modes.map(({ tokens }) => tokens.get("a")?.origin?.pointer.join("/"))).toEqual([
    "a/$value",
    "a/$extensions/mode/dark",
    "a/$extensions/mode/dim/$value",
  ]);
  expect(errors).toMatchObject([{ code: "missing-target", line: 7 }]);
});

test("a mode of a typography token may give only the fields that change", () => {
  const $value = { fontFamily: "Lora", fontSize: "16px" };
  const reading = loadTokens({ a: { $value, $extensions: { mode: { wide: { fontSize: "20px" } } } } });
  expect(reading.value("a", { theme: "wide" })).toMatchObject({ fontFamily: "Lora", fontSize: { value: 20 } });
});

test("a mode that is both inline and a file is one mode, and the file wins", () => {
  const reading = load({
    "line.json": { a: number(1, { "high-dpi": 2 }), b: number(4, { "high-dpi": 5 }) },
    "modes/line.high-dpi.json": { a: number(3) },
  });
  expect(reading.modes).toEqual({ theme: ["default", "high-dpi"] });
  expect(["a", "b"].map((id) => reading.value(id, { theme: "high-dpi" }))).toEqual([3, 5]);
});

test("in a resolver, inline modes join the modifier that has their names", () => {
  const base = { a: number(1, { dark: 2 }), b: number(3, { compact: 4 }) };
  const reading = load({ "x.resolver.json": resolverOf(base, { scheme: { light: {}, dark: { c: number(5) } } }) });
  expect(reading.modes).toEqual({ base: ["default"], scheme: ["light", "dark"], theme: ["default", "compact"] });
  expect(reading.value("a")).toBe(1);
  expect(["a", "b"].map((id) => reading.value(id, { scheme: "dark", theme: "compact" }))).toEqual([2, 4]);
});

test("a later modifier still overrides a token that has inline modes", () => {
  const modifiers = { brand: { own: {}, other: { a: number(9) } } };
  const reading = load({ "x.resolver.json": resolverOf({ a: number(1, { dark: 2 }) }, modifiers) });
  expect(["own", "other"].map((brand) => reading.value("a", { brand, theme: "dark" }))).toEqual([2, 9]);
});

test("inline modes in the files of an axis become further modes of it", () => {
  const brand = { x: { a: number(1, { dark: 2 }) }, y: { a: number(3, { dark: 4 }) } };
  const reading = load({ "x.resolver.json": resolverOf({}, { brand }) });
  expect(reading.modes.brand).toEqual(["x", "x-dark", "y", "y-dark"]);
  expect([reading.value("a", { brand: "y-dark" }), reading.codes]).toEqual([4, ["nested-modes", "nested-modes"]]);
});

const ink = ($value: string, rest: object = {}) => ({ $type: "color", $value, ...rest });
const overrides = (byMode: object) => ({ $extensions: { "org.primer.overrides": byMode } });
const PRIMER = {
  "base/light.json5": { one: ink("#ff0000"), two: ink("#00ff00") },
  "base/dark.json5": { one: ink("#0000ff"), two: ink("#00ffff") },
  "base/dark.dimmed.json5": { two: ink("#ffff00") },
  "base/extra-dark.json5": { three: ink("#ffffff") },
  "base/extra-light.json5": { three: ink("#000000") },
  "use.json5": {
    bg: ink("{one}", overrides({ dark: "{two}", "dark-high-contrast": "{three}" })),
    veil: ink("{one}", {
      alpha: 0.5,
      ...overrides({ dark: "{two}", "dark-dimmed": { alpha: 0.25 }, "light-vivid": { $value: "{two}", alpha: 1 } }),
    }),
    lift: { $type: "shadow", $value: [{ color: "{one}", alpha: 0.125, offsetX: "0px", offsetY: "1px" }] },
  },
};

test.each([
  ["bg", "light", [1, 0, 0], 1],
  ["bg", "dark", [0, 1, 1], 1],
  ["bg", "dark-dimmed", [1, 1, 0], 1],
  ["bg", "dark-high-contrast", [1, 1, 1], 1],
  ["veil", "light", [1, 0, 0], 0.5],
  ["veil", "light-vivid", [0, 1, 0], 1],
  ["veil", "dark", [0, 1, 1], 0.5],
  ["veil", "dark-dimmed", [0, 0, 1], 0.25],
])("Primer's %s in %s", (id, theme, components, alpha) => {
  expect(load(PRIMER).value(id, { theme })).toEqual({ colorSpace: "srgb", components, alpha });
});

test("Primer has one theme axis, and a shadow's alpha belongs to its colour", () => {
  const reading = load(PRIMER);
  expect([reading.format, reading.codes]).toEqual(["primer", ["inferred-modes"]]);
  expect(reading.modes.theme).toEqual(["light", "light-vivid", "dark", "dark-dimmed", "dark-high-contrast"]);
  expect(reading.value("lift").color).toEqual({ colorSpace: "srgb", components: [1, 0, 0], alpha: 0.125 });
});

test("an inline mode that a modifier lacks builds on the mode that its name extends", () => {
  const theme = { light: { b: number(3) }, dark: { b: number(4) } };
  const reading = load({ "x.resolver.json": resolverOf({ a: number(1, { dark: 2, "dark-dim": 5 }) }, { theme }) });
  expect(["a", "b"].map((id) => reading.value(id, { theme: "dark-dim" }))).toEqual([5, 4]);
});

test("Primer's overrides add no themes to a resolver, and a note names those left out", () => {
  const a = { ...number(1), ...overrides({ dark: 2, "dark-dimmed": 3 }) };
  const reading = load({ "x.resolver.json": resolverOf({ a }, { theme: { light: {}, dark: {} } }) });
  expect([reading.modes.theme, reading.value("a", { theme: "dark" })]).toEqual([["light", "dark"], 2]);
  expect(reading.diagnostics).toMatchObject([{ severity: "info", message: expect.stringContaining('"dark-dimmed"') }]);
});
