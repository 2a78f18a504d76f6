import { type DataMap, dataMap } from "../model/data.ts";
import { EXTENSION } from "../model/token.ts";
import type { Value } from "../model/value.ts";
import { detailsOf, toData } from "../values/to-data.ts";
import { leafAt, type Selection } from "./by-mode.ts";
import { isGap, type Resolution, type ResolvedToken } from "./resolution.ts";

/** DTCG's type where one fits, else ours, else the source's. */
export function typeNameOf(value: Value, { type, token }: ResolvedToken): string {
  if (value.type === "keyword") return type ?? value.type;
  return (value.type === "other" && token.unknownType) || value.type;
}

/** Every token that has a value in one combination of modes, by id, as `tessera resolve` prints it. */
export function snapshot({ tokens, defaults }: Resolution, selection: Selection = defaults): DataMap {
  const entries = new Map<string, DataMap>();
  for (const [id, resolved] of tokens) {
    const value = leafAt(resolved.values, selection);
    if (isGap(value)) continue;
    const details = detailsOf(value);
    const entry = dataMap({
      $type: typeNameOf(value, resolved),
      $value: toData(value),
      $private: resolved.token.notes.private || undefined,
      $extensions: details && dataMap({ [EXTENSION]: details }),
    });
    entries.set(id, entry);
  }
  return entries;
}
