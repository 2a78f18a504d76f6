import type { Kind } from "../kind.ts";

const TRUE = /^(true|1|on|yes|enabled?)$/i;
const FALSE = /^(false|0|off|no|disabled?)$/i;

export const boolean: Kind<"boolean"> = {
  read(raw, reader) {
    const text = typeof raw === "object" ? "" : String(raw).trim();
    if (!TRUE.test(text) && !FALSE.test(text)) return reader.reject(raw, "true or false");
    return { type: "boolean", value: TRUE.test(text) };
  },
  write: ({ value }) => value,
};
