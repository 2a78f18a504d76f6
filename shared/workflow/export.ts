import type { Diagnostic } from "../model/diagnostic.ts";
import type { BinaryFile } from "../model/file.ts";
import type { Units } from "../read/figma/conversion.ts";
import { DTCG, WRITERS, type WriteOptions } from "../write/writers.ts";
import { bytesOf } from "../write/zip.ts";
import { currentTokens } from "./current.ts";
import type { OpenFile } from "./open-file.ts";

export interface ExportOptions extends WriteOptions, Units {
  /** The name of a writer. */
  readonly format?: string;
}

export interface Export {
  readonly files: readonly BinaryFile[];
  readonly diagnostics: readonly Diagnostic[];
}

/** The tokens of a Figma file, as it is now, as files. */
export function exportTokens(file: OpenFile, options: ExportOptions = {}): Export {
  const { resolution, diagnostics } = currentTokens(file, options);
  const output = (WRITERS.find(({ name }) => name === options.format) ?? DTCG).write(resolution, options);
  return {
    files: output.files.map((written) => ({ path: written.path, bytes: bytesOf(written) })),
    diagnostics: [...diagnostics, ...output.diagnostics],
  };
}
