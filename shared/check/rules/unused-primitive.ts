import { isFork } from "../../resolve/by-mode.ts";
import { about, type Rule } from "../rule.ts";
import { usedIds } from "../uses.ts";

export const unusedPrimitive: Rule = {
  code: "unused-primitive",
  severity: "off",
  *check({ resolution }) {
    for (const { id, token, type, values } of resolution.tokens.values()) {
      const isPrimitive = token.references.length === 0 && !isFork(values) && type !== "composition";
      if (isPrimitive && !usedIds(resolution).has(id))
        yield about(token, "is a primitive that no token uses. Refer to it, or remove it.");
    }
  },
};
