// What a style sheet should compute, spelled from the resolver's values without the generator's code.

import type { Color, Dimension } from "../../shared/model/scalar.ts";
import type { TokenType } from "../../shared/model/token-type.ts";
import type { Gradient, Shadow, Typography, Value } from "../../shared/model/value.ts";

/** A piece of a token: the suffix of its name, the real property that takes it, and its value. */
export type Expectation = readonly [suffix: string, property: string | undefined, text: string];

const quoted = (text: string) =>
  `"${text.replace(/[^\w ]/gu, (sign) => `\\${sign.codePointAt(0)?.toString(16).padStart(6, "0")} `)}"`;

function color({ space, components: [a, b, c], alpha }: Color): string {
  const percent = (value: number | "none") => (value === "none" ? value : `${value}%`);
  if (space === "hsl" || space === "hwb") return `${space}(${a} ${percent(b)} ${percent(c)} / ${alpha})`;
  const lead = ["lab", "lch", "oklab", "oklch"].includes(space) ? `${space}(` : `color(${space} `;
  return `${lead}${a} ${b} ${c} / ${alpha})`;
}

const shadow = ({ layers }: Shadow) =>
  layers
    .map(({ color, offsetX, offsetY, blur, spread, inset }) => {
      const lengths = [color, offsetX, offsetY, blur, spread].map(text).join(" ");
      return inset.value === true ? `${lengths} inset` : lengths;
    })
    .join() || "none";

function gradient({ kind, angle, geometry, repeating, stops }: Gradient): string {
  const turn = angle && kind !== "radial" ? `${kind === "conic" ? "from" : ""} ${angle.value}deg` : undefined;
  const list = stops.map((stop) => `${text(stop.color)} ${Number(stop.position.value) * 100}%`);
  const all = [geometry ?? turn, ...list, list.length === 1 && list[0]].filter(Boolean);
  return `${repeating ? "repeating-" : ""}${kind}-gradient(${all.join()})`;
}

const GENERIC =
  /^(serif|sans-serif|monospace|cursive|system-ui|emoji|math|ui-[a-z-]+|-apple-system|BlinkMacSystemFont)$/i;

function text(value: Value): string {
  switch (value.type) {
    case "color":
      return color(value);
    case "dimension":
      return value.fluid ?? `${value.value}${value.unit}`;
    case "duration":
      return `${value.value}${value.unit}`;
    case "number":
    case "boolean":
    case "keyword":
      return String(value.value);
    case "fontWeight":
      return String(value.weight);
    case "fontFamily":
      return value.families.map((name) => (GENERIC.test(name) ? name : quoted(name))).join();
    case "cubicBezier":
      return `cubic-bezier(${value.points.join()})`;
    case "strokeStyle":
      return value.line;
    case "dimensionList":
      return value.items.map(text).join(" ");
    case "gradient":
      return gradient(value);
    case "link":
    case "image":
      return `url(${quoted(value.url)})`;
    default:
      throw new Error(`The oracle has no spelling for a ${value.type} in a field.`);
  }
}

const tracking = (value: Dimension | Value) =>
  value.type === "dimension" && value.unit === "%" ? `${value.value / 100}em` : text(value);

const isInherit = (value: Value) => value.type === "keyword" && /^(inherit|initial|unset)$/.test(value.value);

function typography(font: Typography): Expectation[] {
  const field = (value: Value | undefined, otherwise: string) => (value && !isInherit(value) ? text(value) : otherwise);
  const italic = font.fontWeight?.type === "fontWeight" && font.fontWeight.italic;
  const smallCaps = font.textCase?.value === "small-caps";
  const shorthand = [
    italic ? "italic" : field(font.fontStyle, "normal"),
    smallCaps ? "small-caps" : "normal",
    field(font.fontWeight, "400"),
    `${field(font.fontSize, "1em")} / ${field(font.lineHeight, "normal")}`,
    field(font.fontFamily, "sans-serif"),
  ];
  const piece = (property: string, value: Value | undefined, spell = text): Expectation[] =>
    value && !isInherit(value) ? [[`-${property}`, property, spell(value)]] : [];
  return [
    ["", "font", shorthand.join(" ")],
    ...piece("letter-spacing", font.letterSpacing, tracking),
    ...piece("text-transform", smallCaps ? undefined : font.textCase),
    ...piece("text-decoration", font.textDecoration),
    ...piece("text-indent", font.paragraphIndent),
  ];
}

const KEYWORD_PROPERTIES: Partial<Record<TokenType, string>> = {
  color: "color",
  fontStyle: "font-style",
  textDecoration: "text-decoration",
  lineHeight: "line-height",
  border: "border",
};

/** A string is text, unless it is wholly something that a property of CSS takes. */
function string(value: string, type: TokenType | undefined): Expectation[] {
  if (type === "text") return [["", "content", quoted(value)]];
  if (/^(#[\da-f]{3,8}|(rgb|hsl)a?\([^()]*\))$/i.test(value)) return [["", "color", value]];
  if (/^-?[\d.]+(px|r?em|%)$|^0$/.test(value)) return [["", "margin-top", value]];
  if (/^inset( [\d.]+(px)?){2,4}$/.test(value)) return [["", "box-shadow", value]];
  // Which single words are keywords is a list, which has tests of its own.
  return /^[a-z-]+$|^-?[\d.]+[a-z]+$/i.test(value) ? [] : [["", "content", quoted(value)]];
}

export function expectationsOf(value: Value, type: TokenType | undefined): Expectation[] {
  const main = (property: string | undefined, spelled = text(value)): Expectation[] => [["", property, spelled]];
  switch (value.type) {
    case "color":
      return main("color");
    case "dimension":
      if (type === "lineHeight" && value.unit === "%") return main("scale", String(value.value / 100));
      return type === "letterSpacing" ? main("letter-spacing", tracking(value)) : main("margin-top");
    case "dimensionList":
      return main("margin");
    case "number":
      return main("scale");
    case "duration":
      return main("transition-delay");
    case "cubicBezier":
      return main("transition-timing-function");
    case "fontFamily":
      return main("font-family");
    case "fontWeight":
      return main("font-weight");
    case "boolean":
      return main(undefined);
    case "keyword":
      return isInherit(value) ? [] : main(type && KEYWORD_PROPERTIES[type]);
    case "string":
      return string(value.value, type);
    case "strokeStyle":
      return main("border-top-style");
    case "gradient":
    case "link":
    case "image":
      return main("background-image");
    case "border": {
      const width = value.width.type === "dimensionList" ? value.width.items.slice(0, 1) : [value.width];
      return main("border", [value.color, value.style, ...width].map(text).join(" "));
    }
    case "transition":
      return main(
        "transition",
        `${value.property?.value ?? "all"} ${[value.duration, value.delay, value.timingFunction].map(text).join(" ")}`,
      );
    case "shadow":
      return main("box-shadow", shadow(value));
    case "effects":
      return main(
        "box-shadow",
        shadow({
          type: "shadow",
          layers: value.effects.flatMap((effect) => (effect.type === "shadow" ? effect.layers : [])),
        }),
      );
    case "blur":
    case "backdropBlur":
      return main("filter", `blur(${text(value.radius)})`);
    case "typography":
      return typography(value);
    case "colorList":
      return value.items.map((item, index) => [`-${index + 1}`, "color", text(item)]);
    case "template":
      return Array.from(value.styles).flatMap(([key, style]) => {
        const name = `-${key.replace(/[A-Z]/g, "-$&").toLowerCase()}`;
        // A bare number under the key of a length is in pixels.
        const isLength = /(?<!line-)(width|height)$|radius|rounded|padding|gap|size$|^-spacing/.test(name);
        const typed =
          isLength && style.type === "number" ? ({ ...style, type: "dimension", unit: "px" } as const) : style;
        return expectationsOf(typed, undefined).map(([suffix, ...rest]): Expectation => [name + suffix, ...rest]);
      });
    default:
      return [];
  }
}
