// The paths of the tokens that have been renamed in Figma, and of those that are new.
import { allDefinitions } from "../../model/library.ts";
import { groupsOf, idOf, ROOT_SEGMENT } from "../../model/token.ts";
import { baseType } from "../../model/token-type.ts";
import { legalName } from "../../names/figma.ts";
import { targetsOf } from "../../resolve/apply-edits.ts";
import type { Resolution } from "../../resolve/resolution.ts";
import type { Addition } from "./additions.ts";
import type { ImportedToken } from "./imported-tokens.ts";

type Path = readonly string[];

export interface Names {
  /** The new paths of tokens, by their old ids. */
  readonly paths: ReadonlyMap<string, Path>;
  /** Their tokens have their final paths. */
  readonly additions: readonly Addition[];
  /** The deleted tokens whose names others have taken. */
  readonly replaced: ReadonlySet<string>;
}

/** A name in Figma as a path. A segment that had to be mapped on its way into Figma is mapped back. */
function pathOf(name: string, former: Path = []): string[] {
  const originals = new Map(former.map((segment) => [legalName(segment), segment]));
  return name.split("/").map((part) => originals.get(part.trim()) ?? (part.trim().replace(/[.{}]|^\$/g, "_") || "_"));
}

export function findNames(
  source: Resolution,
  importedTokens: readonly ImportedToken[],
  found: readonly Addition[],
): Names {
  const renamed = importedTokens.flatMap(({ resolved: { id, token }, fields: { written, actual } }) => {
    if (written.name === undefined || actual.name === written.name) return [];
    return [{ id, path: pathOf(String(actual.name), token.path) }];
  });
  if (renamed.length + found.length === 0) return { paths: new Map(), additions: [], replaced: new Set() };

  const vacant = vacantIds(source, importedTokens, found);
  const leaving = new Set([...vacant, ...renamed.map(({ id }) => id)]);
  const staying = [...source.tokens.values()].filter(({ id }) => !leaving.has(id)).map(({ token }) => token.path);
  const coming = [...renamed.map(({ path }) => path), ...found.map(({ object }) => pathOf(object.name))];
  const free = new Paths(staying, coming);
  const paths = new Map<string, Path>();
  for (const { id, path } of renamed) paths.set(id, free.take(path, "renamed"));
  const additions = found.map((addition) => {
    const path = free.take(pathOf(addition.object.name), addition.collectionName);
    return { ...addition, token: { ...addition.token, id: idOf(path), path } };
  });

  // A token that has become a group as well is that group's root from now on.
  const oldGroups = groupsOf(staying);
  const deleted = new Set(importedTokens.filter((each) => each.deleted).map(({ resolved }) => resolved.id));
  for (const path of staying) {
    const id = idOf(path);
    if (free.isGroup(id) && !oldGroups.has(id) && !deleted.has(id)) paths.set(id, [...path, ROOT_SEGMENT]);
  }
  for (const [id, path] of paths) if (idOf(path) === id) paths.delete(id);
  return { paths, additions, replaced: new Set([...vacant].filter((id) => free.isTaken(id))) };
}

/** A deleted token gives up its name if nothing refers to it, or to one of its kind that was made in its place. */
function vacantIds(
  { library }: Resolution,
  importedTokens: readonly ImportedToken[],
  found: readonly Addition[],
): Set<string> {
  const used = new Set([...allDefinitions(library)].flatMap(targetsOf));
  const kindOf = (type: ImportedToken["resolved"]["type"]): string => baseType(type ?? "other");
  const made = new Map(found.map(({ object, token }) => [idOf(pathOf(object.name)), kindOf(token.type)]));
  const vacant = importedTokens.filter(
    ({ deleted, resolved: { id, type } }) => deleted && (!used.has(id) || made.get(id) === kindOf(type)),
  );
  return new Set(vacant.map(({ resolved }) => resolved.id));
}

/** Hands out paths that no other token has. */
class Paths {
  private readonly ids: Set<string>;
  private readonly groups: Set<string>;

  /** `coming` are the paths that will be asked for, since those make groups too. */
  constructor(staying: readonly Path[], coming: readonly Path[]) {
    this.ids = new Set(staying.map(idOf));
    this.groups = groupsOf([...staying, ...coming]);
  }

  isTaken(id: string): boolean {
    return this.ids.has(id);
  }

  isGroup(id: string): boolean {
    return this.groups.has(id);
  }

  /** A name that is taken gets its collection's in front, and then a number. */
  take(wanted: Path, collection: string): Path {
    const rooted = (path: Path): Path => (this.groups.has(idOf(path)) ? [...path, ROOT_SEGMENT] : path);
    let path = wanted;
    for (let number = 1; this.ids.has(idOf(path)) || this.ids.has(idOf(rooted(path))); number++) {
      path = [...pathOf(number > 1 ? `${collection}-${number}` : collection), ...wanted];
    }
    this.ids.add(idOf(rooted(path)));
    return rooted(path);
  }
}
