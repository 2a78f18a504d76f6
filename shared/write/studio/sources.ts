// The source sets that let each theme resolve by itself. Tokens Studio merges the sets of all active themes in one
// order, sources and enabled sets alike, so a source must change nothing where another theme of its group is active.
import { dataAt } from "../../model/data.ts";
import { replaceBraced } from "../../values/raw.ts";
import type { WrittenToken } from "../tree/trees.ts";
import { asCopy, type TokenSet, writtenValue } from "./sets.ts";

/** The sets of one group of themes. The default comes first, so that the others override it. */
export type Group = readonly TokenSet[];

function referencesOf(token: WrittenToken): string[] {
  const names: string[] = [];
  const modifier = dataAt(token.data, ["$extensions", "studio.tokens", "modify"]) ?? null;
  replaceBraced([writtenValue(token), modifier], (whole, name) => {
    names.push(name);
    return whole;
  });
  return names;
}

/** The names that a set refers to and does not define. */
const importsOf = ({ tokens }: TokenSet): Set<string> =>
  new Set([...tokens.values()].flatMap(referencesOf).filter((name) => !tokens.has(name)));

/** The groups' defaults, but for one that overrides an earlier token which another set of its group leaves alone. */
function harmlessDefaults(groups: readonly Group[]): TokenSet[] {
  const earlier = new Set<string>();
  return groups.flatMap((group) => {
    const [usual] = group;
    const shows = (name: string): boolean => earlier.has(name) && group.some(({ tokens }) => !tokens.has(name));
    const isHarmless = usual && ![...usual.tokens.keys()].some(shows);
    for (const { tokens } of group) for (const name of tokens.keys()) earlier.add(name);
    return isHarmless ? [usual] : [];
  });
}

/**
 * The sources of each set's theme. What no harmless default has is copied into `fallbacks`, a set that lies under all
 * others.
 */
export function sourcesOf(groups: readonly Group[], fallbacks: TokenSet): Map<TokenSet, Set<TokenSet>> {
  const sets = groups.flat();
  const defaults = harmlessDefaults(groups);
  const imports = new Map(sets.map((set) => [set, importsOf(set)]));

  const reachedFrom = (own: TokenSet, group: Group): Set<TokenSet> => {
    const offered = defaults.filter((set) => set !== group[0]);
    // A Set's iterator also visits the entries that are added on the way.
    const reached = new Set([own]);
    for (const set of reached) {
      for (const name of imports.get(set) ?? importsOf(set)) {
        const definers = offered.filter(({ tokens }) => tokens.has(name));
        for (const definer of definers) reached.add(definer);
        if (definers.length > 0 || own.tokens.has(name)) continue;
        const original = sets.find(({ tokens }) => tokens.has(name))?.tokens.get(name);
        if (!original) continue;
        fallbacks.tokens.set(name, asCopy(original));
        reached.add(fallbacks);
      }
    }
    reached.delete(own);
    return reached;
  };

  // Each new fallback may refer to more, which every theme that lists the set must then resolve.
  for (;;) {
    const before = fallbacks.tokens.size;
    const sources = new Map(groups.flatMap((group) => group.map((set) => [set, reachedFrom(set, group)] as const)));
    if (fallbacks.tokens.size === before) return sources;
  }
}
