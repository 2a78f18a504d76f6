// The library's collection for each variable and style that was made in Figma.
import type { FigmaDocument } from "../../model/document.ts";
import type { Edit } from "../../model/edit.ts";
import type { Library } from "../../model/library.ts";
import { UniqueNames } from "../../model/unique.ts";
import { type Addition, STYLES } from "./additions.ts";
import type { CollectionLink } from "./structure.ts";

/** An addition's key among the links. */
export const linkKeyOf = ({ object }: Addition): string => ("collectionId" in object ? object.collectionId : STYLES);

export interface NewCollections {
  readonly edits: readonly Edit[];
  /** The given links, and one for each addition that had none. */
  readonly links: ReadonlyMap<string, CollectionLink>;
}

export function newCollections(
  additions: readonly Addition[],
  document: FigmaDocument,
  library: Library,
  known: ReadonlyMap<string, CollectionLink>,
): NewCollections {
  const edits: Edit[] = [];
  const links = new Map(known);
  const names = new UniqueNames();
  for (const { name } of library.collections) names.take(name);
  // A new style joins the last collection without modes, if there is one.
  const lastSet = library.collections.findLast(({ modes }) => modes.length === 1);
  if (lastSet) links.set(STYLES, { collection: lastSet.name, modes: [] });

  for (const addition of additions) {
    const { object, collectionName } = addition;
    const key = linkKeyOf(addition);
    if (links.has(key)) continue;
    const sole = { id: "values" in object ? (Object.keys(object.values)[0] ?? key) : key, name: "default" };
    const modes = document.collections.find(({ id }) => id === key)?.modes ?? [sole];
    const collection = names.take(collectionName);
    links.set(key, {
      collection,
      isNew: true,
      modes: modes.map(({ id, name }) => ({ id, mode: name, writtenIn: id })),
    });
    edits.push({ kind: "addCollection", name: collection, modes: modes.map(({ name }) => name) });
  }
  return { edits, links };
}
