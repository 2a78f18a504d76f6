import type { Reference } from "../../model/expression.ts";
import type { Dimension } from "../../model/scalar.ts";
import type { Value } from "../../model/value.ts";
import type { Linked } from "../../resolve/resolution.ts";
import { cssText } from "../../values/css-text.ts";
import { toPixels } from "../../values/units.ts";
import type { Code } from "./code.ts";
import { type Form, type FormValues, HOLDS } from "./forms.ts";

/** How a language writes each form that it has. */
export type Spellings = { readonly [F in Form]?: (value: FormValues[F], writer: Writer) => Code };

export interface Syntax {
  readonly spellings: Spellings;
  /** A constant of one form as another, where the language can say that. */
  readonly convert: (code: Code, from: Form, to: Form, value: Value) => Code | undefined;
  /** The start of the names of the supporting types. */
  readonly stem: string;
}

export interface WriterContext {
  readonly remBase: number;
  readonly valueOf: (reference: Reference) => Value;
  /** A token's values in all modes, where one piece of code serves them all. */
  readonly valuesOf?: (reference: Reference) => readonly Value[];
  /** The constants that a token has, as this place names them. */
  readonly constantsOf: (reference: Reference) => readonly { readonly form: Form; readonly code: Code }[];
  /** What the code does not hold, each as the end of the sentence "In Swift, it …". */
  readonly losses: Set<string>;
}

/** What stands in for a field that only a browser can compute. */
const NEUTRAL: readonly Value[] = [
  { type: "dimension", value: 0, unit: "px" },
  { type: "number", value: 0 },
  { type: "color", space: "srgb", components: [0, 0, 0], alpha: 0 },
  { type: "duration", value: 0, unit: "ms" },
  { type: "cubicBezier", points: [0, 0, 1, 1] },
  { type: "fontWeight", weight: 400, italic: false },
  { type: "strokeStyle", line: "solid" },
];

/** Writes one token's value in one combination of modes. */
export class Writer {
  readonly stem: string;
  readonly remBase: number;
  private readonly syntax: Syntax;
  private readonly context: WriterContext;

  constructor(syntax: Syntax, context: WriterContext) {
    this.stem = syntax.stem;
    this.remBase = context.remBase;
    this.syntax = syntax;
    this.context = context;
  }

  /** What a field holds, also through a reference. */
  value(part: Linked): Value {
    return part.type === "reference" ? this.context.valueOf(part) : (part as Value);
  }

  /** What a field may hold when the code runs. */
  possibleValues(part: Linked): readonly Value[] {
    return (part.type === "reference" && this.context.valuesOf?.(part)) || [this.value(part)];
  }

  holds(part: Linked, form: Form): boolean {
    return HOLDS[form](this.value(part));
  }

  /** The other constant where the part is a reference to one that fits, else a literal. */
  code(part: Linked, form: Form): Code {
    const value = this.value(part);
    if (!HOLDS[form](value)) {
      const neutral = NEUTRAL.find(HOLDS[form]) ?? value;
      this.lose(`has ${cssText(neutral)} in place of ${cssText(value)}`);
      return this.literal(neutral, form);
    }
    return this.reference(part, form) ?? this.literal(value, form);
  }

  /** Nothing for a field that is absent or that the form cannot hold. */
  optional(part: Linked | undefined, form: Form): Code | undefined {
    if (!part) return undefined;
    if (this.holds(part, form)) return this.code(part, form);
    const text = cssText(this.value(part));
    if (text !== "normal" && text !== "auto") this.lose(`is without its ${text}`);
    return undefined;
  }

  reference(part: Linked, form: Form): Code | undefined {
    if (part.type !== "reference") return undefined;
    const constants = this.context.constantsOf(part);
    const [first] = constants;
    const same = constants.find((constant) => constant.form === form);
    return same?.code ?? (first && this.syntax.convert(first.code, first.form, form, this.value(part)));
  }

  pixels(length: Dimension): number {
    if (length.fluid) this.lose(`has a fixed size in place of ${length.fluid}`);
    return toPixels(length, this.remBase) ?? 0;
  }

  /** The keyword that a field holds. */
  word(part: Linked | undefined): string | undefined {
    const value = part && this.value(part);
    return value?.type === "keyword" ? value.value.toLowerCase() : undefined;
  }

  lose(what: string): void {
    this.context.losses.add(what);
  }

  private literal(value: Value, form: Form): Code {
    // `HOLDS` has vouched for the value, and a language asks only for the forms that it has.
    const spell = this.syntax.spellings[form] as (value: Value, writer: Writer) => Code;
    return spell(value, this);
  }
}
