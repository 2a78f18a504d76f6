// Tokens Studio projects whose modes are not simply their themes, into Figma and back.
import { describe, expect, test } from "vitest";
import { exportTokens } from "../../shared/workflow/export.ts";
import { filesOf } from "../library.ts";
import { numbers, project, theme } from "../read/formats/studio-project.ts";
import { addCollection, override, patch, renameCollection, renameMode, set } from "../write/patch/patching.ts";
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

test.each([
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
