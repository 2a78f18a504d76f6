import { namingFindings } from "../generated-names.ts";
import type { Rule } from "../rule.ts";

export const nameClash: Rule = {
  code: "name-clash",
  severity: "warning",
  check: (subject) => namingFindings(subject, "name-clash"),
};
