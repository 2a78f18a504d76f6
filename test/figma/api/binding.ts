import type { VariableRecord } from "../document/records.ts";
import { refuse } from "../refusal.ts";
import type { VariableAlias, VariableResolvedDataType } from "../typings.ts";
import type { Context } from "./context.ts";
import { recordOf } from "./object.ts";
import { aliasTarget } from "./variable-value.ts";

// BND-1, BND-2. Every other field that can be bound takes a FLOAT.
const fieldTypes: Record<string, VariableResolvedDataType> = {
  color: "COLOR",
  visible: "BOOLEAN",
  characters: "STRING",
  fontFamily: "STRING",
  fontStyle: "STRING",
};

export function checkBinding(context: Context, field: string, id: string): void {
  const { resolvedType } = aliasTarget(context, id);
  if (resolvedType !== (fieldTypes[field] ?? "FLOAT")) {
    refuse("BND-3", `variable of resolved type '${resolvedType}' cannot be bound to '${field}'`);
  }
}

/** The alias for a `Variable` argument, or undefined for the `null` that unbinds. */
export function bindingTo(context: Context, field: string, variable: unknown): VariableAlias | undefined {
  if (variable === null) return undefined;
  const { id } = recordOf<VariableRecord>(variable, "Variable");
  checkBinding(context, field, id);
  return { type: "VARIABLE_ALIAS", id };
}

export const without = <T>(bound: Partial<Record<string, T>>, fields: readonly string[]): Record<string, T> =>
  Object.fromEntries(Object.entries(bound).filter(([field]) => !fields.includes(field))) as Record<string, T>;
