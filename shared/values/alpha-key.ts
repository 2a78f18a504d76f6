// A layer, a stop or a border may have the opacity of its colour in a key beside that colour.
import type { Slot } from "../model/expression.ts";
import type { Color } from "../model/scalar.ts";
import { plainName } from "./raw.ts";
import { tidy } from "./units.ts";

const ALPHA_KEY = /^(shadow|stop|border|stroke|colou?r)?(opacity|alpha)$/;

export const alphaKeyOf = (fields: ReadonlyMap<string, unknown>): string | undefined =>
  Array.from(fields.keys()).find((key) => key.length > 4 && ALPHA_KEY.test(plainName(key)));

const CLEAR: Color = { type: "color", space: "srgb", components: [0, 0, 0], alpha: 0 };

/** An `alpha` replaces the colour's own, and an `opacity` multiplies it. */
export function withAlphaKey(color: Slot, key: string, amount: Slot): Slot {
  const replaces = plainName(key).endsWith("alpha");
  if (color.type === "color" && amount.type === "number")
    return { ...color, alpha: replaces ? amount.value : tidy(color.alpha * amount.value) };
  if (replaces || (color.type === "color" && color.alpha === 1))
    return { type: "modifiedColor", color, modifiers: [{ operation: "alpha", amount, space: "srgb" }] };
  if (amount.type === "number" && amount.value === 1) return color;
  // Mixing into transparency multiplies whatever alpha the colour turns out to have.
  return { type: "modifiedColor", color: CLEAR, modifiers: [{ operation: "color-mix", amount, color, space: "srgb" }] };
}

/** The colour and the amount that `withAlphaKey` has mixed, if that is what a slot is. */
export function mixedOpacityOf(slot: Slot): { color: Slot; amount: Slot } | undefined {
  if (slot.type !== "modifiedColor" || slot.color.type !== "color" || slot.color.alpha !== 0) return undefined;
  const [{ operation, color, amount } = {}, second] = slot.modifiers;
  return operation === "color-mix" && color && amount && !second ? { color, amount } : undefined;
}
