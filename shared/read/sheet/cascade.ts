// Which declaration of each property wins on a page.
import { groupBy } from "../../model/group-by.ts";
import { print } from "./components.ts";
import { keyOf, type Page, PLAIN_PAGE, PREFERRED_SCHEME, type Scheme } from "./page.ts";
import { type Query, queryOf } from "./queries.ts";
import { parseSelectors, ROOT, type Selector, waysOfAll } from "./selectors.ts";
import { COLOR_SCHEME, type Declaration, type Rule } from "./sheet.ts";

/** When the declarations of a rule apply. */
export interface Condition {
  /** Absent outside every style rule, as in `@theme`, which speaks of the root. Empty where they are not valid. */
  readonly selectors?: readonly Selector[];
  readonly queries: readonly Query[];
}

const conditions = new WeakMap<Rule, Condition>();

export function conditionOf(rule: Rule | undefined): Condition {
  if (!rule) return { queries: [] };
  const known = conditions.get(rule);
  if (known) return known;
  const { selectors, queries } = conditionOf(rule.parent);
  const text =
    rule.at === "scope" ? /^\((.*?)\)(?: to |$)/.exec(rule.prelude)?.[1] : rule.at ? undefined : rule.prelude;
  const condition =
    text === undefined
      ? { selectors, queries: [...queries, queryOf(rule)] }
      : { selectors: parseSelectors(text, selectors) ?? [], queries };
  conditions.set(rule, condition);
  return condition;
}

export function appliesOn(rule: Rule, page: Page): boolean {
  const { selectors = [ROOT], queries } = conditionOf(rule);
  return queries.every(({ holds }) => holds(page)) && selectors.some(({ matches }) => matches(page));
}

/** The simplest pages on which a rule applies, one for each way in which it can. */
export function pagesOf(rule: Rule): Page[] {
  const { selectors = [ROOT], queries } = conditionOf(rule);
  const pages = waysOfAll([...queries.map(({ needs }) => needs), selectors.flatMap(({ needs }) => needs)]);
  return [...new Map(pages.map((page) => [keyOf(page), page])).values()].filter((page) => appliesOn(rule, page));
}

type Rank = readonly number[];

function compareRanks(a: Rank, b: Rank): number {
  const at = a.findIndex((place, index) => place !== b[index]);
  return at < 0 ? 0 : (a[at] ?? 0) - (b[at] ?? 0);
}

export interface Winners<D extends Declaration> {
  /** The custom properties, in the order in which the sheets first declare them. */
  readonly properties: ReadonlyMap<string, D>;
  /** The half of `light-dark()` that counts. */
  readonly scheme: Scheme;
}

export class Cascade<D extends Declaration = Declaration> {
  readonly declarations: readonly D[];
  readonly rules: ReadonlyMap<Rule, readonly D[]>;
  private readonly layers: readonly (readonly string[])[];
  private readonly order: ReadonlyMap<D, number>;
  private readonly layerRanks: ReadonlyMap<string, number>;

  /** `layers` has each mention of a cascade layer, in the order of the sheets. */
  constructor(declarations: readonly D[], layers: readonly (readonly string[])[]) {
    this.declarations = declarations;
    this.rules = groupBy(declarations, ({ rule }) => [rule]);
    this.order = new Map(declarations.map((declaration, index) => [declaration, index]));
    this.layers = layers;
    this.layerRanks = rankLayers(layers);
  }

  /** The cascade of some properties alone, which is quicker to ask. */
  only(isWanted: (name: string) => boolean): Cascade<D> {
    return new Cascade(
      this.declarations.filter(({ name }) => isWanted(name)),
      this.layers,
    );
  }

  on(page: Page): Winners<D> {
    const applying = Array.from(this.rules).filter(([rule]) => appliesOn(rule, page));
    // A mode that every rule ties to the root is set there. Any other is set on the body, over what the root has.
    const isOnRoot = applying.every(([rule]) =>
      (conditionOf(rule).selectors ?? []).every((each) => each.element === "root" || !isForMode(each, page)),
    );
    const best = new Map<string, { declaration: D; rank: Rank }>();
    for (const [rule, declarations] of applying) {
      const [height = 0, specificity = 0] = standingOf(rule, page, isOnRoot) ?? [];
      const layer = rule.at === "theme" ? -1 : (this.layerRanks.get(rule.layer.join(".")) ?? 0);
      for (const declaration of declarations) {
        const { name, important } = declaration;
        const weight = rule.at === "property" ? -1 : Number(important);
        const order = this.order.get(declaration) ?? 0;
        const rank = [weight, height, important ? -layer : layer, specificity, order];
        const rival = best.get(name);
        if (!rival || compareRanks(rank, rival.rank) > 0) best.set(name, { declaration, rank });
      }
    }
    const properties = new Map(Array.from(best, ([name, { declaration }]) => [name, declaration]));
    const scheme = page.scheme ?? schemeOf(properties.get(COLOR_SCHEME), page);
    properties.delete(COLOR_SCHEME);
    return { properties, scheme };
  }
}

const isForMode = ({ matches }: Selector, page: Page): boolean => matches(page) && !matches(PLAIN_PAGE);

/** How far above the root a rule's element lies, and the rule's specificity there. */
function standingOf(rule: Rule, page: Page, isOnRoot: boolean): Rank | undefined {
  const { selectors = [ROOT] } = conditionOf(rule);
  return selectors
    .filter(({ matches }) => matches(page))
    .map((selector): Rank => {
      const isAbove = selector.element === "body" || (!isOnRoot && isForMode(selector, page));
      return [Number(isAbove), selector.specificity];
    })
    .sort(compareRanks)
    .at(-1);
}

/** A layer ranks above those that were named before it, and above those inside it. No layer at all ranks highest. */
function rankLayers(mentions: readonly (readonly string[])[]): Map<string, number> {
  const firsts = new Map<string, Rank>([["", []]]);
  for (const path of mentions) {
    for (let length = 1; length <= path.length; length++) {
      const [outer, name] = [path.slice(0, length - 1).join("."), path.slice(0, length).join(".")];
      if (!firsts.has(name)) firsts.set(name, [...(firsts.get(outer) ?? []), firsts.size]);
    }
  }
  const sorted = [...firsts].sort(([, a], [, b]) => compareRanks([...a, firsts.size], [...b, firsts.size]));
  return new Map(sorted.map(([name], rank) => [name, rank]));
}

/** A sheet that sets no `color-scheme` leaves that to the page, which is taken to allow both. */
function schemeOf(declaration: Declaration | undefined, { media }: Page): Scheme {
  const words = declaration ? print(declaration.value).toLowerCase().split(" ") : ["light", "dark"];
  if (!words.includes("dark")) return "light";
  return !words.includes("light") || media.get(PREFERRED_SCHEME) === "dark" ? "dark" : "light";
}
