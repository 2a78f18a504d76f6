// Some tools keep a number's unit in a key of its own: `{ "value": 1.5, "unit": "rem" }`.
import { type Data, type DataMap, isList, isMap } from "../../model/data.ts";
import { toDegrees } from "../../values/css-syntax.ts";
import { isLengthUnit, isTimeUnit, PIXEL_SYNONYMS, unitNamed } from "../../values/units.ts";

const UNIT_KEYS = ["unit", "$unit", "units", "$units"];

/** The unit that a key states, which is empty for a plain number. Nothing for any other key or word. */
function unitIn(key: string, item: Data | undefined): string | undefined {
  if (!UNIT_KEYS.includes(key) || (typeof item !== "string" && item !== null)) return undefined;
  const unit = unitNamed(item ?? "");
  if (PIXEL_SYNONYMS.has(unit)) return "px";
  const isKnown = unit === "" || isLengthUnit(unit) || isTimeUnit(unit) || toDegrees(1, unit) !== undefined;
  return isKnown ? unit : undefined;
}

export interface UnitKey {
  readonly key: string;
  readonly unit: string;
}

/** The key in which a token or a group states a unit. */
export function unitKeyOf(node: DataMap): UnitKey | undefined {
  for (const key of UNIT_KEYS) {
    const unit = unitIn(key, node.get(key));
    if (unit !== undefined) return { key, unit };
  }
  return undefined;
}

/** A composite has several fields, and a unit beside it does not say which of them it is for. */
export const takesUnit = (value: Data): boolean => (isList(value) ? value.every(takesUnit) : !isMap(value));
