// A layout as a form with a row for each file, and back.
import type { Layout, LayoutCollection, LayoutEntry } from "../../shared/read/layout.ts";
import { ONLY_MODE, UNNAMED_SET } from "../../shared/read/outline.ts";

export interface LayoutRow {
  readonly entry: LayoutEntry;
  readonly read: boolean;
  readonly collection: string;
  /** Names with commas between them. It is empty for every mode. */
  readonly modes: string;
}

export const entryLabel = ({ file, set }: LayoutEntry): string => (set === undefined ? file : `${file}: ${set}`);

const keyOf = ({ file, set, group, private: isPrivate }: LayoutEntry): string =>
  JSON.stringify([file, set, group, isPrivate]);

/** `unread` are the paths of the files that could be read and are not. */
export function rowsOfLayout(layout: Layout, unread: readonly string[]): LayoutRow[] {
  const listed = layout.flatMap(({ name: collection, modes }) => {
    const entries = new Map(modes.flatMap((mode) => mode.entries.map((entry) => [keyOf(entry), entry])));
    return Array.from(entries, ([key, entry]) => {
      const own = modes.filter((mode) => mode.entries.some((each) => keyOf(each) === key));
      return {
        entry,
        read: true,
        collection,
        modes: own.length < modes.length ? own.map(({ name }) => name).join(", ") : "",
      };
    });
  });
  return [...listed, ...unread.map((file) => ({ entry: { file }, read: false, collection: "", modes: "" }))];
}

const collectionOf = ({ collection }: LayoutRow): string => collection.trim() || UNNAMED_SET;

/** What the rows do not say stays as in `earlier`: the order of collections, modes and files, and the default modes. */
export function layoutOfRows(rows: readonly LayoutRow[], earlier: Layout): Layout {
  const read = rows.filter((row) => row.read);
  const names = new Set([...earlier.map(({ name }) => name), ...read.map(collectionOf)]);
  const collections = [...names].flatMap((name) => {
    const own = read.filter((row) => collectionOf(row) === name);
    const old = earlier.find((collection) => collection.name === name);
    return own.length > 0 ? collectionOfRows(name, own, old) : [];
  });
  // A later collection overrides an earlier one, so new files without modes go under the modes.
  const isNewSet = ({ name, modes }: LayoutCollection): boolean =>
    modes.length === 1 && !earlier.some((old) => old.name === name);
  return [...collections.filter(isNewSet), ...collections.filter((collection) => !isNewSet(collection))];
}

function collectionOfRows(
  name: string,
  rows: readonly LayoutRow[],
  old: LayoutCollection | undefined,
): LayoutCollection {
  const oldNames = old?.modes.map((mode) => mode.name) ?? [];
  const modesOf = ({ modes }: LayoutRow): string[] =>
    oldNames.includes(modes) ? [modes] : modes.split(",").flatMap((mode) => mode.trim() || []);
  const typed = new Set(rows.flatMap(modesOf));
  // A mode without a file of its own is in no row, and a single mode needs one to differ from.
  const isBare = (mode: string): boolean =>
    !rowsOfLayout(old ? [old] : [], []).some((row) => modesOf(row).includes(mode));
  const kept = oldNames.filter((mode) => typed.has(mode) || (oldNames.length > 1 && typed.size > 0 && isBare(mode)));
  const named = [...new Set([...kept, ...typed])];
  const names =
    named.length > 1
      ? named
      : [...new Set([typed.size === 0 && oldNames.length === 1 ? oldNames[0] : ONLY_MODE, ...named])];

  const modes = names.map((mode = ONLY_MODE) => {
    const order = old?.modes.find((each) => each.name === mode)?.entries.map(keyOf) ?? [];
    const rank = (row: LayoutRow): number => {
      const known = order.indexOf(keyOf(row.entry));
      return known < 0 && row.modes.trim() !== "" ? order.length : known;
    };
    const members = rows.filter((row) => row.modes.trim() === "" || modesOf(row).includes(mode));
    return { name: mode, entries: members.sort((a, b) => rank(a) - rank(b)).map(({ entry }) => entry) };
  });
  const defaultMode = modes.length > 1 ? names.find((mode) => mode === old?.defaultMode) : undefined;
  const absorbs = modes.length > 1 && (old?.absorbs || oldNames.length < 2) ? true : undefined;
  return { name, modes, defaultMode, absorbs };
}
