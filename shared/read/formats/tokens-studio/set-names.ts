// In Tokens Studio a set's name is no part of a token's path. Some projects write it in their references all the same.
import type { Raw } from "../../../model/expression.ts";
import { idOf } from "../../../model/token.ts";
import { BRACED, isRawList, isRawMap } from "../../../values/raw.ts";
import type { Layer } from "../../outline.ts";

const dotted = (name: string): string => name.replaceAll("/", ".");

/** Gives what is left of a reference after each set name that it could start with. */
function withoutSetNames(setNames: Iterable<string>): (reference: string) => string[] {
  const prefixes = new Set(Array.from(setNames, dotted));
  return (reference) =>
    Array.from(reference.matchAll(/[./]/g))
      .filter(({ index }) => prefixes.has(dotted(reference.slice(0, index))))
      .map(({ index }) => reference.slice(index + 1));
}

/** Whether references reach their tokens through the names of the sets, and never without them. */
export function namesAreGroups(sets: ReadonlyMap<string, Layer>): boolean {
  const drafts = [...sets.values()].flatMap((layer) => layer.drafts);
  const ids = new Set(drafts.map(({ id }) => id));
  const shorten = withoutSetNames(sets.keys());
  let qualified = false;
  for (const { id, raw } of drafts) {
    for (const name of namesIn(raw)) {
      if (ids.has(name) && name !== id) return false;
      qualified ||= shorten(name).some((short) => ids.has(short));
    }
  }
  return qualified;
}

function namesIn(raw: Raw): string[] {
  if (typeof raw === "string") return Array.from(raw.matchAll(BRACED), ([, name = ""]) => name.trim());
  if (isRawList(raw)) return raw.flatMap(namesIn);
  return isRawMap(raw) ? [...raw.values()].flatMap(namesIn) : [];
}

/** Puts a set's tokens into a group of the set's name. */
export function asGroup(name: string, { drafts, groups }: Layer): Layer {
  const prefix = name.split("/");
  return {
    group: name,
    drafts: drafts.map((draft) => {
      const path = [...prefix, ...draft.path];
      return { ...draft, path, id: idOf(path) };
    }),
    groups: groups?.map((group) => ({ ...group, path: [...prefix, ...group.path] })),
  };
}

/** `{core/colors.blue}` may mean `core.colors.blue`, or `colors.blue` in the set `core`. */
export function otherNamesAmong(setNames: Iterable<string>): (reference: string) => string[] {
  const shorten = withoutSetNames(setNames);
  return (reference) => [dotted(reference), ...shorten(reference)];
}
