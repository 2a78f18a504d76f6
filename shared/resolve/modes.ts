import { type Collection, isAxis, type Library } from "../model/library.ts";
import type { Selection } from "./by-mode.ts";

/** `theme=dark, density=compact`. */
export const describeModes = ({ collections }: Library, when: Selection): string =>
  collections
    .flatMap(({ name, modes }, axis) => {
      const mode = modes[when[axis] ?? -1];
      return mode ? [`${name}=${mode.name}`] : [];
    })
    .join(", ");

const loosely = (name: string): string =>
  name
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");

/** By its name in the source, else by one that differs only in case and separators, such as its kebab case. */
export const named = <T extends { readonly name: string }>(items: readonly T[], name: string): T | undefined =>
  items.find((item) => item.name === name) ?? items.find((item) => loosely(item.name) === loosely(name));

const listed = (items: readonly { readonly name: string }[]): string => items.map(({ name }) => `"${name}"`).join(", ");

/** The library with each chosen axis cut down to one mode, or a sentence on the choice that does not exist. */
export function fixModes(library: Library, choices: Iterable<readonly [axis: string, mode: string]>): Library | string {
  const axes = library.collections.filter(isAxis);
  const fixed = new Map<Collection, Collection>();
  for (const [axisName, modeName] of choices) {
    const axis = named(axes, axisName) ?? named(library.collections, axisName);
    if (!axis)
      return `There is no axis "${axisName}". ${axes.length > 0 ? `The axes are ${listed(axes)}.` : "These tokens have no modes."}`;
    const mode = named(axis.modes, modeName);
    if (!mode) return `"${axis.name}" has no mode "${modeName}". Its modes are ${listed(axis.modes)}.`;
    fixed.set(axis, { ...axis, modes: [mode], defaultMode: 0 });
  }
  return { ...library, collections: library.collections.map((collection) => fixed.get(collection) ?? collection) };
}
