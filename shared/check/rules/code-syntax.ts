import { namingFindings } from "../generated-names.ts";
import type { Rule } from "../rule.ts";

export const codeSyntax: Rule = {
  code: "code-syntax",
  severity: "warning",
  check: (subject) => namingFindings(subject, "code-syntax"),
};
