// A file for each brand, each of them a whole project with the same tokens. Every brand is a mode in each of its themes.
import { abridged } from "../../../model/abridged.ts";
import { type Data, isMap, listAt, textAt } from "../../../model/data.ts";
import { groupBy } from "../../../model/group-by.ts";
import { defaultModeOf, type OutlineCollection, type OutlineMode, UNNAMED_AXIS } from "../../outline.ts";
import type { SourceFile } from "../../source-file.ts";
import { type Sources, spot } from "../../sources.ts";
import { isChildKey, valueKeyOf } from "../../tree/shapes.ts";

export interface Brand {
  readonly file: SourceFile;
  readonly collections: readonly OutlineCollection[];
}

/** A brand with more combinations of themes than this is better read by itself, with an axis for each group. */
const MOST_COMBINATIONS = 16;

function hasFewCombinations({ data }: SourceFile): boolean {
  const groups = groupBy(listAt(data, "$themes") ?? [], (theme) => [textAt(theme, "group")]);
  return [...groups.values()].reduce((count, { length }) => count * length, 1) <= MOST_COMBINATIONS;
}

/** The paths of the tokens in a file that has not been read, each without the name of its set. */
function* namesIn(data: Data | undefined, path: readonly string[] = []): Generator<string> {
  if (!isMap(data)) return;
  if (valueKeyOf(data) !== undefined) yield path.slice(1).join(".");
  else for (const [key, child] of data) if (isChildKey(key)) yield* namesIn(child, [...path, key]);
}

/** The first file, and those that repeat its tokens. Brands each have a palette of their own, so a part is enough. */
export function brandsAmong([first, ...others]: readonly SourceFile[]): SourceFile[] {
  if (!first) return [];
  const names = new Set(others.length > 0 && hasFewCombinations(first) ? namesIn(first.data) : []);
  const isAlike = (file: SourceFile): boolean => {
    const own = new Set(namesIn(file.data));
    const shared = [...own].filter((name) => names.has(name)).length;
    return shared > 0 && shared * 4 >= Math.max(own.size, names.size) && hasFewCombinations(file);
  };
  return [first, ...others.filter(isAlike)];
}

export function brandAxis(brands: readonly Brand[], sources: Sources): OutlineCollection {
  const names = brandNames(brands.map(({ file }) => file.path));
  const modes = brands.flatMap(({ collections }, index) => combinationsOf(collections, names[index] ?? ""));
  const paths = brands.map(({ file }) => file.path);
  const listed = modes.map(({ name }) => `"${name}"`);
  const message = `${abridged(paths, 4)} each hold the sets of a whole project, with the same tokens, so they are read as the modes ${abridged(listed, 4)} of "${UNNAMED_AXIS}". To read one by itself, give it as the input.`;
  sources.withdraw(({ code }) => code === "implied-modes");
  sources.report("info", "inferred-modes", message, brands[0] && spot(brands[0].file));
  return { name: UNNAMED_AXIS, modes, defaultMode: modes[0]?.name };
}

/** A mode for each choice of one mode in every collection. That of the defaults comes first. */
function combinationsOf(collections: readonly OutlineCollection[], brand: string): OutlineMode[] {
  let combinations: OutlineMode[] = [{ name: brand, layers: [] }];
  for (const collection of collections) {
    const usual = collection.modes[defaultModeOf(collection)];
    const modes = collection.modes.toSorted((a, b) => Number(b === usual) - Number(a === usual));
    combinations = combinations.flatMap(({ name, layers }) =>
      modes.map((mode) => ({
        name: modes.length > 1 ? `${name}-${mode.name}` : name,
        layers: [...layers, ...mode.layers],
      })),
    );
  }
  return combinations;
}

/** What tells the paths apart: `north` for `north/tokens.json`, and for `north.tokens.json`. */
function brandNames(paths: readonly string[]): string[] {
  const parts = paths.map((path) => path.replace(/\.\w+$/, "").split(/[/.]|[-_](?=tokens\b)|(?<=\btokens)[-_]/));
  return parts.map((own) => {
    const telling = own.filter((part) => !parts.every((others) => others.includes(part)));
    return telling.join("-") || (own.at(-1) ?? "");
  });
}
