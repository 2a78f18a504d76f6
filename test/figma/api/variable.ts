import { modesOf } from "../document/appearance.ts";
import { type CollectionRecord, type NodeRecord, sceneTypes, type VariableRecord } from "../document/records.ts";
import { closesCycle, resolveVariable, valueInMode } from "../document/resolve.ts";
import { refuse } from "../refusal.ts";
import { boolean, oneOf, string } from "../schema.ts";
import type { Variable, VariableValue } from "../typings.ts";
import { type Context, modeLimits } from "./context.ts";
import { description } from "./description.ts";
import { requireFontsInMode, textsUsing } from "./fonts.ts";
import { variableName } from "./names.ts";
import { type Change, defineKind, field, recordOf } from "./object.ts";
import { pluginDataMembers } from "./plugin-data.ts";
import { variableScopes } from "./scopes.ts";
import { variableValue } from "./variable-value.ts";

const platform = oneOf("WEB", "ANDROID", "iOS");

/** The collection that has this mode: the variable's own, or an extension of it (VAR-19). */
function ownerOfMode(variable: VariableRecord, { document, editor }: Context, modeId: string): CollectionRecord {
  for (const collection of document.family(variable.variableCollectionId)) {
    const index = collection.modes.findIndex((mode) => mode.modeId === modeId);
    if (index < 0) continue;
    const limit = modeLimits[editor.plan];
    if (collection.remote) refuse("VAR-17", "Cannot write to a remote variable");
    return index < limit ? collection : refuse("VAR-5", `cannot modify modes beyond limit of ${limit}`);
  }
  return refuse("VAR-8", `Mode ${modeId} is not defined for variable ${variable.id}`);
}

function setValue(variable: VariableRecord, context: Context, givenMode: unknown, givenValue: unknown): Change {
  const modeId = string(givenMode, "modeId");
  const owner = ownerOfMode(variable, context, modeId);
  const value = variableValue(context, variable.resolvedType, givenValue);
  // Figma reports success and keeps the old value (VAR-9).
  if (closesCycle(context.document, variable, modeId, value)) return () => {};
  const write = (): void => {
    if (owner.isExtension) {
      const overrides = owner.variableOverrides?.[variable.id];
      owner.variableOverrides = { ...owner.variableOverrides, [variable.id]: { ...overrides, [modeId]: value } };
    } else variable.valuesByMode = { ...variable.valuesByMode, [modeId]: value };
  };
  const texts = variable.resolvedType === "COLOR" ? [] : textsUsing(context.document, variable.id);
  if (texts.length > 0) {
    // The resulting fonts are found by trying the write and taking it back.
    const [{ valuesByMode }, { variableOverrides }] = [variable, owner];
    try {
      write();
      requireFontsInMode(context, texts, { [owner.id]: modeId });
    } finally {
      variable.valuesByMode = valuesByMode;
      owner.variableOverrides = variableOverrides;
    }
  }
  return write;
}

function removeOverride(variable: VariableRecord, context: Context, givenMode: unknown): Change {
  const modeId = string(givenMode, "extendedModeId");
  const owner = ownerOfMode(variable, context, modeId);
  if (!owner.isExtension) refuse("VAR-19", "The mode does not belong to an extended collection");
  return () => {
    const overrides = owner.variableOverrides?.[variable.id] ?? {};
    delete overrides[modeId];
    if (Object.keys(overrides).length === 0) delete owner.variableOverrides?.[variable.id];
  };
}

function valuesIn(variable: VariableRecord, { document }: Context, given: unknown): Record<string, VariableValue> {
  const collection = recordOf<CollectionRecord>(given, "VariableCollection", "ExtendedVariableCollection");
  if (!document.family(variable.variableCollectionId).includes(collection)) {
    refuse("VAR-19", "The collection does not hold or inherit this variable");
  }
  return Object.fromEntries(
    collection.modes.flatMap(({ modeId }) => {
      const value = valueInMode(document, variable, collection, modeId);
      return value === undefined ? [] : [[modeId, value]];
    }),
  );
}

// A local extension may override a remote variable, so these two look at the mode's collection instead.
const writesToMode = ["setValueForMode", "removeOverrideForMode"];

export const wrapVariable = defineKind<Variable, VariableRecord>(
  "Variable",
  {
    ...pluginDataMembers,
    id: field("id"),
    key: field("key"),
    remote: field("remote"),
    // VAR-12
    variableCollectionId: field("variableCollectionId"),
    resolvedType: field("resolvedType"),
    valuesByMode: field("valuesByMode"),
    codeSyntax: field("codeSyntax"),
    description,
    hiddenFromPublishing: field("hiddenFromPublishing", boolean),
    name: {
      get: (variable) => variable.name,
      set(variable, context, value) {
        const name = variableName(context, variable.variableCollectionId, value, variable);
        return () => context.document.renameVariable(variable, name);
      },
    },
    scopes: {
      get: (variable) => variable.scopes,
      set(variable, _, value) {
        const scopes = variableScopes(variable.resolvedType, value);
        return () => void Object.assign(variable, { scopes });
      },
    },
    setValueForMode: { write: setValue },
    removeOverrideForMode: { write: removeOverride },
    valuesByModeForCollectionAsync: { call: valuesIn },
    resolveForConsumer: {
      call({ id, resolvedType }, { document }, consumer) {
        const node = recordOf<NodeRecord>(consumer, ...sceneTypes);
        const value = resolveVariable(document, id, modesOf(document, node));
        return { value: value ?? refuse("VAR-18", "The variable's aliases lead to no value"), resolvedType };
      },
    },
    setVariableCodeSyntax: {
      write(variable, _, key, value) {
        const entry = { [platform(key, "platform")]: string(value, "value") };
        return () => void Object.assign(variable.codeSyntax, entry);
      },
    },
    removeVariableCodeSyntax: {
      write(variable, _, given) {
        const key = platform(given, "platform");
        if (!(key in variable.codeSyntax)) refuse("VAR-16", `Code syntax field ${key} not found`);
        return () => void delete variable.codeSyntax[key];
      },
    },
    remove: { write: (variable, context) => () => context.document.removeVariable(variable) },
  },
  {
    guard(variable, { document }, member, writing) {
      const gone = (writing && variable.deletedButReferenced) || (member !== "id" && !document.variable(variable.id));
      if (gone) refuse("VAR-18", `The variable with id "${variable.id}" does not exist`);
      if (writing && variable.remote && !writesToMode.includes(member)) {
        refuse("VAR-17", "Cannot write to a remote variable");
      }
    },
  },
);
