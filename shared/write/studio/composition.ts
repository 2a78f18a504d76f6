// A template as a composition of Tokens Studio, which has keys of its own and acts on no others.
import type { Data } from "../../model/data.ts";
import type { Reference, Slot } from "../../model/expression.ts";
import type { TokenType } from "../../model/token-type.ts";
import type { Template, Value } from "../../model/value.ts";
import type { Linked } from "../../resolve/resolution.ts";
import { STYLE_KEYS } from "../../style-keys/keys.ts";
import { partOf } from "../../style-keys/read-style.ts";
import { templateStyles } from "../../style-keys/read-styles.ts";
import { type AnyKey, isShorthand, keyNamed, typeOfKey } from "../../style-keys/shorthands.ts";
import type { Style, Styles } from "../../style-keys/styles.ts";
import type { StringFormat } from "../strings/format.ts";
import { StringWriter } from "../strings/writer.ts";
import type { Subject, Written } from "../tree/notation.ts";

const same = (...keys: AnyKey[]): Partial<Record<AnyKey, string>> => Object.fromEntries(keys.map((key) => [key, key]));

/** Its keys for each of ours that it can say, with spaces between them. */
const STUDIO_KEYS: Readonly<Partial<Record<AnyKey, string>>> = {
  ...same("width", "height", "minWidth", "maxWidth", "minHeight", "maxHeight", "fill", "opacity", "borderRadius"),
  ...same("paddingTop", "paddingRight", "paddingBottom", "paddingLeft"),
  ...same("border", "borderTop", "borderRight", "borderBottom", "borderLeft"),
  ...same("typography", "letterSpacing", "paragraphSpacing", "textCase", "textDecoration"),
  gap: "itemSpacing",
  rowGap: "counterAxisSpacing",
  padding: "verticalPadding horizontalPadding",
  paddingInline: "horizontalPadding",
  paddingBlock: "verticalPadding",
  size: "sizing",
  left: "x",
  top: "y",
  background: "fill",
  color: "fill",
  stroke: "borderColor",
  strokeWidth: "borderWidth",
  strokeTopWidth: "borderWidthTop",
  strokeRightWidth: "borderWidthRight",
  strokeBottomWidth: "borderWidthBottom",
  strokeLeftWidth: "borderWidthLeft",
  topLeftRadius: "borderRadiusTopLeft",
  topRightRadius: "borderRadiusTopRight",
  bottomRightRadius: "borderRadiusBottomRight",
  bottomLeftRadius: "borderRadiusBottomLeft",
  shadow: "boxShadow",
  effects: "boxShadow",
  backdropBlur: "backgroundBlur",
  visible: "visibility",
  fontFamily: "fontFamilies",
  fontWeight: "fontWeights",
  fontSize: "fontSizes",
  lineHeight: "lineHeights",
  characters: "text",
};

const ALL_STUDIO_KEYS: ReadonlySet<string> = new Set([
  ...Object.values(STUDIO_KEYS).flatMap((names) => names.split(" ")),
  ...["spacing", "dimension", "number", "asset", "rotation", "verticalTrim"],
]);

/** One key of the composition. */
interface Property {
  readonly name: string;
  readonly type?: TokenType;
  /** Ways to write its value, from the one that is nearest to the source down to a literal. */
  readonly slots: readonly Slot[];
}

/** `linked` is the template in one combination of modes, and `value` the same without its references. */
export function compositionOf(
  linked: Template<Reference>,
  value: Template,
  subject: Subject,
  format: StringFormat,
): Written {
  const { token, resolution } = subject;
  const read = (styles: ReadonlyMap<string, Slot>): Styles =>
    templateStyles({ ...token, value: { type: "template", styles } }, resolution).styles;
  const all = read(value.styles);
  const source = token.value?.type === "template" ? token.value : linked;

  const propertiesOf = (name: string): Property[] | undefined => {
    const slots = [source, linked, value].flatMap(({ styles }) => styles.get(name) ?? []);
    const key = keyNamed(name);
    if (ALL_STUDIO_KEYS.has(name) && (token.type === "composition" || !key)) return [{ name, slots }];
    const readings = slots.map((slot) => [...read(new Map([[name, slot]])).values()]);
    return key && translated(key, name, readings, all);
  };

  const data = new Map<string, Data>();
  const losses = new Set<string>();
  const keyless: string[] = [];
  for (const name of value.styles.keys()) {
    const properties = propertiesOf(name);
    if (!properties) keyless.push(JSON.stringify(name));
    for (const property of properties ?? []) {
      const tries = property.slots.map((slot) => {
        const writer = new StringWriter(format, subject);
        return { writer, spelled: writer.spell(slot, property.type) };
      });
      const { writer, spelled = null } = tries.find(({ writer }) => !writer.refused) ?? {};
      data.set(property.name, spelled);
      for (const loss of writer?.losses ?? []) losses.add(loss);
    }
  }
  if (keyless.length > 0) losses.add(`is without ${keyless.join(", ")}, for which ${format.label} has no key or value`);
  return { type: "composition", value: data, foreign: false, losses: [...losses] };
}

/**
 * The properties for one entry of a template, or nothing where Tokens Studio cannot say it. `readings` has the styles
 * that each way to write the entry sets, and ends with the literal.
 */
function translated(named: AnyKey, name: string, readings: readonly Style[][], all: Styles): Property[] | undefined {
  const styles = readings.at(-1) ?? [];
  const [first] = styles;
  if (!first || (first.key === "color" && !isForText(all))) return undefined;
  // Tokens Studio applies its keys in a fixed order, so what a later entry overrides must not be written.
  const winning = styles.filter(({ key }) => all.get(key)?.written.name === name);
  if (winning.length === 0) return [];

  // The value decides between keys that share a name, such as a width and `fill`, or a stroke and a border.
  const shorthand = named === "stroke" ? "border" : named;
  const key = styles.length === 1 ? first.key : shorthand;
  const type = typeOfKey(key);
  const slots = readings.flatMap(([style]) => style?.written.slot ?? []);
  const isList = first.written.slot.type === "dimensionList";
  if (isShorthand(key) && type !== "border" && (isList || winning.length < styles.length)) {
    const divisible = slots.filter((slot) => !isList || slot.type === "dimensionList");
    return winning.map((side) => ({
      name: STUDIO_KEYS[side.key] ?? side.key,
      type,
      slots: divisible.map((slot) => partOf(slot as Linked, key, side.key)),
    }));
  }
  const names = STUDIO_KEYS[key]?.split(" ");
  const plain = unwrapped(first.value);
  if (!plain) return undefined;
  if (plain.type === "image") return key === "stroke" ? undefined : [{ name: "asset", slots: [plain] }];
  if (key === "effects" && plain.type !== "shadow" && plain.type !== "keyword") return undefined;
  const isWhole = plain === first.value || type === "border";
  return names?.map((each) => (isWhole ? { name: each, type, slots } : { name: each, slots: [plain] }));
}

/** Tokens Studio colours text with `fill`, which on any other layer is the background. */
const isForText = (styles: Styles): boolean =>
  !styles.has("fill") && [...styles.keys()].every((key) => /^(text|any)$/.test(STYLE_KEYS[key].appliesTo));

/** A key of Tokens Studio takes one paint, one kind of effect, and of a blur only the radius. */
function unwrapped(value: Value): Value | undefined {
  if (value.type === "backdropBlur") return value.radius;
  if (value.type !== "fill" && value.type !== "effects") return value;
  const [only, second] = value.type === "fill" ? value.layers : value.effects;
  return second ? undefined : (only ?? { type: "keyword", value: "none" });
}
