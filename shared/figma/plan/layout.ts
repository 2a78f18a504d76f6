// Which collections and modes of the document stand for which of the library.
import type { FigmaCollection, FigmaDocument, FigmaMode } from "../../model/document.ts";
import { COLLECTION_NAME_LENGTH, MODE_NAME_LENGTH, shortName } from "../../names/figma.ts";
import type { Renames } from "../../resolve/versions.ts";
import type { Ref } from "../steps.ts";
import type { CollectionEntry, Ledger, ModeEntry } from "../stored/ledger.ts";
import type { Shelf } from "../wanted/wanted.ts";

/** VAR-1 */
const VARIABLES_PER_COLLECTION = 5000;

export interface PartMode {
  readonly ref: Ref;
  /** Its name in the library. */
  readonly mode: string;
  readonly actual?: FigmaMode;
  readonly entry?: ModeEntry;
}

/** One collection in Figma. A shelf has one for each 5,000 variables. */
export interface Part {
  readonly ref: Ref;
  readonly shelf: Shelf;
  readonly index: number;
  readonly actual?: FigmaCollection;
  readonly entry?: CollectionEntry;
  /** One for each mode of the shelf. */
  readonly modes: readonly PartMode[];
  /** It is no collection of the library, and only happens to hold a variable of ours. */
  readonly foreign?: boolean;
  size: number;
}

export interface Found {
  readonly actual: FigmaCollection;
  readonly entry?: CollectionEntry;
}

type Named = Pick<Shelf, "name" | "onlyMode">;

export function partName({ name, onlyMode }: Named, index: number): string {
  return shortName(
    onlyMode === undefined ? name : `${name}/${onlyMode}`,
    COLLECTION_NAME_LENGTH,
    index > 0 ? ` (${index + 1})` : "",
  );
}

export class Layout {
  /** The ledger's collections that still exist, under the library's present names. */
  readonly entries: readonly CollectionEntry[];
  readonly parts: Part[] = [];
  private readonly local: ReadonlyMap<string, FigmaCollection>;
  private readonly sizes = new Map<string, number>();
  private readonly byShelf = new Map<Shelf, Part[]>();
  private readonly newRef: () => Ref;

  constructor(document: FigmaDocument, ledger: Ledger, renames: Renames, newRef: () => Ref) {
    this.newRef = newRef;
    this.local = new Map(
      document.collections.filter(({ remote, parentId }) => !remote && !parentId).map((found) => [found.id, found]),
    );
    for (const { collectionId, deleted } of document.variables) {
      if (!deleted) this.sizes.set(collectionId, (this.sizes.get(collectionId) ?? 0) + 1);
    }
    this.entries = ledger.collections.flatMap((entry) => {
      const actual = this.local.get(entry.id);
      const collection = (!entry.orphan && renames.collections.get(entry.collection)) || entry.collection;
      const renamed = (mode: string): string => renames.modes.get(collection)?.get(mode) ?? mode;
      const modes = entry.modes
        .filter(({ id }) => actual?.modes.some((mode) => mode.id === id))
        .map((mode) => (mode.orphan ? mode : { ...mode, mode: renamed(mode.mode) }));
      return actual ? [{ ...entry, collection, onlyMode: entry.onlyMode && renamed(entry.onlyMode), modes }] : [];
    });
  }

  /** The collection that Tessera made for a part, else one of that name that it does not know yet. */
  find(shelf: Named, index: number): Found | undefined {
    const ours = this.entries.filter(
      ({ collection, onlyMode, part }) => collection === shelf.name && onlyMode === shelf.onlyMode && part === index,
    );
    const entry = ours.find(({ orphan }) => !orphan) ?? ours[0];
    const isFree = ({ id, name }: FigmaCollection): boolean =>
      name === partName(shelf, index) &&
      !this.entries.some((known) => known.id === id) &&
      !this.parts.some(({ ref }) => ref === id);
    const actual = entry ? this.local.get(entry.id) : [...this.local.values()].find(isFree);
    return actual && { actual, entry };
  }

  /** Finds a shelf's existing parts. `libraryModes` also has the modes that are not brought. */
  add(shelf: Shelf, libraryModes: readonly string[], cap: number): void {
    const known = this.entries.filter(
      ({ collection, onlyMode }) => collection === shelf.name && onlyMode === shelf.onlyMode,
    );
    const last = Math.max(0, ...known.map(({ part }) => part));
    this.byShelf.set(shelf, []);
    for (let index = 0, found = this.find(shelf, 0); found || index < last; found = this.find(shelf, ++index)) {
      if (found)
        this.register({
          ...found,
          ref: found.actual.id,
          shelf,
          index,
          modes: this.matchModes(shelf, found, libraryModes, cap),
        });
    }
  }

  /** The part that a collection of the document is. */
  partOf(collectionId: string): Part | undefined {
    const [part, actual] = [this.parts.find(({ ref }) => ref === collectionId), this.local.get(collectionId)];
    const usual = actual?.modes.find(({ id }) => id === actual.defaultModeId);
    if (part || !actual || !usual) return part;
    const shelf = { name: actual.name, modes: [usual.name] };
    return this.register({
      ref: actual.id,
      shelf,
      index: 0,
      actual,
      foreign: true,
      modes: [{ ref: usual.id, mode: usual.name, actual: usual }],
    });
  }

  partsOf(shelf: Shelf): readonly Part[] {
    return this.byShelf.get(shelf) ?? [];
  }

  /** Makes room for one new variable. Those that exist never move to make room. */
  allocate(shelf: Shelf): Part {
    const parts = this.partsOf(shelf);
    let index = 0;
    while (parts.some((part) => part.index === index && part.size >= VARIABLES_PER_COLLECTION)) index++;
    const part =
      parts.find((candidate) => candidate.index === index) ??
      this.register({
        ref: this.newRef(),
        shelf,
        index,
        modes: shelf.modes.map((mode) => ({ ref: this.newRef(), mode })),
      });
    part.size++;
    return part;
  }

  private register(found: Omit<Part, "size">): Part {
    const part = { ...found, size: this.sizes.get(found.ref) ?? 0 };
    this.parts.push(part);
    this.byShelf.set(part.shelf, [...this.partsOf(part.shelf), part]);
    return part;
  }

  private matchModes({ modes }: Shelf, found: Found, libraryModes: readonly string[], cap: number): PartMode[] {
    const { actual, entry } = found;
    const entryOf = ({ id }: FigmaMode): ModeEntry | undefined => entry?.modes.find((mode) => mode.id === id);
    const matches = modes.map((mode) => findMode(mode, found));
    const unmatched = actual.modes.filter((mode) => !matches.includes(mode));
    const leaving = unmatched.filter((mode) => entryOf(mode) && !libraryModes.includes(entryOf(mode)?.mode ?? ""));

    // The default is always Figma's first mode (VAR-6), so a new default takes that one if it is free.
    const [first] = actual.modes;
    const unclaimed =
      first &&
      unmatched.includes(first) &&
      (entryOf(first) ? leaving.includes(first) : actual.modes.length === 1 || modes.length === 1);
    if (!matches[0] && first && (unclaimed || (modes.length === 1 && actual.modes.length >= cap))) matches[0] = first;

    const spare = [...leaving, ...unmatched.filter((mode) => entryOf(mode) && !leaving.includes(mode))].filter(
      (mode) => !matches.includes(mode),
    );
    let room = cap - actual.modes.length;
    return modes.map((mode, index) => {
      const match = matches[index] ?? (room-- > 0 ? undefined : spare.shift());
      return { ref: match?.id ?? this.newRef(), mode, actual: match, entry: match && entryOf(match) };
    });
  }
}

/** The mode that Tessera made for a mode of the library, else one of that name that it does not know yet. */
export function findMode(mode: string, { actual, entry }: Found): FigmaMode | undefined {
  const ours = entry?.modes.filter((known) => known.mode === mode) ?? [];
  const id = (ours.find(({ orphan }) => !orphan) ?? ours[0])?.id;
  const isFree = (candidate: FigmaMode): boolean =>
    candidate.name === shortName(mode, MODE_NAME_LENGTH) && !entry?.modes.some((known) => known.id === candidate.id);
  return actual.modes.find((candidate) => (id === undefined ? isFree(candidate) : candidate.id === id));
}
