// A value as a small drawing. Of a token's own text, only a font's name and plain words reach CSS, so nothing can load.
import type { Reference } from "../../../shared/model/expression.ts";
import type { TokenType } from "../../../shared/model/token-type.ts";
import type { Gradient, Grid, Typography, Value } from "../../../shared/model/value.ts";
import { cssText } from "../../../shared/values/css-text.ts";
import { toPixels } from "../../../shared/values/units.ts";

type Style = Readonly<Record<string, string | undefined>>;

export type Picture =
  | {
      readonly kind: "paint" | "shadow" | "blur" | "type" | "bar" | "corner" | "border" | "grid";
      readonly style: Style;
    }
  /** An SVG path in the unit square, with progress upward. */
  | { readonly kind: "curve"; readonly path: string };

const PLAIN_WORDS = /^[\w .%+-]*$/;
const MOST_TRACKS = 24;

const plain = (text: string | undefined): string | undefined => (PLAIN_WORDS.test(text ?? "") ? text : undefined);

function css(part: Value<Reference> | Reference): string {
  if (part.type === "keyword") return plain(part.value) ?? "none";
  if (part.type === "image" || part.type === "link" || part.type === "reference") return "none";
  if (part.type === "dimension") return `${part.value}${part.unit}`;
  return cssText(part.type === "gradient" ? withPlainGeometry(part) : part, css) ?? "none";
}

const withPlainGeometry = (gradient: Gradient<Reference>): Gradient<Reference> => ({
  ...gradient,
  geometry: plain(gradient.geometry),
});

function pixels(value: Value | undefined, remBase: number): string | undefined {
  const length = value?.type === "dimension" ? toPixels(value, remBase) : undefined;
  return length === undefined ? undefined : `${Math.abs(length)}px`;
}

function specimen(font: Omit<Typography, "type">, remBase: number): Picture {
  const { fontFamily, fontWeight, fontSize, fontStyle, textCase, textDecoration } = font;
  const isItalic = fontWeight?.type === "fontWeight" && fontWeight.italic;
  const style = {
    fontFamily: fontFamily && `${css(fontFamily)}, sans-serif`,
    fontWeight: fontWeight && css(fontWeight),
    fontStyle: isItalic ? "italic" : plain(fontStyle?.value),
    textTransform: plain(textCase?.value),
    textDecoration: plain(textDecoration?.value),
    "--size": pixels(fontSize, remBase),
  };
  return { kind: "type", style };
}

function tracks({ layers: [layer] }: Grid): Picture | undefined {
  if (!layer) return undefined;
  const count = layer.count?.type === "number" ? Math.min(Math.max(layer.count.value, 1), MOST_TRACKS) : 4;
  const step = 100 / count;
  const stripes = (towards: string, share: number): string =>
    `repeating-linear-gradient(to ${towards}, currentColor 0 ${step * share}%, transparent 0 ${step}%)`;
  const { value: pattern } = layer.pattern;
  const background =
    pattern === "grid"
      ? `${stripes("right", 0.2)}, ${stripes("bottom", 0.2)}`
      : stripes(pattern === "rows" ? "bottom" : "right", 0.65);
  return { kind: "grid", style: { background } };
}

function curve(easing: Value): Picture | undefined {
  if (easing.type === "cubicBezier") return { kind: "curve", path: `M0 0C${easing.points.join(" ")} 1 1` };
  if (easing.type !== "spring") return undefined;
  const samples = css(easing).slice("linear(".length, -1).split(", ");
  return { kind: "curve", path: `M${samples.map((y, index) => `${index / (samples.length - 1)} ${y}`).join("L")}` };
}

function length(value: Value, type: TokenType | undefined, remBase: number): Picture | undefined {
  const size = pixels(value, remBase);
  if (size === undefined) return undefined;
  if (type === "fontSize") return { kind: "type", style: { "--size": size } };
  if (type === "borderRadius") return { kind: "corner", style: { borderTopLeftRadius: size } };
  return { kind: "bar", style: { width: size } };
}

/** `type` is the token's, whose role tells a radius from a gap. */
export function pictureOf(value: Value, type: TokenType | undefined, remBase: number): Picture | undefined {
  switch (value.type) {
    case "color":
    case "gradient":
    case "fill":
      return { kind: "paint", style: { background: css(value) } };
    case "colorList":
      return { kind: "paint", style: { background: `linear-gradient(to right, ${css(value)})` } };
    case "number":
      return type === "opacity"
        ? { kind: "paint", style: { background: "currentColor", opacity: css(value) } }
        : undefined;
    case "dimension":
      return length(value, type, remBase);
    case "typography":
      return specimen(value, remBase);
    case "fontFamily":
      return specimen({ fontFamily: value }, remBase);
    case "fontWeight":
      return specimen({ fontWeight: value }, remBase);
    case "shadow":
      return { kind: "shadow", style: { boxShadow: css(value) } };
    case "blur":
    case "backdropBlur":
    case "glass":
      return { kind: "blur", style: { "--size": pixels(value.radius, remBase) } };
    case "effects":
      return value.effects[0] && pictureOf(value.effects[0], undefined, remBase);
    case "border":
      return { kind: "border", style: { border: css(value) } };
    case "strokeStyle":
      return { kind: "border", style: { border: `2px ${value.line}` } };
    case "grid":
      return tracks(value);
    case "transition":
      return curve(value.timingFunction);
    default:
      return curve(value);
  }
}
