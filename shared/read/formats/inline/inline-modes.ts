// Turns the modes that tokens hold in themselves into axes, whichever way their files were found.

import { addToGroup } from "../../../model/group-by.ts";
import { UniqueNames } from "../../../model/unique.ts";
import {
  type Draft,
  defaultModeOf,
  definesAny,
  type Layer,
  layersOf,
  mapLayers,
  ONLY_MODE,
  type OutlineCollection,
  type OutlineMode,
  UNNAMED_AXIS,
} from "../../outline.ts";
import type { Sources } from "../../sources.ts";
import { withAlpha } from "./alpha.ts";
import { furtherMode } from "./further-modes.ts";
import { groupModes, type ModeGroup } from "./mode-groups.ts";
import { pathModes } from "./path-modes.ts";
import { type Variants, variantIn, variantsOf } from "./token-keys.ts";

/** Applies `alpha`, and moves each token that has modes to an axis. Tokens without modes stay where they are. */
export function withInlineModes(given: readonly OutlineCollection[], sources: Sources): OutlineCollection[] {
  const layers = new Map<Layer, Layer>();
  const variants = new Map<Draft, Variants>();
  const joinPaths = pathModes(layersOf(given), sources);
  const readDraft = (written: Draft | Variants): Draft => {
    if ("byMode" in written) {
      variants.set(written.fallback, written);
      return written.fallback;
    }
    const draft = withAlpha(written);
    const found = variantsOf(draft);
    if (found) variants.set(found.fallback, found);
    return found?.fallback ?? draft;
  };
  const readLayer = (layer: Layer): Layer => {
    const read = layers.get(layer) ?? { ...layer, drafts: joinPaths(layer).map(readDraft) };
    layers.set(layer, read);
    return read;
  };
  const collections = given.map((collection) => mapLayers(collection, readLayer));
  return variants.size === 0 ? collections : new Placement(collections, variants, sources).arrange();
}

const overridesIn = (mode: string, members: readonly Variants[]): Layer => ({
  drafts: members.flatMap((member) => variantIn(member, mode) ?? []),
});

const isSameMode = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();

class Placement {
  private readonly collections: OutlineCollection[];
  private readonly variants: ReadonlyMap<Draft, Variants>;
  private readonly groups: ReadonlyMap<Variants, ModeGroup>;
  private readonly sources: Sources;
  private readonly names = new UniqueNames();
  private readonly noted = new Set<ModeGroup>();

  constructor(collections: OutlineCollection[], variants: ReadonlyMap<Draft, Variants>, sources: Sources) {
    this.collections = collections;
    this.variants = variants;
    this.groups = groupModes([...variants.values()], sources);
    this.sources = sources;
    for (const { name } of collections) this.names.take(name);
  }

  arrange(): OutlineCollection[] {
    const sets = this.collections.filter(({ modes }) => modes.length === 1);
    for (const [index, collection] of this.collections.entries()) {
      if (collection.modes.length > 1) this.collections[index] = this.withinAxis(collection);
    }
    for (const set of sets) this.moveOut(set);
    return this.collections;
  }

  /** The tokens with modes that no later layer overrides, by their group. */
  private membersOf(layers: readonly Layer[]): Map<ModeGroup, Variants[]> {
    const winners = new Map(layers.flatMap(({ drafts }) => drafts.map((draft) => [draft.id, draft] as const)));
    const byGroup = new Map<ModeGroup, Variants[]>();
    for (const draft of winners.values()) {
      const member = this.variants.get(draft);
      const group = member && this.groups.get(member);
      if (member && group) addToGroup(byGroup, group, member);
    }
    return byGroup;
  }

  /** A token has one definition in a mode, so inline modes in a file of an axis become further modes of that axis. */
  private withinAxis(axis: OutlineCollection): OutlineCollection {
    const isOwn = (mode: string): boolean => axis.modes.some(({ name }) => isSameMode(name, mode));
    const modes = axis.modes.flatMap(({ name, layers }): OutlineMode[] => {
      const byGroup = [...this.membersOf(layers)];
      const own = byGroup.map(([group, members]) =>
        overridesIn(group.modes.find((mode) => isSameMode(mode, name)) ?? group.defaultMode, members),
      );
      const further = byGroup.flatMap(([group, members]) =>
        group.modes
          .filter((mode) => mode !== group.defaultMode && !isOwn(mode))
          .map((mode) => ({ name: `${name}-${mode}`, layers: [...layers, ...own, overridesIn(mode, members)] })),
      );
      if (further.length > 0) {
        const names = further.map((mode) => `"${mode.name}"`).join(", ");
        const message = `Tokens in the mode "${name}" of "${axis.name}" have modes of their own, which are read as ${names}.`;
        this.sources.report("info", "nested-modes", message, byGroup[0]?.[1][0]?.fallback.origin);
      }
      return [{ name, layers: [...layers, ...own] }, ...further];
    });
    return { ...axis, modes };
  }

  private moveOut(set: OutlineCollection): void {
    const layers = set.modes[0]?.layers ?? [];
    const byGroup = this.membersOf(layers);
    if (byGroup.size === 0) return;
    const fallbacks = new Map<ModeGroup, Draft[]>(Array.from(byGroup.keys(), (group) => [group, []]));
    const movesTo = new Map<string, Draft[] | undefined>();
    for (const [group, members] of byGroup)
      for (const { fallback } of members) movesTo.set(fallback.id, fallbacks.get(group));
    for (const { drafts } of layers) for (const draft of drafts) movesTo.get(draft.id)?.push(draft);

    const rest = mapLayers(set, (layer) => ({ ...layer, drafts: layer.drafts.filter(({ id }) => !movesTo.has(id)) }));
    this.collections[this.collections.indexOf(set)] = rest;
    for (const [group, members] of byGroup) this.place(group, members, { drafts: fallbacks.get(group) ?? [] }, rest);
  }

  /** Joins an axis with a mode of the same name, unless that would carry a token past another definition of it. */
  private place(group: ModeGroup, members: readonly Variants[], fallbacks: Layer, from: OutlineCollection): void {
    const { collections } = this;
    const ids = new Set(fallbacks.drafts.map(({ id }) => id));
    const start = collections.indexOf(from);
    const barriers = collections.flatMap((other, index) => (definesAny(other, ids) ? [index] : []));
    const low = barriers.findLast((index) => index < start) ?? 0;
    const high = barriers.find((index) => index > start);
    const isShared = (name: string): boolean =>
      name !== ONLY_MODE && group.modes.some((mode) => isSameMode(mode, name));
    const { collection, axis: usualName = UNNAMED_AXIS } = members[0] ?? {};
    const suits = ({ name, modes }: OutlineCollection): boolean =>
      name === (collection ?? name) && modes.length > 1 && modes.some((mode) => isShared(mode.name));
    const index = collections.findIndex((other, at) => at >= low && at <= (high ?? at) && suits(other));
    const layersIn = (name: string): Layer[] => [
      fallbacks,
      overridesIn(group.modes.find((mode) => isSameMode(mode, name)) ?? name, members),
    ];

    const axis = collections[index];
    if (!axis) {
      const modes = group.modes.map((name) => ({ name, layers: layersIn(name) }));
      const added = { name: this.names.take(collection ?? usualName), modes, defaultMode: group.defaultMode };
      collections.splice(high ?? collections.length, 0, added);
      return;
    }
    const standard = axis.modes[defaultModeOf(axis)];
    const missing = this.modesBeyond(axis, group, members);
    const modes = [...axis.modes, ...missing].map(({ name, layers }) => ({
      name,
      layers: index > start ? [...layersIn(name), ...layers] : [...layers, ...layersIn(name)],
    }));
    collections[index] = { ...axis, modes, defaultMode: standard?.name };
  }

  /** The inline modes that an axis lacks. */
  private modesBeyond(axis: OutlineCollection, group: ModeGroup, members: readonly Variants[]): OutlineMode[] {
    const names = group.modes.filter(
      (mode) => mode !== group.defaultMode && !axis.modes.some(({ name }) => isSameMode(name, mode)),
    );
    // Primer's themes each need their own palette, which a manifest that leaves them out does not give.
    if (members.some(({ byFamily }) => byFamily)) {
      const message = `"${axis.name}" has no mode ${names.map((name) => `"${name}"`).join(", ")}, so the overrides for them are not read. Add a mode to use them.`;
      if (names.length > 0 && !this.noted.has(group))
        this.sources.report("info", "unread-modes", message, members[0]?.fallback.origin);
      this.noted.add(group);
      return [];
    }
    return names.map((name) => furtherMode(axis, name));
  }
}
