// Files that define the same tokens are the modes of one collection. All others are merged in the order of their paths.

import { abridged } from "../../../model/abridged.ts";
import { UniqueNames } from "../../../model/unique.ts";
import {
  type Layer,
  ONLY_MODE,
  type OutlineCollection,
  singleMode,
  UNNAMED_AXIS,
  UNNAMED_SET,
  withoutIds,
} from "../../outline.ts";
import { folderOf } from "../../paths.ts";
import { type Sources, spot } from "../../sources.ts";
import { axesNamedBy, isDark, isDefaultName, readAsModes, wordsIn } from "../mode-words.ts";
import { Duplicates } from "./duplicates.ts";
import { axisOf, type FileAxis } from "./file-axes.ts";
import { type Cluster, clustersOf } from "./likeness.ts";
import { mergeAxes, withRestOfFolders } from "./merge-axes.ts";
import { hasContainerWord, modeFolderOf } from "./mode-names.ts";
import { referencedNames } from "./referenced-values.ts";
import type { TokenFile } from "./token-files.ts";
import { splitUnrelated } from "./unrelated-modes.ts";

type NamedAxis = FileAxis & Pick<OutlineCollection, "name" | "splitFrom">;

const usualNameOf = ({ modes }: FileAxis): string => [...modes.keys()].flatMap(axesNamedBy)[0] ?? "brand";

const filesOf = ({ modes }: FileAxis): TokenFile[] => [...new Set([...modes.values()].flat())];

const hasDark = ({ modes }: FileAxis): boolean => [...modes.keys()].flatMap(wordsIn).includes("dark");

/** Whether the shared files refer to what each brand defines and they do not. Then they are no brand by themselves. */
function needsAMode(shared: readonly TokenFile[], axis: FileAxis): boolean {
  const brands = [...axis.modes.values()].filter((files) => files.length > 0);
  if (axis.modes.get(ONLY_MODE)?.length !== 0 || brands.length < 2 || hasDark(axis)) return false;
  const own = new Set(shared.flatMap(({ byId }) => [...byId.keys()]));
  const isInEach = (id: string): boolean => brands.every((files) => files.some(({ byId }) => byId.has(id)));
  return shared.some(({ layer }) => layer.drafts.flatMap(referencedNames).some((id) => !own.has(id) && isInEach(id)));
}

const withoutDefault = (axis: FileAxis): FileAxis => ({
  ...axis,
  modes: new Map([...axis.modes].filter(([name]) => name !== ONLY_MODE)),
});

/** A base collection, and then the axes. `nameOf` names an axis by its files, where the format does. */
export function siblingModes(
  files: readonly TokenFile[],
  sources: Sources,
  nameOf: (files: readonly TokenFile[]) => string = () => UNNAMED_AXIS,
): OutlineCollection[] {
  const clusters = clustersOf(files);
  const clusterOf = new Map(clusters.flatMap((cluster) => cluster.files.map((file) => [file, cluster] as const)));
  const loose = new Set(files.filter((file) => !clusterOf.has(file)));
  // The first axis is named `theme`, which suits light and dark best.
  const merged = mergeAxes(clusters.map(axisOf))
    .map((axis) => withRestOfFolders(axis, loose))
    .sort((a, b) => Number(hasDark(b)) - Number(hasDark(a)));
  const splits = merged.map(splitUnrelated);
  const inModes = new Set(splits.flat().flatMap(filesOf));
  const shared = files.filter((file) => !inModes.has(file));
  const names = new UniqueNames();
  const axes = splits.flatMap(([axis, ...others]): NamedAxis[] => {
    const name = names.take(nameOf(filesOf(axis)));
    const apart = others.map((other) => ({ ...other, name: names.take(usualNameOf(other)), splitFrom: name }));
    return [{ ...(needsAMode(shared, axis) ? withoutDefault(axis) : axis), name }, ...apart];
  });

  reportDuplicates(shared, axes, clusterOf, sources);

  // An overridden token moves to its axis whole, so that Figma can hold it as one variable.
  const base = new Map(shared.map((file) => [file, file.layer]));
  const collections = axes.map((axis): OutlineCollection => {
    const fallback = takeOverridden(axis, base);
    const modes = Array.from(axis.modes, ([mode, own]) => ({
      name: mode,
      layers: [fallback, ...own.map(({ layer }) => layer)],
    }));
    reportAxis(axis, sources);
    return { name: axis.name, modes, defaultMode: defaultOf(axis), splitFrom: axis.splitFrom };
  });
  return [singleMode(UNNAMED_SET, [...base.values()]), ...collections];
}

/** A mode is meant to override its bases, its parent mode and the files that are like its own. */
function reportDuplicates(
  shared: readonly TokenFile[],
  axes: readonly FileAxis[],
  clusterOf: ReadonlyMap<TokenFile, Cluster>,
  sources: Sources,
): void {
  const duplicates = new Duplicates(sources);
  duplicates.among(shared);
  for (const [index, axis] of axes.entries()) {
    const before = [...shared, ...axes.slice(0, index).flatMap(filesOf)];
    const bases = new Set(axis.bases);
    const own = new Set(filesOf(axis));
    const intended = (earlier: TokenFile, later: TokenFile): boolean => {
      if (!own.has(later) || bases.has(earlier)) return true;
      if (!own.has(earlier) && shared.includes(earlier) && modeFolderOf(later.path) !== undefined) return true;
      const inParentMode = own.has(earlier) && folderOf(earlier.path) !== folderOf(later.path);
      return inParentMode || (clusterOf.has(later) && clusterOf.get(earlier) === clusterOf.get(later));
    };
    for (const modeFiles of axis.modes.values()) duplicates.among([...before, ...modeFiles], intended);
  }
}

/** The other modes whose files a mode has under its own. */
function parentsOf(mode: string, { modes }: FileAxis): string[] {
  const files = modes.get(mode) ?? [];
  const isUnder = (own: TokenFile | undefined): boolean => !!own && own !== files.at(-1) && files.includes(own);
  return [...modes].filter(([, others]) => isUnder(others.at(-1))).map(([name]) => name);
}

/** Where no mode is named just `default` or `light`, the default is one such as `acme-light` that the others build on. */
function defaultOf(axis: FileAxis): string | undefined {
  const modes = [...axis.modes.keys()];
  if (modes.some((mode) => /^(default|light)$/i.test(mode))) return undefined;
  const faults = (mode: string): number =>
    (isDark(mode) ? 4 : 0) + (parentsOf(mode, axis).length > 0 ? 2 : 0) + (wordsIn(mode).every(isDefaultName) ? 0 : 1);
  return modes.filter((mode) => wordsIn(mode).some(isDefaultName)).sort((a, b) => faults(a) - faults(b))[0];
}

function takeOverridden(axis: FileAxis, base: Map<TokenFile, Layer>): Layer {
  const ids = new Set(filesOf(axis).flatMap(({ byId }) => [...byId.keys()]));
  const drafts = [...base.values()].flatMap((layer) => layer.drafts.filter(({ id }) => ids.has(id)));
  for (const [file, layer] of base) base.set(file, withoutIds(layer, ids));
  return { drafts, isAbsorbed: true };
}

const LISTED = 4;

function reportAxis(axis: NamedAxis, sources: Sources): void {
  const files = filesOf(axis);
  const paths = abridged(
    [...new Set([...axis.bases, ...files])].map(({ path }) => path),
    LISTED,
  );
  const quoted = (names: Iterable<string>): string =>
    abridged(
      Array.from(names, (name) => `"${name}"`),
      LISTED,
    );
  const filled = [...axis.modes].filter(([, own]) => own.length > 0).map(([mode]) => mode);
  const partial = filled.filter((mode) => parentsOf(mode, axis).length > 0);
  const parents = new Set(partial.flatMap((mode) => parentsOf(mode, axis)));
  const reading = `${paths} define the same tokens, so they are read as the modes ${quoted(axis.modes.keys())} of "${axis.name}".`;
  const gaps = partial.length > 0 ? ` What is missing from ${quoted(partial)} comes from ${quoted(parents)}.` : "";
  const at = files[0] && spot(files[0].source);
  if (readAsModes(filled) || files.some(({ path }) => hasContainerWord(path))) {
    const message = `${reading}${gaps} To arrange them otherwise, state "collections" in tessera.config.json.`;
    sources.report("info", "inferred-modes", message, at);
  } else {
    const message = `${reading}${gaps} Nothing in their names says that they are modes. If they are, state "collections" in tessera.config.json, or move them into a folder "themes". If not, put each file's tokens in a group of its own.`;
    sources.report("warning", "guessed-modes", message, at);
  }
}
