import { inRole } from "../../code/css/in-role.ts";
import { roleOf } from "../../code/css/role-of.ts";
import { likewise } from "../../model/likewise.ts";
import { leavesOf } from "../../resolve/by-mode.ts";
import { isGap, type ResolvedToken } from "../../resolve/resolution.ts";
import { about, type Rule } from "../rule.ts";

/** Labels and names begin with a capital, and values of CSS do not. */
const MAY_BE_CSS = /^[a-z\d.#'"(-]/;

function isQuoted(token: ResolvedToken): boolean {
  if (token.token.notes.private) return false;
  return Array.from(leavesOf(token.values)).some((value) => {
    const written = isGap(value) ? undefined : inRole(value, roleOf(token));
    return written?.type === "string" && MAY_BE_CSS.test(written.value);
  });
}

/** Other tools write text as it is, so quotes around what could be CSS are a guess. */
export const quotedText: Rule = {
  code: "quoted-text",
  severity: "info",
  *check({ resolution }) {
    const quoted = [...resolution.tokens.values()].filter(isQuoted);
    const [first] = quoted;
    if (!first) return;
    const remedy = "If it is a value of CSS, give it the type keyword.";
    yield about(first.token, `is text, so CSS has it in quotes. ${remedy}${likewise(quoted.map(({ id }) => id))}`);
  },
};
