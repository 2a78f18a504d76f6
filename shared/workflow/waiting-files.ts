// A file that cannot be read has not lost its tokens, and may have gained another file's. So it waits, and so does each
// file that has lost tokens: the import takes both as they were, and therefore neither renames nor removes anything.
// Where the other files do not fit with those, everything waits.
import { brokenFiles, unreadFileErrors } from "../figma/plan/unread.ts";
import type { WaitingFile } from "../figma/stored/given.ts";
import { type Diagnostic, diagnose } from "../model/diagnostic.ts";
import type { Reference } from "../model/expression.ts";
import { bytesByPath, sameBytes } from "../model/file.ts";
import { groupBy } from "../model/group-by.ts";
import { allDefinitions } from "../model/library.ts";
import type { Token } from "../model/token.ts";
import { fileName } from "../read/paths.ts";
import type { Reading } from "../read/read.ts";
import { resolve } from "../resolve/resolve.ts";
import { findRenames } from "../resolve/versions.ts";
import { readSource } from "./open-file.ts";

export interface Readable {
  /** Of the files with the earlier version of each that waits. */
  readonly reading: Reading;
  readonly waiting: readonly WaitingFile[];
  /** The errors that the earlier versions hide, and what waits for them. */
  readonly diagnostics: readonly Diagnostic[];
}

const MANIFEST = /^(\$themes|\$metadata|manifest|config|tessera\.config)\.|resolver/i;

/** A file that says how the others fit together, and that cannot be read. */
export const brokenManifest = ({ diagnostics }: Reading): string | undefined =>
  brokenFiles(diagnostics).find((path) => MANIFEST.test(fileName(path)));

function idsByFile({ library }: Reading): Map<string, Set<string>> {
  const byFile = groupBy(allDefinitions(library), ({ origin }) => (origin ? [origin.source.path] : []));
  return new Map(Array.from(byFile, ([path, tokens]) => [path, new Set(tokens.map(({ id }) => id))]));
}

/** The files that have lost a token. Even one that another file has gained may be in a broken file too, as a mode's. */
const losers = (earlier: ReadonlyMap<string, Set<string>>, later: ReadonlyMap<string, Set<string>>): string[] =>
  [...earlier].filter(([path, ids]) => [...ids].some((id) => !later.get(path)?.has(id))).map(([path]) => path);

/** The files in which a reference has gone from a token that waits to a new name, which is the evidence of a rename. */
function redirectors(earlier: Reading, given: Reading, waiting: ReadonlySet<string>): string[] {
  const [old, fresh] = [[...allDefinitions(earlier.library)], [...allDefinitions(given.library)]];
  const pathOf = ({ origin }: Token): string => origin?.source.path ?? "";
  const keyOf = (token: Token): string => `${pathOf(token)}\n${token.id}`;
  const arriving = new Set(fresh.filter((token) => !waiting.has(pathOf(token))).map(({ id }) => id));
  const held = new Set(old.filter((token) => waiting.has(pathOf(token))).map(({ id }) => id));
  const users = new Set(old.filter(({ references }) => references.some(({ target }) => held.has(target))).map(keyOf));
  const isNew = ({ target }: Reference): boolean => !held.has(target) && !arriving.has(target);
  const dangled = new Set(old.filter(({ references }) => references.some(isNew)).map(keyOf));
  return fresh
    .filter((token) => users.has(keyOf(token)) && !dangled.has(keyOf(token)) && token.references.some(isNew))
    .map(pathOf);
}

/** Whether a mix of two versions has every earlier token, and none of them a second time under its next name. */
function keepsIdentities(earlier: Reading, given: Reading, mixed: Reading): boolean {
  const ids = new Set(Array.from(allDefinitions(mixed.library), ({ id }) => id));
  if ([...allDefinitions(earlier.library)].some(({ id }) => !ids.has(id))) return false;
  const { tokens } = findRenames(resolve(earlier.library), resolve(given.library));
  return ![...tokens.values()].some((id) => ids.has(id));
}

/** `earlier` is what the document has. A fault that it has too holds nothing up, since no token has gone with it. */
export function withEarlierFiles(given: Reading, earlier: Reading | undefined): Readable {
  const faultOf = ({ code, file, message }: Diagnostic): string => `${file}\n${code === "syntax" ? code : message}`;
  const known = new Set(unreadFileErrors(earlier?.diagnostics ?? []).map(faultOf));
  const faults = unreadFileErrors(given.diagnostics).filter((fault) => !known.has(faultOf(fault)));
  const asGiven = { reading: given, waiting: [], diagnostics: [] };
  if (!earlier || faults.length === 0) return asGiven;

  const [before, now] = [bytesByPath(earlier.files), bytesByPath(given.files)];
  const [earlierIds, givenIds, broken] = [idsByFile(earlier), idsByFile(given), brokenFiles(faults)];
  const lost = losers(earlierIds, givenIds);
  const paths = new Set([...broken.filter((path) => before.has(path)), ...lost]);
  for (const path of redirectors(earlier, given, paths)) paths.add(path);
  // A token that a waiting file has given to another would be in both, so the file that has it waits too.
  for (const path of paths) {
    const hasLeft = (id: string): boolean => !broken.includes(path) && !givenIds.get(path)?.has(id);
    for (const [other, ids] of givenIds) {
      // A new file with the same tokens may be a new mode.
      const hasTaken = (id: string): boolean =>
        ids.has(id) && !earlierIds.get(other)?.has(id) && (before.has(other) || hasLeft(id));
      if ([...(earlierIds.get(path) ?? [])].some(hasTaken)) paths.add(other);
    }
  }
  // A token that has left a file may be in a broken one that has never been read, whichever other file has it too.
  const mayHaveTaken = broken.some((path) => !before.has(path)) && lost.length > 0;
  if (paths.size === 0) return asGiven;

  let reading = readSource([
    ...given.files.filter(({ path }) => !paths.has(path)),
    ...earlier.files.filter(({ path }) => paths.has(path)),
  ]);
  if (mayHaveTaken || !keepsIdentities(earlier, given, reading)) {
    reading = earlier;
    for (const path of [...before.keys(), ...now.keys()])
      if (!sameBytes(before.get(path), now.get(path))) paths.add(path);
  }

  const waiting = Array.from(paths, (path) => ({ path, bytes: now.get(path) }));
  const remaining = new Set(unreadFileErrors(reading.diagnostics).map(faultOf));
  const hidden = faults.filter((fault) => !remaining.has(faultOf(fault)));
  return { reading, waiting, diagnostics: [...hidden, ...waitingNotes(waiting)] };
}

export function waitingNotes(waiting: readonly WaitingFile[]): Diagnostic[] {
  if (waiting.length === 0) return [];
  const paths = waiting.map(({ path }) => path).join(", ");
  const message = `A file cannot be read, so the tokens of ${paths} stay as they were before that, and nothing is renamed or removed. Repair the file and import again.`;
  return [diagnose("warning", "unread-file", message)];
}
