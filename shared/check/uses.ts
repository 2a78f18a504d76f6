// Which token uses which, and the other ways in which the rules walk the definitions.
import { type Data, isList, isMap } from "../model/data.ts";
import { type Origin, within } from "../model/diagnostic.ts";
import { nearest } from "../model/nearest.ts";
import { ROOT_SEGMENT, type Token } from "../model/token.ts";
import { leavesOf } from "../resolve/by-mode.ts";
import type { Resolution, ResolvedToken } from "../resolve/resolution.ts";
import { readCompositions } from "../style-keys/composition/read.ts";
import { once } from "./rule.ts";

export const compositionsOf = once((resolution: Resolution) => readCompositions(resolution));

/** A token's definitions that win in some combination of modes. */
export const definitionsOf = ({ definitions }: ResolvedToken): Token[] => [
  ...new Set(leavesOf(definitions).flatMap((definition) => definition?.token ?? [])),
];

/** The token that a person means by a name: with dots or slashes, in braces or not, or the root of a group. */
export function tokenNamed({ tokens }: Resolution, written: string): ResolvedToken | undefined {
  const name = written.replace(/^\{(.*)\}$/s, "$1").normalize("NFC");
  const dotted = name.replaceAll("/", ".");
  return tokens.get(name) ?? tokens.get(dotted) ?? tokens.get(`${dotted}.${ROOT_SEGMENT}`);
}

/** A suggestion costs a pass over all names, so only the first few faults get one. */
const SUGGESTIONS = 50;
const suggestionsFor = once((_: Resolution) => new Map<string, string | undefined>());

/** The way out, for a name that is no token's. */
export function correctionOf(resolution: Resolution, name: string): string {
  const wanted = name.replace(/[{}]/g, "").replaceAll("/", ".");
  const made = suggestionsFor(resolution);
  if (!made.has(wanted) && made.size < SUGGESTIONS) made.set(wanted, nearest(wanted, resolution.tokens.keys()));
  const near = made.get(wanted);
  return near === undefined ? "Correct the name." : `Did you mean {${near}}?`;
}

export interface Use {
  readonly user: Token;
  readonly target: ResolvedToken;
  readonly origin: Origin | undefined;
}

export const usesOf = once((resolution: Resolution): Use[] => {
  const uses: Use[] = [];
  for (const resolved of resolution.tokens.values()) {
    for (const user of definitionsOf(resolved)) {
      const add = (target: ResolvedToken | undefined, at: readonly string[]): void => {
        if (target) uses.push({ user, target, origin: user.origin && within(user.origin, ...at) });
      };
      for (const { target, at } of user.references) add(resolution.tokens.get(target), at);
      if (user.value?.type !== "composition") continue;
      for (const [name, at] of namesIn(user.value.data, [])) add(tokenNamed(resolution, name), at);
    }
  }
  return uses;
});

export const usedIds = once((resolution: Resolution) => new Set(usesOf(resolution).map(({ target }) => target.id)));

function* namesIn(data: Data, at: readonly string[]): Generator<[name: string, at: readonly string[]]> {
  if (isMap(data) || isList(data)) {
    for (const [key, item] of data.entries()) yield* namesIn(item, [...at, String(key)]);
  } else if (typeof data === "string") {
    for (const [name] of data.matchAll(/\{[^{}]+\}/g)) yield [name, at];
  }
}

/** The parts of a value, as it was read or resolved, that have a type. */
export function* partsOfType<T extends { readonly type: string }>(value: unknown, type: T["type"]): Generator<T> {
  if (typeof value !== "object" || value === null) return;
  if ("type" in value && value.type === type) yield value as T;
  else for (const part of value instanceof Map ? value.values() : Object.values(value)) yield* partsOfType(part, type);
}
