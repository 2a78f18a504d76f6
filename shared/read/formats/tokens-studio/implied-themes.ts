// Themes are a paid feature of Tokens Studio. Without them, people keep a dark set and switch it on by hand.
import type { Layer } from "../../outline.ts";
import type { Sources } from "../../sources.ts";
import type { Project, Theme } from "./project.ts";

const MODES = ["light", "dark"] as const;

function modeOf(setName: string): string | undefined {
  const words = setName.split(/[^a-zA-Z]+|(?<=[a-z])(?=[A-Z])/).map((word) => word.toLowerCase());
  const [mode, rival] = MODES.filter((name) => words.includes(name));
  return rival ? undefined : mode;
}

/** Light and dark, where the sets that are named dark redefine tokens of the others. Merged, they would hide those. */
export function impliedThemes(project: Project, layers: ReadonlyMap<string, Layer>, sources: Sources): Theme[] {
  const idsIn = (wanted: (mode: string | undefined) => boolean): string[] =>
    Array.from(layers).flatMap(([name, { drafts }]) => (wanted(modeOf(name)) ? drafts.map(({ id }) => id) : []));
  const [dark, others] = [idsIn((mode) => mode === "dark"), new Set(idsIn((mode) => mode !== "dark"))];
  // Dark sets that mostly repeat one another belong to several brands, which their names cannot sort out.
  if (!dark.some((id) => others.has(id)) || new Set(dark).size < dark.length * 0.75) return [];

  const themes = MODES.map((mode): Theme => {
    const sets = Array.from(project.sets).filter(([name]) => modeOf(name) === mode);
    return { name: mode, group: "theme", sets: new Map(sets.map(([name, at]) => [name, { source: false, at }])) };
  });
  const darkSets = [...(themes[1]?.sets ?? [])];
  const names = darkSets.map(([name]) => `"${name}"`).join(", ");
  const message = `This project has no themes, so the dark mode of "theme" is made from ${names}. Define themes to choose otherwise.`;
  sources.report("info", "implied-modes", message, darkSets[0]?.[1].at);
  return themes;
}
