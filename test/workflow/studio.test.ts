// Tokens Studio projects whose modes are not simply their themes, into Figma and back.
import { describe, expect, test } from "vitest";
import { css } from "../../shared/code/css/css.ts";
import { exportTokens } from "../../shared/workflow/export.ts";
import { filesOf, load } from "../library.ts";
import { numbers, project, theme } from "../read/formats/studio-project.ts";
import {
  addCollection,
  addMode,
  override,
  patch,
  rename,
  renameCollection,
  renameMode,
  set,
} from "../write/patch/patching.ts";
import { compare } from "./agreement.ts";
import { TestDocument } from "./document.ts";

const BRANDS = project(
  {
    day: numbers({ paper: 1 }),
    night: numbers({ paper: 2 }),
    home: numbers({ page: "{paper}", accent: 10 }),
    guest: numbers({ accent: 20 }),
  },
  [
    theme("Home", "light", "~day", "home"),
    theme("Home", "dark", "~day", "~night", "home"),
    theme("Guest", "light", "~day", "home", "guest"),
    theme("Guest", "dark", "~day", "~night", "home", "guest"),
    theme("Base", "light", "day"),
    theme("Base", "dark", "day", "night"),
  ],
);

const body = (value: object) => ({ body: { type: "typography", value } });
const FIELDS = project({ core: body({ fontFamily: "Inter", fontSize: "16px" }), large: body({ fontSize: "20px" }) }, [
  theme("Size", "S", "core"),
  theme("Size", "L", "core", "large"),
]);

const NESTED = project(
  {
    base: { ink: { day: numbers({ a: 1, b: 2 }), night: numbers({ a: 3, b: 4 }) } },
    use: {
      ...numbers({ text: "{ink.{scheme}.{brand}}", twice: "{ink.{scheme}.a} * 2", link: "{text}" }),
      face: { a: { type: "fontFamilies", value: "Inter" }, b: { type: "fontFamilies", value: "Roboto" } },
      ...body({ fontFamily: "{face.{brand}}", fontWeight: "Regular", fontSize: "{ink.{scheme}.b} * 10" }),
      card: { type: "composition", value: { opacity: "{ink.{scheme}.a}" } },
    },
    ...Object.fromEntries(["day", "night"].map((value) => [value, { scheme: { value, type: "other" } }])),
    ...Object.fromEntries(["a", "b"].map((value) => [value, { brand: { value, type: "text" } }])),
  },
  [
    theme("Use", "All", "base", "use"),
    ...["day", "night"].map((name) => theme("Scheme", name, name)),
    ...["a", "b"].map((name) => theme("Brand", name, name)),
  ],
);

const brand = (pale: number) => ({
  light: numbers({ page: "{pale}" }),
  dark: numbers({ page: "{pale} * 2" }),
  global: numbers({ pale }),
});
const FILES = { "north.json": brand(1), "south.json": brand(5) };

test.each([
  ["a file for each brand", FILES],
  ["references inside names", { "tokens.json": NESTED }],
  ["groups that are brands", { "tokens.json": BRANDS }],
  ["merged fields", { "tokens.json": FIELDS }],
])("%s: Figma has the resolver's values, and no edit", async (_, files) => {
  const document = new TestDocument();
  const imported = await document.import(filesOf(files));
  expect(compare(document.now, imported)).toMatchObject({ differences: [] });
  expect(exportTokens(await document.open()).changes).toEqual([]);
});

describe("groups that are brands", () => {
  const edited = (...edits: Parameters<typeof patch>[1][]) => patch({ "tokens.json": BRANDS }, ...edits);

  test("a brand's value goes into its own set", () => {
    expect(edited(set("accent", 21)).json["tokens.json"]).toEqual({ ...BRANDS, guest: numbers({ accent: 21 }) });
  });

  test("a group that is off can be renamed, and another added", () => {
    const { json, leftOut } = edited(renameCollection("Guest", "Ally"), addCollection("Size", "S"));
    const groups = json["tokens.json"].$themes.map(({ group }) => group);
    expect([groups, leftOut]).toEqual([["Home", "Home", "Ally", "Ally", "Base", "Base", "Size"], []]);
  });

  test.each([
    ["a value", override("accent", 5, "Guest/off")],
    ["a name", renameMode("Guest", "off", "none")],
  ])("%s for the mode off is left out", (_, edit) => {
    expect(edited(edit)).toMatchObject({ texts: {}, leftOut: [expect.stringContaining('"off" is no theme')] });
  });
});

test("an edit to merged fields is written into the later set", () => {
  const { json } = patch({ "tokens.json": FIELDS }, set("body", { fontFamily: "Inter", fontSize: "22px" }, "L"));
  expect(json["tokens.json"]).toMatchObject({ core: FIELDS.core, large: body({ fontSize: "22px" }) });
});

describe("a file for each brand", () => {
  test("a value goes into that brand's file", () => {
    expect(patch(FILES, set("page", 7, "south-dark")).json).toEqual({
      "south.json": { ...brand(5), dark: numbers({ page: 7 }) },
    });
  });

  test("a token is renamed in all", () => {
    const { json } = patch(FILES, rename("pale", "pastel"));
    expect(Object.values(json).map(({ light }) => light.page.value)).toEqual(["{pastel}", "{pastel}"]);
  });

  test("a new mode is left out", () => {
    expect(patch(FILES, addMode("theme", "east"))).toMatchObject({
      texts: {},
      leftOut: [expect.stringContaining("a file for each brand")],
    });
  });
});

describe("references inside names", () => {
  const files = { "tokens.json": NESTED };

  test("a variable follows the one that its name leads to", async () => {
    const document = new TestDocument();
    await document.import(filesOf(files));
    (await document.edit("ink/night/b")).set(44);
    const { collections, simulator } = document.now;
    const chosen = collections.flatMap(({ id, modes }) =>
      modes.filter(({ name }) => name === "night" || name === "b").map(({ modeId }) => [id, modeId]),
    );
    expect(simulator.resolve(document.now.variable("text").id, Object.fromEntries(chosen))).toBe(44);
  });

  test("a part of a name can be renamed, and the token that it leads to cannot", () => {
    expect(patch(files, rename("scheme", "mood")).json["tokens.json"].use.text.value).toBe("{ink.{mood}.{brand}}");
    expect(patch(files, rename("ink.day.b", "other"))).toMatchObject({
      texts: {},
      leftOut: [expect.stringContaining("text puts its name together")],
    });
  });

  test("CSS refers to the token of each mode, also in a template's class", () => {
    const { files: written, diagnostics } = css.generate(load(files).resolution, { templateClasses: true });
    const sheet = written.map(({ text }) => text).join("");
    expect(diagnostics.filter(({ severity }) => severity !== "info")).toEqual([]);
    for (const name of ["day-a", "day-b", "night-a", "night-b"])
      expect(sheet).toMatch(new RegExp(`--text.*var\\(--ink-${name}\\)`));
  });

  test("a value replaces the reference", () => {
    expect(patch(files, set("text", 9)).json["tokens.json"].use.text.value).toBe(9);
  });
});
