import type { Library } from "../../model/library.ts";

/** For each collection, the indices of the others that its references lead to, directly or through more references. */
export function dependenciesOf({ collections }: Library): number[][] {
  const definers = new Map<string, Set<number>>();
  for (const [index, { modes }] of collections.entries()) {
    for (const { tokens } of modes) {
      for (const id of tokens.keys()) definers.set(id, (definers.get(id) ?? new Set<number>()).add(index));
    }
  }
  const direct = collections.map(({ modes }) => {
    const found = new Set<number>();
    for (const { tokens } of modes) {
      for (const { target } of [...tokens.values()].flatMap(({ references }) => references)) {
        if (!tokens.has(target)) for (const definer of definers.get(target) ?? []) found.add(definer);
      }
    }
    return found;
  });
  return collections.map((_, index) => {
    // A Set's iterator also visits the entries that are added on the way.
    const reached = new Set([index]);
    for (const from of reached) for (const next of direct[from] ?? []) reached.add(next);
    return [...reached].filter((other) => other !== index).sort((a, b) => a - b);
  });
}
