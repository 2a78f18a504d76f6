import { expect, test } from "vitest";
import { loadTokens } from "../library.ts";

const px = (value: number) => ({ value, unit: "px" });

test.each([
  ["spacing.sm", 8, "dimension", px(8)],
  ["spacing.scale", 1.5, "number", 1.5],
  ["spacing.scale.2", 8, "dimension", px(8)],
  ["button.borderRadius", "4", "dimension", px(4)],
  ["font.body.size", 14, "dimension", px(14)],
  ["font.line-height.tight", 1.2, "number", 1.2],
  ["font.height.loose", 1.5, "number", 1.5],
  ["font.line-height.body", 24, "dimension", px(24)],
  ["font.weights.strong", "Semi Bold", "fontWeight", 600],
  ["font.body", "Work Sans", "fontFamily", "Work Sans"],
  ["font.smoothing", "antialiased", "string", "antialiased"],
  ["color.alert", "red", "color", { colorSpace: "srgb", components: [1, 0, 0], alpha: 1 }],
  ["color.scheme", "dark", "string", "dark"],
  ["color.steps", "100", "number", 100],
  ["color.veil.opacity", "40%", "number", 0.4],
  ["motion.delay.short", "200", "duration", { value: 200, unit: "ms" }],
  ["motion.easing.flat", "linear", "cubicBezier", [0, 0, 1, 1]],
  ["content.icon.format_size", "360", "string", "360"],
  ["label", "red", "string", "red"],
])("%s = %j is a %s", (id, $value, $type, expected) => {
  const reading = loadTokens(id.split(".").reduceRight((inner: object, name) => ({ [name]: inner }), { $value }));
  const getsUnit = !Number.isNaN(Number($value)) && ($type === "dimension" || $type === "duration");
  expect([reading.tokens()[id], reading.codes]).toEqual([
    { $type, $value: expected },
    getsUnit ? ["guessed-type"] : [],
  ]);
});

test("a type of its own, or its alias's, comes before a token's place", () => {
  const reading = loadTokens({
    n: { $value: 2 },
    spacing: { a: { $value: "{n}" }, b: { $type: "number", $value: 3 } },
  });
  expect([reading.value("spacing.a"), reading.value("spacing.b")]).toEqual([2, 3]);
});

test("a dimension that is plainly no length is read as what it is, with one warning", () => {
  const of = (value: string) => ({ value, type: "dimension" });
  const reading = loadTokens({
    gap: { value: "4", type: "spacing" },
    head: { fontWeight: of("600"), lineHeight: of("1.5"), zIndex: of("10"), turn: of("90deg"), wait: of("2s") },
    rule: { weight: of("2"), lineHeight: of("24") },
  });
  expect(reading.codes).toEqual(["type-mismatch"]);
  const ids = [
    "head.fontWeight",
    "head.lineHeight",
    "head.zIndex",
    "head.turn",
    "head.wait",
    "rule.weight",
    "rule.lineHeight",
  ];
  expect(ids.map((id) => reading.value(id))).toEqual([600, 1.5, 10, "90deg", { value: 2, unit: "s" }, px(2), px(24)]);
});

test("notes under $meta, and a group's category, are passed over", () => {
  const plain = loadTokens({ $meta: { name: "Ours" }, ink: "#102030", page: "#ffffff" });
  expect(Object.keys(plain.tokens())).toEqual(["ink", "page"]);
  expect(loadTokens({ pad: { category: "spacing", top: { value: "4px", type: "dimension" } } }).codes).toEqual([]);
});

test("a plugin that calls every number a dimension has its weights read, and a tiny font size reported", () => {
  const of = (value: number) => ({
    value,
    type: "dimension",
    extensions: { "org.lukasoppermann.figmaDesignTokens": {} },
  });
  const reading = loadTokens({ "font weight": { bold: of(700) }, "font size": { m: of(1.2), l: of(20) }, gap: of(2) });
  expect(reading.value("font weight.bold")).toBe(700);
  expect(reading.diagnostics.filter(({ code }) => code === "guessed-type").map(({ message }) => message)).toEqual([
    expect.stringMatching(/^font size.m has 1.2(?!.*The same)/),
  ]);
});

test("the blur of a shadow that is split into tokens is a length", () => {
  const blur = { value: "4px", type: "blur" };
  const reading = loadTokens({ card: { blur, y: { value: "2", type: "y" } }, glass: { blur } });
  expect([reading.value("card.blur"), reading.value("glass.blur")]).toEqual([px(4), { radius: px(4) }]);
});
