// What the SwiftUI and the Compose snippet share.

import type { Reference } from "../../model/expression.ts";
import type { ShadowLayer, Value } from "../../model/value.ts";
import type { Linked } from "../../resolve/resolution.ts";
import { atom, flat } from "../native/code.ts";
import type { Entry } from "../native/entries.ts";
import type { Form } from "../native/forms.ts";
import { Writer } from "../native/writer.ts";
import type { LayerBindings } from "./bindings.ts";
import type { CodeNames, NativeConstant, Platform } from "./code-names.ts";

/** How a constant of each form becomes the type that is needed, with `$` for its name. */
export type Casts = Readonly<Partial<Record<Form, string>>>;

export class NativeWriter {
  readonly bindings: LayerBindings;
  readonly stem: string;
  /** What the generated code has. */
  readonly entries: ReadonlyMap<string, Entry>;
  private readonly platform: Platform;
  private readonly writer: Writer;
  /** The names that the target's own writer has been offered, of which it takes those that fit. */
  private readonly offered = new Map<NativeConstant, string>();

  constructor(bindings: LayerBindings, codeNames: CodeNames, platform: Platform) {
    const { language, entries } = codeNames.on(platform);
    this.bindings = bindings;
    this.stem = language.stem;
    this.entries = entries;
    this.platform = platform;
    this.writer = new Writer(language, {
      remBase: bindings.remBase,
      losses: new Set(),
      valueOf: (reference) => bindings.valueOf(reference),
      valuesOf: ({ target }) => bindings.tokenOf(target)?.values ?? [],
      constantsOf: (reference) =>
        this.namesOf(reference).map((named) => {
          this.offered.set(named, reference.target);
          return { form: named.form, code: atom(named.text) };
        }),
    });
  }

  /** A value with the names of the variables in it. */
  code(part: Linked, form: Form): string {
    this.offered.clear();
    const text = flat(this.writer.code(part, form));
    for (const [named, id] of this.offered) if (text.includes(named.text)) this.note(named, id);
    return text;
  }

  /** The constant that a reference stands for, if it has one of these forms. */
  cast(part: Linked | undefined, casts: Casts): string | undefined {
    const named = this.namesOf(part).find(({ form }) => form in casts);
    if (!named || part?.type !== "reference") return undefined;
    this.note(named, part.target);
    return casts[named.form]?.replaceAll("$", () => named.text);
  }

  /** A field's variable, else its own number. */
  length(field: string, casts: Casts): string {
    const pixels: Value = { type: "dimension", value: this.bindings.number(field), unit: "px" };
    return this.cast(this.bindings.bound(field), casts) ?? this.code(pixels, "length");
  }

  /** Figma reads a plain number as a percentage (BND-5). */
  opacity(ratio: string, percentage: string): string | undefined {
    return this.cast(this.bindings.bound("opacity"), { ratio, number: percentage });
  }

  /** The layers of a paint, the top one first. `own` writes one that is no token. */
  paints(paint: Linked | undefined, own: (layer: Linked) => string | undefined): string[] {
    if (!paint) return [];
    const list = this.cast(paint, { paints: "$", colors: "$" });
    const value = this.bindings.valueOf(paint);
    if (list) return Array.from(value.type === "fill" ? value.layers : [value], (_, index) => `${list}[${index}]`);
    const single = { color: "$", paint: "$", linear: "$", radial: "$", conic: "$" };
    const layers = paint.type === "fill" ? paint.layers : [paint];
    return layers.flatMap((layer) => (layer.type === "reference" ? this.cast(layer, single) : own(layer)) ?? []);
  }

  private namesOf(part: Linked | undefined): readonly NativeConstant[] {
    if (part?.type !== "reference") return [];
    return this.bindings.tokenOf(part.target)?.native(this.platform) ?? [];
  }

  private note({ themed }: NativeConstant, id: string): void {
    this.bindings.named.add(id);
    this.bindings.usesTheme ||= themed;
  }
}

/** Named arguments, without those that have no value. */
export const argumentsOf = (separator: string, fields: Readonly<Record<string, string | undefined>>): string =>
  Object.entries(fields)
    .flatMap(([label, text]) => (text === undefined ? [] : [label + separator + text]))
    .join(", ");

/** The shadow layers and the blurs of a layer's own effects, the top one first. */
export function partsOfEffect(effect: Linked | undefined): { shadows: ShadowLayer<Reference>[]; blurs: Linked[] } {
  const effects = effect?.type === "effects" ? effect.effects : [effect];
  const layers = effects.flatMap((each) => (each?.type === "shadow" ? each.layers : []));
  return {
    shadows: layers.filter((layer) => layer.type === "shadowLayer"),
    blurs: effects.flatMap((each) => (each?.type === "blur" ? [each.radius] : [])),
  };
}

export const isInner = ({ inset }: ShadowLayer<Reference>): boolean => inset.type === "boolean" && inset.value;
