// Values without quotes that YAML cuts short: at the `#` of a colour, and inside braces at a comma. The reader and the
// patcher both ask here how far such a value runs.
import { isScalar, type Pair, type Scalar, type YAMLMap } from "yaml";
import { LENIENT } from "../../model/token.ts";
import type { TokenType } from "../../model/token-type.ts";
import { asCall, splitParts } from "../../values/css-syntax.ts";
import { BRACED } from "../../values/raw.ts";
import { readValue } from "../../values/read-value.ts";
import { isLineWord } from "../../values/types/stroke-style.ts";

/** A value as its author meant it, and where that is in the text. */
export interface WholeValue {
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

const HEX = /#(?:[\da-f]{8}|[\da-f]{6}|[\da-f]{3,4})\b/iy;
const LONGEST = 1000;

/** Whether text is a colour or holds one. `4px #123` is more often a value and a comment than a border. */
function isPainted(text: string): boolean {
  // Each reference stands in for a length, which is what goes with a colour that is spelled out.
  const literal = text.replace(BRACED, "0");
  const isA = (type: TokenType): boolean => readValue(literal, type, { dialect: LENIENT }).value !== undefined;
  const mayBeBorder = splitParts(text).some(isLineWord);
  return asCall(text) !== undefined || isA("color") || isA("shadow") || (mayBeBorder && isA("border"));
}

/** To YAML, `#0066ff` is a comment, and so is the end of `1px solid #0066ff`. Nothing where it may well be one. */
export function withColorInComment({ type, source = "", range }: Scalar, text: string): WholeValue | undefined {
  if (type !== "PLAIN" || !range) return undefined;
  let hash = range[1];
  while (text.charAt(hash) === " ") hash++;
  HEX.lastIndex = hash;
  if (!HEX.test(text)) return undefined;
  const start = source === "" ? hash : range[0];
  const [line = ""] = text.slice(hash, hash + LONGEST).split(/[\r\n]/, 1);
  // A true comment may follow, at any later `#`.
  const ends = [line.length, ...Array.from(line.matchAll(/ +#/g), ({ index }) => index).reverse()];
  return ends
    .map((length) => text.slice(start, hash + length).trimEnd())
    .filter(isPainted)
    .map((whole) => ({ text: whole, start, end: start + whole.length }))[0];
}

const isPlain = (node: unknown): node is Scalar => isScalar(node) && node.type === "PLAIN";

export interface MapEntry {
  readonly pair: Pair;
  /** The value with its commas, where it has any. */
  readonly joined?: WholeValue;
}

/** The entries of a map. To YAML, `{ size: 1,5 }` has the size 1 and a key `5` without a value. */
export function entriesOf({ items, flow }: YAMLMap, text: string): MapEntry[] {
  const entries: MapEntry[] = [];
  for (const pair of items) {
    const last = entries.at(-1);
    const start = isScalar(last?.pair.value) ? last.pair.value.range?.[0] : undefined;
    const end = flow && pair.value === null && isScalar(pair.key) ? pair.key.range?.[1] : undefined;
    if (!last || start === undefined || end === undefined || !isPlain(last.pair.value)) entries.push({ pair });
    else entries[entries.length - 1] = { pair: last.pair, joined: { text: text.slice(start, end), start, end } };
  }
  return entries;
}
