import {
  boolean,
  dictionary,
  float,
  number,
  object,
  oneOf,
  optional,
  type Schema,
  string,
  variants,
} from "../schema.ts";
import type { FontName, VariableBindableTextField } from "../typings.ts";
import type { Document } from "./document.ts";
import { findFont, styleForWeight } from "./fonts.ts";
import type { TextFields, Typography } from "./records.ts";
import { type Modes, resolveVariable } from "./resolve.ts";

/** A percentage is stored as a 32-bit ratio, so 160 reads 160.0000023841858 (VAR-10). */
const percent =
  (min?: number): Schema<number> =>
  (value, path) =>
    Math.fround(number(min)(value, path) / 100) * 100;

// STY-5
const lengths = (min?: number) => ({
  PIXELS: object({ unit: oneOf("PIXELS"), value: float(min) }),
  PERCENT: object({ unit: oneOf("PERCENT"), value: percent(min) }),
});

export const textSchemas: { [K in keyof TextFields]: Schema<TextFields[K]> } = {
  fontName: object({ family: string, style: string, variationSettings: optional(dictionary(float())) }),
  fontSize: float(1),
  letterSpacing: variants("unit", lengths()),
  lineHeight: variants("unit", { ...lengths(0), AUTO: object({ unit: oneOf("AUTO") }) }),
  paragraphIndent: float(0),
  paragraphSpacing: float(0),
  listSpacing: float(0),
  textCase: oneOf("ORIGINAL", "UPPER", "LOWER", "TITLE", "SMALL_CAPS", "SMALL_CAPS_FORCED"),
  textDecoration: oneOf("NONE", "UNDERLINE", "STRIKETHROUGH"),
  textWrapStyle: oneOf("AUTO", "BALANCE", "PRETTY"),
  leadingTrim: oneOf("CAP_HEIGHT", "NONE"),
  hangingPunctuation: boolean,
  hangingList: boolean,
};

/** Of a new text layer or text style (STY-2). */
export const initialTypography: Typography = {
  fontName: { family: "Inter", style: "Regular" },
  fontSize: 12,
  letterSpacing: { unit: "PERCENT", value: 0 },
  lineHeight: { unit: "AUTO" },
  paragraphIndent: 0,
  paragraphSpacing: 0,
  listSpacing: 0,
  textCase: "ORIGINAL",
  textDecoration: "NONE",
  textWrapStyle: "AUTO",
  leadingTrim: "NONE",
  hangingPunctuation: false,
  hangingList: false,
  boundVariables: {},
};

/** The typographic fields alone, with the values that their variables have in these modes. */
export function resolveTypography(document: Document, text: Typography, modes: Modes): Typography {
  const bound = (field: VariableBindableTextField): unknown => {
    const alias = text.boundVariables[field];
    return alias && resolveVariable(document, alias.id, modes);
  };
  const [family, style, weight] = [bound("fontFamily"), bound("fontStyle"), bound("fontWeight")];
  let font: FontName = text.fontName;
  if (typeof family === "string") font = { family, style: font.style };
  if (typeof style === "string") font = { family: font.family, style };
  if (typeof weight === "number") font = { family: font.family, style: styleForWeight(document.fonts, font, weight) };

  const resolved = { ...initialTypography };
  for (const key of Object.keys(resolved) as (keyof Typography)[]) Object.assign(resolved, { [key]: text[key] });
  resolved.fontName = { ...findFont(document.fonts, font), ...font };
  for (const field of ["fontSize", "paragraphIndent", "paragraphSpacing", "lineHeight", "letterSpacing"] as const) {
    const value = bound(field);
    if (typeof value !== "number") continue;
    // BND-6
    if (field === "lineHeight" || field === "letterSpacing") resolved[field] = { unit: "PIXELS", value };
    else resolved[field] = value;
  }
  return resolved;
}
