import { expect, test } from "vitest";
import { Highlighted } from "../../ui/files/highlight.ts";
import { pasteOf } from "../../ui/files/take-in.ts";
import { treeOf } from "../../ui/files/tree.ts";

function marked(path: string, text: string): string {
  const file = new Highlighted(path, text);
  const lines = file.lines.map((_, index) => file.spansAt(index));
  return lines.map((spans) => spans.map(({ text, kind }) => (kind ? `‹${kind} ${text}›` : text)).join("")).join("\n");
}

test.each([
  ["a.css", "--gap-2: calc(-4px * 2); /* x */", "‹name --gap-2›: calc(‹number -4px› * ‹number 2›); ‹comment /* x */›"],
  ["a.css", "a: url(https://b/c)", "a: url(https://b/c)"],
  ["a.json", '"a": "b /* c"\n1', '‹name "a"›: ‹string "b /* c"›\n‹number 1›'],
  ["a.kt", "/**\n * val\n */ val a", "‹comment /**›\n‹comment  * val›\n‹comment  */› ‹keyword val› a"],
  ["a.swift", "// a /* b\nlet letter", "‹comment // a /* b›\n‹keyword let› letter"],
  ["a.yaml", 'a: "#fff" # white', 'a: ‹string "#fff"› ‹comment # white›'],
])("%s is highlighted: %j", (path, text, expected) => {
  expect(marked(path, text)).toBe(expected);
});

test("a very long line is cut short in the preview", () => {
  expect(marked("a.css", "a".repeat(1_000_000))).toBe(`${"a".repeat(2000)}…`);
});

test("a tree lists each folder once, after the files beside it", () => {
  const rows = treeOf(["css/theme/dark.css", "css/tokens.css", "css/theme/light.css", "a.json"]);
  expect(rows.map(({ depth, path }) => `${depth} ${path}`)).toEqual([
    "0 a.json",
    "0 css",
    "1 css/tokens.css",
    "1 css/theme",
    "2 css/theme/dark.css",
    "2 css/theme/light.css",
  ]);
});

test.each([
  ['\n {"a": 1}', "tokens.json"],
  ["// Ours\n{}", "tokens.json"],
  ["---\na: 1", "tokens.yaml"],
  ["---\ncolors: {}\n---\n# Ours", "DESIGN.md"],
])("pasted %j is %s", (text, path) => {
  expect(pasteOf(text).input.files[0]?.path).toBe(path);
});
