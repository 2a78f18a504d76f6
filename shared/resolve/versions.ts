// Which collection, mode and token of one version of a library is which of the next.
import type { Collection, Mode } from "../model/library.ts";
import { plainName } from "../values/raw.ts";
import { leafAt, type Selection, select } from "./by-mode.ts";
import type { Resolution, ResolvedToken } from "./resolution.ts";
import { type ModePair, type SharedModes, TokenMatch, type TokenRenames, valueText } from "./token-renames.ts";

/** Every map leads from a name in the earlier version to a different name in the later one. */
export interface Renames extends TokenRenames {
  readonly collections: ReadonlyMap<string, string>;
  /** By the later name of their collection. */
  readonly modes: ReadonlyMap<string, ReadonlyMap<string, string>>;
}

export const NO_RENAMES: Renames = {
  collections: new Map(),
  modes: new Map(),
  tokens: new Map(),
  ambiguous: new Map(),
};

/**
 * `known` are renames that were made elsewhere, and that count where the later version has them too. `returning` are
 * the ids of tokens that a still earlier version had, which are therefore no other token's new name.
 */
export function findRenames(
  before: Resolution,
  after: Resolution,
  known: Renames = NO_RENAMES,
  returning?: ReadonlySet<string>,
): Renames {
  const [earlier, later] = [before.library.collections, after.library.collections];
  const collections = pairUp(earlier, later, known.collections, (a, b) =>
    Math.max(sharedIds(a, b), sameModes(a, b) ? 0.5 : 0),
  );
  const laterOf = (collection: Collection): Collection | undefined =>
    later.find(({ name }) => name === (collections.get(collection.name) ?? collection.name));

  const modes = new Map<string, ReadonlyMap<string, string>>();
  const modePairs: ModePair[] = [];
  const earlierModes = earlier.map((collection, axis): SharedModes => {
    const next = laterOf(collection);
    const likeness = (a: Mode, b: Mode): number => {
      const from = select(before.defaults, axis, collection.modes.indexOf(a));
      const to = select(after.defaults, later.indexOf(next as Collection), next?.modes.indexOf(b) ?? 0);
      const ids = [...a.tokens.keys()].filter((id) => after.tokens.has(id));
      const same = ids.filter((id) => leafText(before.tokens.get(id), from) === leafText(after.tokens.get(id), to));
      return a.tokens.size === 0 ? Number(b.tokens.size === 0) : same.length / Math.max(1, ids.length);
    };
    const knownModes = known.modes.get(known.collections.get(collection.name) ?? collection.name);
    const renamed = pairUp(collection.modes, next?.modes ?? [], knownModes, likeness);
    if (next) modes.set(next.name, renamed);
    const names = collection.modes.map(({ name }) => renamed.get(name) ?? name);
    const shared = names.filter((name, index) => {
      const successor = next?.modes.find((mode) => mode.name === name);
      if (successor) modePairs.push([(collection.modes[index] as Mode).tokens, successor.tokens]);
      return successor;
    });
    return { names, shared, defaultMode: collection.defaultMode };
  });
  const laterModes = later.map((collection): SharedModes => {
    const shared = earlierModes[earlier.findIndex((other) => laterOf(other) === collection)]?.shared ?? [];
    return { names: collection.modes.map(({ name }) => name), shared, defaultMode: collection.defaultMode };
  });

  const match = new TokenMatch(
    { resolution: before, modes: earlierModes },
    { resolution: after, modes: laterModes },
    modePairs,
  );
  return { collections, modes, ...match.run({ certain: known.tokens, returning }) };
}

/** Pairs the names that are gone with those that are new: as is known, by their spelling, then where at least half is alike. */
function pairUp<T extends { readonly name: string }>(
  earlier: readonly T[],
  later: readonly T[],
  known: ReadonlyMap<string, string> | undefined,
  likeness: (a: T, b: T) => number,
): Map<string, string> {
  const only = (items: readonly T[], others: readonly T[]): T[] =>
    items.filter(({ name }) => !others.some((other) => other.name === name));
  const fresh = only(later, earlier);
  const scoreOf = (a: T, b: T): number => {
    if (known?.get(a.name) === b.name) return 3;
    return plainName(a.name) === plainName(b.name) ? 2 : likeness(a, b);
  };
  const pairs = only(earlier, later).flatMap((a) => fresh.map((b) => ({ a, b, score: scoreOf(a, b) })));
  const [renames, taken] = [new Map<string, string>(), new Set<T>()];
  for (const { a, b, score } of pairs.sort((x, y) => y.score - x.score)) {
    if (score < 0.5 || renames.has(a.name) || taken.has(b)) continue;
    renames.set(a.name, b.name);
    taken.add(b);
  }
  return renames;
}

const idsIn = ({ modes }: Collection): Set<string> => new Set(modes.flatMap(({ tokens }) => [...tokens.keys()]));

function sharedIds(a: Collection, b: Collection): number {
  const [left, right] = [idsIn(a), idsIn(b)];
  return [...left].filter((id) => right.has(id)).length / Math.max(1, Math.min(left.size, right.size));
}

const sameModes = (a: Collection, b: Collection): boolean =>
  a.modes.length > 1 &&
  a.modes.length === b.modes.length &&
  a.modes.every(({ name }, index) => name === b.modes[index]?.name);

const leafText = (token: ResolvedToken | undefined, when: Selection): string =>
  token ? valueText(leafAt(token.values, when)) : "absent";

/** The renames that were found, overruled by the user's answers: for a new token its former id, or `null`. */
export function withAnswers(renames: Renames, answers: ReadonlyMap<string, string | null> | undefined): Renames {
  if (!answers?.size) return renames;
  const tokens = new Map([...renames.tokens].filter(([, to]) => !answers.has(to)));
  for (const [to, from] of answers) if (from !== null) tokens.set(from, to);
  const open = [...renames.ambiguous]
    .filter(([id]) => !answers.has(id))
    .map(([id, rivals]) => [id, rivals.filter((rival) => !tokens.has(rival))] as const);
  return { ...renames, tokens, ambiguous: new Map(open.filter(([, rivals]) => rivals.length > 0)) };
}
