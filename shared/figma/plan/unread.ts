// The tokens that wait for a file which has never been read. Without `dark.json`, the tokens of `light.json` would be
// taken for a collection without modes.
import { type Diagnostic, diagnose } from "../../model/diagnostic.ts";
import { groupBy } from "../../model/group-by.ts";
import { allDefinitions } from "../../model/library.ts";
import { areLikelyModes } from "../../read/formats/loose/mode-names.ts";
import type { Reading } from "../../read/read.ts";
import type { Ledger } from "../stored/ledger.ts";

const UNREAD_FILE = new Set(["syntax", "missing-file", "unreadable-input", "outside-input", "remote-ref", "limit"]);

/** The errors for want of which some tokens may be missing. */
export const unreadFileErrors = (diagnostics: readonly Diagnostic[]): Diagnostic[] =>
  diagnostics.filter(({ severity, code }) => severity === "error" && UNREAD_FILE.has(code));

export const lacksAFile = (diagnostics: readonly Diagnostic[]): boolean => unreadFileErrors(diagnostics).length > 0;

/** The paths of the files whose own text cannot be read. */
export const brokenFiles = (diagnostics: readonly Diagnostic[]): string[] => [
  ...new Set(unreadFileErrors(diagnostics).flatMap(({ code, file }) => (code === "syntax" && file) || [])),
];

/** The new tokens of the files that may be modes beside a broken one, those that wait already, and their dependents. */
export function unreadTokens({ library, diagnostics }: Reading, ledger: Ledger): Set<string> {
  const broken = brokenFiles(diagnostics);
  const definitions = [...allDefinitions(library)];
  const imported = new Set(ledger.objects.map(({ token }) => token));
  const unread = new Set(ledger.objects.filter((entry) => entry.unread).map(({ token }) => token));
  for (const [path, tokens] of groupBy(definitions, ({ origin }) => (origin ? [origin.source.path] : []))) {
    if (!broken.some((other) => areLikelyModes(path, other))) continue;
    for (const { id } of tokens) if (!imported.has(id)) unread.add(id);
  }
  const users = groupBy(definitions, ({ references }) => references.map(({ target }) => target));
  for (const id of unread) for (const user of users.get(id) ?? []) unread.add(user.id);
  return unread;
}

export function unreadNotes(unread: ReadonlySet<string> | undefined): Diagnostic[] {
  if (!unread?.size) return [];
  const [first] = unread;
  const tokens = unread.size === 1 ? `${first} waits` : `${first} and ${unread.size - 1} more wait`;
  const message = `A file cannot be read, so ${tokens} for it, and no orphan is removed. Repair the file and import again.`;
  return [diagnose("warning", "unread-file", message)];
}
