// Themes are a paid feature of Tokens Studio. Without them, people keep a dark set and switch it on by hand.
import { UniqueNames } from "../../../model/unique.ts";
import { type Layer, UNNAMED_AXIS } from "../../outline.ts";
import type { Sources, Spot } from "../../sources.ts";
import type { Project, Theme } from "./project.ts";

const MODES = ["light", "dark"] as const;

/** `light` or `dark`, where a name has one of these words. */
export function schemeOf(name: string): string | undefined {
  const words = name.split(/[^a-zA-Z]+|(?<=[a-z])(?=[A-Z])/).map((word) => word.toLowerCase());
  const [mode, rival] = MODES.filter((scheme) => words.includes(scheme));
  return rival ? undefined : mode;
}

/** Light and dark, where dark sets that no theme lists redefine tokens of other such sets. Merged, they would hide those. */
export function impliedThemes(project: Project, layers: ReadonlyMap<string, Layer>, sources: Sources): Theme[] {
  const listed = new Set(project.themes.flatMap(({ sets }) => [...sets.keys()]));
  // Where a theme chooses between light and dark, a set that none lists has been switched off.
  if ([...listed].some(schemeOf)) return [];
  const idsIn = (wanted: (mode: string | undefined) => boolean): string[] =>
    Array.from(layers).flatMap(([name, { drafts }]) =>
      !listed.has(name) && wanted(schemeOf(name)) ? drafts.map(({ id }) => id) : [],
    );
  const dark = idsIn((mode) => mode === "dark");
  const others = new Set(idsIn((mode) => mode !== "dark"));
  // Dark sets that mostly repeat one another belong to several brands, which their names cannot sort out.
  if (!dark.some((id) => others.has(id)) || new Set(dark).size < dark.length * 0.75) return [];

  const taken = new UniqueNames();
  for (const name of new Set(project.themes.map(({ group }) => group ?? UNNAMED_AXIS))) taken.take(name);
  const group = taken.take(UNNAMED_AXIS);
  const themes = MODES.map((mode): Theme => {
    const sets = Array.from(project.sets).filter(([name]) => schemeOf(name) === mode);
    return { name: mode, group, sets: new Map(sets.map(([name, at]) => [name, { source: false, at }])) };
  });
  const darkSets = [...(themes[1]?.sets ?? [])];
  const names = darkSets.map(([name]) => `"${name}"`).join(", ");
  const further = rivalsOfLight(project, layers, listed).map(
    ([name, at]): Theme => ({ name, group, sets: new Map([[name, { source: false, at }]]) }),
  );
  const also =
    further.length > 0 ? ` Further modes are made from ${further.map(({ name }) => `"${name}"`).join(", ")}.` : "";
  const message = `The dark mode of "${group}" is made from ${names}, which no theme lists.${also} Define themes to choose otherwise.`;
  sources.report("info", "implied-modes", message, darkSets[0]?.[1].at);
  return [...themes, ...further];
}

/** Later sets with nearly the same tokens as the light ones, such as `sepia`. Merged, they would hide both modes. */
function rivalsOfLight(
  project: Project,
  layers: ReadonlyMap<string, Layer>,
  listed: ReadonlySet<string>,
): [string, Spot][] {
  const idsOf = (name: string): string[] => layers.get(name)?.drafts.map(({ id }) => id) ?? [];
  const order = project.order ?? [...project.sets.keys()];
  const lightSets = order.filter((name) => schemeOf(name) === "light");
  const light = new Set(lightSets.flatMap(idsOf));
  const later = new Set(order.slice(order.indexOf(lightSets[0] ?? "") + 1));
  return Array.from(project.sets).filter(([name]) => {
    if (!later.has(name) || listed.has(name) || schemeOf(name)) return false;
    const ids = idsOf(name);
    return ids.filter((id) => light.has(id)).length > Math.max(ids.length, light.size) * 0.75;
  });
}
