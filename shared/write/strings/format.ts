// What sets apart the formats that write values as strings: "#336699", "4px".
import type { Data, Pointer } from "../../model/data.ts";
import type { ModifierSpace, Term } from "../../model/expression.ts";
import type { TokenType } from "../../model/token-type.ts";
import type { Value } from "../../model/value.ts";
import type { Resolution } from "../../resolve/resolution.ts";
import { tidy } from "../../values/units.ts";
import type { Notation } from "../tree/notation.ts";

export interface StringFormat extends Pick<Notation, "label" | "root" | "figmaKeys"> {
  /** Its name for each type and role that it has a place for. A role without one goes by its type. */
  readonly typeNames: Readonly<Partial<Record<TokenType, string>>>;
  /** Its name for all other types. Without one they keep Tessera's. */
  readonly otherType?: string;
  /** A shadow has `x`, `y` and a `type`, a transition an `easing`, and a stack of fonts is one string. */
  readonly isDesignTool: boolean;
  /** It acts on a boolean or a weight only where that is text: `"true"`, `"700"`. */
  readonly quotesScalars?: boolean;
  /** Text that it takes for a reference although it has no braces. */
  readonly dollarReferences?: RegExp;
  /** The fields of typography that it has. */
  readonly typography: readonly string[];
  /** The value that means the same there in a token or field of a type. It is the very same object where it can be. */
  readonly restate: (value: Value, as: TokenType | undefined) => Value;
  readonly computes?: MathSupport;
}

export interface MathSupport {
  /** The functions that it has besides `+`, `-`, `*` and `/`. */
  readonly functions: readonly string[];
  /** Its name for rounding to a number of digits. */
  readonly roundToDigits: string;
  /** A formula as it has to be written there, where the tool is particular about units. Nothing if it cannot be. */
  readonly adapt?: (term: Term, resolution: Resolution) => Term | undefined;
  /** Its name for each space in which it modifies colours. */
  readonly spaces: Readonly<Partial<Record<ModifierSpace, string>>>;
  /** The place of a colour's modifiers in `$extensions`. */
  readonly modifiersAt: Pointer;
  /** One colour may have several modifiers. */
  readonly chains: boolean;
  readonly amount: (share: number) => Data;
}

/** A share of the font size. */
export const asPercent = (share: number): Value => ({ type: "dimension", value: tidy(share * 100), unit: "%" });

/** Each type under Tessera's own name for it. */
export const sameNames = (...types: TokenType[]): StringFormat["typeNames"] =>
  Object.fromEntries(types.map((type) => [type, type]));
