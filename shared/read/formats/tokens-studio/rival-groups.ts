// Groups of themes are meant to be combined. Some teams give each brand a group instead, and choose one theme in all.
import { connectedGroups } from "../connected.ts";
import { defaultThemeOf, type ThemeGroup } from "./theme-groups.ts";
import type { TokenSets } from "./token-sets.ts";

/** The groups that are alternatives to one another. Most lists have one group. */
export function rivalGroups(groups: readonly ThemeGroup[], sets: TokenSets): ThemeGroup[][] {
  const pairs = groups.flatMap((a, index) =>
    groups.slice(index + 1).flatMap((b) => (areRivals(a, b, sets) ? [[a, b]] : [])),
  );
  return connectedGroups(groups, (group) => pairs.filter((pair) => pair.includes(group)));
}

const isMostlyIn = (ids: ReadonlySet<string>, others: ReadonlySet<string>): boolean =>
  ids.size > 0 && [...ids].filter((id) => others.has(id)).length * 2 >= ids.size;

function areRivals(a: ThemeGroup, b: ThemeGroup, sets: TokenSets): boolean {
  const [setsA = [], setsB = []] = [a, b].map(({ themes }) => themes.flatMap((theme) => sets.enabledBy(theme)));
  const [allA, allB] = [sets.idsIn(setsA), sets.idsIn(setsB)];
  const covered = Number(isMostlyIn(allA, allB)) + Number(isMostlyIn(allB, allA));
  if (covered === 0 || !(hides(a, b, sets) || hides(b, a, sets))) return false;

  const ownA = sets.idsIn(setsA.filter((set) => !setsB.includes(set)));
  const ownB = sets.idsIn(setsB.filter((set) => !setsA.includes(set)));
  const areAlike = repeatsNames(a, b) || repeatsNames(b, a);
  const axes = Number(a.themes.length > 1) + Number(b.themes.length > 1);
  if (axes === 2) return areAlike || (isMostlyIn(ownA, ownB) && isMostlyIn(ownB, ownA));
  // A group of one theme is usually a layer that the other builds on, so it takes more to make it a brand.
  return (axes === 0 || areAlike) && covered === 2 && (isMostlyIn(ownA, allB) || isMostlyIn(ownB, allA));
}

/** Whether the default theme of `upper` would replace a value that some theme of `lower` has by itself. */
function hides(upper: ThemeGroup, lower: ThemeGroup, sets: TokenSets): boolean {
  const usual = sets.winnersAmong(sets.enabledBy(defaultThemeOf(upper)));
  return lower.themes.some((theme) => {
    const winners = sets.winnersAmong(sets.listedBy(theme));
    return [...sets.idsIn(sets.enabledBy(theme))].some((id) => {
      const [theirs, own = ""] = [usual.get(id), winners.get(id)];
      if (theirs === undefined || theme.sets.has(theirs)) return false;
      return !sets.isOrdered || sets.rankOf(theirs) > sets.rankOf(own);
    });
  });
}

const wordsOf = (name: string): string[] => name.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];

/** What people call a theme when they have no name for it. */
const NO_NAME = /^(default|value|base|mode 1|)$/;

/** The names of a group's themes without the group's own, so that `House Dark` and `Partner dark` are one. */
function namesOf({ name, themes }: ThemeGroup): string[] {
  const own = wordsOf(name);
  return themes.map((theme) =>
    wordsOf(theme.name)
      .filter((word) => !own.includes(word))
      .join(" "),
  );
}

function repeatsNames(group: ThemeGroup, other: ThemeGroup): boolean {
  const [names, others] = [namesOf(group), namesOf(other)];
  return names.every((name) => others.includes(name)) && names.some((name) => !NO_NAME.test(name));
}
