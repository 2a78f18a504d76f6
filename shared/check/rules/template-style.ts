import { leavesOf } from "../../resolve/by-mode.ts";
import { isGap } from "../../resolve/resolution.ts";
import { templateStyles } from "../../style-keys/read-styles.ts";
import type { Rule } from "../rule.ts";
import { definitionsOf } from "../uses.ts";

export const templateStyle: Rule = {
  code: "template-style",
  severity: "warning",
  *check({ resolution }) {
    for (const resolved of resolution.tokens.values()) {
      // The resolver has already named the fault of a template without a value.
      if (resolved.type !== "template" || leavesOf(resolved.values).every(isGap)) continue;
      for (const token of definitionsOf(resolved)) {
        if (token.value?.type !== "template") continue;
        for (const { severity: _, code: __, ...finding } of templateStyles(token, resolution).diagnostics)
          yield finding;
      }
    }
  },
};
