import { type Data, dataMap } from "../../model/data.ts";
import { type Expression, isExpression, type Raw, type RawMap, type Reference } from "../../model/expression.ts";
import type { Shadow, ShadowLayer, Value } from "../../model/value.ts";
import { asCall, splitAt, splitParts } from "../css-syntax.ts";
import { computeFields, type FieldTable, readFields, writeFields } from "../fields.ts";
import type { ComputeField, Kind } from "../kind.ts";
import { isRawList, isRawMap, plainName } from "../raw.ts";
import type { Reader } from "../reader.ts";
import { asQuantity } from "../units.ts";
import { markOmitted } from "./omitted-color.ts";
import { spliced } from "./splice.ts";

const EXPECTED = 'a shadow such as "0 2px 4px #00000033", or an object with a color, offsetX, offsetY, blur and spread';

export const SHADOW_FIELDS = {
  color: { type: "color", required: true, fallback: null },
  offsetX: { type: "dimension", synonyms: ["x"], required: true, fallback: "0px" },
  offsetY: { type: "dimension", synonyms: ["y"], required: true, fallback: "0px" },
  blur: { type: "dimension", synonyms: ["radius", "blurRadius"], required: true, fallback: "0px" },
  spread: { type: "dimension", synonyms: ["spreadRadius"], required: true, fallback: "0px" },
  inset: { type: "boolean", synonyms: ["inner"], fallback: false },
} satisfies FieldTable<ShadowLayer>;

export const shadow: Kind<"shadow"> = {
  read(raw, reader) {
    if (typeof raw === "string" && /^(none)?$/i.test(raw.trim())) return { type: "shadow", layers: [] };
    if (isRawList(raw))
      return { type: "shadow", layers: raw.flatMap((item, index) => readLayers(item, reader.into(index))) };
    const isAmbiguous = typeof raw === "string" && reader.mustDefer(raw) && !splitAt(raw, ",").every(isPlainLayer);
    return isAmbiguous ? reader.defer(raw) : { type: "shadow", layers: readLayers(raw, reader) };
  },
  compute: <R extends Reference>({ type, layers }: Shadow<Expression>, computeField: ComputeField<R>): Shadow<R> => ({
    type,
    layers: layers.flatMap((layer) =>
      isExpression(layer)
        ? spliced(layer, "shadow", computeField, (value) => value.layers)
        : computeFields<ShadowLayer<R>, R>(layer, SHADOW_FIELDS, computeField),
    ),
  }),
  write({ layers }, write) {
    const data = layers.map((layer) => (layer.type === "shadowLayer" ? writeLayer(layer, write) : write(layer)));
    return layers.length === 1 && layers[0]?.type === "shadowLayer" ? (data[0] ?? null) : data;
  },
};

function writeLayer(layer: ShadowLayer<Reference>, write: (field: Value<Reference> | Reference) => Data): Data {
  const data = writeFields(layer, SHADOW_FIELDS, write);
  if (data.get("inset") === false) data.delete("inset");
  return data;
}

function readLayers(raw: Raw, reader: Reader): (ShadowLayer<Expression> | Expression)[] {
  const reference = reader.reference(raw);
  if (reference) return [reference];
  const several = typeof raw === "string" ? splitAt(raw, ",") : [];
  if (several.length > 1) return several.flatMap((layer) => readLayers(layer, reader));
  const fields = typeof raw === "string" ? fieldsOfShorthand(raw) : raw;
  if (!isRawMap(fields)) return reader.reject(raw, EXPECTED);
  const read = readFields<ShadowLayer<Expression>, typeof SHADOW_FIELDS>(withInset(fields), SHADOW_FIELDS, reader);
  const layer = { ...read, color: markOmitted(read.color, raw) };
  const { blur } = layer;
  if (blur.type !== "dimension" || blur.value >= 0) return [{ type: "shadowLayer", ...layer }];
  // A browser drops the whole shadow for it, and Figma refuses it.
  const message = "has a negative blur, which is read as 0. Did you mean the spread?";
  reader.into("blur").remark("warning", "negative-blur", message);
  return [{ type: "shadowLayer", ...layer, blur: { ...blur, value: 0 } }];
}

/** The design tools say `type: "innerShadow"` for DTCG's `inset`, and Figma nests the offset. */
function withInset(raw: RawMap): RawMap {
  const fields = new Map<string, Raw>();
  for (const [key, item] of raw) {
    const word = typeof item === "string" && /^(shadow)?type$/.test(plainName(key)) ? plainName(item) : "";
    if (/^(inner|inset|drop|outer|box)?(shadow)?$/.test(word) && word !== "") {
      if (word.startsWith("in")) fields.set("inset", true);
    } else if (key === "inset" && item === "inset") {
      fields.set(key, true);
    } else if (key === "offset" && isRawMap(item)) {
      for (const [axis, length] of item) fields.set(axis, length);
    } else {
      fields.set(key, item);
    }
  }
  return fields;
}

const isLength = (part: string): boolean =>
  asQuantity(part) !== undefined || /^-?(\(|(calc|min|max|clamp)\(|\{)/i.test(part);
const isInset = (part: string): boolean => part.toLowerCase() === "inset";

/**
 * Whether each reference can be given its field by position alone. A last reference after two or three lengths may be
 * a length or the colour, and only its value tells.
 */
function isPlainLayer(text: string): boolean {
  const parts = splitParts(text).filter((part) => !isInset(part));
  // In `{ring} red` the reference is all the lengths.
  if (parts.length === 2) return false;
  return parts.length === 1 || parts.length === 5 || !parts.every(isLength);
}

function fieldsOfShorthand(text: string): RawMap | undefined {
  const call = asCall(text.trim());
  const parts = splitParts(call?.name === "drop-shadow" ? call.inside : text);
  const lengths = parts.filter(isLength);
  const colors = parts.filter((part) => !isLength(part) && !isInset(part));
  // One of five is the colour, which CSS takes first or last.
  if (lengths.length === 5) colors.push((lengths[4]?.startsWith("{") ? lengths.pop() : lengths.shift()) ?? "");
  if (lengths.length < 2 || lengths.length > 4 || colors.length > 1) return undefined;
  // CSS takes a bare 0 for a length, which is no departure from the spec.
  const [offsetX, offsetY, blur, spread] = [0, 1, 2, 3].map((index) => (lengths[index] ?? "0").replace(/^0$/, "0px"));
  return dataMap({ color: colors[0] ?? "currentColor", offsetX, offsetY, blur, spread, inset: parts.some(isInset) });
}
