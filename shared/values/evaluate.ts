// Computes a value as it was read: follows its references, and works out its formulas and colour modifiers.
import { childOf, type Data, isList, isMap } from "../model/data.ts";
import {
  type Expression,
  type Interpolation,
  isExpression,
  type ModifiedColor,
  type Raw,
  type Reference,
  type Slot,
} from "../model/expression.ts";
import { LIMITS } from "../model/limits.ts";
import type { Color, Scalar } from "../model/scalar.ts";
import { baseType, type TokenType } from "../model/token-type.ts";
import type { Value } from "../model/value.ts";
import { bounded } from "./bounds.ts";
import { modifyColor } from "./color/modify.ts";
import { hexDigits, toRgba } from "./color/spaces.ts";
import { convert, type Measures } from "./convert.ts";
import { cssText } from "./css-text.ts";
import { attempt, Fault } from "./fault.ts";
import { fitsPlace } from "./fields.ts";
import { atFontSize } from "./font-relative.ts";
import type { Place } from "./kind.ts";
import { kindOf } from "./kinds.ts";
import { computeFormula } from "./math/compute.ts";
import { replaceLinked } from "./raw.ts";
import { readValue } from "./read-value.ts";
import { toData } from "./to-data.ts";
import { asQuantity } from "./units.ts";

/** How a reference is used: as a token's whole value, as a field, or for the layers or stops of its target. */
export type Use = "whole" | "field" | "spliced";

interface Scope<R extends Reference = never> extends Measures {
  /** The value of a token, which the caller has made sure exists. */
  readonly valueOf: (id: string) => Value;
  /** Offered each reference whose target's value is taken unchanged. Returning it leaves it in the result. */
  readonly keep?: (reference: Reference, value: Value, use: Use, as: TokenType | undefined) => R | undefined;
}

/** Whether a value has nothing in it to compute. */
export const isFinal = (slot: Slot): slot is Scalar => !isExpression(slot) && kindOf(slot.type).compute === undefined;

/** Whether an alias of this type is sure to give a value unchanged. It spares the work of evaluating most aliases. */
export const takesAsIs = (type: TokenType | undefined, value: Value): boolean =>
  type === undefined || type === value.type || (value.type === "dimension" && baseType(type) === "dimension");

/** Computes a token's value. An implied type gives way to an alias of another type, and a declared one does not. */
export function evaluate<R extends Reference = never>(
  slot: Slot,
  type: TokenType | undefined,
  implied: boolean,
  scope: Scope<R>,
): Value<R> | R | Fault {
  const result = attempt(() => evaluateAt(slot, { type }, "whole", scope));
  const givesWay = result instanceof Fault && implied && result.code === "alias-type" && isExpression(slot);
  return givesWay ? attempt(() => evaluateAt(slot, { type: undefined }, "whole", scope)) : result;
}

function evaluateAt<R extends Reference>(slot: Slot, place: Place, use: Use, scope: Scope<R>): Value<R> | R {
  if (!isExpression(slot)) {
    const computeComposite = kindOf(slot.type).compute;
    if (!computeComposite) return slot as Value;
    return computeComposite<R>(slot, (field, inner) =>
      evaluateAt(field, inner, inner.spliced ? "spliced" : "field", scope),
    );
  }
  const computed = compute(slot, place.type, scope);
  const coerced = place.type === undefined ? computed : coerce(computed, place.type, scope);
  const { fontSize } = place;
  const value =
    coerced && fontSize
      ? atFontSize(coerced, () => evaluateFully(fontSize, "fontSize", "field", scope), scope.remBase)
      : coerced;
  if (!value || (use !== "whole" && !fitsPlace(value, place))) {
    const needed = `which is a ${computed.type}, where a ${place.type && baseType(place.type)} is needed`;
    if (slot.type !== "reference") throw new Fault("alias-type", `computes a value ${needed}.`);
    throw new Fault("alias-type", `refers to {${slot.target}}, ${needed}. Change the reference or the type.`, slot.at);
  }
  if (use !== "whole") bounded(value);
  const unchanged = slot.type === "reference" && !slot.field && value === computed;
  return (unchanged ? scope.keep?.(slot, value, use, place.type) : undefined) ?? value;
}

/** Text is read again as the type that wants it, and anything can be had as text. */
function coerce(value: Value, type: TokenType, scope: Scope<Reference>): Value | undefined {
  const converted = convert(value, type, scope);
  if (converted) return converted;
  if (baseType(type) === "string") return type === "text" ? { type: "string", value: textOf(value) } : value;
  let text = value.type === "string" ? value.value : undefined;
  if (value.type === "fontWeight" && type === "fontStyle") text = value.italic ? "italic" : "normal";
  if (text === undefined) return undefined;
  // `rgba({ink}, 0.4)` also comes with an ink of "16, 32, 48".
  const triplet = type === "color" && /^\s*\d+(,\s*|\s+)\d+(,\s*|\s+)\d+\s*$/.test(text);
  const spelled = triplet ? `rgb(${text})` : text;
  const read = attempt(() => reread(spelled, type, scope));
  return read instanceof Fault ? undefined : read;
}

function compute(slot: Expression, type: TokenType | undefined, scope: Scope<Reference>): Value {
  switch (slot.type) {
    case "reference":
      return slot.field ? reread(fieldOf(slot, scope), type, scope) : scope.valueOf(slot.target);
    case "formula":
      if (slot.text?.pieces.some((piece) => isProse(piece, scope))) {
        return { type: "string", value: String(substitute(slot.text, scope)) };
      }
      return computeFormula(slot.term, (reference) => compute(reference, undefined, scope), scope.remBase);
    case "modifiedColor":
      return computeColor(slot, scope);
    case "deferred": {
      const filled = replaceLinked(slot.raw, (linked) => substitute(linked, scope));
      const { readCss } = scope.dialect;
      return readCss && typeof filled === "string" ? readCss(filled, type) : reread(filled, type, scope);
    }
  }
}

function isProse(piece: string | Reference, scope: Scope<Reference>): boolean {
  const value = typeof piece === "string" ? undefined : compute(piece, undefined, scope);
  return value?.type === "link" || (value?.type === "string" && !asQuantity(value.value));
}

/** Keeps no reference, whatever the scope would. */
function evaluateFully(slot: Slot, type: TokenType | undefined, use: Use, scope: Scope<Reference>): Value {
  const { keep: _, ...withoutKeep } = scope;
  return evaluateAt<never>(slot, { type }, use, withoutKeep);
}

function reread(raw: Raw, type: TokenType | undefined, scope: Scope<Reference>): Value {
  const { value, remarks } = readValue(raw, type, { dialect: scope.dialect });
  if (value) return evaluateFully(value, type, "whole", scope);
  throw new Fault("invalid-value", `(with its references replaced) ${remarks[0]?.message}`);
}

function computeColor({ color, modifiers }: ModifiedColor, scope: Scope<Reference>): Color {
  const operand = <T extends "color" | "number">(slot: Slot, type: T): Extract<Value, { type: T }> => {
    const value = evaluateFully(slot, type, "field", scope);
    if (value.type === type) return value as Extract<Value, { type: T }>;
    throw new Fault("alias-type", `modifies a colour with ${textOf(value)}, where a fixed ${type} is needed.`);
  };
  let result = operand(color, "color");
  for (const { operation, space, amount, color: other } of modifiers) {
    // An alpha may refer to an opacity that counts to 100, as Figma's do.
    const given = operand(amount, "number").value;
    const share = operation === "alpha" && amount.type === "reference" && given > 1 ? given / 100 : given;
    result = modifyColor(result, { operation, space, amount: share, color: other && operand(other, "color") });
  }
  return result;
}

function textOf(value: Value): string {
  if (value.type === "string") return value.value;
  if (value.type === "link" || value.type === "image") return value.url;
  if (value.type === "fontFamily" && value.families.length === 1) return value.families[0];
  const text = cssText(value);
  if (text === undefined) throw new Fault("alias-type", `puts a ${value.type} into text, which has no form for it.`);
  return text;
}

function substitute(linked: Reference | Interpolation, scope: Scope<Reference>): Data {
  if (linked.type === "reference")
    return linked.field ? fieldOf(linked, scope) : toData(bounded(scope.valueOf(linked.target)));
  let text = "";
  for (const piece of linked.pieces) {
    if (typeof piece !== "string" && piece.inName)
      throw new Fault(
        "invalid-value",
        `has {${piece.target}} inside a name, which cannot be filled in here.`,
        piece.at,
      );
    const value = typeof piece === "string" ? undefined : compute(piece, undefined, scope);
    text += value ? ((scope.dialect.readCss && cssText(value)) ?? textOf(value)) : piece;
    if (text.length > LIMITS.text)
      throw new Fault("limit", `expands to more than ${LIMITS.text} characters, which is the limit.`);
  }
  return text;
}

/** Follows a `$ref` into its target's value, in the form that DTCG gives that value. */
function fieldOf({ target, field = [], at }: Reference, scope: Scope<Reference>): Data {
  const value = bounded(scope.valueOf(target));
  if (value.type === "color" && field.join() === "hex") {
    const { r, g, b } = toRgba(value);
    return value.hex ?? `#${hexDigits(r, g, b)}`;
  }
  const found = field.reduce(partOf, toData(value));
  if (found !== undefined) return found;
  const message = `points to "${field.join("/")}" in {${target}}, whose value has no such part.`;
  throw new Fault("missing-target", message, at);
}

/** A list of one is written as its item, and a layer that is not inset does not say so. */
function partOf(data: Data | undefined, key: string): Data | undefined {
  const child = childOf(data, key);
  if (child !== undefined && child !== null) return child;
  if (key === "0" && !isList(data)) return data;
  return key === "inset" && isMap(data) ? false : undefined;
}
