// What there is to say about the keys of a group or a token.
import { type Data, type DataMap, isMap } from "../../model/data.ts";
import { nearest } from "../../model/nearest.ts";
import { idOf, ROOT_SEGMENT } from "../../model/token.ts";
import { inside, type Sources, type Spot } from "../sources.ts";
import type { Base } from "./base.ts";

export const GROUP_KEY =
  /^\$(type|description|extensions|extends|deprecated|private|ref|schema|defs|id|name|version|comment|metadata|themes)$/;

/** Whether a key of a group says something of the group. Those that DTCG does not define may also name a token. */
export const isGroupProperty = (key: string, item: Data): boolean =>
  GROUP_KEY.test(key) && !(isMap(item) && item.has("$value") && /^\$(id|name|version|comment)$/.test(key));

/** Keys that people use for remarks and metadata. */
const HARMLESS_KEY = /^(type|description|comment|extensions|name|version|title|category|\$.*|_.*|\/\/.*)$/;

const isText = (data: Data): boolean => typeof data === "string";

const PROPERTIES = [
  { key: "$type", fits: isText, expected: "text" },
  { key: "$description", fits: isText, expected: "text" },
  { key: "$extensions", fits: isMap, expected: "an object" },
] as const;

export function checkProperties(node: DataMap, at: Spot, path: readonly string[], sources: Sources): void {
  for (const { key, fits, expected } of PROPERTIES) {
    const given = node.get(key);
    if (given === undefined || given === null || fits(given)) continue;
    const message = `The "${key}" of ${idOf(path) || "this file"} is skipped, because it is not ${expected}. Correct it.`;
    sources.report("warning", "invalid-key", message, inside(at, key), idOf(path) || undefined);
  }
}

export function reportBadBase({ origin }: Base, path: readonly string[], sources: Sources): void {
  const message = `The "${origin.pointer.at(-1)}" of ${idOf(path) || "this file"} names nothing. Write it as "#/group/name".`;
  sources.report("error", "invalid-structure", message, origin);
}

export function checkName(name: string, at: Spot, sources: Sources): void {
  if (name === ROOT_SEGMENT || !/^\$|[{}.]|^$/.test(name)) return;
  const message = `The name "${name}" is used, but DTCG 2025.10 allows no ".", "{", "}" or leading "$" in one.`;
  sources.report("warning", "invalid-name", message, at);
}

/** Reports something in a group that is neither a token nor a group. */
export function reportStray(key: string, item: Data, at: Spot, path: readonly string[], sources: Sources): void {
  if (key.startsWith("$") && path.length > 0 && nearest(key, ["$value"])) {
    const id = idOf(path);
    sources.report("error", "missing-value", `${id} has "${key}" but no "$value". Correct the key.`, at, id);
  } else if (item !== null && !HARMLESS_KEY.test(key)) {
    const id = idOf([...path, key]);
    const message = `${id} is skipped: it is neither a group nor a token. Write a token as { "$value": … }.`;
    sources.report("warning", "not-a-token", message, at, id);
  }
}
