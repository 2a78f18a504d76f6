// Which collections of the document stand for which of the library.
import type { FigmaCollection, FigmaDocument } from "../../model/document.ts";
import { COLLECTION_NAME_LENGTH, shortName } from "../../names/figma.ts";
import type { Renames } from "../../resolve/versions.ts";
import type { Ref } from "../refs.ts";
import type { CollectionEntry, Ledger, ModeEntry } from "../stored/ledger.ts";
import type { WantedCollection } from "../wanted/wanted.ts";
import { type FoundCollection, type ModeMatch, matchModes } from "./modes.ts";

/** VAR-1 */
const VARIABLES_PER_COLLECTION = 5000;

export interface PartMode extends ModeMatch {
  readonly ref: Ref;
}

/** One collection in Figma. A wanted collection has one for each 5,000 variables. */
export interface Part {
  readonly ref: Ref;
  readonly collection: WantedCollection;
  readonly index: number;
  readonly actual?: FigmaCollection;
  readonly entry?: CollectionEntry;
  /** One for each mode of the wanted collection. */
  readonly modes: readonly PartMode[];
  /** The modes that Tessera once made and the library no longer has. They get the default mode's values. */
  readonly leftover: readonly PartMode[];
  /** It is no collection of the library, and only happens to hold a variable of ours. */
  readonly foreign?: boolean;
  size: number;
}

/** Every mode of a part that an import writes into. */
export const writtenModes = ({ modes, leftover }: Part): readonly PartMode[] =>
  leftover.length > 0 ? [...modes, ...leftover] : modes;

/** Whether a mode of the document is to stand for another mode of the library than it did. */
export const isReassigned = ({ mode, entry }: PartMode): boolean => entry !== undefined && entry.mode !== mode;

export interface LayoutRules {
  readonly newRef: () => Ref;
  /** The most modes that a collection can write to (VAR-5). */
  readonly cap: number;
  /** Whether a mode that has left the files is removed by this import. */
  readonly isRemoved: (mode: ModeEntry) => boolean;
  /** Every file can be read, so what was made provisionally gets its final place. */
  readonly settles: boolean;
}

type Named = Pick<WantedCollection, "name" | "onlyMode">;

export function partName({ name, onlyMode }: Named, index: number): string {
  return shortName(
    onlyMode === undefined ? name : `${name}/${onlyMode}`,
    COLLECTION_NAME_LENGTH,
    index > 0 ? ` (${index + 1})` : "",
  );
}

export class CollectionLayout {
  /** The ledger's collections that still exist, under the library's present names. */
  readonly entries: readonly CollectionEntry[];
  readonly parts: Part[] = [];
  private readonly local: ReadonlyMap<string, FigmaCollection>;
  private readonly sizes = new Map<string, number>();
  private readonly byCollection = new Map<WantedCollection, Part[]>();
  private readonly firstWithRoom = new Map<WantedCollection, number>();
  private readonly rules: LayoutRules;

  constructor(document: FigmaDocument, ledger: Ledger, renames: Renames, rules: LayoutRules) {
    this.rules = rules;
    this.local = new Map(
      document.collections.filter(({ remote, parentId }) => !remote && !parentId).map((found) => [found.id, found]),
    );
    for (const { collectionId, deleted } of document.variables) {
      if (!deleted) this.sizes.set(collectionId, (this.sizes.get(collectionId) ?? 0) + 1);
    }
    this.entries = ledger.collections.flatMap((entry) => {
      const actual = this.local.get(entry.id);
      return actual ? [updated(entry, actual, renames)] : [];
    });
  }

  /** The collection that Tessera made for a part, else one of that name that it does not know yet. */
  find(collection: Named, index: number): FoundCollection | undefined {
    const ours = this.entriesOf(collection).filter(({ part }) => part === index);
    const entry = ours.find(({ orphan }) => !orphan) ?? ours[0];
    const isFree = ({ id }: FigmaCollection): boolean =>
      !this.entries.some((known) => known.id === id) && !this.parts.some(({ ref }) => ref === id);
    const actual = entry
      ? this.local.get(entry.id)
      : [...this.local.values()].find((found) => found.name === partName(collection, index) && isFree(found));
    return actual && { actual, entry };
  }

  /** Finds a collection's existing parts. `libraryModes` also has the modes that are not chosen. */
  add(collection: WantedCollection, libraryModes: readonly string[]): void {
    const { cap, settles, isRemoved } = this.rules;
    // A part may have been deleted in Figma, so the search goes at least as far as the last that the ledger knows.
    const last = Math.max(0, ...this.entriesOf(collection).map(({ part }) => part));
    for (let index = 0; ; index++) {
      const found = this.find(collection, index);
      if (!found && index >= last) return;
      if (!found) continue;
      const modes = matchModes(collection.modes, found, libraryModes, cap, settles).map(({ mode, actual, entry }) => ({
        ref: actual?.id ?? this.rules.newRef(),
        mode,
        actual,
        entry,
      }));
      const leftover = this.otherModes(found, modes).filter(
        ({ entry }) => entry && !libraryModes.includes(entry.mode) && !isRemoved(entry),
      );
      this.register({ ...found, ref: found.actual.id, collection, index, modes, leftover });
    }
  }

  /** The part that a collection of the document is. */
  partOf(collectionId: string): Part | undefined {
    const part = this.parts.find(({ ref }) => ref === collectionId);
    const actual = this.local.get(collectionId);
    const usual = actual?.modes.find(({ id }) => id === actual.defaultModeId);
    if (part || !actual || !usual) return part;
    const collection = { name: actual.name, modes: [usual.name] };
    const modes = [{ ref: usual.id, mode: usual.name, actual: usual }];
    const leftover = this.otherModes({ actual, entry: this.entries.find(({ id }) => id === actual.id) }, modes);
    return this.register({ ref: actual.id, collection, index: 0, actual, foreign: true, modes, leftover });
  }

  /** The modes that Tessera made in a collection, apart from those that are `taken` and those that are read-only. */
  private otherModes({ actual, entry }: FoundCollection, taken: readonly PartMode[]): PartMode[] {
    return actual.modes.slice(0, this.rules.cap).flatMap((mode) => {
      const known = entry?.modes.find(({ id }) => id === mode.id);
      const isFree = known && !taken.some(({ ref }) => ref === mode.id);
      return isFree ? { ref: mode.id, mode: known.mode, actual: mode, entry: known } : [];
    });
  }

  partsOf(collection: WantedCollection): readonly Part[] {
    return this.byCollection.get(collection) ?? [];
  }

  /** Makes room for one new variable. Those that exist never move to make room. */
  allocate(collection: WantedCollection): Part {
    const parts = this.partsOf(collection);
    let index = this.firstWithRoom.get(collection) ?? 0;
    while (parts.some((part) => part.index === index && part.size >= VARIABLES_PER_COLLECTION)) index++;
    this.firstWithRoom.set(collection, index);
    const part =
      parts.find((candidate) => candidate.index === index) ??
      this.register({
        ref: this.rules.newRef(),
        collection,
        index,
        modes: collection.modes.map((mode) => ({ ref: this.rules.newRef(), mode })),
        leftover: [],
      });
    part.size++;
    return part;
  }

  private register(found: Omit<Part, "size">): Part {
    const part = { ...found, size: this.sizes.get(found.ref) ?? 0 };
    this.parts.push(part);
    this.byCollection.set(part.collection, [...this.partsOf(part.collection), part]);
    return part;
  }

  private entriesOf({ name, onlyMode }: Named): CollectionEntry[] {
    return this.entries.filter((entry) => entry.collection === name && entry.onlyMode === onlyMode);
  }
}

/** An entry under the library's present names, without the modes that have been deleted in Figma. */
function updated(entry: CollectionEntry, actual: FigmaCollection, renames: Renames): CollectionEntry {
  const collection = (!entry.orphan && renames.collections.get(entry.collection)) || entry.collection;
  const renamed = (mode: string): string => renames.modes.get(collection)?.get(mode) ?? mode;
  const modes = entry.modes
    .filter(({ id }) => actual.modes.some((mode) => mode.id === id))
    .map((mode) => (mode.orphan ? mode : { ...mode, mode: renamed(mode.mode) }));
  return { ...entry, collection, onlyMode: entry.onlyMode && renamed(entry.onlyMode), modes };
}
