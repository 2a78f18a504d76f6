// Finds the axes among files without a manifest.
import { toJson } from "../../../model/data.ts";
import { BRACED, rawToData } from "../../../values/raw.ts";
import { ONLY_MODE } from "../../outline.ts";
import { folderOf, stemOf } from "../../paths.ts";
import { arePeers, type Cluster } from "./likeness.ts";
import { hasModeWord, isBaseName, isDefaultName, isInContainer, labelBeside, labelsOf } from "./mode-names.ts";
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
  for (const [index, file] of files.entries()) {
    const label = labels[index] || ONLY_MODE;
    modes.set(label, [...(modes.get(label) ?? []), file]);
  }
  return { bases, modes: bases.length > 0 ? modes : withParents(modes) };
}

/** The files of a cluster that are no modes, but what the modes override. */
function basesOf({ files, pairs }: Cluster): TokenFile[] {
  const labels = labelsOf(pathsOf(files));
  const named = files.filter((_, index) => hasModeWord(labels[index] ?? ""));
  const isNamed = new Set(named);
  const candidates = files.filter((file, index) => {
    if (isNamed.has(file)) return false;
    if (isBaseName(labels[index] ?? "") || (isBaseName(stemOf(file.path)) && !isInContainer(file.path))) return true;
    const [sibling] = named.filter(({ path }) => folderOf(path) === folderOf(file.path));
    if (sibling) return !arePeers(file, sibling) || (named.length === 1 && !isInContainer(file.path));
    return !isInContainer(file.path) && (named.length > 0 || files.some(({ path }) => isInContainer(path)));
  });
  // Files that define the same tokens cannot both be bases, so they are modes after all.
  const isCandidate = new Set(candidates);
  const rivals = new Set(pairs.filter((pair) => pair.every((file) => isCandidate.has(file))).flat());
  const bases = candidates.filter((file) => !rivals.has(file));
  return bases.length < files.length ? bases : [];
}

function modeLabels(files: readonly TokenFile[], bases: readonly TokenFile[], { pairs }: Cluster): readonly string[] {
  const isBase = new Set(bases);
  const folders = files.map(({ path }) => folderOf(path));
  // Where a folder's files complement one another, the folder is the mode.
  const rivalsInFolder = pairs.some(
    ([a, b]) => !isBase.has(a) && !isBase.has(b) && folderOf(a.path) === folderOf(b.path),
  );
  const byFolder =
    !rivalsInFolder && (new Set(folders).size < files.length || !files.some(({ path }) => hasModeWord(stemOf(path))));
  const paths =
    byFolder && !folders.includes("") && (new Set(folders).size > 1 || files.length > 1) ? folders : pathsOf(files);
  if (new Set(paths).size === 1) return paths.map((path) => labelBeside(path, pathsOf(bases)));
  return labelsOf(paths);
}

function refersTo(file: TokenFile, isTarget: (id: string) => boolean): boolean {
  return file.layer.drafts.some(({ raw }) =>
    Array.from(toJson(rawToData(raw)).matchAll(BRACED)).some(([, name = ""]) => isTarget(name.replace(/\.value$/, ""))),
  );
}

/** Whether files cannot stand without others: they hold under half as many tokens, or refer to what only those have. */
function leansOn(files: readonly TokenFile[], others: readonly TokenFile[]): boolean {
  const size = (list: readonly TokenFile[]): number => list.reduce((sum, { byId }) => sum + byId.size, 0);
  const has = (list: readonly TokenFile[], id: string): boolean => list.some(({ byId }) => byId.has(id));
  if (size(files) >= size(others)) return false;
  return (
    size(files) * 2 < size(others) || files.some((file) => refersTo(file, (id) => has(others, id) && !has(files, id)))
  );
}

/** A partial mode builds on the one that its name extends (`dark-dimmed` on `dark`), else on the default. */
function withParents(modes: ReadonlyMap<string, readonly TokenFile[]>): Map<string, readonly TokenFile[]> {
  const names = [...modes.keys()];
  const standard = names.find(isDefaultName);
  const whole = new Map(modes);
  const byLength = names.toSorted((a, b) => Number(b === standard) - Number(a === standard) || a.length - b.length);
  for (const name of byLength) {
    const extended = name
      .split("-")
      .map((_, index, words) => words.slice(0, index).join("-"))
      .findLast((start) => modes.has(start));
    const parent = extended ?? standard;
    const [own = [], inherited = []] = [modes.get(name), parent === undefined ? [] : whole.get(parent)];
    if (parent !== name && leansOn(own, inherited)) whole.set(name, [...inherited, ...own]);
  }
  return whole;
}
