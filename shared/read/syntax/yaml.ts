import { Composer, type CST, isAlias, isMap, isNode, isScalar, isSeq, Lexer, Parser, type Scalar } from "yaml";
import { type Data, isMap as isDataMap, isList } from "../../model/data.ts";
import { LIMITS } from "../../model/limits.ts";
import { duplicateKey, failure, type Problem, type Syntax, tooDeep } from "./syntax.ts";
import { entriesOf, withColorInComment } from "./yaml-plain.ts";

/** What a node comes to once every alias is expanded. */
interface Converted {
  readonly data: Data;
  readonly size: number;
  readonly characters: number;
  readonly depth: number;
}

/** What a node adds to the size of its children. A token is at least one definition, and 16 nodes count as one. */
function ownSize(data: Data, inside: number): number {
  const isToken = isDataMap(data) && (data.has("$value") || (data.has("value") && !data.has("unit")));
  return Math.max(1 / 16, isToken ? 1 - inside : 0);
}

class TooLarge extends Error {}

/** The library's own parse would hold every open bracket in memory, and then overflow the stack. */
function tokensOf(text: string): CST.Token[] | undefined {
  const parser = new Parser();
  const tokens: CST.Token[] = [];
  for (const lexeme of new Lexer().lex(text)) {
    tokens.push(...parser.next(lexeme));
    if (parser.stack.length > 2 * LIMITS.nesting) return undefined;
  }
  return [...tokens, ...parser.end()];
}

const UNQUOTED_HEX = "This colour is used, but to other YAML readers it is a comment. Put it in quotes.";

const UNQUOTED_COMMA =
  "This value is read with its comma, but between braces other YAML readers end it there. Put it in quotes.";

const CONFLICT = "This is not valid YAML: it holds a Git merge conflict. Resolve that first.";

const HARD_SPACE = "This is not valid YAML: here is a no-break space. Replace each with an ordinary space.";

const offsetOf = (node: unknown): number => (isNode(node) ? (node.range?.[0] ?? 0) : 0);

/** A number that loses something as a number, such as the colour 001122 or 12e345, stays as it was written. */
function scalarData({ value, source = "" }: Scalar): Data {
  if (typeof value === "number")
    return Number.isFinite(value) && !/^0\d|^(?=.{6}$)\d+e\d+$/i.test(source) ? value : source;
  return value === null || typeof value === "boolean" || typeof value === "string" ? value : source;
}

export const yaml: Syntax = (text, mark) => {
  const problems: Problem[] = [];
  const anchors = new Map<string, Converted>();

  let size = 0;
  let characters = 0;

  function spend(moreSize: number, moreCharacters: number): void {
    size += moreSize;
    characters += moreCharacters;
    if (size > LIMITS.definitions) throw new TooLarge(`${LIMITS.definitions} definitions`);
    if (characters > LIMITS.bytes) throw new TooLarge(`${LIMITS.bytes / 2 ** 20} MB`);
  }

  function convert(node: unknown): Converted {
    if (isAlias(node)) {
      const anchored = anchors.get(node.source);
      const message = `This is not valid YAML: *${node.source} names no anchor that ends before it.`;
      if (!anchored) problems.push({ severity: "error", code: "syntax", message, offset: offsetOf(node) });
      else spend(anchored.size, anchored.characters);
      return anchored ?? { data: null, size: 0, characters: 0, depth: 0 };
    }
    const before = { size, characters };
    const children: Converted[] = [];
    const data = dataOf(node, (child) => {
      const converted = convert(child);
      children.push(converted);
      return converted.data;
    });
    spend(ownSize(data, size - before.size), typeof data === "string" ? data.length : 0);
    const depth = children.reduce((most, child) => Math.max(most, child.depth + 1), 0);
    const converted = { data, size: size - before.size, characters: characters - before.characters, depth };
    if (isNode(node) && node.anchor) anchors.set(node.anchor, converted);
    return converted;
  }

  function unquotedHex(node: Scalar): string | undefined {
    const whole = withColorInComment(node, text);
    if (whole)
      problems.push({ severity: "warning", code: "unquoted-color", message: UNQUOTED_HEX, offset: offsetOf(node) });
    return whole?.text;
  }

  function dataOf(node: unknown, child: (node: unknown) => Data): Data {
    if (isScalar(node)) return unquotedHex(node) ?? scalarData(node);
    if (isSeq(node)) {
      const items = node.items.map(child);
      for (const [index, item] of node.items.entries()) mark?.(items, String(index), offsetOf(item));
      return items;
    }
    if (!isMap(node)) return null;
    const [only, second] = node.items;
    // A reference without quotes is, to YAML, a map with one key and no value.
    if (node.flow && only && !second && only.value === null && isScalar(only.key)) return `{${only.key.source}}`;

    const entries = new Map<string, Data>();
    const written = new Set<string>();
    for (const { pair, joined } of entriesOf(node, text)) {
      const key = isScalar(pair.key) ? (pair.key.source ?? "") : String(pair.key);
      const item = joined?.text ?? child(pair.value);
      if (joined)
        problems.push({ severity: "warning", code: "punctuation", message: UNQUOTED_COMMA, offset: joined.start });
      if (key === "<<") {
        const merged = (isList(item) ? item : [item]).filter(isDataMap).flatMap((map) => [...map]);
        for (const [name, value] of merged) if (!entries.has(name)) entries.set(name, value);
        continue;
      }
      if (written.has(key)) problems.push(duplicateKey(key, offsetOf(pair.key)));
      written.add(key);
      entries.set(key, item);
      mark?.(entries, key, offsetOf(pair.value ?? pair.key));
    }
    return entries;
  }

  // Some conflicts are valid YAML, in which the markers are part of a key or a text.
  const conflict = text.search(/^(<{7}|>{7}|\|{7})( |$)|^={7}$/m);
  if (conflict >= 0) return failure("syntax", CONFLICT, conflict);

  try {
    const tokens = tokensOf(text.replace(/\r(?!\n)/g, "\n"));
    if (!tokens) return tooDeep(0);
    const [document, second] = new Composer({ uniqueKeys: false }).compose(tokens, true, text.length);
    const error = document?.errors[0];
    // Text that was copied from a page may have no-break spaces, which the library takes for letters.
    const hardSpace = error ? text.search(/(?<=^ *|:)\u00a0/m) : -1;
    if (hardSpace >= 0) return failure("syntax", HARD_SPACE, hardSpace);
    if (error) return failure("syntax", `This is not valid YAML: ${error.message.replace(/\.$/, "")}.`, error.pos[0]);
    if (second)
      return failure("syntax", "A second YAML document starts here. Give it a file of its own.", second.range[0]);
    const { data, depth } = convert(document?.contents);
    if (depth > LIMITS.nesting) return tooDeep(0);
    return { data: problems.some(({ severity }) => severity === "error") ? undefined : data, problems };
  } catch (error) {
    if (!(error instanceof TooLarge)) throw error;
    return failure("limit", `This file expands to more than ${error.message}, which is the limit.`, 0);
  }
};
