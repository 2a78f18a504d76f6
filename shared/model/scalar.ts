// Values that have no fields for other values to stand in.
import type { Data } from "./data.ts";

export type ColorSpace =
  | "srgb"
  | "srgb-linear"
  | "hsl"
  | "hwb"
  | "lab"
  | "lch"
  | "oklab"
  | "oklch"
  | "display-p3"
  | "a98-rgb"
  | "prophoto-rgb"
  | "rec2020"
  | "xyz-d65"
  | "xyz-d50";

export type Component = number | "none";

/** Components have DTCG's ranges: saturation and lightness in `hsl` run to 100. */
export interface Color {
  readonly type: "color";
  readonly space: ColorSpace;
  readonly components: readonly [Component, Component, Component];
  readonly alpha: number;
  /** The source's own fallback, which only a `$ref` to it reads. */
  readonly hex?: string;
}

export interface Dimension {
  readonly type: "dimension";
  readonly value: number;
  /** A CSS length unit in lower case, or `%`. */
  readonly unit: string;
  /**
   * The CSS of a length that changes with the page, such as `clamp(…)`. Value and unit are then its minimum, or the cap
   * of a `min()`.
   */
  readonly fluid?: string;
}

export interface NumberValue {
  readonly type: "number";
  readonly value: number;
}

export interface Duration {
  readonly type: "duration";
  readonly value: number;
  readonly unit: "ms" | "s";
}

export interface CubicBezier {
  readonly type: "cubicBezier";
  readonly points: readonly [number, number, number, number];
}

export interface Spring {
  readonly type: "spring";
  readonly mass: number;
  readonly stiffness: number;
  readonly damping: number;
  readonly velocity: number;
}

export interface FontFamily {
  readonly type: "fontFamily";
  readonly families: readonly [string, ...string[]];
}

export interface FontWeight {
  readonly type: "fontWeight";
  readonly weight: number;
  readonly italic: boolean;
  /** The font's style name (`Semi Bold Italic`), where the source gave one. */
  readonly styleName?: string;
}

export interface StringValue {
  readonly type: "string";
  readonly value: string;
}

export interface BooleanValue {
  readonly type: "boolean";
  readonly value: boolean;
}

/**
 * A word such as `auto`, `uppercase` or `currentColor`, or a function that only a browser can compute, such as
 * `var(--x)`. It may stand for a value of any type, and its text is safe to write into a style sheet.
 */
export interface Keyword {
  readonly type: "keyword";
  readonly value: string;
  /**
   * @internal On a `currentColor` that a CSS shorthand leaves unsaid: how many lengths the shorthand has. Its CSS stays
   * that short, since style sheets append a colour of their own.
   */
  readonly omittedAfter?: number;
}

/** An image as a paint, or a link to any file. Tessera never loads either. */
export interface Asset<T extends "image" | "link"> {
  readonly type: T;
  readonly url: string;
  /** How an image fits its box, in the source's word: `fill`, `fit`, `tile`… */
  readonly scaleMode?: string;
}

/** A composition, or a value of a type that Tessera does not know, kept as it was written. */
export interface Opaque<T extends "composition" | "other"> {
  readonly type: T;
  readonly data: Data;
}

export type Scalar =
  | Color
  | Dimension
  | NumberValue
  | Duration
  | CubicBezier
  | Spring
  | FontFamily
  | FontWeight
  | StringValue
  | BooleanValue
  | Keyword
  | Asset<"image">
  | Asset<"link">
  | Opaque<"composition">
  | Opaque<"other">;
