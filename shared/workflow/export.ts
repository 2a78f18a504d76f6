import { withWaiting } from "../figma/stored/given.ts";
import type { Diagnostic } from "../model/diagnostic.ts";
import { type Edit, renamedIds } from "../model/edit.ts";
import { bytesByPath, sameBytes } from "../model/file.ts";
import type { Units } from "../read/figma/conversion.ts";
import { type Subset, subsetOf } from "../resolve/subset.ts";
import { NO_RENAMES } from "../resolve/versions.ts";
import { changesOf, type SourceChange } from "../write/patch/changes.ts";
import { type PatchedFile, patchSource } from "../write/patch/patch.ts";
import { warningsOf } from "../write/patch/warnings.ts";
import { DTCG, WRITERS, type WriteOptions } from "../write/writers.ts";
import { bytesOf } from "../write/zip.ts";
import { currentTokens, editsInFigma, storedRolesNotes } from "./current.ts";
import { mergeEdits } from "./merge-edits.ts";
import type { OpenFile, Version } from "./open-file.ts";

/** The format that gives back the imported files, with the edits in them. */
export const SOURCE_FORMAT = "source";

/** The choice of collections and kinds, and of Figma's facts, is for the other formats than `source`. */
export interface ExportOptions extends WriteOptions, Units, Subset {
  /** `source` or the name of a writer. The default is `source`, and `dtcg` in a file that has had no import. */
  readonly format?: string;
}

export interface Export {
  readonly format: string;
  /** In another format than `source`, every file counts as changed. */
  readonly files: readonly PatchedFile[];
  /** The paths of the imported files that are no longer needed. */
  readonly deleted: readonly string[];
  /** Empty in another format than `source`. */
  readonly changes: readonly SourceChange[];
  /** False where the imported files cannot hold an edit, which an export as DTCG would. */
  readonly complete: boolean;
  readonly diagnostics: readonly Diagnostic[];
}

/** The tokens of a Figma file, as it is now, as files. */
export function exportTokens(file: OpenFile, options: ExportOptions = {}): Export {
  const { imported } = file;
  if (imported && (options.format ?? SOURCE_FORMAT) === SOURCE_FORMAT) return exportSource(file, imported, options);

  const writer = WRITERS.find(({ name }) => name === options.format) ?? DTCG;
  const current = currentTokens(file, options);
  const chosen = subsetOf(current.resolution, options);
  const isTooLarge = current.resolution.diagnostics.some(({ code, token }) => code === "limit" && token === undefined);
  const output = isTooLarge ? { files: [], diagnostics: [] } : writer.write(chosen.resolution, options);
  return {
    format: writer.name,
    files: output.files.map((written) => ({ path: written.path, bytes: bytesOf(written), changed: true })),
    deleted: [],
    changes: [],
    complete: true,
    diagnostics: [...current.diagnostics, ...chosen.diagnostics, ...output.diagnostics],
  };
}

/** The faults that the files came with are not repeated: they go back as they were. */
function exportSource(file: OpenFile, source: Version, units: Units): Export {
  const { base, waiting } = file.stored.given;
  const found = editsInFigma(file, source, units);
  const locked = new Set(waiting.map(({ path }) => path));
  const { reread: _, ...patched } = patchSource(source.reading, found.edits, source.resolution, locked);
  // An earlier version of Tessera may have stored a file that this one passes over.
  const read = bytesByPath(source.reading.files);
  const unread = file.stored.source.flatMap((each) => (read.has(each.path) ? [] : { ...each, changed: false }));
  const patch = { ...patched, files: [...patched.files, ...unread] };
  const diagnostics = [...storedRolesNotes(file), ...found.diagnostics, ...patch.diagnostics];
  if (!base && waiting.length === 0) return { format: SOURCE_FORMAT, ...patch, diagnostics };

  const given = bytesByPath(withWaiting(base ?? file.stored.source, waiting));
  const files = withWaiting(patch.files, waiting).map((each) => ({
    ...each,
    changed: !sameBytes(each.bytes, given.get(each.path)),
  }));
  const saved = savedChanges(file, source).map((change) =>
    locked.has(change.file ?? "")
      ? { ...change, leftOut: `${change.file} cannot be changed until every file can be read` }
      : change,
  );
  const waits = saved.filter(({ leftOut }) => leftOut !== undefined);
  return {
    format: SOURCE_FORMAT,
    files,
    deleted: [...given.keys()].filter((path) => !files.some((each) => each.path === path)),
    changes: inSequence(saved, patch.changes),
    complete: patch.complete && waits.length === 0,
    diagnostics: [...diagnostics, ...warningsOf(waits, source.resolution)],
  };
}

/** The edits that are written into the stored source already. */
function savedChanges({ unedited, stored }: OpenFile, { resolution: after }: Version): SourceChange[] {
  if (!stored.given.base || !unedited) return [];
  const before = unedited.resolution;
  const { edits } = mergeEdits({ base: before, ours: after, theirs: before, renames: NO_RENAMES }, {});
  const renamed = renamedIds(edits);
  const removals = [...before.tokens.keys()]
    .filter((id) => !after.tokens.has(renamed.get(id) ?? id))
    .map((token): Edit => ({ kind: "remove", token }));
  const fileOf = (edit: Edit, { name }: SourceChange): string | undefined => {
    const modes =
      edit.kind === "add" ? after.library.collections.find((each) => each.name === edit.collection)?.modes : [];
    const added =
      edit.kind === "add" ? modes?.find((mode) => mode.name === edit.mode)?.tokens.get(edit.definition.id) : undefined;
    return (edit.kind === "set" ? edit.definition : (added ?? before.tokens.get(name)?.token))?.origin?.source.path;
  };
  return [...edits, ...removals].flatMap((edit) =>
    changesOf(edit, { before, after }).map((change) => ({ ...change, file: fileOf(edit, change) })),
  );
}

/** Two lists of changes as one, in which a value that has changed twice does so once, or not at all. */
function inSequence(first: readonly SourceChange[], second: readonly SourceChange[]): SourceChange[] {
  const keyOf = ({ kind, name, collection, mode, note }: SourceChange): string =>
    JSON.stringify([kind, name, collection, mode, note]);
  const changes = new Map(first.map((change) => [keyOf(change), change]));
  const others = second.filter((change) => {
    const earlier = change.leftOut === undefined ? changes.get(keyOf(change)) : undefined;
    if (!earlier) return true;
    if (earlier.before?.text === change.after?.text) changes.delete(keyOf(change));
    else changes.set(keyOf(change), { ...change, before: earlier.before });
    return false;
  });
  return [...changes.values(), ...others];
}
