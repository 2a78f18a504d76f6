// The interface that each file in `types/` implements, once for each type of value.
import type { Data } from "../model/data.ts";
import type { Expression, Raw, Reference, Slot } from "../model/expression.ts";
import type { TokenType } from "../model/token-type.ts";
import type { Value, ValueOf, ValueType } from "../model/value.ts";
import type { Reader } from "./reader.ts";

/** What one place in a composite takes. Any of them also takes a keyword. */
export interface Place {
  /** How it is read. Without a type, the value decides. */
  readonly type: TokenType | undefined;
  /** The values that fit, where they are not just those of `type`. */
  readonly holds?: readonly ValueType[];
  /** The value's own layers or stops join those around it. */
  readonly spliced?: boolean;
  /** What an em is in this place. */
  readonly fontSize?: Slot;
}

/** Computes the slot in one place. `R` is a reference that is kept as one, or `never`. */
export type ComputeField<R> = (slot: Slot, place: Place) => Value<R> | R;

/** Everything that Tessera knows about the values of one type. */
export interface Kind<T extends ValueType> {
  /** Every accepted spelling, apart from a whole reference and the keywords that any type takes. */
  read(raw: Raw, reader: Reader): Slot;
  /** Computes the fields of a composite. */
  compute?<R extends Reference>(value: ValueOf<T, Expression>, computeField: ComputeField<R>): Value<R>;
  /** The form that DTCG 2025.10 gives the value, or ours where it has none. */
  write(value: ValueOf<T, Reference>, write: (field: Value<Reference> | Reference) => Data): Data;
}
