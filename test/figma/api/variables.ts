import { keyFor } from "../document/document.ts";
import type { CollectionRecord, VariableRecord } from "../document/records.ts";
import { refuse } from "../refusal.ts";
import { optional, string } from "../schema.ts";
import type { Variable, VariablesAPI } from "../typings.ts";
import { createCollection, wrapCollection } from "./collection.ts";
import type { Context } from "./context.ts";
import { layerBindingMembers } from "./layer-binding.ts";
import { collectionName, variableName } from "./names.ts";
import { type Change, defineKind, recordOf, useInstead } from "./object.ts";
import { wrapVariable } from "./variable.ts";
import { aliasTarget, initialValues, variableType } from "./variable-value.ts";

const variableLimit = 5000;

function createVariable(context: Context, givenName: unknown, owner: unknown, type: unknown): Change<Variable> {
  const { document, editor } = context;
  const collection = recordOf<CollectionRecord>(owner, "VariableCollection");
  const resolvedType = variableType(type, "resolvedType");
  if (collection.remote) refuse("VAR-17", "Cannot write to a remote collection");
  if (!editor.motionVariables && (resolvedType === "TIMING" || resolvedType === "EASING")) {
    refuse("VAR-21", `${resolvedType} variables are not currently available`);
  }
  if (collection.variableIds.length >= variableLimit) {
    refuse("VAR-1", `Limited to ${variableLimit} variables per collection`);
  }
  const name = variableName(context, collection.id, givenName);
  return () => {
    const id = `VariableID:${document.newId()}`;
    const variable: VariableRecord = {
      id,
      name,
      key: keyFor(id),
      variableCollectionId: collection.id,
      resolvedType,
      valuesByMode: Object.fromEntries(collection.modes.map(({ modeId }) => [modeId, initialValues[resolvedType]])),
      remote: false,
      description: "",
      hiddenFromPublishing: false,
      scopes: ["ALL_SCOPES"],
      codeSyntax: {},
    };
    document.addVariable(variable);
    for (const { variableIds } of document.family(collection.id)) variableIds.push(id);
    return wrapVariable(variable, context);
  };
}

export const wrapVariables = defineKind<VariablesAPI, "variables">(
  "figma.variables",
  {
    ...layerBindingMembers,
    getVariableById: { call: useInstead("getVariableByIdAsync") },
    getVariableCollectionById: { call: useInstead("getVariableCollectionByIdAsync") },
    getLocalVariables: { call: useInstead("getLocalVariablesAsync") },
    getLocalVariableCollections: { call: useInstead("getLocalVariableCollectionsAsync") },
    getVariableByIdAsync: {
      call(_, context, id) {
        const variable = context.document.variable(string(id, "id"));
        return variable ? wrapVariable(variable, context) : null;
      },
    },
    getVariableCollectionByIdAsync: {
      call(_, context, id) {
        const collection = context.document.collections.get(string(id, "id"));
        return collection ? wrapCollection(collection, context) : null;
      },
    },
    // Remote variables are missing from this list (VAR-17), and deleted ones that linger are in it (VAR-18).
    getLocalVariablesAsync: {
      call(_, context, given) {
        const type = optional(variableType)(given, "type");
        return context.document
          .variables()
          .filter((variable) => !variable.remote && (!type || variable.resolvedType === type))
          .map((variable) => wrapVariable(variable, context));
      },
    },
    getLocalVariableCollectionsAsync: {
      call: (_, context) =>
        [...context.document.collections.values()]
          .filter((collection) => !collection.remote)
          .map((collection) => wrapCollection(collection, context)),
    },
    importVariableByKeyAsync: {
      call(_, context, given) {
        const key = string(given, "key");
        const variable = context.document.variables().find((each) => each.remote && each.key === key);
        return wrapVariable(variable ?? refuse("VAR-17", `No published variable has the key ${key}`), context);
      },
    },
    createVariable: { write: (_, context, name, collection, type) => createVariable(context, name, collection, type) },
    createVariableCollection: {
      write(_, context, value) {
        const name = collectionName(value, "name");
        return () => wrapCollection(createCollection(context.document, name), context);
      },
    },
    createVariableAlias: {
      call: (_, __, variable) => ({ type: "VARIABLE_ALIAS", id: recordOf<VariableRecord>(variable, "Variable").id }),
    },
    createVariableAliasByIdAsync: {
      call: (_, context, id) => ({ type: "VARIABLE_ALIAS", id: aliasTarget(context, string(id, "variableId")).id }),
    },
  },
  { stable: true },
);
