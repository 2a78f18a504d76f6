// Writes edits into the files that a library was read from, and proves by reading them again that they arrived.
import { type Diagnostic, diagnose } from "../../model/diagnostic.ts";
import type { Edit } from "../../model/edit.ts";
import type { BinaryFile } from "../../model/file.ts";
import { allDefinitions } from "../../model/library.ts";
import type { Reading } from "../../read/read.ts";
import { SourceFile } from "../../read/source-file.ts";
import { applyEdits } from "../../resolve/apply-edits.ts";
import type { Resolution } from "../../resolve/resolution.ts";
import { resolve } from "../../resolve/resolve.ts";
import { changesOf, describeChange, type SourceChange } from "./changes.ts";
import { dialectOf } from "./dialects/dialects.ts";
import type { Project } from "./job.ts";
import { Sites } from "./sites.ts";
import { Habits } from "./spelling/habits.ts";
import { writeWhatFits } from "./trials.ts";

export interface PatchedFile extends BinaryFile {
  /** It is new, or its bytes differ from the source's. */
  readonly changed: boolean;
}

export interface Patch {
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
 * is left out and reported. A caller that has resolved the library already passes that as `before`.
 */
export function patchSource(reading: Reading, edits: readonly Edit[], before?: Resolution): Patch {
  if (edits.length === 0) {
    const files = reading.files.map((file) => ({ ...file, changed: false }));
    return { files, deleted: [], changes: [], complete: true, diagnostics: [] };
  }
  const source = before ?? resolve(reading.library);
  const sides = { before: source, after: resolve(applyEdits(reading.library, edits), { remBase: source.remBase }) };
  const project = projectOf(reading);
  const outcome = writeWhatFits(reading, project, edits, sides.after);

  const diagnostics = [...outcome.remarks];
  const changes = edits.flatMap((edit) =>
    changesOf(edit, sides).map((described): SourceChange => {
      const leftOut = outcome.leftOut.get(edit);
      const change =
        leftOut === undefined ? { ...described, file: outcome.written.get(edit) } : { ...described, leftOut };
      const token = change.of === "token" ? change.name : undefined;
      const origin = edit.kind === "set" ? edit.definition.origin : source.tokens.get(token ?? "")?.token.origin;
      const warn = (code: string, message: string): void =>
        void diagnostics.push(diagnose("warning", code, message, origin, token));
      if (leftOut !== undefined)
        warn("edit-left-out", `${describeChange(change)} is left out, because ${leftOut}. An export as DTCG holds it.`);
      else if (change.replacesFormula)
        warn("formula-replaced", `${describeChange(change)} replaces its formula, ${change.before?.text}.`);
      return change;
    }),
  );
  for (const file of project.sources) file.release();

  const originals = new Map(reading.files.map(({ path, bytes }) => [path, bytes]));
  const files = outcome.files.map((file) => ({ ...file, changed: file.bytes !== originals.get(file.path) }));
  for (const { path } of files) originals.delete(path);
  return { files, deleted: [...originals.keys()], changes, complete: outcome.leftOut.size === 0, diagnostics };
}

function projectOf({ format, library, files }: Reading): Project {
  // A file that holds tokens knows its syntax, which its name does not always tell.
  const holders = new Map(Array.from(allDefinitions(library), ({ origin }) => [origin?.source.path, origin?.source]));
  const sources = files.map((file) => {
    const holder = holders.get(file.path);
    return holder instanceof SourceFile ? holder : new SourceFile(file);
  });
  const dialect = dialectOf(format, sources);
  const sites = new Sites(dialect);
  return { library, sources, dialect, sites, habits: new Habits(library, sites, dialect) };
}
