// Modes that override one base but have nothing to do with each other, as `dark` and `large` do, are separate axes.
import { ONLY_MODE } from "../../outline.ts";
import { connectedGroups } from "../connected.ts";
import { axesNamedBy, isDark, isDefaultName } from "../mode-words.ts";
import type { FileAxis } from "./file-axes.ts";
import type { TokenFile } from "./token-files.ts";

type Mode = readonly [name: string, files: readonly TokenFile[]];

/** What the files are about: the types of their tokens, or without types their top groups. */
const subjectsOf = (files: readonly TokenFile[]): string[] =>
  files.flatMap(({ layer }) =>
    layer.drafts.map((draft) => draft.typeName ?? draft.groupTypeName ?? draft.path[0] ?? ""),
  );

/** The same axis with the files of its default mode as its base, if every mode builds on them. */
function overBase(axis: FileAxis): FileAxis {
  const [, common = []] = [...axis.modes].find(([name]) => isDefaultName(name)) ?? [];
  if (![...axis.modes.values()].every((files) => common.every((file) => files.includes(file)))) return axis;
  const modes = Array.from(axis.modes, ([name, files]): Mode => [name, files.filter((file) => !common.includes(file))]);
  return { bases: [...axis.bases, ...common], modes: new Map(modes) };
}

/** The axis that has light and dark, and then those that can be combined with it. */
export function splitUnrelated(given: FileAxis): [FileAxis, ...FileAxis[]] {
  const { bases, modes } = overBase(given);
  if (bases.length === 0) return [given];
  const filled = [...modes].filter(([, files]) => files.length > 0);
  // A name such as `ocean` says nothing, so that mode goes with all that are about the same.
  const unnamed = new Set(filled.flatMap(([name, files]) => (axesNamedBy(name).length > 0 ? [] : subjectsOf(files))));
  const groups = connectedGroups(filled, ([name, files]) => [
    ...files.flatMap(({ byId }) => Array.from(byId.keys(), (id) => `token ${id}`)),
    ...subjectsOf(files).flatMap((subject) => (unnamed.has(subject) ? [`subject ${subject}`] : [])),
    ...(axesNamedBy(name).length > 0 ? axesNamedBy(name) : ["brand"]).map((axis) => `axis ${axis}`),
  ]);
  const main = groups.find((group) => group.some(([name]) => isDark(name) || isDefaultName(name))) ?? groups[0];
  if (!main || groups.length < 2) return [given];
  const others = groups.filter((group) => group !== main);
  const moved = new Set(others.flat().map(([name]) => name));
  return [
    { bases, modes: new Map([...modes].filter(([name]) => !moved.has(name))) },
    ...others.map((group) => ({ bases, modes: new Map<string, Mode[1]>([[ONLY_MODE, []], ...group]) })),
  ];
}
