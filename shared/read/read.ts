import { abridged } from "../model/abridged.ts";
import { type Diagnostic, hasErrors } from "../model/diagnostic.ts";
import type { BinaryFile } from "../model/file.ts";
import type { Library } from "../model/library.ts";
import { PastLimit } from "../model/limits.ts";
import { account, type FileAccount } from "./account.ts";
import { enforceLimitInText, enforceLimits } from "./definition-counter.ts";
import { type FileFormat, fileFormat } from "./file-format.ts";
import { skipOtherSheets } from "./formats/css/format.ts";
import { FORMATS } from "./formats.ts";
import type { Input } from "./input.ts";
import { type Layout, layoutOf } from "./layout.ts";
import { linkLibrary } from "./link/library.ts";
import type { Format, Outline } from "./outline.ts";
import { isConfigFile } from "./paths.ts";
import { adviceOnScripts, UNREAD_SCRIPT } from "./scripts.ts";
import { Sources, spot } from "./sources.ts";

export interface Reading {
  /** The name of the detected format, or `none`. */
  readonly format: string;
  readonly library: Library;
  /** A token counts once for each file that holds it, inline modes included. */
  readonly definitions: number;
  /** The files that the library was read from. Reading them again gives the same library. */
  readonly files: readonly BinaryFile[];
  /** @internal A tessera.config.json of the input that is not among `files`, because it states no collections. */
  readonly config?: BinaryFile;
  /** @internal What has become of each file of the input. */
  readonly accounts?: readonly FileAccount[];
  /** @internal Which files are which collection and mode, where the config's `collections` could say that. */
  readonly layout?: Layout;
  /** @internal A file of the input states the layout, so that it is no guess. */
  readonly hasManifest?: boolean;
  readonly diagnostics: readonly Diagnostic[];
}

export interface ReadOptions {
  /** Tried before the built-in ones. */
  readonly formats?: readonly FileFormat[];
  /** @internal How the files are grouped, where the caller knows that. */
  readonly layout?: Format;
}

export const NO_READING: Reading = {
  format: "none",
  library: { collections: [] },
  definitions: 0,
  files: [],
  diagnostics: [],
};

const EXPECTED =
  'Tessera reads JSON and YAML files with tokens such as { "ink": { "$type": "color", "$value": "#102030" } }, and the custom properties of a style sheet.';

/** Detects the format of an input and reads it. A fault in the files is a diagnostic, never an exception. */
export function read(input: Input, options: ReadOptions = {}): Reading {
  try {
    return readSources(new Sources(input), options);
  } catch (error) {
    if (!(error instanceof PastLimit)) throw error;
    return { ...NO_READING, diagnostics: [error.diagnostic] };
  }
}

function readSources(sources: Sources, { formats = [], layout }: ReadOptions): Reading {
  enforceLimitInText(sources.listed);
  let outline: Outline | undefined;
  for (const format of [...formats.map(fileFormat), layout, ...FORMATS]) outline ??= format?.(sources);
  const linked = linkLibrary(outline ?? { format: "none", collections: [] }, sources);
  const { library, definitions } = linked;
  enforceLimits(definitions, 0);

  reportScripts(sources, definitions > 0);
  if (definitions === 0 && !hasErrors(sources.diagnostics)) reportNoTokens(sources);
  skipOtherSheets(sources);
  const accounts = account({ ...linked, outline }, sources);
  for (const file of [...sources.listed, ...sources.used]) file.release();
  const files = Array.from(sources.used, ({ path, bytes }) => ({ path, bytes }));
  const nearest = sources.listed.find(isConfigFile);
  const config = nearest && !sources.used.has(nearest) && { config: { path: nearest.path, bytes: nearest.bytes } };
  return {
    format: outline?.format ?? "none",
    library,
    definitions,
    files,
    ...config,
    accounts,
    layout: outline && layoutOf(outline),
    hasManifest: outline?.hasManifest,
    diagnostics: sources.diagnostics,
  };
}

/** One message for all scripts that nothing has read or spoken of. Without other tokens, there is nothing to read. */
function reportScripts(sources: Sources, hasTokens: boolean): void {
  const used = new Set(Array.from(sources.used, ({ path }) => path));
  const scripts = sources.scripts.filter(({ path }) => !used.has(path) && !sources.skipped.has(path));
  const [first, second] = scripts;
  if (!first) return;
  for (const script of scripts) sources.skip(script, UNREAD_SCRIPT);
  const paths = scripts.map(({ path }) => path);
  const subject = second ? `${abridged(paths, 5)} are scripts, so their` : `${first.path} is a script, so its`;
  const message = `${subject} tokens are not read. ${adviceOnScripts(paths)}`;
  if (hasTokens) sources.report("warning", "unread-script", message, spot(first));
  else sources.report("error", "no-tokens", message, spot(first));
}

function reportNoTokens(sources: Sources): void {
  const files = [...sources.listed, ...sources.sheets];
  const only = files.length === 1 ? files[0] : undefined;
  const subject = only ? "This file holds" : "These files hold";
  sources.report("error", "no-tokens", `${subject} no design tokens. ${EXPECTED}`, only && spot(only));
}
