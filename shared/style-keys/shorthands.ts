// Keys that stand for several others, and the look-up of any key by any of its names.
import type { TokenType } from "../model/token-type.ts";
import { plainName } from "../values/raw.ts";
import { type KeyName, STYLE_KEYS } from "./keys.ts";

export interface Shorthand {
  readonly type: TokenType;
  /** Several lengths go round them as in CSS. A border gives them its width. */
  readonly keys: readonly KeyName[];
  readonly synonyms: readonly string[];
}

export const PADDINGS = ["paddingTop", "paddingRight", "paddingBottom", "paddingLeft"] as const;
export const RADII = ["topLeftRadius", "topRightRadius", "bottomRightRadius", "bottomLeftRadius"] as const;
export const STROKE_WIDTHS = ["strokeTopWidth", "strokeRightWidth", "strokeBottomWidth", "strokeLeftWidth"] as const;

const short = (type: TokenType, keys: readonly KeyName[], ...synonyms: string[]): Shorthand => ({
  type,
  keys,
  synonyms,
});

const TABLE = {
  padding: short("spacing", PADDINGS),
  paddingInline: short(
    "spacing",
    ["paddingLeft", "paddingRight"],
    "paddingX",
    "paddingHorizontal",
    "horizontalPadding",
  ),
  paddingBlock: short("spacing", ["paddingTop", "paddingBottom"], "paddingY", "paddingVertical", "verticalPadding"),
  size: short("sizing", ["width", "height"], "sizing", "dimension"),
  borderRadius: short("borderRadius", RADII, "cornerRadius", "radius", "rounded"),
  strokeWidth: short("borderWidth", STROKE_WIDTHS, "strokeWeight", "borderWidth"),
  border: short("border", STROKE_WIDTHS, "strokeAll"),
  borderTop: short("border", ["strokeTopWidth"], "strokeTop"),
  borderRight: short("border", ["strokeRightWidth"], "strokeRight"),
  borderBottom: short("border", ["strokeBottomWidth"], "strokeBottom"),
  borderLeft: short("border", ["strokeLeftWidth"], "strokeLeft"),
};

export type ShorthandName = keyof typeof TABLE;
export type AnyKey = KeyName | ShorthandName;

export const SHORTHANDS: Readonly<Record<ShorthandName, Shorthand>> = TABLE;

export const isShorthand = (key: AnyKey): key is ShorthandName => key in SHORTHANDS;

export const typeOfKey = (key: AnyKey): TokenType => (isShorthand(key) ? SHORTHANDS[key] : STYLE_KEYS[key]).type;

/** The keys that one sets. */
export function keysOf(key: AnyKey): readonly KeyName[] {
  if (!isShorthand(key)) return [key];
  const { type, keys } = SHORTHANDS[key];
  return type === "border" ? ["stroke", ...keys, "strokeStyle"] : keys;
}

const BY_NAME = new Map<string, AnyKey>();
for (const [key, { synonyms }] of [...Object.entries(STYLE_KEYS), ...Object.entries(SHORTHANDS)]) {
  for (const name of [key, ...synonyms]) BY_NAME.set(plainName(name), key as AnyKey);
}

/** The key that a name means. Letter case and separators never matter. */
export const keyNamed = (name: string): AnyKey | undefined => BY_NAME.get(plainName(name));

export const ALL_KEYS = [...Object.keys(STYLE_KEYS), ...Object.keys(SHORTHANDS)] as readonly AnyKey[];
