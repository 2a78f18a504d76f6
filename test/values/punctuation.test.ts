// Commas, spaces, quotes and hashes that mean something else than their author thought.
import { expect, test } from "vitest";
import { load } from "../library.ts";
import { patch, set } from "../write/patch/patching.ts";
import { layer, px, RED, readOne } from "./examples.ts";

test.each([
  ["shadow", "0 2,5px 4px red", "comma", "0 2.5px 4px red"],
  ["shadow", "0 0,5px 1,5px rgba(0, 0, 0, 0.2)", "comma", "0 0.5px 1.5px"],
  ["shadow", "0 1px 2px rgba(0, 0, 0, 0,2)", "comma", "0, 0.2)"],
  ["color", "hsl(20, 30,5%, 60%)", "comma", "30.5%"],
  ["color", "hsl(20, 30%, 60,5%)", "comma", "60.5%"],
  ["color", "rgb(10,5, 20, 30)", "comma", "10.5"],
  ["color", "rgba(0,0,0,0,5)", "comma", "0,0,0,0.5"],
  ["color", "oklch(0,7 0,1 200)", "comma", "0.7 0.1"],
  ["cubicBezier", "cubic-bezier(0,4, 0, 0,2, 1)", "comma", "0.4, 0, 0.2"],
  ["gradient", "linear-gradient(red 12,5%, blue)", "comma", "12.5%"],
  ["transition", "opacity 0,3s ease", "comma", "0.3s"],
  ["border", "1,5px solid red", "comma", "1.5px"],
  ["dimension", "clamp(1,5rem, 2vw, 3rem)", "comma", "1.5rem"],
  ["dimension", "{pad} * 1,5", "comma", "6px * 1.5"],
  ["dimension", "2 000px", "space", "2000px"],
  ["dimension", "1\u202f024px", "space", "1024px"],
  ["duration", "1 500ms", "space", "1500ms"],
  ["color", "“#ff0000”", "curly quotes", '"#ff0000"'],
])("the %s %j is an error that names the %s", (type, text, cause, correction) => {
  const { codes, message } = readOne(type, text);
  expect(codes).toEqual(["invalid-value"]);
  expect(message).toContain(cause);
  expect(message).toContain(correction);
});

test.each([
  ["spacing", "round(6 * 2,5)", "comma", px(12)],
  ["dimension", "1 200px", "space", [px(1), px(200)]],
  [undefined, "0,5rem", "comma", "0,5rem"],
  [undefined, "0 2,5px 4px red", "comma", "0 2,5px 4px red"],
  [undefined, "2 000px", "space", "2 000px"],
  ["fontFamily", "‘Work Sans’, “Fira Sans”, serif", "curly quotes", ["Work Sans", "Fira Sans", "serif"]],
])("the %s %j is read, with a warning that names the %s", (type, text, cause, value) => {
  expect(readOne(type, text)).toMatchObject({ value, codes: ["punctuation"], message: expect.stringContaining(cause) });
});

test.each([
  ["color", "rgba(0, 0, 0,1)"],
  ["color", "rgba(10,20,30,0.5)"],
  ["color", "hsla(210,50%,40%,1)"],
  ["color", "rgb(10 120 130)"],
  ["shadow", "0 1px 2px #000,0 0 0 1px rgba(0, 0, 0,1)"],
  ["cubicBezier", "cubic-bezier(0,0, 0.2,1)"],
  ["dimension", "pow(2,3) * 1px"],
  ["dimension", "round({pad} * 1.25,2)"],
  ["dimension", "0 100px"],
  ["fontFamily", "Tom’s Hand"],
  ["string", "1,5"],
  [undefined, "16,32,48"],
  [undefined, "“Hello”"],
])("the %s %j has nothing to say", (type, text) => expect(readOne(type, text).codes).toEqual([]));

const yamlOf = (type: string, value: string) => ({ "t.yaml": `it:\n  $type: ${type}\n  $value: ${value}\n` });

test.each([
  ["shadow", "0 3px 6px #ff0000", layer(RED, 0, 3, 6)],
  ["shadow", "#f00 0 3px # the brand's", layer(RED, 0, 3)],
  ["shadow", "0 1px #f00, 0 2px #f00 #2", [layer(RED, 0, 1), layer(RED, 0, 2)]],
  ["border", "2px dashed #f00", { color: RED, width: px(2), style: "dashed" }],
  ["gradient", "linear-gradient(90deg, #f00, #f00)", [0, 1].map((position) => ({ color: RED, position }))],
])("YAML's comment is part of the %s %s", (type, text, expected) => {
  const { value, codes } = load(yamlOf(type, text));
  expect([value("it"), codes]).toEqual([expected, ["unquoted-color"]]);
});

test.each([
  ["dimension", "4px #123", px(4)],
  ["color", "red #ff0000", RED],
  ["shadow", "0 1px red #bad on white", layer(RED, 0, 1)],
  ["shadow", "'0 1px red' #f00", layer(RED, 0, 1)],
])("YAML's comment is a comment after the %s %s", (type, text, expected) => {
  const { value, codes } = load(yamlOf(type, text));
  expect([value("it"), codes]).toEqual([expected, []]);
});

test("between YAML's braces a value keeps its commas", () => {
  const { value, codes } = load({ "t.yaml": "it: { $value: rgb(255, 0, 0), $type: color }" });
  expect([value("it"), codes]).toEqual([RED, ["punctuation"]]);
});

test.each([
  [
    "it:\n  $type: border\n  $value: 1px solid #ff0000 # note\n",
    "2px solid #ff0000",
    '$value: "2px solid #ff0000" # note\n',
  ],
  ["it:\n  $type: color\n  $value: #ff0000\n", "#0000ff", '$value: "#0000ff"\n'],
  ["it: { $value: Lora, serif, $type: fontFamily }\n", "Inter, serif", "{ $value: Inter, serif, $type: fontFamily }"],
])("an edit replaces the whole of %j", (text, value, expected) => {
  expect(patch({ "t.yaml": text }, set("it", value)).texts["t.yaml"]).toContain(expected);
});

test.each([
  ["t.yaml", "a:\n<<<<<<< HEAD\n  $value: 1\n=======\n  $value: 2\n>>>>>>> other\n", 2, "merge conflict"],
  ["t.yml", "a:\r\n  $value: 1\r\n=======\r\n  $value: 2\r\n", 3, "merge conflict"],
  ["t.yaml", "<<<<<<< ours\na: { $value: 1 }\n||||||| base\n=======\n>>>>>>> theirs\n", 1, "merge conflict"],
  ["t.json", '{ "a": { "$value": 1,5 } }', 1, "decimal comma"],
])("%s with %j has a syntax error that names its cause", (name, text, line, cause) => {
  expect(load({ [name]: text }).errors).toMatchObject([
    { code: "syntax", line, message: expect.stringContaining(cause) },
  ]);
});
