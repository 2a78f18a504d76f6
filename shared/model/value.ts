// Values that are made of other values. Each takes a parameter `E` for what else may stand in a field:
// an `Expression` as it was read, and nothing once it is resolved.
import type { DataMap } from "./data.ts";
import type {
  Asset,
  BooleanValue,
  Color,
  CubicBezier,
  Dimension,
  Duration,
  FontFamily,
  FontWeight,
  Keyword,
  NumberValue,
  Scalar,
  Spring,
} from "./scalar.ts";

export type Field<T, E = never> = T | Keyword | E;

interface Extensible {
  /** The source's keys that have no field here. */
  readonly extra?: DataMap;
}

export type LineStyle = "solid" | "dashed" | "dotted" | "double" | "groove" | "ridge" | "outset" | "inset";

export interface StrokeStyle<E = never> extends Extensible {
  readonly type: "strokeStyle";
  /** `dashed` where there is a dash array. */
  readonly line: LineStyle;
  readonly dashArray?: readonly Field<Dimension, E>[];
  readonly lineCap?: Keyword | E;
}

export interface Border<E = never> extends Extensible {
  readonly type: "border";
  readonly color: Field<Color, E>;
  readonly width: Field<Dimension | DimensionList<E>, E>;
  readonly style: Field<StrokeStyle<E>, E>;
}

export interface Transition<E = never> extends Extensible {
  readonly type: "transition";
  readonly duration: Field<Duration, E>;
  readonly delay: Field<Duration, E>;
  readonly timingFunction: Field<CubicBezier | Spring, E>;
  readonly property?: Keyword | E;
}

export interface ShadowLayer<E = never> extends Extensible {
  readonly type: "shadowLayer";
  readonly color: Field<Color, E>;
  readonly offsetX: Field<Dimension, E>;
  readonly offsetY: Field<Dimension, E>;
  readonly blur: Field<Dimension, E>;
  readonly spread: Field<Dimension, E>;
  readonly inset: Field<BooleanValue, E>;
}

export interface Shadow<E = never> {
  readonly type: "shadow";
  /** The top layer comes first, as in CSS. An expression stands for all the layers of another shadow. */
  readonly layers: readonly (ShadowLayer<E> | E)[];
}

export interface GradientStop<E = never> extends Extensible {
  readonly type: "gradientStop";
  readonly color: Field<Color, E>;
  /** From 0 to 1. */
  readonly position: Field<NumberValue, E>;
}

export interface Gradient<E = never> extends Extensible {
  readonly type: "gradient";
  readonly kind: "linear" | "radial" | "conic";
  /** In degrees, as in CSS. Without one, a linear gradient runs from top to bottom. */
  readonly angle?: Field<NumberValue, E>;
  /** CSS that says more than an angle can, and replaces it there: `to top right`, `circle at 20% 0`. */
  readonly geometry?: string;
  readonly repeating?: boolean;
  readonly stops: readonly (GradientStop<E> | E)[];
}

export interface Typography<E = never> extends Extensible {
  readonly type: "typography";
  readonly fontFamily?: Field<FontFamily, E>;
  readonly fontSize?: Field<Dimension, E>;
  readonly fontWeight?: Field<FontWeight, E>;
  readonly letterSpacing?: Field<Dimension, E>;
  /** A number is a ratio to the font size. */
  readonly lineHeight?: Field<NumberValue | Dimension, E>;
  readonly fontStyle?: Keyword | E;
  readonly textCase?: Keyword | E;
  readonly textDecoration?: Keyword | E;
  readonly paragraphSpacing?: Field<Dimension, E>;
  readonly paragraphIndent?: Field<Dimension, E>;
}

export interface Blur<T extends "blur" | "backdropBlur", E = never> extends Extensible {
  readonly type: T;
  readonly radius: Field<Dimension, E>;
}

export interface Glass<E = never> extends Extensible {
  readonly type: "glass";
  readonly radius?: Field<Dimension, E>;
  readonly depth?: Field<NumberValue, E>;
  readonly refraction?: Field<NumberValue, E>;
  readonly dispersion?: Field<NumberValue, E>;
  readonly lightIntensity?: Field<NumberValue, E>;
  readonly lightAngle?: Field<NumberValue, E>;
}

export type Effect<E = never> = Shadow<E> | Blur<"blur", E> | Blur<"backdropBlur", E> | Glass<E>;

export interface Effects<E = never> {
  readonly type: "effects";
  readonly effects: readonly (Effect<E> | E)[];
}

export interface Fill<E = never> {
  readonly type: "fill";
  /** The top layer comes first, as in CSS. */
  readonly layers: readonly Field<Color | Gradient<E> | Asset<"image">, E>[];
}

export interface GridLayer<E = never> extends Extensible {
  readonly type: "gridLayer";
  /** `grid`, `columns` or `rows`. */
  readonly pattern: Keyword | E;
  /** `min`, `center`, `max` or `stretch`. */
  readonly alignment?: Keyword | E;
  readonly count?: Field<NumberValue, E>;
  readonly sectionSize?: Field<Dimension, E>;
  readonly gutterSize?: Field<Dimension, E>;
  readonly offset?: Field<Dimension, E>;
  readonly color?: Field<Color, E>;
}

export interface Grid<E = never> {
  readonly type: "grid";
  readonly layers: readonly (GridLayer<E> | E)[];
}

export interface ColorList<E = never> {
  readonly type: "colorList";
  readonly items: readonly Field<Color, E>[];
}

/** A length for each side or corner: `4px 8px`. */
export interface DimensionList<E = never> {
  readonly type: "dimensionList";
  readonly items: readonly Field<Dimension, E>[];
}

export interface Template<E = never> {
  readonly type: "template";
  readonly styles: ReadonlyMap<string, Value<E> | E>;
}

export type Value<E = never> =
  | Scalar
  | StrokeStyle<E>
  | Border<E>
  | Transition<E>
  | Effect<E>
  | Effects<E>
  | Gradient<E>
  | Typography<E>
  | Fill<E>
  | Grid<E>
  | ColorList<E>
  | DimensionList<E>
  | Template<E>;

export type ValueType = Value["type"];
export type ValueOf<T extends ValueType, E = never> = Extract<Value<E>, { readonly type: T }>;
