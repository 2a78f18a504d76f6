// The colour spaces of DTCG, and conversion between them through Culori.
import {
  type Color as CuloriColor,
  converter,
  type Mode,
  modeA98,
  modeHsl,
  modeHwb,
  modeLab,
  modeLch,
  modeLrgb,
  modeOklab,
  modeOklch,
  modeP3,
  modeProphoto,
  modeRec2020,
  modeRgb,
  modeXyz50,
  modeXyz65,
  parse,
  useMode as registerMode,
} from "culori/fn";
import type { Rgba } from "../../model/document.ts";
import type { Color, ColorSpace, Component } from "../../model/scalar.ts";
import { tidy } from "../units.ts";
import { mapToGamut } from "./gamut.ts";

type Range = readonly [least: number, most: number];

interface Space {
  readonly mode: Mode;
  /** Culori's names for the components. */
  readonly channels: readonly [string, string, string];
  /** The ranges that DTCG allows. */
  readonly ranges: readonly [Range, Range, Range];
}

const UNIT: Range = [0, 1];
const PERCENT: Range = [0, 100];
const ANY: Range = [-Infinity, Infinity];
const CHROMA: Range = [0, Infinity];
export const HUE: Range = [0, 360];

/** A hue goes round the circle, and any other component stops at the ends of its range. */
export function intoRange(value: number, range: readonly [number, number]): number {
  if (range !== HUE) return Math.min(range[1], Math.max(range[0], value));
  return value >= 0 && value < 360 ? value : tidy(((value % 360) + 360) % 360);
}

const rgb = (mode: Mode): Space => ({ mode, channels: ["r", "g", "b"], ranges: [UNIT, UNIT, UNIT] });
// The white points lie just outside the range from 0 to 1 that DTCG gives.
const xyz = (mode: Mode): Space => ({ mode, channels: ["x", "y", "z"], ranges: [ANY, ANY, ANY] });

export const SPACES: Readonly<Record<ColorSpace, Space>> = {
  srgb: rgb("rgb"),
  "srgb-linear": rgb("lrgb"),
  hsl: { mode: "hsl", channels: ["h", "s", "l"], ranges: [HUE, PERCENT, PERCENT] },
  hwb: { mode: "hwb", channels: ["h", "w", "b"], ranges: [HUE, PERCENT, PERCENT] },
  lab: { mode: "lab", channels: ["l", "a", "b"], ranges: [PERCENT, ANY, ANY] },
  lch: { mode: "lch", channels: ["l", "c", "h"], ranges: [PERCENT, CHROMA, HUE] },
  oklab: { mode: "oklab", channels: ["l", "a", "b"], ranges: [UNIT, ANY, ANY] },
  oklch: { mode: "oklch", channels: ["l", "c", "h"], ranges: [UNIT, CHROMA, HUE] },
  "display-p3": rgb("p3"),
  "a98-rgb": rgb("a98"),
  "prophoto-rgb": rgb("prophoto"),
  rec2020: rgb("rec2020"),
  "xyz-d65": xyz("xyz65"),
  "xyz-d50": xyz("xyz50"),
};

for (const mode of [modeRgb, modeLrgb, modeHsl, modeHwb, modeLab, modeLch, modeOklab, modeOklch]) registerMode(mode);
for (const mode of [modeP3, modeA98, modeProphoto, modeRec2020, modeXyz65, modeXyz50]) registerMode(mode);

export const isColorSpace = (name: string): name is ColorSpace => Object.hasOwn(SPACES, name);

const SPACE_NAMES = Object.keys(SPACES).filter(isColorSpace);

/** Culori runs the last two components of `hsl` and `hwb` to 1, where DTCG runs them to 100. */
const scaleOf = (space: ColorSpace, index: number): number => (index > 0 && /^h/.test(space) ? 100 : 1);

export const mapComponents = <T>(color: Color, map: (component: Component, index: 0 | 1 | 2) => T): [T, T, T] => [
  map(color.components[0], 0),
  map(color.components[1], 1),
  map(color.components[2], 2),
];

function toCulori(color: Color): CuloriColor {
  const { mode, channels } = SPACES[color.space];
  const entries = mapComponents(color, (component, index) => [
    channels[index],
    component === "none" ? 0 : component / scaleOf(color.space, index),
  ]);
  return { mode, ...Object.fromEntries(entries) };
}

function fromCulori(color: CuloriColor, space: ColorSpace, alpha: number): Color {
  const channels: Readonly<Record<string, unknown>> = { ...color };
  const component = (index: 0 | 1 | 2): Component => {
    const value = channels[SPACES[space].channels[index]];
    if (typeof value !== "number" || Number.isNaN(value)) return "none";
    return scaleOf(space, index) === 1 ? value : Number((value * 100).toPrecision(14));
  };
  return { type: "color", space, components: [component(0), component(1), component(2)], alpha };
}

/** Reads a colour as CSS writes it, in lower case. */
export function parseCssColor(text: string): Color | undefined {
  let parsed: CuloriColor | undefined;
  try {
    parsed = parse(text);
  } catch {
    // Culori throws on some malformed functions instead of refusing them.
    return undefined;
  }
  const space = SPACE_NAMES.find((name) => SPACES[name].mode === parsed?.mode);
  const color = parsed && space && fromCulori(parsed, space, parsed.alpha ?? 1);
  return color?.components.every((value) => value === "none" || Number.isFinite(value)) ? color : undefined;
}

export const toSpace = (color: Color, space: ColorSpace): Color =>
  color.space === space ? color : fromCulori(converter(SPACES[space].mode)(toCulori(color)), space, color.alpha);

type Gamut = "srgb" | "display-p3";

/** Less than half a step of eight bits is the rounding of whoever wrote the colour, not a wider gamut. */
const GAMUT_SLACK = 0.4 / 255;

export const isInGamut = (color: Color, gamut: Gamut): boolean =>
  toSpace(color, gamut).components.every((value) => value === "none" || Math.abs(value - 0.5) <= 0.5 + GAMUT_SLACK);

/** Channels from 0 to 1. A colour outside the gamut loses chroma until it fits, as CSS Color 4 describes. */
export function toRgba(color: Color, gamut: Gamut = "srgb"): Rgba {
  const fitted = isInGamut(color, gamut)
    ? toSpace(color, gamut)
    : fromCulori(mapToGamut(toCulori(color), SPACES[gamut].mode), gamut, color.alpha);
  const [r, g, b] = mapComponents(fitted, (value) => (value === "none" ? 0 : Math.min(1, Math.max(0, value))));
  return { r, g, b, a: color.alpha };
}

export const fromRgba = ({ r, g, b, a }: Rgba, space: Gamut = "srgb"): Color => ({
  type: "color",
  space,
  components: [r, g, b],
  alpha: a,
});

const HEX_PAIRS = Array.from({ length: 256 }, (_, byte) => byte.toString(16).toUpperCase().padStart(2, "0"));

/** Two digits for each channel, in upper case and without `#`. */
export function hexDigits(...channels: number[]): string {
  let digits = "";
  for (const channel of channels) digits += HEX_PAIRS[Math.round(channel * 255) & 0xff];
  return digits;
}
