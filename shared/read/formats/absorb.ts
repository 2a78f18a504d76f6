// A token that a mode overrides moves to that mode's collection whole, so that Figma can hold it as one variable.
import { type Layer, layersOf, mapLayers, type OutlineCollection, withoutIds } from "../outline.ts";

/** The collections, where the one at `axis` has taken the tokens that it overrides from those before it that have no modes. */
export function absorbOverridden(collections: readonly OutlineCollection[], axis: number): OutlineCollection[] {
  const ids = new Set(layersOf(collections.slice(axis, axis + 1)).flatMap(({ drafts }) => drafts.map(({ id }) => id)));
  const sets = collections.slice(0, axis).filter(({ modes }) => modes.length === 1);
  const absorbed: Layer = {
    drafts: layersOf(sets).flatMap(({ drafts }) => drafts.filter(({ id }) => ids.has(id))),
    isAbsorbed: true,
  };
  return collections.map((collection, index) => {
    if (index === axis) {
      return {
        ...collection,
        modes: collection.modes.map(({ name, layers }) => ({ name, layers: [absorbed, ...layers] })),
      };
    }
    if (!sets.includes(collection)) return collection;
    return mapLayers(collection, (layer) => withoutIds(layer, ids));
  });
}
