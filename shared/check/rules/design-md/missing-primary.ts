import { inYamlVariant } from "../../design-md.ts";
import { findingAt, type Rule } from "../../rule.ts";

export const missingPrimary: Rule = {
  code: "missing-primary",
  severity: "warning",
  check: inYamlVariant(function* (document) {
    const colors = document.tokensIn("colors");
    if (colors.length > 0 && !colors.some(({ id }) => id === "colors.primary")) {
      const message = 'No colour is named "primary", so an agent makes up the main colour. Add colors.primary.';
      yield findingAt(document.at("colors"), message);
    }
  }),
};
