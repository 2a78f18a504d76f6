// What Tessera once made and the library no longer wants.
import { type Diagnostic, diagnose } from "../../model/diagnostic.ts";
import type { FigmaDocument, StyleContent } from "../../model/document.ts";
import { type Ref, refsIn } from "../refs.ts";
import type { Removal } from "../steps.ts";
import type { CollectionEntry, ObjectEntry } from "../stored/ledger.ts";
import { isCopyRole } from "../wanted/copies.ts";
import type { Identity } from "./identity.ts";
import type { Change, Choices } from "./plan.ts";
import type { Values } from "./value-steps.ts";

export interface AfterWrites {
  /** The entries that no wanted object has taken, each marked as an orphan if it is one. */
  readonly objects: readonly ObjectEntry[];
  /** The entries of all collections, likewise. */
  readonly collections: readonly CollectionEntry[];
  readonly values: ReadonlyMap<Ref, Values>;
  readonly contents: ReadonlyMap<Ref, StyleContent>;
  /** Tokens that may only have been renamed. */
  readonly undecided: ReadonlySet<string>;
}

export interface OrphanPlan {
  readonly objects: readonly ObjectEntry[];
  readonly collections: readonly CollectionEntry[];
  readonly removals: readonly Removal[];
  readonly changes: readonly Change[];
  readonly diagnostics: readonly Diagnostic[];
}

type Removable = Pick<ObjectEntry, "id" | "orphan" | "removing" | "provisional">;

export const removalKey = (id: string): string => `remove\n${id}`;

const removalOf = (
  id: string,
  included: boolean,
  what: Pick<Change, "kind" | "name" | "token" | "collection" | "type">,
): Change => ({ key: removalKey(id), action: "remove", ...what, details: [], included });

/** Whether the user has asked for an orphan's removal, now or in an import that was cut short. */
const isAsked = ({ id, removing }: Removable, { removeOrphans, skip }: Choices): boolean =>
  Boolean(removing || removeOrphans) && !skip?.has(removalKey(id));

/** Whether a collection or a mode goes once it is an orphan. One that was provisional goes unasked, unless `incomplete`. */
export const goesAsOrphan = (entry: Removable, choices: Choices, incomplete: boolean): boolean =>
  isAsked({ ...entry, removing: entry.removing || (entry.provisional && !incomplete) }, choices);

export function planOrphans(
  afterWrites: AfterWrites,
  document: FigmaDocument,
  identity: Identity,
  choices: Choices,
  incomplete: boolean,
): OrphanPlan {
  const isAgreed = (entry: Removable): boolean => Boolean(entry.orphan) && goesAsOrphan(entry, choices, incomplete);
  const keptCollections = afterWrites.collections.filter(({ orphan }) => !orphan);
  const goneModes = new Set(keptCollections.flatMap(({ modes }) => modes.filter(isAgreed).map(({ id }) => id)));

  // A helper has no use of its own, so it goes as soon as nothing uses it.
  const mayGo = (entry: ObjectEntry): boolean =>
    Boolean(entry.orphan && (entry.helper || (isAsked(entry, choices) && !afterWrites.undecided.has(entry.token))));
  const removable = new Set(afterWrites.objects.filter(mayGo).map(({ id }) => id));
  const gone = unusedAmong(removable, afterWrites, document, goneModes);

  const objects = orphanObjects(afterWrites.objects, { removable, gone }, document, identity);
  const staying = [...identity.variables.values()].filter(({ id }) => !gone.has(id));
  const occupied = new Set(staying.map(({ collectionId }) => collectionId));
  const collections = orphanCollections(afterWrites.collections, { isAgreed, occupied, goneModes }, document);
  // A mode goes before the variables that only it still aliases, and a collection after its own.
  const modeRemovals = collections.removals.filter(({ op }) => op === "removeMode");
  const collectionRemovals = collections.removals.filter(({ op }) => op === "removeCollection");
  return {
    ...objects,
    collections: collections.collections,
    removals: [...modeRemovals, ...objects.removals, ...collectionRemovals],
    changes: [...objects.changes, ...collections.changes],
  };
}

/** The removable objects that nothing which stays leads to. */
function unusedAmong(
  removable: ReadonlySet<Ref>,
  { values, contents }: AfterWrites,
  document: FigmaDocument,
  goneModes: ReadonlySet<Ref>,
): ReadonlySet<Ref> {
  if (removable.size === 0) return removable;
  const used = new Set([
    ...[...values.keys(), ...contents.keys()].filter((ref) => !removable.has(ref)),
    ...refsIn(document.collections.map(({ overrides }) => overrides)),
  ]);
  // The set grows as the loop follows aliases and bindings.
  for (const ref of used) {
    const cells = Object.entries(values.get(ref) ?? {}).filter(([mode]) => !goneModes.has(mode));
    for (const target of refsIn([cells, contents.get(ref)])) used.add(target);
  }
  return new Set([...removable].filter((ref) => !used.has(ref)));
}

function orphanObjects(
  entries: readonly ObjectEntry[],
  { removable, gone }: { readonly removable: ReadonlySet<Ref>; readonly gone: ReadonlySet<Ref> },
  document: FigmaDocument,
  identity: Identity,
): Omit<OrphanPlan, "collections"> {
  const changes: Change[] = [];
  const removals: Removal[] = [];
  const diagnostics: Diagnostic[] = [];
  const collectionNames = new Map(document.collections.map(({ id, name }) => [id, name]));
  for (const { id, kind, token, role, orphan, helper } of entries) {
    if (gone.has(id)) {
      removals.push(kind === "style" ? { op: "removeStyle", style: id } : { op: "removeVariable", variable: id });
    }
    if (!orphan || helper) continue;

    const variable = identity.variables.get(id);
    const style = identity.styles.get(id);
    const collection = collectionNames.get(variable?.collectionId ?? "");
    // A copy has the name of its token's own variable, which may well stay.
    const name = (variable?.name ?? style?.name ?? "") + (isCopyRole(role) ? ` (copy in ${collection})` : "");
    changes.push(
      removalOf(id, gone.has(id), { kind, name, token, collection, type: variable?.type ?? style?.content.kind }),
    );
    if (removable.has(id) && !gone.has(id)) {
      const message = `"${name}" is not removed, because a variable or a style that stays still uses it.`;
      diagnostics.push(diagnose("warning", "orphan-in-use", message, undefined, token));
    }
  }
  const objects = entries.map((entry) => ({ ...entry, removing: gone.has(entry.id) || undefined }));
  return { objects, changes, removals, diagnostics };
}

interface Verdicts {
  readonly isAgreed: (entry: Removable) => boolean;
  /** The collections that still hold a variable afterwards. */
  readonly occupied: ReadonlySet<Ref>;
  readonly goneModes: ReadonlySet<Ref>;
}

function orphanCollections(
  entries: readonly CollectionEntry[],
  { isAgreed, occupied, goneModes }: Verdicts,
  document: FigmaDocument,
): Pick<OrphanPlan, "collections" | "changes" | "removals"> {
  const changes: Change[] = [];
  const removals: Removal[] = [];
  const collections = entries.map((entry): CollectionEntry => {
    const actual = document.collections.find(({ id }) => id === entry.id);
    const removing = isAgreed(entry) && !occupied.has(entry.id);
    if (entry.orphan && (removing || !isAgreed(entry))) {
      changes.push(removalOf(entry.id, removing, { kind: "collection", name: actual?.name ?? "" }));
    }
    if (removing) removals.push({ op: "removeCollection", collection: entry.id });

    for (const { id, orphan } of entry.modes) {
      // The modes of an orphaned collection go with it.
      if (!orphan || entry.orphan) continue;
      const name = actual?.modes.find((mode) => mode.id === id)?.name ?? "";
      changes.push(removalOf(id, goneModes.has(id), { kind: "mode", name, collection: entry.collection }));
      if (goneModes.has(id)) removals.push({ op: "removeMode", collection: entry.id, mode: id });
    }
    const modes = entry.modes.map((mode) => ({ ...mode, removing: goneModes.has(mode.id) || undefined }));
    return { ...entry, modes, removing: removing || undefined };
  });
  return { collections, changes, removals };
}
