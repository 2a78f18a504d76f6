import type { Diagnostic } from "../model/diagnostic.ts";
import type { Library } from "../model/library.ts";
import type { TokenType } from "../model/token-type.ts";
import type { Resolution } from "../resolve/resolution.ts";
import { type Container, GROUPS, groupOf, type NativeName, nativeNames, pascalName, typePrefix } from "./native.ts";
import { type Axis, axisNames } from "./native-axes.ts";

const list = (names: string): string[] => names.trim().split(/\s+/);

const KOTLIN_KEYWORDS: ReadonlySet<string> = new Set(
  list(`
    as break class continue do else false for fun if in interface is null object package return super this throw true
    try typealias typeof val var when while`),
);

const KOTLIN_SUPPORT = ["Effect", "GridLayout", "LineStyle", "Motion", "ShadowLayer"];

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
  fontSize: ["TextUnit"],
  letterSpacing: ["TextUnit"],
  lineHeight: ["TextUnit"],
  paragraphIndent: ["TextUnit"],
  paragraphSpacing: ["TextUnit"],
  typography: ["FontStyle", "FontWeight", "TextDecoration", "TextIndent", "TextStyle", "TextUnit"],
};

/** Kotlin takes combining marks and letters beyond the basic plane only in backticks. */
export const escapeKotlin = (name: string): string =>
  KOTLIN_KEYWORDS.has(name) || /[^\p{L}\w]|[\u{10000}-\u{10ffff}]/u.test(name) ? `\`${name}\`` : name;

/** The start of the name of every generated type: `DSColors`, `AppTheme`. */
export const kotlinStem = (prefix: string): string => typePrefix(prefix) || "DS";

export const kotlinAxes = (library: Library): Axis[] =>
  axisNames(library, {
    spellCase: pascalName,
    escape: escapeKotlin,
    reservedCases: ["Companion"],
    reservedProperties: [...KOTLIN_KEYWORDS],
  });

function containerOf(type: TokenType, stem: string, axes: readonly Axis[]): Container {
  const ours = [...GROUPS, ...KOTLIN_SUPPORT, ...axes.map((axis) => axis.type)].map((name) => stem + name);
  const reserved = ["INSTANCE", ...ours, ...(SPELLED[type] ?? [])];
  return { name: stem + groupOf(type), group: groupOf(type), keepsPath: type === "color", reserved };
}

/** Each token's constant, by id: `DSColors.ColorPrimary`, `DSSpacing.Sm`. */
export function kotlinNames(
  resolution: Resolution,
  prefix = "",
  diagnostics: Diagnostic[] = [],
): ReadonlyMap<string, NativeName> {
  const axes = kotlinAxes(resolution.library);
  return nativeNames(
    resolution,
    {
      language: "Kotlin",
      codeSyntax: "android",
      containerOf: (type) => containerOf(type, kotlinStem(prefix), axes),
      spell: pascalName,
      escape: escapeKotlin,
      // On the JVM, `ink` and `Ink` both have the getter `getInk`.
      keyOf: (name) => name.replace(/^[a-z]/, (first) => first.toUpperCase()),
    },
    diagnostics,
  );
}
