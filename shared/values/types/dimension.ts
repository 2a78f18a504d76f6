import { dataMap } from "../../model/data.ts";
import type { Expression, Raw } from "../../model/expression.ts";
import type { Dimension } from "../../model/scalar.ts";
import type { DimensionList, Field } from "../../model/value.ts";
import { splitAt, splitParts } from "../css-syntax.ts";
import { computePlace, readPlace } from "../fields.ts";
import type { Kind, Place } from "../kind.ts";
import { isRawList, isRawMap } from "../raw.ts";
import type { Reader } from "../reader.ts";
import { asQuantity, isLengthUnit, PIXEL_SYNONYMS, type Quantity } from "../units.ts";
import { quantityOf, readComputed } from "./quantity.ts";

const EXPECTED = 'a length such as "16px" or { "value": 1, "unit": "rem" }';
const KEYWORD =
  /^(auto|none|normal|(min|max|fit)-content|thin|medium|thick|(x{1,3}-)?(small|large)|smaller|larger|top|right|bottom|left|center)$/i;

export const dimension: Kind<"dimension"> = {
  read(raw, reader) {
    const quantity = quantityOf(raw);
    // `0 auto` looks like a number with a stray space before its unit.
    if (quantity && !KEYWORD.test(quantity.unit)) return readLength(quantity, raw, reader);
    if (typeof raw === "string" && KEYWORD.test(raw.trim()))
      return { type: "keyword", value: raw.trim().toLowerCase() };
    if (typeof raw === "string" && isElliptical(raw)) return { type: "keyword", value: raw.trim() };
    const several = isRawList(raw) || (typeof raw === "string" && isSeveral(splitParts(raw)));
    return several ? reader.read(raw, "dimensionList") : readComputed(raw, EXPECTED, reader);
  },
  write: ({ value, unit }) => dataMap({ value, unit }),
};

/** In `{size} px` the second word is a unit that has strayed from its number. */
const isSeveral = (parts: readonly string[]): boolean =>
  parts.length > 1 &&
  parts.every((part) => !isLengthUnit(part.toLowerCase()) && (/[\d{]|^var\(/.test(part) || KEYWORD.test(part)));

/** CSS's radius with two axes, such as `50% / 10%`. It is no quotient, since that of two lengths is not a length. */
function isElliptical(text: string): boolean {
  if (!text.includes("/")) return false;
  const sides = splitAt(text, "/").map(splitParts);
  const isLength = (part: string): boolean => part === "0" || isLengthUnit(asQuantity(part)?.unit ?? "");
  const isRadii = (side: readonly string[]): boolean => side.every(isLength) && side.some((part) => part !== "0");
  return sides.length === 2 && sides.every(isRadii);
}

function readLength({ value, unit: given }: Quantity, raw: Raw, reader: Reader): Dimension {
  const unit = PIXEL_SYNONYMS.has(given) ? "px" : given || reader.dialect.unitless;
  if (!isLengthUnit(unit)) reader.reject(raw, EXPECTED);
  if (given !== "px" && given !== "rem" && (reader.dialect.spec || isRawMap(raw))) {
    const found = given === "" ? "has a length without a unit" : `has the unit "${given}"`;
    const outcome = unit === given ? "It is used as it is" : `It is read as ${unit}`;
    reader.remark("warning", "nonstandard-unit", `${found}, where DTCG 2025.10 asks for px or rem. ${outcome}.`);
  } else if (given === "" && value !== 0)
    reader.guess("length", raw, `${value}${unit}`, "Write its unit, or give it the type number");
  return { type: "dimension", value, unit };
}

const ITEM: Place = { type: "dimension" };

export const dimensionList: Kind<"dimensionList"> = {
  read(raw, reader): DimensionList<Expression> {
    const items = typeof raw === "string" ? splitParts(raw) : raw;
    if (!isRawList(items) || items.length === 0) return reader.reject(raw, 'several lengths, such as "4px 8px"');
    return { type: "dimensionList", items: items.map((item, index) => readPlace(item, ITEM, reader.into(index))) };
  },
  compute: ({ type, items }, computeField) => ({
    type,
    items: items.map((item) => computePlace<Field<Dimension>, unknown>(item, ITEM, computeField)),
  }),
  write: ({ items }, write) => items.map(write),
};
