// Aliases that state a type which their target does not have.
import { expect, test } from "vitest";
import { WRITERS } from "../../shared/write/writers.ts";
import { load, loadTokens } from "../library.ts";
import { INK, ms, px, readBySpec, readOne } from "./examples.ts";
import { codeOf, inFigma } from "./targets.ts";

const TOKENS = {
  line: { type: "color", value: "#336699" },
  edge: { type: "border", value: "{line}" },
  rule: { type: "border", value: "{edge}" },
  frame: { type: "border", value: { width: "1px", style: "solid", color: "{edge}" } },
};

test.each([
  ["border", "{ink}", "color", INK],
  ["color", "{pad}", "dimension", px(6)],
  ["number", "{fast}", "duration", ms(100)],
  ["spacing", "{even}", "cubicBezier", [0, 0, 1, 1]],
  ["number", "{word}", "string", "icons"],
  ["typography", "{face}", "fontFamily", "Work Sans"],
])("a %s that is %s takes that value, and is an error in DTCG 2025.10", (label, alias, type, value) => {
  expect(readOne(label, alias)).toMatchObject({ printed: { $type: type, $value: value }, codes: ["type-mismatch"] });
  expect(readBySpec(label, alias).codes).toContain("alias-type");
});

test("one warning stands for all that have the same wrong label", () => {
  expect(loadTokens(TOKENS).diagnostics.map(({ severity, message }) => [severity, message])).toEqual([
    [
      "warning",
      "edge has the type border, but {line} is a color. That value is used. Change the type or the reference. The same goes for rule.",
    ],
  ]);
});

test("it stays an alias in code and in Figma", async () => {
  const { css, swift, kotlin } = codeOf(loadTokens(TOKENS));
  expect(css).toMatchObject({ edge: "var(--line)", rule: "var(--edge)", frame: "1px solid var(--edge)" });
  expect(swift).toMatch(/edge = Color\(red: 0.2, green: 0.4, blue: 0.6/);
  expect(kotlin).toMatch(/edge.* = Color\(0xFF336699\)/i);
  const { document, value, exported } = await inFigma(TOKENS);
  expect(value("edge")).toEqual({ type: "VARIABLE_ALIAS", id: document.now.variable("line").id });
  expect(await exported()).toEqual({ texts: [], codes: [] });
});

test("a colour that replaces the alias in Figma is exported with its type", async () => {
  const { document, exported } = await inFigma(TOKENS);
  (await document.edit("rule")).set({ r: 1, g: 0, b: 0, a: 1 });
  expect(JSON.parse((await exported()).texts[0]).rule).toEqual({ type: "color", value: "#ff0000" });
});

test("a conversion to DTCG states the true type", () => {
  const { files } = WRITERS.find(({ name }) => name === "dtcg").write(loadTokens(TOKENS).resolution, {});
  const converted = load(Object.fromEntries(files.map(({ path, text }) => [path, text])));
  expect([converted.codes, converted.value("rule")]).toEqual([[], INK]);
});

test("a part of a typography that has the whole's type is read as its name says", () => {
  const part = (value: unknown) => ({ type: "typography", value });
  const { value, codes } = loadTokens({
    weight: { link: part("medium") },
    size: { title: part({ mobile: 20, desktop: 28 }) },
    lineHeight: { title: part({ mobile: 24, desktop: 32 }) },
  });
  expect(["weight.link", "size.title.desktop", "lineHeight.title.mobile"].map((id) => value(id))).toEqual([
    500,
    { value: 28, unit: "px" },
    { value: 24, unit: "px" },
  ]);
  expect(codes.filter((code) => code === "type-mismatch")).toHaveLength(1);
  expect(loadTokens({ title: part("medium") }).codes).toEqual(["invalid-value"]);
});
