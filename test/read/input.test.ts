import { strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { read } from "../../shared/read/read.ts";
import { filesOf, load } from "../library.ts";

const TEXT = '{\n  "café": { "$type": "text", "$value": "“a” €5" }\n}';
const utf16 = (text: string) => new Uint8Array(Buffer.from(text, "utf16le"));
const utf16be = (text: string) => new Uint8Array(Buffer.from(text, "utf16le").swap16());
const windows1252 = (text: string) =>
  new Uint8Array(Buffer.from(text.replace("“", "\x93").replace("”", "\x94").replace("€", "\x80"), "latin1"));
const zip = (files: Record<string, string>) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([path, text]) => [path, strToU8(text)])));

test.each<[string, Record<string, unknown>]>([
  ["a byte-order mark", { "a.json": `\ufeff${TEXT}` }],
  ["UTF-16, little-endian", { "a.json": utf16(`\ufeff${TEXT}`) }],
  ["UTF-16, big-endian", { "a.json": utf16be(`\ufeff${TEXT}`) }],
  ["UTF-16 without a mark", { "a.json": utf16(TEXT) }],
  ["Windows-1252", { "a.json": windows1252(TEXT) }],
  ["CRLF", { "a.json": TEXT.replaceAll("\n", "\r\n") }],
  ["decomposed accents", { "a.json": TEXT.normalize("NFD") }],
  ["an upper-case extension", { "A.JSON": TEXT }],
  ["YAML", { "A.YML": "café:\n  $type: ' TEXT '\n  $value: “a” €5" }],
  ["other files beside it", { "a.json": TEXT, "package.json": { name: "x" }, "README.md": "# Tokens" }],
  [
    "a zip from a Mac",
    {
      "a.ZIP": zip({ "t/a.json": TEXT, "__MACOSX/t/._a.json": "\0", "t/node_modules/x/b.json": '{"b":{"$value":1}}' }),
    },
  ],
])("%s reads as a clean file does", (_, files) => {
  const { tokens, diagnostics } = load(files);
  expect([tokens(), diagnostics]).toEqual([{ café: { $type: "string", $value: "“a” €5" } }, []]);
});

test.each<[string, Record<string, unknown>, string]>([
  ["an empty file", { "a.json": "" }, "no-tokens"],
  ["a list", { "a.json": [1] }, "no-tokens"],
  ["no file", {}, "no-tokens"],
  ["a damaged zip", { "a.zip": "PK" }, "unreadable-input"],
  ["one name twice", { "a.json": TEXT, "./a.json": TEXT }, "duplicate-file"],
])("%s is an error", (_, files, code) => {
  expect(load(files).errors.map((error) => error.code)).toEqual([code]);
});

const resolverFor = (...paths: string[]) => ({
  "a.resolver.json": {
    version: "2025.10",
    resolutionOrder: [{ type: "set", name: "s", sources: paths.map(($ref) => ({ $ref })) }],
  },
});

test("files that were picked one by one are found without their folders, unless two share a name", () => {
  expect(load({ ...resolverFor("base/Color.json"), "color.json": TEXT }).errors).toEqual([]);
  expect(load({ ...resolverFor("a/color.json", "b/color.json"), "color.json": TEXT }).errors).toMatchObject([
    { code: "missing-file" },
  ]);
});

test("the host is asked for the files that a resolver names, but never for a URL or an absolute path", () => {
  const asked: string[] = [];
  const { files, diagnostics } = read({
    files: filesOf(resolverFor("in/../b.json", "../c.json", "/d.json", "https://example.invalid/e.json")),
    open(path) {
      asked.push(path);
      return path.startsWith("../") ? "outside" : strToU8(TEXT);
    },
  });
  expect(asked).toEqual(["b.json", "../c.json"]);
  expect(files.map(({ path }) => path)).toEqual(["a.resolver.json", "b.json"]);
  expect(diagnostics.filter(({ severity }) => severity === "error").map(({ code }) => code)).toEqual([
    "outside-input",
    "outside-input",
    "remote-ref",
  ]);
});
