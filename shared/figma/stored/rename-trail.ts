// Layers remember tokens by id, so the ledger keeps the renames that no variable can tell them of.
import type { Resolution } from "../../resolve/resolution.ts";
import type { Ledger } from "./ledger.ts";

/**
 * A ledger's `renamed` after an import. A variable carries its token through a rename by its own id, which a style may
 * lose in a duplicate of the file (STY-18).
 */
export function renameTrail(
  { objects, renamed = [] }: Ledger,
  renames: ReadonlyMap<string, string>,
  { tokens }: Resolution,
): Pick<Ledger, "renamed"> {
  const variables = renames.size > 0 ? objects.filter(({ kind, helper }) => kind === "variable" && !helper) : [];
  const hasVariable = new Set(variables.map(({ token }) => token));
  const trail = new Map(renamed.map(([from, to]) => [from, renames.get(to) ?? to]));
  for (const [from, to] of renames) if (!hasVariable.has(from)) trail.set(from, to);
  const current = [...trail].filter(([from, to]) => !tokens.has(from) && tokens.has(to));
  return current.length > 0 ? { renamed: current } : {};
}
