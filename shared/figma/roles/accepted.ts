// How the roles that the user has accepted meet an import. From then on the files say what a variable is.
import { abridged } from "../../model/abridged.ts";
import { type Diagnostic, diagnose } from "../../model/diagnostic.ts";
import type { FigmaDocument } from "../../model/document.ts";
import { baseType } from "../../model/token-type.ts";
import type { AcceptedRoles, NumberRole } from "../../read/figma/number-roles.ts";
import type { Resolution } from "../../resolve/resolution.ts";
import type { MergedVariable } from "../plan/merged-objects.ts";
import { NumberAliases } from "./aliases.ts";

/** Also for the aliases that take their role from an accepted one. */
export function withFollowers(roles: AcceptedRoles, document: FigmaDocument): AcceptedRoles {
  if (roles.size === 0) return roles;
  const aliases = new NumberAliases(document);
  const all = new Map<string, NumberRole>(roles);
  for (const [id, role] of roles) {
    const variable = role === "number" ? undefined : aliases.numbers.get(id);
    for (const alias of variable ? aliases.aliasesOf(variable) : []) if (!all.has(alias.id)) all.set(alias.id, role);
  }
  return all;
}

/** A warning where the files take over a variable and give it another unit than its role did. */
export function overruledRoles(
  variables: readonly MergedVariable[],
  roles: AcceptedRoles,
  { tokens }: Resolution,
): Diagnostic[] {
  const ids = variables.flatMap(({ actual, entry, skipped, wanted }) => {
    const role = actual && !entry && !skipped ? roles.get(actual.id) : undefined;
    const type = tokens.get(wanted.token)?.type;
    if (!role || !type || type === role) return [];
    return baseType(type) === "dimension" && (baseType(role) === "dimension" || role === "lineHeight")
      ? []
      : wanted.token;
  });
  if (ids.length === 0) return [];
  const message = `The files give ${abridged(ids, 3)} another type than the role that was accepted in this file, and the files' type holds from this import on. To keep the role, change the type in the files.`;
  return [diagnose("warning", "role-overruled", message, undefined, ids[0])];
}
