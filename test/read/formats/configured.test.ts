import { expect, test } from "vitest";
import { globMatcher } from "../../../shared/read/glob.ts";
import { load } from "../../library.ts";

const number = ($value: unknown) => ({ $type: "number", $value });
const FILES = {
  "base/a.json": { a: number(1) },
  "base/deep/b.json": { b: number("{level}") },
  "day.json": { level: number(2) },
  "night.json": { level: number(3) },
};
const withConfig = (collections: unknown) => load({ ...FILES, "tessera.config.json": { collections } });

test.each([[["base/**/*.json"]], [["./base"]], ["base/"], [["base/a.json", "base/*/?.{json,yaml}"]]])(
  "the config states collections, modes and the default: %j",
  (files) => {
    const modes = { day: ["day.json"], night: "night.json" };
    const reading = withConfig([
      { name: "Base", files },
      { name: "time", modes, default: "night" },
    ]);
    expect(reading.diagnostics).toEqual([]);
    expect(reading.format).toBe("config");
    expect(reading.modes).toEqual({ Base: ["default"], time: ["day", "night"] });
    expect([reading.value("a"), reading.value("b"), reading.value("b", { time: "day" })]).toEqual([1, 3, 2]);
    expect(reading.files.map(({ path }) => path)).toContain("tessera.config.json");
  },
);

test("paths are relative to the config", () => {
  const config = { collections: [{ name: "Base", files: ["*.json", "../day.json"] }] };
  expect(Object.keys(load({ ...FILES, "base/tessera.config.json": config }).tokens())).toEqual(["a", "level"]);
});

test("a config without collections is neither a manifest nor tokens", () => {
  const reading = load({ "a.json": { a: number(1) }, "tessera.config.json": { prefix: { value: "x" } } });
  expect([Object.keys(reading.tokens()), reading.codes]).toEqual([["a"], []]);
});

test.each([
  [{}, 2, "must be a list"],
  [["day.json"], 3, "must be an object"],
  [[{ files: ["day.json"] }], 3, 'needs a "name"'],
  [[{ name: "a" }], 3, 'either "modes" or'],
  [[{ name: "a", mode: {} }], 5, 'Did you mean "modes"?'],
  [[{ name: "a", modes: ["day"] }], 5, "the files of each mode"],
  [[{ name: "a", default: "dusk", modes: { day: [] } }], 5, "not one of its modes: day"],
  [[{ name: "a", files: ["day.json", 7] }], 7, "a file, a folder or a pattern"],
  [[{ name: "a", files: ["dusk.json"] }], 6, '"dusk.json" is missing'],
  [[{ name: "a", files: ["*.yaml"] }], 6, 'No token file matches "*.yaml"'],
  [[{ name: "a", files: ["../day2.json"] }], 6, "outside the input"],
  [[{ name: "a", files: ["tessera.config.json"] }], 6, "holds no tokens"],
])("a fault in %j is an error on line %i", (collections, line, message) => {
  expect(withConfig(collections).errors[0]).toMatchObject({
    file: "tessera.config.json",
    line,
    message: expect.stringContaining(message),
  });
});

test.each([
  ["*.json", "a.JSON", true],
  ["*.json", "deep/a.json", false],
  ["**/*.json", "a.json", true],
  ["a/**/z.json", "a/b/c/z.json", true],
  ["a/**/z.json", "a/b/c/y.json", false],
  ["{a,b}/?.json", "b/x.json", true],
  ["(a)+*.json", "(a)+b.json", true],
  [`${"*a".repeat(40)}b`, "a".repeat(200), false],
])("the pattern %s against %s", (pattern, path, expected) => {
  expect(globMatcher(pattern)(path)).toBe(expected);
});
