// Several sheets as one, with those that they import.
import type { Diagnostic, Severity } from "../../model/diagnostic.ts";
import { LIMITS } from "../../model/limits.ts";
import type { SourceFile } from "../source-file.ts";
import { withoutRepeats } from "../syntax/syntax.ts";
import { Cascade, conditionOf } from "./cascade.ts";
import { chainOf, type Declaration, isCustom, parseSheet, type Rule, type Sheet } from "./sheet.ts";

export interface FileDeclaration extends Declaration {
  readonly file: SourceFile;
  /** Its place among the declarations of its file. */
  readonly index: number;
}

export interface Sheets {
  readonly cascade: Cascade<FileDeclaration>;
  readonly files: ReadonlyMap<SourceFile, Sheet>;
  readonly diagnostics: readonly Diagnostic[];
}

/** Gives the sheet that an `@import` names, by its path from the sheet that has it. */
export type OpenSheet = (path: string, from: SourceFile) => SourceFile | undefined;

export const diagnoseAt = (
  severity: Severity,
  code: string,
  message: string,
  file: SourceFile,
  offset: number,
): Diagnostic => ({ severity, code, message, file: file.path, ...file.positionAt(offset) });

const isUrl = (path: string): boolean => /^([a-z][a-z\d+.-]+:|\/\/)/i.test(path);

/** `around` gives the condition that a whole file stands under, if any does. */
export function readSheets(
  given: readonly SourceFile[],
  open: OpenSheet,
  around?: (file: SourceFile) => Rule | undefined,
): Sheets {
  const declarations: FileDeclaration[] = [];
  const layers: (readonly string[])[] = [];
  const files = new Map<SourceFile, Sheet>();
  const diagnostics: Diagnostic[] = [];
  let room = LIMITS.files;

  function take(file: SourceFile, within: Rule | undefined, importers: readonly SourceFile[]): void {
    const sheet = parseSheet(file.text, within);
    const isNew = !files.has(file);
    const report = (severity: Severity, code: string, message: string, offset: number): void => {
      if (isNew) diagnostics.push(diagnoseAt(severity, code, message, file, offset));
    };
    files.set(file, sheet);
    for (const { severity, code, message, offset } of withoutRepeats(sheet.problems))
      report(severity, code, message, offset);
    for (const rule of new Set(sheet.declarations.filter(isCustom).flatMap(({ rule }) => chainOf(rule)))) {
      const message = `"${rule.prelude}" is no valid selector, so a browser ignores its rule.`;
      if (conditionOf(rule).selectors?.length === 0 && !rule.at) report("warning", "syntax", message, rule.start);
    }

    let mentioned = 0;
    const mentionUpTo = (offset: number): void => {
      for (let next = sheet.layers[mentioned]; next && next.start <= offset; next = sheet.layers[++mentioned])
        layers.push(next.path);
    };
    for (const { path, within: inner, start } of sheet.imports) {
      mentionUpTo(start);
      const other = isUrl(path) ? undefined : open(path.replace(/[?#].*/s, ""), file);
      const unread = `The sheet "${path}" is not read, because`;
      if (isUrl(path)) report("info", "remote-ref", `${unread} Tessera fetches nothing.`, start);
      else if (!other) {
        // A name without a path or an extension is a package, such as "tailwindcss".
        const severity = /^\.|\.css$/i.test(path) ? "warning" : "info";
        report(severity, "missing-file", `${unread} it is not among the files. Add it, if it has properties.`, start);
      } else if (--room < 0 || importers.length > LIMITS.nesting) {
        diagnostics.push(diagnoseAt("error", "limit", `${unread} there are too many imports.`, file, start));
        return;
      } else if (other !== file && !importers.includes(other)) take(other, inner, [...importers, file]);
    }
    mentionUpTo(Infinity);
    for (const [index, declaration] of sheet.declarations.entries()) declarations.push({ ...declaration, file, index });
  }

  for (const file of given) take(file, around?.(file), []);
  return { cascade: new Cascade(declarations, layers), files, diagnostics };
}
