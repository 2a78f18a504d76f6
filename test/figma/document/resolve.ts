import { notModelled } from "../refusal.ts";
import { isRecord } from "../schema.ts";
import type { RGB, RGBA, VariableValue } from "../typings.ts";
import type { Document } from "./document.ts";
import { aliasedIds, type CollectionRecord, isAlias, type VariableRecord } from "./records.ts";

/** Mode ids by collection id. A collection that is left out is in its default mode. */
export type Modes = Readonly<Record<string, string>>;

/** An extension has its own value only where it overrides its parent's (VAR-19). */
export function valueInMode(
  document: Document,
  variable: VariableRecord,
  collection: CollectionRecord,
  modeId: string,
): VariableValue | undefined {
  if (!collection.isExtension) return variable.valuesByMode[modeId];
  const parent = document.collections.get(collection.parentVariableCollectionId ?? "");
  const parentModeId = collection.modes.find((mode) => mode.modeId === modeId)?.parentModeId;
  const inherited = parent && parentModeId ? valueInMode(document, variable, parent, parentModeId) : undefined;
  return collection.variableOverrides?.[variable.id]?.[modeId] ?? inherited;
}

function chosenValue(document: Document, variable: VariableRecord, modes: Modes): VariableValue | undefined {
  const family = document.family(variable.variableCollectionId);
  const chosen = family.findLast(({ id }) => modes[id] !== undefined);
  const modeId = chosen ? modes[chosen.id] : family[0]?.defaultModeId;
  const owner = family.find((collection) => collection.modes.some((mode) => mode.modeId === modeId));
  if (chosen && !owner) throw new Error(`The collection "${chosen.name}" has no mode with the id ${modeId}.`);
  // A deleted variable can outlive its collection, and has no value in the modes that came after it (VAR-18).
  return (owner && modeId ? valueInMode(document, variable, owner, modeId) : undefined) ?? firstValue(variable);
}

const firstValue = (variable: VariableRecord): VariableValue | undefined => Object.values(variable.valuesByMode)[0];

/** The literal at the end of a variable's aliases (VAR-12), or undefined where they lead nowhere. */
export function resolveVariable(
  document: Document,
  id: string,
  modes: Modes,
  trail: readonly string[] = [],
): VariableValue | undefined {
  const variable = document.variable(id);
  if (!variable || trail.includes(id)) return undefined;
  const follow = (value: unknown): unknown =>
    isAlias(value) ? resolveVariable(document, value.id, modes, [...trail, id]) : value;
  const value: unknown = chosenValue(document, variable, modes);
  if (isRecord(value) && value.type === "VARIABLE_EXPRESSION") notModelled("the value of an expression (VAR-23)");
  if (!isRecord(value) || !("opacity" in value)) return follow(value) as VariableValue | undefined;

  // VAR-22
  const color = follow(value.color) as (RGB & Partial<RGBA>) | undefined;
  const percent = follow(value.opacity);
  if (!color || typeof percent !== "number") return undefined;
  return { ...color, a: Math.fround(((color.a ?? 1) * Math.min(Math.max(percent, 0), 100)) / 100) };
}

/** The given variables, and all that they refer to in any mode. */
export function dependencies(document: Document, ids: Iterable<string>): Set<string> {
  const found = new Set(ids);
  for (const id of found) {
    const variable = document.variable(id);
    if (!variable) continue;
    const overrides = document.family(variable.variableCollectionId).map((each) => each.variableOverrides?.[id]);
    for (const next of aliasedIds([variable.valuesByMode, overrides])) found.add(next);
  }
  return found;
}

/** Whether some choice of one mode per collection leads from `value` back to the variable that is to hold it. */
export function closesCycle(document: Document, holder: VariableRecord, modeId: string, value: VariableValue): boolean {
  const leadsBack = (id: string, modes: Modes, trail: readonly string[]): boolean => {
    if (id === holder.id) return true;
    const variable = document.variable(id);
    if (!variable || trail.includes(id)) return false;
    const collectionId = variable.variableCollectionId;
    const open = document.family(collectionId).flatMap((each) => each.modes.map((mode) => mode.modeId));
    const choices =
      modes[collectionId] || open.length === 0 ? [modes] : open.map((m) => ({ ...modes, [collectionId]: m }));
    return choices.some((choice) =>
      aliasedIds(chosenValue(document, variable, choice)).some((next) => leadsBack(next, choice, [...trail, id])),
    );
  };
  const targets = aliasedIds(value);
  // Trying the modes one by one is dear, so it is done only where the aliases of all modes together form a loop.
  if (!dependencies(document, targets).has(holder.id)) return false;
  return targets.some((id) => leadsBack(id, { [holder.variableCollectionId]: modeId }, []));
}
