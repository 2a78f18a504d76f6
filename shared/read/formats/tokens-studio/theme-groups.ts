import { groupBy } from "../../../model/group-by.ts";
import { defaultModeOf, UNNAMED_AXIS } from "../../outline.ts";
import { connectedGroups } from "../connected.ts";
import { schemeOf } from "./implied-themes.ts";
import type { Theme } from "./project.ts";
import type { TokenSets } from "./token-sets.ts";

export interface ThemeGroup {
  readonly name: string;
  readonly themes: readonly Theme[];
}

export const defaultThemeOf = ({ themes }: ThemeGroup): Theme => themes[defaultModeOf({ modes: themes })] as Theme;

export function groupThemes(themes: readonly Theme[], sets: TokenSets): ThemeGroup[] {
  const groups = groupBy(themes, ({ group }) => [group]);
  return Array.from(groups).flatMap(([name, members]) =>
    name === undefined ? splitUngrouped(members, themes, sets) : [{ name, themes: members }],
  );
}

/**
 * Themes without a group are one axis only where they are alternatives. A project may list Light, Dark, iOS and Web
 * side by side, which are two axes, or Core, Text and Components, which are layers and all apply at once.
 */
function splitUngrouped(themes: readonly Theme[], all: readonly Theme[], sets: TokenSets): ThemeGroup[] {
  if (themes.length === 1) return [{ name: UNNAMED_AXIS, themes }];
  const isEmpty = (theme: Theme): boolean => sets.idsIn(sets.enabledBy(theme)).size === 0;
  const related = connectedGroups(themes, (theme) => [...sets.idsIn(sets.enabledBy(theme))]);
  // A theme that enables nothing may be the choice of none of the others.
  const hasEmpty = themes.some(isEmpty);
  const families = hasEmpty || related.length === themes.length ? [themes] : related;

  const inGroups = new Set(all.flatMap((theme) => (theme.group === undefined ? [] : sets.enabledBy(theme))));
  const gives = (theme: Theme): string[] =>
    sets.listedBy(theme).filter((set) => !inGroups.has(set) || sets.enabledBy(theme).includes(set));
  const winners = new Map(themes.map((theme) => [theme, sets.winnersAmong(gives(theme))]));
  const disagree = (a: Theme, b: Theme): boolean =>
    Array.from(winners.get(a) ?? []).some(([id, set]) => (winners.get(b)?.get(id) ?? set) !== set);
  const overrides = (theme: Theme): boolean =>
    sets.enabledBy(theme).some((own) => [...sets.layers.keys()].some((set) => set !== own && sets.overlap(own, set)));
  const addsNothing = (theme: Theme): boolean =>
    isEmpty(theme) && sets.listedBy(theme).every((set) => all.some((other) => !isEmpty(other) && other.sets.has(set)));

  return families.flatMap((family) => {
    const isChoice = (theme: Theme): boolean =>
      schemeOf(theme.name) !== undefined ||
      (hasEmpty && overrides(theme)) ||
      family.some((other) => disagree(theme, other));
    const hasChoice = family.some(isChoice);
    const modes = family.filter((theme) => isChoice(theme) || (hasChoice && isEmpty(theme)));
    const layers = family.filter((theme) => !modes.includes(theme) && !addsNothing(theme));
    const groups = [...layers.map((theme) => [theme]), modes].filter(({ length }) => length > 0);
    return groups
      .sort((a, b) => themes.indexOf(a[0] as Theme) - themes.indexOf(b[0] as Theme))
      .map((members) => ({ name: members.length === 1 ? (members[0] as Theme).name : UNNAMED_AXIS, themes: members }));
  });
}
