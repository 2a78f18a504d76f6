// Figma's files give a number no unit, and only its scopes say what it is for.
import { abridged } from "../../model/abridged.ts";
import type { Origin } from "../../model/diagnostic.ts";
import { groupBy } from "../../model/group-by.ts";
import type { Outline } from "../outline.ts";
import type { Sources } from "../sources.ts";
import { NUMBER_ROLES, type NumberRole, suggestionsOf } from "./number-roles.ts";

interface Unitless {
  readonly id: string;
  readonly origin: Origin | undefined;
  readonly role: NumberRole | undefined;
}

const LISTED = 2;

/** One diagnostic for all the numbers that may lack a unit. `key` is where these files keep a variable's scopes. */
export function reportUnitlessNumbers({ collections }: Outline, key: string, sources: Sources): void {
  const found = new Map<string, Unitless>();
  for (const { name, modes } of collections) {
    for (const { id, path, origin, typeName, notes } of modes.flatMap(({ layers }) =>
      layers.flatMap(({ drafts }) => drafts),
    )) {
      if (typeName !== "number" || found.has(id)) continue;
      const roles = new Set(suggestionsOf(notes.figmaName ?? path.join("/"), name).map(({ role }) => role));
      found.set(id, { id, origin, role: roles.size === 1 ? [...roles][0] : undefined });
    }
  }
  // A count, a weight and a ratio are right as they are.
  const numbers = [...found.values()].filter(({ role }) => role !== "number" && role !== "fontWeight");
  const first = numbers.find(({ role }) => role) ?? numbers[0];
  if (!first) return;

  const idsOf = (some: readonly Unitless[]): string =>
    abridged(
      some.map(({ id }) => id),
      LISTED,
    );
  const suggested = Array.from(
    groupBy(numbers, ({ role }) => (role ? [role] : [])),
    ([role, some]) => `${NUMBER_ROLES[role]} for ${idsOf(some)}`,
  );
  const subject =
    numbers.length === 1
      ? "1 number has no unit, because its"
      : `${numbers.length} numbers have no unit, because their`;
  const names = first.role
    ? `The names suggest ${suggested.join("; ")}.`
    : `The names suggest nothing: ${idsOf(numbers)}.`;
  const remedy = `To give one a unit, set its scope in Figma and export again, or write it in "${key}", such as ["GAP"] or ["CORNER_RADIUS"].`;
  const message = `${subject} scopes in Figma say no purpose. ${names} ${remedy}`;
  sources.report(first.role ? "warning" : "info", "unitless-number", message, first.origin, first.id);
}
