import { inYamlVariant } from "../../design-md.ts";
import { findingAt, type Rule } from "../../rule.ts";

export const missingSections: Rule = {
  code: "missing-sections",
  severity: "info",
  check: inYamlVariant(function* (document) {
    for (const section of ["spacing", "rounded"]) {
      const message = `This file has no "${section}", so an agent picks those values. Add it, or list it in "omitted".`;
      if (document.lacks(section)) yield findingAt(document.at("colors"), message);
    }
  }),
};
