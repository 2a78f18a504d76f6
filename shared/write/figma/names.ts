import type { WantedVariable } from "../../figma/wanted/wanted.ts";
import { ROOT_SEGMENT } from "../../model/token.ts";
import { UniqueNames } from "../../model/unique.ts";
import { pathOfName } from "../../read/figma/token-paths.ts";

export interface Place {
  /** With `/` between its groups, and unique in its collection. */
  readonly name: string;
  readonly path: readonly string[];
}

/** Where the variables of one collection stand in its files, by key. Figma drops all but the first of a name (NAT-6). */
export function placesOf(variables: readonly WantedVariable[]): Map<string, Place> {
  const unique = new UniqueNames();
  const names = new Map(variables.map(({ key, name }) => [key, unique.take(pathOfName(name).join("/"))]));
  const groups = new Set<string>();
  for (const name of names.values()) {
    for (const { index } of name.matchAll(/\//g)) groups.add(name.slice(0, index));
  }
  const pathOf = (name: string): string[] => [...name.split("/"), ...(groups.has(name) ? [ROOT_SEGMENT] : [])];
  return new Map(Array.from(names, ([key, name]) => [key, { name, path: pathOf(name) }]));
}
