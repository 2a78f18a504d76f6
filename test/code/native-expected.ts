import { isAxis } from "../../shared/model/library.ts";
import type { Value } from "../../shared/model/value.ts";
import { leafAt, type Selection } from "../../shared/resolve/by-mode.ts";
import { firstDefined, isGap, type Resolution, type ResolvedToken } from "../../shared/resolve/resolution.ts";
import { toRgba } from "../../shared/values/color/spaces.ts";
import { toPixels } from "../../shared/values/units.ts";

/** Every combination of modes. Only for sets that have few. */
export const combinationsOf = ({ library }: Resolution): Selection[] =>
  library.collections.reduce<number[][]>(
    (found, collection) =>
      found.flatMap((selection) =>
        (isAxis(collection) ? collection.modes : [0]).map((_, mode) => [...selection, mode]),
      ),
    [[]],
  );

/** The resolver's value, with a gap filled as native code fills it. */
export function valueAt({ defaults }: Resolution, { values }: ResolvedToken, selection: Selection) {
  const value = leafAt(values, selection);
  return isGap(value) ? firstDefined<Value>(values, defaults) : value;
}

/** A colour as red, green, blue and alpha, a length in pixels, or a number. Nothing for other values. */
export function numbersOf(value: Value | undefined, remBase: number): number[] | undefined {
  if (value?.type === "color") return Object.values(toRgba(value));
  if (value?.type === "number") return [value.value];
  const absolute = value?.type === "dimension" && /^(px|rem)$/.test(value.unit);
  return absolute ? [toPixels(value, remBase) ?? Number.NaN] : undefined;
}

/** The tokens that are a colour, a length or a number in every one of the combinations, with those values. */
export function simpleTokens(resolution: Resolution, combinations: readonly Selection[]) {
  return [...resolution.tokens.values()].flatMap((token) => {
    const numbers = combinations.map((modes) => numbersOf(valueAt(resolution, token, modes), resolution.remBase));
    if (token.token.notes.private || !numbers.every((found) => found !== undefined)) return [];
    return { id: token.id, numbers, varies: new Set(numbers.map(String)).size > 1 };
  });
}
