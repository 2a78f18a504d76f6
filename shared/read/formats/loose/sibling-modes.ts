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
import { Duplicates } from "./duplicates.ts";
import { axisOf, type FileAxis } from "./file-axes.ts";
import { type Cluster, clustersOf } from "./likeness.ts";
import { mergeAxes, withRestOfFolders } from "./merge-axes.ts";
import { isDefaultName, wordsIn } from "./mode-names.ts";
import { referencedNames } from "./referenced-values.ts";
import type { TokenFile } from "./token-files.ts";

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
  const inModes = new Set(merged.flatMap(filesOf));
  const shared = files.filter((file) => !inModes.has(file));
  const axes = merged.map((axis) => (needsAMode(shared, axis) ? withoutDefault(axis) : axis));

  reportDuplicates(shared, axes, clusterOf, sources);

  // An overridden token moves to its axis whole, so that Figma can hold it as one variable.
  const base = new Map(shared.map((file) => [file, file.layer]));
  const names = new UniqueNames();
  const collections = axes.map((axis): OutlineCollection => {
    const name = names.take(nameOf(filesOf(axis)));
    const fallback = takeOverridden(axis, base);
    const modes = Array.from(axis.modes, ([mode, own]) => ({
      name: mode,
      layers: [fallback, ...own.map(({ layer }) => layer)],
    }));
    reportAxis(name, axis, sources);
    return { name, modes, defaultMode: defaultOf([...axis.modes.keys()]) };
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
      const inParentMode = own.has(earlier) && folderOf(earlier.path) !== folderOf(later.path);
      return inParentMode || (clusterOf.has(later) && clusterOf.get(earlier) === clusterOf.get(later));
    };
    for (const modeFiles of axis.modes.values()) duplicates.among([...before, ...modeFiles], intended);
  }
}

/** `acme-light` is the default where no mode is named just `default` or `light`. */
const defaultOf = (modes: readonly string[]): string | undefined =>
  modes.some((mode) => /^(default|light)$/i.test(mode))
    ? undefined
    : modes.find((mode) => wordsIn(mode).some(isDefaultName));

function takeOverridden(axis: FileAxis, base: Map<TokenFile, Layer>): Layer {
  const ids = new Set(filesOf(axis).flatMap(({ byId }) => [...byId.keys()]));
  const drafts = [...base.values()].flatMap((layer) => layer.drafts.filter(({ id }) => ids.has(id)));
  for (const [file, layer] of base) base.set(file, withoutIds(layer, ids));
  return { drafts, isAbsorbed: true };
}

const LISTED = 4;

function reportAxis(name: string, axis: FileAxis, sources: Sources): void {
  const files = filesOf(axis);
  const paths = [...axis.bases, ...files].map(({ path }) => path);
  const modes = Array.from(axis.modes.keys(), (mode) => `"${mode}"`);
  const message = `${abridged(paths, LISTED)} define the same tokens, so they are read as the modes ${abridged(modes, LISTED)} of "${name}". To arrange them otherwise, state "collections" in tessera.config.json.`;
  sources.report("info", "inferred-modes", message, files[0] && spot(files[0].source));
}
