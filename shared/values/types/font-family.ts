import type { Raw } from "../../model/expression.ts";
import { splitAt, unquote } from "../css-syntax.ts";
import type { Kind } from "../kind.ts";
import { isRawList, quote } from "../raw.ts";

/** A reference inside a list brings a list of its own. An item of a list is one name, commas and all. */
const namesIn = (raw: Raw): Raw[] => (isRawList(raw) ? raw.flatMap(namesIn) : [raw]);

const CURLY = /^[“”„‘’‚«](.+)[“”‘’»"']$/;

export const fontFamily: Kind<"fontFamily"> = {
  read(raw, reader) {
    if (reader.mustDefer(raw)) return reader.defer(raw);
    const names = typeof raw === "string" ? splitAt(raw.replace(/^\[(.*)\]$/s, "$1"), ",") : namesIn(raw);
    const families = names.map((name) =>
      typeof name === "string" ? unquote(name.trim().replace(CURLY, "$1")) : undefined,
    );
    const [first, ...rest] = families.filter((name): name is string => Boolean(name));
    if (first === undefined || families.includes(undefined)) {
      return reader.reject(raw, 'a font name or a list of them, such as ["Inter", "sans-serif"]');
    }
    if (reader.findsReferences && families.some((name) => /[{}]/.test(name ?? ""))) {
      return reader.reject(raw, "a font name, nor a whole reference such as {font.body}");
    }
    if (names.some((name) => CURLY.test(String(name).trim()))) {
      const message = `has ${quote(raw)}, whose curly quotes are taken for straight ones. To a browser they are part of the name, so replace them.`;
      reader.remark("warning", "punctuation", message);
    }
    return { type: "fontFamily", families: [first, ...rest] };
  },
  write: ({ families }) => (families.length === 1 ? families[0] : families),
};
