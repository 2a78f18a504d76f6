import type { Color } from "../../model/scalar.ts";
import type { Linked } from "../../resolve/resolution.ts";
import { fromRgba, toRgba } from "../../values/color/spaces.ts";
import { cssText } from "../../values/css-text.ts";
import type { TargetOptions } from "../target.ts";
import type { Piece } from "./pieces.ts";

/** One way to write colours, for the browsers and screens that meet its conditions. */
export interface Palette {
  readonly atRules: readonly string[];
  readonly color: (color: Color) => Color;
}

const isSrgb = ({ space }: Color): boolean => space === "srgb" || space === "hsl" || space === "hwb";

const HAS_SPACES = "@supports (color: color(display-p3 0 0 0)) and (color: oklch(0 0 0))";

export const AS_GIVEN: Palette = { atRules: [], color: (color) => color };
const AS_SRGB: Palette = { atRules: [], color: (color) => (isSrgb(color) ? color : fromRgba(toRgba(color))) };
const AS_P3: Palette = {
  atRules: [HAS_SPACES, "@media (color-gamut: p3)"],
  color: (color) => (isSrgb(color) ? fromRgba(toRgba(color), "display-p3") : color),
};

/**
 * Each overrides the one before it. A custom property takes any text, so a second declaration is no fallback for it
 * unless a condition guards it.
 */
export function palettesFor({ srgbFallbacks, p3 }: TargetOptions): Palette[] {
  const palettes = srgbFallbacks ? [AS_SRGB, { ...AS_GIVEN, atRules: [HAS_SPACES] }] : [AS_GIVEN];
  return p3 ? [...palettes, AS_P3] : palettes;
}

export interface Spelling {
  readonly palette: Palette;
  /** Pixels per rem, where pixels are written as rem. */
  readonly remBase: number | undefined;
  readonly url: (url: string) => string;
  readonly reference: (target: string, suffix: string) => string;
}

export function pieceText({ values, ofTarget = "" }: Piece, { palette, remBase, url, reference }: Spelling): string {
  const adjusted = (part: Exclude<Linked, { type: "reference" }>): typeof part => {
    if (part.type === "color") return palette.color(part);
    if (part.type === "link" || part.type === "image") return { ...part, url: url(part.url) };
    const inPixels = part.type === "dimension" && part.unit === "px";
    return inPixels && remBase ? { ...part, value: part.value / remBase, unit: "rem" } : part;
  };
  const spell = (part: Linked): string =>
    part.type === "reference" ? reference(part.target, ofTarget) : (cssText(adjusted(part), spell) ?? "");
  const [first] = values;
  return first && values.length === 1 ? spell(first) : values.map(spell).join(" ");
}
