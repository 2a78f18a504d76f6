// Tokens Studio: a group of themes is a collection, and a theme is a mode that is made of sets.

import { abridged } from "../../../model/abridged.ts";
import { dataAt, isList, textAt } from "../../../model/data.ts";
import { mapValues } from "../../../model/map-values.ts";
import {
  type Format,
  type Layer,
  type Outline,
  type OutlineCollection,
  singleMode,
  UNNAMED_SET,
} from "../../outline.ts";
import { inside, type Sources, type Spot } from "../../sources.ts";
import { walkTree } from "../../tree/walk.ts";
import { besideLooseFiles } from "../beside-loose-files.ts";
import { brandAxis } from "./brand-files.ts";
import { readFolder } from "./folder.ts";
import { impliedThemes } from "./implied-themes.ts";
import { FieldMerger } from "./merged-fields.ts";
import type { Project } from "./project.ts";
import { asGroup, namesAreGroups, otherNamesAmong } from "./set-names.ts";
import { projectFiles, readSingleFile } from "./single-file.ts";
import { groupThemes, type ThemeGroup } from "./theme-groups.ts";
import { themeModes } from "./theme-modes.ts";
import { TokenSets } from "./token-sets.ts";

export const tokensStudio: Format = (sources) => {
  const folder = readFolder(sources);
  const files = folder ? [] : projectFiles(sources);
  const projects = folder ? [folder] : files.map((file) => readSingleFile(file, sources));
  if (projects.length === 0) return undefined;
  const each = projects.map((project) => collectionsOf(project, sources));
  const brands = files.map((file, index) => ({ file, collections: each[index] ?? [] }));
  const collections = brands.length > 1 ? [brandAxis(brands, sources)] : each.flat();
  const outline: Outline = {
    format: "tokens-studio",
    collections,
    hasManifest: projects.some(({ themes }) => themes.length > 0),
    arranged: collections,
    setOf: ({ origin }) => projects.map(({ sets }) => setAt(sets, origin)).find((set) => set !== undefined),
    otherNames: otherNamesAmong(projects.flatMap(({ sets }) => [...sets.keys()])),
  };
  if (brands.length < 2 || outline.hasManifest) return outline;
  // Brands without a manifest may refer to tokens that they share in another file.
  const copies = sources.listed.filter(({ path }) => sources.skipped.has(path));
  return besideLooseFiles(outline, [...files, ...copies], sources);
};

function collectionsOf(saved: Project, sources: Sources): OutlineCollection[] {
  const plain = mapValues(saved.sets, (at) => readSet(at, sources));
  const project = { ...saved, themes: [...saved.themes, ...impliedThemes(saved, plain, sources)] };
  const groups = groupThemes(project.themes, new TokenSets(plain, project.order));
  const sets = new TokenSets(namesAreGroups(plain) ? withNames(plain, groups) : plain, project.order);
  return [...unthemed(sets.layers, project, sources), ...themeModes(groups, sets, sources)];
}

/** The set that a place lies in, unless that is a whole file. */
export const setAt = (sets: Project["sets"], place: Spot | undefined): string | undefined =>
  [...sets].find(
    ([, { source, pointer }]) =>
      source === place?.source && pointer.length > 0 && pointer.every((key, index) => key === place.pointer[index]),
  )?.[0];

const NAME = new Set(["name"]);

/** A set is a tree of groups, or in the plugin's own storage a list of tokens that each carry their name. */
export function readSet(at: Spot, sources: Sources): Layer {
  const data = dataAt(sources.use(at.source), at.pointer);
  if (!isList(data)) return walkTree(at, sources);
  const trees = data.map((token, index) =>
    walkTree(inside(at, index), sources, { prefix: textAt(token, "name")?.split("."), skip: NAME }),
  );
  return { drafts: trees.flatMap(({ drafts }) => drafts) };
}

/** Sets that the themes of a group choose between stay without their names, or their tokens would not be the same. */
function withNames(sets: ReadonlyMap<string, Layer>, groups: readonly ThemeGroup[]): Map<string, Layer> {
  const varies = (name: string): boolean =>
    groups.some(({ themes }) => new Set(themes.map((theme) => theme.sets.has(name))).size > 1);
  return mapValues(sets, (layer, name) => (varies(name) ? layer : asGroup(name, layer)));
}

function unthemed(sets: ReadonlyMap<string, Layer>, { themes }: Project, sources: Sources): OutlineCollection[] {
  const loose = Array.from(sets).filter(([name]) => !themes.some((theme) => theme.sets.has(name)));
  const definers = new Map<string, string>();
  for (const [name, { drafts }] of loose) {
    const overriding = drafts.filter(({ id }) => definers.has(id));
    const [first] = overriding;
    if (first) {
      const ids = overriding.map(({ id }) => id);
      const message = `The set "${name}" overrides ${abridged(ids, 1)} from "${definers.get(first.id)}", since no theme lists either. To keep both as modes, give each a theme.`;
      sources.report("warning", "duplicate-token", message, first.origin, first.id);
    }
    for (const { id } of drafts) definers.set(id, name);
  }
  const layers = new FieldMerger().merge(loose.map(([, layer]) => layer));
  return definers.size > 0 ? [singleMode(UNNAMED_SET, layers)] : [];
}
