import type { CollectionRecord, ModeRecord, VariableRecord } from "../document/records.ts";
import { refuse } from "../refusal.ts";
import { type Schema, string } from "../schema.ts";
import type { Context } from "./context.ts";

export const nonEmptyName: Schema<string> = (value, path) => {
  const name = string(value, path);
  return name.trim() === "" ? refuse("VAR-2", "name cannot be empty") : name;
};

export function variableName(context: Context, collectionId: string, value: unknown, self?: VariableRecord): string {
  const name = nonEmptyName(value, "name");
  if (/[.{}]/.test(name)) refuse("VAR-1", "invalid variable name");
  if (name.includes("$") || name.split("/").some((part) => part.trim() === ""))
    refuse("VAR-3", "invalid variable name");
  const others = [...context.document.namesakes(collectionId, name)].filter((other) => other !== self);
  if (others.some((other) => other.name === name)) refuse("VAR-2", "duplicate variable name");
  if (others[0]) context.editor.warnings.push(`"${name}" and "${others[0].name}" differ only by case (VAR-3)`);
  return name;
}

export const collectionName: Schema<string> = (value, path) => {
  const name = nonEmptyName(value, path);
  return name.length > 255 ? refuse("VAR-3", "A collection name cannot be longer than 255 characters") : name;
};

export function modeName(collection: CollectionRecord, value: unknown, self?: ModeRecord): string {
  const name = nonEmptyName(value, "name");
  if (name.length > 40) refuse("VAR-1", "A mode name cannot be longer than 40 characters");
  if (collection.modes.some((mode) => mode !== self && mode.name === name)) refuse("VAR-3", "duplicate mode name");
  return name;
}
