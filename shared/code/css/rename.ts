import { assignNames, type Claim, type Namespace } from "../../names/assign.ts";
import type { Build } from "./properties.ts";

/** The identifier of each custom property in another language. `spell` gets its name without the two hyphens. */
export function renameProperties(
  { resolution, names, diagnostics }: Build,
  space: Namespace,
  spell: (name: string) => string,
): Map<string, string> {
  const claims = new Map<string, Claim>();
  for (const [id, { token }] of resolution.tokens) {
    for (const property of names.get(id)?.values() ?? []) {
      const name = spell(property.slice(2));
      claims.set(property, { token, name, lossless: `--${name}` === property });
    }
  }
  const assigned = assignNames([...claims.values()], space, diagnostics);
  return new Map(Array.from(claims, ([property, claim]) => [property, assigned.get(claim) ?? claim.name]));
}
