// Turns themes into modes, so that each has the values that Tokens Studio gives when it is chosen.
import { abridged } from "../../../model/abridged.ts";
import { OFF_MODE } from "../../../model/library.ts";
import type { Layer, OutlineCollection } from "../../outline.ts";
import type { Sources } from "../../sources.ts";
import { assignSets, layerOf } from "../set-states.ts";
import { followedThemes, varyingSets } from "./followed-groups.ts";
import { FieldMerger } from "./merged-fields.ts";
import type { Theme } from "./project.ts";
import { rivalGroups } from "./rival-groups.ts";
import { arrange, type RankedCollection, type RankedSet } from "./set-order.ts";
import { defaultThemeOf, type ThemeGroup } from "./theme-groups.ts";
import { enables, type TokenSets } from "./token-sets.ts";

export function themeModes(groups: readonly ThemeGroup[], sets: TokenSets, sources: Sources): OutlineCollection[] {
  const modes = new ThemeModes(groups, sets, sources);
  const ranked = groups.map((group) => ({ group, collection: modes.collectionOf(group) }));
  // A token's variable is made in the last collection that has it, which should be the group that enables it. Without
  // an order of sets the later collection wins, so there a followed group must come first.
  const side = sets.isOrdered ? 1 : -1;
  const collections = ranked
    .toSorted((a, b) => side * (Number(modes.followed.has(a.group)) - Number(modes.followed.has(b.group))))
    .map(({ collection }) => collection);
  if (sets.isOrdered) return arrange(collections, sources);
  return collections.map((collection) => ({
    ...collection,
    modes: collection.modes.map((mode) => ({ name: mode.name, layers: mode.sets.map(({ layer }) => layer) })),
  }));
}

/** Less than the distance between two sets, however many are lifted over one. */
const STEP = 2 ** -20;

class ThemeModes {
  /** The groups whose sets the themes of another bring along. */
  readonly followed = new Set<ThemeGroup>();
  private readonly groups: readonly ThemeGroup[];
  private readonly sets: TokenSets;
  private readonly sources: Sources;
  /** Lists of rival groups. All but the first of each are off by default. */
  private readonly families: readonly (readonly ThemeGroup[])[];
  /** The sets that each theme brings into its own group, and those that it holds only for the sake of other groups. */
  private readonly assigned = new Map<Theme, { readonly own: string[]; readonly spare: string[] }>();
  private readonly enabled: ReadonlySet<string>;
  /** The sets that some group has in every mode. */
  private readonly constant: ReadonlySet<string>;
  private readonly merger = new FieldMerger();
  private readonly reported = new Set<string>();

  constructor(groups: readonly ThemeGroup[], sets: TokenSets, sources: Sources) {
    this.groups = groups;
    this.sets = sets;
    this.sources = sources;
    this.families = rivalGroups(groups, sets);
    this.enabled = new Set(groups.flatMap(({ themes }) => themes.flatMap((theme) => sets.enabledBy(theme))));
    this.assign();
    const inEveryMode = (group: ThemeGroup): string[] =>
      this.ownSets(defaultThemeOf(group)).filter((set) =>
        group.themes.every((each) => this.ownSets(each).includes(set)),
      );
    this.constant = new Set(groups.filter((group) => !this.isOff(group)).flatMap(inEveryMode));
    for (const family of this.families) this.reportRivals(family);
  }

  collectionOf(group: ThemeGroup): RankedCollection {
    const family = this.familyOf(group);
    const [first = group] = family;
    const themes = family.flatMap((each) => each.themes);
    const leaders = this.groups.flatMap((leader) => {
      if (family.includes(leader) || this.isOff(leader)) return [];
      const picks = followedThemes(themes, defaultThemeOf(first), leader, this.ownSets);
      if (!picks) this.reportUnfollowed(group, leader);
      return picks ? [{ leader, picks }] : [];
    });

    const modes = group.themes.map((theme) => {
      const followed = leaders.filter(({ leader, picks }) => picks.get(theme) !== defaultThemeOf(leader));
      const replaced = followed.map(({ leader }) => leader);
      const brought = followed.flatMap(({ picks }) => this.ownSets(picks.get(theme) ?? theme));
      for (const leader of replaced) this.followed.add(leader);
      if (this.isOff(group)) {
        replaced.push(first);
        brought.push(...themes.flatMap(this.ownSets));
      }
      this.reportSourceOnTop(theme);
      return {
        name: theme.name,
        sets: this.setsOf(theme, new Set(brought), replaced, this.isOff(group) ? family : []),
      };
    });
    if (!this.isOff(group)) return { name: group.name, modes };
    const usual = modes[group.themes.indexOf(defaultThemeOf(group))]?.sets ?? [];
    const off = { name: OFF_MODE, sets: this.leftOn(group, usual) };
    return { name: group.name, modes: [off, ...modes], defaultMode: OFF_MODE };
  }

  private readonly ownSets = (theme: Theme): string[] => this.assigned.get(theme)?.own ?? [];

  private familyOf(group: ThemeGroup): readonly ThemeGroup[] {
    return this.families.find((family) => family.includes(group)) ?? [group];
  }

  private isOff(group: ThemeGroup): boolean {
    return this.familyOf(group)[0] !== group;
  }

  private assign(): void {
    const { sets } = this;
    const names = new Map(Array.from(sets.layers, ([name, layer]) => [layer, name]));
    const listed = (theme: Theme) =>
      sets.listedBy(theme).map((set) => ({ layer: this.layerNamed(set), source: !enables(theme, set) }));
    // A source that several groups list belongs to the first, which must be one that is never off.
    const groups = this.groups.toSorted((a, b) => Number(this.isOff(a)) - Number(this.isOff(b)));
    const listings = groups.map((group) => {
      const modes = group.themes.map((theme) => ({ name: theme.name, sets: listed(theme) }));
      return { name: group.name, modes: this.isOff(group) ? [...modes, { name: OFF_MODE, sets: [] }] : modes };
    });
    for (const [index, { modes }] of assignSets(listings).entries()) {
      for (const [mode, theme] of groups[index]?.themes.entries() ?? []) {
        const held = modes[mode]?.sets.map(({ layer }) => names.get(layer) ?? "") ?? [];
        const own = held.filter((set) => theme.sets.has(set));
        this.assigned.set(theme, { own, spare: held.filter((set) => !theme.sets.has(set)) });
      }
    }
  }

  private layerNamed(set: string): Layer {
    return this.sets.layers.get(set) ?? { drafts: [] };
  }

  /**
   * The sets of a theme's mode. The default themes of the `replaced` groups apply along with it, as they would not in
   * Tokens Studio, so its sets are lifted over theirs.
   */
  private setsOf(
    theme: Theme,
    brought: ReadonlySet<string>,
    replaced: readonly ThemeGroup[],
    rivals: readonly ThemeGroup[],
  ): RankedSet[] {
    const { sets } = this;
    const listed = sets.listedBy(theme);
    const own = this.ownSets(theme);
    const inTheWay = replaced
      .flatMap((group) => this.ownSets(defaultThemeOf(group)))
      .filter((set) => !theme.sets.has(set));
    const ranks = new Map(inTheWay.map((set) => [set, sets.rankOf(set)]));
    const merged = this.mergedLayers(listed);

    const held = listed.flatMap((set): RankedSet[] => {
      const isHeld = own.includes(set) || brought.has(set);
      if (!isHeld && !this.constant.has(set)) return [];
      const natural = sets.rankOf(set);
      const above = Array.from(ranks).filter(([other, rank]) => rank > natural && sets.overlap(set, other));
      const isLifted = above.length > 0;
      const rank = Math.max(natural, ...above.map(([, other]) => other + STEP));
      if (isLifted) ranks.set(set, rank);
      const layer = merged.get(set) ?? this.layerNamed(set);
      const isChanged = isLifted || (!sets.isOrdered && rivals.length > 0);
      if (!isHeld && !isChanged) return [];
      const replaces = [...rivals, ...(own.includes(set) && rivals.length === 0 ? [] : replaced)].map(
        ({ name }) => name,
      );
      return [{ layer: layerOf({ layer, source: !this.enabled.has(set) }), rank, isLifted, replaces }];
    });
    const spare = (this.assigned.get(theme)?.spare ?? []).map((set) => ({
      layer: layerOf({ layer: this.layerNamed(set), source: true }),
      rank: sets.rankOf(set) - sets.layers.size,
    }));
    return [...spare, ...held];
  }

  /** The sets of a theme, with the fields that they leave to one another and to those that always apply. */
  private mergedLayers(listed: readonly string[]): Map<string, Layer> {
    const { sets } = this;
    const active = [...new Set([...[...this.constant].filter((set) => !listed.includes(set)), ...listed])];
    if (sets.isOrdered) active.sort((a, b) => sets.rankOf(a) - sets.rankOf(b));
    const layers = this.merger.merge(active.map((set) => this.layerNamed(set)));
    return new Map(layers.map((layer, index) => [active[index] ?? "", layer]));
  }

  /** While a group is off, the tokens that no earlier rival and no other group has keep their default values. */
  private leftOn(group: ThemeGroup, usual: readonly RankedSet[]): RankedSet[] {
    const later = this.groups.slice(this.groups.indexOf(group)).filter((other) => this.isOff(other));
    const others = this.groups.filter((other) => !later.includes(other));
    const taken = this.sets.idsIn(
      others.flatMap((other) => (this.isOff(other) ? [defaultThemeOf(other)] : other.themes).flatMap(this.ownSets)),
    );
    return usual.flatMap(({ layer }, index) => {
      const drafts = layer.drafts.filter(({ id }) => !taken.has(id));
      const rank = index - usual.length - this.sets.layers.size;
      return drafts.length > 0 ? [{ layer: { ...layer, drafts }, rank }] : [];
    });
  }

  private reportRivals([first, ...others]: readonly ThemeGroup[]): void {
    const [second] = others;
    if (!first || !second) return;
    const names = others.map(({ name }) => `"${name}"`).join(", ");
    const message = `The themes of "${first.name}" and of ${names} give the same tokens different values, so these groups are read as alternatives. "${first.name}" applies by default, and the others are "${OFF_MODE}" until one of their themes is chosen. To arrange them otherwise, state "collections" in tessera.config.json.`;
    const [listing] = defaultThemeOf(second).sets.values();
    this.sources.report("warning", "rival-groups", message, listing?.at);
  }

  /** Tokens Studio shows such a theme with its sources, so its values there are those of some mode of the leader. */
  private reportUnfollowed(group: ThemeGroup, leader: ThemeGroup): void {
    const usual = defaultThemeOf(group);
    const standard = this.ownSets(defaultThemeOf(leader));
    for (const set of varyingSets(leader, this.ownSets).filter((each) => !standard.includes(each))) {
      const theme = group.themes.find((each) => each.sets.has(set) && !this.ownSets(each).includes(set));
      const listsAll = (each: Theme): boolean => leader.themes.flatMap(this.ownSets).every((any) => each.sets.has(any));
      if (!theme || listsAll(theme) || (usual.sets.has(set) && group.themes.every((each) => each.sets.has(set))))
        continue;
      const message = `The theme "${theme.name}" of "${group.name}" lists "${set}" as a source, but "${leader.name}" decides whether that set applies. To see the theme as Tokens Studio shows it, choose a mode of "${leader.name}" too.`;
      this.sources.report("info", "source-set", message, theme.sets.get(set)?.at);
      return;
    }
  }

  private reportSourceOnTop(theme: Theme): void {
    const { sets } = this;
    const own = sets.listedBy(theme).filter((set) => this.ownSets(theme).includes(set));
    const winners = sets.winnersAmong(own);
    for (const set of sets.enabledBy(theme)) {
      const hidden = [...sets.idsOf(set)].filter((id) => !enables(theme, winners.get(id) ?? set));
      const source = winners.get(hidden[0] ?? "");
      if (source === undefined || this.reported.has(source)) continue;
      this.reported.add(source);
      const message = `In the theme "${theme.name}", the source set "${source}" overrides ${abridged(hidden, 1)} from the enabled set "${set}", because it comes later in the order of sets. If "${set}" should win, as it does in sd-transforms, put it after "${source}".`;
      this.sources.report("warning", "set-order", message, theme.sets.get(source)?.at, hidden[0]);
    }
  }
}
