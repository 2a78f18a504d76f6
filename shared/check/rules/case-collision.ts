import { about, type Rule } from "../rule.ts";

export const caseCollision: Rule = {
  code: "case-collision",
  severity: "warning",
  *check({ resolution }) {
    const seen = new Map<string, string>();
    for (const { id, token } of resolution.tokens.values()) {
      const twin = seen.get(id.toLowerCase());
      if (twin === undefined) seen.set(id.toLowerCase(), id);
      else yield about(token, `and ${twin} differ only by case. Rename one.`);
    }
  },
};
