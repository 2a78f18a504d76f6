import type { Collection, Library } from "../../model/library.ts";
import { ROOT_SEGMENT, type Token } from "../../model/token.ts";
import { UniqueNames } from "../../model/unique.ts";
import type { ReadContext } from "../../values/reader.ts";
import { type Draft, defaultModeOf, type Outline } from "../outline.ts";
import type { Sources } from "../sources.ts";
import { mergeGroups } from "./groups.ts";
import { Pointers } from "./pointers.ts";
import { restoreExported } from "./restore.ts";
import { sharedModifiers } from "./shared-modifier.ts";
import { readToken } from "./token.ts";
import { typeInheritance } from "./types.ts";

export interface Linked {
  readonly library: Library;
  /** A token counts once for each file that holds it. */
  readonly definitions: number;
}

/** Reads every draft of an outline, now that all names are known. */
export function linkLibrary(outline: Outline, sources: Sources): Linked {
  const { collections, renamed } = restoreExported(outline.collections);
  const { layers, byMode } = mergeGroups(collections, sources);
  const [drafts, ids] = [new Set<Draft>(), new Set<string>()];
  for (const draft of byMode.flat(2)) {
    drafts.add(draft);
    ids.add(draft.id);
  }
  const surroundings = {
    sources,
    pointers: new Pointers(drafts, ids, renamed),
    link: linkNames(ids, renamed, outline),
    inheritedType: typeInheritance(layers),
    isToken: (name: string) => ids.has(name) || (outline.otherNames?.(name).some((id) => ids.has(id)) ?? false),
    spellModifier: sharedModifiers(drafts),
  };
  const tokens = new Map<Draft, Token>();
  for (const draft of drafts) tokens.set(draft, readToken(draft, surroundings));

  // An axis is named in code and on the command line, so it has the first claim to a name.
  const names = new UniqueNames();
  const byClaim = collections.toSorted((a, b) => Number(b.modes.length > 1) - Number(a.modes.length > 1));
  const named = new Map(byClaim.map((collection) => [collection, names.take(collection.name)]));

  const linked = collections.map((collection, index): Collection => {
    const modeNames = new UniqueNames();
    const modes = collection.modes.map(({ name }, mode) => {
      const held = new Map<string, Token>();
      for (const draft of byMode[index]?.[mode] ?? []) held.set(draft.id, tokens.get(draft) as Token);
      return { name: modeNames.take(name), tokens: held };
    });
    return {
      name: named.get(collection) ?? collection.name,
      modes,
      defaultMode: defaultModeOf(collection),
      hidden: collection.hidden,
    };
  });
  return { library: { collections: linked, remBase: outline.remBase }, definitions: countDefinitions(drafts) };
}

function countDefinitions(drafts: ReadonlySet<Draft>): number {
  const byFile = new Map<unknown, Set<string>>();
  for (const { id, origin } of drafts) byFile.get(origin?.source)?.add(id) ?? byFile.set(origin?.source, new Set([id]));
  return [...byFile.values()].reduce((sum, ids) => sum + ids.size, 0);
}

function linkNames(
  ids: ReadonlySet<string>,
  renamed: ReadonlyMap<string, string>,
  { otherNames }: Outline,
): NonNullable<ReadContext["link"]> {
  return (written, reader) => {
    if (renamed.has(written) || ids.has(written)) return renamed.get(written) ?? written;
    const name = written.normalize("NFC");
    const stem = name.replace(/\.\$?value$/, "");
    const found = [name, stem, ...(otherNames?.(stem) ?? [])].find((id) => ids.has(id));
    const root = `${stem}.${ROOT_SEGMENT}`;
    if (found !== undefined || !ids.has(root)) return found;
    reader.remark(
      "warning",
      "group-reference",
      `refers to the group {${stem}}, so its root token is used. Write {${root}}.`,
    );
    return root;
  };
}
