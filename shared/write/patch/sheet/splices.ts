// Changes to the text of style sheets, by the places that their parser gave.
import { addToGroup } from "../../../model/group-by.ts";
import type { Rule } from "../../../read/sheet/sheet.ts";
import type { SourceFile } from "../../../read/source-file.ts";
import type { Files } from "../files.ts";

export interface Span {
  readonly start: number;
  readonly end: number;
}

interface Splice extends Span {
  readonly text: string;
}

export const lineBreakOf = ({ text }: SourceFile): string => (text.includes("\r\n") ? "\r\n" : "\n");

/** The line break and the indentation before a place. Nothing where something else is on its line. */
export function marginAt(file: SourceFile, offset: number): string | undefined {
  const start = file.text.lastIndexOf("\n", offset - 1) + 1;
  const before = offset - start < 200 ? file.text.slice(start, offset) : "…";
  return /^[ \t]*$/.test(before) ? lineBreakOf(file) + before : undefined;
}

export class Splices {
  private readonly files: Files;
  private readonly byFile = new Map<SourceFile, Splice[]>();
  private readonly done = new Set<string>();

  constructor(files: Files) {
    this.files = files;
  }

  /** The same change twice counts once. */
  replace(file: SourceFile, { start, end }: Span, text: string): void {
    const key = JSON.stringify([file.path, start, end, text]);
    if (this.done.has(key) || file.text.slice(start, end) === text) return;
    this.files.touch(file.path);
    this.done.add(key);
    addToGroup(this.byFile, file, { start, end, text });
  }

  insert(file: SourceFile, at: number, text: string): void {
    this.replace(file, { start: at, end: at }, text);
  }

  /** With the space before it, and so with its line if it has one to itself. */
  remove(file: SourceFile, { start, end }: Span): void {
    let from = start;
    while (from > 0 && /\s/.test(file.text.charAt(from - 1))) from--;
    const follows = /^[ \t]*\r?\n[ \t]*[^\s}]/.test(file.text.slice(end, end + 200));
    // A blank line above stays for whatever comes next.
    const lastBreak = file.text.lastIndexOf(lineBreakOf(file), start);
    this.replace(file, { start: follows && lastBreak > from ? lastBreak : from, end }, "");
  }

  /** A rule, and those around it that hold nothing else. */
  removeRule(file: SourceFile, rule: Rule): void {
    const { parent } = rule;
    const rest = parent && file.text.slice(parent.open + 1, rule.start) + file.text.slice(rule.end, parent.end - 1);
    if (parent && parent.end > rule.end && rest?.trim() === "") this.removeRule(file, parent);
    else this.remove(file, rule);
  }

  /** A change inside text that another replaces has no effect. */
  apply(): void {
    for (const [file, splices] of this.byFile) {
      const isInsertion = ({ start, end }: Span): number => Number(start === end);
      let [text, at] = ["", 0];
      for (const splice of splices.toSorted(
        (a, b) => a.start - b.start || isInsertion(b) - isInsertion(a) || b.end - a.end,
      )) {
        if (splice.start < at) continue;
        text += file.text.slice(at, splice.start) + splice.text;
        at = splice.end;
      }
      this.files.setText(file.path, text + file.text.slice(at));
    }
  }
}
