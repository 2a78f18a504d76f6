import { textAt } from "../../model/data.ts";
import type { Collection, Library } from "../../model/library.ts";
import { idOf, ROOT_SEGMENT, type Token } from "../../model/token.ts";
import { UniqueNames } from "../../model/unique.ts";
import { isRawMap } from "../../values/raw.ts";
import type { ReadContext } from "../../values/reader.ts";
import { parseRef } from "../json-pointer.ts";
import { type Draft, defaultModeOf, type Group, type Layer, type Outline, type OutlineCollection } from "../outline.ts";
import { inside, type Sources } from "../sources.ts";
import { draftsByMode, GroupIndex, inheritedDrafts } from "./extends.ts";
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
  const { collections: restored, renamed } = restoreExported(outline.collections);
  const { collections, layers, inherited } = withInheritance(restored, sources);
  const byMode = draftsByMode(collections, inherited);
  const drafts = new Set(byMode.flat(2));
  const ids = new Set(Array.from(drafts, ({ id }) => id));
  const surroundings = {
    sources,
    pointers: new Pointers(sources, drafts, ids, renamed),
    link: linkNames(ids, renamed, outline),
    inheritedType: typeInheritance(layers),
    isToken: (name: string) => ids.has(name) || (outline.otherNames?.(name).some((id) => ids.has(id)) ?? false),
    spellModifier: sharedModifiers(drafts),
  };
  const tokens = new Map(Array.from(drafts, (draft) => [draft, readToken(draft, surroundings)]));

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
  for (const { id, origin } of drafts)
    byFile.set(origin?.source, (byFile.get(origin?.source) ?? new Set<string>()).add(id));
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

interface Inheritance {
  readonly collections: readonly OutlineCollection[];
  readonly layers: readonly Layer[];
  readonly inherited: ReadonlyMap<Group, Draft[]>;
}

/** The id that a draft points to, where it is nothing but a `$ref` to something that its own file lacks. */
function bareTarget({ raw, origin }: Draft): string | undefined {
  const uri = isRawMap(raw) && origin ? textAt(origin.source.data, ...origin.pointer, "$ref") : undefined;
  return uri?.startsWith("#") && origin?.pointer.at(-1) !== "$value" ? idOf(parseRef(uri).pointer) : undefined;
}

function withInheritance(given: readonly OutlineCollection[], sources: Sources): Inheritance {
  const all = [...new Set(given.flatMap(({ modes }) => modes.flatMap((mode) => mode.layers)))];
  const isBare = (draft: Draft): boolean => isRawMap(draft.raw) && draft.raw.has("$ref");
  if (!all.some(({ drafts, groups }) => groups?.some((group) => group.extends) || drafts.some(isBare))) {
    return { collections: given, layers: all, inherited: new Map() };
  }
  const index = new GroupIndex();
  for (const { drafts } of all) for (const draft of drafts) index.add(draft);

  // Only now can a bare `$ref` turn out to point at a group of another file.
  const sorted = new Map(
    all.map((layer): [Layer, Layer] => {
      const [drafts, groups]: [Draft[], Group[]] = [[], [...(layer.groups ?? [])]];
      for (const draft of layer.drafts) {
        const { path, typeName, notes, origin } = draft;
        const id = isBare(draft) ? bareTarget(draft) : undefined;
        if (id === undefined || !origin || !index.of(id)) drafts.push(draft);
        else groups.push({ path, typeName, notes, extends: { id, origin: inside(origin, "$ref") } });
      }
      return [layer, { drafts, groups }];
    }),
  );
  const collections = given.map((collection) => ({
    ...collection,
    modes: collection.modes.map(({ name, layers }) => ({
      name,
      layers: layers.map((layer) => sorted.get(layer) ?? layer),
    })),
  }));
  const layers = [...sorted.values()];
  return { collections, layers, inherited: inheritedDrafts(layers, index, sources) };
}
