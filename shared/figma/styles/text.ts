import type { FontName, StyleContent, TextProperties } from "../../model/document.ts";
import type { Reference } from "../../model/expression.ts";
import type { Typography, Value } from "../../model/value.ts";
import { leavesOf } from "../../resolve/by-mode.ts";
import { tidy, toPixels } from "../../values/units.ts";
import { HOLDERS } from "../wanted/holders.ts";
import { type Bound, bindingsOf, type Drafting, type Picker } from "./drafting.ts";
import { type FontMatch, familyOf } from "./fonts.ts";

type Field = Exclude<keyof Typography, "type" | "extra">;

const fieldOf =
  (field: Field): Picker =>
  (value: Value<Reference>) =>
    value.type === "typography" ? value[field] : undefined;

/** What a token leaves out is as in Figma's new text. */
const DEFAULT_FAMILY = "Inter";

const CASES: ReadonlyMap<string, string> = new Map(
  Object.entries({ uppercase: "UPPER", lowercase: "LOWER", capitalize: "TITLE", "small-caps": "SMALL_CAPS" }),
);

function wordOf(value: Value, field: Field): string {
  const part = fieldOf(field)(value);
  return part?.type === "keyword" ? part.value : "";
}

export function textStyle(drafting: Drafting): StyleContent | undefined {
  const { remBase } = drafting.shop.setting;
  const pixels = (value: Value, field: Field, fontSize?: number): number | undefined => {
    const part = fieldOf(field)(value);
    return part?.type === "dimension" ? toPixels(part, remBase, fontSize) : undefined;
  };
  const sizeOf = (value: Value): number => pixels(value, "fontSize") ?? remBase;
  if (leavesOf(drafting.values).some((value) => sizeOf(value) < 1)) {
    return drafting.say(
      "warning",
      "figma-cannot-hold",
      "has a font size below 1px, which Figma cannot hold. Its style is skipped.",
    );
  }
  const font = fontOf(drafting);
  if (!font) return undefined;

  /** A share of the font size stays one unless it varies, since a bound value is always in pixels (BND-6). */
  function spacing(
    field: "lineHeight" | "letterSpacing",
  ): Bound<{ unit: "PIXELS" | "PERCENT"; value: number } | undefined> {
    const percentOf = (value: Value): number | undefined => {
      const part = fieldOf(field)(value);
      if (part?.type === "number") return tidy(part.value * 100);
      return part?.type === "dimension" && /^(%|em)$/.test(part.unit)
        ? tidy(part.value * (part.unit === "em" ? 100 : 1))
        : undefined;
    };
    const values = leavesOf(drafting.values);
    const measured = (value: Value): boolean => percentOf(value) !== undefined || pixels(value, field) !== undefined;
    const inPixels = ({ value, alias }: Bound<number>): Bound<{ unit: "PIXELS"; value: number }> => ({
      value: { unit: "PIXELS", value },
      alias,
    });
    if (field === "lineHeight" && !values.every(measured)) {
      const usual = drafting.fixed("line height", (value) =>
        measured(value)
          ? (pixels(value, field, sizeOf(value)) ?? (sizeOf(value) * (percentOf(value) ?? 0)) / 100)
          : undefined,
      );
      return usual === undefined ? { value: undefined } : inPixels({ value: usual });
    }
    if (values.every((value) => percentOf(value) === undefined))
      return inPixels(drafting.number(field, fieldOf(field), 0, 0));
    const [percent, other] = new Set(values.map(percentOf));
    if (percent !== undefined && other === undefined && values.every((value) => percentOf(value) === percent))
      return { value: { unit: "PERCENT", value: percent } };
    return inPixels(
      drafting.computed(field, HOLDERS.number, (value) => {
        const share = percentOf(value);
        return share === undefined ? (pixels(value, field) ?? 0) : tidy((sizeOf(value) * share) / 100);
      }),
    );
  }

  const fontSize = drafting.number("fontSize", fieldOf("fontSize"), remBase, remBase);
  const [lineHeight, letterSpacing] = [spacing("lineHeight"), spacing("letterSpacing")];
  const paragraphSpacing = drafting.number("paragraphSpacing", fieldOf("paragraphSpacing"), 0, 0);
  const paragraphIndent = drafting.number("paragraphIndent", fieldOf("paragraphIndent"), 0, 0);
  if (Math.min(lineHeight.value?.value ?? 0, paragraphSpacing.value, paragraphIndent.value) < 0) {
    return drafting.say(
      "warning",
      "figma-cannot-hold",
      "has a negative line height, paragraph spacing or indent, which Figma cannot hold. Its style is skipped.",
    );
  }
  const text: TextProperties = {
    fontName: font.name,
    fontSize: fontSize.value,
    lineHeight: lineHeight.value ?? { unit: "AUTO" },
    letterSpacing: letterSpacing.value ?? { unit: "PIXELS", value: 0 },
    paragraphSpacing: paragraphSpacing.value,
    paragraphIndent: paragraphIndent.value,
    textCase: drafting.fixed("text case", (value) => CASES.get(wordOf(value, "textCase")) ?? "ORIGINAL"),
    textDecoration: drafting.fixed("decoration", (value) => decorationOf(wordOf(value, "textDecoration"))),
    ...bindingsOf({ ...font.bound, fontSize, lineHeight, letterSpacing, paragraphSpacing, paragraphIndent }),
  };
  return { kind: "TEXT", text };
}

function decorationOf(words: string): string {
  if (words.includes("underline")) return "UNDERLINE";
  return words.includes("line-through") ? "STRIKETHROUGH" : "NONE";
}

interface Face {
  readonly family: string;
  readonly weight: number;
  readonly italic: boolean;
  readonly styleName?: string;
}

function faceOf(value: Value): Face {
  const [family, weight] = [fieldOf("fontFamily")(value), fieldOf("fontWeight")(value)];
  const given = weight?.type === "fontWeight" ? weight : undefined;
  return {
    family: family?.type === "fontFamily" ? familyOf(family.families) : DEFAULT_FAMILY,
    weight: given?.weight ?? 400,
    italic: Boolean(given?.italic) || /italic|oblique/.test(wordOf(value, "fontStyle")),
    styleName: given?.styleName,
  };
}

interface Font {
  readonly name: FontName;
  readonly bound: Readonly<Record<string, Bound<unknown>>>;
}

/** A variable is bound only where Figma finds, from its very text, the font that the token means in every mode. */
function fontOf(drafting: Drafting): Font | undefined {
  const matches = new Map<Value, FontMatch>();
  for (const value of leavesOf(drafting.values)) {
    const { family, weight, italic, styleName } = faceOf(value);
    const match = drafting.fonts.match(family, weight, italic, styleName);
    if (!match)
      return drafting.say(
        "warning",
        "missing-font",
        `needs the font "${family}", which Figma does not have here. Its style is skipped.`,
      );
    if (!match.exact)
      drafting.say(
        "warning",
        "missing-font-style",
        `needs "${family}" in weight ${weight}${italic ? " italic" : ""}, which it does not have. The style has ${match.font.style}.`,
      );
    matches.set(value, match);
  }
  const fontIn = (value: Value): FontName => (matches.get(value) as FontMatch).font;
  const { family, style } = fontIn(drafting.usual);
  const spelledAs = (field: Field, key: keyof FontName): boolean =>
    [...matches].every(([value, { font }]) => {
      const part = fieldOf(field)(value) as Value | undefined;
      return part !== undefined && HOLDERS.text.literal(part) === font[key];
    });
  const named = (field: Field, key: keyof FontName, as: string): Bound<unknown> =>
    spelledAs(field, key)
      ? drafting.bind(as, HOLDERS.text, fieldOf(field), "")
      : drafting.computed(as, HOLDERS.text, (value) => fontIn(value)[key]);

  const faces = [...matches.keys()].map(faceOf);
  const byNumber =
    faces.every(({ styleName, italic }) => styleName === undefined && italic === faces[0]?.italic) &&
    [...matches.values()].every(({ exact }) => exact);
  const fontWeight = byNumber ? drafting.number("fontWeight", fieldOf("fontWeight"), 400, 400) : undefined;
  const fontFamily = named("fontFamily", "family", "fontFamily");
  return {
    name: { family, style },
    bound: fontWeight?.alias
      ? { fontFamily, fontWeight }
      : { fontFamily, fontStyle: named("fontWeight", "style", "fontStyle") },
  };
}
