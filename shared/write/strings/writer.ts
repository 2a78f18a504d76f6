// One value as strings, with a record of whatever that changed.
import { type Data, type DataMap, dataMap } from "../../model/data.ts";
import {
  type Expression,
  isExpression,
  type ModifiedColor,
  type Reference,
  type Slot,
} from "../../model/expression.ts";
import type { Color } from "../../model/scalar.ts";
import type { TokenType } from "../../model/token-type.ts";
import type { Effects, ShadowLayer, Typography, Value } from "../../model/value.ts";
import { isInGamut } from "../../values/color/spaces.ts";
import { cssText } from "../../values/css-text.ts";
import { kindOf } from "../../values/kinds.ts";
import { hasReferences, isLinked } from "../../values/raw.ts";
import { TYPOGRAPHY_FIELDS } from "../../values/types/typography.ts";
import { braced, spellTerm, spellText, spellWeight } from "../dtcg/spelling.ts";
import { fadeOf } from "../fade.ts";
import type { Subject } from "../tree/notation.ts";
import { colorString, hasColorString } from "./color-string.ts";
import { Expressions } from "./expressions.ts";
import type { StringFormat } from "./format.ts";

const renamed = (data: Data, names: Readonly<Record<string, string>>): Map<string, Data> =>
  new Map(Array.from(data as DataMap, ([key, item]) => [Object.hasOwn(names, key) ? (names[key] ?? key) : key, item]));

export class StringWriter {
  readonly losses = new Set<string>();
  /** Tessera reads the strings as the value that they came from. */
  exact = true;
  /** It has met an expression that the format lacks, or computes otherwise. */
  refused = false;
  private readonly format: StringFormat;
  private readonly subject: Subject;
  private readonly expressions: Expressions;

  constructor(format: StringFormat, subject: Subject) {
    this.format = format;
    this.subject = subject;
    this.expressions = new Expressions(format, subject);
  }

  /** `as` is the type of the token or the field that holds it. */
  spell(slot: Slot, as?: TokenType): Data {
    if (isExpression(slot)) return this.expression(slot, as) ?? this.refuse();
    const restated = this.format.restate(slot as Value, as);
    this.exact &&= restated === slot;
    return this.value(restated);
  }

  /** CSS where it has a form for the value, for a type that the format does not know. */
  css(slot: Slot): Data {
    if (isExpression(slot)) return this.spell(slot);
    this.exact = false;
    const part = (field: Slot): string => String(this.css(field));
    if (slot.type === "color") return this.color(slot);
    return cssText(slot as Value<Reference>, part) ?? this.value(slot);
  }

  /** The modifiers of a whole token, which go into its `$extensions`. */
  modifiers({ modifiers }: ModifiedColor): DataMap | undefined {
    const { computes } = this.format;
    if (!computes || (modifiers.length > 1 && !computes.chains)) {
      this.refuse();
      return undefined;
    }
    const steps = modifiers.map(({ operation, amount, space, color }) => {
      const name = computes.spaces[space] ?? (operation === "alpha" ? "srgb" : undefined);
      if (!name || operation === "color-mix" || !this.expressions.isShare(amount)) return this.refuse();
      const value = amount.type === "number" ? computes.amount(amount.value) : this.spell(amount);
      return dataMap({ type: operation, value, space: name, color: color && this.spell(color) });
    });
    const data = steps.length === 1 ? (steps[0] ?? null) : steps;
    return computes.modifiersAt.reduceRight<Data>((inner, key) => new Map([[key, inner]]), data) as DataMap;
  }

  private refuse(): null {
    this.refused = true;
    return null;
  }

  private lose(loss: string): void {
    this.losses.add(loss);
    this.exact = false;
  }

  private expression(slot: Expression, as: TokenType | undefined): Data | undefined {
    const { paths } = this.subject;
    switch (slot.type) {
      case "reference":
        this.refused ||= !this.expressions.canRefer(slot, as);
        return braced(slot, paths);
      case "formula": {
        const term = this.expressions.formula(slot.term, as);
        return term && spellTerm(term, paths);
      }
      case "deferred": {
        const { raw } = slot;
        const isText = this.subject.values.every(({ type }) => /^(string|link|color|fontFamily)$/.test(type));
        const fits = isText && isLinked(raw) && raw.type === "interpolation" && this.expressions.canInterpolate(raw);
        return fits ? spellText(raw, paths) : undefined;
      }
      case "modifiedColor": {
        const alpha = fadeOf(slot);
        if (!alpha || !this.expressions.isShare(alpha) || !this.expressions.isOpaque(slot.color)) return undefined;
        return `rgba(${this.spell(slot.color)}, ${this.spell(alpha)})`;
      }
    }
  }

  private value(value: Value<Expression>): Data {
    const { isDesignTool, quotesScalars, dollarReferences, label } = this.format;
    switch (value.type) {
      case "color":
        return this.color(value);
      case "dimension":
        return value.fluid ?? `${value.value}${value.unit}`;
      case "duration":
        return `${value.value}${value.unit}`;
      case "string":
        if (hasReferences(value.value)) this.lose(`has braces, which ${label} takes for a reference`);
        else if (dollarReferences?.test(value.value)) this.lose(`has a "$", which ${label} takes for a reference`);
        return value.value;
      case "boolean":
        return quotesScalars ? String(value.value) : value.value;
      case "fontWeight":
        if (isDesignTool) return quotesScalars ? String(spellWeight(value)) : spellWeight(value);
        if (value.italic) this.lose("is italic, and a weight cannot say so");
        this.exact &&= value.styleName === undefined;
        return value.weight;
      case "fontFamily":
        if (!isDesignTool) return value.families[0].includes(",") ? value.families : this.fields(value);
        return value.families.map((name) => (name.includes(",") ? JSON.stringify(name) : name)).join(", ");
      case "spring":
        return isDesignTool
          ? `spring(${value.mass}, ${value.stiffness}, ${value.damping}, ${value.velocity})`
          : this.css(value);
      case "image":
        if (value.scaleMode !== undefined) this.lose('is written without "scaleMode"');
        return value.url;
      case "strokeStyle":
        if (value.dashArray && !isDesignTool) return this.fields(value);
        if (value.dashArray || value.extra) this.lose(`has a stroke of which only "${value.line}" is written`);
        return value.line;
      case "transition":
        return renamed(this.fields(value), isDesignTool ? { timingFunction: "easing" } : {});
      case "shadow": {
        const layers = value.layers.map((layer) => (isExpression(layer) ? this.refuse() : this.layer(layer)));
        if (layers.length === 0 && !isDesignTool) return "none";
        return layers.length === 1 ? (layers[0] ?? null) : layers;
      }
      case "effects":
        return value.effects.flatMap((effect) => this.effect(effect));
      case "typography":
        return this.typography(value);
      case "gradient":
      case "fill":
      case "colorList":
      case "dimensionList":
        return this.css(value);
      default:
        return this.fields(value);
    }
  }

  /** A kind hands each field on without looking into it, so an expression passes as a reference does. */
  private fields(value: Value<Expression>): Data {
    return kindOf(value.type).write(value as Value<Reference>, (field) => this.spell(field));
  }

  private color(color: Color): string {
    this.exact &&= hasColorString(color);
    if (!isInGamut(color, "srgb")) this.lose("lies outside sRGB, and is written as the nearest colour inside it");
    return colorString(color);
  }

  private layer(layer: ShadowLayer<Expression>): Data {
    const data = this.fields({ type: "shadow", layers: [layer] });
    this.refused ||= layer.inset.type !== "boolean";
    const { isDesignTool } = this.format;
    const fields = renamed(data, isDesignTool ? { offsetX: "x", offsetY: "y" } : {});
    // Style Dictionary 4 passes over `inset`, and looks for a `type`.
    if (!isDesignTool) return fields.has("inset") ? fields.set("type", "inset") : fields;
    fields.delete("inset");
    return fields.set("type", layer.inset.type === "boolean" && layer.inset.value ? "innerShadow" : "dropShadow");
  }

  /** Beside other effects, each says what it is. */
  private effect(effect: Effects<Expression>["effects"][number]): Data {
    if (isExpression(effect)) return this.refuse();
    const data = this.value(effect);
    if (effect.type === "shadow") return data;
    return new Map([["type", this.format.typeNames[effect.type] ?? effect.type], ...(data as DataMap)]);
  }

  private typography(font: Typography<Expression>): Data {
    const data = new Map<string, Data>();
    const { fontWeight: weight } = font;
    const slants = !this.format.isDesignTool && weight?.type === "fontWeight" && weight.italic;
    const italic = { type: "keyword", value: "italic" } as const;
    const fields = slants ? { ...font, fontWeight: { ...weight, italic: false }, fontStyle: italic } : font;
    this.exact &&= !slants;
    for (const [key, { type }] of Object.entries(TYPOGRAPHY_FIELDS)) {
      const field = fields[key as keyof typeof TYPOGRAPHY_FIELDS];
      if (field) data.set(key, this.spell(field, type));
    }
    for (const [key, item] of font.extra ?? []) if (!data.has(key)) data.set(key, item);
    const unknown = [...data.keys()].filter((key) => !this.format.typography.includes(key));
    if (unknown.length > 0)
      this.losses.add(`has ${unknown.map((key) => `"${key}"`).join(", ")}, which ${this.format.label} passes over`);
    return data;
  }
}
