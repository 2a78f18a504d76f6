// What the paths of files say about modes.
import { folderOf, stemOf } from "../../paths.ts";
import { axesNamedBy, wordsIn } from "../mode-words.ts";

const setOf = (words: string): ReadonlySet<string> => new Set(words.split(" "));

const MODE_WORDS = setOf(
  "default light dark dim dimmed day night inverse inverted contrast highcontrast hc colorblind dpi compact comfortable cozy " +
    "spacious dense condensed mobile tablet desktop coarse fine ios android web rtl ltr print",
);
/** Names of folders whose entries are modes. */
const CONTAINERS = setOf("theme themes mode modes brand brands scheme schemes density densities skin skins");
const BASE_WORDS = setOf("base core global globals common shared index main tokens foundation primitives");
/** Names that mark a file as meant to replace the values of another. */
const OVERRIDE_WORDS = setOf("override overrides");

/** `themes/color.dark.json` gives `themes`, `color` and `dark`. */
export const partsOf = (path: string): string[] => (folderOf(path) + stemOf(path)).split(/[/.]/).filter(Boolean);

const wordsOfPath = (path: string): string[] => wordsIn(folderOf(path) + stemOf(path));

/** The words that only one of two paths has. */
function differingWords(a: string, b: string): string[] {
  const left = wordsOfPath(a);
  const right = wordsOfPath(b);
  return [...left.filter((word) => !right.includes(word)), ...right.filter((word) => !left.includes(word))];
}

export const hasModeWord = (name: string): boolean => wordsIn(name).some((word) => MODE_WORDS.has(word));
/** `large` may name a mode or a part of a scale, so it counts only for a file that overrides a few tokens. */
export const namesASize = (path: string): boolean => axesNamedBy(stemOf(path)).includes("size");
export const isBaseName = (name: string): boolean => wordsIn(name).every((word) => BASE_WORDS.has(word));
export const modeWordsOf = (path: string): string[] => wordsOfPath(path).filter((word) => MODE_WORDS.has(word));
export const isInContainer = (path: string): boolean => wordsIn(folderOf(path)).some((word) => CONTAINERS.has(word));

/** Whether a folder or the file itself is named as holding a mode: `themes/sea.json`, `brand-a.json`. */
export const hasContainerWord = (path: string): boolean => wordsOfPath(path).some((word) => CONTAINERS.has(word));

/** The outermost folder that is named for nothing but a mode: `dark/` of `dark/button/tokens.json`. */
export function modeFolderOf(path: string): string | undefined {
  const folders = folderOf(path).split("/");
  const isMode = (words: readonly string[]): boolean =>
    words.some((word) => MODE_WORDS.has(word)) &&
    words.every((word) => MODE_WORDS.has(word) || CONTAINERS.has(word) || word === "high");
  const depth = folders.findIndex((folder) => isMode(wordsIn(folder)));
  return depth < 0 ? undefined : `${folders.slice(0, depth + 1).join("/")}/`;
}

export const isOverride = (a: string, b: string): boolean =>
  differingWords(a, b).some((word) => OVERRIDE_WORDS.has(word)) && !hasModeWord(differingWords(a, b).join(" "));

/** Whether what tells two paths apart names a mode. */
export function isNamedAsMode(a: string, b: string): boolean {
  if (differingWords(a, b).some((word) => MODE_WORDS.has(word))) return true;
  return differingWords(a, b).length > 0 && (isInContainer(a) || isInContainer(b));
}

/** Files in one folder, or in two folders that lie side by side. */
export function areSiblings(a: string, b: string): boolean {
  const left = folderOf(a).split("/");
  const right = folderOf(b).split("/");
  const differences = left.filter((name, index) => name !== right[index]).length;
  return left.length === right.length && differences <= 1 && differingWords(a, b).length > 0;
}

/** Whether two files look like modes of one axis by their paths alone, as `light.json` and `dark.json` do. */
export function areLikelyModes(a: string, b: string): boolean {
  const namesMode = (path: string, other: string): boolean =>
    wordsOfPath(path).some((word) => MODE_WORDS.has(word) && !wordsOfPath(other).includes(word));
  return areSiblings(a, b) && ((namesMode(a, b) && namesMode(b, a)) || (isInContainer(a) && isInContainer(b)));
}

/** As `brand-a.json` and `brand-b.json` do. */
export const sharesAWord = (a: string, b: string): boolean =>
  wordsIn(stemOf(a)).some((word) => wordsIn(stemOf(b)).includes(word));

/** Takes off the start and the end that all lists share. */
function distinctRuns(lists: readonly string[][]): string[][] {
  const [first = []] = lists;
  const shortest = lists.reduce((least, { length }) => Math.min(least, length), first.length);
  let start = 0;
  let end = 0;
  while (start < shortest && lists.every((list) => list[start] === first[start])) start++;
  while (start + end < shortest && lists.every((list) => list.at(-1 - end) === first.at(-1 - end))) end++;
  return lists.map((list) => list.slice(start, list.length - end));
}

/** `theme-dark` is `dark` beside `theme-light`, but `brand-a` stays whole, since `a` says nothing. */
function shortened(names: readonly string[]): readonly string[] {
  const short = distinctRuns(names.map((name) => name.split(/[-_ ]/))).map((words) => words.join("-"));
  const lost = differingWords(names[0] ?? "", short[0] ?? "");
  return lost.length > 0 && !lost.some(hasModeWord) && short.every(hasModeWord) ? short : names;
}

/** What tells each of several paths from the others. It is empty for `color.json` beside `color.dark.json`. */
export function labelsOf(paths: readonly string[]): readonly string[] {
  const parts = paths.map(partsOf);
  const runs = distinctRuns(parts);
  // Beside `dark.dimmed.json`, `dark.json` is a mode and not a base.
  const bare = parts[runs.findIndex(({ length }) => length === 0)]?.at(-1);
  const prefix = bare !== undefined && hasModeWord(bare) ? [bare] : [];
  const labels = runs.map((run) => {
    const telling = run.filter((part) => !CONTAINERS.has(part.toLowerCase()));
    // `dark/dark.dimmed.json` says `dark` twice.
    return [...prefix, ...(telling.length > 0 ? telling : run)]
      .filter((part, at, all) => part !== all[at - 1])
      .join("-");
  });
  return shortened(labels);
}

/** The name of a mode whose file overrides others: its path, less the words of theirs. */
export function labelBeside(path: string, bases: readonly string[]): string {
  const known = new Set([...CONTAINERS, "tokens", ...bases.flatMap(wordsOfPath)]);
  const words = partsOf(path)
    .flatMap((part) => part.split(/[-_ ]/))
    .filter(Boolean);
  const own = words.filter((word) => !known.has(word.toLowerCase()));
  if (!hasModeWord(own.join(" "))) {
    const parts = partsOf(path).filter((part) => !known.has(part.toLowerCase()));
    return parts.join("-") || stemOf(path);
  }
  return own.join("-");
}
