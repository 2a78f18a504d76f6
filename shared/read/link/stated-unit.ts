// Gives a value the unit that its token, or a group around it, states in a key.
import type { Raw } from "../../model/expression.ts";
import { LIMITS } from "../../model/limits.ts";
import { baseType } from "../../model/token-type.ts";
import { splitParts } from "../../values/css-syntax.ts";
import { BRACED, isRawList } from "../../values/raw.ts";
import { typeNamed } from "../../values/type-names.ts";
import { quantityOf } from "../../values/types/quantity.ts";
import { asQuantity, PIXEL_SYNONYMS } from "../../values/units.ts";
import type { Draft } from "../outline.ts";

export type FindDraft = (id: string) => Draft | undefined;

const ARITHMETIC = /^[\d\s.+*/()-]+$/;

/** The unit that a value has by itself, through its references. Empty for a plain number, and nothing for the rest. */
export function ownUnitOf(raw: Raw, find: FindDraft, seen = new Set<Draft>()): string | undefined {
  const quantity = quantityOf(raw);
  if (quantity) return PIXEL_SYNONYMS.has(quantity.unit) ? "px" : quantity.unit;
  if (typeof raw !== "string" || !ARITHMETIC.test(raw.replace(BRACED, "1"))) return undefined;
  for (const [, name = ""] of raw.matchAll(BRACED)) {
    const target = find(name.trim().replace(/\.\$?value$/, ""));
    if (!target || seen.size > LIMITS.nesting) return undefined;
    if (seen.has(target)) continue;
    const own = ownUnitOf(target.raw, find, seen.add(target));
    const unit = own === "" ? (target.unit?.name ?? usualUnitOf(target)) : own;
    if (unit !== "") return unit;
  }
  return "";
}

function usualUnitOf({ typeName, groupTypeName, dialect }: Draft): string {
  const type = typeNamed(typeName ?? groupTypeName ?? "");
  if (type === "duration") return "ms";
  return type && baseType(type) === "dimension" ? dialect.unitless : "";
}

/** The value with `unit` on each number that has none. */
export function withUnit(raw: Raw, unit: string, find: FindDraft): Raw {
  if (isRawList(raw)) return raw.map((item) => withUnit(item, unit, find));
  if (typeof raw !== "string" && typeof raw !== "number") return raw;
  const parts = splitParts(String(raw));
  if (parts.every(asQuantity)) return parts.map((part) => (asQuantity(part)?.unit ? part : part + unit)).join(" ");
  return ownUnitOf(raw, find) === "" ? `(${raw})${unit}` : raw;
}
