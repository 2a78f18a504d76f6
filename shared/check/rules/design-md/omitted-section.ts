import { suggestion } from "../../../model/nearest.ts";
import { inYamlVariant, SECTIONS } from "../../design-md.ts";
import { findingAt, type Rule } from "../../rule.ts";

export const omittedSection: Rule = {
  code: "omitted-section",
  severity: "warning",
  check: inYamlVariant(function* (document) {
    for (const [index, section] of document.omitted.entries()) {
      const at = document.at("omitted", String(index));
      if (!SECTIONS.includes(section)) {
        const hint = suggestion(section, SECTIONS) || ` The sections are ${SECTIONS.join(", ")}.`;
        yield findingAt(at, `"omitted" lists "${section}", which is no section.${hint}`);
      } else if (document.tokensIn(section).length > 0) {
        yield findingAt(at, `"omitted" lists "${section}", which has tokens. Take it off the list.`);
      }
    }
  }),
};
