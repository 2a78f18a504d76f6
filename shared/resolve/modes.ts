import { type Collection, isAxis, type Library, type Mode } from "../model/library.ts";
import { type AxisPart, axisParts } from "./axis-parts.ts";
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

/** The modes of an axis that a choice leaves. */
interface Narrowing {
  readonly axis: Collection;
  readonly modes: readonly Mode[];
  /** The choice is of a brand or a scheme, and so leaves the other open. */
  readonly isPart?: boolean;
}

function narrowingOf(library: Library, axisName: string, modeName: string): Narrowing | string {
  const { collections } = library;
  const axes = collections.filter(isAxis);
  const parts = [...axisParts(library)].flatMap(([index, { brand, scheme }]) =>
    [brand, scheme].map((part) => ({ ...part, axis: collections[index] as Collection })),
  );
  const part = named(axes, axisName) ? undefined : named(parts, axisName);
  if (part) {
    const options = part.options.map((name) => ({ name }));
    const option = named(options, modeName)?.name;
    if (option === undefined) return `"${part.name}" has no mode "${modeName}". Its modes are ${listed(options)}.`;
    return {
      axis: part.axis,
      modes: part.axis.modes.filter((_, mode) => part.optionOf[mode] === option),
      isPart: true,
    };
  }
  const axis = named(axes, axisName) ?? named(collections, axisName);
  if (!axis)
    return `There is no axis "${axisName}". ${axes.length > 0 ? `The axes are ${listed([...axes, ...parts])}.` : "These tokens have no modes."}`;
  for (const holder of [axis, ...axes.filter(({ splitFrom }) => splitFrom === axis.name)]) {
    const mode = named(holder.modes, modeName);
    if (mode) return { axis: holder, modes: [mode] };
  }
  return `"${axis.name}" has no mode "${modeName}". Its modes are ${listed(axis.modes)}.`;
}

/** Of the modes that are left, the default is the one that has the brand or the scheme of the axis's default. */
function narrowed(library: Library, axis: Collection, modes: readonly Mode[]): Collection {
  const parts = Object.values(axisParts(library).get(library.collections.indexOf(axis)) ?? {}) as AxisPart[];
  const isUsual = (mode: Mode): boolean =>
    parts.some(({ options, optionOf }) => optionOf[axis.modes.indexOf(mode)] === options[0]);
  const usual = modes.indexOf(axis.modes[axis.defaultMode] as Mode);
  return { ...axis, modes, defaultMode: usual >= 0 ? usual : Math.max(0, modes.findIndex(isUsual)) };
}

/** The library with each chosen axis cut down to one mode, or a sentence on the choice that does not exist. */
export function fixModes(library: Library, choices: Iterable<readonly [axis: string, mode: string]>): Library | string {
  const left = new Map<Collection, readonly Mode[]>();
  for (const [axisName, modeName] of choices) {
    const narrowing = narrowingOf(library, axisName, modeName);
    if (typeof narrowing === "string") return narrowing;
    const { axis, modes, isPart } = narrowing;
    const both = isPart ? modes.filter((mode) => left.get(axis)?.includes(mode) ?? true) : modes;
    if (both.length === 0)
      return `${axisName}=${modeName} contradicts an earlier choice for "${axis.name}". Remove one.`;
    left.set(axis, both);
  }
  const collections = library.collections.map((collection) => {
    const modes = left.get(collection);
    return modes ? narrowed(library, collection, modes) : collection;
  });
  return { ...library, collections };
}
