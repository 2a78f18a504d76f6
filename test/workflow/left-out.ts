// The tokens of each set that get no variable and no style, as its files and the abilities of Figma have it.
import type { Exception } from "../exceptions.ts";

/** With `font`, the tokens are left out only where that family is not installed. */
type LeftOut = Exception & { readonly font?: string };

const NO_OBJECT = "Figma has no variable or style for a border, a stroke style or a transition.";
const PERCENT =
  "A variable has no unit, and Figma takes a bound one for pixels (BND-6), so a percentage would be wrong.";

const needing = (font: string, pattern: RegExp, count: number): LeftOut => ({
  font,
  pattern,
  count,
  reason: `A text style needs its font, and ${font} is the first that they name.`,
});

const PRIMER_TEXT = [
  needing("Segoe UI", /^text\.(display|title|subtitle|body|caption)\.shorthand/, 9),
  needing("SFMono-Regular", /^text\.code(Block|Inline)\.shorthand$/, 2),
];

export const LEFT_OUT: Record<string, readonly LeftOut[]> = {
  "the example": [
    { ids: ["border.field", "border.focus", "border.divider"], reason: NO_OBJECT },
    { ids: ["stroke.style.solid", "stroke.style.dashed", "transition.hover", "transition.reveal"], reason: NO_OBJECT },
  ],
  "cobalt-github": PRIMER_TEXT,
  "designmd-google/paws-and-paths": [needing("Plus Jakarta Sans", /^typography\./, 8)],
  "designmd-google/totality-festival": [needing("Space Grotesk", /^typography\.(headline-..|label-md)$/, 4)],
  "dtcg-microsoft-fluent": [needing("Segoe UI", /^fonts\./, 13)],
  "primer-json5": [...PRIMER_TEXT, { pattern: /^(border\.|focus\.outline$)/, count: 28, reason: NO_OBJECT }],
  "specify-sdtf": [
    needing("Montserrat", /^Text styles\.Header$/, 1),
    { pattern: /^(Bitmaps|Vectors)\./, count: 22, reason: "They are images at a URL, and the plugin has no network." },
  ],
  "studio-bcgov": [
    needing("BC Sans", /^typography\.(regular|bold|italic)\./, 33),
    { ids: ["typography.lineHeights.auto"], reason: "It is AUTO, which no number says." },
  ],
  "studio-designsystemet": [
    { ids: ["line-height.sm", "line-height.md", "line-height.lg"], reason: PERCENT },
    // The fifth is 0%, which is 0 in any unit.
    { pattern: /^letter-spacing\.[1-46-9]$/, count: 8, reason: PERCENT },
  ],
  "studio-modifiers-math/color-modifier-references.tokens.json": [
    { ids: ["modifier"], reason: "It is the settings of a colour modifier, and no value." },
  ],
  "studio-modifiers-math/math-in-complex-values.tokens.json": [
    needing("Arial Black", /^typo$/, 1),
    { ids: ["border"], reason: NO_OBJECT },
  ],
  "studio-modifiers-math/sd-transforms.tokens.json": [
    needing("Arial Black", /^heading-6$/, 1),
    { ids: ["border"], reason: NO_OBJECT },
    { ids: ["lineHeights.heading", "letterSpacing.increased", "letterSpacing.decreased"], reason: PERCENT },
    { ids: ["spacing.multi-value"], reason: "It is two lengths, and a variable holds one." },
  ],
  "sxl-surveyjs": [
    needing("DM Mono", /^sjs2\.typography\.default-code$/, 1),
    { ids: ["sjs2.base-unit.opacity", "sjs2.base-unit.scale"], reason: PERCENT },
    { pattern: /^sjs2\.scale\.x(?!000)/, count: 7, reason: PERCENT },
  ],
  "theme-ui-example": [{ ids: ["fonts.heading"], reason: "It is inherit, which names no font." }],
};
