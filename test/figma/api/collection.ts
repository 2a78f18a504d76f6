import { type Document, keyFor } from "../document/document.ts";
import type { CollectionRecord, ModeRecord, VariableRecord } from "../document/records.ts";
import { refuse } from "../refusal.ts";
import { boolean, string } from "../schema.ts";
import type { ExtendedVariableCollection, VariableCollection } from "../typings.ts";
import { type Context, modeLimits } from "./context.ts";
import { collectionName, modeName } from "./names.ts";
import { type Change, defineKind, field, type Members, recordOf } from "./object.ts";
import { pluginDataMembers } from "./plugin-data.ts";

const variablesOf = (document: Document, collection: CollectionRecord): VariableRecord[] =>
  collection.variableIds.flatMap((id) => document.variable(id) ?? []);

function modeOf(collection: CollectionRecord, value: unknown): ModeRecord {
  const id = string(value, "modeId");
  return collection.modes.find((mode) => mode.modeId === id) ?? refuse("VAR-8", `Could not find mode ${id}`);
}

export function createCollection(document: Document, name: string, parent?: CollectionRecord): CollectionRecord {
  const id = `VariableCollectionId:${document.newId()}`;
  // VAR-6
  const modes = parent?.modes.map((mode) => inherit(id, mode)) ?? [{ modeId: document.newId(), name: "Mode 1" }];
  const collection: CollectionRecord = {
    id,
    name,
    key: keyFor(id),
    modes,
    defaultModeId: modes[0]?.modeId ?? "",
    remote: false,
    hiddenFromPublishing: false,
    isExtension: parent !== undefined,
    variableIds: [...(parent?.variableIds ?? [])],
    ...(parent && {
      parentVariableCollectionId: parent.id,
      rootVariableCollectionId: parent.rootVariableCollectionId ?? parent.id,
      variableOverrides: {},
    }),
  };
  document.collections.set(id, collection);
  return collection;
}

function inherit(extensionId: string, { modeId, name }: ModeRecord): ModeRecord {
  return { modeId: `${extensionId}/${modeId.split("/").at(-1)}`, name, parentModeId: modeId };
}

function appendMode(document: Document, collection: CollectionRecord, mode: ModeRecord): void {
  collection.modes.push(mode);
  for (const child of document.extensionsOf(collection.id)) appendMode(document, child, inherit(child.id, mode));
}

function addMode(collection: CollectionRecord, { document, editor }: Context, value: unknown): Change<string> {
  const limit = modeLimits[editor.plan];
  if (collection.modes.length >= limit) refuse("VAR-4", `Limited to ${limit} modes only`);
  const name = modeName(collection, value);
  return () => {
    const modeId = document.newId();
    appendMode(document, collection, { modeId, name });
    // VAR-6
    for (const { valuesByMode } of variablesOf(document, collection)) {
      const inherited = valuesByMode[collection.defaultModeId];
      if (inherited !== undefined) valuesByMode[modeId] = inherited;
    }
    return modeId;
  };
}

function removeMode(collection: CollectionRecord, { document }: Context, value: unknown): Change {
  const mode = modeOf(collection, value);
  const [next, ...others] = collection.modes.filter((each) => each !== mode);
  if (!next) refuse("VAR-3", "Could not delete last mode in collection");
  const parent = document.collections.get(collection.parentVariableCollectionId ?? "");
  if (parent?.modes.some(({ modeId }) => modeId === mode.parentModeId)) {
    refuse("VAR-19", "An extension's mode can be removed only after its parent mode");
  }
  return () => {
    // VAR-6
    Object.assign(collection, { modes: [next, ...others], defaultModeId: next.modeId });
    for (const { valuesByMode } of variablesOf(document, collection)) delete valuesByMode[mode.modeId];
    for (const overrides of Object.values(collection.variableOverrides ?? {})) delete overrides[mode.modeId];
  };
}

const sharedMembers: Members<Omit<VariableCollection, "isExtension" | "modes" | "addMode">, CollectionRecord> = {
  ...pluginDataMembers,
  id: field("id"),
  key: field("key"),
  remote: field("remote"),
  defaultModeId: field("defaultModeId"),
  name: field("name", collectionName),
  hiddenFromPublishing: field("hiddenFromPublishing", boolean),
  // The REST reply lists deleted variables here, and the Plugin API does not (VAR-18).
  variableIds: {
    get: ({ variableIds }, { document }) => variableIds.filter((id) => !document.variable(id)?.deletedButReferenced),
  },
  removeMode: { write: removeMode },
  extend: {
    write(parent, context, value) {
      if (context.editor.plan !== "enterprise") {
        refuse("VAR-19", "Cannot create extended collections outside of enterprise plan");
      }
      const name = collectionName(value, "name");
      return () => wrapExtension(createCollection(context.document, name, parent), context);
    },
  },
  remove: {
    write:
      (collection, { document }) =>
      () => {
        const own = collection.isExtension ? [] : variablesOf(document, collection);
        for (const { id } of document.family(collection.id)) document.collections.delete(id);
        for (const variable of own) document.removeVariable(variable);
      },
  },
};

function guard(collection: CollectionRecord, { document }: Context, member: string, writing: boolean): void {
  if (member !== "id" && !document.collections.has(collection.id)) {
    refuse("VAR-18", `The variable collection with id "${collection.id}" does not exist`);
  }
  if (writing && collection.remote) refuse("VAR-17", "Cannot write to a remote collection");
}

const wrapBase = defineKind<VariableCollection, CollectionRecord>(
  "VariableCollection",
  {
    ...sharedMembers,
    isExtension: field("isExtension"),
    modes: field("modes"),
    addMode: { write: addMode },
    renameMode: {
      write(collection, { document }, modeId, value) {
        const mode = modeOf(collection, modeId);
        const name = modeName(collection, value, mode);
        return () => {
          const renamed = new Set([mode.modeId]);
          for (const each of document.family(collection.id).flatMap(({ modes }) => modes)) {
            if (each.parentModeId && renamed.has(each.parentModeId)) renamed.add(each.modeId);
            if (renamed.has(each.modeId)) each.name = name;
          }
        };
      },
    },
  },
  { guard },
);

const wrapExtension: (collection: CollectionRecord, context: Context) => ExtendedVariableCollection = defineKind<
  ExtendedVariableCollection,
  CollectionRecord
>(
  "ExtendedVariableCollection",
  {
    ...sharedMembers,
    isExtension: { get: () => true },
    modes: { get: ({ modes }) => modes.map((mode) => ({ parentModeId: "", ...mode })) },
    parentVariableCollectionId: { get: (self) => self.parentVariableCollectionId ?? "" },
    rootVariableCollectionId: { get: (self) => self.rootVariableCollectionId ?? self.parentVariableCollectionId ?? "" },
    variableOverrides: { get: (self) => self.variableOverrides ?? {} },
    removeOverridesForVariable: {
      write(self, _, variable) {
        const { id } = recordOf<VariableRecord>(variable, "Variable");
        return () => void delete self.variableOverrides?.[id];
      },
    },
  },
  { guard },
);

/** Figma's typings list extensions among the collections, although they have no `addMode` (VAR-19). */
export const wrapCollection = (collection: CollectionRecord, context: Context): VariableCollection =>
  collection.isExtension
    ? (wrapExtension(collection, context) as unknown as VariableCollection)
    : wrapBase(collection, context);
