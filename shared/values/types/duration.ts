import { dataMap } from "../../model/data.ts";
import type { Kind } from "../kind.ts";
import { isRawMap } from "../raw.ts";
import { isTimeUnit } from "../units.ts";
import { quantityOf, readComputed } from "./quantity.ts";

const EXPECTED = 'a duration such as "200ms" or { "value": 0.2, "unit": "s" }';

export const duration: Kind<"duration"> = {
  read(raw, reader) {
    const wrapped = isRawMap(raw) && raw.size === 1 ? raw.get("duration") : undefined;
    if (wrapped !== undefined) return reader.into("duration").read(wrapped, "duration");
    const quantity = quantityOf(raw);
    if (!quantity) return readComputed(raw, EXPECTED, reader);
    const unit = quantity.unit || "ms";
    if (!isTimeUnit(unit)) return reader.reject(raw, EXPECTED);
    if (!quantity.unit && (reader.dialect.spec || isRawMap(raw))) {
      reader.remark("warning", "nonstandard-unit", "has a duration without a unit. It is read as ms.");
    } else if (!quantity.unit && quantity.value !== 0)
      reader.guess("duration", raw, `${quantity.value}ms`, "Write its unit, ms or s");
    return { type: "duration", value: quantity.value, unit };
  },
  write: ({ value, unit }) => dataMap({ value, unit }),
};
