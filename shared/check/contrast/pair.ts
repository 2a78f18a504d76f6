import type { Origin } from "../../model/diagnostic.ts";
import type { Rgba } from "../../model/document.ts";
import type { Value } from "../../model/value.ts";
import { type ByMode, combine } from "../../resolve/by-mode.ts";
import { type Gap, isGap, type Resolution, type ResolvedToken } from "../../resolve/resolution.ts";
import { toRgba } from "../../values/color/spaces.ts";
import type { Level } from "../config/settings.ts";
import { BLACK, composite, WHITE, wcagRatio } from "./measure.ts";
import { type Font, fontOf, type Requirement, type Thresholds, thresholdsOf } from "./requirement.ts";

export type Values = ByMode<Value | Gap>;

export interface Paint {
  /** Absent for a colour that is written in place. */
  readonly id?: string;
  readonly values: Values;
}

/** A foreground on a background, in any mode. */
export interface Pair {
  readonly source: "config" | "name" | "template" | "composition";
  /** The template or the composition that puts them together, else the foreground. */
  readonly token: ResolvedToken;
  /** The layer and the variant of a composition. */
  readonly part?: string;
  /** Where a style sets the foreground. */
  readonly origin?: Origin;
  readonly foreground: Paint;
  /** The background, and then what lies under it. */
  readonly layers: readonly [Paint, ...Paint[]];
  /** A typography, a size and a weight, as far as they are known. */
  readonly font?: readonly Values[];
  /** The default is every mode. */
  readonly applies?: ByMode<boolean>;
  readonly requirement: Requirement;
  readonly severity?: Level;
}

/** A pair in one combination of modes. */
export interface Sample {
  /** Both are opaque, as they show. */
  readonly foreground: Rgba;
  readonly background: Rgba;
  /** The background before it is composited, where it is translucent. */
  readonly veil?: Rgba;
  /** What shows through that: a token's id, `white` or `black`. */
  readonly backdrop?: string;
  readonly font: Font;
  readonly thresholds: Thresholds;
}

/** The layers of a colour or a fill. Nothing where one is no plain colour, or is missing. */
export function colorsOf(value: Value | Gap | undefined): Rgba[] | undefined {
  if (value === undefined || isGap(value)) return undefined;
  const layers = value.type === "fill" ? value.layers : [value];
  return layers.every((layer) => layer.type === "color") ? layers.map((layer) => toRgba(layer)) : undefined;
}

export function samplesOf(pair: Pair, { remBase }: Resolution): ByMode<Sample | undefined> {
  const { foreground, layers, font = [], applies = true } = pair;
  return combine([applies], ([wanted], outer) => {
    if (!wanted) return undefined;
    const sample = ([ink, ...rest]: readonly (Value | Gap)[]): Sample | undefined =>
      paint(pair, colorsOf(ink), rest.slice(0, layers.length), fontOf(rest.slice(layers.length), remBase));
    return combine([foreground.values, ...layers.map(({ values }) => values), ...font], sample, outer);
  });
}

function paint(pair: Pair, ink: Rgba[] | undefined, values: readonly (Value | Gap)[], font: Font): Sample | undefined {
  if (!ink?.some(({ a }) => a > 0)) return undefined;
  const stack: Rgba[] = [];
  let opaque = -1;
  for (const [index, value] of values.entries()) {
    const colors = colorsOf(value);
    if (!colors) return undefined;
    for (const color of colors) stack.push(color);
    if (colors.some(({ a }) => a === 1)) opaque = index;
    if (opaque >= 0) break;
  }
  const over = (base: Rgba, backdrop: string | undefined): Sample => {
    const background = composite(stack, base);
    const veil = opaque === 0 ? undefined : stack[0];
    const thresholds = thresholdsOf(pair.requirement, font);
    return { foreground: composite(ink, background), background, veil, backdrop, font, thresholds };
  };
  if (opaque >= 0) return over(WHITE, opaque === 0 ? undefined : pair.layers[opaque]?.id);
  const [onWhite, onBlack] = [over(WHITE, "white"), over(BLACK, "black")];
  // A pair that nobody asked for fails only if no page could save it.
  const ratioOf = (each: Sample): number => wcagRatio(each.foreground, each.background);
  return pair.source !== "config" && ratioOf(onBlack) > ratioOf(onWhite) ? onBlack : onWhite;
}
