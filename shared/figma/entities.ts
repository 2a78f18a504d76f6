// Figma may hand a description back with HTML entities in it (VAR-24). The sandbox shares this file, which therefore
// imports nothing that it could not run.

const SIGNS: Readonly<Record<string, string>> = {
  "&amp;": "&",
  "&lt;": "<",
  "&gt;": ">",
  "&quot;": '"',
  "&#39;": "'",
  "&#x27;": "'",
  "&apos;": "'",
};
const ENTITY = new RegExp(Object.keys(SIGNS).join("|"), "g");

/** Whether a text has a sign that Figma would have turned into an entity, if it did so at all. */
export const hasBareSign = (text: string): boolean => /[&<>"']/.test(text.replace(ENTITY, ""));

export const withoutEntities = (text: string): string => text.replace(ENTITY, (entity) => SIGNS[entity] ?? entity);

/** Whether Figma gives `read` for a description that was set to `written`, with entities or without. */
export const readsBackAs = (written: string, read: string): boolean =>
  read === written || withoutEntities(read) === written;

/** The text behind a description that was read from Figma, going by that description alone. */
export const plainDescription = (read: string): string => (hasBareSign(read) ? read : withoutEntities(read));
