import { expect, test } from "vitest";
import { corpusPath, hasCorpus } from "../../corpus.ts";
import { filesAt, load } from "../../library.ts";
import { px, srgb } from "../figma/documents.ts";

const token = ($type: string, value: unknown) => ({ $type, $value: { default: value } });
const alias = ($alias: string, $mode = "default") => ({ $alias, $mode });
const red = { model: "rgb", red: 255, green: 0, blue: 0, alpha: 1 };
const shadow = { color: red, offsetX: px(0), offsetY: px(1), blurRadius: px(2), spreadRadius: px(3), type: "inner" };
const font = { family: "Lora", postScriptName: "Lora-Italic", weight: "bold", style: "italic", files: [] };
const known = { four: token("integerNumber", 4), lora: token("font", font) };

test.each([
  ["color", { model: "hex", hex: "#0000FF", alpha: 0.5 }, srgb(0, 0, 1, 0.5)],
  ["color", { ...red, green: alias("four") }, srgb(1, 4 / 255, 0)],
  [
    "color",
    { model: "hsb", hue: 120, saturation: 50, brightness: 80, alpha: 1 },
    { colorSpace: "hwb", components: [120, 40, 20], alpha: 1 },
  ],
  [
    "color",
    { model: "lab", lightness: 50, aAxis: 20, bAxis: -30, alpha: 1 },
    { colorSpace: "lab", components: [50, 20, -30], alpha: 1 },
  ],
  ["spacing", { unit: "px", value: alias("four") }, px(4)],
  ["radii", [px(1), px(2)], [px(1), px(2)]],
  ["string", "Hello, {four}", "Hello, {four}"],
  ["object", { model: "T", of: null }, { model: "T", of: null }],
  ["vector", { url: "icons/star.svg", format: "svg", variationLabel: null }, "icons/star.svg"],
  ["stepsTimingFunction", { stepsCount: alias("four"), jumpTerm: "end" }, "steps(4, end)"],
  [
    "shadows",
    [shadow],
    { color: srgb(1, 0, 0), offsetX: px(0), offsetY: px(1), blur: px(2), spread: px(3), inset: true },
  ],
  [
    "border",
    { color: red, width: px(1), style: "solid", rectangleCornerRadii: null },
    { color: srgb(1, 0, 0), width: px(1), style: "solid" },
  ],
  [
    "textStyle",
    { font: alias("lora"), fontSize: px(12), lineHeight: null, color: null },
    { fontFamily: "Lora", fontSize: px(12), fontWeight: 700, fontStyle: "italic" },
  ],
  [
    "gradient",
    {
      type: "linear",
      angle: 0,
      colorStops: [
        { color: red, position: 1 },
        { color: { ...red, alpha: 0 }, position: 0 },
      ],
    },
    [
      { color: srgb(1, 0, 0, 0), position: 0 },
      { color: srgb(1, 0, 0), position: 1 },
    ],
  ],
])("a %s of %j", (type, value, expected) => {
  const read = load({ "tokens.json": { ...known, x: token(type, value) } });
  expect([read.format, read.value("x"), read.codes]).toEqual(["specify", expected, []]);
});

const numbers = ($value: object) => ({ $type: "number", $value });

test("an alias stays a reference unless it names another mode than the chosen one", () => {
  const read = load({
    "tokens.json": {
      four: known.four,
      ramp: numbers({ low: alias("four"), high: 9 }),
      size: {
        $collection: { $modes: ["small", "large"] },
        a: numbers({ large: 2, small: 1 }),
        same: numbers({ small: alias("size.a", "small"), large: alias("size.a", "large") }),
        pinned: numbers({ small: alias("size.a", "large"), large: alias("ramp", "low") }),
      },
    },
  });
  expect(read.modes).toEqual({ Tokens: ["default"], theme: ["low", "high"], size: ["small", "large"] });
  const [small, large] = read.library.collections[2]?.modes ?? [];
  expect(small?.tokens.get("size.same")?.value).toMatchObject({ target: "size.a" });
  expect(large?.tokens.get("size.pinned")?.value).toMatchObject({ target: "four" });
  expect([read.value("size.pinned"), read.value("size.pinned", { size: "large", theme: "high" })]).toEqual([2, 4]);
});

test.each([
  [{ a: alias("x", "b"), b: alias("x", "a") }, "alias-cycle"],
  [{ a: alias("x", "c"), b: 1 }, "missing-target"],
  [{ a: alias("y", "a"), b: 1 }, "missing-target"],
  [{ a: alias("x", "b"), b: [alias("x", "b")] }, "limit"],
])("%j is a fault", (values, code) => {
  expect(load({ "tokens.json": { x: numbers(values) } }).errors[0]).toMatchObject({
    code,
    token: "x",
    file: "tokens.json",
  });
});

test("a DTCG file that mentions Specify is not claimed", () => {
  const gap = { $type: "dimension", $value: px(4), $extensions: { "com.specifyapp.id": 1 } };
  expect(load({ "tokens.json": { gap } }).format).toBe("dtcg");
});

test.skipIf(!hasCorpus)("specify-sdtf", () => {
  const read = load(filesAt(corpusPath("specify-sdtf")));
  expect([read.definitions, read.codes]).toEqual([192, []]);
  const tokens = read.tokens({ Colors: "Dark", Content: "French", Sizes: "Large", "Type Scale": "Mobile" });
  expect(tokens["Colors.BackgroundButton.destructive-active"].$value).toEqual(srgb(183 / 255, 64 / 255, 58 / 255));
  expect(tokens["Content.action-cancel"].$value).toBe("Annuler");
  expect(tokens["Sizes.btn-padding-hoz"].$value).toEqual(px(8));
  expect(tokens["Type Scale.Copy.body-1-fontSize"].$value).toEqual(px(16));
});
