// Tokens Studio and SXL Studio both build a mode from sets of tokens, each of them `enabled` or only a `source`.
import { asPrivate, type Layer } from "../outline.ts";

export interface ListedSet {
  readonly layer: Layer;
  /** The mode only refers to it. */
  readonly source: boolean;
}

export interface Listing<S = ListedSet> {
  readonly name: string;
  readonly modes: readonly { readonly name: string; readonly sets: readonly S[] }[];
  readonly hidden?: boolean;
}

interface AssignedSet extends ListedSet {
  /** It is there only to fill gaps, so it lies under the mode's own sets whatever their order. */
  readonly fallback: boolean;
}

/**
 * Decides which modes hold each set. A source set that another collection enables is left to that one. A set that
 * nothing enables joins the first collection that lists it, as private tokens.
 */
export function assignSets(collections: readonly Listing[]): Listing<AssignedSet>[] {
  const enablers = new Map<Layer, Set<Listing>>();
  const listers = new Map<Layer, Set<Listing>>();
  for (const collection of collections) {
    for (const { layer, source } of collection.modes.flatMap(({ sets }) => sets)) {
      listers.set(layer, (listers.get(layer) ?? new Set<Listing>()).add(collection));
      if (!source) enablers.set(layer, (enablers.get(layer) ?? new Set<Listing>()).add(collection));
    }
  }

  return collections.map((collection) => {
    const owned = Array.from(listers).filter(([layer, [first]]) => first === collection && !enablers.has(layer));
    const sharedOut = owned.filter(([, all]) => all.size > 1).map(([layer]) => layer);
    const isOwned = new Set(owned.map(([layer]) => layer));
    // The mode that enables such a set is not chosen along with the one that refers to it.
    const isBorrowed = (layer: Layer): boolean =>
      enablers.get(layer)?.has(collection) === true && !collections.some((other) => alwaysEnables(other, layer));

    const modes = collection.modes.map(({ name, sets }) => {
      const listed = new Set(sets.map(({ layer }) => layer));
      const forOthers = sharedOut.filter((layer) => !listed.has(layer)).map((layer) => ({ layer, source: true }));
      const borrowed = sets.filter(({ layer, source }) => source && isBorrowed(layer));
      const own = sets.filter(({ layer, source }) => !source || isOwned.has(layer));
      return {
        name,
        sets: [
          ...forOthers.map((set) => ({ ...set, fallback: true })),
          ...borrowed.map(({ layer }) => ({ layer, source: false, fallback: true })),
          ...own.map((set) => ({ ...set, fallback: false })),
        ],
      };
    });
    return { ...collection, modes };
  });
}

const alwaysEnables = ({ modes }: Listing, layer: Layer): boolean =>
  modes.every(({ sets }) => sets.some((set) => set.layer === layer && !set.source));

const privateLayers = new WeakMap<Layer, Layer>();

/** The definitions that a set gives its mode. Modes that share a set get the same ones. */
export function layerOf({ layer, source }: ListedSet): Layer {
  if (!source) return layer;
  const hidden = privateLayers.get(layer) ?? {
    ...layer,
    isPrivate: true,
    drafts: layer.drafts.map(asPrivate),
  };
  privateLayers.set(layer, hidden);
  return hidden;
}
