import { abridged } from "./abridged.ts";

/** The end of a message that is about the first of some tokens and stands for them all. Empty for a single one. */
export function likewise(ids: readonly string[]): string {
  const others = [...new Set(ids)].slice(1);
  return others.length === 0 ? "" : ` The same goes for ${abridged(others, 5)}.`;
}
