import type { Library } from "../model/library.ts";
import type { Token } from "../model/token.ts";
import { type ByMode, fork } from "./by-mode.ts";

export interface Definition {
  readonly token: Token;
  /** The index of the collection that holds it. */
  readonly collection: number;
}

export const sameDefinition = (a: Definition | undefined, b: Definition | undefined): boolean =>
  a?.token === b?.token && a?.collection === b?.collection;

/** Which definition of each token wins, by mode. A later collection forks above the earlier ones. */
export function winningDefinitions({ collections }: Library): Map<string, ByMode<Definition | undefined>> {
  const winners = new Map<string, ByMode<Definition | undefined>>();
  for (const [collection, { modes }] of collections.entries()) {
    const done = new Set<string>();
    for (const { tokens } of modes) {
      for (const id of tokens.keys()) {
        if (modes.length > 1 && done.size === done.add(id).size) continue;
        const earlier = winners.get(id);
        const branches = modes.map((mode) => {
          const token = mode.tokens.get(id);
          return token ? { token, collection } : earlier;
        });
        winners.set(id, fork(collection, branches, sameDefinition));
      }
    }
  }
  return winners;
}
