import { zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { corpusPath, hasCorpus } from "../../corpus.ts";
import { filesAt, filesOf, load } from "../../library.ts";
import { px, srgb } from "../figma/documents.ts";

const figma = (facts: object) =>
  Object.fromEntries(Object.entries(facts).map(([key, fact]) => [`com.figma.${key}`, fact]));
const token = ($type: string, $value: unknown, facts: object = {}) => ({ $type, $value, $extensions: figma(facts) });
const mode = (modeName: string, tokens: object, facts: object = {}) => ({
  ...tokens,
  $extensions: figma({ modeName, ...facts }),
});
const target = (targetVariableName: string, targetVariableSetName?: string) => ({
  targetVariableName,
  targetVariableSetName,
});
const zip = (files: Record<string, unknown>) =>
  zipSync(Object.fromEntries(filesOf(files).map(({ path, bytes }) => [path, bytes])));
const [BLACK, WHITE] = [srgb(0, 0, 0), srgb(1, 1, 1)];

const palette = mode("Mode 1", { gray: { 0: token("color", BLACK), 100: token("color", WHITE) } });
const ink = (name: string, literal: object, step: number) =>
  mode(name, { ink: token("color", literal, { aliasData: target(`gray/${step}`, "Palette") }) });

describe("collections", () => {
  test("files with the same tokens are modes, and aliases name the collection that they lead to", () => {
    const read = load({ "a.json": ink("Light", BLACK, 0), "b.json": ink("Dark", WHITE, 100), "c.json": palette });
    expect([read.format, read.modes, read.codes]).toEqual([
      "figma-export",
      { theme: ["Light", "Dark"], Palette: ["Mode 1"] },
      [],
    ]);
    expect(read.library.collections[0]?.modes[1]?.tokens.get("ink")?.value).toMatchObject({ target: "gray.100" });
  });

  test("zips name their collections, and scales with the same names stay apart", () => {
    const scale = (size: number, variableId: string) => ({
      "Mode 1.tokens.json": mode("Mode 1", { sm: token("number", size, { variableId }) }),
    });
    const button = mode("Mode 1", { corner: token("number", 2, { aliasData: target("sm", "Radius") }) });
    const read = load({
      "Gap.zip": zip(scale(4, "1")),
      "Radius.zip": zip(scale(2, "2")),
      "Button.zip": zip({ "Mode 1.tokens.json": button }),
    });
    expect(Object.keys(read.modes)).toEqual(["Button", "Gap", "Radius"]);
    expect([read.value("corner"), read.value("Gap.sm"), read.value("Radius.sm"), read.codes]).toEqual([
      2,
      4,
      2,
      ["unitless-number"],
    ]);
  });

  test("a mode that was exported before a variable was added still belongs", () => {
    const [a, b, c] = [1, 2, 3].map((value) => token("number", value));
    const read = load({ "light/t.json": mode("Light", { a, b, c }), "dark/t.json": mode("Dark", { a, b }) });
    expect([read.modes, read.codes]).toEqual([{ theme: ["Dark", "Light"] }, ["unitless-number", "missing-in-mode"]]);
  });

  test("an extended collection adds modes to its parent", () => {
    const gap = (value: number) => ({ gap: token("number", value, { variableId: "1" }) });
    const read = load({
      "Acme/Day.tokens.json": mode("Day", gap(9), { parentVariableSetId: "C:1" }),
      "Core/Day.tokens.json": mode("Day", gap(1)),
    });
    expect([read.modes, read.value("gap", { Core: "Acme Day" })]).toEqual([{ Core: ["Day", "Acme Day"] }, 9]);
  });

  test("other token files are read too, and do not override the export", () => {
    const others = { pen: { $type: "color", $value: "{gray.0}" }, gray: { 0: { $type: "color", $value: "#f00" } } };
    const read = load({ "palette.json": palette, "others.json": others });
    expect([read.value("pen"), read.codes]).toEqual([BLACK, ["duplicate-token"]]);
  });
});

describe("values", () => {
  test.each([
    [token("number", 1, { type: "boolean" }), "boolean", true],
    [token("number", Math.fround(22.4), { scopes: ["CORNER_RADIUS"] }), "borderRadius", px(22.4)],
    [token("number", 1, { scopes: ["OPACITY"] }), "opacity", 0.01],
    [token("number", "{gap.$root}"), "spacing", px(4)],
    [token("string", "{count} of $gap", { type: "string" }), "string", "{count} of $gap"],
    [token("string", "Bold", { type: "string", scopes: ["FONT_STYLE"] }), "fontWeight", 700],
    [token("color", srgb(Math.fround(0.2), 0, 0, Math.fround(0.04))), "color", srgb(0.2, 0, 0, 0.04)],
    [token("easing", "cubic-bezier(0.4, 0, 0.2, 1)"), "cubicBezier", [0.4, 0, 0.2, 1]],
  ])("%j is a %s", (x, type, value) => {
    const gap = { $root: token("number", 4, { scopes: ["GAP"] }), half: token("number", 2, { scopes: ["GAP"] }) };
    const read = load({ "t.json": mode("Value", { x, gap }) });
    expect([read.resolution.tokens.get("x")?.type, read.value("x"), read.codes]).toEqual([type, value, []]);
  });

  test.each([
    [{ type: "alias", alias: target("gray/100", "Palette") }, { type: "number", value: 40 }, srgb(1, 1, 1, 0.4)],
    [{ type: "alias", alias: target("own") }, { type: "alias", alias: target("faint") }, srgb(1, 0, 0, 0.01)],
    [{ type: "color", value: BLACK }, { type: "alias", alias: target("faint") }, srgb(0, 0, 0, 0.01)],
  ])("a composed colour follows %j and %j", (colorArg, opacityArg, expected) => {
    const x = token("color", srgb(0, 0, 0, 0.5), { composedColor: { colorArg, opacityArg } });
    const tokens = { x, own: token("color", srgb(1, 0, 0)), faint: token("number", 1) };
    expect(load({ "t.json": mode("Value", tokens), "p.json": palette }).value("x")).toEqual(expected);
  });

  test("the alias wins over a literal that differs", () => {
    const read = load({ "t.json": ink("Light", BLACK, 100), "p.json": palette });
    expect(read.value("ink")).toEqual(WHITE);
    expect(read.diagnostics).toMatchObject([{ severity: "warning", code: "stale-alias-value", token: "ink", line: 4 }]);
  });

  test("without its target an alias keeps its literal, and is not its own target", () => {
    const read = load({ "t.json": mode("Light", { ink: token("color", BLACK, { aliasData: target("ink", "Kit") }) }) });
    expect([read.value("ink"), read.codes]).toEqual([BLACK, ["missing-alias-target"]]);
  });
});

test.skipIf(!hasCorpus)("figma-export-bison", () => {
  const read = load(filesAt(corpusPath("figma-export-bison")));
  expect(read.definitions).toBe(540);
  expect(read.codes).toEqual([...Array(25).fill("stale-alias-value"), "unitless-number"]);
  expect(read.modes).toMatchObject({ theme: ["Dark", "Light"], Typeface: ["Baseline", "Wireframe"] });
  const { components } = read.value("Border.Plain", { theme: "Dark" });
  expect(components.map((channel: number) => Math.round(channel * 255))).toEqual([0x48, 0x48, 0x48]);
  expect(read.value("Corner.Medium")).toEqual(px(12));
});
