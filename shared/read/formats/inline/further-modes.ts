// The modes that only tokens name, on an axis that is made of files.
import { defaultModeOf, layersOf, type OutlineCollection, type OutlineMode, UNNAMED_AXIS } from "../../outline.ts";
import { extendsName, isDark, wordsIn } from "../mode-words.ts";
import { overriddenModes } from "./token-keys.ts";

const darkLast = (a: OutlineMode, b: OutlineMode): number => Number(isDark(a.name)) - Number(isDark(b.name));

/** A mode that an axis lacks starts from the modes that its name extends, the general ones first, else from the default. */
export function furtherMode(axis: OutlineCollection, name: string): OutlineMode {
  const parents = axis.modes.filter((mode) => extendsName(name, mode.name));
  if (parents.length === 0) return { name, layers: axis.modes[defaultModeOf(axis)]?.layers ?? [] };
  parents.sort((a, b) => darkLast(a, b) || wordsIn(a.name).length - wordsIn(b.name).length);
  return { name, layers: [...new Set(parents.flatMap(({ layers }) => layers))] };
}

/** Overrides by family add no mode to an axis, so without a manifest the axis gets every mode that they name. */
export function withOverriddenModes(collections: readonly OutlineCollection[]): readonly OutlineCollection[] {
  const named = [...new Set(layersOf(collections))].flatMap(({ drafts }) => drafts.flatMap(overriddenModes));
  if (named.length === 0) return collections;
  const names = new Set(["light", ...named]);
  const found = collections.find(({ modes }) => modes.length > 1 && modes.some(({ name }) => names.has(name)));
  const axis = found ?? { name: UNNAMED_AXIS, modes: [] };
  for (const { name } of axis.modes) names.delete(name);
  const modes = [...axis.modes, ...Array.from(names, (name) => furtherMode(axis, name))];
  modes.sort((a, b) => darkLast(a, b) || (a.name < b.name ? -1 : 1));
  return collections.toSpliced(found ? collections.indexOf(found) : 1, found ? 1 : 0, { ...axis, modes });
}
