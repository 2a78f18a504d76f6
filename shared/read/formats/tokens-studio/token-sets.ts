import { mapValues } from "../../../model/map-values.ts";
import type { Layer } from "../../outline.ts";
import type { Theme } from "./project.ts";

/** The sets of a project by name, with what each defines and how strong it is. */
export class TokenSets {
  /** From the weakest to the strongest. */
  readonly layers: ReadonlyMap<string, Layer>;
  /** Whether the project states that order. */
  readonly isOrdered: boolean;
  private readonly ranks: ReadonlyMap<string, number>;
  private readonly ids: ReadonlyMap<string, ReadonlySet<string>>;

  /** A set that the order leaves out overrides none that it lists. */
  constructor(layers: ReadonlyMap<string, Layer>, order: readonly string[] | undefined) {
    const places = new Map(order?.map((name, index) => [name, index]));
    this.layers = new Map(Array.from(layers).sort(([a], [b]) => (places.get(a) ?? -1) - (places.get(b) ?? -1)));
    this.isOrdered = order !== undefined;
    this.ranks = new Map(Array.from(this.layers.keys(), (name, index) => [name, index]));
    this.ids = mapValues(this.layers, ({ drafts }) => new Set(drafts.map(({ id }) => id)));
  }

  rankOf(set: string): number {
    return this.ranks.get(set) ?? -1;
  }

  idsOf(set: string): ReadonlySet<string> {
    return this.ids.get(set) ?? new Set();
  }

  idsIn(sets: Iterable<string>): Set<string> {
    return new Set(Array.from(new Set(sets)).flatMap((set) => [...this.idsOf(set)]));
  }

  overlap(a: string, b: string): boolean {
    const others = this.idsOf(b);
    for (const id of this.idsOf(a)) if (others.has(id)) return true;
    return false;
  }

  /** A theme's sets, weakest first. Without `$metadata.json` its sources come first, as in sd-transforms. */
  listedBy(theme: Theme): string[] {
    const strength = (set: string): number => (this.isOrdered ? this.rankOf(set) : Number(enables(theme, set)));
    return [...theme.sets.keys()].filter((set) => this.layers.has(set)).sort((a, b) => strength(a) - strength(b));
  }

  enabledBy(theme: Theme): string[] {
    return this.listedBy(theme).filter((set) => enables(theme, set));
  }

  /** The set that gives each token, of some that are listed weakest first. */
  winnersAmong(sets: readonly string[]): Map<string, string> {
    const winners = new Map<string, string>();
    for (const set of sets) for (const id of this.idsOf(set)) winners.set(id, set);
    return winners;
  }
}

export const enables = (theme: Theme, set: string): boolean => theme.sets.get(set)?.source === false;
