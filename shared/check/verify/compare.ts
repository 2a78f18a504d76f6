import type { Computed } from "../../read/sheet/computed.ts";
import { isSameValue } from "../../read/sheet/meaning/meaning.ts";

export type Properties = ReadonlyMap<string, Computed>;

export interface Comparison {
  readonly agree: number;
  readonly differ: readonly { readonly name: string; readonly ours: string; readonly theirs: string }[];
  /** What they have and we lack. */
  readonly missing: readonly string[];
  readonly extra: readonly string[];
}

/** A property that is empty is a switch, and no value that the other side could lack. */
const onlyIn = (these: Properties, others: Properties): string[] =>
  [...these].flatMap(([name, { text }]) => (others.has(name) || text === "" ? [] : name));

export function compare(ours: Properties, theirs: Properties, remBase: number): Comparison {
  const pairs = [...theirs].flatMap(([name, { text }]) => {
    const own = ours.get(name)?.text;
    return own === undefined || own + text === "" ? [] : { name, ours: own, theirs: text };
  });
  const differ = pairs.filter((pair) => !isSameValue(pair.ours, pair.theirs, { name: pair.name, remBase }));
  return { agree: pairs.length - differ.length, differ, missing: onlyIn(theirs, ours), extra: onlyIn(ours, theirs) };
}

export const faultsOf = ({ differ, missing }: Comparison): number => differ.length + missing.length;
