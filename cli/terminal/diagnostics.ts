import { type Diagnostic, formatPlace, type Severity } from "../../shared/model/diagnostic.ts";
import type { BinaryFile } from "../../shared/model/file.ts";
import { Frames } from "./frames.ts";
import { counted, inert, paint, printNote } from "./streams.ts";

/** Diagnostics, and the files that they point into, under the paths that the user knows. */
export interface Findings {
  readonly diagnostics: readonly Diagnostic[];
  readonly files: readonly BinaryFile[];
}

/** How many diagnostics of one code are shown, and how many of those get a frame. Errors come last, by the prompt. */
const FOLDS: readonly { severity: Severity; noun: string; shown: number; framed: number }[] = [
  { severity: "info", noun: "note", shown: 3, framed: 0 },
  { severity: "warning", noun: "warning", shown: 3, framed: 1 },
  { severity: "error", noun: "error", shown: 100, framed: 10 },
];

function headline(diagnostic: Diagnostic): string {
  const { severity, message, code } = diagnostic;
  const parts = [paint(severity, severity), inert(formatPlace(diagnostic)), inert(message), paint("dim", `[${code}]`)];
  return parts.filter(Boolean).join("  ");
}

function byCode(diagnostics: readonly Diagnostic[]): Map<string, Diagnostic[]> {
  const groups = new Map<string, Diagnostic[]>();
  for (const diagnostic of diagnostics) {
    const group = groups.get(diagnostic.code) ?? [];
    groups.set(diagnostic.code, group);
    group.push(diagnostic);
  }
  return groups;
}

export function printFindings({ diagnostics, files }: Findings, verbose = false): void {
  const frames = new Frames(files);
  const lines: string[] = [];
  for (const { severity, noun, shown, framed } of FOLDS) {
    for (const [code, group] of byCode(diagnostics.filter((diagnostic) => diagnostic.severity === severity))) {
      const listed = verbose ? group : group.slice(0, shown);
      for (const [index, diagnostic] of listed.entries()) {
        lines.push(headline(diagnostic), ...(index < framed ? frames.around(diagnostic) : []));
      }
      const folded = group.length - listed.length;
      if (folded > 0)
        lines.push(paint("dim", `… and ${counted(folded, `more ${noun}`)} [${code}]. --verbose lists all.`));
      lines.push("");
    }
  }
  if (lines.length > 0) printNote(lines.join("\n"));
}

/** `2 errors, 1 warning`. */
export function tally(diagnostics: readonly Diagnostic[]): string {
  const count = (noun: Severity): string =>
    counted(diagnostics.filter(({ severity }) => severity === noun).length, noun);
  return `${count("error")}, ${count("warning")}`;
}
