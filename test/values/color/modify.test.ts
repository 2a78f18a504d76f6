import { expect, test } from "vitest";
import { asLiteralColor } from "../../../shared/values/color/css.ts";
import { toRgba } from "../../../shared/values/color/spaces.ts";
import { loadTokens } from "../../library.ts";

const channels = (color: Parameters<typeof toRgba>[0] | undefined) => (color ? Object.values(toRgba(color)) : []);

// The last column is what @tokens-studio/sd-transforms 2.0.3 gives. The last rows have opposite hues, a colour without
// a hue, and results outside sRGB.
test.each([
  ["#2f6fb3", "lighten", 0.35, "srgb", "", "#78a1ce"],
  ["#2f6fb3", "darken", 0.35, "srgb", "", "#1f4874"],
  ["#2f6fb3", "mix", 0.35, "srgb", "#f2a900cc", "#738374ed"],
  ["#2f6fb3", "alpha", 0.35, "srgb", "", "#2f6fb359"],
  ["#2f6fb3", "lighten", 0.35, "hsl", "", "#6da1d9"],
  ["#2f6fb3", "darken", 0.35, "hsl", "", "#1f4874"],
  ["#2f6fb3", "mix", 0.35, "hsl", "#f2a900cc", "#1fc879ed"],
  ["#2f6fb3", "alpha", 0.35, "hsl", "", "#2f6fb359"],
  ["#2f6fb3", "lighten", 0.35, "lch", "", "#819fce"],
  ["#2f6fb3", "darken", 0.35, "lch", "", "#264871"],
  ["#2f6fb3", "mix", 0.35, "lch", "#f2a900cc", "#be64beed"],
  ["#2f6fb3", "alpha", 0.35, "lch", "", "#2f6fb359"],
  ["#2f6fb3", "lighten", 0.35, "p3", "", "#7ba2ce"],
  ["#2f6fb3", "darken", 0.35, "p3", "", "#1f4874"],
  ["#2f6fb3", "mix", 0.35, "p3", "#f2a900cc", "#798486ed"],
  ["#2f6fb3", "alpha", 0.35, "p3", "", "#2f6fb359"],
  ["#ffff00", "mix", 0.4, "hsl", "#0000ff", "#0f3"],
  ["#ffffff", "mix", 0.3, "lch", "#c21f5b", "#f4c2ca"],
  ["#000000", "lighten", 0.5, "lch", "", "#777"],
  ["#0000ff", "lighten", 0.2, "lch", "", "#6d43ff"],
  ["#d816cf", "mix", 0.75, "lch", "#00ffff", "#03dcff"],
  ["#ffff00", "mix", 0.1, "lch", "#fcb2ad", "#fff33b"],
  ["#10203080", "darken", 0.5, "hsl", "", "#08101880"],
])("%s with %s %d in %s %s agrees with Tokens Studio to 1/255", (base, type, value, space, color, expected) => {
  const $extensions = { "studio.tokens": { modify: { type, value: String(value), space, color } } };
  const { colorSpace, components, alpha } = loadTokens({ c: { type: "color", value: base, $extensions } }).value("c");
  const found = channels({ type: "color", space: colorSpace, components, alpha });
  const misses = channels(asLiteralColor(expected)).map(
    (channel, index) => Math.abs(channel - (found[index] ?? 9)) * 255,
  );
  expect(misses.map((miss) => miss <= 1)).toEqual([true, true, true, true]);
});
