import { expect, test } from "vitest";
import { load, loadTokens, resolverOf } from "../library.ts";
import { convertTo } from "./conversion.ts";

const INK = { colorSpace: "srgb", components: [0.2, 0.4, 0.6], alpha: 1, hex: "#336699" };
const BASE = { ink: { type: "color", value: "#369" }, pad: { type: "spacing", value: "6px" } };
const px = (value: number) => ({ value, unit: "px" });

test.each<[string, unknown, object, string?]>([
  ["color", "#369", { $type: "color", $value: INK }],
  ["color", "{ink}", { $type: "color", $value: "{ink}" }],
  [
    "color",
    "rgba({ink}, 0.4)",
    {
      $value: { ...INK, alpha: 0.4 },
      $extensions: {
        "com.figma.composedColor": {
          colorArg: { type: "alias", alias: { targetVariableName: "ink" } },
          opacityArg: { type: "number", value: 40 },
        },
      },
    },
  ],
  [
    "borderRadius",
    "0.75rem",
    { $type: "dimension", $value: px(12), $extensions: { "com.figma.scopes": ["CORNER_RADIUS"] } },
  ],
  ["spacing", "{pad} * 2", { $value: px(12) }, "computed-value"],
  ["opacity", 0.4, { $type: "number", $value: 40, $extensions: { "com.figma.scopes": ["OPACITY"] } }],
  ["boolean", true, { $type: "number", $value: 1, $extensions: { "com.figma.type": "boolean" } }],
  ["duration", "125ms", { $type: "duration", $value: { value: 0.125, unit: "s" } }],
  ["fontFamily", ["Inter", "serif"], { $type: "fontFamily", $value: "Inter" }, "approximate-value"],
  ["cubicBezier", [0, 0, 0.2, 1], { $type: "string", $value: "cubic-bezier(0, 0, 0.2, 1)" }, "approximate-value"],
])("%s %j", (type, value, written, code) => {
  const result = convertTo("figma", loadTokens({ ...BASE, it: { type, value } }));
  expect(result.json("Tokens/default.tokens.json").it).toMatchObject(written);
  expect(result.said("it")).toEqual(code ? [code] : []);
});

test("what is no variable is left out by name", () => {
  const result = convertTo("figma", loadTokens({ ...BASE, lift: { type: "shadow", value: "0 1px {ink}" } }));
  expect(Object.keys(result.json("Tokens/default.tokens.json"))).toEqual(["ink", "pad", "$extensions"]);
  expect(result.said("lift")).toEqual(["not-written"]);
});

test("an alias into another collection is its value with the name of its target, and names and defaults come back", () => {
  const modes = {
    Warm: { text: { $type: "color", $value: "{brand.ink}" } },
    Cool: { text: { $type: "color", $value: "red" } },
  };
  const resolver = resolverOf({ brand: { ink: { $type: "color", $value: "#369" } } }, { "Tone: A": modes });
  const result = convertTo("figma", load({ "a.resolver.json": resolver }));
  expect(result.json("Tone- A/Warm.tokens.json")).toMatchObject({
    text: {
      $value: INK,
      $extensions: { "com.figma.aliasData": { targetVariableName: "brand/ink", targetVariableSetName: "base" } },
    },
    $extensions: { "com.figma.modeName": "Warm" },
  });
  const back = result.back();
  expect(back.value("text", { "Tone: A": "Cool" }).components).toEqual([1, 0, 0]);
  expect(back.resolution.tokens.get("text")?.token.value).toMatchObject({ target: "brand.ink" });
});

test("a token that two collections vary is right in every combination, through hidden variables", () => {
  const number = ($value: unknown) => ({ $type: "number", $value });
  const resolver = resolverOf(
    { area: number("{w} * {h}") },
    { wide: { no: { w: number(2) }, yes: { w: number(3) } }, tall: { no: { h: number(5) }, yes: { h: number(7) } } },
  );
  const result = convertTo("figma", load({ "a.resolver.json": resolver }));
  const back = result.back();
  const areas = ["no", "yes"].flatMap((wide) => ["no", "yes"].map((tall) => back.value("area", { wide, tall })));
  expect(areas).toEqual([10, 14, 15, 21]);
  expect(result.said("area")).toContain("helper-variable");
});

test("a long chain of aliases is followed without recursion", () => {
  const chain = Array.from({ length: 20_000 }, (_, at) => [
    `t${at}`,
    { type: "number", value: at < 19_999 ? `{t${at + 1}}` : 1 },
  ]);
  const { json } = convertTo("figma", loadTokens(Object.fromEntries(chain)));
  expect(json("Tokens/default.tokens.json").t0.$value).toBe("{t1}");
});
