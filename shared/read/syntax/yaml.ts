import { isAlias, isMap, isNode, isScalar, isSeq, parseDocument, type Scalar } from "yaml";
import { type Data, isMap as isDataMap, isList } from "../../model/data.ts";
import { LIMITS } from "../../model/limits.ts";
import { duplicateKey, failure, type Problem, type Syntax, tooDeep } from "./syntax.ts";

interface Converted {
  readonly data: Data;
  /** The maps in it and its depth, once every alias is expanded. */
  readonly size: number;
  readonly depth: number;
}

const HEX_TO_LINE_END = /^ *(#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8}))(?: *(?:[\r\n]|$)| +#)/i;
const UNQUOTED_HEX = "This colour is used, but to other YAML readers it is a comment. Put it in quotes.";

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

  function convert(node: unknown): Converted {
    if (isAlias(node)) {
      const anchored = anchors.get(node.source);
      const message = `This is not valid YAML: *${node.source} names no anchor that ends before it.`;
      if (!anchored) problems.push({ severity: "error", code: "syntax", message, offset: offsetOf(node) });
      return anchored ?? { data: null, size: 0, depth: 0 };
    }
    const children: Converted[] = [];
    const data = dataOf(node, (child) => children[children.push(convert(child)) - 1]?.data ?? null);
    const size = children.reduce((sum, child) => sum + child.size, typeof data === "object" ? 1 : 0.25);
    const converted = { data, size, depth: children.reduce((most, { depth }) => Math.max(most, depth + 1), 0) };
    if (isNode(node) && node.anchor) anchors.set(node.anchor, converted);
    return converted;
  }

  /** To YAML, `$value: #0066ff` is an empty value and a comment. */
  function unquotedHex(node: Scalar): string | undefined {
    if (node.value !== null || node.source) return undefined;
    const offset = offsetOf(node);
    const hex = HEX_TO_LINE_END.exec(text.slice(offset, offset + 80))?.[1];
    if (hex) problems.push({ severity: "warning", code: "unquoted-color", message: UNQUOTED_HEX, offset });
    return hex;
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
    for (const pair of node.items) {
      const [key, item] = [isScalar(pair.key) ? (pair.key.source ?? "") : String(pair.key), child(pair.value)];
      if (key === "<<") {
        const merged = (isList(item) ? item : [item]).filter(isDataMap).flatMap((map) => [...map]);
        for (const [name, value] of merged) if (!entries.has(name)) entries.set(name, value);
        continue;
      }
      if (written.size === written.add(key).size) problems.push(duplicateKey(key, offsetOf(pair.key)));
      entries.set(key, item);
      mark?.(entries, key, offsetOf(pair.value ?? pair.key));
    }
    return entries;
  }

  try {
    const { errors, contents } = parseDocument(text.replace(/\r(?!\n)/g, "\n"), {
      uniqueKeys: false,
      prettyErrors: false,
    });
    const [error] = errors;
    if (error) return failure("syntax", `This is not valid YAML: ${error.message.replace(/\.$/, "")}.`, error.pos[0]);
    const { data, size, depth } = convert(contents);
    if (depth > LIMITS.nesting) return tooDeep(0);
    // A token is a few maps and a few scalars.
    if (size > LIMITS.definitions * 4) {
      return failure(
        "limit",
        `This file expands to more than ${LIMITS.definitions} definitions, which is the limit.`,
        0,
      );
    }
    return { data: problems.some(({ severity }) => severity === "error") ? undefined : data, problems };
  } catch (error) {
    if (error instanceof RangeError) return tooDeep(0);
    throw error;
  }
};
