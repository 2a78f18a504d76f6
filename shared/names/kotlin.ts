import type { Diagnostic } from "../model/diagnostic.ts";
import { baseType, type TokenType } from "../model/token-type.ts";
import type { Resolution } from "../resolve/resolution.ts";
import { type Container, GROUPS, groupOf, type NativeName, nativeNames, pascalName, typePrefix } from "./native.ts";

const list = (names: string): string[] => names.trim().split(/\s+/);

export const KOTLIN_KEYWORDS: ReadonlySet<string> = new Set(
  list(`
    as break class continue do else false for fun if in interface is null object package return super this throw true
    try typealias typeof val var when while`),
);

export const KOTLIN_SUPPORT = ["Effect", "Fonts", "GridLayout", "LineStyle", "Motion", "ShadowLayer"] as const;

/** What the values of each type spell out in a container, where a member of the same name would hide it. */
const COLOR = ["Color", "ColorSpaces"];
const PAINT = [...COLOR, "Brush", "SolidColor"];
const EFFECT = [...COLOR, "Modifier"];
const MOTION = ["CubicBezierEasing"];
const SPELLED: Readonly<Partial<Record<TokenType, readonly string[]>>> = {
  color: PAINT,
  colorList: PAINT,
  gradient: PAINT,
  fill: PAINT,
  image: PAINT,
  grid: COLOR,
  border: [...COLOR, "BorderStroke"],
  strokeStyle: ["StrokeCap"],
  shadow: EFFECT,
  effects: EFFECT,
  blur: EFFECT,
  backdropBlur: EFFECT,
  glass: EFFECT,
  cubicBezier: MOTION,
  spring: MOTION,
  transition: MOTION,
  fontWeight: ["FontWeight"],
  dimension: ["TextUnit"],
  lineHeight: ["TextUnit"],
  typography: ["FontStyle", "FontWeight", "TextDecoration", "TextIndent", "TextStyle", "TextUnit"],
};

/** Kotlin takes combining marks and letters beyond the basic plane only in backticks. */
export const escapeKotlin = (name: string): string =>
  KOTLIN_KEYWORDS.has(name) || /[^\p{L}\w]|[\u{10000}-\u{10ffff}]/u.test(name) ? `\`${name}\`` : name;

/** The start of the name of every generated type: `DSColors`, `AppTheme`. */
export const kotlinStem = (prefix: string): string => typePrefix(prefix) || "DS";

function containerOf(type: TokenType, stem: string): Container {
  const ours = [...GROUPS, ...KOTLIN_SUPPORT].map((name) => stem + name);
  const reserved = ["INSTANCE", ...ours, ...(SPELLED[type] ?? SPELLED[baseType(type)] ?? [])];
  return { name: stem + groupOf(type), group: groupOf(type), keepsPath: type === "color", reserved };
}

/** Each token's constant, by id: `DSColors.ColorPrimary`, `DSSpacing.Sm`. */
export function kotlinNames(
  resolution: Resolution,
  prefix = "",
  diagnostics: Diagnostic[] = [],
): ReadonlyMap<string, NativeName> {
  return nativeNames(
    resolution,
    {
      language: "Kotlin",
      codeSyntax: "android",
      containerOf: (type) => containerOf(type, kotlinStem(prefix)),
      spell: pascalName,
      escape: escapeKotlin,
      // On the JVM, `ink` and `Ink` both have the getter `getInk`.
      keyOf: (name) => name.replace(/^[a-z]/, (first) => first.toUpperCase()),
    },
    diagnostics,
  );
}
