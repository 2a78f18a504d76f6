import type { Role } from "../model/token-type.ts";
import type { ValueType } from "../model/value.ts";
import type { Kind } from "./kind.ts";
import { image, link } from "./types/asset.ts";
import { boolean } from "./types/boolean.ts";
import { border } from "./types/border.ts";
import { color, colorList } from "./types/color.ts";
import { dimension, dimensionList } from "./types/dimension.ts";
import { duration } from "./types/duration.ts";
import { cubicBezier, spring } from "./types/easing.ts";
import { backdropBlur, blur, effects, glass } from "./types/effects.ts";
import { fill } from "./types/fill.ts";
import { fontFamily } from "./types/font-family.ts";
import { fontWeight } from "./types/font-weight.ts";
import { gradient } from "./types/gradient.ts";
import { grid } from "./types/grid.ts";
import { number, readAspectRatio, readLineHeight, readOpacity } from "./types/number.ts";
import { composition, other } from "./types/opaque.ts";
import { shadow } from "./types/shadow.ts";
import { strokeStyle } from "./types/stroke-style.ts";
import { template } from "./types/template.ts";
import { keyword, readFontStyle, readTextCase, readTextDecoration, string } from "./types/text.ts";
import { transition } from "./types/transition.ts";
import { typography } from "./types/typography.ts";

const KINDS: { readonly [T in ValueType]: Kind<T> } = {
  backdropBlur,
  blur,
  boolean,
  border,
  color,
  colorList,
  composition,
  cubicBezier,
  dimension,
  dimensionList,
  duration,
  effects,
  fill,
  fontFamily,
  fontWeight,
  glass,
  gradient,
  grid,
  image,
  keyword,
  link,
  number,
  other,
  shadow,
  spring,
  string,
  strokeStyle,
  template,
  transition,
  typography,
};

export const VALUE_TYPES = Object.keys(KINDS) as readonly ValueType[];

/** Callers pass a value's own `type`, so the kind is always the one that takes that value. */
export const kindOf = (type: ValueType): Kind<ValueType> => KINDS[type] as Kind<ValueType>;

/** The roles that are spelled otherwise than their type. */
export const ROLE_READERS: Readonly<Partial<Record<Role, Kind<ValueType>["read"]>>> = {
  lineHeight: readLineHeight,
  opacity: readOpacity,
  aspectRatio: readAspectRatio,
  fontStyle: readFontStyle,
  textCase: readTextCase,
  textDecoration: readTextDecoration,
};
