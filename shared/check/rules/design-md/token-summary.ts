import { inYamlVariant, SECTIONS } from "../../design-md.ts";
import { findingAt, type Rule } from "../../rule.ts";

export const tokenSummary: Rule = {
  code: "token-summary",
  severity: "info",
  check: inYamlVariant(function* (document) {
    const parts = SECTIONS.flatMap((section) => {
      const count = document.tokensIn(section).length;
      if (count > 0) return `${count} in ${section}`;
      return document.omitted.includes(section) ? `none in ${section}, on purpose` : [];
    });
    if (parts.length > 0) yield findingAt(document.at(), `The tokens of this file: ${parts.join(", ")}.`);
  }),
};
