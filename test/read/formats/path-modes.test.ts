import { expect, test } from "vitest";
import { exportTokens } from "../../../shared/workflow/export.ts";
import { load, loadTokens } from "../../library.ts";
import { TestDocument } from "../../workflow/document.ts";
import { add, addMode, annotate, patch, remove, rename, renameMode, set } from "../../write/patch/patching.ts";

const sets = (byMode: Record<string, unknown>, key = "sets") => ({
  uuid: "u",
  [key]: Object.fromEntries(Object.entries(byMode).map(([mode, value]) => [mode, { value }])),
});

const SETS = {
  row: { ...sets({ desktop: 30, mobile: 44 }), description: "A row" },
  ink: sets({ dark: 2, light: 1 }),
  text: { value: "{ink}" },
};

const variable = (collection: string, mode: string, value: unknown) => ({
  type: "number",
  value,
  extensions: { "org.lukasoppermann.figmaDesignTokens": { collection, mode, exportKey: "variables" } },
});

const PLUGIN = {
  scale: { "mode 1": { one: variable("Scale", "Mode 1", 1) } },
  look: {
    day: { ink: variable("Look", "Day", "{scale.one}") },
    "late night": { ink: variable("Look", "Late Night", 2) },
  },
};

test("the sets of a token are its modes, on an axis for each family of names", () => {
  const { modes, value, tokens, diagnostics } = loadTokens(SETS);
  expect(modes).toEqual({ Tokens: ["default"], device: ["desktop", "mobile"], theme: ["dark", "light"] });
  expect([value("text"), value("text", { theme: "dark" }), value("row", { device: "mobile" })]).toEqual([1, 2, 44]);
  expect([Object.keys(tokens()).sort(), diagnostics]).toEqual([["ink", "row", "text"], []]);
});

test("what is said beside the sets holds for the token", () => {
  expect(loadTokens(SETS).resolution.tokens.get("row")?.token.notes.description).toBe("A row");
});

test.each(["modes", "themes", "values"])("%s holds modes where the token around it is referred to", (key) => {
  const ink = sets({ acme: 1, zed: 2 }, key);
  expect(loadTokens({ ink, text: { value: "{ink}" } }).value("text", { theme: "zed" })).toBe(2);
  expect(loadTokens({ ink }).value(`ink.${key}.zed`)).toBe(2);
});

test("sets are groups where their names are no modes, or a reference names one", () => {
  expect(loadTokens({ icon: sets({ solid: 1, outline: 2 }) }).value("icon.sets.solid")).toBe(1);
  expect(loadTokens({ ...SETS, text: { value: "{ink.sets.dark}" } }).value("text")).toBe(2);
});

test("a config's files may have sets too", () => {
  const config = { collections: [{ name: "all", files: ["t.json"] }] };
  expect(load({ "tessera.config.json": config, "t.json": SETS }).value("text", { theme: "dark" })).toBe(2);
});

test("the Design Tokens plugin's modes leave the path", () => {
  const { modes, value, diagnostics } = loadTokens(PLUGIN);
  expect([modes, diagnostics]).toEqual([{ Tokens: ["default"], Look: ["Day", "Late Night"] }, []]);
  expect([value("look.ink"), value("look.ink", { Look: "Late Night" })]).toEqual([1, 2]);
});

test("two of its collections with the same names of modes are two axes", () => {
  const collection = (name: string) => ({
    "mode 1": { x: variable(name, "Mode 1", 1) },
    "mode 2": { x: variable(name, "Mode 2", 2) },
  });
  const { value } = loadTokens({ a: collection("a"), b: collection("b") });
  expect([value("a.x", { a: "Mode 2" }), value("b.x", { a: "Mode 2" })]).toEqual([2, 1]);
});

test.each<[string, object, Parameters<typeof patch>[1], object]>([
  ["a value in a set", SETS, set("ink", 5, "dark"), { ...SETS, ink: sets({ dark: 5, light: 1 }) }],
  ["a new set", SETS, addMode("theme", "dim"), { ...SETS, ink: sets({ dark: 2, light: 1, dim: 1 }) }],
  ["a renamed set", SETS, renameMode("theme", "dark", "night"), { ...SETS, ink: sets({ night: 2, light: 1 }) }],
  ["a deleted token with sets", SETS, remove("row"), { ink: SETS.ink, text: SETS.text }],
  ["a renamed token with sets", SETS, rename("ink", "pen"), { row: SETS.row, pen: SETS.ink, text: { value: "{pen}" } }],
  [
    "a description beside sets",
    SETS,
    annotate("row", { description: "Tall" }),
    { ...SETS, row: { ...SETS.row, description: "Tall" } },
  ],
  [
    "an alias in a mode's group",
    PLUGIN,
    set("look.ink", "{scale.one}", "Late Night"),
    { ...PLUGIN, look: { ...PLUGIN.look, "late night": { ink: variable("Look", "Late Night", "{scale.one}") } } },
  ],
  [
    "a renamed token in each mode's group",
    PLUGIN,
    rename("look.ink", "look.pen"),
    { ...PLUGIN, look: { day: { pen: PLUGIN.look.day.ink }, "late night": { pen: PLUGIN.look["late night"].ink } } },
  ],
  [
    "a new token in a mode's group",
    PLUGIN,
    add("scale.two", "number", 2),
    { ...PLUGIN, scale: { "mode 1": { ...PLUGIN.scale["mode 1"], two: { type: "number", value: 2 } } } },
  ],
])("an export writes %s", (_, tokens, edit, expected) => {
  const { json, leftOut } = patch({ "t.json": tokens }, edit);
  expect([leftOut, json]).toEqual([[], { "t.json": expected }]);
});

test.each([
  [SETS, "ink", "dark", { ...SETS, ink: sets({ dark: 7, light: 1 }) }],
  [
    PLUGIN,
    "look/ink",
    "Late Night",
    { ...PLUGIN, look: { ...PLUGIN.look, "late night": { ink: variable("Look", "Late Night", 7) } } },
  ],
])("in Figma, only what a designer edits comes back changed: %#", async (tokens, name, mode, expected) => {
  const document = new TestDocument();
  await document.import(tokens);
  expect(exportTokens(await document.open()).changes).toEqual([]);
  (await document.edit(name)).set(7, mode);
  const [{ bytes }] = exportTokens(await document.open()).files;
  expect(JSON.parse(new TextDecoder().decode(bytes))).toEqual(expected);
});
