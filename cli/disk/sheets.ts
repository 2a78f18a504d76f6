import { readFileSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { Allowance } from "../../shared/read/input.ts";
import { readSheets, type Sheets } from "../../shared/read/sheet/sheets.ts";
import { SourceFile } from "../../shared/read/source-file.ts";
import { Refusal } from "../refusal.ts";
import { causeOf } from "../system-errors.ts";
import { shownPath } from "./paths.ts";

/** The style sheets at some paths and those that they import, under the paths that the user knows. */
export function sheetsAt(paths: readonly string[]): Sheets {
  const allowance = new Allowance();
  const files = new Map<string, SourceFile>();

  /** The file, or why it cannot be read. */
  function open(path: string): SourceFile | string {
    try {
      const stats = statSync(path);
      if (!stats.isFile()) return "it is no file. Name the style sheets themselves.";
      if (!files.has(path) && allowance.admit(stats.size))
        files.set(path, new SourceFile({ path: shownPath(path), bytes: readFileSync(path) }));
    } catch (error) {
      return causeOf(error);
    }
    if (allowance.refusal) throw new Refusal(allowance.refusal.message);
    return files.get(path) ?? "";
  }

  const given = paths.map((path) => {
    const file = open(resolve(path));
    if (typeof file === "string") throw new Refusal(`${path} cannot be read: ${file}`);
    return file;
  });
  return readSheets(given, (path, from) => {
    const file = open(resolve(dirname(from.path), path));
    return typeof file === "string" ? undefined : file;
  });
}
