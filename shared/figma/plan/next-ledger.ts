// The ledger's entries after an import.
import type { FigmaDocument, StyleContent } from "../../model/document.ts";
import { LAYERS, modeOfField } from "../fields.ts";
import type { Ref } from "../refs.ts";
import type { Ledger, ObjectEntry } from "../stored/ledger.ts";
import { withUnsaidOf } from "../styles/unsaid.ts";
import { entryKey, retired } from "./identity.ts";
import { taken } from "./merge.ts";
import { isHelper, type MergedStyle, willExist } from "./merged-objects.ts";
import type { PlanInput, Survey } from "./survey.ts";

/** Layers that are not written keep what the files cannot say: as it was written, or as the style was adopted. */
const contentOf = ({ content, actual, entry, merge }: MergedStyle): StyleContent =>
  taken(merge, LAYERS) ? content : withUnsaidOf(content, entry ? entry.content : actual?.content);

/** An entry for each wanted object. One that the user has left out has an entry only if it had one before. */
export function currentEntries({ merged }: Survey, { unread }: PlanInput): ObjectEntry[] {
  return [...merged.variables, ...merged.styles]
    .filter((item) => willExist(item) && (item.entry || !item.skipped))
    .map((item) => ({
      id: item.ref,
      kind: item.kind,
      token: item.wanted.token,
      role: item.wanted.role,
      helper: isHelper(item) || undefined,
      provisional: (unread && item.kind === "variable" && (!item.actual || item.entry?.provisional)) || undefined,
      written: item.merge.written,
      content: item.kind === "style" && !item.skipped ? contentOf(item) : item.entry?.content,
    }));
}

/** The entries of the last import that no wanted object has taken over. */
export function otherEntries(
  { identity, wanted, merged, chosen }: Survey,
  current: readonly ObjectEntry[],
  { resolution, unread }: PlanInput,
  asides: ReadonlyMap<Ref, string>,
  moved: ReadonlyMap<Ref, Ref>,
): ObjectEntry[] {
  const ids = new Set(current.map(({ id }) => id));
  const keys = new Set(current.map(entryKey));
  const waiting = new Set(
    [...merged.variables, ...merged.styles].filter(({ skipped }) => skipped).map((item) => item.wanted.token),
  );
  /** Its token is still in the files, so what the document has of it is no orphan. */
  const isWaiting = (token: string): boolean =>
    waiting.has(token) ||
    unread?.has(token) ||
    wanted.heldBack.has(token) ||
    (resolution.tokens.has(token) && !chosen.resolution.tokens.has(token));

  return [...identity.entries.values()].flatMap((entry) => {
    const superseded = keys.has(entryKey(entry));
    const stays = !superseded && !entry.orphan && isWaiting(entry.token);
    if (ids.has(entry.id) || !(identity.objectOf(entry.id) || stays)) return [];
    const name = asides.get(entry.id);
    const named = name === undefined ? entry : { ...entry, written: { ...entry.written, name } };
    if (!superseded) return { ...named, orphan: !stays || undefined };
    // A provisional variable that has made way has no use of its own, as a helper has none.
    return { ...retired(named), helper: entry.helper || (entry.provisional && moved.has(entry.id)) || undefined };
  });
}

/** Marks the entries that wait for a file, and no others. The stored files no longer tell which those are. */
export const markUnread = (entries: readonly ObjectEntry[], unread: PlanInput["unread"]): ObjectEntry[] =>
  entries.map((entry) => ({ ...entry, unread: unread?.has(entry.token) || undefined }));

/** Forgets the values of modes that are gone, or about to be. */
export function withoutLostModes(ledger: Ledger, document: FigmaDocument): Ledger {
  const modes = ledger.collections.flatMap((entry) => entry.modes);
  const staying = new Set(
    [...document.collections.flatMap((collection) => collection.modes), ...modes].map(({ id }) => id),
  );
  for (const { id, removing } of modes) if (removing) staying.delete(id);
  const stays = (field: string): boolean => {
    const mode = modeOfField(field);
    return mode === undefined || staying.has(mode);
  };
  const objects = ledger.objects.map((entry) => {
    if (Object.keys(entry.written).every(stays)) return entry;
    return { ...entry, written: Object.fromEntries(Object.entries(entry.written).filter(([field]) => stays(field))) };
  });
  return { ...ledger, objects };
}
