import type { Raw } from "../../model/expression.ts";
import type { Kind } from "../kind.ts";
import { isRawMap } from "../raw.ts";

export const template: Kind<"template"> = {
  read(raw, reader) {
    if (!isRawMap(raw)) return reader.reject(raw, 'a map of styles such as { "fill": "#ffffff", "gap": 8 }');
    const given = Array.from(raw).filter(([, item]: [string, Raw]) => item !== "" && item !== null);
    return {
      type: "template",
      styles: new Map(given.map(([key, item]) => [key, reader.into(key).read(item, undefined)])),
    };
  },
  close: ({ type, styles }, close) => ({
    type,
    styles: new Map(Array.from(styles, ([key, slot]) => [key, close(slot, { type: undefined })])),
  }),
  write: ({ styles }, write) => new Map(Array.from(styles, ([key, value]) => [key, write(value)])),
};
