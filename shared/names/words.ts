import { withoutRootMarks } from "../model/token.ts";

const PLAIN = /^[a-z\d]+$/;

/**
 * The words of a name, in lower case: `fontSize` and `Font size` both give `font` and `size`. A name without a letter
 * or a digit, such as an emoji, gives its code points.
 */
export function wordsOf(name: string): string[] {
  if (PLAIN.test(name)) return [name];
  const spaced = name
    .normalize("NFC")
    .replace(/(\p{Ll})(?=\p{Lu})|([\p{Lu}\d])(?=\p{Lu}\p{Ll})/gu, "$1$2 ")
    .toLowerCase();
  return (
    spaced.match(/[\p{L}\p{Nd}][\p{L}\p{Nd}\p{Mn}\p{Mc}]*/gu) ??
    Array.from(name.trim(), (sign) => `u${sign.codePointAt(0)?.toString(16)}`)
  );
}

/** The words of a token's path. The mark of a group's own value has none, unless it is all there is. */
export function wordsOfPath(path: readonly string[]): string[] {
  if (path.length > 0 && path.every((segment) => PLAIN.test(segment))) return path.slice();
  const words = withoutRootMarks(path).flatMap(wordsOf);
  return words.length > 0 ? words : ["root"];
}

const capitalized = (word: string): string =>
  word.charCodeAt(0) < 0x80
    ? word.charAt(0).toUpperCase() + word.slice(1)
    : word.replace(/^./u, (first) => first.toUpperCase());

export const kebabCase = (words: readonly string[]): string => words.join("-");
export const pascalCase = (words: readonly string[]): string => words.map(capitalized).join("");
export const camelCase = ([first = "", ...rest]: readonly string[]): string => first + pascalCase(rest);
