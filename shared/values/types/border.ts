import type { Expression, Raw, RawMap } from "../../model/expression.ts";
import type { Border } from "../../model/value.ts";
import { splitParts } from "../css-syntax.ts";
import { computeFields, type FieldTable, fieldFor, readFields, writeFields } from "../fields.ts";
import type { Kind } from "../kind.ts";
import { isRawMap, withoutKeys } from "../raw.ts";
import { asQuantity } from "../units.ts";
import { markOmitted } from "./omitted-color.ts";
import { dashesOf, isLineWord } from "./stroke-style.ts";

const EXPECTED = 'a border such as "1px solid #000000", or an object with a color, a width and a style';

const FIELDS = {
  color: { type: "color", synonyms: ["borderColor"], required: true, fallback: "currentColor" },
  width: {
    type: "dimension",
    holds: ["dimension", "dimensionList"],
    synonyms: ["borderWidth"],
    required: true,
    fallback: "1px",
  },
  style: { type: "strokeStyle", synonyms: ["strokeStyle", "borderStyle"], required: true, fallback: "solid" },
} satisfies FieldTable<Border>;

export const border: Kind<"border"> = {
  read(raw, reader) {
    if (typeof raw === "string" && /^\s*(none|0)\s*$/i.test(raw)) return { type: "keyword", value: "none" };
    const fields = typeof raw === "string" ? fieldsOfShorthand(raw) : raw;
    if (!isRawMap(fields) || ![...fields.keys()].some((key) => fieldFor(FIELDS, key)))
      return reader.reject(raw, EXPECTED);
    const read = readFields<Border<Expression>, typeof FIELDS>(withDashes(fields), FIELDS, reader);
    return { type: "border", ...read, color: markOmitted(read.color, raw) };
  },
  compute: (value, computeField) => computeFields(value, FIELDS, computeField),
  write: (value, write) => writeFields(value, FIELDS, write),
};

/** Literals show what they are. References take the places that are left, in the usual order. */
function fieldsOfShorthand(text: string): RawMap | undefined {
  const parts = splitParts(text);
  const fields = new Map<string, Raw>();
  const references = parts.filter((part) => part.startsWith("{"));
  for (const part of parts.filter((part) => !part.startsWith("{"))) {
    const isWidth = asQuantity(part) || /^(thin|medium|thick|(calc|min|max|clamp)\(.*)$/i.test(part);
    if (isLineWord(part)) fields.set("style", part);
    else fields.set(isWidth ? "width" : "color", part);
  }
  // In `solid {ink}` the place of the width has been passed.
  const order =
    isLineWord(parts[0] ?? "") && references.length === 1 ? ["color", "width"] : ["width", "style", "color"];
  const free = order.filter((field) => !fields.has(field));
  const places = references.length < free.length ? free.filter((field) => field !== "style") : free;
  for (const [index, part] of references.entries()) fields.set(places[index] ?? "color", part);
  return fields.size === parts.length && parts.length > 1 ? fields : undefined;
}

const DASH_KEYS = ["dash", "gap", "dashPattern", "dashCap"];

/** SXL gives the dashes beside the style, where DTCG has them inside it. */
function withDashes(raw: RawMap): RawMap {
  if (raw.get("strokeStyle")) return withoutKeys(raw, ["style"]);
  if (!dashesOf(raw) || raw.get("style") === "solid") return raw;
  const style = new Map(Array.from(raw).filter(([key]) => DASH_KEYS.includes(key)));
  return withoutKeys(raw, DASH_KEYS).set("style", style);
}
