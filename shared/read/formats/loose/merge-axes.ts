// Files that vary under the same names belong to one axis, as color/dark.json and shadow/dark.json do.
import { ONLY_MODE } from "../../outline.ts";
import { folderOf } from "../../paths.ts";
import { type FileAxis, withParents } from "./file-axes.ts";
import { isDefaultName, partsOf, wordsIn } from "./mode-names.ts";
import type { TokenFile } from "./token-files.ts";

/** The most specific of the names whose words are all in `mode`. */
function nameWithin(mode: string, names: readonly string[]): string | undefined {
  const words = wordsIn(mode);
  const within = names.filter((name) => wordsIn(name).every((word) => words.includes(word)));
  return within.sort((a, b) => b.length - a.length)[0];
}

/** `wide` with the files of `narrow`, if each mode of either has a counterpart in the other. */
function folded(wide: FileAxis, narrow: FileAxis): FileAxis | undefined {
  const names = [...narrow.modes.keys()];
  const unused = new Set(names.filter((name) => name !== ONLY_MODE || narrow.modes.get(name)?.length));
  const modes = new Map<string, readonly TokenFile[]>();
  for (const [mode, files] of wide.modes) {
    const standIn = isDefaultName(mode) ? names.find(isDefaultName) : undefined;
    const name = narrow.modes.has(mode) ? mode : (nameWithin(mode, names) ?? standIn);
    if (name === undefined && narrow.bases.length === 0) return undefined;
    unused.delete(name ?? ONLY_MODE);
    modes.set(mode, [...((name && narrow.modes.get(name)) || []), ...files]);
  }
  return unused.size > 0 ? undefined : { bases: [...wide.bases, ...narrow.bases], modes };
}

/** Two axes whose modes are folders, some of them the same, are one. */
function byFolders(a: FileAxis, b: FileAxis): FileAxis | undefined {
  const foldersOf = ({ modes }: FileAxis): (string | undefined)[] =>
    Array.from(modes, ([mode, files]) => folderNamed(mode, files));
  const [left, right] = [foldersOf(a), foldersOf(b)];
  if ([...left, ...right].includes(undefined) || !left.some((folder) => right.includes(folder))) return undefined;
  const modes = new Map(a.modes);
  for (const [mode, files] of b.modes) modes.set(mode, [...(modes.get(mode) ?? []), ...files]);
  return { bases: [...a.bases, ...b.bases], modes };
}

export function mergeAxes(axes: readonly FileAxis[]): FileAxis[] {
  const merged: FileAxis[] = [];
  for (const axis of axes) {
    const unions = merged.map((other) => byFolders(other, axis) ?? folded(axis, other) ?? folded(other, axis));
    const index = unions.findIndex(Boolean);
    merged[index < 0 ? merged.length : index] = unions[index] ?? axis;
  }
  return merged;
}

/** The folder that is named for a mode and holds one of its files. */
function folderNamed(mode: string, files: readonly TokenFile[]): string | undefined {
  const segments = folderOf(files.at(-1)?.path ?? "").split("/");
  const depth = segments.findIndex((segment) => partsOf(segment).join("-") === mode);
  return depth < 0 ? undefined : `${segments.slice(0, depth + 1).join("/")}/`;
}

/** Where modes are folders, all that lies in such a folder belongs to its mode. */
export function withFolderMates(axis: FileAxis, loose: ReadonlySet<TokenFile>): FileAxis {
  const modes = Array.from(axis.modes, ([mode, files]) => {
    const folder = folderNamed(mode, files);
    const mates = folder === undefined ? [] : [...loose].filter(({ path }) => path.startsWith(folder));
    return [mode, [...mates, ...files]] as const;
  });
  return { ...axis, modes: axis.bases.length > 0 ? new Map(modes) : withParents(new Map(modes)) };
}
