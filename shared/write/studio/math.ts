// Tokens Studio computes on a formula's text once the references are replaced. Bare numbers may meet in any way, and in
// functions. A length may only be added to another, or be multiplied or divided by a bare number.
import type { Slot, Term } from "../../model/expression.ts";
import { leavesOf } from "../../resolve/by-mode.ts";
import { isGap, type Resolution } from "../../resolve/resolution.ts";

/** Whether a text has a unit. It may be `either` by mode, or where a token's type and its target's differ. */
type Units = "bare" | "length" | "either";

interface Adapted {
  readonly term: Term;
  readonly units: Units;
}

const times = (...terms: Term[]): Term => ({ type: "call", name: "*", terms });

function adapt(term: Term, byId: ReadonlyMap<string, Units>): Adapted | undefined {
  if (term.type === "quantity") return { term, units: term.unit ? "length" : "bare" };
  if (term.type === "reference") return { term, units: byId.get(term.target) ?? "either" };
  if (term.type === "withUnit") {
    const inner = adapt(term.term, byId);
    if (inner?.units !== "bare" || hasFunction(inner.term)) return undefined;
    return { term: times(inner.term, { type: "quantity", value: 1, unit: term.unit }), units: "length" };
  }
  const parts = term.terms.map((inner) => adapt(inner, byId));
  if (!parts.every((part) => part !== undefined)) return undefined;
  const whole = { ...term, terms: parts.map((part) => part.term) };
  const [length, second] = parts.filter(({ units }) => units !== "bare");
  if (!length) return { term: whole, units: "bare" };
  if (hasFunction(whole)) return undefined;
  if (term.name === "negate") return { ...length, term: times({ type: "quantity", value: -1, unit: "" }, length.term) };
  const isSum = term.name === "+" || term.name === "-";
  const scales = !second && (term.name === "*" || length === parts[0]);
  return (isSum ? parts.every(({ units }) => units === "length") : scales) ? { ...length, term: whole } : undefined;
}

const hasFunction = (term: Term): boolean =>
  term.type === "call" && (!/^([*/+-]|negate)$/.test(term.name) || term.terms.some(hasFunction));

const known = new WeakMap<Resolution, ReadonlyMap<string, Units>>();

/** A token's text is its value, or else what its alias or its formula comes to. */
function unitsById(resolution: Resolution): ReadonlyMap<string, Units> {
  const byId = new Map<string, Units>();
  const ofExpression = (slot: Slot | undefined): Units | undefined => {
    if (slot?.type === "reference") return byId.get(slot.target);
    return slot?.type === "formula" ? adapt(slot.term, byId)?.units : undefined;
  };
  for (const { id, values, definitions } of resolution.dependencyOrder) {
    const [units = "either", other] = new Set<Units>([
      ...leavesOf(values).flatMap((value) => (isGap(value) ? [] : "unit" in value ? "length" : "bare")),
      ...leavesOf(definitions).flatMap((definition) => ofExpression(definition?.token.value) ?? []),
    ]);
    byId.set(id, other ? "either" : units);
  }
  known.set(resolution, byId);
  return byId;
}

/** The formula in a form that Tokens Studio computes, if there is one. */
export const computable = (term: Term, resolution: Resolution): Term | undefined =>
  adapt(term, known.get(resolution) ?? unitsById(resolution))?.term;
