// Salesforce's Theo. A file's tokens are its `props`, and `{!name}` means one of its `aliases`, which give no code.
import { asText, type Data, dataAt, isList, isMap, listAt, mapAt, textAt } from "../../../model/data.ts";
import { idOf, LENIENT } from "../../../model/token.ts";
import { guessType } from "../../guess-type.ts";
import { asPrivate, type Draft } from "../../outline.ts";
import type { SourceFile } from "../../source-file.ts";
import { inside, type Sources, type Spot, spot } from "../../sources.ts";
import { hasTokens } from "../../tree/shapes.ts";
import { type Tree, walkTree } from "../../tree/walk.ts";

/** The group of the private tokens that aliases become. */
export const THEO_ALIASES = "aliases";

const KEYS = ["props", THEO_ALIASES, "imports", "global"];
/** Keys of an entry that are no part of its value. `meta` holds free notes, which may have a `value` of their own. */
const NOT_READ = new Set(["name", "meta"]);

/** Whether a file has only Theo's keys. Those could also be the names of ordinary groups. */
export const fitsTheo = ({ data }: SourceFile): boolean =>
  isMap(data) && data.size > 0 && [...data.keys()].every((key) => KEYS.includes(key)) && !hasTokens(data.get("global"));

/** Whether it also has something that no tree of groups has. */
export function isTheo(file: SourceFile): boolean {
  if (!fitsTheo(file)) return false;
  const { data, text } = file;
  const props = mapAt(data, "props")?.values() ?? listAt(data, "props") ?? [];
  const isFiled = (item: Data | undefined): boolean => textAt(item, "category") !== undefined;
  const importsFiles = listAt(data, "imports")?.some((name) => /\.(ya?ml|json5?)$/.test(String(name)));
  return (
    importsFiles ||
    text.includes("{!") ||
    Array.from(props).some((prop) => isFiled(prop) || isFiled(dataAt(data, ["global"])))
  );
}

export const theoNames = (name: string): string[] => (name.startsWith("!") ? [`${THEO_ALIASES}.${name.slice(1)}`] : []);

/** The files with all that they import, each after its imports. */
export function withImports(files: readonly SourceFile[], sources: Sources): SourceFile[] {
  const seen = new Set<SourceFile>();
  const ordered = new Set<SourceFile>();
  const pending = files.toReversed();
  for (let file = pending.at(-1); file; file = pending.at(-1)) {
    if (seen.has(file)) ordered.add(pending.pop() ?? file);
    else for (const imported of importsOf(file, sources).reverse()) if (!seen.has(imported)) pending.push(imported);
    seen.add(file);
  }
  return [...ordered];
}

function importsOf(file: SourceFile, sources: Sources): SourceFile[] {
  if (!fitsTheo(file)) return [];
  const names = listAt(file.data, "imports") ?? [];
  return names.flatMap((name, index) => sources.follow(asText(name), spot(file, "imports", String(index))) ?? []);
}

export function theoTree(file: SourceFile, sources: Sources): Tree {
  const data = sources.use(file);
  const props = entriesAt(spot(file, "props"), [], sources).map((draft) => withGuess(draft, dataAt(data, ["global"])));
  const aliases = entriesAt(spot(file, THEO_ALIASES), [THEO_ALIASES], sources).map(asPrivate);
  return { drafts: [...aliases, ...props], groups: [], mounted: [] };
}

/** Entries are keyed by name, or in older files listed with their names inside. An alias may be just its value. */
function entriesAt(at: Spot, prefix: readonly string[], sources: Sources): Draft[] {
  const entries = dataAt(at.source.data, at.pointer);
  if (!isMap(entries) && !isList(entries)) return [];
  return [...entries.entries()].flatMap(([key, entry]): readonly Draft[] => {
    const name = isList(entries) ? dataAt(entry, ["name"]) : undefined;
    const origin = inside(at, key);
    const path = [...prefix, String(name ?? key)];
    if (isMap(entry)) return walkTree(origin, sources, { prefix: path, skip: NOT_READ }).drafts;
    return [{ id: idOf(path), path, raw: entry, origin, notes: {}, dialect: LENIENT }];
  });
}

/** Theo never holds a value to its type, and files call a length a `number` or `raw`. So types are only hints. */
function withGuess(draft: Draft, global: Data | undefined): Draft {
  const category = textAt(draft.notes.unknownKeys, "category") ?? textAt(global, "category") ?? "";
  const words = [draft.typeName ?? textAt(global, "type") ?? "", category, ...draft.path];
  return { ...draft, typeName: undefined, guess: guessType(words, draft.raw) };
}
