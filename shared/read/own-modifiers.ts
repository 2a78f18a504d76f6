// Style Dictionary projects give `modify` a meaning in a transform of their own, which no token file states. The same
// word, `darken` or `mix`, gives other colours in each, so none is guessed at.
import { groupBy } from "../model/group-by.ts";
import { allDefinitions, type Library } from "../model/library.ts";
import type { Token } from "../model/token.ts";
import type { Sources } from "./sources.ts";

export const OWN_MODIFIER = "modify";

/** One warning, and then a note for each further token whose value depends on a modifier, itself or by reference. */
export function reportOwnModifiers(library: Library, sources: Sources): void {
  const definitions = [...allDefinitions(library)];
  const holders = definitions.filter(({ notes }) => notes.unknownKeys?.has(OWN_MODIFIER));
  const [first] = holders;
  if (!first) return;
  const users = groupBy(definitions, ({ references }) => references.map(({ target }) => target));
  /** Each token that depends on a modifier, with the id of the token that holds it. The loop visits what it adds. */
  const affected = new Map<string, readonly [Token, string]>(holders.map((token) => [token.id, [token, token.id]]));
  for (const [id, [, holder]] of affected) {
    for (const user of users.get(id) ?? []) if (!affected.has(user.id)) affected.set(user.id, [user, holder]);
  }
  affected.delete(first.id);

  const others = affected.size > 0 ? ` ${affected.size} more of the tokens depend on one, and a note names each.` : "";
  const message = `${first.id} has "modify", which is kept but not applied, so its value may differ from your build's. Write the result, or a modifier under $extensions["figma.modify"].${others}`;
  sources.report("warning", "unsupported-key", message, first.origin, first.id);
  for (const [id, [{ origin }, holder]] of affected) {
    const whose = holder === id ? 'its "modify"' : `the "modify" of ${holder}`;
    sources.report(
      "info",
      "unapplied-modifier",
      `${id} has the value that it would have without ${whose}.`,
      origin,
      id,
    );
  }
}
