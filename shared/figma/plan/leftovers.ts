// What Tessera once made and the library no longer wants.
import { type Diagnostic, diagnose } from "../../model/diagnostic.ts";
import type { FigmaDocument, StyleContent } from "../../model/document.ts";
import { type Ref, type Removal, refsIn } from "../steps.ts";
import type { CollectionEntry, ObjectEntry } from "../stored/ledger.ts";
import type { Identity } from "./identity.ts";
import type { Change, Choices } from "./plan.ts";
import type { Values } from "./value-steps.ts";

export interface Remains {
  /** The entries that no wanted object has taken, each marked as an orphan if it is one. */
  readonly objects: readonly ObjectEntry[];
  /** The entries of all collections, likewise. */
  readonly collections: readonly CollectionEntry[];
  readonly values: ReadonlyMap<Ref, Values>;
  readonly contents: ReadonlyMap<Ref, StyleContent>;
  /** Tokens that may only have been renamed. */
  readonly undecided: ReadonlySet<string>;
}

export interface Leftovers {
  readonly objects: readonly ObjectEntry[];
  readonly collections: readonly CollectionEntry[];
  readonly removals: readonly Removal[];
  readonly changes: readonly Change[];
  readonly diagnostics: readonly Diagnostic[];
}

export function planLeftovers(
  remains: Remains,
  document: FigmaDocument,
  identity: Identity,
  choices: Choices,
): Leftovers {
  const [changes, removals, diagnostics]: [Change[], Removal[], Diagnostic[]] = [[], [], []];
  const keyOf = (id: string): string => `remove\n${id}`;
  const agreed = ({ id, orphan, removing }: Pick<ObjectEntry, "id" | "orphan" | "removing">): boolean =>
    Boolean(orphan && (removing || choices.removeOrphans) && !choices.skip?.has(keyOf(id)));
  const list = (
    id: string,
    included: boolean,
    change: Pick<Change, "kind" | "name" | "token" | "collection" | "type">,
  ): number => changes.push({ key: keyOf(id), action: "remove", ...change, details: [], included });

  const goneModes = new Set(
    remains.collections.flatMap(({ orphan, modes }) => (orphan ? [] : modes.filter(agreed).map(({ id }) => id))),
  );
  // A helper has no use of its own, so it goes as soon as nothing uses it.
  const doomed = new Set(
    remains.objects
      .filter((entry) => entry.orphan && (entry.helper || (agreed(entry) && !remains.undecided.has(entry.token))))
      .map(({ id }) => id),
  );
  const usesOf = (ref: Ref): Ref[] => {
    const values = Object.entries(remains.values.get(ref) ?? {}).filter(([mode]) => !goneModes.has(mode));
    return refsIn([values, remains.contents.get(ref)]);
  };
  const staying = new Set(
    doomed.size > 0 ? [...remains.values.keys(), ...remains.contents.keys()].filter((ref) => !doomed.has(ref)) : [],
  );
  for (const ref of doomed.size > 0 ? refsIn(document.collections.map(({ overrides }) => overrides)) : [])
    staying.add(ref);
  for (const ref of staying) for (const used of usesOf(ref)) staying.add(used);
  const goes = (id: string): boolean => doomed.has(id) && !staying.has(id);

  const collectionNames = new Map(document.collections.map(({ id, name }) => [id, name]));
  const objects = remains.objects.map((entry): ObjectEntry => {
    const { id, kind, token, orphan, helper } = entry;
    const [variable, style] = [identity.variables.get(id), identity.styles.get(id)];
    const name = variable?.name ?? style?.name ?? "";
    const collection = collectionNames.get(variable?.collectionId ?? "");
    if (orphan && !helper)
      list(id, goes(id), { kind, name, token, collection, type: variable?.type ?? style?.content.kind });
    if (goes(id)) removals.push(style ? { op: "removeStyle", style: id } : { op: "removeVariable", variable: id });
    else if (doomed.has(id) && !helper)
      diagnostics.push(
        diagnose(
          "warning",
          "orphan-in-use",
          `"${name}" is not removed, because a variable or a style that stays still uses it.`,
          undefined,
          token,
        ),
      );
    return { ...entry, removing: goes(id) || undefined };
  });

  const occupied = new Set(
    [...identity.variables.values()].filter(({ id }) => !goes(id)).map(({ collectionId }) => collectionId),
  );
  const collections = remains.collections.map((entry): CollectionEntry => {
    const actual = document.collections.find(({ id }) => id === entry.id);
    const removing = agreed(entry) && !occupied.has(entry.id);
    if (entry.orphan && (removing || !agreed(entry)))
      list(entry.id, removing, { kind: "collection", name: actual?.name ?? "" });
    if (removing) removals.push({ op: "removeCollection", collection: entry.id });
    const modes = entry.modes.map((mode) => {
      const name = actual?.modes.find(({ id }) => id === mode.id)?.name ?? "";
      if (mode.orphan && !entry.orphan)
        list(mode.id, goneModes.has(mode.id), { kind: "mode", name, collection: entry.collection });
      if (goneModes.has(mode.id)) removals.unshift({ op: "removeMode", collection: entry.id, mode: mode.id });
      return { ...mode, removing: goneModes.has(mode.id) || undefined };
    });
    return { ...entry, modes, removing: removing || undefined };
  });
  return { objects, collections, removals, changes, diagnostics };
}
