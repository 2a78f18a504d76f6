// The pages for which a sheet has rules of their own, and the names that those rules give them.
import type { Cascade } from "./cascade.ts";
import { pagesOf } from "./cascade.ts";
import { isPlain, keyOf, type Page } from "./page.ts";
import type { Declaration, Rule } from "./sheet.ts";

export interface Situation {
  readonly page: Page;
  readonly rules: readonly Rule[];
  /** How many declarations its rules have. */
  readonly size: number;
}

/** In the order of the sheets, and without the plain page. */
export function situationsOf(cascade: Cascade<Declaration>): Situation[] {
  const found = new Map<string, { page: Page; rules: Rule[]; size: number }>();
  for (const [rule, { length }] of cascade.rules) {
    for (const page of pagesOf(rule)) {
      if (isPlain(page)) continue;
      const situation = found.get(keyOf(page)) ?? { page, rules: [], size: 0 };
      situation.rules.push(rule);
      situation.size += length;
      found.set(keyOf(page), situation);
    }
  }
  return [...found.values()];
}

/** A page as a selector and at-rules that ask for it, such as `[data-theme="dark"]`. */
export function selectorsFor({ marks, attributes, media }: Page): string[] {
  const atRules = [...marks].filter((mark) => mark.startsWith("@"));
  const escaped = (mark: string): string => mark.replace(/(?<=^[.#].*)[^\p{L}\p{N}_-]/gu, "\\$&");
  const compound = [
    ...[...marks].filter((mark) => /^[a-z]/.test(mark)).join(" "),
    ...[...marks].filter((mark) => /^[.#]/.test(mark)).map(escaped),
    ...Array.from(attributes, ([name, value]) => (value ? `[${name}=${JSON.stringify(value)}]` : `[${name}]`)),
    ...[...marks].filter((mark) => mark.startsWith(":")),
  ].join("");
  const tests = Array.from(media, ([feature, value]) => {
    if (typeof value === "string") return feature === "type" ? value : `(${feature}: ${value})`;
    return `(min-${feature}: ${value}${/width|height/.test(feature) ? "px" : ""})`;
  });
  return [...(tests.length > 0 ? [`@media ${tests.join(" and ")}`] : []), ...atRules, ...(compound ? [compound] : [])];
}

/** Words that say that something is a mode, and not which. */
export const MODE_WORDS: ReadonlySet<string> = new Set(["theme", "themes", "mode", "scheme", "color", "is", "ui"]);
