// What would explain most of the differences.
import { type Comparison, faultsOf, type Properties } from "./compare.ts";

/** Another way to run the comparison. */
export interface Trial {
  readonly flags: readonly string[];
  readonly result: Comparison;
}

/** The best of the trials, if it mends at least half of `faults` and loses nothing that agrees. */
export function bestOf(
  trials: readonly Trial[],
  present: Comparison,
  faults: (of: Comparison) => number,
): Trial | undefined {
  const [best] = trials.toSorted((a, b) => b.result.agree - a.result.agree || faultsOf(a.result) - faultsOf(b.result));
  const isBetter = best && best.result.agree > present.agree && faults(best.result) <= faults(present) / 2;
  return isBetter ? best : undefined;
}

/** The prefix under which most of the missing names are ours. It is empty where theirs have none. */
export function likelyPrefix(missing: readonly string[], ours: Properties, prefix: string): string | undefined {
  const lead = `--${prefix}`;
  const bare = new Set(Array.from(ours.keys(), (name) => name.slice(name.startsWith(lead) ? lead.length : 2)));
  const votes = new Map<string, number>();
  for (const name of missing) {
    const words = name.slice(2).split("-");
    for (let length = 0; length < words.length; length++) {
      const candidate = words.slice(0, length).join("-");
      if (bare.has(words.slice(length).join("-"))) votes.set(candidate, (votes.get(candidate) ?? 0) + 1);
    }
  }
  return [...votes].sort(([, a], [, b]) => b - a)[0]?.[0];
}

const loosely = (name: string): string => name.toLowerCase().replace(/[-_]/g, "");

/** The names that are missing only because we spell them with other hyphens or capitals, each with our spelling. */
export function respelled({ missing, extra }: Comparison): [theirs: string, ours: string][] {
  const ours = new Map(extra.map((name) => [loosely(name), name]));
  return missing.flatMap((name) => {
    const own = ours.get(loosely(name));
    return own === undefined ? [] : [[name, own]];
  });
}
