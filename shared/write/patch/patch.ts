// Writes edits into the files that a library was read from, and proves by reading them again that they arrived.
import type { Diagnostic } from "../../model/diagnostic.ts";
import type { Edit } from "../../model/edit.ts";
import type { BinaryFile } from "../../model/file.ts";
import { allDefinitions } from "../../model/library.ts";
import type { Reading } from "../../read/read.ts";
import { SourceFile } from "../../read/source-file.ts";
import { applyEdits } from "../../resolve/apply-edits.ts";
import type { Resolution } from "../../resolve/resolution.ts";
import { resolve } from "../../resolve/resolve.ts";
import { changesOf, type SourceChange } from "./changes.ts";
import { dialectOf } from "./dialects/dialects.ts";
import type { Project } from "./job.ts";
import { Sites } from "./sites.ts";
import { Habits } from "./spelling/habits.ts";
import { type Outcome, writeWhatFits } from "./trials.ts";
import { warningsOf } from "./warnings.ts";

export interface PatchedFile extends BinaryFile {
  /** It is new, or its bytes differ from the source's. */
  readonly changed: boolean;
}

export interface Patch extends Pick<Outcome, "reread"> {
  readonly files: readonly PatchedFile[];
  /** The paths of the source's files that are no longer needed. */
  readonly deleted: readonly string[];
  readonly changes: readonly SourceChange[];
  /** False where the format cannot hold an edit, which DTCG would. */
  readonly complete: boolean;
  readonly diagnostics: readonly Diagnostic[];
}

/**
 * The files of a reading with some edits in them, and every other byte as it was. An edit that the files cannot hold
 * is left out and reported. A caller that has resolved the library already passes that as `before`. An edit that
 * needs a file in `locked` is left out too.
 */
export function patchSource(
  reading: Reading,
  edits: readonly Edit[],
  before?: Resolution,
  locked: ReadonlySet<string> = new Set(),
): Patch {
  if (edits.length === 0) {
    const files = reading.files.map((file) => ({ ...file, changed: false }));
    return { files, deleted: [], changes: [], complete: true, diagnostics: [] };
  }
  const source = before ?? resolve(reading.library);
  const sides = { before: source, after: resolve(applyEdits(reading.library, edits), { remBase: source.remBase }) };
  const project = projectOf(reading, locked);
  const outcome = writeWhatFits(reading, project, edits, sides.after);

  const changes = edits.flatMap((edit) => {
    const leftOut = outcome.leftOut.get(edit);
    const fate = leftOut === undefined ? { file: outcome.written.get(edit) } : { leftOut };
    return changesOf(edit, sides).map((change): SourceChange => ({ ...change, ...fate }));
  });
  const diagnostics = [...warningsOf(changes, source), ...outcome.remarks];
  for (const file of project.sources) file.release();

  const originals = new Map(reading.files.map(({ path, bytes }) => [path, bytes]));
  const files = outcome.files.map((file) => ({ ...file, changed: file.bytes !== originals.get(file.path) }));
  for (const { path } of files) originals.delete(path);
  const complete = outcome.leftOut.size === 0;
  return { files, deleted: [...originals.keys()], changes, complete, diagnostics, reread: outcome.reread };
}

function projectOf({ format, library, files }: Reading, locked: ReadonlySet<string>): Project {
  // A file that holds tokens knows its syntax, which its name does not always tell.
  const holders = new Map(Array.from(allDefinitions(library), ({ origin }) => [origin?.source.path, origin?.source]));
  const sources = files.map((file) => {
    const holder = holders.get(file.path);
    return holder instanceof SourceFile ? holder : new SourceFile(file);
  });
  const dialect = dialectOf(format, sources);
  const sites = new Sites(dialect);
  return { library, sources, locked, dialect, sites, habits: new Habits(library, sites, dialect) };
}
