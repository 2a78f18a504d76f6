// An expression stays a tree until it is printed, so that a target can wrap it, weigh it and list its imports.

/** Reads as `head`, then the items with commas between them, then `tail`. */
export interface Code {
  readonly head: string;
  readonly items?: readonly Code[];
  readonly tail?: string;
  /** Names that must be imported or declared. */
  readonly needs?: readonly string[];
}

/** Among an expression's needs, says that it reads another token. */
export const ANOTHER_TOKEN = "{token}";

export const INDENT = "    ";
const WIDTH = 120;

export const atom = (head: string, ...needs: string[]): Code => ({ head, needs });

/** A call, which needs the first name of its callee. */
export const call = (callee: string, items: readonly Code[]): Code => ({
  head: `${callee}(`,
  items,
  tail: ")",
  needs: callee.split(".", 1),
});

export const before = (text: string, code: Code): Code => ({ ...code, head: text + code.head });

/** The expression with text and further expressions after it, on its last line. */
export function after(code: Code, ...pieces: (string | Code)[]): Code {
  const text = pieces.map((piece) => (typeof piece === "string" ? piece : flat(piece))).join("");
  const needs = new Set(code.needs);
  for (const piece of pieces) if (typeof piece !== "string") collectNeeds(piece, needs);
  return { ...code, tail: (code.tail ?? "") + text, needs: [...needs] };
}

/** Named arguments, without those that have no value. */
export const labelled = (separator: string, fields: Readonly<Record<string, Code | undefined>>): Code[] =>
  Object.entries(fields).flatMap(([label, code]) => (code ? [before(label + separator, code)] : []));

export function collectNeeds({ needs = [], items = [] }: Code, found = new Set<string>()): Set<string> {
  for (const name of needs) found.add(name);
  for (const item of items) collectNeeds(item, found);
  return found;
}

export const sizeOf = ({ items = [] }: Code): number => items.reduce((sum, item) => sum + sizeOf(item), 1);

export const flat = ({ head, items = [], tail = "" }: Code): string => head + items.map(flat).join(", ") + tail;

/** On one line where that fits, else with a line for each item. `lastComma` follows the last of those. */
export function print(code: Code, margin: string, lastComma = ""): string {
  const line = margin + flat(code);
  if (line.length <= WIDTH || !code.items?.length) return line;
  const items = code.items.map((item) => print(item, margin + INDENT, lastComma));
  return `${margin}${code.head}\n${items.join(",\n")}${lastComma}\n${margin}${code.tail ?? ""}`;
}

/** A number as both languages write it. An exponent keeps a large one from being read as an integer. */
export function numeral(value: number, decimals?: number): string {
  const rounded = decimals === undefined ? value : Number(value.toFixed(decimals));
  return Math.abs(rounded) >= 1e15 ? rounded.toExponential() : String(rounded);
}
