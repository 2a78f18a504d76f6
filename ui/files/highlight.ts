// Colours for a preview. It works by the line, so that a file of any length costs only what is on screen.
import { extensionOf } from "../../shared/read/paths.ts";

export interface Span {
  readonly text: string;
  readonly kind?: "comment" | "name" | "string" | "number" | "keyword";
}

/** The rest of a longer line, such as an embedded image, is left out of the preview. */
export const LONGEST_LINE = 2000;

const KEYWORDS =
  "as|by|case|class|const|data|default|enum|export|extension|false|fun|func|get|import|init|interface|internal|let|null|object|package|private|public|return|static|struct|switch|true|type|val|var|when";

const STRING = String.raw`"(?:[^"\\]|\\.)*"?|'(?:[^'\\]|\\.)*'`;

const grammarWith = (comment: string): RegExp =>
  new RegExp(
    [
      `(?<comment>${comment})`,
      `(?<string>${STRING})`,
      String.raw`(?<name>(?:--|\$)[\w-]+)`,
      String.raw`(?<number>#[\da-fA-F]{3,8}\b|-?\d[\w.%]*)`,
      String.raw`(?<keyword>@\w+|(?:${KEYWORDS})(?![\w(-]))`,
      String.raw`[\w-]+`,
    ].join("|"),
    "g",
  );

const CODE = grammarWith(String.raw`(?<!:)\/\/.*|\/\*.*?(?:\*\/|$)`);
const YAML = grammarWith(String.raw`(?<!\S)#(?:\s.*|$)`);

export class Highlighted {
  readonly lines: readonly string[];
  private readonly grammar: RegExp;
  /** The lines that start inside a block comment. */
  private readonly commented = new Set<number>();

  constructor(path: string, text: string) {
    this.lines = text.replace(/\r?\n$/, "").split(/\r\n?|\n/);
    this.grammar = /^(ya?ml|md)$/.test(extensionOf(path)) ? YAML : CODE;
    for (const [index, line] of this.lines.entries()) {
      const open = line.includes("/*") ? this.endsInComment(index) : this.commented.has(index) && !line.includes("*/");
      if (open) this.commented.add(index + 1);
    }
  }

  spansAt(index: number): Span[] {
    const whole = this.lines[index] ?? "";
    const opening = this.commented.has(index) ? "/* " : "";
    const line = opening + whole.slice(0, LONGEST_LINE);
    const spans: Span[] = [];
    let end = opening.length;
    for (const { 0: text, index: start, groups = {} } of line.matchAll(this.grammar)) {
      const kind = Object.keys(groups).find((name) => groups[name] !== undefined) as Span["kind"];
      if (!kind) continue;
      if (start > end) spans.push({ text: line.slice(end, start) });
      const isKey = kind === "string" && line[start + text.length] === ":";
      spans.push({ text: line.slice(Math.max(start, end), start + text.length), kind: isKey ? "name" : kind });
      end = start + text.length;
    }
    if (end < line.length) spans.push({ text: line.slice(end) });
    return whole.length > LONGEST_LINE ? [...spans, { text: "…" }] : spans;
  }

  private endsInComment(index: number): boolean {
    const last = this.spansAt(index).at(-1);
    return last?.kind === "comment" && !last.text.startsWith("//") && !last.text.endsWith("*/");
  }
}
