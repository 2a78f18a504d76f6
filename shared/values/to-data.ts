import { type Data, type DataMap, dataMap } from "../model/data.ts";
import type { Reference } from "../model/expression.ts";
import type { Value } from "../model/value.ts";
import { kindOf } from "./kinds.ts";

/** The form that DTCG 2025.10 gives a value, or ours where it has none. */
export function toData(value: Value<Reference> | Reference): Data {
  return value.type === "reference" ? `{${value.target}}` : kindOf(value.type).write(value, toData);
}

/** What that form has no room for. */
export function detailsOf(value: Value): DataMap | undefined {
  if (value.type === "dimension" && value.fluid) return dataMap({ fluid: value.fluid });
  if (value.type === "fontWeight" && value.italic) return dataMap({ fontStyle: "italic" });
  if (value.type !== "gradient") return undefined;
  const { kind, angle, geometry, repeating } = value;
  const plain = kind === "linear" && !angle && !geometry && !repeating;
  return plain ? undefined : dataMap({ kind, angle: angle && toData(angle), geometry, repeating });
}
