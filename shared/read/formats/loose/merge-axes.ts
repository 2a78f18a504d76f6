// Files that vary under the same names belong to one axis, as color/dark.json and shadow/dark.json do.

import { mapValues } from "../../../model/map-values.ts";
import { ONLY_MODE } from "../../outline.ts";
import { folderOf } from "../../paths.ts";
import { isDefaultName, wordsIn } from "../mode-words.ts";
import type { FileAxis } from "./file-axes.ts";
import { partsOf } from "./mode-names.ts";
import { withParents } from "./mode-parents.ts";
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

/** The names of the modes that have files, by the folder that is named for each. */
const modesByFolder = ({ modes }: FileAxis): Map<string | undefined, string> =>
  new Map([...modes].filter(([, files]) => files.length > 0).map(([mode, files]) => [folderNamed(mode, files), mode]));

/** Two axes whose modes are folders, some of them the same, are one. */
function byFolders(a: FileAxis, b: FileAxis): FileAxis | undefined {
  const left = modesByFolder(a);
  const right = modesByFolder(b);
  if (left.has(undefined) || right.has(undefined) || ![...left.keys()].some((folder) => right.has(folder)))
    return undefined;
  const modes = new Map(a.modes);
  for (const [folder, mode] of right) {
    const name = left.get(folder) ?? mode;
    modes.set(name, [...(modes.get(name) ?? []), ...(b.modes.get(mode) ?? [])]);
  }
  return { bases: [...a.bases, ...b.bases], modes };
}

/** `outer` with the files of `inner`, if the modes of `inner` lie each in another of its folders. */
function nested(outer: FileAxis, inner: FileAxis): FileAxis | undefined {
  const folders = [...modesByFolder(outer)];
  const modes = new Map(outer.modes);
  const filled = new Set<string>();
  for (const files of inner.modes.values()) {
    const own = files.at(-1);
    if (!own) continue;
    const [, mode] = folders.find(([folder]) => folder !== undefined && own.path.startsWith(folder)) ?? [];
    if (mode === undefined || filled.has(mode)) return undefined;
    filled.add(mode);
    modes.set(mode, [...new Set([...files, ...(modes.get(mode) ?? [])])]);
  }
  return { bases: [...outer.bases, ...inner.bases], modes };
}

const unionOf = (a: FileAxis, b: FileAxis): FileAxis | undefined =>
  byFolders(a, b) ?? folded(b, a) ?? folded(a, b) ?? nested(a, b) ?? nested(b, a);

export function mergeAxes(axes: readonly FileAxis[]): FileAxis[] {
  const merged: FileAxis[] = [];
  for (const axis of axes) {
    const unions = merged.map((other) => unionOf(other, axis));
    const index = unions.findIndex(Boolean);
    const union = unions[index];
    if (union) merged[index] = union;
    else merged.push(axis);
  }
  return merged;
}

/** The folder that is named for a mode and holds one of its files. */
function folderNamed(mode: string, files: readonly TokenFile[]): string | undefined {
  const segments = folderOf(files.at(-1)?.path ?? "").split("/");
  const names = segments.map((segment) => partsOf(segment).join("-"));
  // `acme/japan/` is the folder of the mode `acme-japan`.
  const depth = names.findIndex((_, end) => names.some((_, start) => names.slice(start, end + 1).join("-") === mode));
  return depth < 0 ? undefined : `${segments.slice(0, depth + 1).join("/")}/`;
}

/** Where modes are folders, all that lies in such a folder belongs to its mode. */
export function withRestOfFolders(axis: FileAxis, loose: ReadonlySet<TokenFile>): FileAxis {
  const modes = mapValues(axis.modes, (files, mode) => {
    const folder = folderNamed(mode, files);
    const rest = folder === undefined ? [] : [...loose].filter(({ path }) => path.startsWith(folder));
    return [...rest, ...files];
  });
  return { ...axis, modes: withParents(withDefaults(modes), axis.bases.length > 0) };
}

/** `acme-japan` builds on `acme-default`. */
function withDefaults(modes: FileAxis["modes"]): FileAxis["modes"] {
  return mapValues(modes, (files, mode) => {
    const inherited = modes.get(mode.replace(/-[^-]+$/, `-${ONLY_MODE}`)) ?? [];
    return [...new Set([...inherited, ...files])];
  });
}
