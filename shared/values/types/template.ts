import type { Raw } from "../../model/expression.ts";
import type { Kind } from "../kind.ts";
import { isRawMap } from "../raw.ts";
import { Reader } from "../reader.ts";

export const template: Kind<"template"> = {
  read(raw, reader) {
    if (!isRawMap(raw)) return reader.reject(raw, 'a map of styles such as { "fill": "#ffffff", "gap": 8 }');
    const given = Array.from(raw).filter(([, item]: [string, Raw]) => item !== "" && item !== null);
    // The spec has no styles, so its rules for values do not reach them.
    const context = { ...reader.reading.context, dialect: { ...reader.dialect, spec: false } };
    const lenient = new Reader({ ...reader.reading, context }, reader.at);
    return {
      type: "template",
      styles: new Map(given.map(([key, item]) => [key, lenient.into(key).read(item, undefined)])),
    };
  },
  close: ({ type, styles }, close) => ({
    type,
    styles: new Map(Array.from(styles, ([key, slot]) => [key, close(slot, { type: undefined })])),
  }),
  write: ({ styles }, write) => new Map(Array.from(styles, ([key, value]) => [key, write(value)])),
};
