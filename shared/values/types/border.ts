import type { Expression, Raw, RawMap } from "../../model/expression.ts";
import type { Border } from "../../model/value.ts";
import { splitParts } from "../css-syntax.ts";
import { closeFields, type FieldTable, readFields, writeFields } from "../fields.ts";
import type { Kind } from "../kind.ts";
import { isRawMap } from "../raw.ts";
import { asQuantity } from "../units.ts";
import { isLineWord } from "./stroke-style.ts";

const EXPECTED = 'a border such as "1px solid #000000", or an object with a color, a width and a style';

const FIELDS = {
  color: { type: "color", required: true, fallback: "currentColor" },
  width: { type: "dimension", holds: ["dimension", "dimensionList"], required: true, fallback: "1px" },
  style: { type: "strokeStyle", synonyms: ["strokeStyle"], required: true, fallback: "solid" },
} satisfies FieldTable<Border>;

export const border: Kind<"border"> = {
  read(raw, reader) {
    if (typeof raw === "string" && /^\s*(none|0)\s*$/i.test(raw)) return { type: "keyword", value: "none" };
    const fields = typeof raw === "string" ? fieldsOfShorthand(raw) : isRawMap(raw) ? withDashes(raw) : undefined;
    if (!fields || !Object.keys(FIELDS).some((field) => fields.has(field) || fields.has(`$${field}`))) {
      return reader.reject(raw, EXPECTED);
    }
    return { type: "border", ...readFields<Border<Expression>, typeof FIELDS>(fields, FIELDS, reader) };
  },
  close: (value, close) => closeFields(value, FIELDS, close),
  write: (value, write) => writeFields(value, FIELDS, write),
};

/** Literals show what they are. References take the places that are left, in the usual order. */
function fieldsOfShorthand(text: string): RawMap | undefined {
  const parts = splitParts(text);
  const fields = new Map<string, Raw>();
  const references = parts.filter((part) => part.startsWith("{"));
  for (const part of parts.filter((part) => !part.startsWith("{"))) {
    const isWidth = asQuantity(part) || /^(thin|medium|thick|(calc|min|max|clamp)\(.*)$/i.test(part);
    fields.set(isLineWord(part) ? "style" : isWidth ? "width" : "color", part);
  }
  const free = ["width", "style", "color"].filter((field) => !fields.has(field));
  const places = references.length < free.length ? free.filter((field) => field !== "style") : free;
  for (const [index, part] of references.entries()) fields.set(places[index] ?? "color", part);
  return fields.size === parts.length && parts.length > 1 ? fields : undefined;
}

/** SXL gives the dashes beside the style, where DTCG has them inside it. */
function withDashes(raw: RawMap): RawMap {
  const dash = raw.get("dash");
  if (dash === undefined || raw.has("strokeStyle") || raw.get("style") === "solid") return raw;
  const style = new Map<string, Raw>([
    ["dashArray", [dash, raw.get("gap") ?? dash]],
    ["lineCap", raw.get("dashCap") ?? "butt"],
  ]);
  return new Map([...Array.from(raw).filter(([key]) => !["dash", "gap", "dashCap"].includes(key)), ["style", style]]);
}
