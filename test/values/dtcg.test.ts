import { describe, expect, test } from "vitest";
import { BLUE, INK, layer, ms, px, RED, readBySpec, rem, srgb } from "./examples.ts";

const TEXT = { fontFamily: "Lora", fontSize: px(16), fontWeight: 400, letterSpacing: px(0), lineHeight: 1.5 };
const DASHES = { dashArray: [rem(0.5), px(2)], lineCap: "round" };

describe("Types and Composite types", () => {
  test.each<[string, unknown]>([
    ["color", srgb(0.2, 0.4, 0.6, 0.0375)],
    ["dimension", rem(-0.25)],
    ["fontFamily", "Work Sans"],
    ["fontFamily", ["Helvetica Neue", "Arial", "sans-serif"]],
    ["fontWeight", 1],
    ["fontWeight", 1000],
    ["duration", ms(0)],
    ["duration", { value: 1.5, unit: "s" }],
    ["cubicBezier", [0, -2, 1, 3]],
    ["number", -2.3],
    ...["solid", "dashed", "dotted", "double", "groove", "ridge", "outset", "inset"].map((line): [string, unknown] => [
      "strokeStyle",
      line,
    ]),
    ["strokeStyle", DASHES],
    ["border", { color: RED, width: px(3), style: DASHES }],
    ["transition", { duration: ms(200), delay: ms(10), timingFunction: [0.5, 0, 1, 1] }],
    ["shadow", { ...layer(RED, 1, 2, 3, 4), inset: true }],
    ["shadow", [layer(RED, 0, 1), layer(BLUE, 0, 2)]],
    ["gradient", [{ color: RED, position: 0.25 }]],
    ["typography", TEXT],
    ["typography", { ...TEXT, lineHeight: 5 }],
  ])("%s %j is printed as it is, without a remark", (type, value) => {
    const { printed, codes } = readBySpec(type, value);
    expect({ printed, codes }).toEqual({ printed: { $type: type, $value: value }, codes: [] });
  });

  test.each([
    [100, ["thin", "hairline"]],
    [200, ["extra-light", "ultra-light"]],
    [300, ["light"]],
    [400, ["normal", "regular", "book"]],
    [500, ["medium"]],
    [600, ["semi-bold", "demi-bold"]],
    [700, ["bold"]],
    [800, ["extra-bold", "ultra-bold"]],
    [900, ["black", "heavy"]],
    [950, ["extra-black", "ultra-black"]],
  ])("the weight %i is %j", (weight, names) => {
    for (const name of names) expect(readBySpec("fontWeight", name)).toMatchObject({ value: weight, codes: [] });
  });

  test.each<[string, unknown, unknown]>([
    ["border", { color: "{ink}", width: "{pad}", style: "solid" }, { color: INK, width: px(6), style: "solid" }],
    ["strokeStyle", { dashArray: ["{pad}"], lineCap: "butt" }, { dashArray: [px(6)], lineCap: "butt" }],
    [
      "transition",
      { duration: "{fast}", delay: "{fast}", timingFunction: "{even}" },
      { duration: ms(100), delay: ms(100), timingFunction: [0, 0, 1, 1] },
    ],
    ["shadow", ["{lift}", layer("{ink}", 0, 4)], [layer(RED, 0, 1, 2), layer(INK, 0, 4)]],
    [
      "gradient",
      [
        { color: "{ink}", position: -99 },
        { color: RED, position: "{two}" },
      ],
      [
        { color: INK, position: 0 },
        { color: RED, position: 1 },
      ],
    ],
    [
      "typography",
      { ...TEXT, fontFamily: "{face}", lineHeight: "{two}" },
      { ...TEXT, fontFamily: "Work Sans", lineHeight: 2 },
    ],
  ])("the fields of a %s may be references", (type, value, expected) => {
    const { value: found, codes } = readBySpec(type, value);
    expect({ found, codes }).toEqual({ found: expected, codes: [] });
  });
});

describe("Color: supported colour spaces", () => {
  test.each<[string, [number, number, number]]>([
    ["srgb", [1, 0, 1]],
    ["srgb-linear", [1, 0.5, 0]],
    ["hsl", [330, 100, 50]],
    ["hwb", [330, 10, 20]],
    ["lab", [60.17, 93.54, -60.5]],
    ["lch", [60.17, 111.4, 327.11]],
    ["oklab", [0.701, 0.2746, -0.169]],
    ["oklch", [0.7016, 0.3225, 328.363]],
    ["display-p3", [1, 0, 1]],
    ["a98-rgb", [1, 0, 1]],
    ["prophoto-rgb", [1, 0, 1]],
    ["rec2020", [1, 0, 1]],
    ["xyz-d65", [0.5929, 0.2848, 0.9699]],
    ["xyz-d50", [0.5791, 0.2831, 0.728]],
  ])("%s keeps its components, and `none` in any place", (colorSpace, given) => {
    const mixed: (number | string)[] = given;
    for (const components of [mixed, ...[0, 1, 2].map((index) => mixed.with(index, "none"))]) {
      const { value, codes } = readBySpec("color", { colorSpace, components, hex: "#ff00ff" });
      expect({ value, codes }).toEqual({ value: { colorSpace, components, alpha: 1 }, codes: [] });
    }
  });
});

describe("departures from the spec", () => {
  test.each<[string | undefined, unknown, unknown, string[]]>([
    ["color", "#0000ff", BLUE, []],
    ["dimension", "16px", px(16), []],
    ["duration", "200ms", ms(200), []],
    ["number", "25% * 2", 0.5, []],
    ["color", { ...RED, hex: "#f00" }, RED, ["nonstandard-hex"]],
    ["dimension", { value: 2, unit: "dp" }, px(2), ["nonstandard-unit"]],
    ["dimension", { value: 0, unit: "" }, px(0), ["nonstandard-unit"]],
    ["dimension", { value: 2, unit: "em" }, { value: 2, unit: "em" }, ["nonstandard-unit"]],
    ["duration", 200, ms(200), ["nonstandard-unit"]],
    ["fontWeight", "Bold", 700, ["nonstandard-weight"]],
    ["typography", { ...TEXT, smoothing: "grayscale" }, { ...TEXT, smoothing: "grayscale" }, ["unknown-field"]],
    ["shadow", { ...layer(RED, 0, 1), spread: undefined }, layer(RED, 0, 1), ["missing-field"]],
    ["shadow", layer(RED, 0, 1, -2), layer(RED, 0, 1, 0), ["negative-blur"]],
    ["string", "amber", "amber", ["nonstandard-type"]],
    [undefined, px(4), px(4), ["missing-type"]],
  ])("%s %j is used", (type, value, expected, codes) => {
    const found = readBySpec(type, value);
    expect([found.value, found.codes]).toEqual([expected, codes]);
  });

  test.each<[string, unknown, string]>([
    ["color", srgb(255, 0, 0), "within 0 to 1"],
    ["color", srgb(1, 0, 0, 2), "an alpha from 0 to 1"],
    ["color", { colorSpace: "cmyk", components: [0, 0, 0] }, "one of srgb"],
    ["color", { colorSpace: "srgb", components: [0, 0] }, "three components"],
    ["color", { components: [0, 0, 0] }, '"colorSpace"'],
    ["dimension", { value: 1, unit: "ms" }, "a length"],
    ["duration", px(1), "a duration"],
    ["fontFamily", [], "a font name"],
    ["fontWeight", 1001, "from 1 to 1000"],
    ["fontWeight", "chunky", "from 1 to 1000"],
    ["cubicBezier", [2, 0, 1, 1], "from 0 to 1"],
    ["cubicBezier", [0, 0, 1], "a curve"],
    ["number", true, "a number"],
    ["strokeStyle", "wavy", "one of solid"],
    ["transition", { delay: ms(0) }, 'no "duration"'],
    ["shadow", { offsetX: px(0) }, 'no "color"'],
    ["gradient", [], "a list of stops"],
    ["typography", 12, "a fontFamily"],
    ["color", "{pad}", "which is a dimension, where a color is needed"],
    ["number", "{pad}", "which is a dimension, where a number is needed"],
    ["border", { color: "{fast}", width: px(1), style: "solid" }, "which is a duration, where a color is needed"],
  ])("%s %j is refused", (type, value, words) => {
    const { printed, message } = readBySpec(type, value);
    expect(printed).toBeUndefined();
    expect(message).toContain(words);
  });
});
