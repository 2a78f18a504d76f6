import type { Reference } from "../../model/expression.ts";
import type { Value } from "../../model/value.ts";
import { rawOfStyle } from "../../read/figma/style-value.ts";
import type { Linked } from "../../resolve/resolution.ts";
import { evaluate } from "../../values/evaluate.ts";
import { Fault } from "../../values/fault.ts";
import { shortestFloat32 } from "../../values/float32.ts";
import { readValue } from "../../values/read-value.ts";
import type { InspectedLayer, StyleSlot } from "./layer.ts";
import type { Term } from "./vocabulary.ts";

/** Clockwise, as CSS lists them. */
export const PADDINGS = ["paddingTop", "paddingRight", "paddingBottom", "paddingLeft"];
export const CORNERS = ["topLeftRadius", "topRightRadius", "bottomRightRadius", "bottomLeftRadius"];
export const WEIGHTS = ["strokeTopWeight", "strokeRightWeight", "strokeBottomWeight", "strokeLeftWeight"];

/** A layer that lacks the four fields has one for them all. */
const SHORTHANDS = new Map([
  ...CORNERS.map((field) => [field, "cornerRadius"] as const),
  ...WEIGHTS.map((field) => [field, "strokeWeight"] as const),
]);

const DIALECT = { spec: false, unitless: "px" } as const;

const referenceTo = (target: string): Reference => ({ type: "reference", target, at: [] });

/** A layer's properties as values, whose references hold the ids of variables and styles. */
export class Look {
  readonly layer: InspectedLayer;
  readonly remBase: number;
  /** The ids of the variables and styles that the snippet names so far. */
  readonly named = new Set<string>();
  /** What it has read from the theme so far. */
  usesTheme = false;
  readonly termOf: (id: string) => Term | undefined;

  constructor(layer: InspectedLayer, termOf: Look["termOf"], remBase: number) {
    this.layer = layer;
    this.termOf = termOf;
    this.remBase = remBase;
  }

  valueOf(part: Linked): Value {
    return part.type === "reference" ? (this.termOf(part.target)?.value as Value) : (part as Value);
  }

  /** The variable of a field, if the generated code has it. */
  bound(field: string): Reference | undefined {
    const { variables } = this.layer;
    const binding = variables.find((each) => each.field === field || each.field === SHORTHANDS.get(field));
    return binding && this.termOf(binding.id) && referenceTo(binding.id);
  }

  anyBound(fields: readonly string[]): boolean {
    return fields.some((field) => this.bound(field));
  }

  /** A field's own number. */
  number(field: string): number {
    const { values } = this.layer;
    return shortestFloat32(Number(values[field] ?? values[SHORTHANDS.get(field) ?? ""] ?? 0));
  }

  /** The style in a slot, else what the layer has there if that holds a variable. */
  linked(slot: StyleSlot): Linked | undefined {
    const style = this.layer.styles.find(({ field }) => field === slot);
    if (style && this.termOf(style.id)) return referenceTo(style.id);
    const { value, references } = this.own(slot);
    return references > 0 ? value : undefined;
  }

  /** The same, or else the plain value, for a property that cannot do without it. */
  any(slot: StyleSlot): Linked | undefined {
    return this.linked(slot) ?? this.own(slot).value;
  }

  private own(slot: StyleSlot): { value?: Linked; references: number } {
    const content = this.layer.contents[slot];
    let references = 0;
    if (!content) return { references };
    const { raw, type } = rawOfStyle(content, {
      profile: this.layer.used.colorProfile,
      tokenOf: (id) => this.termOf(id) && { id, type: this.termOf(id)?.type },
    });
    const read = raw === undefined ? undefined : readValue(raw, type, { dialect: DIALECT, link: (id) => id }).value;
    const value =
      read &&
      evaluate<Reference>(read, type, false, {
        dialect: DIALECT,
        remBase: this.remBase,
        valueOf: (id) => this.valueOf(referenceTo(id)),
        keep({ target }) {
          references++;
          return referenceTo(target);
        },
      });
    return { value: value instanceof Fault ? undefined : value, references };
  }
}
