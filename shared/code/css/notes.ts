import type { Build, Property } from "./properties.ts";

/** Text that ends neither the comment nor the `<style>` or `<script>` element around it, line by line. */
export const commentLines = (text: string): string[] =>
  text
    .replace(/\*(?=\/)|\/(?=\*)|<(?=[/!])/g, "$&\\")
    .split(/[\p{Cc}\u2028\u2029]+/u)
    .map((line) => line.trim())
    .filter(Boolean);

/**
 * The lines of the comment on a property: the description above a token's first, and a deprecation above each.
 * `rename` turns a custom property into the name that the language has for it.
 */
export function notesOf(
  { options, names }: Build,
  { name, suffix, token: { id, token } }: Property,
  rename: (property: string) => string | undefined = (property) => property,
): string[] {
  const { description, deprecated } = token.notes;
  if (!description && !deprecated) return [];
  const [first] = names.get(id)?.values() ?? [];
  const lines = description && options.descriptions !== false && name === first ? commentLines(description) : [];
  if (!deprecated) return lines;
  const successor = names.get(deprecated.replacement ?? "");
  const property = successor?.get(suffix) ?? successor?.get("");
  const replacement = (property && rename(property)) ?? deprecated.replacement;
  const message = deprecated.message?.trim().replace(/[^.!?]$/, replacement ? "$&." : "$&");
  const reason = [message, replacement && `Use ${replacement} instead.`].filter(Boolean).join(" ");
  return [...lines, ["@deprecated", ...commentLines(reason)].join(" ")];
}
