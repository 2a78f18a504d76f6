// Where the plan has too few modes, each mode that does not fit can be a collection of its own.

import type { VariableValue } from "../../model/document.ts";
import { variableAlias } from "../../model/document.ts";
import { isAlias } from "../../model/expression.ts";
import { axesOf, leafAt, select } from "../../resolve/by-mode.ts";
import { isGap, type Resolution } from "../../resolve/resolution.ts";
import { same } from "../fields.ts";
import type { Catalog } from "./catalog.ts";
import type { CellContext } from "./cell-builder.ts";
import { keyOf, type WantedCollection, type WantedVariable } from "./wanted.ts";

const copyRole = ({ name, onlyMode }: Pick<WantedCollection, "name" | "onlyMode">): string =>
  `@${JSON.stringify([name, onlyMode])}`;

export const isCopyRole = (role: string): boolean => role.startsWith("@");

/**
 * A copy of each variable that depends on the collection's axis, as it is in that one mode and the other axes'
 * defaults. `full` has all modes, and `originals` are the variables of the modes that were chosen. The tokens that are
 * `present` in the collection keep their copies, which would go stale otherwise.
 */
export function copiesOn(
  collection: WantedCollection,
  full: Resolution,
  catalog: Catalog,
  originals: ReadonlyMap<string, WantedVariable>,
  present: ReadonlySet<string>,
  context: CellContext,
): WantedVariable[] {
  const axis = full.library.collections.findIndex(({ name }) => name === collection.name);
  const mode = full.library.collections[axis]?.modes.findIndex(({ name }) => name === collection.onlyMode) ?? 0;
  const when = select(full.defaults, axis, mode);
  const role = copyRole(collection);

  const literals = new Map<string, VariableValue | undefined>();
  const copied = new Set<string>();
  for (const { resolved, holder, item } of catalog.variables) {
    const token = full.tokens.get(resolved.id);
    if (!token || item !== undefined) continue;
    const value = leafAt(token.values, when);
    if (isGap(value)) continue;
    literals.set(token.id, holder.literal(value, context));
    const varies = axesOf(token.values).includes(axis) || axesOf(token.definitions).includes(axis);
    if (varies || present.has(token.id)) copied.add(token.id);
  }

  return [...copied].flatMap((id) => {
    const original = originals.get(keyOf("variable", id));
    const literal = literals.get(id);
    const token = full.tokens.get(id);
    if (!original || literal === undefined || !token) return [];
    const slot = leafAt(token.definitions, when)?.token.value;
    const target = slot && isAlias(slot) && !token.entangled ? slot.target : "";
    const aliases = context.aliasable.get(target)?.type === original.type && same(literals.get(target), literal);
    const targetRole = copied.has(target) ? role : "";
    const value = aliases ? variableAlias(keyOf("variable", target, targetRole)) : literal;
    return [{ ...original, key: keyOf("variable", id, role), role, collection, cells: [{ value }] }];
  });
}
