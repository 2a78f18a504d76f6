import type { Diagnostic } from "../../shared/model/diagnostic.ts";
import type { BinaryFile } from "../../shared/model/file.ts";
import { decode } from "../../shared/read/syntax/decode.ts";
import { inert, paint } from "./streams.ts";

/** A minified file is one long line, so a frame shows this many characters around the place. */
const WIDTH = 100;

const WIDE = /[\p{sc=Han}\p{sc=Hangul}\u3000-\u30ff\uff01-\uff60\p{Emoji_Presentation}]/gu;

/** How many cells of a terminal a text takes. */
const cellsOf = (text: string): number => [...text.replace(/\p{M}/gu, "").replace(WIDE, "  ")].length;

/** Shows the lines of source that diagnostics point to. */
export class Frames {
  private readonly files: ReadonlyMap<string, Uint8Array>;
  private readonly lines = new Map<string, readonly string[]>();

  constructor(files: readonly BinaryFile[]) {
    this.files = new Map(files.map(({ path, bytes }) => [path, bytes]));
  }

  around({ file, line, column, severity }: Diagnostic): string[] {
    if (file === undefined || line === undefined || column === undefined) return [];
    const lines = this.linesOf(file);
    const text = lines[line - 1];
    if (!text) return [];
    const start = column > WIDTH - 20 ? column - WIDTH / 2 : 0;
    const excerpt = (whole: string, end: number): string => (start > 0 ? "…" : "") + inert(whole.slice(start, end));
    const row = (label: number | "", content: string): string =>
      `  ${paint("dim", `${String(label).padStart(String(line).length)} │`)} ${content}`;
    const source = (number: number, whole: string): string =>
      row(number, excerpt(whole, start + WIDTH) + (whole.length > start + WIDTH ? "…" : ""));
    const before = start === 0 ? lines[line - 2] : undefined;
    const caret = row("", " ".repeat(cellsOf(excerpt(text, column - 1))) + paint(severity, "^"));
    return [...(before ? [source(line - 1, before)] : []), source(line, text), caret];
  }

  private linesOf(file: string): readonly string[] {
    const bytes = this.files.get(file);
    if (bytes && !this.lines.has(file)) this.lines.set(file, decode(bytes).text.split(/\r\n?|\n/));
    return this.lines.get(file) ?? [];
  }
}
