// A value as CSS spells it. Token files use that spelling for a reference inside a string, and the web targets use it
// for their output.
import type { Reference } from "../model/expression.ts";
import type { Color, Component, Spring } from "../model/scalar.ts";
import type {
  Border,
  Fill,
  Gradient,
  Grid,
  GridLayer,
  ShadowLayer,
  Typography,
  Value,
  ValueOf,
  ValueType,
} from "../model/value.ts";
import { hexDigits } from "./color/spaces.ts";
import { rounded, tidy } from "./units.ts";

type Part = Value<Reference> | Reference;

/** Spells a field. A target passes its own, to write a reference as it needs and to change units or colours. */
type Spell = (part: Part) => string;

/** Hex escapes keep the text inside its string, and inside a `<style>` element. */
export function cssString(text: string): string {
  const escaped = text.replace(/["\\]/g, "\\$&").replace(/[\p{Cc}<]/gu, hexEscape);
  return `"${escaped}"`;
}

const hexEscape = (character: string): string => `\\${character.charCodeAt(0).toString(16)} `;

/** CSS gives these words to the property that holds them, so neither a custom property nor a shorthand can carry one. */
export const isCssWide = (part: Part | undefined): boolean =>
  part?.type === "keyword" && /^(inherit|initial|unset|revert(-layer)?)$/i.test(part.value);

const isByte = (channel: Component): channel is number =>
  // A channel that was rounded to three or four decimals still means the byte that it came from.
  channel !== "none" && channel >= 0 && channel <= 1 && Math.abs(channel * 255 - Math.round(channel * 255)) < 0.13;

const spellComponent = (value: Component, unit = ""): string =>
  value === "none" ? value : `${rounded(value, 6)}${unit}`;

function colorText({ space, components, alpha }: Color): string {
  if (space === "srgb" && alpha === 1 && components.every(isByte)) return `#${hexDigits(...components)}`;
  const fade = alpha === 1 ? "" : ` / ${rounded(alpha, 6)}`;
  const [first, second, third] = components;
  if (space === "hsl" || space === "hwb")
    return `${space}(${spellComponent(first)} ${spellComponent(second, "%")} ${spellComponent(third, "%")}${fade})`;
  const channels = components.filter((value): value is number => value !== "none" && value >= 0 && value <= 1);
  if (space === "srgb" && channels.length === 3) {
    const bytes = channels.map((value) => rounded(value * 255, isByte(value) ? 0 : 2));
    return `rgb(${bytes.join(" ")}${fade})`;
  }
  const inside = `${components.map((value) => spellComponent(value)).join(" ")}${fade}`;
  return /^(ok)?l(ab|ch)$/.test(space) ? `${space}(${inside})` : `color(${space} ${inside})`;
}

const FAMILY_KEYWORD =
  /^(serif|sans-serif|monospace|cursive|fantasy|system-ui|emoji|math|fangsong|ui-(serif|sans-serif|monospace|rounded)|-apple-system|BlinkMacSystemFont|var\(--[\w-]+\))$/i;

const SPRING_SAMPLES = 32;

/** CSS has no spring, so its motion is sampled until it has come to rest. */
function springText({ mass, stiffness, damping, velocity }: Spring): string {
  const decay = damping / (2 * mass);
  const frequency = Math.sqrt(stiffness / mass);
  const oscillates = decay < frequency;
  // A critically damped spring would divide by zero.
  const dampedFrequency = Math.sqrt(Math.abs(frequency ** 2 - decay ** 2)) || 1e-6;
  const cos = oscillates ? Math.cos : Math.cosh;
  const sin = oscillates ? Math.sin : Math.sinh;
  const settlingTime = Math.log(1000) / (oscillates ? decay : decay - dampedFrequency);
  const points = Array.from({ length: SPRING_SAMPLES }, (_, step) => {
    const time = (settlingTime * step) / SPRING_SAMPLES;
    const phase = dampedFrequency * time;
    const remaining = Math.exp(-decay * time) * (cos(phase) + ((decay - velocity) / dampedFrequency) * sin(phase));
    return Number.isFinite(remaining) ? rounded(1 - remaining, 3) : 1;
  });
  return `linear(${points.join(", ")}, 1)`;
}

const omittedAfter = (color: Part): number | undefined => (color.type === "keyword" ? color.omittedAfter : undefined);

const isZero = (part: Part): boolean => part.type === "dimension" && part.value === 0 && part.fluid === undefined;

function layerText({ inset, offsetX, offsetY, blur, spread, color }: ShadowLayer<Reference>, spell: Spell): string {
  const given = omittedAfter(color);
  const parts = [offsetX, offsetY, blur, spread];
  const count = Math.max(given ?? 0, parts.findLastIndex((part) => !isZero(part)) + 1);
  const short = (): string[] => parts.slice(0, count).map((part) => (isZero(part) ? "0" : spell(part)));
  const lengths = (given === undefined ? [...parts, color].map(spell) : short()).join(" ");
  return inset.type === "boolean" && inset.value ? `inset ${lengths}` : lengths;
}

function gradientText({ kind, angle, geometry, repeating, stops }: Gradient<Reference>, spell: Spell): string {
  const scaled = (part: Part, factor: number, unit: string): string =>
    part.type === "number" ? `${tidy(part.value * factor)}${unit}` : `calc(${spell(part)} * ${factor}${unit})`;
  const turn = angle && kind !== "radial" && `${kind === "conic" ? "from " : ""}${scaled(angle, 1, "deg")}`;
  const parts = stops.map((stop) =>
    stop.type === "gradientStop" ? `${spell(stop.color)} ${scaled(stop.position, 100, "%")}` : spell(stop),
  );
  // Older browsers want two stops at the least.
  const all = [geometry ?? turn, ...parts, parts.length === 1 && parts[0]].filter(Boolean);
  return `${repeating ? "repeating-" : ""}${kind}-gradient(${all.join(", ")})`;
}

/** The `font` shorthand, which needs a size and a family. */
function fontText(font: Typography<Reference>, spell: Spell): string {
  const { fontStyle, fontWeight, fontSize, lineHeight, fontFamily, textCase } = font;
  const field = (part: Part | undefined): string | undefined => (part && !isCssWide(part) ? spell(part) : undefined);
  const style = fontWeight?.type === "fontWeight" && fontWeight.italic ? "italic" : field(fontStyle);
  const parts = [
    style !== "normal" && style,
    textCase?.type === "keyword" && textCase.value === "small-caps" && textCase.value,
    field(fontWeight),
    [field(fontSize) ?? "1em", field(lineHeight)].filter(Boolean).join("/"),
    field(fontFamily) ?? "sans-serif",
  ];
  return parts.filter(Boolean).join(" ");
}

/** Only the last layer of `background` may be a colour. A reference here stands for one. */
function fillText({ layers }: Fill<Reference>, spell: Spell): string {
  const isImage = (layer: Part): boolean =>
    layer.type === "gradient" || layer.type === "image" || /^none$|gradient\(/i.test(spell(layer));
  const texts = layers.map((layer, index) =>
    index === layers.length - 1 || isImage(layer) ? spell(layer) : `linear-gradient(${spell(layer)} 0 100%)`,
  );
  return texts.join(", ") || "none";
}

/** The tracks of `grid-template-columns` or `grid-template-rows`. */
function tracksText({ pattern, count, sectionSize, alignment }: GridLayer<Reference>, spell: Spell): string {
  const stretched = spell(pattern) !== "grid" && alignment !== undefined && spell(alignment) === "stretch";
  const size = sectionSize && !stretched ? spell(sectionSize) : undefined;
  if (count && count.type !== "keyword") return `repeat(${spell(count)}, ${size ?? "1fr"})`;
  return size ? `repeat(auto-fill, ${size})` : "repeat(auto-fit, minmax(0, 1fr))";
}

function gridText({ layers: [first] }: Grid<Reference>, spell: Spell): string {
  if (!first) return "none";
  return first.type === "gridLayer" ? tracksText(first, spell) : spell(first);
}

/** The shorthand has room for one width. */
function borderText({ width, style, color }: Border<Reference>, spell: Spell): string {
  const firstWidth = width.type === "dimensionList" ? width.items[0] : undefined;
  return [firstWidth ?? width, style, ...(omittedAfter(color) === undefined ? [color] : [])].map(spell).join(" ");
}

type Speller<T extends ValueType> = ((value: ValueOf<T, Reference>, spell: Spell) => string) | undefined;

const blurText = ({ radius }: { readonly radius?: Part }, spell: Spell): string =>
  `blur(${radius ? spell(radius) : 0})`;
const urlText = ({ url }: { readonly url: string }): string => `url(${cssString(url)})`;

const SPELLERS: { readonly [T in ValueType]: Speller<T> } = {
  color: colorText,
  dimension: ({ value, unit, fluid }) => fluid ?? `${tidy(value)}${unit}`,
  number: ({ value }) => String(tidy(value)),
  duration: ({ value, unit }) => `${tidy(value)}${unit}`,
  cubicBezier: ({ points }) => `cubic-bezier(${points.join(", ")})`,
  spring: springText,
  fontFamily: ({ families }) => families.map((name) => (FAMILY_KEYWORD.test(name) ? name : cssString(name))).join(", "),
  fontWeight: ({ weight }) => String(weight),
  string: ({ value }) => cssString(value),
  boolean: ({ value }) => String(value),
  keyword: ({ value }) => value,
  image: urlText,
  link: urlText,
  strokeStyle: ({ line }) => line,
  border: borderText,
  transition: ({ property, duration, timingFunction, delay }, spell) =>
    [...(property ? [property] : []), duration, timingFunction, delay].map(spell).join(" "),
  shadow: ({ layers }, spell) =>
    layers.map((layer) => (layer.type === "shadowLayer" ? layerText(layer, spell) : spell(layer))).join(", ") || "none",
  gradient: gradientText,
  typography: fontText,
  blur: blurText,
  backdropBlur: blurText,
  glass: blurText,
  fill: fillText,
  grid: gridText,
  colorList: ({ items }, spell) => items.map(spell).join(", "),
  dimensionList: ({ items }, spell) => items.map(spell).join(" "),
  effects: undefined,
  template: undefined,
  composition: undefined,
  other: undefined,
};

/** Nothing where CSS has no single value for the type. */
export function cssText(value: Value<Reference>, spell: Spell = plainSpell): string | undefined {
  return (SPELLERS[value.type] as Speller<ValueType>)?.(value, spell);
}

function plainSpell(part: Part): string {
  return part.type === "reference" ? `{${part.target}}` : (cssText(part) ?? "");
}
