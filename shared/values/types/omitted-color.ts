import type { Expression, Raw } from "../../model/expression.ts";
import type { Color } from "../../model/scalar.ts";
import type { Field } from "../../model/value.ts";
import { asCall, splitParts } from "../css-syntax.ts";

/** The colour of a shadow's layer or of a border, marked where `raw` is a CSS shorthand that gives none. */
export function markOmitted(color: Field<Color, Expression>, raw: Raw): Field<Color, Expression> {
  if (color.type !== "keyword" || color.value !== "currentColor") return color;
  if (typeof raw !== "string" || /currentcolor/i.test(raw)) return color;
  const lengths = splitParts(asCall(raw)?.inside ?? raw).filter((part) => !/^[a-z]+$/i.test(part));
  return { ...color, omittedAfter: lengths.length };
}
