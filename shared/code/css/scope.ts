// What one output file is about: all of the library, or what a file rule picks from it.
import type { Collection } from "../../model/library.ts";
import type { Token } from "../../model/token.ts";
import { axesOf, type ByMode, combine, isFork, restrict, type Selection } from "../../resolve/by-mode.ts";
import { type Definition, sameDefinition, winningDefinitions } from "../../resolve/definitions.ts";
import type { Resolution, ResolvedToken } from "../../resolve/resolution.ts";
import type { FileRule } from "../target.ts";

export interface Scope {
  readonly path: string;
  /** Where the defaults apply, if not everywhere. */
  readonly selector?: string;
  /** The modes that the file offers, by collection index. The first is its default. */
  readonly modes: readonly (readonly number[])[];
  readonly defaults: Selection;
  /** The mode of each collection that the file has only one of. */
  readonly fixed: Selection;
  /** The definitions of a token, where the file holds it. */
  readonly definitionsOf: (token: ResolvedToken) => ByMode<Definition | undefined> | undefined;
  /** Whether some file declares the token in all the modes that this one offers. */
  readonly isDeclared: (token: ResolvedToken) => boolean;
}

const defaultFirst = ({ defaultMode }: Collection, modes: readonly number[]): number[] =>
  modes.toSorted((a, b) => Number(b === defaultMode) - Number(a === defaultMode) || a - b);

const everyMode = (collection: Collection): number[] => defaultFirst(collection, [...collection.modes.keys()]);

/** One scope for each rule, or without rules one at `path` that holds everything. */
export function scopesOf(resolution: Resolution, rules: readonly FileRule[] | undefined, path: string): Scope[] {
  if (rules) return scopesOfRules(resolution, rules);
  const { library, defaults } = resolution;
  const modes = library.collections.map(everyMode);
  return [
    { path, modes, defaults, fixed: [], definitionsOf: ({ definitions }) => definitions, isDeclared: () => true },
  ];
}

/** The modes that a rule has picked something from. What all modes share says nothing about any. */
function modesHeld({ modes }: Collection): number[] {
  const isShared = (token: Token): boolean => modes.every(({ tokens }) => tokens.get(token.id) === token);
  return [...modes.keys()].filter((mode) =>
    [...(modes[mode]?.tokens.values() ?? [])].some((token) => !isShared(token)),
  );
}

const filtered = (collection: Collection, { holds }: FileRule): Collection => ({
  ...collection,
  modes: collection.modes.map(({ name, tokens }) => ({
    name,
    tokens: new Map(Array.from(tokens).filter(([, token]) => holds(token))),
  })),
});

function scopesOfRules({ library }: Resolution, rules: readonly FileRule[]): Scope[] {
  const picks = rules.map((rule) => {
    const collections = library.collections.map((collection) => filtered(collection, rule));
    return { rule, collections, held: collections.map(modesHeld) };
  });
  const written = new Set(
    picks.flatMap(({ collections }) =>
      collections.flatMap(({ modes }) => modes.flatMap(({ tokens }) => [...tokens.values()])),
    ),
  );

  return picks.map(({ rule: { path, selector }, collections, held }) => {
    const modes = library.collections.map((collection, axis) => {
      const inAnyFile = new Set(picks.flatMap((pick) => pick.held[axis] ?? []));
      const offered = held[axis]?.length ? held[axis] : [...inAnyFile];
      return offered.length > 0 ? defaultFirst(collection, offered) : everyMode(collection);
    });
    const fixed = modes.map((offered) => (offered.length === 1 ? offered[0] : undefined));
    const winners = winningDefinitions({ collections });

    const isDeclared = ({ definitions }: ResolvedToken): boolean =>
      offeredLeaves(definitions, modes).every((definition) => !definition || written.has(definition.token));
    // Under a selector, an alias that another file declares on `:root` would keep the value that it has there.
    const isDependent = (token: ResolvedToken): boolean => {
      const isHere = (axis: number): boolean => held[axis]?.length === 1;
      return axesOf(token.values).some(isHere) && !axesOf(token.definitions).some(isHere) && isDeclared(token);
    };
    const definitionsOf: Scope["definitionsOf"] = (token) => {
      const own = winners.get(token.id);
      if (own) return combine([own, token.definitions], ([here, anywhere]) => here ?? anywhere, fixed, sameDefinition);
      return selector && isDependent(token) ? restrict(token.definitions, fixed, sameDefinition) : undefined;
    };
    return { path, selector, modes, defaults: modes.map(([first]) => first), fixed, definitionsOf, isDeclared };
  });
}

function offeredLeaves<T>(tree: ByMode<T>, modes: Scope["modes"]): T[] {
  if (!isFork(tree)) return [tree];
  return (modes[tree.axis] ?? []).flatMap((mode) => offeredLeaves(tree.branches[mode] as ByMode<T>, modes));
}
