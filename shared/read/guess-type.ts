// What a token's place says about its type, for values that several types could hold: `16` is a length under `spacing`.
import type { Raw } from "../model/expression.ts";
import { addToGroup } from "../model/group-by.ts";
import type { TokenType } from "../model/token-type.ts";
import { inferType } from "../values/infer.ts";
import { hasReferences, isRawList } from "../values/raw.ts";

/** What a value looks like by itself. A `name` is capitalised text, as the names of fonts are. */
type Look = TokenType | "word" | "name" | "list";

interface Place {
  readonly type: TokenType;
  /** One word or two, in the singular, separated by commas. */
  readonly words: string;
  readonly looks: readonly Look[];
  /** What an earlier word of the path must be. */
  readonly under?: RegExp;
  /** The word counts only at this end of the path. */
  readonly only?: "first" | "last";
}

const NUMBER: readonly Look[] = ["number"];
const LENGTH: readonly Look[] = ["number", "dimension"];
const TEXT: readonly Look[] = ["word", "name"];
const TYPE_SETTING = /^(font|typography|typescale|text|heading)s?$/;

const PLACES: readonly Place[] = [
  { type: "color", words: "color, colour, palette, background, foreground, bg, fg", looks: TEXT },
  { type: "fontSize", words: "font size, size font, text size, fontsize", looks: LENGTH },
  { type: "fontSize", words: "size", looks: LENGTH, under: TYPE_SETTING },
  { type: "lineHeight", words: "line height, lineheight, leading", looks: LENGTH },
  { type: "lineHeight", words: "height", looks: NUMBER, under: /^(font|typography|typescale)s?$/ },
  { type: "letterSpacing", words: "letter spacing, letterspacing, tracking", looks: LENGTH },
  { type: "paragraphSpacing", words: "paragraph spacing", looks: LENGTH },
  { type: "fontWeight", words: "weight, fontweight", looks: ["number", ...TEXT] },
  { type: "fontStyle", words: "font style", looks: TEXT },
  { type: "textCase", words: "text case, text transform", looks: TEXT },
  { type: "textDecoration", words: "text decoration", looks: TEXT },
  { type: "fontFamily", words: "family, families, fontfamily, typeface, font stack", looks: [...TEXT, "list"] },
  { type: "fontFamily", words: "font", looks: ["name", "list"] },
  { type: "borderRadius", words: "radius, radii, rounded, corner", looks: LENGTH },
  {
    type: "borderWidth",
    words: "border width, border weight, border size, stroke width, stroke weight",
    looks: LENGTH,
  },
  { type: "strokeStyle", words: "border style, stroke style", looks: TEXT },
  { type: "spacing", words: "spacing, space, spacer, padding, margin, gap, gutter, inset", looks: LENGTH },
  { type: "breakpoint", words: "breakpoint", looks: LENGTH },
  { type: "sizing", words: "sizing, width, height", looks: LENGTH },
  { type: "dimension", words: "size, dimension, blur, spread, offset", looks: LENGTH },
  { type: "opacity", words: "opacity, opacities, alpha", looks: LENGTH },
  { type: "zIndex", words: "z index, z indices, zindex", looks: NUMBER },
  { type: "aspectRatio", words: "aspect ratio", looks: ["number", "word"] },
  { type: "number", words: "scale, ratio, factor, multiplier, column, count", looks: NUMBER, only: "last" },
  { type: "duration", words: "duration, delay, time", looks: NUMBER },
  { type: "cubicBezier", words: "easing, ease, timing function", looks: ["word"] },
  { type: "text", words: "content", looks: ["number", ...TEXT], only: "first" },
];

const BY_WORDS = new Map<string, Place[]>();
for (const place of PLACES) {
  for (const singular of place.words.split(", ")) {
    addToGroup(BY_WORDS, singular, place);
    addToGroup(BY_WORDS, `${singular}s`, place);
  }
}

function lookOf(raw: Raw): Look | undefined {
  const type = inferType(raw);
  if (type) return type;
  if (isRawList(raw)) return "list";
  if (typeof raw !== "string") return undefined;
  return /^\s*["']?\p{Lu}/u.test(raw) ? "name" : "word";
}

/** The type that the nearest telling word of a path suggests. A value with references takes its type from them. */
export function guessType(path: readonly string[], raw: Raw): TokenType | undefined {
  const look = hasReferences(raw) ? undefined : lookOf(raw);
  if (look === undefined) return undefined;
  const words = path
    .join(" ")
    .replace(/(\p{Ll})(?=\p{Lu})/gu, "$1 ")
    .toLowerCase()
    .split(/[\s._/-]+/);
  // What lies under `content` is named for what it shows, such as the icon `format_size`.
  const last = words[0] === "content" && typeof raw === "string" && look !== "dimension" ? 0 : words.length - 1;
  for (let index = last; index >= 0; index--) {
    const fits = ({ looks, under, only }: Place): boolean =>
      looks.includes(look) &&
      (!under || words.slice(0, index).some((word) => under.test(word))) &&
      (!only || index === (only === "first" ? 0 : last));
    const place =
      BY_WORDS.get(`${words[index - 1]} ${words[index]}`)?.find(fits) ?? BY_WORDS.get(words[index] ?? "")?.find(fits);
    if (place) return place.type;
  }
  return undefined;
}
