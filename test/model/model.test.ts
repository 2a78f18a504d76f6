import { expect, test } from "vitest";
import { type Data, dataAt, toJson } from "../../shared/model/data.ts";
import { deepEqual } from "../../shared/model/equal.ts";
import { nearest } from "../../shared/model/nearest.ts";
import { UniqueNames } from "../../shared/model/unique.ts";

const DATA = new Map<string, Data>([
  ["b", [1, "x"]],
  ["100", [new Map()]],
  ["__proto__", null],
]);

test("JSON keeps the order of the data, with a list of scalars on one line", () => {
  expect(toJson(DATA)).toBe('{"b": [1, "x"], "100": [{}], "__proto__": null}');
  expect(toJson(DATA, "  ")).toBe('{\n  "b": [1, "x"],\n  "100": [\n    {}\n  ],\n  "__proto__": null\n}');
});

test.each([
  [["b", "1"], "x"],
  [["b", "length"], undefined],
  [["b", "1", "0"], undefined],
  [["constructor"], undefined],
])("the pointer %j finds %j", (pointer, found) => {
  expect(dataAt(DATA, pointer)).toBe(found);
});

test.each<[unknown, unknown, boolean]>([
  [{ a: [1], b: undefined }, { a: [1] }, true],
  [{ a: [1] }, { a: [1], b: null }, false],
  [[1], { 0: 1 }, false],
  [new Map([["a", [1]]]), new Map([["a", [1]]]), true],
  [new Map([["a", 1]]), new Map([["a", 2]]), false],
])("%j equals %j: %s", (a, b, equal) => {
  expect([deepEqual(a, b), deepEqual(b, a)]).toEqual([equal, equal]);
});

test.each([
  ["color.grey.900", "color.gray.900"],
  ["Color.Gray.800", "color.gray.800"],
  ["space.large", undefined],
])("the name nearest to %s is %s", (name, found) => {
  expect(nearest(name, ["color.gray.800", "color.gray.900", "gap"])).toBe(found);
});

test("a name that is taken gets the first free number", () => {
  const names = new UniqueNames();
  expect(["a", "a-2", "a", "a", "a-2"].map((name) => names.take(name))).toEqual(["a", "a-2", "a-3", "a-4", "a-2-2"]);
});
