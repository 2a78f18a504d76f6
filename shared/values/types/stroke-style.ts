import { dataMap } from "../../model/data.ts";
import type { Expression, Raw, RawMap } from "../../model/expression.ts";
import { mapValues } from "../../model/map-values.ts";
import type { Dimension } from "../../model/scalar.ts";
import type { Field, LineStyle, StrokeStyle } from "../../model/value.ts";
import { computeFields, computePlace, type FieldTable, readFields, readPlace, writeFields } from "../fields.ts";
import type { ComputeField, Kind, Place } from "../kind.ts";
import { hasReferences, isLinked, isRawList, isRawMap, rawToData, withoutKeys } from "../raw.ts";
import { remarkOthers } from "../unused-fields.ts";

const LINES: readonly LineStyle[] = ["solid", "dashed", "dotted", "double", "groove", "ridge", "outset", "inset"];
const CAPS = ["round", "butt", "square"];
const DASH: Place = { type: "dimension" };

const FIELDS = {
  lineCap: { type: "keyword", synonyms: ["dashCap", "strokeCap", "cap"], required: true, fallback: "butt" },
} satisfies FieldTable<StrokeStyle, "line" | "dashArray">;

const wordOf = (raw: Raw | undefined): string => (typeof raw === "string" ? raw.trim().toLowerCase() : "");
const isAbsent = (word: string): boolean => word === "none" || word === "hidden";

export const isLineWord = (text: string): boolean =>
  isAbsent(wordOf(text)) || LINES.some((line) => line === wordOf(text));

const LINE_KEYS = ["style", "dashArray", "dashPattern", "dash", "gap"];

/** The dashes as DTCG, Figma or SXL gives them. */
export function dashesOf(raw: RawMap): Raw | undefined {
  const dash = raw.get("dash");
  return raw.get("dashArray") ?? raw.get("dashPattern") ?? (dash ? [dash, raw.get("gap") ?? dash] : undefined);
}

export const strokeStyle: Kind<"strokeStyle"> = {
  read(raw, reader) {
    const dashes = isRawMap(raw) ? dashesOf(raw) : undefined;
    const word = wordOf(isRawMap(raw) && !dashes ? raw.get("style") : raw);
    const rest = isRawMap(raw) ? withoutKeys(raw, LINE_KEYS) : new Map<string, Raw>();
    const line = LINES.find((known) => known === word);
    if (line) remarkOthers(rest, [], reader);
    if (line) return { type: "strokeStyle", line, ...(rest.size > 0 && { extra: mapValues(rest, rawToData) }) };
    if (isAbsent(word)) return { type: "keyword", value: word };

    if (isLinked(dashes)) return reader.defer(raw);
    if (!isRawList(dashes) || dashes.length === 0) {
      return reader.reject(raw, `one of ${LINES.join(", ")}, or an object with a "dashArray" and a "lineCap"`);
    }
    const cap = rest.get("lineCap");
    if (reader.dialect.spec && typeof cap === "string" && !hasReferences(cap) && !CAPS.includes(wordOf(cap))) {
      return reader.into("lineCap").reject(cap, `one of ${CAPS.join(", ")}`);
    }
    return {
      type: "strokeStyle",
      line: "dashed",
      dashArray: dashes.map((dash, index) => readPlace(dash, DASH, reader.into("dashArray").into(index))),
      ...readFields<StrokeStyle<Expression>, typeof FIELDS>(rest, FIELDS, reader),
    };
  },
  compute<R>(value: StrokeStyle<Expression>, computeField: ComputeField<R>): StrokeStyle<R> {
    const computed = computeFields<StrokeStyle<R>, R>(value, FIELDS, computeField);
    const dashArray = value.dashArray?.map((dash) => computePlace<Field<Dimension, R>, R>(dash, DASH, computeField));
    return dashArray ? { ...computed, dashArray } : computed;
  },
  write: (value, write) =>
    value.dashArray
      ? new Map([...dataMap({ dashArray: value.dashArray.map(write) }), ...writeFields(value, FIELDS, write)])
      : value.line,
};
