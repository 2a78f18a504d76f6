// Which token uses which.
import { type Data, isList, isMap } from "../model/data.ts";
import { type Origin, within } from "../model/diagnostic.ts";
import { once } from "../model/once.ts";
import type { Token } from "../model/token.ts";
import { filledReferences } from "../resolve/nested.ts";
import type { Resolution, ResolvedToken } from "../resolve/resolution.ts";
import { definitionsOf } from "./definitions.ts";
import { tokenNamed } from "./token-names.ts";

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
      for (const { target, at } of [...user.references, ...filledReferences(user, resolution.tokens)])
        add(resolution.tokens.get(target), at);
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
