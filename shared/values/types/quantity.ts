// What lengths, durations and numbers share: a number with or without a unit, or a formula.
import type { Raw, Slot } from "../../model/expression.ts";
import { isInertCss } from "../css-syntax.ts";
import { parseFormula } from "../math/parse.ts";
import { isRawMap } from "../raw.ts";
import type { Reader } from "../reader.ts";
import { asQuantity, type Quantity, unitNamed } from "../units.ts";

/** Reads `16`, `"16px"` or `{ "value": 16, "unit": "px" }`. */
export function quantityOf(raw: Raw): Quantity | undefined {
  if (!isRawMap(raw)) return asQuantity(raw);
  const number = asQuantity(raw.get("value"));
  const unit = raw.get("unit") ?? raw.get("units") ?? "";
  if (!number || typeof unit !== "string" || unit.includes("{")) return undefined;
  const stated = unitNamed(unit) || number.unit;
  return number.unit === "" || number.unit === stated ? { value: number.value, unit: stated } : undefined;
}

const BROWSER_ONLY = /^(calc|clamp|min|max|round)\((.*\b(var|env)\(|\s*(up|down|nearest|to-zero)\b)/is;

/** Reads what is not a plain quantity, or refuses it. */
export function readComputed(raw: Raw, expected: string, reader: Reader): Slot {
  if (typeof raw === "string") {
    const term = asQuantity(raw) ? undefined : parseFormula(raw, reader);
    if (term) return { type: "formula", term };
    const text = raw.trim();
    if (BROWSER_ONLY.test(text) && isInertCss(text)) return { type: "keyword", value: text };
  }
  return reader.mustDefer(raw) ? reader.defer(raw) : reader.reject(raw, expected);
}
