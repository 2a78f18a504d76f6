import type { Diagnostic } from "../model/diagnostic.ts";
import type { BinaryFile } from "../model/file.ts";
import { groupBy } from "../model/group-by.ts";
import { Allowance, unpack } from "../read/input.ts";
import { fileName } from "../read/paths.ts";

/**
 * A document's source with more files, each in place of its earlier version. Files that are picked one by one have
 * lost their folders, so one also replaces the only file whose path ends in its own.
 */
export function addFiles(source: readonly BinaryFile[], added: readonly BinaryFile[]): BinaryFile[] {
  const files = new Map(source.map((file) => [file.path, file]));
  const byName = groupBy(files.keys(), (path) => [fileName(path)]);

  const allowance = new Allowance();
  const faults: Diagnostic[] = [];
  const unpacked = unpack(added, allowance, faults);
  // What cannot be unpacked goes on as it is, for the reader to report.
  if (faults.length > 0 || allowance.refusal) return [...source, ...added];

  const given = new Set(unpacked.map(({ path }) => path));
  for (const { path, bytes } of unpacked) {
    const [match, rival] = byName.get(fileName(path))?.filter((other) => other.endsWith(`/${path}`)) ?? [];
    const place = match && !rival && !files.has(path) && !given.has(match) ? match : path;
    files.set(place, { path: place, bytes });
  }
  return [...files.values()];
}
