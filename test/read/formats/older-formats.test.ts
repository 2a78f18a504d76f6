import { expect, test } from "vitest";
import { load, loadTokens } from "../../library.ts";

const red = (alpha = 1) => ({ colorSpace: "srgb", components: [1, 0, 0], alpha });

test("Style Dictionary 3 has no types, sizes in rem and references that end in .value", () => {
  const reading = loadTokens({
    size: { pad: { value: "1.5", comment: "Roomy" }, wide: { value: "{size.pad.value}" }, line: { value: "1px" } },
    gap: { value: 4 },
    old: { value: "#f00", deprecated: true, deprecated_comment: "Use another" },
  });
  expect([reading.format, reading.diagnostics]).toMatchObject([
    "style-dictionary",
    [{ code: "guessed-type", token: "gap" }],
  ]);
  expect(["size.wide", "size.line", "gap", "old"].map((id) => reading.value(id))).toEqual([
    { value: 1.5, unit: "rem" },
    { value: 1, unit: "px" },
    { value: 4, unit: "px" },
    red(),
  ]);
  const tokens = reading.library.collections[0]?.modes[0]?.tokens;
  expect(tokens?.get("old")?.notes.deprecated?.message).toBe("Use another");
  expect(tokens?.get("size.pad")?.notes.description).toBe("Roomy");
});

test("a reference of Style Dictionary may lead to a plain value, or through an alias of a group", () => {
  const reading = load({
    "hue.json": { hue: { red: 0 } },
    "color.json": {
      full: 100,
      reds: { mid: { value: { h: "{hue.red}", s: "{full}", l: 50 } } },
      danger: { value: "{reds}" },
      alert: { value: "{danger.value.mid}" },
      faint: { type: "color", value: { color: "{alert}", alpha: 0.5 } },
    },
  });
  expect(reading.diagnostics).toEqual([]);
  expect(reading.tokens()["hue.red"]).toMatchObject({ $value: 0, $private: true });
  expect(reading.value("faint")).toEqual({ colorSpace: "hsl", components: [0, 100, 50], alpha: 0.5 });
});

test("beside $value, references lead into a file of plain values, which take no group's type", () => {
  const reading = load({
    "options.json": { opt: { step: "4px", pad: "{opt.step}", unused: "1px" } },
    "tokens.json": { opt: { $type: "color", ink: { $value: "#f00" } }, gap: { $value: "{opt.pad}" } },
  });
  expect([reading.diagnostics, reading.value("gap")]).toEqual([[], { value: 4, unit: "px" }]);
  expect(reading.tokens()["opt.pad"]).toMatchObject({ $private: true });
  expect(loadTokens({ a: "4px", gap: { $value: "{a}" } }).codes).toEqual(["not-a-token", "missing-target"]);
});

test("Interplay writes value, type and description without $, and its sizes are px", () => {
  const reading = loadTokens({
    size: { description: "Sizes", pad: { description: "Roomy", type: "dimension", value: 8 } },
    ink: { type: "color", value: "#f00" },
  });
  expect([reading.format, reading.codes]).toEqual(["value-type", ["guessed-type"]]);
  expect([reading.value("size.pad"), reading.value("ink")]).toEqual([{ value: 8, unit: "px" }, red()]);
});

const FILES = {
  "base.json": { use: { $value: "{level}" } },
  "day.json": { level: { $value: 1 } },
  "night.json": { level: { $value: 2 } },
  "late.json": { level: { $value: 3 } },
};
const context = { day: ["day.json"], night: ["night.json"] };
const values = Object.entries(context).map(([name, files]) => ({ name, values: files }));
const time = { type: "modifier", name: "time", default: "night", context };

test.each([
  { sets: [{ values: ["base.json"] }], modifiers: [{ name: "time", values, meta: { default: "night" } }] },
  { tokens: ["base.json", time] },
  { tokens: [{ type: "set", name: "base", sources: [{ $ref: "base.json" }] }, time] },
  { tokens: [{ ...time, context: { day: [], night: [] } }, "base.json", time] },
])("the draft resolver %j", (resolver) => {
  const reading = load({ ...FILES, "index.json": resolver });
  expect([reading.format, reading.errors]).toEqual(["dtcg-draft-resolver", []]);
  expect(reading.modes).toEqual({ base: ["default"], time: ["day", "night"] });
  expect([reading.value("use"), reading.value("use", { time: "day" })]).toEqual([2, 1]);
});

test("in a draft resolver the last file wins, and an alias names a modifier's tokens", () => {
  expect(load({ ...FILES, "resolver.json": { tokens: [time, "late.json"] } }).value("level")).toBe(3);
  const aliased = { sets: [], modifiers: [{ name: "time", values, meta: { alias: "now" } }] };
  expect(load({ ...FILES, "resolver.json": aliased }).value("now.level")).toBe(1);
});

test.each([
  [["base.json", 7], "invalid-resolver"],
  [["gone.json"], "missing-file"],
  [[{ ...time, default: "dusk" }], "invalid-resolver"],
  [[time, "late.json", time], "repeated-modifier"],
])("the draft resolver with %j reports %s", (tokens, code) => {
  expect(load({ ...FILES, "resolver.json": { tokens } }).diagnostics[0]).toMatchObject({ code, file: "resolver.json" });
});
