import type { Collection } from "../../model/library.ts";
import { ROOT_MARKS, type Token } from "../../model/token.ts";
import { UniqueNames } from "../../model/unique.ts";
import type { ReadContext } from "../../values/reader.ts";
import type { Findings } from "../account.ts";
import { type Draft, defaultModeOf, type Outline } from "../outline.ts";
import type { Sources } from "../sources.ts";
import { groupDeprecations } from "./deprecation.ts";
import { DraftIndex } from "./draft-index.ts";
import { emptyGroupsOf, mergeGroups, notesOfGroups } from "./groups.ts";
import { Guesses } from "./guesses.ts";
import { withMeantTypes } from "./mislabelled.ts";
import { withoutPins } from "./pinned-modes.ts";
import { Pointers } from "./pointers.ts";
import { restoreExported } from "./restore.ts";
import { sharedModifiers } from "./shared-modifier.ts";
import { splitFields } from "./split-fields.ts";
import { readToken } from "./token.ts";
import { typeInheritance } from "./types.ts";
import { withTypographyParts } from "./typography-parts.ts";
import { UnusedFields } from "./unused-fields.ts";

export interface Linked extends Omit<Findings, "outline"> {
  /** A token counts once for each file that holds it. */
  readonly definitions: number;
}

/** Reads every draft of an outline, now that all names are known. */
export function linkLibrary(outline: Outline, sources: Sources): Linked {
  const { collections: restored, renamed } = restoreExported(outline.collections);
  const collections = splitFields(withMeantTypes(withTypographyParts(restored, sources), sources), sources);
  const { layers, byMode: merged } = mergeGroups(collections, sources);
  const byMode = outline.format === "dtcg-inline-modes" ? withoutPins(collections, merged) : merged;
  const index = new DraftIndex(byMode.flat());
  const { firsts } = index;
  const surroundings = {
    sources,
    unusedFields: new UnusedFields(),
    guesses: new Guesses(outline.format, layers),
    pointers: new Pointers(index, renamed),
    link: linkNames(firsts, renamed, outline),
    inheritedType: typeInheritance(layers),
    isToken: (name: string) => firsts.has(name) || (outline.otherNames?.(name).some((id) => firsts.has(id)) ?? false),
    findDraft: (id: string) => firsts.get(id),
    spellModifier: sharedModifiers(firsts),
    withGroupDeprecation: groupDeprecations(layers),
  };
  const shared = new Map<Draft, Token>();
  const tokenOf = (draft: Draft): Token => {
    if (!index.shared.has(draft)) return readToken(draft, surroundings);
    const token = shared.get(draft) ?? readToken(draft, surroundings);
    shared.set(draft, token);
    return token;
  };

  // An axis is named in code and on the command line, so it has the first claim to a name.
  const names = new UniqueNames();
  const byClaim = collections.toSorted((a, b) => Number(b.modes.length > 1) - Number(a.modes.length > 1));
  const named = new Map(byClaim.map((collection) => [collection, names.take(collection.name)]));

  const linked = collections.map((collection, axis): Collection => {
    const modeNames = new UniqueNames();
    const modes = collection.modes.map(({ name, layers: own }, mode) => {
      const held = new Map<string, Token>();
      for (const draft of byMode[axis]?.[mode] ?? []) held.set(draft.id, tokenOf(draft));
      return { name: modeNames.take(name), tokens: held, groups: notesOfGroups(own), emptyGroups: emptyGroupsOf(own) };
    });
    return {
      name: named.get(collection) ?? collection.name,
      modes,
      defaultMode: defaultModeOf(collection),
      splitFrom: collection.splitFrom,
      hidden: collection.hidden,
      notes: collection.notes,
    };
  });
  surroundings.unusedFields.report(sources);
  surroundings.guesses.report(sources);
  const library = { collections: linked, remBase: outline.remBase };
  return { library, definitions: index.definitions(), byMode, repeatedIds: index.repeatedIds() };
}

function linkNames(
  ids: ReadonlyMap<string, Draft>,
  renamed: ReadonlyMap<string, string>,
  { otherNames }: Outline,
): NonNullable<ReadContext["link"]> {
  return (written, reader) => {
    // The token's own string, in place of an equal one, is quicker to look up and needs no memory.
    const exact = (renamed.size > 0 ? renamed.get(written) : undefined) ?? ids.get(written)?.id;
    if (exact !== undefined) return exact;
    const name = written.normalize("NFC");
    const stem = name.replace(/\.\$?value$/, "");
    const found = [name, stem, ...(otherNames?.(stem) ?? [])].find((id) => ids.has(id));
    if (found !== undefined) return found;
    const root = ROOT_MARKS.map((mark) => `${stem}.${mark}`).find((id) => ids.has(id));
    if (root === undefined) return undefined;
    reader.remark(
      "warning",
      "group-reference",
      `refers to the group {${stem}}, so its root token is used. Write {${root}}.`,
    );
    return root;
  };
}
