import { type Expression, isExpression, type Raw, type RawMap } from "../../model/expression.ts";
import type { Transition, Value } from "../../model/value.ts";
import { isInertCss, splitAt, splitParts } from "../css-syntax.ts";
import { cssText } from "../css-text.ts";
import { computeFields, type FieldTable, fieldFor, readFields, writeFields } from "../fields.ts";
import type { Kind } from "../kind.ts";
import { hasReferences, isRawList, isRawMap } from "../raw.ts";
import type { Reader } from "../reader.ts";
import { asQuantity } from "../units.ts";
import { remarkUnused } from "../unused-fields.ts";
import { isEasingText } from "./easing.ts";

const EXPECTED = 'a transition such as "200ms ease-out", or an object with a duration, a delay and a timingFunction';

const FIELDS = {
  duration: { type: "duration", required: true, fallback: null },
  delay: { type: "duration", required: true, fallback: "0ms" },
  timingFunction: {
    type: "cubicBezier",
    holds: ["cubicBezier", "spring"],
    synonyms: ["easing", "easingFunction", "curve"],
    required: true,
    fallback: "ease",
  },
  property: { type: "keyword", foreign: true },
} satisfies FieldTable<Transition>;

export const transition: Kind<"transition"> = {
  read(raw, reader) {
    const [only, second] = isRawList(raw) ? raw : [];
    if (only !== undefined && second === undefined) return reader.into(0).read(only, "transition");
    const joined = isRawList(raw) && raw.length > 0 ? shorthandOfAll(raw, reader) : undefined;
    if (joined !== undefined) return reader.read(joined, "transition");
    if (typeof raw === "string" && (raw.trim() === "none" || splitAt(raw, ",").length > 1)) {
      // Several transitions at once have no form outside CSS.
      if (reader.mustDefer(raw)) return reader.defer(raw);
      if (isInertCss(raw.trim())) return { type: "keyword", value: raw.trim() };
    }
    const fields = typeof raw === "string" ? fieldsOfShorthand(raw) : raw;
    if (!isRawMap(fields)) return reader.reject(raw, EXPECTED);
    return { type: "transition", ...readFields<Transition<Expression>, typeof FIELDS>(fields, FIELDS, reader) };
  },
  compute: (value, computeField) => computeFields(value, FIELDS, computeField),
  write: (value, write) => writeFields(value, FIELDS, write),
};

/** Several transitions, each as text or as an object, in CSS's one text. */
function shorthandOfAll(items: readonly Raw[], reader: Reader): string | undefined {
  const texts = items.map((item, index) => (isRawMap(item) ? shorthandOf(item, reader.into(index)) : item));
  return texts.every((text) => typeof text === "string") ? texts.join(", ") : undefined;
}

function shorthandOf(raw: RawMap, reader: Reader): string | undefined {
  const given = new Map<string | undefined, Raw>();
  for (const [key, item] of raw) {
    if (fieldFor(FIELDS, key)) given.set(fieldFor(FIELDS, key), item);
    else remarkUnused(key, item, reader);
  }
  if (!given.has("duration")) return undefined;
  const parts = (["property", "duration", "timingFunction", "delay"] as const).flatMap((field) => {
    const item = given.get(field);
    if (item === undefined) return [];
    if (typeof item === "string" && hasReferences(item)) return [item];
    const slot = reader.into(field).read(item, FIELDS[field].type);
    return [isExpression(slot) ? undefined : cssText(slot as Value)];
  });
  return parts.includes(undefined) ? undefined : parts.join(" ");
}

function fieldsOfShorthand(text: string): RawMap | undefined {
  const parts = splitParts(text);
  const fields = new Map<string, Raw>();
  const spelledEasing = parts.some(isEasingText);
  const placesFor = (part: string): string[] => {
    if (isEasingText(part)) return ["timingFunction"];
    if (asQuantity(part)) return ["duration", "delay"];
    if (!hasReferences(part)) return ["property"];
    return spelledEasing ? ["duration", "delay"] : ["duration", "timingFunction", "delay"];
  };
  for (const part of parts) {
    const place = placesFor(part).find((field) => !fields.has(field));
    if (place === undefined) return undefined;
    fields.set(place, part);
  }
  return fields.has("duration") ? fields : undefined;
}
