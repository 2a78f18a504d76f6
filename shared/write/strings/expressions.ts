// Whether another tool gets from a reference, a formula or a modifier what Tessera does.
import { deepEqual } from "../../model/equal.ts";
import type { Interpolation, Reference, Slot, Term } from "../../model/expression.ts";
import type { TokenType } from "../../model/token-type.ts";
import type { Value } from "../../model/value.ts";
import { leavesOf } from "../../resolve/by-mode.ts";
import { isGap, type ResolvedToken } from "../../resolve/resolution.ts";
import { convert } from "../../values/convert.ts";
import type { Subject } from "../tree/notation.ts";
import type { StringFormat } from "./format.ts";

const OPERATORS = ["+", "-", "*", "/", "negate"];
const PLAIN_TEXT: readonly Value["type"][] = ["string", "number", "dimension", "link", "fontFamily"];

export class Expressions {
  private readonly format: StringFormat;
  private readonly subject: Subject;

  constructor(format: StringFormat, subject: Subject) {
    this.format = format;
    this.subject = subject;
  }

  /** The tools put a target's text in place of a reference, so that text must be right where it lands. */
  suits(target: ResolvedToken, value: Value, as: TokenType | undefined): boolean {
    const { restate } = this.format;
    const measures = { dialect: this.subject.token.dialect, remBase: this.subject.resolution.remBase };
    const held = (as && convert(value, as, measures)) ?? value;
    const written = restate(value, target.type);
    const needed = restate(held, as ?? target.type);
    return (written === value && needed === held) || deepEqual(written, needed);
  }

  canRefer(reference: Reference, as: TokenType | undefined): boolean {
    const target = this.subject.resolution.tokens.get(reference.target);
    return !reference.field && !!target && this.valuesOf(reference).every((value) => this.suits(target, value, as));
  }

  canInterpolate({ pieces }: Interpolation): boolean {
    return pieces.every(
      (piece) => typeof piece === "string" || this.holds(piece, ({ type }) => PLAIN_TEXT.includes(type)),
    );
  }

  /** A number from 0 to 1. Only Tessera takes one that counts to 100. */
  isShare(amount: Slot): boolean {
    const fits = (value: Slot): boolean => value.type === "number" && value.value >= 0 && value.value <= 1;
    return amount.type === "reference" ? this.holds(amount, fits) : fits(amount);
  }

  /** `rgba({ink}, 0.4)` works only around a colour that is written as hex. */
  isOpaque(color: Slot): boolean {
    const fits = (value: Slot): boolean => value.type === "color" && value.space === "srgb" && value.alpha === 1;
    return color.type === "reference" ? this.holds(color, fits) : fits(color);
  }

  /** The formula in the tool's words. The tools convert no units, and their functions know only pixels. */
  formula(term: Term, as: TokenType | undefined): Term | undefined {
    const units = new Set<string>();
    const calls = new Set<string>();
    const translated = this.translate(term, units, calls);
    const [unit, second] = [...units].filter(Boolean);
    const sample: Value = unit ? { type: "dimension", value: 1, unit } : { type: "number", value: 1 };
    if (second || (calls.size > 0 && unit && unit !== "px")) return undefined;
    if (!translated || this.format.restate(sample, as) !== sample) return undefined;
    const adapt = this.format.computes?.adapt;
    return adapt ? adapt(translated, this.subject.resolution) : translated;
  }

  private translate(term: Term, units: Set<string>, calls: Set<string>): Term | undefined {
    if (term.type === "reference") {
      for (const value of this.valuesOf(term)) if ("unit" in value) units.add(value.unit);
      const isAmount = (value: Value): boolean =>
        value.type === "number" || value.type === "duration" || (value.type === "dimension" && !value.fluid);
      return this.holds(term, isAmount) ? term : undefined;
    }
    if (term.type !== "call") units.add(term.unit);
    if (term.type === "quantity") return term;
    if (term.type === "withUnit") {
      const inner = this.translate(term.term, units, calls);
      return inner && term.unit === "px" ? { ...term, term: inner } : undefined;
    }
    const terms = term.terms.map((inner) => this.translate(inner, units, calls));
    const name = this.nameOf(term.name, terms.length);
    if (name === undefined || !terms.every((inner) => inner !== undefined)) return undefined;
    if (!OPERATORS.includes(name)) calls.add(name);
    return { type: "call", name, terms };
  }

  private nameOf(name: string, count: number): string | undefined {
    const { functions = [], roundToDigits } = this.format.computes ?? {};
    if (name === "round" || name === "roundto") return count > 1 ? roundToDigits : "round";
    return OPERATORS.includes(name) || functions.includes(name) ? name : undefined;
  }

  /** Whether the target is written as it is, and fits in every mode. */
  private holds(reference: Reference, fits: (value: Value) => boolean): boolean {
    const type = this.subject.resolution.tokens.get(reference.target)?.type;
    const isFit = (value: Value): boolean => fits(value) && this.format.restate(value, type) === value;
    return !reference.field && this.valuesOf(reference).every(isFit);
  }

  private valuesOf({ target }: Reference): Value[] {
    const values = this.subject.resolution.tokens.get(target)?.values ?? "absent";
    return leavesOf(values).filter((leaf): leaf is Value => !isGap(leaf));
  }
}
