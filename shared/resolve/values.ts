import type { Mode } from "../model/library.ts";
import type { Value } from "../model/value.ts";
import { leafAt } from "./by-mode.ts";
import { fixModes } from "./modes.ts";
import { isGap, type Resolution } from "./resolution.ts";

/** Each token that has a value in some modes, by id. An axis that is not named takes its default mode. */
export function valuesOf(resolution: Resolution, modes: Readonly<Record<string, string>> = {}): Map<string, Value> {
  const fixed = fixModes(resolution.library, Object.entries(modes));
  if (typeof fixed === "string") throw new RangeError(fixed);
  const selection = fixed.collections.map(({ modes: left, defaultMode }, axis) =>
    resolution.library.collections[axis]?.modes.indexOf(left[defaultMode] as Mode),
  );
  const values = new Map<string, Value>();
  for (const [id, token] of resolution.tokens) {
    const value = leafAt(token.values, selection);
    if (!isGap(value)) values.set(id, value);
  }
  return values;
}
