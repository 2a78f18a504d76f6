// What the builders of the four kinds of style share: binding a field of a composite to a variable.
import { isVariableAlias, type Rgba, type VariableAlias, type VariableValue } from "../../model/document.ts";
import type { Reference } from "../../model/expression.ts";
import type { Token } from "../../model/token.ts";
import type { Value } from "../../model/value.ts";
import { type ByMode, casesOf, combine, isFork, leafAt, leavesOf, mapLeaves, restrict } from "../../resolve/by-mode.ts";
import { firstDefined, type Gap, isGap } from "../../resolve/resolution.ts";
import { same } from "../fields.ts";
import type { StyleListing } from "../wanted/catalog.ts";
import type { CellBuilder, CellJob } from "../wanted/cell-builder.ts";
import type { Composite } from "../wanted/composites.ts";
import { HOLDERS, type Holder } from "../wanted/holders.ts";
import type { Cell } from "../wanted/wanted.ts";
import type { FontBook } from "./fonts.ts";

/** A field of a composite. */
export type Part = Value<Reference> | Reference;

/** Picks a field out of the value that a token has in some mode. */
export type Picker = (value: Value<Reference>) => Part | undefined;

export interface Bound<T> {
  /** In the default modes. Figma shows it where a binding goes stale (BND-11). */
  readonly value: T;
  readonly alias?: VariableAlias;
}

const BLACK: Rgba = { r: 0, g: 0, b: 0, a: 1 };

/** The `boundVariables` of some fields. */
export function bindingsOf(fields: Readonly<Record<string, Bound<unknown> | undefined>>): {
  boundVariables?: Record<string, VariableAlias>;
} {
  const entries = Object.entries(fields).flatMap(([field, bound]) =>
    bound?.alias ? [[field, bound.alias] as const] : [],
  );
  return entries.length > 0 ? { boundVariables: Object.fromEntries(entries) } : {};
}

/** One style in the making. A style has no modes, so each field that varies is bound to a variable that has. */
export class StyleDraft {
  readonly token: Token;
  readonly builder: CellBuilder;
  readonly fonts: FontBook;
  readonly images: Map<string, string>;
  /** The token's values, with a gap filled by the first that is defined. */
  readonly values: ByMode<Value>;
  /** The same, with references in place. */
  readonly linked: ByMode<Value<Reference>>;
  private readonly listing: StyleListing;

  constructor(
    listing: StyleListing,
    linked: Composite,
    builder: CellBuilder,
    fonts: FontBook,
    images: Map<string, string>,
  ) {
    this.listing = listing;
    this.token = listing.resolved.token;
    this.builder = builder;
    this.fonts = fonts;
    this.images = images;
    this.values = filled(listing.resolved.values);
    this.linked = filled(linked);
  }

  /** The value in the default modes. */
  get defaultValue(): Value {
    return leafAt(this.values, []);
  }

  /**
   * What some fields would be, if they were bound, in each mode in which the token has no value. A style is there in
   * every mode, and follows its variables there too.
   */
  whereUndefined(picks: readonly Picker[]): (Value | undefined)[][] {
    const { tokens } = this.builder.context.resolution;
    const fieldOf = (pick: Picker): ByMode<Value | undefined> =>
      mapLeaves(this.linked, (value, when) => {
        const part = pick(value);
        if (part?.type !== "reference") return part as Value | undefined;
        const target = tokens.get(part.target);
        return target && restrict(filled(target.values), when);
      });
    const trees = [this.listing.resolved.values, ...picks.map(fieldOf)];
    const cases = combine<Value | Gap | undefined, (Value | undefined)[][]>(trees, ([own, ...fields]) =>
      typeof own === "string" ? [fields as (Value | undefined)[]] : [],
    );
    return leavesOf(cases).flat();
  }

  color(field: string, pick: Picker, absent?: Rgba): Bound<Rgba> {
    return this.bind(field, HOLDERS.color, pick, BLACK, absent) as Bound<Rgba>;
  }

  number(field: string, pick: Picker, fallback: number, absent?: number): Bound<number> {
    return this.bind(field, HOLDERS.number, pick, fallback, absent) as Bound<number>;
  }

  /**
   * A field, bound to the variable that it refers to, or to a helper where it varies. In a mode that lacks the field it
   * is `absent`, or without that, whatever needs no helper.
   */
  bind(
    field: string,
    holder: Holder,
    pick: Picker,
    fallback: VariableValue,
    absent?: VariableValue,
  ): Bound<VariableValue> {
    const job = this.job(field, holder, fallback);
    const standIn = absent === undefined ? firstPart(this.linked, pick) : undefined;
    const cells = mapLeaves(this.linked, (value, when): ByMode<Cell> => {
      const part = pick(value) ?? standIn;
      return part ? this.builder.cells(part as Value | Reference, job, when) : { value: absent ?? fallback };
    });
    const { value: cell } = this.builder.single(cells, job);
    if (!isVariableAlias(cell)) return { value: cell };

    const shown = pick(this.defaultValue) ?? (absent === undefined ? firstPart(this.values, pick) : undefined);
    const value = shown ? holder.literal(shown as Value, this.builder.context) : absent;
    return { value: value ?? fallback, alias: cell };
  }

  /** A field that is worked out from the whole value, bound to a helper where it varies. */
  computed<T extends VariableValue>(field: string, holder: Holder, compute: (value: Value) => T): Bound<T> {
    const tree = mapLeaves(this.values, (leaf): Cell => ({ value: compute(leaf) }));
    const value = compute(this.defaultValue);
    const { value: cell } = this.builder.single(tree, this.job(field, holder, value));
    return isFork(tree) && isVariableAlias(cell) ? { value, alias: cell } : { value };
  }

  /** A field that Figma cannot bind. It takes the default modes' value. */
  fixed<T>(field: string, compute: (value: Value) => T): T {
    const usual = compute(this.defaultValue);
    if (casesOf(this.values).some(({ leaf }) => !same(compute(leaf), usual))) {
      const message = `varies by mode in its ${field}, which Figma cannot bind. The style has the default mode's.`;
      this.warn("unbindable-field", message, field);
    }
    return usual;
  }

  warn(code: string, message: string, about?: string): undefined {
    this.builder.say("warning", code, this.token, message, about);
  }

  /** `message` says what Figma cannot hold, and what the style has in its place. */
  cannotHold(message: string, about?: string): undefined {
    this.warn("figma-cannot-hold", message, about);
  }

  private job(field: string, holder: Holder, filler: VariableValue): CellJob {
    const { key, name } = this.listing;
    return { token: this.token, holder, owner: key, name: `${name}/${field}`, role: field, filler };
  }
}

const firstPart = (tree: ByMode<Value<Reference>>, pick: Picker): Part | undefined =>
  leavesOf(tree).map(pick).find(Boolean);

function filled<V extends Value<Reference>>(tree: ByMode<V | Gap>): ByMode<V> {
  // A token is listed as a style only if it has a value in some mode.
  const first = firstDefined(tree, []) as V;
  return mapLeaves(tree, (leaf) => (isGap(leaf) ? first : leaf));
}
