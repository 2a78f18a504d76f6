import type { Pointer } from "./data.ts";

export type Severity = "error" | "warning" | "info";

/** Lines and columns start at 1. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

export interface Diagnostic extends Partial<Position> {
  readonly severity: Severity;
  /** Stable and in kebab case, so that a program can act on it. */
  readonly code: string;
  /** What is wrong and what to do, in whole sentences that name the token. */
  readonly message: string;
  readonly file?: string;
  readonly token?: string;
}

export interface Source {
  readonly path: string;
  /** Where the value at `pointer` starts, else its nearest ancestor. Costly the first time, so ask only to report. */
  locate(pointer: Pointer): Position;
}

export interface Origin {
  readonly source: Source;
  readonly pointer: Pointer;
}

export const within = (origin: Origin, ...keys: Pointer): Origin => ({
  source: origin.source,
  pointer: [...origin.pointer, ...keys],
});

export function diagnose(severity: Severity, code: string, message: string, at?: Origin, token?: string): Diagnostic {
  const place = at && { file: at.source.path, ...at.source.locate(at.pointer) };
  return { severity, code, message, ...place, ...(token !== undefined && { token }) };
}

export const hasErrors = (diagnostics: readonly Diagnostic[]): boolean =>
  diagnostics.some(({ severity }) => severity === "error");

/** `tokens/dark.json:14:19`, or as much of it as is known. */
export function formatPlace({ file, line, column }: Pick<Diagnostic, "file" | "line" | "column">): string {
  return [file, line, column].filter((part) => part !== undefined).join(":");
}

export const formatOrigin = ({ source, pointer }: Origin): string =>
  formatPlace({ file: source.path, ...source.locate(pointer) });
