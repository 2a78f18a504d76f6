import type { Layer } from "../../outline.ts";
import type { Theme } from "./project.ts";

export interface ThemeGroup {
  readonly name: string;
  readonly themes: readonly Theme[];
}

/** The name of an axis that the source leaves unnamed. */
const UNNAMED = "theme";

export function groupThemes(themes: readonly Theme[], sets: ReadonlyMap<string, Layer>): ThemeGroup[] {
  const groups = new Map<string | undefined, Theme[]>();
  for (const theme of themes) groups.set(theme.group, [...(groups.get(theme.group) ?? []), theme]);
  return Array.from(groups).flatMap(([name, members]) =>
    name === undefined ? splitUngrouped(members, sets) : [{ name, themes: members }],
  );
}

/**
 * Themes without a group are one axis. Before groups existed, though, a project could list Light, Dark, iOS and Web
 * side by side: themes that have no token in common are not alternatives to one another.
 */
function splitUngrouped(themes: readonly Theme[], sets: ReadonlyMap<string, Layer>): ThemeGroup[] {
  let families: { members: Set<Theme>; ids: Set<string> }[] = [];
  for (const theme of themes) {
    const enabled = Array.from(theme.sets).flatMap(([name, { source }]) => (source ? [] : (sets.get(name) ?? [])));
    const ids = enabled.flatMap(({ drafts }) => drafts.map(({ id }) => id));
    // A theme that enables nothing is the choice of none of the others.
    if (ids.length === 0) return [{ name: UNNAMED, themes }];
    const [family = { members: new Set<Theme>(), ids: new Set<string>() }, ...joined] = families.filter((other) =>
      ids.some((id) => other.ids.has(id)),
    );
    for (const member of [theme, ...joined.flatMap(({ members }) => [...members])]) family.members.add(member);
    for (const id of [ids, ...joined.map((other) => [...other.ids])].flat()) family.ids.add(id);
    families = [...new Set([...families, family])].filter((other) => !joined.includes(other));
  }
  if (families.length === themes.length) return [{ name: UNNAMED, themes }];
  return families.map(({ members }) => {
    const [only, second] = members;
    return { name: second || !only ? UNNAMED : only.name, themes: themes.filter((theme) => members.has(theme)) };
  });
}
