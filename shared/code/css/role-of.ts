// Tokens Studio and Figma have one type for all text, so a font's style or a text case is typed as a label is.
import type { TokenType } from "../../model/token-type.ts";
import { wordsOf } from "../../names/words.ts";
import { guessType } from "../../read/guess-type.ts";
import type { ResolvedToken } from "../../resolve/resolution.ts";

/** The roles whose values a browser ignores, or takes for something else, when they stand in quotes. */
export const WORD_ROLES: ReadonlySet<TokenType | undefined> = new Set<TokenType>([
  "fontFamily",
  "fontWeight",
  "fontStyle",
  "textCase",
  "textDecoration",
  "strokeStyle",
]);

const BY_SCOPE: ReadonlyMap<string, TokenType> = new Map([
  ["FONT_FAMILY", "fontFamily"],
  ["FONT_STYLE", "fontWeight"],
  ["TEXT_CONTENT", "text"],
]);

/** The last words of the properties of CSS that take a keyword. */
const TAKES_KEYWORD =
  /^(cursor|resize|display|position|overflow|visibility|appearance|align|alignment|justify|direction|wrap|fit|repeat|sizing|select|events|smoothing|rendering|hyphens|break|blend|collapse|behavior|decoration|transform|variant)$/;

/** Groups whose tokens are named for what they show, such as the icon `repeat`. */
const SHOWN = /^(content|copy|(icon|glyph|label)s?)$/i;

/** A token's type. For text, it is the role that its name or its only scope in Figma gives it. */
export function roleOf({ type, token: { path, notes } }: ResolvedToken): TokenType | undefined {
  if (type !== "text" && type !== "string") return type;
  const scoped = notes.scopes?.length === 1 ? BY_SCOPE.get(notes.scopes[0] ?? "") : undefined;
  if (scoped === "text") return type;
  const named = guessType(path, "word");
  if (WORD_ROLES.has(named)) return named;
  if (path.some((segment) => SHOWN.test(segment))) return scoped ?? type;
  const words = path.slice(-2).flatMap((segment) => wordsOf(segment));
  return scoped ?? (words.some((word) => TAKES_KEYWORD.test(word.toLowerCase())) ? "keyword" : type);
}
