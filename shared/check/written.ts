// A definition as its file has it, for the rules that judge the spelling and not the value.
import { childOf, type Data, type DataMap, dataAt, isMap } from "../model/data.ts";
import type { Token } from "../model/token.ts";
import { SourceFile } from "../read/source-file.ts";

const rootOf = ({ origin }: Token): Data | undefined =>
  origin?.source instanceof SourceFile ? origin.source.data : undefined;

export const writtenValue = (token: Token): Data | undefined => dataAt(rootOf(token), token.origin?.pointer ?? []);

/** The token's own object, and then the groups around it. */
export function nodesAround(token: Token): DataMap[] {
  const nodes: DataMap[] = [];
  let data = rootOf(token);
  for (const key of token.origin?.pointer ?? []) {
    if (isMap(data)) nodes.unshift(data);
    data = childOf(data, key);
  }
  return nodes;
}
