import { inYamlVariant } from "../../design-md.ts";
import { about, type Rule } from "../../rule.ts";
import { usedIds } from "../../uses.ts";

/** Agents know what Material's roles are for, whether or not a component shows it. */
const MATERIAL_FAMILIES = ["primary", "secondary", "tertiary", "error", "surface", "background", "outline"];

/** `on-brand-container` is of the family `brand`. */
const familyOf = (id: string): string =>
  id
    .replace(/^colors\.(on-|inverse-)*/, "")
    .replace(/-(container|fixed).*/, "")
    .replace(/-(dim|bright|tint|variant)$/, "");

export const orphanedTokens: Rule = {
  code: "orphaned-tokens",
  severity: "warning",
  check: inYamlVariant(function* (document) {
    if (document.tokensIn("components").length === 0) return;
    const used = new Set([...MATERIAL_FAMILIES, ...Array.from(usedIds(document.resolution), familyOf)]);
    for (const { id, token } of document.tokensIn("colors")) {
      if (!used.has(familyOf(id))) yield about(token, "is used by no component. Use it in one, or remove it.");
    }
  }),
};
