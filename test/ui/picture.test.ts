import { expect, test } from "vitest";
import type { Color } from "../../shared/model/scalar.ts";
import type { Value } from "../../shared/model/value.ts";
import { pictureOf } from "../../ui/engine/tokens/picture.ts";

const RED: Color = { type: "color", space: "srgb", components: [1, 0, 0], alpha: 1 };
const stops = [0, 1].map(
  (value) => ({ type: "gradientStop", color: RED, position: { type: "number", value } }) as const,
);

test.each<[string, Value, string]>([
  ["an image", { type: "fill", layers: [{ type: "image", url: "a.png" }, RED] }, "none, #FF0000"],
  ["a function", { type: "fill", layers: [{ type: "keyword", value: 'image-set("a.png" 1x)' }] }, "none"],
  [
    "a geometry that is more than words",
    { type: "gradient", kind: "radial", geometry: "red, red), url(a.png), radial-gradient(circle", stops },
    "radial-gradient(#FF0000 0%, #FF0000 100%)",
  ],
])("a paint is drawn without %s", (_, value, background) => {
  expect(pictureOf(value, undefined, 16)).toEqual({ kind: "paint", style: { background } });
});

test.each([
  ["spacing", { kind: "bar", style: { width: "5px" } }],
  ["borderRadius", { kind: "corner", style: { borderTopLeftRadius: "5px" } }],
  ["fontSize", { kind: "type", style: { "--size": "5px" } }],
] as const)("a length is drawn as its role, %s, at the tokens' rem", (role, picture) => {
  expect(pictureOf({ type: "dimension", value: 0.5, unit: "rem" }, role, 10)).toEqual(picture);
});
