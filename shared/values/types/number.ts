import type { Raw, Slot } from "../../model/expression.ts";
import type { Dimension, NumberValue } from "../../model/scalar.ts";
import type { Dialect } from "../../model/token.ts";
import { toDegrees } from "../css-syntax.ts";
import type { Kind } from "../kind.ts";
import type { Reader } from "../reader.ts";
import { isLengthUnit, tidy } from "../units.ts";
import { quantityOf, readComputed } from "./quantity.ts";

const EXPECTED = "a number such as 1.5";

export const number: Kind<"number"> = {
  read(raw, reader) {
    const quantity = quantityOf(raw);
    if (typeof raw === "string" && /^auto$/i.test(raw)) return { type: "keyword", value: "auto" };
    if (!quantity) return readComputed(raw, EXPECTED, reader);
    const { value, unit } = quantity;
    if (unit === "") return { type: "number", value };
    if (unit === "%") return { type: "number", value: tidy(value / 100) };
    const degrees = toDegrees(value, unit);
    if (degrees !== undefined) return { type: "number", value: tidy(degrees) };
    if (!isLengthUnit(unit)) return reader.reject(raw, EXPECTED);
    reader.remark("warning", "number-with-unit", `is a number with the unit "${unit}". It is read as a dimension.`);
    return { type: "dimension", value, unit };
  },
  write: ({ value }) => value,
};

/** Figma counts opacity to 100, and files that come from it do too. */
export const toOpacity = (value: NumberValue): NumberValue =>
  value.value > 1 && value.value <= 100 ? { type: "number", value: tidy(value.value / 100) } : value;

export function readOpacity(raw: Raw, reader: Reader): Slot {
  const slot = number.read(raw, reader);
  if (slot.type === "dimension" || (slot.type === "number" && (slot.value < 0 || slot.value > 100))) {
    return reader.reject(raw, 'an opacity from 0 to 1, or a percentage such as "40%"');
  }
  if (slot.type !== "number") return slot;
  if (slot.value > 1) reader.guess("opacity", raw, `${slot.value}%`, "Write an opacity from 0 to 1, or with its %");
  return toOpacity(slot);
}

/** No text is set at four times its size, and no line is less than four pixels high. */
export const toLineHeight = (value: NumberValue, { spec }: Dialect): NumberValue | Dimension =>
  spec || value.value < 4 ? value : { type: "dimension", value: value.value, unit: "px" };

export function readLineHeight(raw: Raw, reader: Reader): Slot {
  if (typeof raw === "string" && /^(auto|normal)$/i.test(raw.trim())) return { type: "keyword", value: "normal" };
  const quantity = quantityOf(raw);
  if (!quantity) return readComputed(raw, 'a line height such as 1.5, "24px" or "150%"', reader);
  if (quantity.unit === "") {
    const height = toLineHeight({ type: "number", value: quantity.value }, reader.dialect);
    if (height.type === "dimension")
      reader.guess("lineHeight", raw, `a line height of ${height.value}px`, "Write its unit, px or %");
    return height;
  }
  reader.warnIfSpec(
    "nonstandard-unit",
    "has a line height with a unit, where DTCG 2025.10 asks for a ratio. It is used as it is.",
  );
  return reader.read(raw, "dimension");
}

export const readAspectRatio = (raw: Raw, reader: Reader): Slot =>
  number.read(typeof raw === "string" ? raw.replace(/(\d) ?: ?(\d)/, "$1/$2") : raw, reader);
