// In Tokens Studio the order of the sets decides an override, whichever groups enable them. In a Library the later
// collection decides. This file arranges collections and definitions so that the two agree.

import { abridged } from "../../../model/abridged.ts";
import { addToGroup } from "../../../model/group-by.ts";
import { mapValues } from "../../../model/map-values.ts";
import type { Draft, Layer, OutlineCollection } from "../../outline.ts";
import type { Sources } from "../../sources.ts";

export interface RankedSet {
  readonly layer: Layer;
  /** The higher one wins. */
  readonly rank: number;
  /** Its rank is above its place in the order, so it counts even where another collection has the same set. */
  readonly isLifted?: boolean;
  /** The names of the collections that it is chosen in place of. That they would override it is of no concern. */
  readonly replaces?: readonly string[];
}

export interface RankedCollection {
  readonly name: string;
  /** The sets of each mode are in rising order. */
  readonly modes: readonly { readonly name: string; readonly sets: readonly RankedSet[] }[];
  readonly defaultMode?: string;
}

interface Candidate extends RankedSet {
  readonly draft: Draft;
}

/** For a token that several collections define, the definition that wins in each mode of each. */
type Claims = Map<RankedCollection, (Candidate | undefined)[]>;

interface Contest {
  /** The strongest definition that is there whatever the modes are, if there is one. */
  readonly constant: Candidate | undefined;
  /** The collection that makes sure of it. */
  readonly constantFrom: RankedCollection | undefined;
  /** The definitions that win in some combination of modes, apart from the constant one. */
  readonly live: ReadonlyMap<RankedCollection, readonly Candidate[]>;
}

export function arrange(given: readonly RankedCollection[], sources: Sources): OutlineCollection[] {
  const contests = mapValues(claimsOf(given), contestOf);
  const collections = orderOf(given, [...contests.values()], sources);

  // What must not override anything goes under all the sets of the first collection that has a say.
  const lowered = new Map(collections.map((collection) => [collection, new Map<Draft, number>()]));
  const kept = new Map<RankedCollection, Layer[][]>();
  for (const collection of collections) {
    const stays = (draft: Draft, set: RankedSet): boolean => {
      const contest = contests.get(draft.id);
      if (!contest?.constant || isAbove({ ...set, draft }, contest.constant)) return true;
      const home = collections.find((other) => other === contest.constantFrom || contest.live.has(other)) ?? collection;
      if (home === collection && !contest.live.has(home)) return true;
      lowered.get(home)?.set(draft, draft === contest.constant.draft ? Infinity : set.rank);
      return false;
    };
    const filtered = new Map<Layer, Map<number, Layer>>();
    const whatStays = (set: RankedSet): Layer => {
      const { layer, rank } = set;
      const byRank = filtered.get(layer) ?? new Map<number, Layer>();
      const left = byRank.get(rank) ?? { ...layer, drafts: layer.drafts.filter((draft) => stays(draft, set)) };
      filtered.set(layer, byRank.set(rank, left));
      return left;
    };
    kept.set(
      collection,
      collection.modes.map(({ sets }) => sets.map(whatStays)),
    );
  }

  return collections.map((collection) => {
    const weakestFirst = Array.from(lowered.get(collection) ?? []).sort(
      ([, a], [, b]) => Number(a > b) - Number(a < b),
    );
    const bottom = { drafts: weakestFirst.map(([draft]) => draft) };
    const modes = collection.modes.map(({ name }, mode) => ({
      name,
      layers: [bottom, ...(kept.get(collection)?.[mode] ?? [])],
    }));
    return { ...collection, modes };
  });
}

function claimsOf(collections: readonly RankedCollection[]): Map<string, Claims> {
  const all = new Map<string, Claims>();
  if (collections.length < 2) return all;
  for (const collection of collections) {
    for (const [mode, { sets }] of collection.modes.entries()) {
      for (const set of sets) {
        for (const draft of set.layer.drafts) {
          const claims: Claims = all.get(draft.id) ?? new Map();
          const winners = claims.get(collection) ?? collection.modes.map(() => undefined);
          winners[mode] = { ...set, draft };
          all.set(draft.id, claims.set(collection, winners));
        }
      }
    }
  }
  for (const [id, claims] of all) if (claims.size === 1) all.delete(id);
  return all;
}

const rankOf = (candidate: Candidate | undefined): number => candidate?.rank ?? -Infinity;

function contestOf(claims: Claims): Contest {
  // Each collection gives at least its weakest winner, so nothing below the best of those can ever show.
  let constant: Candidate | undefined;
  let constantFrom: RankedCollection | undefined;
  for (const [collection, winners] of claims) {
    const weakest = winners.reduce((a, b) => (rankOf(b) < rankOf(a) ? b : a));
    if (rankOf(weakest) <= rankOf(constant)) continue;
    constant = weakest;
    constantFrom = collection;
  }
  const live = new Map<RankedCollection, Candidate[]>();
  for (const [collection, winners] of claims) {
    const above = winners.filter((winner) => winner !== undefined).filter((winner) => isAbove(winner, constant));
    if (above.length > 0) live.set(collection, above);
  }
  return { constant, constantFrom, live };
}

const isAbove = ({ draft, rank, isLifted = false }: Candidate, constant: Candidate | undefined): boolean =>
  rank > rankOf(constant) && (isLifted || draft !== constant?.draft);

/** Takes next the collection that the fewest overrides want after another, and reports those that it cannot honour. */
function orderOf(
  given: readonly RankedCollection[],
  contests: readonly Contest[],
  sources: Sources,
): RankedCollection[] {
  const overrides = new Map(given.map((collection) => [collection, new Map<RankedCollection, Draft[]>()]));
  for (const { live } of contests) {
    for (const [collection, candidates] of live) {
      const byLoser = overrides.get(collection);
      const best = candidates.reduce((a, b) => (b.rank > a.rank ? b : a));
      for (const [other, rivals] of live) {
        const isBeaten = ({ rank, replaces }: Candidate): boolean =>
          rank < best.rank && !replaces?.includes(collection.name);
        const beatsRival = other !== collection && rivals.some(isBeaten);
        if (byLoser && beatsRival) addToGroup(byLoser, other, best.draft);
      }
    }
  }

  const ordered: RankedCollection[] = [];
  const left = new Set(given);
  const overriddenBy = (collection: RankedCollection): [RankedCollection, Draft[]][] =>
    Array.from(overrides.get(collection) ?? []).filter(([other]) => left.has(other));
  const cost = (collection: RankedCollection): number =>
    overriddenBy(collection).reduce((sum, [, drafts]) => sum + drafts.length, 0);
  while (left.size > 0) {
    const next = [...left].reduce((a, b) => (cost(b) < cost(a) ? b : a));
    for (const [other, drafts] of overriddenBy(next)) {
      const [draft] = drafts;
      const ids = drafts.map(({ id }) => id);
      const message = `By the order of their sets, "${next.name}" and "${other.name}" each override the other. "${other.name}" wins wherever both define ${abridged(ids, 1)}. Put all of one group's sets before the other's.`;
      sources.report("warning", "set-order", message, draft?.origin, draft?.id);
    }
    ordered.push(next);
    left.delete(next);
  }
  return ordered;
}
