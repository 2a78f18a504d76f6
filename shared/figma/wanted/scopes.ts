// The scopes of a variable, which decide where Figma offers it.
import type { VariableType } from "../../model/document.ts";
import type { TokenType } from "../../model/token-type.ts";

const FILLS = ["FRAME_FILL", "SHAPE_FILL", "TEXT_FILL"];

/** The scopes that each type of variable can have (VAR-13, VAR-14). */
const ALLOWED: Readonly<Partial<Record<VariableType, readonly string[]>>> = {
  COLOR: ["ALL_FILLS", ...FILLS, "STROKE_COLOR", "EFFECT_COLOR"],
  STRING: ["TEXT_CONTENT", "FONT_FAMILY", "FONT_STYLE"],
  // biome-ignore format: those of layers, then those of text
  FLOAT: [
    "TEXT_CONTENT", "CORNER_RADIUS", "WIDTH_HEIGHT", "GAP", "STROKE_FLOAT", "EFFECT_FLOAT", "OPACITY", "COLOR_OPACITY",
    "FONT_WEIGHT", "FONT_SIZE", "LINE_HEIGHT", "LETTER_SPACING", "PARAGRAPH_SPACING", "PARAGRAPH_INDENT",
  ],
};

/** Where two are listed, the variable's type allows one. */
const BY_ROLE: Readonly<Partial<Record<TokenType, readonly string[]>>> = {
  spacing: ["GAP"],
  sizing: ["WIDTH_HEIGHT"],
  breakpoint: ["WIDTH_HEIGHT"],
  borderRadius: ["CORNER_RADIUS"],
  borderWidth: ["STROKE_FLOAT"],
  opacity: ["OPACITY"],
  fontFamily: ["FONT_FAMILY"],
  fontSize: ["FONT_SIZE"],
  fontStyle: ["FONT_STYLE"],
  fontWeight: ["FONT_WEIGHT", "FONT_STYLE"],
  lineHeight: ["LINE_HEIGHT"],
  letterSpacing: ["LETTER_SPACING"],
  paragraphSpacing: ["PARAGRAPH_SPACING"],
  paragraphIndent: ["PARAGRAPH_INDENT"],
};

const LENGTHS = ["CORNER_RADIUS", "WIDTH_HEIGHT", "GAP", "STROKE_FLOAT", "EFFECT_FLOAT"];

/** Figma's own export says `STROKE` (NAT-3), and Primer has words of its own. */
const SYNONYMS: ReadonlyMap<string, readonly string[]> = new Map(
  Object.entries({
    ALL: ["ALL_SCOPES"],
    STROKE: ["STROKE_COLOR", "STROKE_FLOAT"],
    BGCOLOR: ["FRAME_FILL", "SHAPE_FILL"],
    FGCOLOR: ["TEXT_FILL", "SHAPE_FILL"],
    BORDERCOLOR: ["STROKE_COLOR"],
    EFFECTCOLOR: ["EFFECT_COLOR"],
    SIZE: ["WIDTH_HEIGHT"],
    RADIUS: ["CORNER_RADIUS"],
    BORDERWIDTH: ["STROKE_FLOAT"],
  }),
);

function allowed(type: VariableType, names: readonly string[]): string[] {
  if (names.includes("ALL_SCOPES")) return ["ALL_SCOPES"];
  // The broad scopes exclude what they cover (VAR-15).
  const covered = names.includes("ALL_FILLS") ? FILLS : [];
  return (ALLOWED[type] ?? []).filter((scope) => names.includes(scope) && !covered.includes(scope));
}

const figmaNames = (name: string): readonly string[] =>
  SYNONYMS.get(name.toUpperCase()) ?? [name.replace(/(?<=[a-z])(?=[A-Z])/g, "_").toUpperCase()];

/** Those of a token's scopes that Figma would refuse, as the token spells them. */
export const invalidScopes = (type: VariableType, given: readonly string[]): string[] =>
  given.filter((name) => allowed(type, figmaNames(name)).length === 0);

/** The scopes that a token states and Figma allows. Nothing where it states only scopes that Figma would refuse. */
export function statedScopes(type: VariableType, given: readonly string[]): string[] | undefined {
  const scopes = allowed(type, given.flatMap(figmaNames));
  return scopes.length === 0 && given.length > 0 ? undefined : scopes;
}

/** The scopes that say a number's type in Figma's own files, which have no other place for it. */
export const scopesStating = (type: TokenType | undefined): string[] =>
  allowed("FLOAT", type === "dimension" ? LENGTHS : ((type && BY_ROLE[type]) ?? ["ALL_SCOPES"]));

export function scopesOfRole(type: VariableType, role: TokenType | undefined, isRatio: boolean): string[] {
  // A bound line height is always in pixels (BND-6), so a ratio must not be offered for one.
  if (role === "lineHeight" && isRatio) return [];
  return allowed(type, (role && BY_ROLE[role]) ?? ["ALL_SCOPES"]);
}
