import { about, type Rule } from "../rule.ts";
import { usedIds } from "../uses.ts";
import { nodesAround } from "../written.ts";

export const unusedPrivate: Rule = {
  code: "unused-private",
  severity: "warning",
  *check({ resolution }) {
    for (const { id, token } of resolution.tokens.values()) {
      if (!token.notes.private || usedIds(resolution).has(id)) continue;
      // A set that only serves references is private too, and such a palette is not meant to be used up.
      if (nodesAround(token).some((node) => node.has("$private") || node.has("private")))
        yield about(token, "is private, and no token uses it. Remove it, or make it public.");
    }
  },
};
