// Colour functions whose components are worked out: `hsl(10, 50%, 80% * 0.5)`, and the relative colours of CSS, such as
// `oklch(from #3366cc calc(l - 0.1) c h)`. References have been replaced by then.
import type { Slot } from "../../model/expression.ts";
import type { Color, ColorSpace, Component } from "../../model/scalar.ts";
import { type Call, splitAt, splitParts, toDegrees } from "../css-syntax.ts";
import { computeFormula } from "../math/compute.ts";
import { parseFormula } from "../math/parse.ts";
import type { Reader } from "../reader.ts";
import { asQuantity, clamp, tidy } from "../units.ts";
import { modifyColor } from "./modify.ts";
import { HUE, intoRange, isColorSpace, mapComponents, SPACES, toSpace } from "./spaces.ts";

interface ColorFunction {
  readonly space: ColorSpace;
  /** The number that 100% stands for in each component. */
  readonly full: readonly [number, number, number];
  /** How many times the function's numbers are those of the space. */
  readonly scale?: number;
}

const FUNCTIONS: ReadonlyMap<string, ColorFunction> = new Map<string, ColorFunction>([
  ["rgb", { space: "srgb", full: [255, 255, 255], scale: 255 }],
  ["hsl", { space: "hsl", full: [360, 100, 100] }],
  ["hwb", { space: "hwb", full: [360, 100, 100] }],
  ["lab", { space: "lab", full: [100, 125, 125] }],
  ["lch", { space: "lch", full: [100, 150, 360] }],
  ["oklab", { space: "oklab", full: [1, 0.4, 0.4] }],
  ["oklch", { space: "oklch", full: [1, 0.4, 360] }],
]);

function functionOfSpace(name = ""): ColorFunction | undefined {
  const space = name === "xyz" ? "xyz-d65" : name;
  return isColorSpace(space) && !FUNCTIONS.has(space) ? { space, full: [1, 1, 1] } : undefined;
}

/** The colour that a slot without references comes to. Nothing where only a browser knows. */
function fixedColor(slot: Slot): Color | undefined {
  if (slot.type !== "modifiedColor") return slot.type === "color" ? slot : undefined;
  let color = fixedColor(slot.color);
  for (const { operation, space, amount, color: second } of slot.modifiers) {
    const other = second && fixedColor(second);
    if (!color || amount.type !== "number" || (second && !other)) return undefined;
    color = modifyColor(color, { operation, space, amount: amount.value, color: other });
  }
  return color;
}

const ANGLE = /(\d*\.?\d+)(deg|grad|rad|turn)\b/g;

/** One component as a number. `channels` has the words that stand for those of a relative colour's origin. */
function numberOf(
  text: string,
  full: number,
  channels: ReadonlyMap<string, number>,
  reader: Reader,
): number | undefined {
  // A channel that meets a percentage is one too, so that `l - 10%` is a tenth of the range darker.
  const spell = (value: number): string => (text.includes("%") ? `(${(value / full) * 100}%)` : `(${value})`);
  const formula = text
    .replace(ANGLE, (_, value: string, unit: string) => String(toDegrees(Number(value), unit)))
    .replace(/(?<![\w.])[a-z]+\b(?!\()/g, (word) => {
      const channel = channels.get(word);
      return channel === undefined ? word : spell(channel);
    });
  const term = parseFormula(formula, reader);
  const result = term && computeFormula(term, () => reader.reject(text, "a number"), 1);
  if (result?.type === "number") return result.value;
  return result?.type === "dimension" && result.unit === "%" ? (result.value * full) / 100 : undefined;
}

/** Between commas a slash divides. Between spaces it sets off the alpha. */
function argumentsOf(inside: string): { parts: string[]; alpha: string | undefined } {
  const byComma = splitAt(inside, ",");
  if (byComma.length > 1) return { parts: byComma.length === 4 ? byComma.slice(0, 3) : byComma, alpha: byComma[3] };
  const [lead = "", ...rest] = splitAt(inside, "/");
  return { parts: splitParts(lead), alpha: rest.length > 0 ? rest.join(" / ") : undefined };
}

/** Nothing where the call is no such colour, or where only a browser can compute it. */
export function computedColor({ name, inside }: Call, reader: Reader): Color | undefined {
  const { parts, alpha: alphaText } = argumentsOf(inside.toLowerCase());
  const [, originText] = parts[0] === "from" ? parts.splice(0, 2) : [];
  const rule = name === "color" ? functionOfSpace(parts.shift()) : FUNCTIONS.get(name.replace(/^(rgb|hsl)a$/, "$1"));
  if (!rule || parts.length !== 3) return undefined;
  // Plain components that are no colour are a mistake, and no formula.
  const isPlain = (part: string | undefined): boolean => part === undefined || asQuantity(part) !== undefined;
  if (originText === undefined && [...parts, alphaText].every(isPlain)) return undefined;

  const { space, full, scale = 1 } = rule;
  const { channels: names, ranges } = SPACES[space];
  const channels = new Map<string, number>();
  if (originText !== undefined) {
    const origin = fixedColor(reader.read(originText, "color"));
    if (!origin) return undefined;
    mapComponents(toSpace(origin, space), (value, index) =>
      channels.set(names[index], value === "none" ? 0 : value * scale),
    );
    channels.set("alpha", origin.alpha);
  }

  const component = (index: 0 | 1 | 2): Component | undefined => {
    const text = parts[index] ?? "";
    if (text === "none") return text;
    const value =
      ranges[index] === HUE && text.endsWith("%") ? undefined : numberOf(text, full[index], channels, reader);
    // CSS clamps the components of every function but color().
    return value === undefined ? value : tidy(name === "color" ? value : intoRange(value / scale, ranges[index]));
  };
  const [first, second, third] = [component(0), component(1), component(2)];
  const alpha = alphaText === undefined ? (channels.get("alpha") ?? 1) : numberOf(alphaText, 1, channels, reader);
  if (first === undefined || second === undefined || third === undefined || alpha === undefined) return undefined;
  return { type: "color", space, components: [first, second, third], alpha: tidy(clamp(alpha, 0, 1)) };
}
