// Finds the page on which a team's sheets show the mode that is being compared.
import { wordsOf } from "../../names/words.ts";
import { modesOn } from "../../read/formats/css/mode-names.ts";
import { appliesOn, type Cascade, pagesOf } from "../../read/sheet/cascade.ts";
import { usesLightDark } from "../../read/sheet/computed.ts";
import { DARK_PAGE, type Page, PLAIN_PAGE, PREFERRED_SCHEME } from "../../read/sheet/page.ts";
import { parseSheet } from "../../read/sheet/sheet.ts";
import { MODE_WORDS, type Situation, situationsOf } from "../../read/sheet/situations.ts";

/** The page that a selector or an at-rule asks for, also one as in `@media print { .dark }`. */
export function pageFor(selector: string): Page | undefined {
  const heads = selector.split(/[{}]/).filter((head) => head.trim() !== "");
  const [declaration] = parseSheet(`${heads.join("{")}{--a:0`).declarations;
  return declaration && pagesOf(declaration.rule)[0];
}

/** The pages that a sheet has values for, the fullest first. A selector comes before a media query. */
export function choicesIn(cascade: Cascade): Situation[] {
  const situations = situationsOf(cascade).sort((a, b) => a.page.media.size - b.page.media.size || b.size - a.size);
  return usesLightDark(cascade.declarations) ? [...situations, { page: DARK_PAGE, rules: [], size: 1 }] : situations;
}

/** Whether any rule tells the page from a plain one. */
export const hasRulesFor = (cascade: Cascade, page: Page): boolean =>
  [...cascade.rules.keys()].some((rule) => appliesOn(rule, page) !== appliesOn(rule, PLAIN_PAGE)) ||
  (page.media.has(PREFERRED_SCHEME) && usesLightDark(cascade.declarations));

const telling = (words: readonly string[]): string[] => words.filter((word) => !MODE_WORDS.has(word));

function wordsFor({ marks, attributes, media }: Page): string[] {
  const ofAttributes = Array.from(attributes, ([name, value]) =>
    value === "" || value === "true" ? name.replace(/^data-/, "") : value,
  );
  const ofMedia = Array.from(media, ([feature, value]) =>
    feature === PREFERRED_SCHEME || feature === "type" ? String(value) : feature.replace(/^prefers-/, ""),
  );
  return [...marks, ...ofAttributes, ...ofMedia].flatMap(wordsOf);
}

export interface NamedMode {
  readonly axis: string;
  readonly mode: string;
}

/** The page that is named for these modes and no other. A class may have a prefix, as `.acme-theme-dark` does. */
export function pageNamedFor(modes: readonly NamedMode[], choices: readonly Situation[]): Page | undefined {
  const wanted = new Set(modes.flatMap(({ mode }) => telling(wordsOf(mode))));
  const ofAxes = new Set(modes.flatMap(({ axis }) => wordsOf(axis)));
  const fits = (words: readonly string[]): boolean =>
    [...wanted].every((word) => words.includes(word)) &&
    telling(words).every((word) => wanted.has(word) || ofAxes.has(word));
  const unprefixed = (words: readonly string[]): string[] =>
    words.slice(
      Math.max(
        0,
        words.findIndex((word) => MODE_WORDS.has(word) || ofAxes.has(word)),
      ),
    );
  const [only, other] = modes;
  const isRead = ({ page }: Situation): boolean => {
    const [name, more] = modesOn(page) ?? [];
    return !other && !more && name?.axis === only?.axis && name?.mode === only?.mode;
  };
  if (wanted.size === 0) return undefined;
  const found =
    choices.find(({ page }) => fits(wordsFor(page))) ??
    choices.find(({ page }) => fits(unprefixed(wordsFor(page)))) ??
    choices.find(isRead);
  return found?.page;
}
