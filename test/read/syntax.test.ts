import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { type Data, isList, isMap } from "../../shared/model/data.ts";
import { json } from "../../shared/read/syntax/json.ts";
import { parseStrictJson } from "../../shared/read/syntax/strict-json.ts";
import { yaml } from "../../shared/read/syntax/yaml.ts";
import { load } from "../library.ts";

function plain(data: Data | undefined): unknown {
  if (isList(data)) return data.map(plain);
  return isMap(data) ? Object.fromEntries(Array.from(data, ([key, item]) => [key, plain(item)])) : data;
}

function parsedByPlatform(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

describe("strict JSON", () => {
  const texts = fc
    .tuple(fc.jsonValue({ stringUnit: "binary", maxDepth: 4 }), fc.constantFrom("", "\t", " \r\n"))
    .map(([value, indent]) => JSON.stringify(value, null, indent));
  const agrees = (text: string) => {
    expect(JSON.stringify(plain(parseStrictJson(text)?.data))).toBe(JSON.stringify(parsedByPlatform(text)));
  };

  test("reads what JSON.parse reads", () => {
    fc.assert(fc.property(texts, agrees), { seed: 1, numRuns: 500 });
  });

  test("after any small edit, refuses what JSON.parse refuses", () => {
    const insertion = fc.constantFrom("", ...'{}[]",:\\/ \n\u00a0\u0000-+.0eEun');
    const property = fc.property(texts, fc.nat(), fc.nat(2), insertion, (text, place, removed, inserted) => {
      const at = place % (text.length + 1);
      agrees(text.slice(0, at) + inserted + text.slice(at + removed));
    });
    fc.assert(property, { seed: 2, numRuns: 2000 });
  });
});

test.each<[string, unknown]>([
  ['// note\n{ "a": [1, 2,], /* note */ }', { a: [1, 2] }],
  ["{ a: 'x', b: .5, c: 0x10, d: +1 }", { a: "x", b: 0.5, c: 16, d: 1 }],
  ["{ a: -Infinity }", { a: "-Infinity" }],
  [" \n", null],
])("lenient JSON: %j", (text, data) => {
  expect([plain(json(text).data), json(text).problems]).toEqual([data, []]);
});

test.each<[string, unknown]>([
  ["a: 001122\nb: 12e345\nc: 1.50\n010: yes", { a: "001122", b: "12e345", c: 1.5, "010": "yes" }],
  ["a: {color.ink}", { a: "{color.ink}" }],
  ["a: &base { x: 1, y: 2 }\nb:\n  y: 3\n  <<: *base", { a: { x: 1, y: 2 }, b: { y: 3, x: 1 } }],
])("YAML: %j", (text, data) => {
  expect([plain(yaml(text).data), yaml(text).problems]).toEqual([data, []]);
});

test.each<[string, unknown, string[]]>([
  ["a: #0066ff\r\nb: #FFF # white", { a: "#0066ff", b: "#FFF" }, ["unquoted-color", "unquoted-color"]],
  ["a:\n  - #06f", { a: ["#06f"] }, ["unquoted-color"]],
  ["a: #add one\nb: null #fff\nc:\n#fff\nd: #fff\n  e: 1", { a: null, b: null, c: null, d: { e: 1 } }, []],
])("a colour is told from a comment in the YAML %j", (text, data, codes) => {
  expect([plain(yaml(text).data), yaml(text).problems.map(({ code }) => code)]).toEqual([data, codes]);
});

test.each([
  ["a.json", '{\n  "a": { "$value": 1 }\n  "b": {}\n}', 3, 3, "missing comma"],
  ["a.json", '{\n  "a": { "$value": 1 }\n', 2, 23, "ends too early"],
  ["a.json", '{\n  "a": “x”\n}', 2, 8, "typographic quote"],
  ["a.json", '{\r\n<<<<<<< HEAD\r\n  "a": 1\r\n}', 2, 1, "merge conflict"],
  ["a.json", '{ "a": #fff }', 1, 8, "# is not expected"],
  ["a.json", `${"[".repeat(5000)}${"]".repeat(5000)}`, 1, 101, "levels deep"],
  ["a.yaml", "a:\n  $value: *gone", 2, 11, "names no anchor"],
  ["a.yaml", "a:\n\t$value: 1", 2, 1, "not valid YAML"],
])("broken syntax %# is reported at its place", (file, text, line, column, words) => {
  const { diagnostics } = load({ [file]: text });
  expect(diagnostics).toMatchObject([{ severity: "error", file, line, column }]);
  expect(diagnostics[0]?.message).toContain(words);
});

test.each([
  ["a.json5", "{\n  // note\n  a: { $type: 'color', $value: 'no' },\n}", 3, 32],
  ["a.yaml", "a:\n  $type: color\n  $value: no", 3, 11],
])("a wrong value in %s has its line and column", (file, text, line, column) => {
  expect(load({ [file]: text }).errors).toMatchObject([{ code: "invalid-value", file, line, column }]);
});
