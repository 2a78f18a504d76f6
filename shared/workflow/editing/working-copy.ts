// The token files while they are edited in the plugin.
import { importStamp, type Start, type Unsaved } from "../../figma/stored/unsaved.ts";
import type { Diagnostic } from "../../model/diagnostic.ts";
import { editsOf } from "../../model/edit.ts";
import { type BinaryFile, bytesByPath, sameBytes } from "../../model/file.ts";
import { allDefinitions } from "../../model/library.ts";
import { idOf } from "../../model/token.ts";
import type { Patch } from "../../write/patch/patch.ts";
import { currentTokens } from "../current.ts";
import { exportTokens } from "../export.ts";
import { type OpenFile, readSource, type Version, versionOf, withConfig } from "../open-file.ts";
import { previewOffer } from "../preview.ts";
import { ancestorLedger } from "./ancestor.ts";

/** The stored source with the edits made in Figma since. A file that has had no import gives its variables as DTCG. */
function startOf(file: OpenFile): Start {
  const { resolution, edits } = currentTokens(file);
  const isEmpty = !file.imported && resolution.tokens.size === 0;
  const files = (isEmpty ? [] : exportTokens(file).files).map(({ path, bytes }) => ({ path, bytes }));
  const since = importStamp(file.stored);
  if (isEmpty || (file.imported && edits.length === 0)) return { since, files, ledger: file.stored.ledger };

  const reading = readSource(files);
  const ids = new Set(Array.from(allDefinitions(reading.library), ({ id }) => id));
  const renamed = editsOf(edits, "rename").map(({ token, path }) => [idOf(path), token] as const);
  const renames = new Map(renamed.filter(([id]) => ids.has(id)));
  return { since, files, ledger: ancestorLedger(previewOffer(file, { reading, arrived: new Set() }, { renames })) };
}

const startVersions = new WeakMap<Start, Version>();

export class WorkingCopy implements Unsaved {
  readonly start: Start;
  readonly files: readonly BinaryFile[];
  readonly changed: readonly BinaryFile[];
  readonly deleted: readonly string[];
  readonly origins: Unsaved["origins"];
  private read?: Version;

  private constructor(start: Start, files: readonly BinaryFile[], origins: Unsaved["origins"]) {
    const first = bytesByPath(start.files);
    const paths = new Set(files.map(({ path }) => path));
    this.start = start;
    this.files = files;
    this.changed = files.filter(({ path, bytes }) => !sameBytes(bytes, first.get(path)));
    this.deleted = [...first.keys()].filter((path) => !paths.has(path));
    this.origins = origins;
  }

  /** Without any edit yet. */
  static of(file: OpenFile): WorkingCopy {
    const start = startOf(file);
    const isSource = start.ledger === file.stored.ledger && file.stored.given.waiting.length === 0;
    if (file.imported && isSource) startVersions.set(start, file.imported);
    return new WorkingCopy(start, start.files, new Map());
  }

  static from(unsaved: Unsaved): WorkingCopy {
    return new WorkingCopy(unsaved.start, unsaved.start.files, new Map()).with(unsaved);
  }

  get isEdited(): boolean {
    return this.changed.length + this.deleted.length > 0;
  }

  /** The tokens without the edits. */
  get before(): Version {
    const version = startVersions.get(this.start) ?? versionOf(this.start.files, this.start.ledger);
    startVersions.set(this.start, version);
    return version;
  }

  get version(): Version {
    this.read ??= this.isEdited ? versionOf(this.files, this.start.ledger) : this.before;
    return this.read;
  }

  /** Of an edited file. That file then gives no tokens, which is not to say that they were deleted. */
  get syntaxError(): Diagnostic | undefined {
    const paths = new Set<string | undefined>(this.changed.map(({ path }) => path));
    const { diagnostics } = this.version.reading;
    return diagnostics.find(({ severity, code, file }) => severity === "error" && code === "syntax" && paths.has(file));
  }

  /** The tokens to show: with the edits, unless those cannot be read. */
  get legible(): Version {
    return this.syntaxError ? this.before : this.version;
  }

  /** Whether the Figma file has had an import since the first edit. */
  isBehind({ stored }: OpenFile): boolean {
    return this.start.since !== importStamp(stored);
  }

  with({ changed, deleted = [], origins = this.origins }: Pick<Unsaved, "changed"> & Partial<Unsaved>): WorkingCopy {
    const files = new Map([...this.files, ...changed].map(({ path, bytes }) => [path, { path, bytes }]));
    for (const path of deleted) files.delete(path);
    return new WorkingCopy(this.start, [...files.values()], origins);
  }

  /** Writing a patch has read its files already, which is most of the work in a large library. */
  withPatch({ files, deleted, reread }: Patch, origins: Unsaved["origins"]): WorkingCopy {
    const next = this.with({ changed: files.filter(({ changed }) => changed), deleted, origins });
    if (reread && next.isEdited && files.length === next.files.length)
      next.read = { ...reread, reading: withConfig(reread.reading) };
    return next;
  }

  /** The paths of the edited files that another start has changed too, so that taking the edits there undoes that. */
  clashesWith(other: WorkingCopy): string[] {
    const then = bytesByPath(this.start.files);
    const now = bytesByPath(other.files);
    const mine = bytesByPath(this.files);
    return [...this.changed.map(({ path }) => path), ...this.deleted].filter(
      (path) => !sameBytes(now.get(path), then.get(path)) && !sameBytes(now.get(path), mine.get(path)),
    );
  }
}
