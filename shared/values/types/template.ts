import { mapValues } from "../../model/map-values.ts";
import type { Kind } from "../kind.ts";
import { isRawMap } from "../raw.ts";
import { Reader } from "../reader.ts";

export const template: Kind<"template"> = {
  read(raw, reader) {
    if (!isRawMap(raw)) return reader.reject(raw, 'a map of styles such as { "fill": "#ffffff", "gap": 8 }');
    const given = new Map(Array.from(raw).filter(([, item]) => item !== "" && item !== null));
    // The spec has no styles, so its rules for values do not reach them. A bare length is px by definition.
    const context = { ...reader.reading.context, dialect: { ...reader.dialect, spec: false }, notesGuesses: false };
    const lenient = new Reader({ ...reader.reading, context }, reader.at);
    return { type: "template", styles: mapValues(given, (item, key) => lenient.into(key).read(item, undefined)) };
  },
  compute: ({ type, styles }, computeField) => ({
    type,
    styles: mapValues(styles, (slot) => computeField(slot, { type: undefined })),
  }),
  write: ({ styles }, write) => mapValues(styles, (value) => write(value)),
};
