// What may stand in place of a value, or of one of its fields, until it is resolved.
import type { Pointer } from "./data.ts";
import type { TokenType } from "./token-type.ts";
import type { Value } from "./value.ts";

export interface Reference {
  readonly type: "reference";
  /** The id of a token. */
  readonly target: string;
  /** The part of the target's value that a `$ref` points into. */
  readonly field?: Pointer;
  /** Where the reference is written, inside its own token's value. */
  readonly at: Pointer;
  /** Its value is part of the name of another reference, as in `{ink.{scheme}}`. */
  readonly inName?: true;
}

export type Term =
  | Reference
  | { readonly type: "quantity"; readonly value: number; readonly unit: string }
  | { readonly type: "withUnit"; readonly term: Term; readonly unit: string }
  /** An operator is a call by its sign. */
  | { readonly type: "call"; readonly name: string; readonly terms: readonly Term[] };

export interface Formula {
  readonly type: "formula";
  readonly term: Term;
  /** In a token without a type, the same as text. It counts instead where an operand turns out to be text. */
  readonly text?: Interpolation;
}

export type ModifierSpace = "srgb" | "srgb-linear" | "display-p3" | "hsl" | "hwb" | "lab" | "lch" | "oklab" | "oklch";

export interface ColorModifier {
  /** `mix` is the modifier of the design tools, `color-mix` the function of CSS, which weighs colours by alpha. */
  readonly operation: "lighten" | "darken" | "alpha" | "mix" | "color-mix";
  /** From 0 to 1. */
  readonly amount: Slot;
  readonly space: ModifierSpace;
  /** The colour to mix in. */
  readonly color?: Slot;
}

export interface ModifiedColor {
  readonly type: "modifiedColor";
  readonly color: Slot;
  readonly modifiers: readonly ColorModifier[];
}

/** Text with references in it. */
export interface Interpolation {
  readonly type: "interpolation";
  readonly pieces: readonly (string | Reference)[];
}

/** A value as its file has it, with references in place of whatever stood for them there. */
export type Raw = null | boolean | number | string | Reference | Interpolation | readonly Raw[] | RawMap;
export type RawMap = ReadonlyMap<string, Raw>;

/** A value with references where its type has no field, such as one channel of a colour. It is parsed once whole. */
export interface Deferred {
  readonly type: "deferred";
  readonly raw: Raw;
  /** For text with a reference inside a name, the type that it is read as once the name is filled in. */
  readonly as?: TokenType;
}

export type Expression = Reference | Formula | ModifiedColor | Deferred;

/** A value as it was read, or a field of one. */
export type Slot = Value<Expression> | Expression;

export const isExpression = (slot: { readonly type: string }): slot is Expression =>
  slot.type === "reference" || slot.type === "formula" || slot.type === "modifiedColor" || slot.type === "deferred";

/** A reference to the whole value of a token. */
export const isAlias = (slot: Slot): slot is Reference => slot.type === "reference" && slot.field === undefined;
