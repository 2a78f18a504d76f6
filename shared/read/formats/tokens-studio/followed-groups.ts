// A source set that another group chooses is mostly listed so that references resolve, and that group decides. But
// where a light theme lists the other group's light sets and a dark theme its dark ones, they are part of the theme.
import type { Theme } from "./project.ts";
import { defaultThemeOf, type ThemeGroup } from "./theme-groups.ts";

/** The sets that a theme brings into its own group. */
export type SetsOf = (theme: Theme) => readonly string[];

/** The sets that only some themes of a group have. */
export function varyingSets({ themes }: ThemeGroup, setsOf: SetsOf): string[] {
  const all = new Set(themes.flatMap(setsOf));
  return [...all].filter((set) => !themes.every((theme) => setsOf(theme).includes(set)));
}

/**
 * The theme of `leader` that each of `themes` lists the sets of, if each does so for just one, and the default theme
 * for the leader's default. Otherwise their sources say nothing about the leader.
 */
export function followedThemes(
  themes: readonly Theme[],
  usual: Theme,
  leader: ThemeGroup,
  setsOf: SetsOf,
): Map<Theme, Theme> | undefined {
  const varying = varyingSets(leader, setsOf);
  const standard = defaultThemeOf(leader);
  const followed = new Map<Theme, Theme>();
  for (const theme of themes) {
    const isListed = (set: string): boolean => theme.sets.has(set);
    const match = [standard, ...leader.themes].find((other) => {
      const sets = setsOf(other);
      return varying.every((set) => isListed(set) === sets.includes(set)) && (sets.length === 0 || sets.some(isListed));
    });
    if (!match) return undefined;
    // Two groups that enable the same sets may do so by chance.
    const isMeant = match.name === theme.name || setsOf(match).some((set) => theme.sets.get(set)?.source);
    if (match !== standard && !isMeant) return undefined;
    followed.set(theme, match);
  }
  return followed.get(usual) === standard ? followed : undefined;
}
