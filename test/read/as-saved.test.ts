// Files as people save them give the same result as a clean file.
import { strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { load, loadTokens } from "../library.ts";

const CLEAN = `{
  "café": { "$type": "dimension", "$value": "1.5px" },
  "n": { "$type": "number", "$value": 2 },
  "use": { "$value": "{café}" },
  "price": { "$type": "string", "$value": "5 €" }
}`;
const LENGTH = { $type: "dimension", $value: { value: 1.5, unit: "px" } };
const TOKENS = {
  café: LENGTH,
  n: { $type: "number", $value: 2 },
  use: LENGTH,
  price: { $type: "string", $value: "5 €" },
};
const YAML = `café: { $type: dimension, $value: 1.5px }
n: { $type: number, $value: 2 }
use:
  $value: {café}
price: { $type: string, $value: 5 € }`;

const utf16 = (text: string) => Buffer.from(text, "utf16le");
const zip = (files: Record<string, string>) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([path, text]) => [path, strToU8(text)])));
const OTHER = '{ "other": { "value": 1 } }';

test.each<[string, Record<string, unknown>]>([
  ["a byte-order mark", { "t.json": `\ufeff${CLEAN}` }],
  ["UTF-16 LE", { "t.json": utf16(`\ufeff${CLEAN}`) }],
  ["UTF-16 BE without a mark", { "t.json": utf16(CLEAN).swap16() }],
  ["Windows-1252", { "t.json": Buffer.from(CLEAN.replace("€", "\x80"), "latin1") }],
  ["CRLF", { "t.json": CLEAN.replaceAll("\n", "\r\n") }],
  ["YAML with CRLF", { "t.yml": YAML.replaceAll("\n", "\r\n") }],
  ["comments and trailing commas", { "t.json": `// ours\n${CLEAN.replace("2 }", "2, /* two */ }")}` }],
  ["an upper-case extension", { "T.YAML": YAML }],
  ["types and units in any case", { "t.json": CLEAN.replace("dimension", "Dimension").replace("px", "PX") }],
  [
    "stray spaces",
    { "t.json": CLEAN.replace("1.5px", " 1.5 px ").replace("{café}", " { café } ").replace("number", "number ") },
  ],
  ["a number in quotes", { "t.json": CLEAN.replace(": 2", ': "2"') }],
  ["a decomposed name", { "t.json": CLEAN.replace("café", "cafe\u0301") }],
  ["a decomposed reference", { "t.json": CLEAN.replace("{café}", "{cafe\u0301}") }],
  ["a zip from macOS", { "t.zip": zip({ "ours/t.json": CLEAN, "__MACOSX/ours/._t.json": "\0\u0005" }) }],
  [
    "a package around them",
    { "t.zip": zip({ "t.json": CLEAN, "package.json": OTHER, "node_modules/x/t.json": OTHER }) },
  ],
  ["other tools' files", { "t.json": CLEAN, "data.json": "[1]", "chart.yaml": "a: b: {{ c }}", "README.md": "# Ours" }],
])("%s", (_, files) => {
  const reading = load(files);
  expect([reading.tokens(), reading.diagnostics]).toEqual([TOKENS, []]);
});

test("accents in a row are no sign of another encoding", () => {
  const reading = loadTokens(Buffer.from('{ "Größe": { "$value": 1 } }', "latin1"));
  expect([reading.value("Größe"), reading.diagnostics]).toEqual([1, []]);
});

test("names in any script", () => {
  expect(loadTokens({ 色: { "🙂": { $value: 1 } }, ключ: { $value: "{色.🙂}" } }).value("ключ")).toBe(1);
});

test.each([
  ['{ "a": { "$type": "dimension", "$value": "1,5px" } }', "invalid-value", "decimal point"],
  ['{ "a": { "$value": 1 }, "a": { "$value": 2 } }', "duplicate-key", '"a" is repeated'],
  [`{ "a": { ${'"$value": 1,'.repeat(6)} } }`, "duplicate-key", "5 such places"],
  ['```json\n{ "a": { "$value": 1 } }\n```', "syntax", "Markdown"],
  [Buffer.from('{ "caf\xc3\xa9 \xff": { "$value": 1 } }', "latin1"), "encoding", "Save it as UTF-8"],
  ["{}", "no-tokens", '"$value"'],
  ["", "no-tokens", "no design tokens"],
  ['{ "a": { "$value": { "$ref": "https://example.com/t.json#/a" } } }', "remote-ref", "fetches nothing"],
  ['{ "a": { "$value": { "$ref": "../t.json#/a" } } }', "outside-input", "outside the input"],
])("%# gets one message that names the cause", (text, code, cause) => {
  const expected = { code, file: "tokens.json", message: expect.stringContaining(cause) };
  expect(loadTokens(text).diagnostics).toMatchObject([expected]);
});

test.each([
  ["tokens.scss", "$ink: #000;"],
  ["tokens.less", "@ink: #000;"],
])("%s is not taken for broken JSON", (path, text) => {
  expect(load({ [path]: text }).errors).toMatchObject([{ message: expect.stringContaining("not from scripts") }]);
});

test.each([
  ["t.yaml", "v:\n  $type: string\n  a:\n    $value: 1.10\nn:\n  $type: number\n  $value: 1.10\n"],
  ["t.json", '{ "v": { "$type": "string", "a": { "$value": 1.10 } }, "n": { "$type": "number", "$value": 1.10 } }'],
])("text that looks like a number keeps its spelling in %s", (path, text) => {
  const { value } = load({ [path]: text });
  expect([value("v.a"), value("n")]).toEqual(["1.10", 1.1]);
});

test("a typography with only unknown fields is kept, with a warning", () => {
  const { value, diagnostics } = load({ "t.json": { a: { $type: "typography", $value: { fontStretch: "75%" } } } });
  expect(value("a")).toEqual({ fontStretch: "75%" });
  expect(diagnostics).toMatchObject([{ severity: "warning", code: "missing-field" }]);
});

test("a no-break space that breaks YAML is named", () => {
  const { errors } = load({ "t.yaml": "a:\n  $type:\u00a0number\n  $value: 1\n" });
  expect(errors).toMatchObject([{ line: 2, column: 9, message: expect.stringContaining("no-break space") }]);
});
