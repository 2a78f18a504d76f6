// What is wrong with a file as text, whichever syntax it is in.
import type { Decoded } from "./decode.ts";
import { failure, type Parsed } from "./syntax.ts";

const FENCED = "This file starts with ```, as a code block in Markdown does. Remove its first and last lines.";
const GARBLED =
  "This file is not UTF-8, so it is read as Windows-1252, and the text here looks garbled. Save it as UTF-8.";

/** Where another encoding shows through: Western text has few accents in a row, and no signs among them. */
function garbledAt(text: string): number | undefined {
  for (const { 0: run, index } of text.matchAll(/[\u00a1-\uffff]{2,}/g)) {
    const isWestern = run.length < 4 && /^[«“‘„¿¡]?\p{L}*[»”’…]?$/u.test(run) && !/^[ÂÃ]/.test(run);
    if (!isWestern) return index;
  }
  return undefined;
}

export function withTextProblems(parsed: Parsed, { text, encoding }: Decoded): Parsed {
  if (parsed.data === undefined && text.trimStart().startsWith("```")) return failure("syntax", FENCED, 0);
  const offset = encoding === "windows-1252" ? garbledAt(text) : undefined;
  if (offset === undefined) return parsed;
  return {
    ...parsed,
    problems: [{ severity: "warning", code: "encoding", message: GARBLED, offset }, ...parsed.problems],
  };
}
