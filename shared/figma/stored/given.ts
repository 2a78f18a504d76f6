// The stored source is what Tessera reads. It differs from the files that the user gave where it holds edits, and where
// an earlier version stands in for a file that waits.
import { strFromU8, strToU8 } from "fflate";
import type { BinaryFile } from "../../model/file.ts";
import { parseJson } from "./parse-json.ts";

/** A file that has not been imported yet, because it or another cannot be read. */
export interface WaitingFile {
  readonly path: string;
  /** Absent where the user's files no longer have it. */
  readonly bytes?: Uint8Array;
}

export interface Given {
  /** The source without the edits that are written into it. Absent where there are none. */
  readonly base?: readonly BinaryFile[];
  readonly waiting: readonly WaitingFile[];
  /** The config's `collections` were stated in the plugin, and so hold for later versions of the files too. */
  readonly hasOwnLayout?: boolean;
}

export const AS_STORED: Given = { waiting: [] };

const BASE = "base/";
const WAITING = "waiting/";
const FACTS = "facts.json";

/** The files of its blob. There are none where the source is just what was given. */
export function filesOfGiven({ base = [], waiting, hasOwnLayout }: Given): BinaryFile[] {
  if (base.length + waiting.length === 0 && !hasOwnLayout) return [];
  const facts = { waiting: waiting.map(({ path }) => path), hasOwnLayout: hasOwnLayout || undefined };
  return [
    ...base.map(({ path, bytes }) => ({ path: BASE + path, bytes })),
    ...waiting.flatMap(({ path, bytes }) => (bytes ? { path: WAITING + path, bytes } : [])),
    { path: FACTS, bytes: strToU8(JSON.stringify(facts)) },
  ];
}

/** Nothing where the files are not those of `filesOfGiven`. */
export function givenOf(files: readonly BinaryFile[]): Given | undefined {
  const byPath = new Map(files.map(({ path, bytes }) => [path, bytes]));
  const { waiting, hasOwnLayout }: Record<string, unknown> = Object(
    parseJson(strFromU8(byPath.get(FACTS) ?? new Uint8Array())),
  );
  if (!Array.isArray(waiting) || !waiting.every((path) => typeof path === "string")) return undefined;
  const base = files.flatMap(({ path, bytes }) =>
    path.startsWith(BASE) ? { path: path.slice(BASE.length), bytes } : [],
  );
  return {
    base: base.length > 0 ? base : undefined,
    waiting: waiting.map((path) => ({ path, bytes: byPath.get(WAITING + path) })),
    hasOwnLayout: hasOwnLayout === true,
  };
}

/** Some files of the source, with those that wait as the user gave them. */
export function withWaiting(files: readonly BinaryFile[], waiting: readonly WaitingFile[]): BinaryFile[] {
  const all = new Map(files.map(({ path, bytes }) => [path, bytes]));
  for (const { path, bytes } of waiting) {
    if (bytes) all.set(path, bytes);
    else all.delete(path);
  }
  return Array.from(all, ([path, bytes]) => ({ path, bytes }));
}
