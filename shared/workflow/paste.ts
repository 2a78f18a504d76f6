// Pasted text adds to the files that a document has: as a file of its own where it can, else as edits to them.
import { lacksAFile } from "../figma/plan/unread.ts";
import type { BinaryFile } from "../model/file.ts";
import { allDefinitions, isAxis, type Library } from "../model/library.ts";
import type { Token } from "../model/token.ts";
import { extensionOf } from "../read/paths.ts";
import type { Reading } from "../read/read.ts";
import { resolve } from "../resolve/resolve.ts";
import { NO_RENAMES } from "../resolve/versions.ts";
import { patchSource } from "../write/patch/patch.ts";
import { mergeEdits } from "./merge-edits.ts";
import { readSource } from "./open-file.ts";
import type { Offer } from "./preview.ts";

interface PasteOffer extends Offer {
  /** By the path of the pasted text, the modes that it could be for. */
  readonly candidates: ReadonlyMap<string, readonly string[]>;
}

const fileOf = ({ origin }: Token): string => origin?.source.path ?? "";

const outline = ({ collections }: Library): string =>
  JSON.stringify(collections.filter(isAxis).map(({ name, modes }) => [name, modes.map((mode) => mode.name)]));

/** `pasted` is the text, read by itself. */
export function pasteInto(
  source: readonly BinaryFile[],
  pasted: Reading,
  [text]: readonly BinaryFile[],
  places: ReadonlyMap<string, string>,
): PasteOffer {
  const reading = readSource(source);
  const unchanged = { reading, arrived: new Set<string>(), candidates: new Map() };
  if (!text || pasted.definitions === 0 || lacksAFile(pasted.diagnostics)) {
    return { ...unchanged, obstacle: "The text holds no tokens that can be read.", diagnostics: pasted.diagnostics };
  }

  const ids = new Set(Array.from(allDefinitions(pasted.library), ({ id }) => id));
  const existing = [...allDefinitions(reading.library)].filter(({ id }) => ids.has(id));
  const beside = existing.length === 0 ? asOwnFile(reading, text, ids) : undefined;
  if (beside) return { ...unchanged, ...beside };

  // Text without modes, for tokens that differ by mode, could be for any of those modes.
  const isPlain = !pasted.library.collections.some(isAxis);
  const varies = isPlain && new Set(existing.map(({ id }) => id)).size < existing.length;
  const rivals = varies ? modesDefining(reading.library, ids) : new Map<string, Library>();
  const candidates = new Map(rivals.size > 1 ? [[text.path, [...rivals.keys()]]] : []);
  const home = rivals.get(places.get(text.path) ?? "");
  if (candidates.size > 0 && !home) {
    const obstacle = `The text could be for ${[...rivals.keys()].join(" or ")}. Say which.`;
    return { ...unchanged, candidates, obstacle };
  }

  const theirs = resolve(reading.library);
  const ours = resolve(home ? filled(home, pasted.library) : pasted.library);
  const versions = { base: resolve({ collections: [] }), ours, theirs, renames: NO_RENAMES };
  const keys = mergeEdits(versions, {}).differences.map(({ key }) => key);
  const { edits, diagnostics } = mergeEdits(versions, { keepFigma: new Set(keys) });
  const patch = patchSource(reading, edits, theirs);
  return {
    ...unchanged,
    reading: readSource(patch.files.map(({ path, bytes }) => ({ path, bytes }))),
    candidates,
    diagnostics: [...pasted.diagnostics, ...diagnostics, ...patch.diagnostics],
  };
}

/** Nothing where a further file would go unread, or change how the others are read. */
function asOwnFile(
  reading: Reading,
  text: BinaryFile,
  ids: ReadonlySet<string>,
): Pick<PasteOffer, "reading" | "arrived"> | undefined {
  const taken = new Set(reading.files.map(({ path }) => path));
  let path = "";
  for (let number = 1; path === "" || taken.has(path); number++) {
    path = `pasted${number > 1 ? `-${number}` : ""}.${extensionOf(text.path)}`;
  }
  const next = readSource([...reading.files, { path, bytes: text.bytes }]);
  const own = new Set([...allDefinitions(next.library)].filter((token) => fileOf(token) === path).map(({ id }) => id));
  const others =
    allDefinitions(next.library).size -
    [...allDefinitions(next.library)].filter((token) => fileOf(token) === path).length;
  const isWhole = [...ids].every((id) => own.has(id)) && others === allDefinitions(reading.library).size;
  return isWhole && outline(next.library) === outline(reading.library)
    ? { reading: next, arrived: new Set([path]) }
    : undefined;
}

/**
 * Each mode that has a definition of its own for one of some tokens, as `collection: mode`. With it comes a library of
 * that one collection, in which only that mode has tokens.
 */
function modesDefining({ collections }: Library, ids: ReadonlySet<string>): Map<string, Library> {
  const found = collections.flatMap((collection) =>
    collection.modes.flatMap((mode) => {
      if (![...ids].some((id) => mode.tokens.has(id))) return [];
      const modes = collection.modes.map((each) => ({
        name: each.name,
        tokens: each === mode ? mode.tokens : new Map(),
      }));
      const label = isAxis(collection) ? `${collection.name}: ${mode.name}` : collection.name;
      return [[label, { collections: [{ ...collection, modes }] }] as const];
    }),
  );
  return new Map(found);
}

/** A library of `modesDefining`, with the pasted tokens in place of its own. */
function filled({ collections }: Library, pasted: Library): Library {
  const tokens = new Map(Array.from(allDefinitions(pasted), (token) => [token.id, token]));
  return {
    collections: collections.map((collection) => ({
      ...collection,
      modes: collection.modes.map((mode) => (mode.tokens.size > 0 ? { ...mode, tokens } : mode)),
    })),
  };
}
