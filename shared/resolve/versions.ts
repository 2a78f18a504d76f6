// Which collection, mode and token of one version of a library is which of the next.
import { toJson } from "../model/data.ts";
import { groupBy } from "../model/group-by.ts";
import type { Collection } from "../model/library.ts";
import type { Token } from "../model/token.ts";
import type { Value } from "../model/value.ts";
import { plainName } from "../values/raw.ts";
import { toData } from "../values/to-data.ts";
import { type ByMode, isFork, leafAt, select } from "./by-mode.ts";
import { type Gap, isGap, type Resolution, type ResolvedToken } from "./resolution.ts";

/** Every map leads from a name in the earlier version to a different name in the later one. */
export interface Renames {
  readonly collections: ReadonlyMap<string, string>;
  /** By the later name of their collection. */
  readonly modes: ReadonlyMap<string, ReadonlyMap<string, string>>;
  readonly tokens: ReadonlyMap<string, string>;
  /** New tokens that each of several vanished ones could have become, or that share one. */
  readonly ambiguous: ReadonlyMap<string, readonly string[]>;
}

export const NO_RENAMES: Renames = {
  collections: new Map(),
  modes: new Map(),
  tokens: new Map(),
  ambiguous: new Map(),
};

const MOST_CANDIDATES = 8;

export function findRenames(before: Resolution, after: Resolution): Renames {
  const [earlier, later] = [before.library.collections, after.library.collections];
  const collections = pairUp(earlier, later, (a, b) => Math.max(sharedIds(a, b), sameModes(a, b) ? 0.5 : 0));
  const modes = new Map<string, ReadonlyMap<string, string>>();
  const laterOf = (collection: Collection): Collection | undefined =>
    later.find(({ name }) => name === (collections.get(collection.name) ?? collection.name));

  for (const [axis, collection] of earlier.entries()) {
    const next = laterOf(collection);
    if (!next) continue;
    const alike = (a: Collection["modes"][number], b: Collection["modes"][number]): number => {
      const from = select(before.defaults, axis, collection.modes.indexOf(a));
      const to = select(after.defaults, later.indexOf(next), next.modes.indexOf(b));
      const ids = [...a.tokens.keys()].filter((id) => after.tokens.has(id));
      const same = ids.filter((id) => leafText(before.tokens.get(id), from) === leafText(after.tokens.get(id), to));
      return a.tokens.size === 0 ? Number(b.tokens.size === 0) : same.length / Math.max(1, ids.length);
    };
    modes.set(next.name, pairUp(collection.modes, next.modes, alike));
  }

  const earlierAxes = earlier.map((collection): Axis => {
    const next = laterOf(collection);
    const names = collection.modes.map(({ name }) => modes.get(next?.name ?? "")?.get(name) ?? name);
    const shared = names.filter((name) => next?.modes.some((mode) => mode.name === name));
    return { names, shared, usual: collection.defaultMode };
  });
  const laterAxes = later.map((collection): Axis => {
    const shared = earlierAxes[earlier.findIndex((other) => laterOf(other) === collection)]?.shared ?? [];
    return { names: collection.modes.map(({ name }) => name), shared, usual: collection.defaultMode };
  });
  return { collections, modes, ...new TokenMatch(before, after, earlierAxes, laterAxes).run() };
}

/** A collection's modes, under their names in the later version. */
interface Axis {
  readonly names: readonly string[];
  /** Those that both versions have. */
  readonly shared: readonly string[];
  readonly usual: number;
}

/** Pairs the names that are gone with those that are new: by their spelling, then where at least half is alike. */
function pairUp<T extends { readonly name: string }>(
  earlier: readonly T[],
  later: readonly T[],
  likeness: (a: T, b: T) => number,
): Map<string, string> {
  const only = (items: readonly T[], others: readonly T[]): T[] =>
    items.filter(({ name }) => !others.some((other) => other.name === name));
  const fresh = only(later, earlier);
  const scoreOf = (a: T, b: T): number => (plainName(a.name) === plainName(b.name) ? 2 : likeness(a, b));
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

const valueText = (value: Value | Gap): string => (isGap(value) ? value : `${value.type} ${toJson(toData(value))}`);

const leafText = (token: ResolvedToken | undefined, when: Resolution["defaults"]): string =>
  token ? valueText(leafAt(token.values, when)) : "absent";

function treeText(tree: ByMode<Value | Gap>, axes: readonly Axis[]): string {
  if (!isFork(tree)) return valueText(tree);
  const branches = tree.branches.map((branch, mode) => `${axes[tree.axis]?.names[mode]}: ${treeText(branch, axes)}`);
  return `(${branches.sort().join(", ")})`;
}

/** The same over the modes that both versions have. Where they have none in common, the default stands for all. */
function sharedText(tree: ByMode<Value | Gap>, axes: readonly Axis[]): string {
  if (!isFork(tree)) return valueText(tree);
  const { names, shared, usual } = axes[tree.axis] as Axis;
  const textIn = (mode: number): string => sharedText(tree.branches[mode] ?? "absent", axes);
  const texts = shared.map((name) => textIn(names.indexOf(name)));
  if (new Set(texts).size > 1) return `(${texts.map((text, index) => `${shared[index]}: ${text}`).join(", ")})`;
  return texts[0] ?? textIn(usual);
}

/** Tokens without a key are in no group. */
const byKey = (
  tokens: Iterable<ResolvedToken>,
  keyOf: (token: ResolvedToken) => string | undefined,
): Map<string, ResolvedToken[]> => groupBy(tokens, (token) => [keyOf(token)].filter((key) => key !== undefined));

type Key = (token: ResolvedToken, isEarlier: boolean) => string | undefined;

class TokenMatch {
  private readonly gone: Set<ResolvedToken>;
  private readonly fresh: Set<ResolvedToken>;
  private readonly pairs = new Map<Token, Token>();
  private readonly earlierAxes: readonly Axis[];
  private readonly laterAxes: readonly Axis[];

  constructor(before: Resolution, after: Resolution, earlierAxes: readonly Axis[], laterAxes: readonly Axis[]) {
    this.gone = new Set(before.tokens.values());
    this.fresh = new Set(after.tokens.values());
    this.earlierAxes = earlierAxes;
    this.laterAxes = laterAxes;
  }

  run(): Pick<Renames, "tokens" | "ambiguous"> {
    this.match(({ token }) => token.notes.stableId);
    this.match(({ id }) => id);
    this.match(({ id, token }, isEarlier) => (isEarlier ? token.notes.deprecated?.replacement : id));
    this.matchByValues(this.valuesAs(treeText));
    // A mode that comes or goes in the same version does not make a token another.
    const values = this.valuesAs(sharedText);
    this.matchByValues(values);

    const candidates = byKey(this.gone, (token) => values(token, true));
    const ambiguous = new Map<string, string[]>();
    for (const token of this.fresh) {
      const rivals = candidates.get(values(token, false) ?? "");
      if (rivals)
        ambiguous.set(
          token.id,
          rivals.slice(0, MOST_CANDIDATES).map(({ id }) => id),
        );
    }
    return { tokens: new Map(Array.from(this.pairs, ([from, to]) => [from.id, to.id])), ambiguous };
  }

  /** A key from a token's values. One that has none to compare has no key. */
  private valuesAs(textOf: typeof treeText): Key {
    const texts = new Map<ResolvedToken, string>();
    return (token, isEarlier) => {
      const text = texts.get(token) ?? textOf(token.values, isEarlier ? this.earlierAxes : this.laterAxes);
      texts.set(token, text);
      return text === "broken" || text === "absent" ? undefined : text;
    };
  }

  private matchByValues(values: Key): void {
    const valuesAnd =
      (part: (token: Token) => unknown): Key =>
      (token, isEarlier) =>
        values(token, isEarlier)?.concat(" ", String(part(token.token)));
    this.match(values);
    // Among equal values, what is left of the name tells a renamed group from a token renamed within its group.
    this.match(valuesAnd(({ path }) => path.at(-1)));
    this.match(valuesAnd(({ path }) => path.slice(-2)));
    this.match(valuesAnd(({ path }) => path.slice(1)));
    this.matchMovedGroups();
    this.match(values);
  }

  /** Pairs the tokens that are alone with their key on each side. */
  private match(keyOf: Key): void {
    if (this.gone.size === 0 || this.fresh.size === 0) return;
    const later = byKey(this.fresh, (token) => keyOf(token, false));
    for (const [key, [from, otherFrom]] of byKey(this.gone, (token) => keyOf(token, true))) {
      const [to, otherTo] = later.get(key) ?? [];
      if (!from || !to || otherFrom || otherTo) continue;
      this.gone.delete(from);
      this.fresh.delete(to);
      if (from.id !== to.id) this.pairs.set(from.token, to.token);
    }
  }

  /** Where a group's other tokens all went to one new group, one whose value changed on the way went there too. */
  private matchMovedGroups(): void {
    const groupOf = ({ path }: Token): string => path.slice(0, -1).join(".");
    const moves = new Map<string, string | undefined>();
    for (const [from, to] of this.pairs) {
      if (from.path.at(-1) !== to.path.at(-1)) continue;
      const agrees = !moves.has(groupOf(from)) || moves.get(groupOf(from)) === groupOf(to);
      moves.set(groupOf(from), agrees ? groupOf(to) : undefined);
    }
    this.match(({ token, type }, isEarlier) => {
      const group = isEarlier ? moves.get(groupOf(token)) : groupOf(token);
      return group === undefined ? undefined : `${type} ${group} ${token.path.at(-1)}`;
    });
  }
}
