// Files in which a token is only its value, as in `{ "brand": { "ink": "#102030" } }`.
import { type Data, isList, isMap } from "../../../model/data.ts";
import { idOf, LENIENT } from "../../../model/token.ts";
import { inferType } from "../../../values/infer.ts";
import { guessType } from "../../guess-type.ts";
import type { Draft } from "../../outline.ts";
import { stemOf } from "../../paths.ts";
import type { SourceFile } from "../../source-file.ts";
import { type Sources, spot } from "../../sources.ts";
import { NO_NOTES } from "../../tree/notes.ts";
import { isChildKey } from "../../tree/shapes.ts";
import type { Tree } from "../../tree/walk.ts";

const isPointer = (data: Data): boolean => isMap(data) && data.has("$ref");

const isChannels = (data: Data): boolean =>
  isMap(data) && [...data.values()].every((item) => typeof item === "number") && inferType(data) === "color";

function* leavesOf(data: Data, path: readonly string[] = []): Generator<readonly [readonly string[], Data]> {
  if (isMap(data) && !isPointer(data) && !isChannels(data)) {
    for (const [key, item] of data) if (isChildKey(key)) yield* leavesOf(item, [...path, key]);
  } else if (path.length > 0 && data !== null && data !== "") yield [path, data];
}

/** Any settings have numbers, switches and words. A colour, a length or a shadow is a matter of design. */
function isOfDesign(data: Data): boolean {
  const type = isList(data) ? undefined : inferType(data);
  return type !== undefined && type !== "number" && type !== "boolean" && type !== "duration";
}

const refers = (data: Data): boolean => isPointer(data) || (typeof data === "string" && /^\{[^{}]+\}$/.test(data));

const isNamed = (data: Data, path: readonly string[]): boolean =>
  guessType(path, data) !== undefined || inferType(data) === "duration";

function mostly({ data }: SourceFile, counts: (leaf: Data, path: readonly string[]) => boolean): boolean {
  let balance = 0;
  for (const [path, leaf] of leavesOf(data ?? null)) balance += counts(leaf, path) ? 1 : -1;
  return balance > 0;
}

/** More colours and lengths than settings have. */
const MANY = 20;

export const isPalette = (file: SourceFile): boolean =>
  mostly(file, isOfDesign) ||
  (Array.from(leavesOf(file.data ?? null)).filter(([, leaf]) => isOfDesign(leaf)).length >= MANY && joinsPalette(file));

/** Beside a palette, a file belongs to it too if it holds references, or values whose names say what they are. */
export const joinsPalette = (file: SourceFile): boolean =>
  mostly(file, (leaf, path) => isOfDesign(leaf) || refers(leaf) || isNamed(leaf, [stemOf(file.path), ...path]));

/** Whether a file would be read as plain values beside a palette, and is too long for a few settings. */
export const hasBareValues = (file: SourceFile): boolean =>
  Array.from(leavesOf(file.data ?? null)).length >= MANY && joinsPalette(file);

export function plainTree(file: SourceFile, sources: Sources): Tree {
  const count = sources.counter.forPlace(spot(file));
  const drafts = Array.from(leavesOf(sources.use(file) ?? null), ([path, raw]): Draft => {
    const id = idOf(path);
    count(id);
    return { id, path, raw, origin: spot(file, ...path), notes: NO_NOTES, dialect: LENIENT };
  });
  return { drafts, groups: [], mounted: [] };
}
