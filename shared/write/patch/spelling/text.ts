// A value as one piece of text, the way that token files have it.
import { type Data, toJson } from "../../../model/data.ts";
import { deepEqual } from "../../../model/equal.ts";
import type { ModifiedColor, Reference, Slot } from "../../../model/expression.ts";
import type { Value } from "../../../model/value.ts";
import { mapReferences } from "../../../resolve/apply-edits.ts";
import { cssText } from "../../../values/css-text.ts";
import { tidy } from "../../../values/units.ts";
import { braced, spell } from "../../dtcg/spelling.ts";
import { fadeOf } from "../../fade.ts";

const NO_PATHS = new Map<string, readonly string[]>();

/** The form of DTCG 2025.10, or ours where that has none. */
export const canonical = (slot: Slot): Data => spell(slot, NO_PATHS);

/** Whether two values, or parts of values, are the same wherever their references are written. */
export function sameValue(a: unknown, b: unknown): boolean {
  const placeless = (value: unknown): unknown => mapReferences(value, (reference) => ({ ...reference, at: [] }));
  return a === b || deepEqual(placeless(a), placeless(b));
}

/** `rgba({ink}, 0.4)`, if all that is done to the colour is to give it an alpha. */
export function fadedText(slot: ModifiedColor, text: (slot: Slot) => string): string | undefined {
  const alpha = fadeOf(slot);
  return alpha && `rgba(${text(slot.color)}, ${text(alpha)})`;
}

/** `color-mix(in srgb, {ink}, red 40%)`, if that is all that is done to the colour. */
export function mixedText({ color, modifiers }: ModifiedColor, text: (slot: Slot) => string): string | undefined {
  const [mix, second] = modifiers;
  if (mix?.operation !== "color-mix" || second || !mix.color || mix.amount.type !== "number") return undefined;
  return `color-mix(in ${mix.space}, ${text(color)}, ${text(mix.color)} ${tidy(mix.amount.value * 100)}%)`;
}

/** For a person to read. */
export function slotText(slot: Slot): string {
  if (slot.type === "reference") return braced(slot, NO_PATHS);
  if (slot.type === "string") return slot.value;
  if (slot.type === "fontFamily") return slot.families.join(", ");
  if (slot.type === "fontWeight" && slot.styleName) return slot.styleName;
  if (slot.type === "modifiedColor") {
    const steps = slot.modifiers.map(({ operation, amount }) => `${operation} ${slotText(amount)}`);
    return fadedText(slot, slotText) ?? [slotText(slot.color), ...steps].join(", ");
  }
  // The shorthand of a font leaves out half of its fields.
  if (slot.type === "typography") {
    const { type: _, extra: __, ...fields } = slot;
    return Object.entries(fields)
      .flatMap(([name, field]) => (field ? [`${name} ${slotText(field)}`] : []))
      .join(", ");
  }
  const css =
    slot.type === "formula" || slot.type === "deferred" ? undefined : cssText(slot as Value<Reference>, slotText);
  const data = css ?? canonical(slot);
  return typeof data === "string" ? data : toJson(data);
}
