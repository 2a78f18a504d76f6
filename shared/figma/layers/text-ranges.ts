// The ranges of a text, each seen as a layer of its own, so that what plans for a layer can plan for one word.
import { groupBy } from "../../model/group-by.ts";
import { TEXT_FIELD_NAMES, TEXT_FIELDS } from "../fields.ts";
import type { FigmaLayer, Range, TextRange } from "./layer.ts";

export const TEXT_BINDINGS: readonly string[] = Object.values(TEXT_FIELDS).flat();

const without = <T>(record: Readonly<Record<string, T>>, keys: readonly string[]): Record<string, T> =>
  Object.fromEntries(Object.entries(record).filter(([key]) => !keys.includes(key)));

/** The layer as it would be if all its text had the typography of one range and the fills of another. */
const dressed = (layer: FigmaLayer, text: TextRange, fills: TextRange): FigmaLayer => ({
  ...layer,
  fields: { ...layer.fields, ...text.fields, fills: fills.fields.fills },
  bound: { ...without(layer.bound, TEXT_BINDINGS), ...text.bound },
  styleIds: {
    ...without(layer.styleIds, ["text", "fills"]),
    ...(text.styleIds.text && { text: text.styleIds.text }),
    ...(fills.styleIds.fills && { fills: fills.styleIds.fills }),
  },
  ranges: [],
});

/** Some characters that look the same, as a layer. Steps that are planned for it change only them. */
export function partOf(layer: FigmaLayer, { start, end }: Range): FigmaLayer {
  const around = layer.ranges.find((each) => each.start <= start && start < each.end);
  return { ...(around ? dressed(layer, around, around) : layer), range: { start, end } };
}

/** What is found on a layer, and then what is found only in single ranges of its text. */
export function findWithRanges<T extends object>(layer: FigmaLayer, find: (layer: FigmaLayer) => T[]): T[] {
  const onAll = find(layer);
  const known = new Set(layer.ranges.length > 0 ? onAll.map((found) => JSON.stringify(found)) : []);
  const inRanges = layer.ranges.flatMap(({ start, end }) =>
    find(partOf(layer, { start, end }))
      .filter((found) => !known.has(JSON.stringify(found)))
      .map((found) => ({ ...found, range: { start, end } })),
  );
  return [...onAll, ...inRanges];
}

const LOOKS = {
  fill: ({ fields, styleIds }: TextRange): unknown => [styleIds.fills, fields.fills],
  typography: ({ fields, styleIds, bound }: TextRange): unknown => [
    styleIds.text,
    TEXT_FIELD_NAMES.map((field) => fields[field]),
    TEXT_BINDINGS.map((field) => bound[field]),
  ],
};

/** A text with the fill and the typography that most of its characters have, and the keys in which others differ. */
export function prevailingLook(layer: FigmaLayer): { layer: FigmaLayer; differing: string[] } {
  const differing: string[] = [];
  const lengthOf = (ranges: readonly Range[]): number => ranges.reduce((sum, { start, end }) => sum + end - start, 0);
  const [fills, text] = Object.entries(LOOKS).map(([key, lookOf]) => {
    const alike = [...groupBy(layer.ranges, (range) => [JSON.stringify(lookOf(range))]).values()];
    if (alike.length > 1) differing.push(key);
    return alike.toSorted((a, b) => lengthOf(b) - lengthOf(a))[0]?.[0];
  });
  return { layer: fills && text ? dressed(layer, text, fills) : layer, differing };
}
