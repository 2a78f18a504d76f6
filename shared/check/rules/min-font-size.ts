import { casesOf, leafAt } from "../../resolve/by-mode.ts";
import { describeModes } from "../../resolve/modes.ts";
import { fontSizeOf } from "../contrast/requirement.ts";
import { about, type Rule } from "../rule.ts";

export const minFontSize: Rule = {
  code: "min-font-size",
  severity: "off",
  *check({ resolution: { tokens, library, remBase }, settings: { minFontSize: least } }) {
    for (const { token, type, definitions, values } of tokens.values()) {
      // DTCG has no type for a font size, so there the name tells.
      const isSize = type === "fontSize" || (type === "dimension" && /font[-_. ]?size/i.test(token.id));
      if (!isSize && type !== "typography") continue;
      const [smallest] = casesOf(values)
        .map(({ leaf, when }) => ({ size: fontSizeOf(leaf, remBase) ?? least, when }))
        .sort((a, b) => a.size - b.size);
      if (!smallest || smallest.size >= least) continue;
      const modes = describeModes(library, smallest.when);
      yield about(
        leafAt(definitions, smallest.when)?.token ?? token,
        `has a font size of ${smallest.size}px${modes && ` with ${modes}`}. Make it at least ${least}px.`,
      );
    }
  },
};
