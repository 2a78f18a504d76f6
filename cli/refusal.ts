import type { Diagnostic } from "../shared/model/diagnostic.ts";
import type { BinaryFile } from "../shared/model/file.ts";

/** The exit statuses. */
export const STATUS = { done: 0, faulty: 1, refused: 2 } as const;

export type Status = (typeof STATUS)[keyof typeof STATUS];

/** Diagnostics, and the files that they point into, under the paths that the user knows. */
export interface Findings {
  readonly diagnostics: readonly Diagnostic[];
  readonly files: readonly BinaryFile[];
}

/** Ends a command that cannot start or cannot write. The message says why, and what to do. */
export class Refusal extends Error {
  readonly findings: Findings | undefined;

  constructor(message: string, findings?: Findings) {
    super(message);
    this.findings = findings;
  }
}

const FORBIDDEN = "permission is denied. Check the permissions.";

const CAUSES: ReadonlyMap<unknown, string> = new Map([
  ["ENOENT", "it does not exist. Check the path."],
  ["EACCES", FORBIDDEN],
  ["EPERM", FORBIDDEN],
  ["EROFS", "the disk is read-only. Choose another folder."],
  ["ENOSPC", "the disk is full. Free some space."],
  ["EDQUOT", "the disk quota is used up. Free some space."],
  ["EFBIG", "it is larger than the system allows. Raise that limit."],
  ["EISDIR", "it is a folder. Name a file."],
  ["ENOTDIR", "a part of its path is a file, not a folder. Check the path."],
  ["EEXIST", "a file is in the way of its folder. Move that file."],
  ["ELOOP", "its symbolic links form a loop. Remove one of them."],
  ["ENAMETOOLONG", "its name is too long. Shorten it."],
  ["EBUSY", "another program holds it. Close that program."],
]);

export const codeOf = (error: unknown): unknown => (error instanceof Error && "code" in error ? error.code : undefined);

/** The end of a sentence such as "It cannot be read: …". */
export const causeOf = (error: unknown): string =>
  CAUSES.get(codeOf(error)) ?? (error instanceof Error ? error.message : String(error));
