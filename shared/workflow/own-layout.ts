// A layout that the user has corrected in the plugin. It is kept as the `collections` of a tessera.config.json among the
// document's files, so that the export gives it to the command, and both read the files alike.
import { strToU8 } from "fflate";
import { dataAt, dataMap, listAt, toJson } from "../model/data.ts";
import type { BinaryFile } from "../model/file.ts";
import { type Layout, type LayoutEntry, layoutData, sameLibrary } from "../read/layout.ts";
import { folderOf, isConfigFile, normalizePath, relativePath } from "../read/paths.ts";
import type { Reading } from "../read/read.ts";
import { SourceFile } from "../read/source-file.ts";
import { Files } from "../write/patch/files.ts";
import { readSource } from "./open-file.ts";

export const CONFIG_PATH = "tessera.config.json";

export const entriesOf = (layout: Layout): LayoutEntry[] =>
  layout.flatMap(({ modes }) => modes.flatMap(({ entries }) => entries));

/** Some files with a config that states a layout, and that excludes the files which are `skipped`. Their own config keeps its other keys. */
export function withLayout(files: readonly BinaryFile[], layout: Layout, skipped: readonly string[]): BinaryFile[] {
  const own = files.find(isConfigFile);
  const path = own?.path ?? CONFIG_PATH;
  const fromConfig = (file: string): string => relativePath(path, file);
  const collections = layoutData(layout, fromConfig);
  const source = own && new SourceFile(own);
  const exclude = [...new Set([...(listAt(source?.data, "exclude") ?? []), ...skipped.map(fromConfig)])];
  const keys = dataMap({ collections, exclude: exclude.length > 0 ? exclude : undefined });
  if (!source) return [...files, { path, bytes: strToU8(`${toJson(keys, "  ")}\n`) }];

  const config = new Files([source], new Set());
  for (const [key, data] of keys) config.set(path, [key], data);
  return [...files.filter((file) => file !== own), ...config.encoded()];
}

/** Whether a reading's layout can be corrected: stated in a config, it has to give the very same tokens. */
export const isCorrectable = ({ layout, library, format }: Reading, files: readonly BinaryFile[]): boolean =>
  Boolean(layout?.length) &&
  (format === "config" || sameLibrary(library, readSource(withLayout(files, layout ?? [], [])).library));

/** The paths that the config among some files excludes by name. */
export function excludedBy(files: readonly BinaryFile[]): string[] {
  const config = files.find(isConfigFile);
  const names = config && [dataAt(new SourceFile(config).data, ["exclude"])].flat();
  return (names ?? []).flatMap((name) =>
    typeof name === "string" ? normalizePath(folderOf(config?.path ?? "") + name) : [],
  );
}

/**
 * A remembered layout for a new version of its files. One that is gone leaves it, and one that is new goes where it is
 * `detected` to belong. Nothing where none of its files is left.
 */
export function forNewVersion(
  remembered: Layout,
  skipped: readonly string[],
  paths: ReadonlySet<string>,
  detected: Layout = [],
): Layout | undefined {
  const known = new Set([...entriesOf(remembered).map(({ file }) => file), ...skipped]);
  if (!entriesOf(remembered).some(({ file }) => paths.has(file))) return undefined;
  const isNew = ({ file }: LayoutEntry): boolean => !known.has(file);
  const kept = remembered.map((collection) => {
    const found = detected.find(({ name }) => name === collection.name);
    const isPlain = collection.modes.length === 1 && found?.modes.length === 1;
    const modes = collection.modes.flatMap(({ name, entries }) => {
      const present = entries.filter(({ file }) => paths.has(file));
      const added = found?.modes.find((mode) => isPlain || mode.name === name)?.entries.filter(isNew) ?? [];
      return entries.length > 0 && present.length + added.length === 0 ? [] : { name, entries: [...present, ...added] };
    });
    const further = (isPlain ? [] : (found?.modes ?? [])).filter(
      ({ name, entries }) => entries.some(isNew) && !collection.modes.some((mode) => mode.name === name),
    );
    const all = [...modes, ...further];
    const defaultMode = all.find(({ name }) => name === collection.defaultMode)?.name;
    return { ...collection, modes: all, defaultMode };
  });
  const added = detected.flatMap((collection) => {
    if (remembered.some(({ name }) => name === collection.name)) return [];
    return {
      ...collection,
      modes: collection.modes.map(({ name, entries }) => ({ name, entries: entries.filter(isNew) })),
    };
  });
  return [...kept, ...added].filter((collection) => entriesOf([collection]).length > 0);
}
