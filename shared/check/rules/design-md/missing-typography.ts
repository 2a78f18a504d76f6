import { inYamlVariant } from "../../design-md.ts";
import { findingAt, type Rule } from "../../rule.ts";

export const missingTypography: Rule = {
  code: "missing-typography",
  severity: "warning",
  check: inYamlVariant(function* (document) {
    const message = 'This file has no "typography", so an agent picks the fonts. Add it, or list it in "omitted".';
    if (document.lacks("typography")) yield findingAt(document.at("colors"), message);
  }),
};
