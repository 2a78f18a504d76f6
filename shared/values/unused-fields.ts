// The keys of a composite that no field takes. Each is a remark, a default, or something to report.
import type { Raw, RawMap } from "../model/expression.ts";
import { plainName } from "./raw.ts";
import type { Reader } from "./reader.ts";

/** Keys that describe a value and are no part of it. */
const REMARK = /^(\$|_|(type|name|id|description|comment|boundVariables)$)/;
const NO_EFFECT = /^(normal|none|false|null|)$/i;

export function hasEffect(key: string, item: Raw): boolean {
  if (key === "visible") return item === false;
  return !REMARK.test(key) && !NO_EFFECT.test(String(item));
}

/** Keys that are kept for a target which applies them: CSS its font settings, and Figma a layer's blend mode. */
const CARRIED = /^(font(stretch|width|(feature|variation)(s|settings?)?|variantnumeric|opticalsizing)|blendmode)$/;

export const UNUSED_FIELD = "unused-field";

export function remarkUnused(key: string, item: Raw, reader: Reader): void {
  if (!hasEffect(key, item) || CARRIED.test(plainName(key))) return;
  const message = `has the field "${key}" in its value, which is not applied, so the value may differ from your build's. Work it into the other fields, or move it to $extensions if it is only a note.`;
  reader.into(key).remark("warning", UNUSED_FIELD, message);
}

/** For a value whose reader takes the keys that it knows, and keeps no others. */
export function remarkOthers(raw: RawMap, known: readonly string[], reader: Reader): void {
  for (const [key, item] of raw) if (!known.includes(key)) remarkUnused(key, item, reader);
}
