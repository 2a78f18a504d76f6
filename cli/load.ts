import { type Diagnostic, hasErrors } from "../shared/model/diagnostic.ts";
import { NO_READING, type Reading, type ReadOptions, read } from "../shared/read/read.ts";
import { fixModes } from "../shared/resolve/modes.ts";
import type { Resolution } from "../shared/resolve/resolution.ts";
import { type ResolveOptions, resolve } from "../shared/resolve/resolve.ts";
import { byFile, narrowed } from "./config/patterns.ts";
import type { DiskInput } from "./disk/input.ts";
import { type Findings, Refusal } from "./refusal.ts";
import { STATUS, statusOf } from "./status.ts";
import { counted, showProgress } from "./terminal/streams.ts";

interface LoadOptions extends ReadOptions, ResolveOptions {
  readonly modes?: readonly (readonly [axis: string, mode: string])[];
  /** Whether a file's tokens are wanted, by its path from the input's base. */
  readonly selects?: (path: string) => boolean;
}

export interface Loaded extends Findings {
  readonly input: DiskInput;
  readonly reading: Reading;
  readonly resolution: Resolution;
  /** The resolution with no axis fixed. */
  inEveryMode(): Resolution;
}

/** Reads and resolves an input. */
export function load(input: DiskInput, { modes = [], formats, layout, selects, ...options }: LoadOptions = {}): Loaded {
  showProgress(`Reading ${counted(input.files.length, "file")}`);
  const reading = hasErrors(input.diagnostics) ? NO_READING : read(input, { formats, layout });
  const wanted = selects && byFile((path) => selects(input.fromBase(path)));
  const library = wanted ? narrowed(reading.library, wanted) : reading.library;
  const fixed = fixModes(library, modes);
  // A mode may be missing because its file is broken, and then that fault is the one to report.
  if (typeof fixed === "string" && !hasErrors([...input.diagnostics, ...reading.diagnostics])) throw new Refusal(fixed);
  showProgress(`Resolving ${counted(reading.definitions, "definition")}`);
  const resolution = resolve(typeof fixed === "string" ? NO_READING.library : fixed, options);
  const files = reading.files.map(({ path, bytes }) => ({ path: input.shown(path), bytes }));
  const inEveryMode = (): Resolution => (modes.length > 0 ? resolve(library, options) : resolution);
  const loaded = { input, reading, resolution, inEveryMode, files, diagnostics: input.diagnostics };
  return withDiagnostics(loaded, [...reading.diagnostics, ...resolution.diagnostics]);
}

/** Adds diagnostics from the core, under the paths that the user knows. */
export function withDiagnostics(loaded: Loaded, more: readonly Diagnostic[]): Loaded {
  const paths = new Map<string, string>();
  const shown = more.map((diagnostic) => {
    const { file } = diagnostic;
    if (file === undefined) return diagnostic;
    if (!paths.has(file)) paths.set(file, loaded.input.shown(file));
    const place = loaded.input.wasRun(file) && { line: undefined, column: undefined };
    return { ...diagnostic, ...place, file: paths.get(file) };
  });
  return { ...loaded, diagnostics: [...loaded.diagnostics, ...shown] };
}

/** Whether there is a result to hand out. */
export function mayWrite({ diagnostics, resolution }: Loaded, keepGoing = false): boolean {
  const status = statusOf(diagnostics);
  return status === STATUS.done || (keepGoing && status === STATUS.faulty && resolution.tokens.size > 0);
}
