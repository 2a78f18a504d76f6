import { likewise } from "../../model/likewise.ts";
import { kebabCase, wordsOf } from "../../names/words.ts";
import { leavesOf } from "../../resolve/by-mode.ts";
import { isGap, type ResolvedToken } from "../../resolve/resolution.ts";
import { about, type Rule } from "../rule.ts";

function variablesIn({ values }: ResolvedToken): string[] {
  return Array.from(leavesOf(values)).flatMap((value) =>
    !isGap(value) && (value.type === "keyword" || value.type === "string")
      ? Array.from(value.value.matchAll(/var\(--([\w-]+)/g), ([, name = ""]) => name)
      : [],
  );
}

const spelled = (name: string): string => kebabCase(wordsOf(name));

/** A `var()` is kept as it is written, so it misses a token whose property is spelled with other signs or capitals. */
export const respelledVar: Rule = {
  code: "respelled-var",
  severity: "warning",
  *check({ resolution }) {
    const tokens = [...resolution.tokens.values()];
    const odd = tokens.flatMap((user) =>
      variablesIn(user).flatMap((name) => (name === spelled(name) ? [] : { user, name })),
    );
    const byName = new Map(
      odd.length > 0
        ? tokens.filter(({ token }) => !token.notes.codeSyntax?.web).map(({ id }) => [spelled(id), id])
        : [],
    );
    const missed = odd.filter(({ name }) => byName.has(spelled(name)));
    const [first] = missed;
    if (!first) return;
    const own = spelled(first.name);
    const others = likewise(missed.map(({ user }) => user.id));
    yield about(
      first.user.token,
      `has var(--${first.name}), but that token's property is --${own}. Write {${byName.get(own)}}.${others}`,
    );
  },
};
