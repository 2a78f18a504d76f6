import type { TokenType } from "../../model/token-type.ts";
import { kebabCase, wordsOfPath } from "../../names/words.ts";
import type { ResolvedToken } from "../../resolve/resolution.ts";

/** How a token reaches Tailwind: as a theme variable in a namespace, or as a utility of its own. */
export interface Home {
  /** The namespace without its hyphens, or the first word of the utility. */
  readonly name: string;
  /** Words at the start of a path that only repeat the home. */
  readonly repeats: RegExp;
  /** For a utility, the property that takes the token's main piece. */
  readonly property?: string;
}

const home = (name: string, repeats: string, property?: string): Home => ({
  name,
  repeats: new RegExp(`^(${repeats})s?-`),
  property,
});

const SPACING = home("spacing", "spacing|space");
const SHADOW = home("shadow", "(box-)?shadow|effect");
const EASE = home("ease", "ease|easing");
const IMAGE = home("background-image", "background-image");

const HOMES: Readonly<Partial<Record<TokenType, Home>>> = {
  color: home("color", "colou?r"),
  colorList: home("color", "colou?r"),
  dimension: SPACING,
  spacing: SPACING,
  sizing: SPACING,
  borderRadius: home("radius", "(border-|corner-)?radi(us|i)"),
  borderWidth: home("border-width", "(border|stroke)-width"),
  breakpoint: home("breakpoint", "breakpoint"),
  fontFamily: home("font", "font-famil(y|ie)|font"),
  fontSize: home("text", "font-size|text"),
  fontWeight: home("font-weight", "font-weight|weight"),
  letterSpacing: home("tracking", "letter-spacing|(font-)?tracking"),
  lineHeight: home("leading", "line-height|(font-)?leading"),
  opacity: home("opacity", "opacity"),
  zIndex: home("z-index", "z-index|z"),
  aspectRatio: home("aspect", "aspect(-ratio)?"),
  duration: home("transition-duration", "duration"),
  cubicBezier: EASE,
  spring: EASE,
  shadow: SHADOW,
  effects: SHADOW,
  gradient: IMAGE,
  image: IMAGE,
  grid: home("grid-template-columns", "grid"),
  typography: home("type", "typography|type|text", "font"),
  border: home("stroked", "border|stroke", "border"),
  transition: home("motion", "transition|motion", "transition"),
  fill: home("paint", "fill|paint", "background"),
  blur: home("blurred", "blur", "filter"),
  backdropBlur: home("frosted", "backdrop-blur|blur", "backdrop-filter"),
  glass: home("frosted", "glass", "backdrop-filter"),
};

/** DTCG has no roles, so a plain length or number says what it is for only by its name. The first row that fits wins. */
const ROLE_WORDS: readonly (readonly [words: RegExp, role: TokenType, types: readonly TokenType[]])[] = [
  [/\bradi(us|i)\b/, "borderRadius", ["dimension"]],
  [/\b(border|stroke)-widths?\b/, "borderWidth", ["dimension"]],
  [/\b(line-heights?|leading)\b/, "lineHeight", ["dimension", "number"]],
  [/\b(letter-spacings?|tracking)\b/, "letterSpacing", ["dimension"]],
  [/\b(font|text)-sizes?\b/, "fontSize", ["dimension"]],
  [/\bbreakpoints?\b/, "breakpoint", ["dimension"]],
  [/\bfont-weights?\b/, "fontWeight", ["number"]],
  [/\bopacity\b/, "opacity", ["number"]],
  [/\bz-index\b/, "zIndex", ["number"]],
  [/\baspect\b/, "aspectRatio", ["number"]],
];

export function homeOf({ token, type }: ResolvedToken): Home | undefined {
  if (type === undefined) return undefined;
  const name = kebabCase(wordsOfPath(token.path));
  return HOMES[ROLE_WORDS.find(([words, , types]) => types.includes(type) && words.test(name))?.[1] ?? type];
}
