// Paths on disk. They are absolute, and use the system's separator.
import { realpathSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, sep } from "node:path";

/** Whether `path` is `folder` or lies in it. */
export function isWithin(folder: string, path: string): boolean {
  const route = relative(folder, path);
  return route.split(sep)[0] !== ".." && !isAbsolute(route);
}

/** The deepest folder that holds all of them. There is none across the drives of Windows. */
export function commonFolder(folders: readonly string[]): string | undefined {
  let common = folders[0] ?? process.cwd();
  for (const folder of folders) {
    while (!isWithin(common, folder)) {
      if (dirname(common) === common) return undefined;
      common = dirname(common);
    }
  }
  return common;
}

/** Where a path leads through its symbolic links, as far as it exists. */
export function realPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return dirname(path) === path ? path : join(realPath(dirname(path)), basename(path));
  }
}

/** A path as the core knows it: relative to `root`, with `/`. */
export const pathFrom = (root: string, path: string): string => relative(root, path).split(sep).join("/");

/** A path that the user can open from the working directory. */
export function shownPath(path: string): string {
  const route = relative(process.cwd(), path) || ".";
  return route.length < path.length ? route : path;
}
