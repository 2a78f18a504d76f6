// Which modes of a collection in the document stand for which of the library.
import type { FigmaCollection, FigmaMode } from "../../model/document.ts";
import { MODE_NAME_LENGTH, shortName } from "../../names/figma.ts";
import { plainName } from "../../values/raw.ts";
import type { CollectionEntry, ModeEntry } from "../stored/ledger.ts";

/** A collection of the document. It has no entry if it is being adopted. */
export interface FoundCollection {
  readonly actual: FigmaCollection;
  readonly entry?: CollectionEntry;
}

export interface ModeMatch {
  /** Its name in the library. */
  readonly mode: string;
  /** Absent for a mode that is to be added. */
  readonly actual?: FigmaMode;
  readonly entry?: ModeEntry;
}

/**
 * The document's mode for each of the library's that has one: the one that Tessera made for it, else one that Tessera
 * does not know yet and that has its name, else one whose name is only spelled differently.
 */
export function findModes(libraryModes: readonly string[], { actual, entry }: FoundCollection): Map<string, FigmaMode> {
  const known = entry?.modes ?? [];
  const untracked = actual.modes.filter(({ id }) => !known.some((mode) => mode.id === id));
  const ours = (mode: string): FigmaMode[] => {
    const entries = known.filter((candidate) => candidate.mode === mode);
    const best = entries.find(({ orphan }) => !orphan) ?? entries[0];
    return actual.modes.filter(({ id }) => id === best?.id);
  };
  const named = (mode: string): FigmaMode[] =>
    untracked.filter(({ name }) => name === shortName(mode, MODE_NAME_LENGTH));
  const alike = (mode: string): FigmaMode[] => untracked.filter(({ name }) => plainName(name) === plainName(mode));

  const found = new Map<string, FigmaMode>();
  for (const candidatesFor of [ours, named, alike]) {
    for (const mode of libraryModes.filter((name) => !found.has(name))) {
      const free = candidatesFor(mode).find((candidate) => ![...found.values()].includes(candidate));
      if (free) found.set(mode, free);
    }
  }
  return found;
}

/** A match for each mode that is chosen. One without a mode of its own takes over another's only where it must. */
export function matchModes(
  chosen: readonly string[],
  found: FoundCollection,
  libraryModes: readonly string[],
  cap: number,
  settles: boolean,
): ModeMatch[] {
  const { modes } = found.actual;
  const entryOf = ({ id }: FigmaMode): ModeEntry | undefined => found.entry?.modes.find((mode) => mode.id === id);
  const own = findModes([...new Set([...chosen, ...libraryModes])], found);
  // The one mode of a provisional collection may have been made from any file, and has to become the default.
  const startsOver = settles && found.entry?.provisional && modes.length === 1;
  const matches: (FigmaMode | undefined)[] = startsOver ? [...modes] : chosen.map((mode) => own.get(mode));
  const hasLeft = (mode: FigmaMode): boolean => {
    const entry = entryOf(mode);
    return entry !== undefined && !libraryModes.includes(entry.mode);
  };

  // The default is always Figma's first mode (VAR-6), so a new default takes that one if it can be spared.
  const [first] = modes;
  if (first && !matches[0] && !matches.includes(first)) {
    const isUnused = !entryOf(first) && (modes.length === 1 || chosen.length === 1);
    const isOnlyPlace = chosen.length === 1 && modes.length >= cap;
    if (hasLeft(first) || isUnused || isOnlyPlace) matches[0] = first;
  }

  // At the cap, the modes that have left the files are reused first, and then those that are no longer chosen.
  const idle = modes.filter((mode) => entryOf(mode) && !matches.includes(mode));
  const spare = [...idle.filter(hasLeft), ...idle.filter((mode) => !hasLeft(mode))];
  let room = cap - modes.length;
  return chosen.map((mode, index) => {
    const actual = matches[index] ?? (room-- > 0 ? undefined : spare.shift());
    return { mode, actual, entry: actual && entryOf(actual) };
  });
}
