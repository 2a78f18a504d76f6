// A value as a sheet writes it, changing as little of the old one as will do.
import { type Expression, isExpression, type Reference, type Slot, type Term } from "../../../model/expression.ts";
import { DEFAULT_REM_BASE } from "../../../model/library.ts";
import type { Value } from "../../../model/value.ts";
import { type Component, componentsOf, isBlank, print } from "../../../read/sheet/components.ts";
import { isSameValue } from "../../../read/sheet/meaning/meaning.ts";
import { asLiteralColor } from "../../../values/color/css.ts";
import { cssText } from "../../../values/css-text.ts";
import { isLinked } from "../../../values/raw.ts";
import { tidy } from "../../../values/units.ts";
import { refuse } from "../refusal.ts";
import { spellColor } from "../spelling/color.ts";
import type { Span } from "./splices.ts";

/** The property of a token, by its id after the edits. */
export type NameOf = (id: string) => string;

const NO_FORM = "CSS has no single value for it";

export function spellSlot(slot: Slot, nameOf: NameOf): string {
  const spell = (part: Slot): string => spellSlot(part, nameOf);
  if (slot.type === "keyword") return print(componentsOf(slot.value));
  if (!isExpression(slot)) return cssText(slot as Value<Reference>, spell) ?? refuse(NO_FORM);
  return spellExpression(slot, spell, nameOf);
}

function spellExpression(slot: Expression, spell: (part: Slot) => string, nameOf: NameOf): string {
  switch (slot.type) {
    case "reference":
      return slot.field ? refuse("var() cannot name a part of a value") : `var(${nameOf(slot.target)})`;
    case "formula": {
      const text = spellTerm(slot.term, spell);
      return /^[a-z]+\(/.test(text) ? text : `calc(${text.replace(/^\((.*)\)$/, "$1")})`;
    }
    case "deferred": {
      const pieces = isLinked(slot.raw) && slot.raw.type === "interpolation" ? slot.raw.pieces : refuse(NO_FORM);
      return pieces.map((piece) => (typeof piece === "string" ? piece : spell(piece))).join("");
    }
    case "modifiedColor":
      return slot.modifiers.reduce((base, { operation, amount, space, color }) => {
        if (operation === "alpha") return `rgb(from ${base} r g b / ${spell(amount)})`;
        if (operation !== "color-mix" || !color || amount.type !== "number") return refuse(`CSS has no ${operation}`);
        return `color-mix(in ${space}, ${base}, ${spell(color)} ${tidy(amount.value * 100)}%)`;
      }, spell(slot.color));
  }
}

function spellTerm(term: Term, spell: (part: Slot) => string): string {
  if (term.type === "reference") return spell(term);
  if (term.type === "quantity") return `${term.value}${term.unit}`;
  if (term.type === "withUnit") return `(${spellTerm(term.term, spell)} * 1${term.unit})`;
  const terms = term.terms.map((inner) => spellTerm(inner, spell));
  if (term.name === "negate") return `(-1 * ${terms[0]})`;
  if (/^[-+*/]$/.test(term.name)) return `(${terms.join(` ${term.name} `)})`;
  if (!/^(calc|min|max|clamp|abs|mod|nearest)$/.test(term.name)) refuse(`CSS has no ${term.name}() of that meaning`);
  return `${term.name === "nearest" ? "round" : term.name}(${terms.map((text) => text.replace(/^\((.*)\)$/, "$1")).join(", ")})`;
}

const CONTEXT = { name: "", remBase: DEFAULT_REM_BASE };

export const meansTheSame = (a: string, b: string): boolean => isSameValue(a, b, CONTEXT);

/** A colour in the notation of the one that it replaces, or stands beside. */
export function spelledLike(text: string, old: string): string {
  const [color, was] = [asLiteralColor(text), asLiteralColor(old)];
  const spelled = color && spellColor(color, was ? old : "#", was, false);
  return typeof spelled === "string" ? spelled : text;
}

const partsOf = (components: readonly Component[]): Component[] =>
  components.flatMap((component) => {
    const isAtom = component.text.toLowerCase() === "var(" || asLiteralColor(print([component]));
    if (isBlank(component) || component.kind === "sign") return [];
    return isAtom || component.kind !== "brackets" ? component : partsOf(component.children);
  });

/** A value of more parts is replaced as a whole, since each pair is tried. */
const MOST_PARTS = 60;

/**
 * The one part of an old value to replace so that it means `wanted`, if one will do. `rename` gives the new text of
 * a component that names a renamed property.
 */
export function leastChange(
  old: readonly Component[],
  wanted: string,
  rename: (component: Component) => string | undefined,
): { span: Span; text: string } | undefined {
  const [olds, news] = [partsOf(old), partsOf(componentsOf(wanted))];
  if (olds.length > MOST_PARTS || meansTheSame(print(old, rename), wanted)) return undefined;
  const texts = new Set(news.map((part) => print([part])));
  for (const part of olds) {
    const was = print([part], rename);
    for (const candidate of texts) {
      const text = spelledLike(candidate, was);
      const result = print(old, (component) => (component === part ? text : rename(component)));
      if (meansTheSame(result, wanted)) return { span: part, text };
    }
  }
  return undefined;
}
