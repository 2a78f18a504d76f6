// Backups, copies and generated files, which repeat the tokens of other files with values that may be stale.
import { type Data, isMap } from "../../../model/data.ts";
import { folderOf, stemOf } from "../../paths.ts";
import type { SourceFile } from "../../source-file.ts";
import { type Sources, spot } from "../../sources.ts";
import { isChildKey, valueKeyOf } from "../../tree/shapes.ts";
import { wordsIn } from "../mode-words.ts";
import { isBaseName, isInContainer, modeWordsOf } from "./mode-names.ts";

interface Mark {
  /** What a file with this mark is, in the middle of a sentence. */
  readonly kind: string;
  /** Matches the marking part of a file's name, in lower case with a space between its words. */
  readonly inName: RegExp;
  /** Matches a word of a folder's name. */
  readonly inFolder?: RegExp;
  /** The mark is also a plain word, as in `old-gold`, so it counts only beside the file that it was made from. */
  readonly needsOriginal?: boolean;
}

const MARKS: readonly Mark[] = [
  { kind: "a backup", inName: /\b(backup|bak|bkp|orig)\b( \d+)*/, inFolder: /^(backups?|bak|old|archived?|history)$/ },
  { kind: "a copy", inName: /\bconflict(ed)?\b.*/ },
  { kind: "a copy", inName: /\b(copy|kopie|copie|copia|cópia|kopia|копия)\b( of)?( \d+)*/, inFolder: /^copy$/ },
  {
    kind: "generated",
    inName: /\b(generated|gen|min|compiled|resolved|merged|bundle|dist|build|output)\b/,
    inFolder: /^(dist|build|out|output|generated)$/,
  },
  {
    kind: "a backup",
    inName: /\b(old|prev|previous|original|tmp|temp)\d*\b( \d+)*|\b20\d\d ?[01]\d ?[0-3]\d\b( \d+)*/,
    inFolder: /^(te?mp|previous)$/,
    needsOriginal: true,
  },
];

/** What a browser, Finder or a synced folder puts after a name that is taken: `dark (1)`, `dark 2`. */
const NUMBERED = / ?\(\d+\)$| \d$/;

/** A name's words, without the `.json` that a copy may have in its middle. */
const spaced = (name: string): string => wordsIn(name.replace(/\.(tokens?|json[c5]?|ya?ml)\b/gi, "")).join(" ");

const keyOf = (path: string, name = stemOf(path)): string => folderOf(path) + spaced(name);

interface Marked {
  readonly kind: string;
  /** The file that has the same name without the mark. */
  readonly original?: SourceFile;
}

function markOf({ path }: SourceFile, byName: ReadonlyMap<string, SourceFile>): Marked | undefined {
  const stem = stemOf(path);
  const numbered = NUMBERED.test(stem) ? byName.get(keyOf(path, stem.replace(NUMBERED, ""))) : undefined;
  if (numbered) return { kind: "a copy", original: numbered };
  for (const { kind, inName, inFolder, needsOriginal } of MARKS) {
    if (inName.test(spaced(stem))) {
      const rest = spaced(stem).replace(inName, "");
      const original = byName.get(keyOf(path, rest));
      if (original || !needsOriginal || (isBaseName(rest) && !isInContainer(path))) return { kind, original };
    }
    const folders = folderOf(path).split("/");
    if (folders.some((folder) => inFolder?.test(wordsIn(folder).filter(isTelling).join(" ")))) return { kind };
  }
  return undefined;
}

/** `tokens-old` and `backup 2024` say the same as `old` and `backup`. */
const isTelling = (word: string): boolean => !/^(\d+|tokens)$/.test(word);

/** The paths of the tokens, or of the plain values, in a file that has not been read. */
function* namesIn(data: Data | undefined, path = ""): Generator<string> {
  if (isMap(data) && valueKeyOf(data) === undefined) {
    for (const [key, child] of data) if (isChildKey(key)) yield* namesIn(child, `${path}.${key}`);
  } else if (path !== "") yield path;
}

/** Skips each file whose name marks it as made from others, if it does repeat them. A `copy.json` of texts does not. */
export function withoutCopies(files: readonly SourceFile[], sources: Sources): readonly SourceFile[] {
  const byName = new Map(files.map((file) => [keyOf(file.path), file]));
  const marks = new Map(files.map((file) => [file, markOf(file, byName)]));
  const plain = files.filter((file) => !marks.get(file));
  if (plain.length === files.length) return files;
  const holders = new Map(plain.flatMap((file) => Array.from(namesIn(file.data), (name) => [name, file] as const)));
  const modeWords = new Set(plain.flatMap(({ path }) => modeWordsOf(path)));

  function sourceOf(file: SourceFile, { original }: Marked): SourceFile | undefined {
    if (file.data === undefined || (original && original.data === undefined)) return original;
    // Where no other file is named for the mode, `generated/dark.json` is all there is of it.
    if (!original && modeWordsOf(file.path).some((word) => !modeWords.has(word))) return undefined;
    const names = [...namesIn(file.data)];
    const repeated = names.flatMap((name) => holders.get(name) ?? []);
    return repeated.length * 2 >= names.length ? (original ?? repeated[0]) : undefined;
  }

  return files.filter((file) => {
    const mark = marks.get(file);
    const source = mark && sourceOf(file, mark);
    if (!source || sources.skipped.has(file.path)) return !source;
    const reason = `its name says that it is ${mark.kind}, and it repeats the tokens of ${source.path}`;
    sources.skip(file, reason);
    const message = `${file.path} is not read, because ${reason}. To read it, rename it or list it in the config's "collections".`;
    sources.report("info", "unread-file", message, spot(file));
    return false;
  });
}
