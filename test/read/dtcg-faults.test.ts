import { expect, test } from "vitest";
import { load } from "../library.ts";

/** Each row is the third line of a file. `^` marks the place that must be reported, and is no part of the text. */
test.each([
  ['"a": { "$type": "color", "$value": ^"#12" }', "error invalid-value", 'a has "#12", which is not a colour'],
  ['"a": { "$type": "border", "$value": { "color": "red", "width": ^"wide" } }', "error invalid-value", "a length"],
  [
    '"a": { "$type": "color", "$value": { "colorSpace": "srgb", "components": [0, ^9, 0] } }',
    "error invalid-value",
    "0 to 1",
  ],
  [
    '"a": { "$type": "shadow", "$value": [{ "color": "red" }, { "color": ^"{nope}" }] }',
    "error missing-target",
    "{nope}",
  ],
  ['"a": { "$value": ^"{fine.ome}" }', "error missing-target", "Did you mean {fine.one}?"],
  ['"a": { "$value": ^"{fine}" }', "error missing-target", "is a group, not a token"],
  [
    '"a": { "$type": "border", "$value": { "color": ^"{fine.one}" } }',
    "error alias-type",
    "is a number, where a color is needed",
  ],
  ['"a": { "$type": "number", "$value": ^"{fine.one} / 0" }', "error invalid-math", "divides by zero"],
  ['"a": { "$value": ^"{a}" }', "error alias-cycle", "a → a"],
  ['"a": { "$value": ^"{b}" }, "b": { "$value": "{c}" }, "c": { "$ref": "#/a" }', "error alias-cycle", "a → b → c → a"],
  ['"a": { "$value": ^{ "$ref": "#/fine/two/$value" } }', "error missing-target", "where there is nothing"],
  ['"a": { "$value": ^{ "$ref": "#/fine/one/$value/unit" } }', "error missing-target", "no such part"],
  ['"a": { "$value": ^{ "$ref": "#/a/$value" } }', "error alias-cycle", "a → a"],
  ['"a": { "$ref": ^"gone.json#/x" }', "error missing-file", '"gone.json" is missing'],
  ['"a": { "$value": { "$ref": ^"gone.json#/x" } }', "error missing-file", '"gone.json" is missing'],
  ['"a": { "$ref": ^"https://example.invalid/x.json" }', "error remote-ref", "fetches nothing"],
  ['"a": { "$ref": ^"../../x.json" }', "error outside-input", "outside the input's folder"],
  ['"a": { "$extends": ^"{fime}" }', "error missing-target", "Did you mean {fine}?"],
  ['"a": { "$extends": ^"{fine.one}" }', "error missing-target", "Only a group can be extended"],
  ['"a": { "$extends": ^"{b}" }, "b": { "$extends": "{a}" }', "error extends-cycle", "a → b → a"],
  ['"a": { "x": { "$value": 1 }, "b": { "$extends": ^"{a}" } }', "error extends-cycle", "a.b extends {a}"],
  ['"a": { "$type": "color", "$vaule": ^"red" }', "error missing-value", '"$vaule"'],
  ['"a": ^{ "$type": "color", "$description": "Unfinished." }', "warning empty-group", '"$value"'],
  ['"a": ^"red"', "warning not-a-token", "a is skipped"],
  ['"a": { "$value": 1, "b": ^{ "$value": 2 } }', "warning token-in-token", '"$root"'],
  ['"a": { "$value": 1 }, ^"a": { "$value": 2 }', "warning duplicate-key", '"a" is repeated'],
  ['"a": { "$value": 1, "$type": ^5 }', "warning invalid-key", '"$type"'],
])("%s", (marked, kind, words) => {
  const text = `{\r\n"fine": { "one": { "$type": "number", "$value": 1 } },\r\n${marked.replace("^", "")}\r\n}`;
  const { diagnostics, value } = load({ "in/tokens.json": text });
  expect(diagnostics.map(({ severity, code }) => `${severity} ${code}`)).toEqual([kind]);
  expect(diagnostics[0]).toMatchObject({ file: "in/tokens.json", line: 3, column: marked.indexOf("^") + 1 });
  expect(diagnostics[0]?.message).toContain(words);
  expect(value("fine.one")).toBe(1);
});

test("every fault is reported, and a broken token takes only its dependents with it", () => {
  const { diagnostics, tokens } = load({
    "a.json": { a: { $type: "color", $value: "?" }, b: { $value: "{a}" }, c: { $value: "{z}" }, d: { $value: 1 } },
    "b.json": "{",
  });
  expect(diagnostics.map(({ code, file, token }) => [code, file, token])).toEqual([
    ["syntax", "b.json", undefined],
    ["invalid-value", "a.json", "a"],
    ["broken-dependency", "a.json", "b"],
    ["missing-target", "a.json", "c"],
  ]);
  expect(Object.keys(tokens())).toEqual(["d"]);
});

test("files that take each other in are a cycle", () => {
  const { errors } = load({
    "a.json": { x: { $value: 1 }, b: { $ref: "b.json" } },
    "b.json": { y: { $value: 1 }, a: { $ref: "a.json" } },
  });
  expect(new Set(errors.map(({ code }) => code))).toEqual(new Set(["extends-cycle"]));
});

test("a modifier for a project's own transform is not passed over in silence", () => {
  const { diagnostics } = load({
    "t.json": { pale: { $type: "color", $value: "#0066ff", modify: [{ type: "brighten", amount: 1 }] } },
  });
  expect(diagnostics).toMatchObject([{ severity: "warning", code: "unsupported-key", token: "pale" }]);
});

test.each([
  ["{size.line} solid red", ["missing-alias-target"]],
  ["Hello, {name}. Wait {1.5} s", []],
])("braces in text that name no token stay, with a warning if they hold a path: %s", (text, expected) => {
  const { value, codes } = load({ "t.json": { note: { $type: "string", $value: text } } });
  expect([value("note"), codes]).toEqual([text, expected]);
});
