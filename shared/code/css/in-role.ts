import { isExpression } from "../../model/expression.ts";
import type { Scalar } from "../../model/scalar.ts";
import { LENIENT } from "../../model/token.ts";
import type { TokenType } from "../../model/token-type.ts";
import type { Linked } from "../../resolve/resolution.ts";
import { asLiteralColor } from "../../values/color/css.ts";
import { asCall, isInertCss, splitAt, splitParts } from "../../values/css-syntax.ts";
import { readValue } from "../../values/read-value.ts";
import { asQuantity, isLengthUnit, PIXEL_SYNONYMS, tidy } from "../../values/units.ts";
import { WORD_ROLES } from "./role-of.ts";

const KEYWORDS: ReadonlySet<string> = new Set(
  `inherit initial unset revert none auto normal currentcolor currentColor
  italic oblique bold bolder lighter uppercase lowercase capitalize small-caps underline overline line-through
  serif sans-serif monospace system-ui tabular-nums condensed semi-condensed expanded semi-expanded
  solid dashed dotted double groove ridge inset outset wavy thin medium thick butt round square
  left right top bottom center start end justify baseline stretch flex-start flex-end
  space-between space-around space-evenly row column wrap nowrap min-content max-content fit-content
  block inline inline-block flex inline-flex grid contents visible hidden scroll clip ellipsis cover contain
  static relative absolute fixed sticky pointer not-allowed linear ease ease-in ease-out ease-in-out`.split(/\s+/),
);

/** The units of CSS that are no length. */
const OTHER_UNIT = /^(m?s|deg|g?rad|turn|dp(px|i|cm)|k?hz)$/;

const CSS_FUNCTION =
  /^(var|env|calc|min|max|clamp|minmax|repeat|fit-content|cubic-bezier|steps|linear|rgba?|hsla?|hwb|(ok)?l(ab|ch)|color(-mix)?|light-dark|(repeating-)?(linear|radial|conic)-gradient|(translate|scale|rotate|skew)([xyz]|3d)?|matrix(3d)?|perspective|blur|brightness|contrast|drop-shadow|grayscale|hue-rotate|invert|opacity|saturate|sepia|inset|circle|ellipse|polygon)$/;

/** Words that are CSS beside a time, a length or a colour, and text by themselves. */
const IN_SHORTHANDS =
  /^(all|opacity|transform|translate|scale|rotate|filter|visibility|fill|stroke|box-shadow|(max-|min-)?(width|height)|(background|border|outline)(-color)?|color|infinite|alternate|reverse|forwards|backwards|both|step-(start|end))$/;

/** Whether a word can be nothing but CSS: a number with its unit, a hex colour or a function. */
function isCssOnly(part: string): boolean {
  const unit = asQuantity(part)?.unit ?? "";
  if (part.startsWith("#")) return asLiteralColor(part) !== undefined;
  return isLengthUnit(unit) || OTHER_UNIT.test(unit) || CSS_FUNCTION.test(asCall(part)?.name ?? "");
}

/** Whether text is a value of CSS, such as `180deg`, `blur(4px)` or `opacity 150ms ease`. */
function isCssValue(text: string): boolean {
  if (!isInertCss(text)) return false;
  const parts = splitAt(text, ",").flatMap((item) => splitAt(item, "/").flatMap(splitParts));
  const mayBeCss = (part: string): boolean =>
    KEYWORDS.has(part) ||
    IN_SHORTHANDS.test(part) ||
    asQuantity(part)?.unit === "" ||
    asLiteralColor(part) !== undefined;
  return parts.some(isCssOnly) && parts.every((part) => isCssOnly(part) || mayBeCss(part));
}

/** The tags of a font's features or axes, as in `"wght" 650, "ss01"`. */
const FONT_SETTINGS = /^(["'])[a-zA-Z\d]{4}\1( on| off| -?[\d.]+)?(, ?(["'])[a-zA-Z\d]{4}\4( on| off| -?[\d.]+)?)*$/;

/** The `src` of a font face, as in `local("Lora"), url("lora.woff2") format("woff2")`. */
const FONT_SOURCES = /^(?=.*(local|format)\()((local|url|format)\((["']?)[\w ./:#?=-]+\4\),? ?)+$/;

/** Styles and a weight, a size, a line height, and families. */
const FONT =
  /^((?:(?:normal|italic|oblique|small-caps|bold|[1-9]\d\d) )*)[\d.]+(?:px|r?em|pt)( ?\/ ?\S+)? (["']?\p{L}.*)$/u;

const QUOTED_FAMILY = /(["'])[\p{L}\d _-]+\1/gu;

/** A size and a word alone could be prose, so a weight, a line height or a generic family must go with them. */
function isFontShorthand(text: string): boolean {
  const [, styles, lineHeight, families] = FONT.exec(text) ?? [];
  if (families === undefined || !isInertCss(text.replace(QUOTED_FAMILY, "family"))) return false;
  return Boolean(styles || lineHeight) || /(serif|monospace|system-ui)$/.test(families);
}

/** Text as a weight, a slant or the like, if it is plainly one. A single family is right in quotes. */
function asWordOf(role: TokenType | undefined, text: string): Linked | undefined {
  if (role === "keyword") return /^[a-z]+(-[a-z]+)*$/.test(text) ? { type: "keyword", value: text } : undefined;
  if (!WORD_ROLES.has(role) || (role === "fontFamily" && !text.includes(","))) return undefined;
  const { value, remarks, references } = readValue(text, role, { dialect: LENIENT });
  return value && !isExpression(value) && remarks.length + references.length === 0 ? (value as Linked) : undefined;
}

/** The value of CSS that a string is from end to end. */
function unquoted(text: string): Scalar | undefined {
  if (KEYWORDS.has(text)) return { type: "keyword", value: text };
  if (FONT_SETTINGS.test(text) || FONT_SOURCES.test(text) || isFontShorthand(text))
    return { type: "keyword", value: text };
  // Its author has quoted it for a tool that writes text as it is.
  const [, , inside] = /^(["'])([^"'\\]*)\1$/.exec(text) ?? [];
  if (inside !== undefined) return { type: "string", value: inside };
  const quantity = asQuantity(text);
  if (quantity) {
    const unit = text === "0" || PIXEL_SYNONYMS.has(quantity.unit) ? "px" : quantity.unit;
    if (/\s/.test(text)) return undefined;
    if (isLengthUnit(unit)) return { type: "dimension", value: quantity.value, unit };
  }
  const color = asLiteralColor(text);
  if (color && !/^[a-z]+$/i.test(text)) return color;
  return color || isCssValue(text) ? { type: "keyword", value: text } : undefined;
}

/** It is left over where a value was copied out of a declaration. */
const CLOSING_SEMICOLON = /(?<=\));$/;

/** A value as CSS needs it in a token or field of some type: the very same object where the type changes nothing. */
export function inRole(value: Linked, role: TokenType | undefined): Linked {
  switch (value.type) {
    case "string":
      return role === "text"
        ? value
        : (unquoted(value.value.replace(CLOSING_SEMICOLON, "")) ?? asWordOf(role, value.value) ?? value);
    case "dimension":
      if (value.unit !== "%" || value.fluid) return value;
      // Design tools mean a share of each text's own size. A percentage would be inherited as a fixed length.
      if (role === "lineHeight") return { type: "number", value: tidy(value.value / 100) };
      // Few browsers take a percentage for this share of the font size.
      return role === "letterSpacing" ? { type: "dimension", value: tidy(value.value / 100), unit: "em" } : value;
    case "typography": {
      const lineHeight = value.lineHeight && inRole(value.lineHeight, "lineHeight");
      return lineHeight?.type === "number" && lineHeight !== value.lineHeight ? { ...value, lineHeight } : value;
    }
    case "other":
      if (typeof value.data === "string") return inRole({ type: "string", value: value.data }, role);
      if (typeof value.data === "number") return { type: "number", value: value.data };
      return typeof value.data === "boolean" ? { type: "boolean", value: value.data } : value;
    default:
      return value;
  }
}
