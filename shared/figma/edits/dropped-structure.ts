// Goes through every collection and mode, and names each difference from the ledger that no edit carries.
import { type Diagnostic, diagnose } from "../../model/diagnostic.ts";
import type { FigmaCollection } from "../../model/document.ts";
import { type Edit, editsOf } from "../../model/edit.ts";
import type { CollectionEntry } from "../stored/ledger.ts";
import type { Account } from "./dropped-objects.ts";
import { leftOut, type Reason } from "./left-out.ts";

const REASONS = {
  lost: {
    cause: "the files do not have that collection",
    wayOut: "Put it back in the files, or repair them, and import again.",
  },
  lostMode: {
    cause: "the files do not have that mode",
    wayOut: "Put it back in the files, or repair them, and import again.",
  },
  secondary: {
    cause: "that collection is only a part or one mode of another",
    wayOut: "Make the change in the first collection, or in the files.",
  },
  occupied: {
    cause: "it holds tokens that stay in the files",
    wayOut: "Remove those from the files, or import again to get it back.",
  },
  soleMode: {
    cause: "the only mode of a collection has no name in the files",
    wayOut: "It gets there once the collection has a second mode.",
  },
  hidden: { cause: "an export does not change that in the files", wayOut: "Keep it in Figma alone, or undo it there." },
  empty: { cause: "it has no variable that the files could take", wayOut: "Give it one." },
  extension: {
    cause: "the files have no extended collections",
    wayOut: "Add a mode to the collection that it extends, and set the values there.",
  },
} as const satisfies Record<string, Reason>;

/** What Figma calls the mode of a new collection. A collection that an import has adopted keeps that name. */
const INITIAL_MODE_NAMES = ["Mode 1", "Value"];

export function droppedFromStructure(account: Account, edits: readonly Edit[]): Diagnostic[] {
  const { ledger, document } = account;
  const actuals = new Map(document.collections.map((collection) => [collection.id, collection]));
  const known = new Set(ledger.collections.map(({ id }) => id));
  const unknown = document.collections.filter(({ id, remote }) => !remote && !known.has(id));
  return [
    ...ledger.collections.flatMap((entry) => {
      const actual = actuals.get(entry.id);
      return actual ? ofCollection(entry, actual, account, edits) : ofDeleted(entry, account, edits);
    }),
    ...unknown.flatMap((collection) => ofUnknown(collection, account, edits)),
  ];
}

function ofDeleted(entry: CollectionEntry, { source }: Account, edits: readonly Edit[]): Diagnostic[] {
  const isRemoved = editsOf(edits, "removeCollection").some(({ collection }) => collection === entry.collection);
  if (entry.orphan || entry.removing || isRemoved) return [];
  const isInFiles = source.library.collections.some(({ name }) => name === entry.collection);
  const reason = !isInFiles ? "lost" : entry.onlyMode === undefined ? "occupied" : "secondary";
  return [leftOut(`The deletion of the collection "${entry.written.name}"`, REASONS[reason])];
}

function ofCollection(
  entry: CollectionEntry,
  actual: FigmaCollection,
  { links }: Account,
  edits: readonly Edit[],
): Diagnostic[] {
  const warnings: Diagnostic[] = [];
  const say = (edit: string, reason: Reason): number => warnings.push(leftOut(`${edit} "${actual.name}"`, reason));
  // An orphan has a link only where a new variable has made it a new collection, with all its names.
  const link = links.get(entry.id);
  const isMain = entry.part === 0 && entry.onlyMode === undefined;
  const reason = link ? (isMain ? undefined : REASONS.secondary) : REASONS.lost;
  const { name, hidden } = entry.written;
  if (reason && name !== undefined && name !== actual.name) say("The new name of the collection", reason);
  if (hidden !== undefined && hidden !== actual.hidden && !entry.adoptedHidden)
    say("The change to the hiding of", REASONS.hidden);

  for (const { id, name: modeName } of actual.modes) {
    const known = entry.modes.find((mode) => mode.id === id);
    const linked = link?.modes.find((mode) => mode.id === id)?.mode;
    if (!known && linked === undefined) say(`The new mode "${modeName}" of`, reason ?? REASONS.lostMode);
    if (known?.name === undefined || [known.name, known.adoptedName, linked].includes(modeName)) continue;
    const isRenamed = isMain && linked !== undefined && linked !== known.mode;
    if (isRenamed || (entry.modes.length === 1 && INITIAL_MODE_NAMES.includes(modeName))) continue;
    say(`The new name of the mode "${modeName}" of`, reason ?? REASONS[linked === undefined ? "lostMode" : "soleMode"]);
  }

  const removed = editsOf(edits, "removeMode").filter(({ collection }) => collection === entry.collection);
  for (const { id, mode, name: modeName = mode, orphan, removing } of entry.orphan ? [] : entry.modes) {
    const isThere = actual.modes.some((each) => each.id === id) || link?.modes.some((each) => each.mode === mode);
    if (isThere || orphan || removing || removed.some((edit) => edit.mode === mode)) continue;
    say(`The deletion of the mode "${modeName}" of`, reason ?? REASONS.lostMode);
  }

  // The ledger does not tell whether a designer has moved the modes or the files have, so neither is blamed.
  const [usual, inFigma] = [entry.modes[0]?.id, actual.defaultModeId].map(
    (id) => link?.modes.find((mode) => mode.id === id)?.mode,
  );
  if (isMain && !entry.orphan && usual !== undefined && inFigma !== undefined && usual !== inFigma) {
    const message = `The default mode of "${actual.name}" is ${inFigma} in Figma, and stays ${usual} in the files. Change it in one of them.`;
    warnings.push(diagnose("warning", "default-mode", message));
  }
  return warnings;
}

function ofUnknown(collection: FigmaCollection, account: Account, edits: readonly Edit[]): Diagnostic[] {
  const { id, name, parentId, overrides = {} } = collection;
  if (parentId === undefined) {
    const added = account.links.get(id)?.collection;
    const isAdded = editsOf(edits, "addCollection").some((edit) => edit.name === added);
    return isAdded ? [] : [leftOut(`The new collection "${name}"`, REASONS.empty)];
  }
  const newTokens = new Map(Array.from(account.made, ([token, object]) => [object, token]));
  const values = Object.keys(overrides).flatMap((variable) => {
    const token = account.entries.get(variable)?.token ?? newTokens.get(variable);
    return token === undefined ? [] : leftOut(`The value of ${token} in "${name}"`, REASONS.extension, { id: token });
  });
  return values.length > 0 ? values : [leftOut(`The collection "${name}"`, REASONS.extension)];
}
