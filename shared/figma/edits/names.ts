// The tokens that have been renamed or deleted in Figma, and the paths of those that are new.
import { type Diagnostic, diagnose } from "../../model/diagnostic.ts";
import { allDefinitions } from "../../model/library.ts";
import { idOf, ROOT_SEGMENT, type Token } from "../../model/token.ts";
import { legalName } from "../../names/figma.ts";
import type { Resolution } from "../../resolve/resolution.ts";

/** A name in Figma as a path. A segment that had to be mapped on its way into Figma is mapped back. */
export function pathOf(name: string, former: readonly string[] = []): string[] {
  const originals = new Map(former.map((segment) => [legalName(segment), segment]));
  return name.split("/").map((part) => originals.get(part.trim()) ?? (part.trim().replace(/[.{}]|^\$/g, "_") || "_"));
}

/** Hands out paths that no other token has. */
export class Paths {
  private readonly ids = new Set<string>();
  private readonly groups = new Set<string>();

  /** `coming` are the paths that will be asked for, since those make groups too. */
  constructor(staying: Iterable<Token>, coming: readonly (readonly string[])[]) {
    const paths = Array.from(staying, ({ path }) => path);
    for (const path of paths) this.ids.add(idOf(path));
    for (const path of [...paths, ...coming])
      for (let length = 1; length < path.length; length++) this.groups.add(idOf(path.slice(0, length)));
  }

  /** A name that is taken gets its collection's in front, and then a number. */
  take(wanted: readonly string[], collection: string): string[] {
    const rooted = (path: readonly string[]): string[] =>
      this.groups.has(idOf(path)) ? [...path, ROOT_SEGMENT] : [...path];
    let path = rooted(wanted);
    for (let number = 1; this.ids.has(idOf(path)); number++) {
      path = rooted([...pathOf(number > 1 ? `${collection}-${number}` : collection), ...wanted]);
    }
    this.ids.add(idOf(path));
    return path;
  }
}

/** Of the tokens that were deleted in Figma, those that nothing needs any more. The others are reported. */
export function removable(
  deleted: ReadonlySet<string>,
  { library, tokens }: Resolution,
  isRewritten: (definition: Token) => boolean,
  diagnostics: Diagnostic[],
): Set<string> {
  const gone = new Set(deleted);
  const definitions =
    deleted.size > 0 ? [...allDefinitions(library)].filter((definition) => !isRewritten(definition)) : [];
  const users = new Set(definitions.filter(({ id }) => !gone.has(id)));
  for (const user of users) {
    for (const { target } of user.references) {
      if (!gone.delete(target)) continue;
      const message = `${target} was deleted in Figma, but ${user.id} still refers to it, so it stays. Change that reference first.`;
      diagnostics.push(diagnose("warning", "deleted-but-used", message, tokens.get(target)?.token.origin, target));
      for (const definition of definitions) if (definition.id === target) users.add(definition);
    }
  }
  return gone;
}
