// Tokens Studio's sets, as they are about to be written.
import { type Data, type DataMap, mapAt, textAt } from "../../model/data.ts";
import { EXTENSION } from "../../model/token.ts";
import { checksumOf } from "../../read/own-extension.ts";
import { withoutKeys } from "../../values/raw.ts";
import type { WrittenToken } from "../tree/trees.ts";

export interface TokenSet {
  readonly name: string;
  /** By the name that references use. */
  readonly tokens: Map<string, WrittenToken>;
}

export const setOf = (name: string, tokens: readonly WrittenToken[]): TokenSet => ({
  name,
  tokens: new Map(tokens.map((token) => [token.path.join("."), token])),
});

export const writtenValue = ({ data }: WrittenToken): Data => data.get("$value") ?? null;

const ownOf = ({ data }: WrittenToken): DataMap => mapAt(data, "$extensions", EXTENSION) ?? new Map();

function rewritten(token: WrittenToken, value: Data, own: DataMap): WrittenToken {
  const signed = new Map(own).set("checksum", checksumOf(textAt(token.data, "$type") ?? "", value));
  const extensions = new Map(mapAt(token.data, "$extensions")).set(EXTENSION, signed);
  return { ...token, data: new Map(token.data).set("$value", value).set("$extensions", extensions) };
}

/** The token with another value for Tokens Studio. Tessera reads back the one that it had. */
export const withValue = (token: WrittenToken, value: Data): WrittenToken =>
  rewritten(token, value, new Map([["value", writtenValue(token)], ...ownOf(token)]));

/** The token as a copy, which Tessera passes over. */
export const asCopy = (token: WrittenToken): WrittenToken =>
  rewritten(token, writtenValue(token), withoutKeys(ownOf(token), ["from"]).set("copy", true));
