import type { Raw, Slot } from "../../model/expression.ts";
import type { Keyword } from "../../model/scalar.ts";
import { isInertCss } from "../css-syntax.ts";
import type { Kind } from "../kind.ts";
import { hasReferences, plainName } from "../raw.ts";
import type { Reader } from "../reader.ts";
import { weightOfStyle } from "./font-weight.ts";

export const string: Kind<"string"> = {
  read(raw, reader) {
    if (typeof raw === "object") return raw === null ? reader.reject(raw, "text") : reader.read(raw, "other");
    return reader.deferText(raw) ?? { type: "string", value: String(raw) };
  },
  write: ({ value }) => value,
};

export const keyword: Kind<"keyword"> = {
  read(raw, reader) {
    if (typeof raw === "string" && reader.mustDefer(raw)) return reader.defer(raw);
    const given = typeof raw === "string" ? raw.trim() : "";
    // Words are spelled in many ways. Longer CSS may hold a name, such as an animation's, whose spelling counts.
    const text = /^[a-z_ -]*$/i.test(given) ? given.toLowerCase().replace(/_/g, "-") : given;
    return isInertCss(text) ? { type: "keyword", value: text } : reader.reject(raw, "a keyword");
  },
  write: ({ value }) => value,
};

/** A reader of one keyword out of several, given with their other spellings. */
export function oneOf(words: Readonly<Record<string, readonly string[]>>): (raw: Raw, reader: Reader) => Keyword {
  const spellings = new Map(
    Object.entries(words).flatMap(([word, others]) => [word, ...others].map((other) => [plainName(other), word])),
  );
  return (raw, reader) => {
    const value = typeof raw === "string" ? spellings.get(plainName(raw)) : undefined;
    return value ? { type: "keyword", value } : reader.reject(raw, `one of ${Object.keys(words).join(", ")}`);
  };
}

const readSlant = oneOf({ normal: ["regular", "none", "roman"], italic: [], oblique: [] });

/** Whether it is what Figma calls a font's style, which has the weight in it: `Bold Italic`. */
export const isStyleName = (raw: Raw | undefined): raw is string =>
  typeof raw === "string" && !hasReferences(raw) && (weightOfStyle(raw)?.weight ?? 400) !== 400;

export function readFontStyle(raw: Raw, reader: Reader): Slot {
  if (isStyleName(raw)) return reader.read(raw, "fontWeight");
  const hasAngle = typeof raw === "string" && /^oblique -?[\d.]+deg$/i.test(raw);
  return hasAngle ? keyword.read(raw, reader) : readSlant(raw, reader);
}

export const readTextCase = oneOf({
  none: ["original", "normal", "as-typed", "sentence", "sentence-case"],
  uppercase: ["upper"],
  lowercase: ["lower"],
  capitalize: ["title", "title-case", "capitalized"],
  "small-caps": ["small-caps-forced", "all-small-caps"],
});

/** CSS also takes a style, a colour and a thickness here, so any keywords will do. */
export const readTextDecoration = (raw: Raw, reader: Reader): Slot =>
  keyword.read(typeof raw === "string" && plainName(raw) === "strikethrough" ? "line-through" : raw, reader);
