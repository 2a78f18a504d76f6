// Which files are which collection and mode: what detection finds, in the terms of the config's `collections`.
import { type Data, dataMap } from "../model/data.ts";
import { deepEqual } from "../model/equal.ts";
import type { Library } from "../model/library.ts";
import { defaultModeOf, type Layer, layersOf, ONLY_MODE, type Outline } from "./outline.ts";

export interface LayoutEntry {
  readonly file: string;
  /** One set of a file that holds several. */
  readonly set?: string;
  /** Other tokens may refer to its tokens, which are no part of the output. */
  readonly private?: boolean;
  /** A group that its tokens are put into. */
  readonly group?: string;
}

export interface LayoutMode {
  readonly name: string;
  /** From the weakest to the strongest. */
  readonly entries: readonly LayoutEntry[];
}

export interface LayoutCollection {
  readonly name: string;
  readonly modes: readonly LayoutMode[];
  readonly defaultMode?: string;
  /** The tokens that its modes override move here from the collections without modes. */
  readonly absorbs?: boolean;
  /** The axis under whose name its modes can be chosen too. */
  readonly splitFrom?: string;
}

export type Layout = readonly LayoutCollection[];

/** Nothing for a format whose collections are not made of whole files or sets. */
export function layoutOf({ arranged, setOf }: Outline): Layout | undefined {
  function entriesOf({ drafts, first = drafts[0], isAbsorbed, isPrivate, group, sheet }: Layer): LayoutEntry[] {
    if (sheet) return [{ file: sheet.path }];
    if (isAbsorbed || !first?.origin) return [];
    return [{ file: first.origin.source.path, set: setOf?.(first), private: isPrivate, group }];
  }
  return arranged?.flatMap((collection): LayoutCollection[] => {
    const modes = collection.modes.map(({ name, layers }) => ({ name, entries: layers.flatMap(entriesOf) }));
    if (modes.every(({ entries }) => entries.length === 0)) return [];
    const defaultMode = modes.length > 1 ? modes[defaultModeOf(collection)]?.name : undefined;
    const absorbs = layersOf([collection]).some(({ isAbsorbed, drafts }) => isAbsorbed && drafts.length > 0);
    return [
      { name: collection.name, modes, defaultMode, absorbs: absorbs || undefined, splitFrom: collection.splitFrom },
    ];
  });
}

/** The value of `collections` in a config. `pathOf` gives a path as it is written from there. */
export function layoutData(layout: Layout, pathOf: (path: string) => string = (path) => path): Data {
  const listOf = ({ entries }: LayoutMode): Data =>
    entries.map(({ file, ...rest }) =>
      Object.values(rest).some((value) => value !== undefined)
        ? dataMap({ file: pathOf(file), ...rest })
        : pathOf(file),
    );
  return layout.map(({ name, modes, defaultMode, absorbs, splitFrom }) => {
    const [only, other] = modes;
    if (only?.name === ONLY_MODE && !other) return dataMap({ name, files: listOf(only) });
    const lists = new Map(modes.map((mode) => [mode.name, listOf(mode)]));
    return dataMap({ name, default: defaultMode, absorbs, splitFrom, modes: lists });
  });
}

/** Whether two readings of the same files have the same collections, modes and definitions, in the same order. */
export function sameLibrary(a: Library, b: Library): boolean {
  const essence = ({ collections, remBase }: Library): unknown => [
    remBase,
    collections.map(({ name, modes, defaultMode, splitFrom }) => [
      name,
      splitFrom,
      defaultMode,
      modes.map((mode) => [
        modes.length > 1 && mode.name,
        Array.from(mode.tokens.values(), ({ id, type, value, notes }) => [id, type, value, Boolean(notes.private)]),
      ]),
    ]),
  ];
  return deepEqual(essence(a), essence(b));
}
