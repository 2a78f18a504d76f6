// Inputs that other token tools are known to get wrong.
import { expect, test } from "vitest";
import { loadTokens } from "../library.ts";
import { layer, ms, px, readOne, rem, srgb } from "./examples.ts";

test("an object that is a length or a duration stays one token", () => {
  const tokens = {
    nudge: { $type: "dimension", $value: rem(-0.25) },
    quick: { $type: "duration", $value: ms(125) },
    instant: { $type: "duration", $value: ms(0) },
  };
  expect(loadTokens(tokens).tokens()).toEqual(tokens);
});

test("alpha is neither dropped nor rounded", () => {
  expect(readOne("color", { ...srgb(0.2, 0.4, 0.6, 0.0375), hex: "#336699" }).value.alpha).toBe(0.0375);
});

test("rgba() around an alias is computed inside a shadow", () => {
  const { value } = loadTokens({
    ink: { type: "color", value: "#102030" },
    well: {
      type: "boxShadow",
      value: { type: "innerShadow", x: "0", y: "3", blur: "6", spread: "0", color: "rgba({ink}, 0.4)" },
    },
  });
  expect(value("well")).toEqual({ ...layer(srgb(16 / 255, 32 / 255, 48 / 255, 0.4), 0, 3, 6), inset: true });
});

test("math works when an operand has a unit", () => {
  const { value } = loadTokens({
    pad: { type: "dimension", value: "6px" },
    icon: { type: "sizing", value: "18" },
    box: { type: "sizing", value: "{pad} * 2 + {icon}" },
    snap: { type: "dimension", value: "floor({pad} * 1.4)" },
    mix: { type: "dimension", value: "1rem + {pad}" },
  });
  expect([value("box"), value("snap"), value("mix")]).toEqual([px(30), px(8), px(22)]);
});

test.each([
  ["Semi Bold Italic", 600, "italic"],
  ["Italic", 400, "italic"],
  ["ExtraLight", 200, undefined],
  ["700", 700, undefined],
])("the style %s is the weight %i", (name, weight, fontStyle) => {
  const { printed } = readOne("fontWeights", name);
  expect([printed.$value, printed.$extensions?.tessera.fontStyle]).toEqual([weight, fontStyle]);
});

test.each([
  ["border", "var(--width) solid"],
  ["border", "var(--width) var(--style) var(--ink)"],
  ["shadow", "0 0 0 var(--spread)"],
  ["transition", "1s var(--curve)"],
  ["typography", "700 var(--size)/1.5 var(--face)"],
  ["color", "rgb(var(--channels) / 50%)"],
  ["gradient", "linear-gradient(var(--angle), red, blue)"],
])("a custom property in the %s %j is given no field by guess", (type, text) => {
  expect(readOne(type, text)).toMatchObject({ value: text, codes: [] });
});

test.each<[string, string, unknown]>([
  ["border", "var(--width) solid {ink}", "var(--width) solid #336699"],
  ["spacing", "{pad} var(--gap)", [px(6), "var(--gap)"]],
])("a reference beside a custom property is followed: %s %j", (type, text, value) => {
  expect(readOne(type, text)).toMatchObject({ value, codes: [] });
});

test.each<[string, unknown]>([
  ["50% / 10%", "50% / 10%"],
  ["30% 70% / 60% 40%", "30% 70% / 60% 40%"],
  ["8px 0 / 4px 0", "8px 0 / 4px 0"],
  ["16px / 2", px(8)],
  ["{pad} / 2px", px(3)],
])("the slash in the radius %j divides only in a formula", (text, value) => {
  expect(readOne("borderRadius", text).value).toEqual(value);
});
