// The tokens and collections that have been deleted in Figma, as far as the files can do without them.
import { type Diagnostic, diagnose } from "../../model/diagnostic.ts";
import type { Edit } from "../../model/edit.ts";
import { groupBy } from "../../model/group-by.ts";
import { allDefinitions, type Library } from "../../model/library.ts";
import { applyEdits, targetsOf } from "../../resolve/apply-edits.ts";
import { filledReferences } from "../../resolve/nested.ts";
import type { Resolution } from "../../resolve/resolution.ts";
import type { Ledger } from "../stored/ledger.ts";
import type { CollectionLink } from "./structure.ts";

export interface Deletions {
  readonly deleted: ReadonlySet<string>;
  /** Those of them whose names other tokens have taken, along with the references to them. */
  readonly replaced: ReadonlySet<string>;
  /** All the other edits. */
  readonly edits: readonly Edit[];
}

/** Of the tokens that were deleted, those that nothing needs any more. The others are reported. */
export function removableTokens(
  source: Resolution,
  { deleted, replaced, edits }: Deletions,
  diagnostics: Diagnostic[],
): Set<string> {
  const doubtful = new Set([...deleted].filter((id) => !replaced.has(id)));
  if (doubtful.size === 0) return new Set(deleted);
  const certain = Array.from(replaced, (token): Edit => ({ kind: "remove", token }));
  const definitions = allDefinitions(applyEdits(source.library, [...edits, ...certain]));
  const byId = groupBy(definitions, ({ id }) => [id]);

  // A token that stays keeps those that it refers to, so the set grows as it is walked.
  const users = new Set([...definitions].filter(({ id }) => !doubtful.has(id)));
  for (const user of users) {
    const picked = filledReferences(user, source.tokens).map(({ target }) => target);
    for (const target of [...targetsOf(user), ...picked]) {
      if (!doubtful.delete(target)) continue;
      const message = `${target} was deleted in Figma, but ${user.id} still refers to it, so it stays. Change that reference first.`;
      diagnostics.push(
        diagnose("warning", "deleted-but-used", message, source.tokens.get(target)?.token.origin, target),
      );
      for (const definition of byId.get(target) ?? []) users.add(definition);
    }
  }
  return new Set([...deleted].filter((id) => doubtful.has(id) || replaced.has(id)));
}

/** A collection that was deleted stays while it holds a token that stays, such as one that Figma never had. */
export function removableCollections(
  { collections }: Library,
  ledger: Ledger,
  links: ReadonlyMap<string, CollectionLink>,
  gone: ReadonlySet<string>,
): string[] {
  const emptied = collections.filter(({ name, modes }) => {
    const entries = ledger.collections.filter(({ collection, orphan }) => collection === name && !orphan);
    const isDeleted = entries.length > 0 && entries.every(({ id }) => !links.has(id));
    return isDeleted && modes.every(({ tokens }) => [...tokens.keys()].every((id) => gone.has(id)));
  });
  return emptied.map(({ name }) => name);
}
