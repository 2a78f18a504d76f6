import type { SourceFile } from "../source-file.ts";
import { type Sources, spot } from "../sources.ts";

/** An input is one project. Where it holds the entry files of several, the first is read and the rest are named. */
export function firstOfKind(files: readonly SourceFile[], kind: string, sources: Sources): SourceFile | undefined {
  const [first, ...others] = files;
  for (const other of others) {
    const message = `This ${kind} is not read, because ${first?.path} is. To read it, give it as the input by itself.`;
    sources.report("warning", "several-projects", message, spot(other));
  }
  return first;
}
