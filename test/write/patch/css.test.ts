import { expect, test } from "vitest";
import {
  add,
  addCollection,
  addMode,
  annotate,
  override,
  patch,
  remove,
  removeMode,
  rename,
  renameCollection,
  renameMode,
  set,
} from "./patching.ts";

const SHEET = `/* Tokens */
:root {
  --color-ink: #1a1a1a; /* Body text */
  --color-page: hsl(0, 0%, 100%);
  --color-text: var(--color-ink);

  --gap: 4px;
  --lift: 0 1px 2px var(--color-ink);
}

@media (prefers-color-scheme: dark) {
  :root:not([data-theme="light"]) {
    --color-ink: #eee;
  }
}

[data-theme="dark"] {
  --color-ink: #eee;
}

a { color: var(--color-ink); }
`;

function patched(text: string, ...edits) {
  const { texts, leftOut } = patch({ "a.css": text }, ...edits);
  expect(leftOut).toEqual([]);
  return texts["a.css"];
}

const tail = (rule: string) => `${SHEET}\n${rule}\n`;

test.each([
  ["a value", [set("gap", "8px")], SHEET.replace("4px", "8px")],
  ["a colour in its notation", [set("color.page", "hsl(0 0% 90%)")], SHEET.replace("100%", "90%")],
  ["each way into a mode", [set("color.ink", "#dddddd", "dark")], SHEET.replaceAll("#eee", "#dddddd")],
  ["an alias", [set("color.text", "{color.page}")], SHEET.replace("text: var(--color-ink)", "text: var(--color-page)")],
  ["a formula", [set("gap", "(1px + 2px) * 2")], SHEET.replace("4px", "calc((1px + 2px) * 2)")],
  ["one field", [set("lift", "0 1px 6px {color.ink}")], SHEET.replace("2px", "6px")],
  [
    "an override",
    [override("gap", "6px", "theme/dark")],
    SHEET.replaceAll(/( +)--color-ink: #eee;/g, "$&\n$1--gap: 6px;"),
  ],
  [
    "an override of the default",
    [override("gap", "6px", "theme/light")],
    SHEET.replace("4px", "6px").replaceAll(/( +)--color-ink: #eee;/g, "$&\n$1--gap: 4px;"),
  ],
  ["a name, wherever it is used", [rename("color.ink", "color.pen")], SHEET.replaceAll("--color-ink", "--color-pen")],
  [
    "a path that the name does not tell",
    [rename("gap", "Space.x-small")],
    SHEET.replace("--gap: 4px;", "--space-x-small: 4px; /* @token Space/x-small */"),
  ],
  ["a description", [annotate("color.ink", { description: "Ink" })], SHEET.replace("Body text", "Ink")],
  ["a removal", [remove("gap")], SHEET.replace("  --gap: 4px;\n", "")],
  [
    "a new token beside its neighbours",
    [add("color.link", "color", "#0000FF", "Tokens/default", { description: "Links" })],
    SHEET.replace("\n\n  --gap", "\n  --color-link: #0000ff; /* Links */\n\n  --gap"),
  ],
  [
    "a new mode",
    [addMode("theme", "Dim Blue"), override("color.ink", "#333366", "theme/Dim Blue", "light")],
    tail('[data-theme="dim-blue"] {\n  --color-ink: #333366;\n}'),
  ],
  [
    "a renamed mode",
    [renameMode("theme", "dark", "night")],
    SHEET.replace('"dark"', '"night"').replace(":root {", ':root, [data-theme="light"] {'),
  ],
  [
    "a renamed default",
    [renameMode("theme", "light", "day")],
    SHEET.replace(":root {", ':root, [data-theme="day"] {').replace('"light"', '"day"'),
  ],
  ["a renamed axis", [renameCollection("theme", "scheme")], SHEET.replaceAll("data-theme", "data-scheme")],
  ["a removed mode", [removeMode("theme", "dark")], SHEET.replace(/@media.*(?=a \{)/s, "")],
  [
    "a new axis",
    [
      addCollection("density", "roomy", "tight"),
      add("row", "dimension", "40px", "density/roomy"),
      add("row", "dimension", "32px", "density/tight"),
    ],
    tail(':root, [data-density="roomy"] {\n  --row: 40px;\n}\n\n[data-density="tight"] {\n  --row: 32px;\n}'),
  ],
])("%s", (_, edits, expected) => {
  expect(patched(SHEET, ...edits)).toBe(expected);
});

test.each([
  [":root{--a:light-dark(#000,#fff)}", [set("a", "#eeeeee", "dark")], ":root{--a:light-dark(#000,#eeeeee)}"],
  [
    ":root{--a:0 1px light-dark(#000,#fff)}",
    [set("a", "0 1px #111111", "light")],
    ":root{--a:0 1px light-dark(#111111,#fff)}",
  ],
  [
    ":root{--a:light-dark(#000,#fff);--b:#123}",
    [override("b", "#456789", "theme/dark")],
    ":root{--a:light-dark(#000,#fff);--b:light-dark(#123, #456789)}",
  ],
  [":root{--a:1}", [add("b", "number", 2)], ":root{--a:1;--b:2;}"],
  [":root{--a:1 !important;--b:var(--a)}", [set("a", 2), rename("a", "c")], ":root{--c:2 !important;--b:var(--c)}"],
  [":root {\r\n\t--a: 1;\r\n}\r\n", [add("b", "number", 2)], ":root {\r\n\t--a: 1;\r\n\t--b: 2;\r\n}\r\n"],
  [":root{--a:1}.dark{--a:2}", [renameMode("theme", "dark", "ocean")], ":root, .light{--a:1}.theme-ocean{--a:2}"],
  [
    ":root { --a: 1 }\n",
    [addMode("Tokens", "dark"), override("a", 2, "Tokens/dark")],
    ':root, [data-tokens="default"] { --a: 1 }\n\n[data-tokens="dark"] {\n  --a: 2;\n}\n',
  ],
  [":root, .light{--a:1}.dark{--a:2}.dim{--a:3}", [removeMode("theme", "dim")], ":root, .light{--a:1}.dark{--a:2}"],
])("%j", (text, edits, expected) => {
  expect(patched(text, ...edits)).toBe(expected);
});

test("a value for two axes at once changes in its own rule", () => {
  const text = ":root{--a:1}.dark{--a:2}.compact{--a:3}.dark.compact{--a:4}";
  expect(patched(text, set("_density-compact.a", 5, "dark"))).toBe(text.replace("4", "5"));
});

test("the sheets that a config lists are changed like any others", () => {
  const config = { collections: [{ name: "brand", modes: { acme: ["a.css"], zed: ["z.css"] } }] };
  const files = { "tessera.config.json": config, "a.css": ":root { --a: 1 }", "z.css": ":root { --a: 2 }" };
  const { texts, leftOut } = patch(files, set("a", 3, "zed"), renameMode("brand", "zed", "zeta"));
  expect([leftOut, texts["z.css"], texts["a.css"]]).toEqual([[], ":root { --a: 3 }", undefined]);
  expect(Object.keys(JSON.parse(texts["tessera.config.json"]).collections[0].modes)).toEqual(["acme", "zeta"]);
});

test("what a sheet cannot say is left out by name, and the rest is written", () => {
  const { texts, diagnostics } = patch({ "a.css": SHEET }, annotate("gap", { scopes: ["GAP"] }), set("gap", "8px"));
  expect(texts["a.css"]).toBe(SHEET.replace("4px", "8px"));
  expect(diagnostics).toMatchObject([{ code: "edit-left-out", token: "gap" }]);
});

test("a removed property that a rule still uses is pointed out", () => {
  const { diagnostics } = patch({ "a.css": ":root { --a: 1; --b: 2 }\np { order: var(--a) }" }, remove("a"));
  expect(diagnostics).toMatchObject([{ code: "deleted-but-used", line: 2 }]);
});

test("a description cannot end its comment", () => {
  const { texts, leftOut } = patch(
    { "a.css": ":root { --a: 1; }" },
    annotate("a", { description: "x */ } body { color: red" }),
  );
  expect([texts, leftOut.length]).toEqual([{}, 1]);
});

test("the last token under another can go, which makes that one no group", () => {
  const text = ":root { --a: 1; --a-b: 2; --c: var(--a); }";
  expect(patched(text, remove("a.b"))).toBe(":root { --a: 1; --c: var(--a); }");
});
