import { DEFAULT_REM_BASE } from "../../model/library.ts";
import { LENIENT } from "../../model/token.ts";
import type { Linked } from "../../resolve/resolution.ts";
import { STYLE_KEYS } from "../../style-keys/keys.ts";
import { isShorthand, keyNamed, typeOfKey } from "../../style-keys/shorthands.ts";
import { wordFor } from "../../style-keys/words.ts";
import { evaluate } from "../../values/evaluate.ts";
import { Fault } from "../../values/fault.ts";
import { readValue } from "../../values/read-value.ts";
import { inRole } from "./in-role.ts";

function rawOf(field: Linked) {
  if (field.type === "other") return field.data;
  return field.type === "string" || field.type === "number" || field.type === "boolean" ? field.value : undefined;
}

/** A template's values are read without their keys, which say that `gap: 6` is in pixels and `MIN` is `flex-start`. */
export function asStyle(name: string, field: Linked): Linked {
  const [key, raw] = [keyNamed(name), field.type === "keyword" ? field.value : rawOf(field)];
  if (key === "lineHeight" && field.type === "dimension") return inRole(field, key);
  if (key === undefined || raw === undefined) return field;
  const words = isShorthand(key) ? undefined : STYLE_KEYS[key].words;
  if (words) {
    const value = Object.values(words[wordFor(words, String(raw)) ?? ""]?.css ?? {}).at(-1);
    // A sizing is no value of any one property, so it keeps its word.
    const isSizing = key === "widthType" || key === "heightType";
    return value === undefined || isSizing ? field : { type: "keyword", value };
  }
  const type = typeOfKey(key);
  const { value: slot, references } = readValue(raw, type, { dialect: LENIENT, link: () => undefined });
  if (!slot || references.length > 0) return field;
  const value = evaluate(slot, type, false, {
    dialect: LENIENT,
    remBase: DEFAULT_REM_BASE,
    valueOf: () => field as never,
  });
  return value instanceof Fault ? field : value;
}
