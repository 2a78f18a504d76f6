import type { Data, DataMap } from "../../model/data.ts";
import type { Severity } from "../../model/diagnostic.ts";
import { LIMITS } from "../../model/limits.ts";

export interface Problem {
  readonly severity: Severity;
  readonly code: string;
  readonly message: string;
  readonly offset: number;
}

export interface Parsed {
  /** Absent after an error. */
  readonly data: Data | undefined;
  readonly problems: readonly Problem[];
}

/** Told where each child of a map or list starts. A file is parsed with one only when a position is needed. */
export type Mark = (container: DataMap | readonly Data[], key: string, offset: number) => void;

export type Syntax = (text: string, mark?: Mark) => Parsed;

export const failure = (code: string, message: string, offset: number): Parsed => ({
  data: undefined,
  problems: [{ severity: "error", code, message, offset }],
});

export const tooDeep = (offset: number): Parsed =>
  failure("limit", `This file is nested more than ${LIMITS.nesting} levels deep, which is the limit.`, offset);

export const duplicateKey = (key: string, offset: number): Problem => ({
  severity: "warning",
  code: "duplicate-key",
  message: `The key "${key}" is repeated in one object. This last one is used. Remove or rename one of them.`,
  offset,
});
