// Finds the axes among files without a manifest.

import { addToGroup } from "../../../model/group-by.ts";
import { ONLY_MODE } from "../../outline.ts";
import { folderOf, stemOf } from "../../paths.ts";
import { isDark, isDefaultName, wordsIn } from "../mode-words.ts";
import { arePeers, type Cluster, type Pair, sharedCount } from "./likeness.ts";
import {
  areSiblings,
  hasModeWord,
  isBaseName,
  isInContainer,
  labelBeside,
  labelsOf,
  modeFolderOf,
  modeWordsOf,
  namesASize,
} from "./mode-names.ts";
import { withParents } from "./mode-parents.ts";
import type { TokenFile } from "./token-files.ts";

export interface FileAxis {
  /** The files that the modes override, where they do not stand alone. */
  readonly bases: readonly TokenFile[];
  /** The files of each mode. Its own come last. */
  readonly modes: ReadonlyMap<string, readonly TokenFile[]>;
}

const pathsOf = (files: readonly TokenFile[]): string[] => files.map(({ path }) => path);

export function axisOf(cluster: Cluster): FileAxis {
  const bases = basesOf(cluster);
  const isBase = new Set(bases);
  const files = cluster.files.filter((file) => !isBase.has(file));
  const labels = modeLabels(files, bases, cluster);
  const modes = new Map<string, TokenFile[]>();
  if (bases.length > 0 && !labels.some(isDefaultName)) modes.set(ONLY_MODE, []);
  for (const [index, file] of files.entries()) addToGroup(modes, labels[index] || ONLY_MODE, file);
  return { bases, modes: bases.length > 0 ? modes : withParents(modes, false) };
}

/** As `colors.json` is, whose tokens start with `color` or have that type. */
function isNamedForItsTokens({ path, layer }: TokenFile): boolean {
  const singular = (text: string): string[] => wordsIn(text).map((word) => word.replace(/s$/, ""));
  const words = singular(stemOf(path));
  return layer.drafts.some(({ path: [top = ""], typeName, groupTypeName }) =>
    singular(`${top} ${typeName ?? groupTypeName ?? ""}`).some((word) => words.includes(word)),
  );
}

/** The files of a cluster that are no modes, but what the modes override. */
function basesOf({ files, pairs }: Cluster): TokenFile[] {
  const labels = labelsOf(pathsOf(files));
  const most = files.reduce((size, { byId }) => Math.max(size, byId.size), 0);
  const isSize = ({ path, byId }: TokenFile): boolean => namesASize(path) && byId.size * 2 < most;
  const named = new Set(files.filter((file, index) => hasModeWord(labels[index] ?? "") || isSize(file)));
  const hasContainer = files.some(({ path }) => isInContainer(path));
  const standard = files.find(
    (_, index) => wordsIn(labels[index] ?? "").some(isDefaultName) && !isDark(labels[index] ?? ""),
  );
  const isBase = (file: TokenFile, index: number): boolean => {
    const contained = isInContainer(file.path);
    if (named.has(file)) return false;
    if (isBaseName(labels[index] ?? "")) return true;
    // As a base, `acme` would be hidden by `default` in the one mode that could show it.
    if (standard && sharedCount(file, standard) * 2 > file.byId.size && !isNamedForItsTokens(file)) return false;
    const sibling = [...named].find(({ path }) => areSiblings(path, file.path));
    if (!sibling) return !contained && (named.size > 0 || hasContainer || isBaseName(stemOf(file.path)));
    // Beside `light` and `dark`, `ocean` is a third mode. Beside `dark` alone, `colors` is what it overrides.
    return !contained && (named.size === 1 || !files.some((other) => named.has(other) && arePeers(file, other)));
  };
  // Files that define the same tokens cannot both be bases, so they are modes after all.
  const candidates = new Set(files.filter(isBase));
  const rivals = new Set(pairs.filter((pair) => pair.every((file) => candidates.has(file))).flat());
  const bases = [...candidates].filter((file) => !rivals.has(file));
  return bases.length < files.length ? bases : [];
}

/** Whether the modes are folders: no folder holds two of them, and the names of the files say no more. */
function areFolders(files: readonly TokenFile[], { pairs }: Cluster): boolean {
  const members = new Set(files);
  const folders = files.map(({ path }) => folderOf(path));
  const shareFolder = ([a, b]: Pair): boolean =>
    members.has(a) && members.has(b) && folderOf(a.path) === folderOf(b.path);
  if (folders.includes("") || pairs.some(shareFolder)) return false;
  const inFolders = wordsIn(folders.join(" "));
  const isTelling = (word: string): boolean => hasModeWord(word) && !inFolders.includes(word);
  const saysMore = files.some(({ path }) => wordsIn(stemOf(path)).some(isTelling));
  return !saysMore && (files.length > 1 || hasModeWord(folders.join(" ")));
}

/** The folder of each file's mode, if all lie in one, where they are parts of a whole and not rivals. */
function modeFoldersOf(files: readonly TokenFile[]): string[] | undefined {
  const folders = files.flatMap(({ path }) => modeFolderOf(path) ?? []);
  if (folders.length < files.length) return undefined;
  const defined = files.flatMap(({ byId }, index) => Array.from(byId.keys(), (id) => `${folders[index]}\n${id}`));
  const saysMore = files.some(({ path }, index) => {
    const [folder = ""] = folders.slice(index);
    return modeWordsOf(path).some((word) => !wordsIn(folder).includes(word));
  });
  return saysMore || new Set(defined).size < defined.length ? undefined : folders;
}

function modeLabels(files: readonly TokenFile[], bases: readonly TokenFile[], cluster: Cluster): readonly string[] {
  const paths = modeFoldersOf(files) ?? (areFolders(files, cluster) ? pathsOf(files).map(folderOf) : pathsOf(files));
  return new Set(paths).size > 1 ? labelsOf(paths) : paths.map((path) => labelBeside(path, pathsOf(bases)));
}
