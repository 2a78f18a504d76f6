import { parse, type ValueNode } from "@humanwhocodes/momoa";
import type { Data } from "../../model/data.ts";
import { LIMITS } from "../../model/limits.ts";
import { parseStrictJson } from "./strict-json.ts";
import { duplicateKey, failure, type Mark, type Parsed, type Problem, type Syntax, tooDeep } from "./syntax.ts";

/** JSON5, and so JSON with comments and trailing commas too, whatever the file's extension says. */
export const json: Syntax = (text, mark) => parseStrictJson(text, mark) ?? parseLenient(text, mark);

function parseLenient(text: string, mark?: Mark): Parsed {
  if (text.trim() === "") return { data: null, problems: [] };
  const problems: Problem[] = [];

  function convert(node: ValueNode, depth: number): Data {
    if (depth > LIMITS.nesting) throw new RangeError();
    if (node.type === "Array") {
      const items = node.elements.map(({ value }) => convert(value, depth + 1));
      if (mark)
        for (const [index, { value }] of node.elements.entries()) mark(items, String(index), value.loc.start.offset);
      return items;
    }
    if (node.type === "Object") {
      const entries = new Map<string, Data>();
      for (const { name, value } of node.members) {
        const key = name.type === "String" ? name.value : name.name;
        if (entries.has(key)) problems.push(duplicateKey(key, name.loc.start.offset));
        entries.set(key, convert(value, depth + 1));
        mark?.(entries, key, value.loc.start.offset);
      }
      return entries;
    }
    // As text, NaN and Infinity are refused wherever a number is needed, and harm nothing elsewhere.
    if (node.type === "NaN" || node.type === "Infinity") return `${node.sign}${node.type}`;
    return node.type === "Null" ? null : node.value;
  }

  try {
    return { data: convert(parse(text, { mode: "json5" }).body, 0), problems };
  } catch (error) {
    return error instanceof RangeError ? tooDeep(0) : explain(error, text);
  }
}

function explain(error: unknown, text: string): Parsed {
  const end = text.trimEnd().length;
  const { offset: given, message } = (error ?? {}) as { offset?: unknown; message?: unknown };
  const ended = typeof given !== "number" || given >= end || /end of input|EOF/i.test(String(message));
  const offset = ended ? end : given;
  const cause = ended
    ? "it ends too early. Look for a bracket or a quote that is never closed."
    : whyUnexpected(text.slice(Math.max(0, offset - 2), offset), text.slice(offset, offset + 40));
  return failure("syntax", `This is not valid JSON: ${cause}`, offset);
}

function whyUnexpected(before: string, rest: string): string {
  if (/^\d,\d/.test(before + rest)) return "this number has a decimal comma. Write decimals with a dot.";
  if (/^(<{7}|={7}|>{7})/.test(rest)) return "it holds a Git merge conflict. Resolve that first.";
  const found = /^("[^"\n]{0,30}"|[\w$]{1,30}|.)/su.exec(rest)?.[0] ?? "";
  if (/[“”‘’„]/.test(found)) return `${found} is a typographic quote. Use a straight one.`;
  const shown = found.trim() === "" ? "a line break" : found;
  return `${shown} is not expected here. Look for a missing comma, quote or bracket before it.`;
}
