// A value as it was read, spelled so that reading it again gives the same: formulas, modifiers, units and all.
// Where DTCG can say the same, the spelling is DTCG's.
import { type Data, dataMap } from "../../model/data.ts";
import type { ColorModifier, Expression, Interpolation, Reference, Slot, Term } from "../../model/expression.ts";
import type { Color, Component, Dimension, FontWeight } from "../../model/scalar.ts";
import { ROOT_SEGMENT } from "../../model/token.ts";
import type { Gradient, Value } from "../../model/value.ts";
import { formatPointer } from "../../read/json-pointer.ts";
import { HUE, hexDigits, SPACES, toRgba } from "../../values/color/spaces.ts";
import { cssText } from "../../values/css-text.ts";
import { kindOf } from "../../values/kinds.ts";
import { replaceLinked } from "../../values/raw.ts";
import type { Paths } from "../tree/paths.ts";

export function spell(slot: Slot, paths: Paths): Data {
  const inner = (field: Slot): Data => spell(field, paths);
  switch (slot.type) {
    case "reference":
      return spellReference(slot, paths);
    case "formula":
      return slot.text ? spellText(slot.text, paths) : spellTerm(slot.term, paths);
    case "modifiedColor":
      return dataMap({ color: inner(slot.color), modify: slot.modifiers.map((step) => spellModifier(step, inner)) });
    case "deferred":
      return replaceLinked(slot.raw, (linked) =>
        linked.type === "reference" ? inner(linked) : spellText(linked, paths),
      );
    case "color":
      return spellColor(slot);
    case "dimension":
      return isDtcgLength(slot) ? plainly(slot, inner) : (slot.fluid ?? `${slot.value}${slot.unit}`);
    case "fontWeight":
      return spellWeight(slot);
    case "fontFamily":
      // A single name with a comma in it would be read as a stack.
      return slot.families[0].includes(",") ? slot.families : plainly(slot, inner);
    case "strokeStyle":
      return slot.extra && !slot.dashArray ? new Map([["style", slot.line], ...slot.extra]) : plainly(slot, inner);
    case "border":
      return lacksColor(slot) ? inCss(slot, paths) : plainly(slot, inner);
    case "shadow":
      return slot.layers.every((layer) => layer.type === "shadowLayer" && lacksColor(layer)) && slot.layers.length > 0
        ? inCss(slot, paths)
        : plainly(slot, inner);
    case "gradient":
      return spellGradient(slot, inner);
    case "fill":
      return slot.layers.map((layer) => (layer.type === "image" ? dataMap({ ...layer }) : inner(layer)));
    default:
      return plainly(slot, inner);
  }
}

/** A kind hands each field to `inner` without looking into it, so an expression passes as a reference does. */
const plainly = (value: Value<Expression>, inner: (field: Slot) => Data): Data =>
  kindOf(value.type).write(value as Value<Reference>, inner);

/** Only CSS can leave a colour unsaid. */
const lacksColor = ({ color }: { readonly color: Slot }): boolean =>
  color.type === "keyword" && color.omittedAfter !== undefined;

function inCss(slot: Slot, paths: Paths): string {
  if (slot.type === "reference") return braced(slot, paths);
  if (slot.type === "formula") return `(${spellTerm(slot.term, paths)})`;
  if (slot.type === "deferred") return String(spell(slot, paths));
  return cssText(slot as Value<Reference>, (part) => inCss(part, paths)) ?? "";
}

const pathOf = ({ target }: Reference, paths: Paths): readonly string[] => paths.get(target) ?? target.split(".");

export const braced = (reference: Reference, paths: Paths): string =>
  `{${[...pathOf(reference, paths), ...(reference.field ?? [])].join(".")}}`;

function spellReference(reference: Reference, paths: Paths): Data {
  const path = pathOf(reference, paths);
  // The schema's pattern for braces refuses `{a.$root}`.
  if (!reference.field && path.at(-1) !== ROOT_SEGMENT) return braced(reference, paths);
  return dataMap({ $ref: formatPointer([...path, "$value", ...(reference.field ?? [])]) });
}

export const spellText = ({ pieces }: Interpolation, paths: Paths): string =>
  pieces.map((piece) => (typeof piece === "string" ? piece : braced(piece, paths))).join("");

const PRECEDENCE: ReadonlyMap<string, number> = new Map(Object.entries({ "+": 1, "-": 1, "*": 2, "/": 2, "%": 2 }));

/** In brackets if its operator binds more loosely than `least`. */
export function spellTerm(term: Term, paths: Paths, least = 0): string {
  if (term.type === "reference") return braced(term, paths);
  if (term.type === "quantity") return `${term.value}${term.unit}`;
  if (term.type === "withUnit") return `(${spellTerm(term.term, paths)})${term.unit}`;
  const level = PRECEDENCE.get(term.name);
  if (level === undefined) {
    if (term.name === "negate") return `-${term.terms.map((inner) => spellTerm(inner, paths, Infinity)).join()}`;
    return `${term.name}(${term.terms.map((inner) => spellTerm(inner, paths)).join(", ")})`;
  }
  const text = term.terms.map((inner, side) => spellTerm(inner, paths, level + side)).join(` ${term.name} `);
  return level < least ? `(${text})` : text;
}

const spellModifier = ({ operation, amount, space, color }: ColorModifier, inner: (field: Slot) => Data): Data =>
  dataMap({ type: operation, value: inner(amount), space, color: color && inner(color) });

export const isDtcgLength = ({ unit, fluid }: Dimension): boolean => !fluid && (unit === "px" || unit === "rem");

export function isDtcgColor({ space, components }: Color): boolean {
  const fits = (component: Component, index: number): boolean => {
    const range = space.startsWith("xyz") ? [0, 1] : (SPACES[space].ranges[index] ?? []);
    const [least = 0, most = 0] = range;
    return component === "none" || (component >= least && (range === HUE ? component < most : component <= most));
  };
  return components.every(fits);
}

function spellColor(color: Color): Data {
  if (!isDtcgColor(color)) return cssText(color) ?? null;
  const { space, components, alpha } = color;
  return dataMap({ colorSpace: space, components, alpha: alpha === 1 ? undefined : alpha, hex: hexOf(color) });
}

function hexOf(color: Color): string {
  if (color.hex !== undefined && /^#[\da-f]{6}$/i.test(color.hex)) return color.hex;
  const { r, g, b } = toRgba(color);
  return `#${hexDigits(r, g, b).toLowerCase()}`;
}

export const spellWeight = ({ weight, italic, styleName }: FontWeight): Data =>
  styleName ?? (italic ? `${weight} italic` : weight);

function spellGradient(gradient: Gradient<Expression>, inner: (field: Slot) => Data): Data {
  const { kind, angle, geometry, repeating, extra } = gradient;
  const stops = plainly(gradient, inner);
  if (kind === "linear" && !angle && !geometry && !repeating && !extra) return stops;
  return new Map([...dataMap({ kind, angle: angle && inner(angle), geometry, repeating, stops }), ...(extra ?? [])]);
}
