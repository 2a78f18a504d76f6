import fc from "fast-check";
import { expect, test } from "vitest";
import { ROLES } from "../../shared/model/token-type.ts";
import { VALUE_TYPES } from "../../shared/values/kinds.ts";
import { typeNamed } from "../../shared/values/type-names.ts";
import { writeDtcg } from "../../shared/write/dtcg/write.ts";
import { loadTokens } from "../library.ts";
import { NEIGHBOURS, readOne } from "./examples.ts";

const SXL = `color opacity dimension number spacing sizing borderWidth borderRadius fontSize lineHeight letterSpacing
  paragraphSpacing paragraphIndent fontFamily fontWeight text boolean gradient img fill shadow blur backdrop-blur glass
  effects typography grid border strokeStyle fontStyle textCase textDecoration duration cubicBezier transition template
  composition`.split(/\s+/);

test("SXL's 37 types are 37 types here", () => {
  expect(new Set(SXL.map(typeNamed).filter(Boolean)).size).toBe(37);
});

test.each([
  ["boxShadow", "shadow"],
  ["fontSizes", "fontSize"],
  ["fontFamilies", "fontFamily"],
  ["fontWeights", "fontWeight"],
  ["lineHeights", "lineHeight"],
  ["asset", "image"],
  ["border-radius", "borderRadius"],
  ["cubic-bezier", "cubicBezier"],
  ["z-index", "zIndex"],
  ["aspect-ratio", "aspectRatio"],
  ["breakpoint", "breakpoint"],
  ["COLOR", "color"],
  ["Font Size", "fontSize"],
  ["constructor", undefined],
])("the type %s is %s", (name, type) => {
  expect(typeNamed(name)).toBe(type);
});

test("a role prints as its DTCG type, and an alias without a type takes it", () => {
  const { tokens, resolution } = loadTokens({ a: { type: "spacing", value: 4 }, b: { value: "{a}" } });
  expect([tokens().a.$type, tokens().b.$type]).toEqual(["dimension", "dimension"]);
  expect(resolution.tokens.get("b")?.type).toBe("spacing");
});

test.each<[unknown, string, unknown?]>([
  ["#123", "color"],
  ["rgba({ink}, .5)", "color"],
  ["12px", "dimension"],
  ["{pad} * 2", "dimension"],
  ["2 * 8", "number", 16],
  ["0.2s", "duration"],
  [[0, 0, 1, 1], "cubicBezier"],
  ["Inter, sans-serif", "fontFamily"],
  [["Inter", "sans-serif"], "fontFamily"],
  ["1px solid {ink}", "border"],
  ["0 1px 2px {ink}", "shadow"],
  ["linear-gradient(red, blue)", "gradient"],
  [{ fontSize: 12 }, "typography"],
  [true, "boolean"],
  ["007", "string", "007"],
  ["2026-12-21", "string", "2026-12-21"],
  ["(555) 123-4567", "string", "(555) 123-4567"],
  ["(555)-1234", "string", "(555)-1234"],
  ["{word}/{word}-{two}", "string", "icons/icons-2"],
  [{ any: ["{two}"] }, "other", { any: [2] }],
])("without a type, %j is a %s", (given, $type, $value) => {
  expect(readOne(undefined, given).printed).toMatchObject($value === undefined ? { $type } : { $type, $value });
});

test("a type that Tessera does not know is kept, unless the value shows a known one", () => {
  expect(readOne("viewportRange", { from: 1 }).printed).toEqual({ $type: "viewportRange", $value: { from: 1 } });
  expect(readOne("baseUnit", "8px").printed.$type).toBe("dimension");
});

test("any value under any type gives a value or an error, never an exception", () => {
  const words = [
    ...Object.keys(NEIGHBOURS).map((name) => `{${name}}`),
    ..."0 1.5 -2 1e999 px % s ( ) , / * - { } #f00 red solid inset none data: rgba( calc( round( var(--x)".split(" "),
    ..."linear-gradient( color-mix( url( spring( ' bold".split(" "),
    " ",
  ];
  const text = fc.array(fc.constantFrom(...words), { maxLength: 8 }).map((parts) => parts.join(""));
  const key = fc.constantFrom(..."color value unit width style stops position modify type radius fontSize".split(" "));
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 2 },
      text,
      fc.constantFrom(null, true, 0, 3),
      fc.array(tie("value"), { maxLength: 3 }),
      fc.dictionary(key, tie("value"), { maxKeys: 3 }),
    ),
  }));
  const types = [undefined, ...VALUE_TYPES, ...Object.keys(ROLES)];
  const property = fc.property(value, ($value) => {
    const tokens = Object.fromEntries(types.map(($type, index) => [`t${index}`, { $type, $value }]));
    const result = loadTokens({ ...NEIGHBOURS, ...tokens });
    // A measure with named fields gives a token for each.
    const ids = [...Object.keys(result.tokens()), ...result.errors.map(({ token }) => token)];
    const known = new Set(ids.map((id) => id?.split(".")[0]));
    expect(Object.keys(tokens).filter((id) => !known.has(id))).toEqual([]);
    expect(writeDtcg(result.resolution).files).toHaveLength(2);
  });
  fc.assert(property, { seed: 3, numRuns: 200 });
});
