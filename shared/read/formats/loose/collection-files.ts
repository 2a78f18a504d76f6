// One file for each mode of each collection, named `Collection.Mode.json`, as Figma's sync action and plugins write them.
import { groupBy } from "../../../model/group-by.ts";
import { type OutlineCollection, UNNAMED_AXIS } from "../../outline.ts";
import { folderOf, stemOf } from "../../paths.ts";
import { type Sources, spot } from "../../sources.ts";
import { readAsModes } from "../mode-words.ts";
import { Duplicates } from "./duplicates.ts";
import { arePeers, clustersOf, sharedCount } from "./likeness.ts";
import type { TokenFile } from "./token-files.ts";

/** The files of each collection by mode, if all are named that way. */
function byCollection(files: readonly TokenFile[]): Map<string, Map<string, TokenFile>> | undefined {
  const collections = new Map<string, Map<string, TokenFile>>();
  for (const file of files) {
    const stem = stemOf(file.path);
    const dot = stem.lastIndexOf(".");
    const name = stem.slice(0, dot);
    const mode = stem.slice(dot + 1);
    const modes = collections.get(name) ?? new Map<string, TokenFile>();
    if (dot <= 0 || mode === "" || modes.has(mode) || folderOf(file.path) !== folderOf(files[0]?.path ?? ""))
      return undefined;
    collections.set(name, modes.set(mode, file));
  }
  return collections;
}

function areModes([first, ...others]: readonly TokenFile[]): boolean {
  return others.every((file) => first && sharedCount(first, file) * 2 > Math.min(first.byId.size, file.byId.size));
}

export function collectionFiles(files: readonly TokenFile[], sources: Sources): OutlineCollection[] | undefined {
  const collections = byCollection(files);
  if (!collections) return undefined;
  const lists = Array.from(collections.values(), (modes) => [...modes.values()]);
  const fromFigma = files.some(({ source }) => source.text.includes("com.figma"));
  // `color.light.json` and `shadow.light.json`, each with its dark twin, are more likely one theme than two collections.
  const looksNamed = files.some(({ path }) => /\p{Lu}/u.test(stemOf(path))) || lists.some(({ length }) => length === 1);
  const hasAxis = lists.some(({ length }) => length > 1);
  if (!lists.every(areModes) || !(fromFigma || (looksNamed && hasAxis))) return undefined;

  const arranged = withTwinsAsModes(collections);
  new Duplicates(sources).among(arranged.flatMap(([, modes]) => [...modes.values()].slice(0, 1)));
  if (arranged.some(([, modes]) => modes.size > 1)) {
    const message = `These files are named Collection.Mode, so they are read as the modes of ${arranged.map(([name]) => `"${name}"`).join(", ")}.`;
    sources.report("info", "inferred-modes", message, files[0] && spot(files[0].source));
  }
  for (const [name, modes] of arranged) {
    const [first] = modes.values();
    if (collections.get(name) === modes || readAsModes([...modes.keys()])) continue;
    const message = `The collections ${[...modes.keys()].map((mode) => `"${mode}"`).join(", ")} define the same tokens, so they are read as the modes of "${name}". Nothing in their names says that they are modes. State "collections" in tessera.config.json to confirm or change that.`;
    sources.report("warning", "guessed-modes", message, first && spot(first.source));
  }
  return arranged.map(([name, modes]) => ({
    name,
    modes: Array.from(modes, ([mode, { layer }]) => ({ name: mode, layers: [layer] })),
    defaultMode: collections.get(name) === modes ? undefined : [...modes.keys()].find((mode) => /\slight$/i.test(mode)),
  }));
}

type Named = readonly [name: string, modes: ReadonlyMap<string, TokenFile>];

/** Collections with the same tokens, such as one for each brand, would hide one another. */
function withTwinsAsModes(collections: ReadonlyMap<string, ReadonlyMap<string, TokenFile>>): Named[] {
  const axes = new Map<string, Named>();
  const byModes = groupBy(collections, ([, modes]) => [modes.size === 1 ? "" : [...modes.keys()].join("\n")]);
  for (const alike of byModes.values()) {
    const byFirst = new Map(
      alike.flatMap((named) => [...named[1].values()].slice(0, 1).map((file) => [file, named] as const)),
    );
    for (const { files, pairs } of clustersOf([...byFirst.keys()])) {
      if (!pairs.every(([a, b]) => arePeers(a, b))) continue;
      const twins = files.flatMap((file) => (byFirst.has(file) ? [byFirst.get(file) as Named] : []));
      const modes = twins.flatMap(([name, own]) =>
        Array.from(own, ([mode, file]) => [own.size === 1 ? name : `${name} ${mode}`, file] as const),
      );
      const axis: Named = [UNNAMED_AXIS, new Map(modes)];
      for (const [name] of twins) axes.set(name, axis);
    }
  }
  return [...new Set(Array.from(collections, (own) => axes.get(own[0]) ?? own))];
}
