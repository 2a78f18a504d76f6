import { LIMITS } from "../model/limits.ts";
import type { Dimension, Duration } from "../model/scalar.ts";

const PIXELS_PER_UNIT = new Map(
  Object.entries({ px: 1, pt: 96 / 72, pc: 16, in: 96, cm: 96 / 2.54, mm: 96 / 25.4, q: 96 / 101.6 }),
);

const VIEWPORT_UNIT = /^([sld]?v|cq)(w|h|i|b|min|max)$/;
const FONT_UNIT = /^r?(em|ex|ch|cap|ic|lh)$/;

/** Android's names for the idealised pixel. */
export const PIXEL_SYNONYMS: ReadonlySet<string> = new Set(["dp", "dip", "sp"]);

const UNIT_WORDS: readonly (readonly [words: RegExp, unit: string])[] = [
  [/^pixels?$/, "px"],
  [/^points?$/, "pt"],
  [/^rems$/, "rem"],
  [/^ems$/, "em"],
  [/^percent(age)?$/, "%"],
  [/^sec(ond)?s?$/, "s"],
  [/^(millisecond|msec|milli)s?$/, "ms"],
  [/^degrees?$/, "deg"],
  [/^(none|unitless|number|ratio)$/, ""],
];

/** A unit as CSS spells it, from the text of a `unit` key, such as Figma's `PIXELS`. */
export function unitNamed(name: string): string {
  const word = name.trim().toLowerCase();
  return word.length < 3 ? word : (UNIT_WORDS.find(([words]) => words.test(word))?.[1] ?? word);
}

export const isViewportUnit = (unit: string): boolean => VIEWPORT_UNIT.test(unit);

export const isLengthUnit = (unit: string): boolean =>
  PIXELS_PER_UNIT.has(unit) || FONT_UNIT.test(unit) || isViewportUnit(unit) || unit === "%" || unit === "fr";

export const isTimeUnit = (unit: string): unit is Duration["unit"] => unit === "ms" || unit === "s";

/** Drops the noise of binary arithmetic, so that 0.1 * 3 is 0.3. */
export const tidy = (value: number): number => (Number.isInteger(value) ? value + 0 : Number(value.toPrecision(12)));

/** The sum turns -0 into 0. */
export const rounded = (value: number, decimals: number): number => Number(value.toFixed(decimals)) + 0;

export const clamp = (value: number, least: number, most: number): number => Math.min(most, Math.max(least, value));

function pixelsPer(unit: string, remBase: number, fontSize: number): number | undefined {
  if (unit === "rem") return remBase;
  return unit === "em" ? fontSize : PIXELS_PER_UNIT.get(unit);
}

/**
 * Nothing where the length depends on the page, or is too large for a number. An em is a rem unless the font size is
 * known.
 */
export function toPixels(
  { value, unit }: Pick<Dimension, "value" | "unit">,
  remBase: number,
  fontSize = remBase,
): number | undefined {
  const factor = pixelsPer(unit, remBase, fontSize);
  if (factor === undefined) return value === 0 ? 0 : undefined;
  return Number.isFinite(value * factor) ? tidy(value * factor) : undefined;
}

export const toMilliseconds = ({ value, unit }: Duration): number => (unit === "s" ? tidy(value * 1000) : value);

export interface Quantity {
  readonly value: number;
  /** In lower case; empty for a plain number. */
  readonly unit: string;
}

export const isInRange = (value: number): boolean => Math.abs(value) <= LIMITS.magnitude;

export const TOO_LARGE = `has too large a number: the limit is ${LIMITS.magnitude}`;

/** Reads `16`, `"1.5"`, `"16px"` or `"16 PX"`. */
export function asQuantity(raw: unknown): Quantity | undefined {
  if (typeof raw === "number") return isInRange(raw) ? { value: raw, unit: "" } : undefined;
  if (typeof raw !== "string") return undefined;
  const match = /^([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?) *([a-z]*|%)$/i.exec(raw.trim());
  const value = Number(match?.[1]);
  return isInRange(value) ? { value, unit: (match?.[2] ?? "").toLowerCase() } : undefined;
}
