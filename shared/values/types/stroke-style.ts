import { dataMap } from "../../model/data.ts";
import type { Expression, Raw } from "../../model/expression.ts";
import type { Dimension } from "../../model/scalar.ts";
import type { Field, LineStyle, StrokeStyle } from "../../model/value.ts";
import { closeFields, closePlace, type FieldTable, readFields, readPlace, writeFields } from "../fields.ts";
import type { Close, Kind, Place } from "../kind.ts";
import { isLinked, isRawList, isRawMap } from "../raw.ts";

const LINES: readonly LineStyle[] = ["solid", "dashed", "dotted", "double", "groove", "ridge", "outset", "inset"];
const DASH: Place = { type: "dimension" };

const FIELDS = {
  lineCap: { type: "keyword", synonyms: ["dashCap", "strokeCap", "cap"], required: true, fallback: "butt" },
} satisfies FieldTable<StrokeStyle, "line" | "dashArray">;

const wordOf = (raw: Raw | undefined): string => (typeof raw === "string" ? raw.trim().toLowerCase() : "");
const isAbsent = (word: string): boolean => word === "none" || word === "hidden";

export const isLineWord = (text: string): boolean =>
  isAbsent(wordOf(text)) || LINES.some((line) => line === wordOf(text));

export const strokeStyle: Kind<"strokeStyle"> = {
  read(raw, reader) {
    const word = wordOf(isRawMap(raw) && raw.size === 1 ? raw.get("style") : raw);
    const line = LINES.find((known) => known === word);
    if (line) return { type: "strokeStyle", line };
    if (isAbsent(word)) return { type: "keyword", value: word };

    const key = ["dashArray", "dashPattern"].find((name) => isRawMap(raw) && raw.has(name)) ?? "dashArray";
    const dashes = isRawMap(raw) ? raw.get(key) : undefined;
    if (isLinked(dashes)) return reader.defer(raw);
    if (!isRawMap(raw) || !isRawList(dashes) || dashes.length === 0) {
      return reader.reject(raw, `one of ${LINES.join(", ")}, or an object with a "dashArray" and a "lineCap"`);
    }
    const rest = new Map(Array.from(raw).filter(([name]) => name !== key));
    return {
      type: "strokeStyle",
      line: "dashed",
      dashArray: dashes.map((dash, index) => readPlace(dash, DASH, reader.into(key).into(index))),
      ...readFields<StrokeStyle<Expression>, typeof FIELDS>(rest, FIELDS, reader),
    };
  },
  close<R>(value: StrokeStyle<Expression>, close: Close<R>): StrokeStyle<R> {
    const closed = closeFields<StrokeStyle<R>, R>(value, FIELDS, close);
    const dashArray = value.dashArray?.map((dash) => closePlace<Field<Dimension, R>, R>(dash, DASH, close));
    return dashArray ? { ...closed, dashArray } : closed;
  },
  write: (value, write) =>
    value.dashArray
      ? new Map([...dataMap({ dashArray: value.dashArray.map(write) }), ...writeFields(value, FIELDS, write)])
      : value.line,
};
