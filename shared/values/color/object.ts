// Reads a colour that is written as an object: DTCG's, or that of another tool.

import type { Raw, RawMap } from "../../model/expression.ts";
import type { Color, ColorSpace, Component } from "../../model/scalar.ts";
import { Fault } from "../fault.ts";
import { isRawList } from "../raw.ts";
import type { Reader } from "../reader.ts";
import { asQuantity } from "../units.ts";
import { remarkOthers } from "../unused-fields.ts";
import { asLiteralColor } from "./css.ts";
import { modifierSpace } from "./modifiers.ts";
import { HUE, intoRange, isColorSpace, SPACES } from "./spaces.ts";

export const EXPECTED_COLOR = 'a colour such as "#0066ff" or { "colorSpace": "srgb", "components": [0, 0.4, 1] }';

const ALPHA_KEYS = ["alpha", "a", "opacity"];

/** Tools write one colour in several notations side by side. */
const COLOR_KEYS = [
  ...ALPHA_KEYS,
  ..."rgbhsl",
  "colorSpace",
  "components",
  "channels",
  "hex",
  "rgb",
  "rgba",
  "hsl",
  "hsla",
];

export function readColorObject(raw: RawMap, reader: Reader): Color {
  remarkOthers(raw, COLOR_KEYS, reader);
  const alphaKey = ALPHA_KEYS.find((key) => raw.has(key)) ?? "alpha";
  const alpha = readAlpha(raw.get(alphaKey) ?? 1, reader.into(alphaKey));
  const list = raw.get("components") ?? raw.get("channels");
  if (list === undefined) return readChannels(raw, alpha, reader);
  try {
    return readComponents(raw, list, alpha, reader);
  } catch (thrown) {
    const hex = raw.get("hex");
    const fallback = isSixDigits(hex) ? asLiteralColor(hex) : undefined;
    if (!fallback || !(thrown instanceof Fault)) throw thrown;
    reader.into("hex").remark("warning", "fallback-color", `${thrown.message} Its "hex" is used instead.`);
    return { ...fallback, alpha };
  }
}

const isSixDigits = (hex: Raw | undefined): hex is string => typeof hex === "string" && /^#[\da-f]{6}$/i.test(hex);

function readComponents(raw: RawMap, list: Raw, alpha: number, reader: Reader): Color {
  const hex = raw.get("hex");
  const name = raw.get("colorSpace") ?? reader.fail('has colour components without a "colorSpace", such as "srgb".');
  const space = modifierSpace(name) ?? String(name).trim().toLowerCase();
  if (!isColorSpace(space)) return reader.into("colorSpace").reject(name, `one of ${Object.keys(SPACES).join(", ")}`);
  const inList = reader.into("components");
  if (!isRawList(list) || list.length !== 3) return inList.reject(list, "a list of three components");
  const component = (index: 0 | 1 | 2): Component => readComponent(list[index] ?? null, space, index, inList);
  const value: Color = { type: "color", space, components: [component(0), component(1), component(2)], alpha };
  if (hex === undefined) return value;
  if (!isSixDigits(hex)) {
    const message = 'has a "hex" that is not 6 digits. Its components are used.';
    reader.into("hex").remark("warning", "nonstandard-hex", message);
  }
  return { ...value, hex: String(hex) };
}

function readAlpha(raw: Raw, reader: Reader): number {
  const quantity = asQuantity(raw);
  let alpha = Number.NaN;
  if (quantity?.unit === "") alpha = quantity.value;
  if (quantity?.unit === "%") alpha = quantity.value / 100;
  return alpha >= 0 && alpha <= 1 ? alpha : reader.reject(raw, "an alpha from 0 to 1");
}

/** What rounding may have pushed past the end of a range. */
const SLACK = 0.002;

function readComponent(raw: Raw, space: ColorSpace, index: 0 | 1 | 2, list: Reader): Component {
  if (typeof raw === "string" && raw.trim().toLowerCase() === "none") return "none";
  const quantity = asQuantity(raw);
  const range = SPACES[space].ranges[index];
  const plain = quantity?.unit === "" || (quantity?.unit === "%" && range[1] === 100);
  if (!plain) return list.into(index).reject(raw, 'a number or "none"');
  const { value } = quantity;
  if (range === HUE || (value >= range[0] - SLACK && value <= range[1] + SLACK)) return intoRange(value, range);
  return list.into(index).reject(raw, `within ${range.join(" to ")}, the range of this component of ${space}`);
}

/** The objects of other tools: `{ hex }`, `{ r, g, b }` from 0 to 1 or to 255, and `{ h, s, l }`. */
function readChannels(raw: RawMap, alpha: number, reader: Reader): Color {
  const numbers = (keys: string): number[] => [...keys].map((key) => asQuantity(raw.get(key))?.value ?? Number.NaN);
  const rgb = numbers("rgb");
  const [r = Number.NaN, g = Number.NaN, b = Number.NaN] = rgb;
  const hex = raw.get("hex");
  const guess = (scale: string): void => reader.guess("channels", raw, scale, "Write the colour as hex or as CSS");
  if (
    rgb.every((channel) => channel >= 0 && channel <= 1) &&
    !(typeof hex === "string" && rgb.every(Number.isInteger))
  ) {
    // A fraction shows the scale, and black is black on both.
    if (rgb.every(Number.isInteger) && rgb.includes(1)) guess("channels from 0 to 1");
    return { type: "color", space: "srgb", components: [r, g, b], alpha };
  }
  const [h, s = Number.NaN, l = Number.NaN] = numbers("hsl");
  const areShares = Math.max(s, l) > 0 && Math.max(s, l) <= 1 && !String(raw.get("l")).includes("%");
  const percent = areShares ? 100 : 1;
  if (typeof hex !== "string" && areShares) guess("a saturation and lightness from 0 to 1");
  if (typeof hex !== "string" && !raw.has("h")) guess("channels from 0 to 255");
  const call = raw.has("h") ? `hsl(${h} ${s * percent}% ${l * percent}%)` : `rgb(${rgb.join(" ")})`;
  const value = asLiteralColor(typeof hex === "string" ? hex : call) ?? reader.reject(raw, EXPECTED_COLOR);
  return ALPHA_KEYS.some((key) => raw.has(key)) ? { ...value, alpha } : value;
}
