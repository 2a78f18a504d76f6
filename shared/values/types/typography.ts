import { dataMap } from "../../model/data.ts";
import { type Expression, isExpression, type RawMap } from "../../model/expression.ts";
import type { Typography } from "../../model/value.ts";
import { splitAt, splitParts } from "../css-syntax.ts";
import { computeFields, type FieldTable, readFields, writeFields } from "../fields.ts";
import type { Kind } from "../kind.ts";
import { isRawMap } from "../raw.ts";
import { asQuantity } from "../units.ts";
import { weightOfStyle } from "./font-weight.ts";
import { isStyleName } from "./text.ts";

const EXPECTED = "an object with a fontFamily, fontSize, fontWeight, letterSpacing and lineHeight";

export const TYPOGRAPHY_FIELDS = {
  fontFamily: { type: "fontFamily", synonyms: ["fontFamilies", "family"], required: true },
  fontSize: { type: "fontSize", synonyms: ["fontSizes", "size"], required: true },
  fontWeight: { type: "fontWeight", synonyms: ["fontWeights", "weight"], required: true },
  letterSpacing: { type: "letterSpacing", synonyms: ["tracking"], required: true },
  lineHeight: {
    type: "lineHeight",
    holds: ["number", "dimension"],
    synonyms: ["lineHeights", "leading"],
    required: true,
  },
  fontStyle: { type: "fontStyle", foreign: true },
  textCase: { type: "textCase", synonyms: ["textTransform"], foreign: true },
  textDecoration: { type: "textDecoration", foreign: true },
  paragraphSpacing: { type: "paragraphSpacing", foreign: true },
  paragraphIndent: { type: "paragraphIndent", synonyms: ["textIndent"], foreign: true },
} satisfies FieldTable<Typography>;

export const typography: Kind<"typography"> = {
  read(raw, reader) {
    if (typeof raw === "string" && reader.mustDefer(raw)) return reader.defer(raw);
    const fields = typeof raw === "string" ? fieldsOfShorthand(raw) : raw;
    if (!isRawMap(fields)) return reader.reject(raw, EXPECTED);
    const read = readFields<Typography<Expression>, typeof TYPOGRAPHY_FIELDS>(
      withSlant(fields),
      TYPOGRAPHY_FIELDS,
      reader,
    );
    const [first, second] = Object.keys(read);
    if (first === undefined) return reader.reject(raw, EXPECTED);
    // In DTCG 2025.10 each missing field has had a warning of its own.
    if (first === "extra" && second === undefined && !reader.dialect.spec) {
      const message = 'has no field of a typography, such as "fontSize". What it has is kept, and styles no text.';
      reader.remark("warning", "missing-field", message);
    }
    return { type: "typography", ...read };
  },
  compute: (value, computeField) =>
    computeFields(value, TYPOGRAPHY_FIELDS, (slot, place) =>
      computeField(
        slot,
        isExpression(slot) && place.type !== "fontSize" ? { ...place, fontSize: value.fontSize } : place,
      ),
    ),
  write(value, write) {
    const data = writeFields(value, TYPOGRAPHY_FIELDS, write);
    // A weight is written as a number, which has no room for the slant of `Bold Italic`.
    if (value.fontWeight?.type === "fontWeight" && value.fontWeight.italic) data.set("fontStyle", "italic");
    return data;
  },
};

/** A `fontStyle` such as `Bold Italic` gives the slant, and the weight unless there is one. */
function withSlant(fields: RawMap): RawMap {
  const style = fields.get("fontStyle");
  if (!isStyleName(style)) return fields;
  const slant = weightOfStyle(style)?.italic ? "italic" : "normal";
  return new Map([["fontWeight", style], ...fields, ["fontStyle", slant]]);
}

/** CSS's `font`: `italic 700 16px/1.5 Inter, sans-serif`. */
function fieldsOfShorthand(text: string): RawMap | undefined {
  const parts = splitParts(text);
  const isSize = (part: string): boolean =>
    Boolean(asQuantity(splitAt(part, "/")[0])?.unit) || /^(calc|clamp)\(/.test(part);
  const sizeAt = parts.findIndex(isSize);
  if (sizeAt < 0 || sizeAt === parts.length - 1) return undefined;
  const [fontSize = "", lineHeight = ""] = splitAt(parts[sizeAt] ?? "", "/");
  const fields = dataMap({ fontFamily: parts.slice(sizeAt + 1).join(" "), fontSize, lineHeight });
  for (const word of parts.slice(0, sizeAt)) if (word !== "normal") fields.set(fieldOfWord(word), word);
  return fields;
}

function fieldOfWord(word: string): keyof typeof TYPOGRAPHY_FIELDS {
  if (/^(italic|oblique)$/i.test(word)) return "fontStyle";
  return word === "small-caps" ? "textCase" : "fontWeight";
}
