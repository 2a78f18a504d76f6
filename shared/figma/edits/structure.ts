// What has been done in Figma to the library's collections and modes.
import type { FigmaCollection, FigmaDocument } from "../../model/document.ts";
import type { Edit } from "../../model/edit.ts";
import type { Collection, Library } from "../../model/library.ts";
import { UniqueNames } from "../../model/unique.ts";
import { ONLY_MODE } from "../../read/outline.ts";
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
  /** The library gets this collection for the new variables alone. It may be an orphan, with others in it. */
  readonly isNew?: boolean;
}

export interface Structure {
  readonly edits: readonly Edit[];
  /** By Figma's id for the collection. */
  readonly links: ReadonlyMap<string, CollectionLink>;
  /** Figma has a mode that the ledger does not, so any token may have a new value. */
  readonly hasNewModes: boolean;
}

export function structureEdits(library: Library, ledger: Ledger, document: FigmaDocument): Structure {
  const edits: Edit[] = [];
  const links = new Map<string, CollectionLink>();
  const actuals = new Map(document.collections.map((collection) => [collection.id, collection]));
  const names = new UniqueNames();
  for (const { name } of library.collections) names.take(name);
  let hasNewModes = false;

  for (const collection of library.collections) {
    const entries = ledger.collections.filter((entry) => entry.collection === collection.name && !entry.orphan);
    const first = entries.find(({ id, onlyMode }) => onlyMode === undefined && actuals.has(id));
    const main = first && actuals.get(first.id);
    const isRenamed = main && first.part === 0 && main.name !== first.written.name && main.name !== collection.name;
    const renamed = isRenamed ? names.take(main.name) : undefined;
    if (renamed !== undefined) edits.push({ kind: "renameCollection", collection: collection.name, name: renamed });
    const { finalNames, made } = modeEdits(collection, first, main, edits);

    for (const entry of entries) {
      const modes = actuals.get(entry.id)?.modes.flatMap(({ id, name }): ModeLink[] => {
        const known = entry.modes.find((candidate) => candidate.id === id);
        const mode = known ? !known.orphan && finalNames.get(known.mode) : made.get(name);
        // A mode that was deleted and made again goes on from what was written into the first one.
        const start = known ?? entry.modes.find((candidate) => candidate.mode === mode) ?? entry.modes[0];
        hasNewModes ||= !known;
        return mode ? [{ id, mode, writtenIn: start?.id ?? id }] : [];
      });
      if (modes) links.set(entry.id, { collection: renamed ?? collection.name, modes });
    }
  }
  return { edits, links, hasNewModes };
}

interface ModeNames {
  /** What each of the library's modes is called after the edits, unless it is removed. */
  readonly finalNames: ReadonlyMap<string, string>;
  /** The library's name for each mode that was made in Figma, by its name there. */
  readonly made: ReadonlyMap<string, string>;
}

function modeEdits(
  { name: collection, modes }: Collection,
  entry: CollectionEntry | undefined,
  actual: FigmaCollection | undefined,
  edits: Edit[],
): ModeNames {
  const finalNames = new Map(modes.map(({ name }) => [name, name]));
  const made = new Map<string, string>();
  if (!entry || !actual) return { finalNames, made };
  const names = new UniqueNames();
  for (const { name } of modes) names.take(name);
  const known = entry.modes.filter(({ mode, orphan }) => !orphan && finalNames.has(mode));
  const nameOf = (id: string): string | undefined => actual.modes.find((mode) => mode.id === id)?.name;
  const present = new Set(known.filter(({ id }) => nameOf(id) !== undefined).map(({ mode }) => mode));

  // A new mode with the name of one that Figma lacks is that one.
  const fresh = actual.modes.filter(({ id }) => !entry.modes.some((mode) => mode.id === id));
  for (const { name } of fresh) {
    const isOld = finalNames.has(name) && !present.has(name);
    made.set(name, isOld ? name : names.take(name));
    if (!isOld) edits.push({ kind: "addMode", collection, name: made.get(name) ?? name });
  }
  for (const { id, mode, name: written, adoptedName } of known) {
    const name = nameOf(id);
    // The one mode of a plain set has no name in the files, until it gets a sibling. Nor has that of an adopted one.
    const hasName = (mode !== ONLY_MODE && name !== adoptedName) || modes.length + fresh.length > 1;
    if (name === undefined && made.get(mode) !== mode) {
      edits.push({ kind: "removeMode", collection, mode });
      finalNames.delete(mode);
    } else if (name !== undefined && written !== undefined && name !== written && name !== mode && hasName) {
      finalNames.set(mode, names.take(name));
      edits.push({ kind: "renameMode", collection, mode, name: finalNames.get(mode) ?? mode });
    }
  }
  return { finalNames, made };
}

/** Whether a mode has reached Figma, as a mode of its collection there. */
export function modesInFigma(
  { collections }: Library,
  links: ReadonlyMap<string, CollectionLink>,
  ledger: Ledger,
): (axis: number, mode: number) => boolean {
  const own = ledger.collections
    .filter(({ onlyMode }) => onlyMode === undefined)
    .flatMap(({ id }) => links.get(id) ?? []);
  const inFigma = collections.map(({ name, modes, defaultMode }) => {
    const names = own
      .filter(({ collection }) => collection === name)
      .flatMap((link) => link.modes.map(({ mode }) => mode));
    // An axis that holds no variable has no collection in Figma, where everything is then as in its default mode.
    return modes.map((mode, index) => (names.length > 0 ? names.includes(mode.name) : index === defaultMode));
  });
  return (axis, mode) => inFigma[axis]?.[mode] ?? false;
}
