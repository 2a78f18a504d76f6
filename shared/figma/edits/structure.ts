// What has been done in Figma to the library's collections and modes.
import type { FigmaDocument } from "../../model/document.ts";
import type { Edit } from "../../model/edit.ts";
import type { Library } from "../../model/library.ts";
import { UniqueNames } from "../../model/unique.ts";
import type { CollectionEntry, Ledger } from "../stored/ledger.ts";

/** One of Figma's modes, as a mode of the library after the edits. */
export interface ModeLink {
  readonly id: string;
  readonly mode: string;
  /** The mode whose written values it started from: itself, or for a new one the default. */
  readonly writtenIn: string;
}

export interface CollectionLink {
  readonly collection: string;
  readonly modes: readonly ModeLink[];
}

export interface Structure {
  readonly edits: readonly Edit[];
  /** By Figma's id for the collection. */
  readonly links: ReadonlyMap<string, CollectionLink>;
}

export function structureEdits(library: Library, ledger: Ledger, document: FigmaDocument): Structure {
  const [edits, links] = [[] as Edit[], new Map<string, CollectionLink>()];
  const names = new UniqueNames();
  for (const { name } of library.collections) names.take(name);
  const actualOf = ({ id }: CollectionEntry): FigmaDocument["collections"][number] | undefined =>
    document.collections.find((found) => found.id === id);

  for (const { name: collection, modes: libraryModes } of library.collections) {
    const entries = ledger.collections.filter((entry) => entry.collection === collection && !entry.orphan);
    const first = entries.find((entry) => entry.onlyMode === undefined && actualOf(entry));
    const main = first && actualOf(first);
    const renamed = main && first.part === 0 && main.name !== first.written.name ? names.take(main.name) : undefined;
    if (renamed !== undefined) edits.push({ kind: "renameCollection", collection, name: renamed });

    const modeNames = new UniqueNames();
    for (const { name } of libraryModes) modeNames.take(name);
    const finalNames = new Map(libraryModes.map(({ name }) => [name, name]));
    const added = new Map<string, string>();
    for (const { id, mode, name } of main
      ? first.modes.filter((known) => !known.orphan && finalNames.has(known.mode))
      : []) {
      const actual = main?.modes.find((found) => found.id === id);
      if (!actual) {
        edits.push({ kind: "removeMode", collection, mode });
        finalNames.delete(mode);
      } else if (name !== undefined && actual.name !== name && actual.name !== mode && libraryModes.length > 1) {
        finalNames.set(mode, modeNames.take(actual.name));
        edits.push({ kind: "renameMode", collection, mode, name: finalNames.get(mode) ?? mode });
      }
    }
    for (const { id, name } of main?.modes ?? []) {
      if (first?.modes.some((known) => known.id === id) || finalNames.has(name)) continue;
      added.set(name, modeNames.take(name));
      edits.push({ kind: "addMode", collection, name: added.get(name) ?? name });
    }

    for (const entry of entries) {
      const modes = actualOf(entry)?.modes.flatMap(({ id, name }): ModeLink[] => {
        const known = entry.modes.find((candidate) => candidate.id === id);
        const mode = known ? !known.orphan && finalNames.get(known.mode) : added.get(name);
        return mode ? [{ id, mode, writtenIn: known ? id : (entry.modes[0]?.id ?? id) }] : [];
      });
      if (modes) links.set(entry.id, { collection: renamed ?? collection, modes });
    }
  }
  return { edits, links };
}
