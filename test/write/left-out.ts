// What a conversion may leave out, from a token's own value and from what the format can hold.
import type { Value } from "../../shared/model/value.ts";
import type { ResolvedToken } from "../../shared/resolve/resolution.ts";
import type { Exception } from "../exceptions.ts";

const VARIABLES = /^(color|number|boolean|string|link|fontFamily|fontWeight|duration|cubicBezier)$/;

/** Figma's files hold only variables, and a variable's number has no unit but pixels. */
export function fitsFigma(value: Value, { type }: ResolvedToken): boolean {
  if (value.type === "dimension") return value.unit !== "%" || value.value === 0;
  if (value.type === "keyword") return /^(fontStyle|textCase|textDecoration)$/.test(type ?? "");
  return VARIABLES.test(value.type);
}

/** DESIGN.md has sections for colours, typography, components, and the lengths of corners and of layout. */
export function fitsDesignMd(value: Value, { type, token }: ResolvedToken): boolean {
  if (token.notes.private) return false;
  if (value.type !== "dimension") return /^(color|typography|template)$/.test(value.type);
  return /^(px|r?em)$/.test(value.unit) && /^(dimension|spacing|sizing|breakpoint|borderRadius)$/.test(type ?? "");
}

const TEXT = "It measures text, and is neither a corner nor layout.";
const STROKE = "It is the width of a stroke, and neither a corner nor layout.";

/** Plain lengths whose names alone say that no section of DESIGN.md is for them. */
export const NO_SECTION: Record<string, readonly Exception[]> = {
  "cobalt-github": [{ pattern: /^text\.\w+\.size/, count: 11, reason: TEXT }],
  "dtcg-adobe-spectrum": [
    { pattern: /^(font|heading|heading-cjk)-size-|-letter-spacing$/, count: 33, reason: TEXT },
    { pattern: /border-width/, count: 15, reason: STROKE },
  ],
  "primer-json5": [
    { pattern: /^text\.\w+\.size/, count: 11, reason: TEXT },
    { pattern: /^(borderWidth|spinner\.strokeWidth)\./, count: 5, reason: STROKE },
  ],
  "specify-sdtf": [{ pattern: /^Type Scale\..*-(fontSize|leading)$/, count: 22, reason: TEXT }],
  "wordpress-theme-excerpt": [
    { pattern: /^wpds-font\.(size|line-height)\./, count: 12, reason: TEXT },
    { pattern: /^wpds-border\.width\./, count: 5, reason: STROKE },
  ],
};
