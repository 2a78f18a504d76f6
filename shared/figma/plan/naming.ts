// Figma refuses two variables, or two modes, of one name in a collection, even for a moment.
import { UniqueNames } from "../../model/unique.ts";
import { type Merge, taken } from "./merge.ts";

const SPARE_NAME = "Renaming";
const ASIDE = / \(old\)( \d+)?$/;

/** The name for a variable that makes way for another. */
export const asideName = (name: string): string => `${name.replace(ASIDE, "")} (old)`;

export const isTemporaryName = (name: string): boolean => name.startsWith(SPARE_NAME) || ASIDE.test(name);

export interface Nameable {
  readonly current: string | undefined;
  readonly merge: Merge;
}

/**
 * Makes the new names of siblings differ from each other and from the names that stay, by changing their merges.
 * Returns, for each whose present name another is about to take, a spare name to bear in between.
 */
export function settleNames<T extends Nameable>(
  siblings: readonly T[],
  others: Iterable<string>,
  numbered: (name: string, number: number) => string,
): Map<T, string> {
  const names = new UniqueNames(numbered);
  const changing = siblings.filter(({ merge }) => taken(merge, "name") !== undefined);
  const staying = siblings
    .filter(({ merge }) => taken(merge, "name") === undefined)
    .flatMap(({ current }) => current ?? []);
  for (const name of new Set([...others, ...staying])) names.take(name);

  // A number is added only once every plain name is out, so it never takes another's.
  const finals = new Map<T, string>();
  for (const item of changing) {
    const wanted = taken<string>(item.merge, "name") ?? "";
    if (!names.has(wanted)) finals.set(item, names.take(wanted));
  }
  for (const item of changing) {
    const { differences, written } = item.merge;
    const name = finals.get(item) ?? names.take(taken<string>(item.merge, "name") ?? "");
    const difference = differences.get("name");
    finals.set(item, name);
    if (written.name !== undefined && name !== difference?.after) written.name = name;
    if (name === item.current) differences.delete("name");
    else if (difference) difference.after = name;
  }

  const wantedNames = new Set(finals.values());
  const blocking = changing.filter(
    (item) => item.current !== undefined && item.current !== finals.get(item) && wantedNames.has(item.current),
  );
  for (const { current } of changing) if (current !== undefined && !names.has(current)) names.take(current);
  return new Map(blocking.map((item) => [item, names.take(SPARE_NAME)]));
}
