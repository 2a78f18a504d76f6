import type { StyleContent, TextProperties } from "../../model/document.ts";
import type { Value } from "../../model/value.ts";
import { leavesOf } from "../../resolve/by-mode.ts";
import { tidy, toPixels } from "../../values/units.ts";
import { HOLDERS } from "../wanted/holders.ts";
import { type Bound, bindingsOf, type Drafting } from "./drafting.ts";
import { fontOf } from "./text-font.ts";
import { type Field, fieldOf, wordOf } from "./typography.ts";

const CASES: ReadonlyMap<string, string> = new Map(
  Object.entries({ uppercase: "UPPER", lowercase: "LOWER", capitalize: "TITLE", "small-caps": "SMALL_CAPS" }),
);

export function textStyle(drafting: Drafting): StyleContent | undefined {
  const { remBase } = drafting.shop.setting;
  const skip = (what: string): undefined =>
    drafting.say("warning", "figma-cannot-hold", `has ${what}, which Figma cannot hold. Its style is skipped.`);
  if (leavesOf(drafting.values).some((value) => sizeOf(value, remBase) < 1)) return skip("a font size below 1px");
  const font = fontOf(drafting);
  if (!font) return undefined;

  const fontSize = drafting.number("fontSize", fieldOf("fontSize"), remBase, remBase);
  const lineHeight = lineHeightOf(drafting);
  const letterSpacing = spacingOf(drafting, "letterSpacing");
  const paragraphSpacing = drafting.number("paragraphSpacing", fieldOf("paragraphSpacing"), 0, 0);
  const paragraphIndent = drafting.number("paragraphIndent", fieldOf("paragraphIndent"), 0, 0);
  if (Math.min(lineHeight?.value.value ?? 0, paragraphSpacing.value, paragraphIndent.value) < 0)
    return skip("a negative line height, paragraph spacing or indent");

  const text: TextProperties = {
    fontName: font.name,
    fontSize: fontSize.value,
    lineHeight: lineHeight?.value ?? { unit: "AUTO" },
    letterSpacing: letterSpacing.value,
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

type Spacing = Bound<{ unit: "PIXELS" | "PERCENT"; value: number }>;

const inPixels = ({ value, alias }: Bound<number>): Spacing => ({ value: { unit: "PIXELS", value }, alias });

/** Nothing for an automatic one. No variable can say "auto", so one that is so in any mode is not bound. */
function lineHeightOf(drafting: Drafting): Spacing | undefined {
  const { remBase } = drafting.shop.setting;
  const pixels = (value: Value): number | undefined => spacingInPixels(value, "lineHeight", remBase);
  if (leavesOf(drafting.values).every((value) => pixels(value) !== undefined)) return spacingOf(drafting, "lineHeight");
  const usual = drafting.fixed("line height", pixels);
  return usual === undefined ? undefined : inPixels({ value: usual });
}

/** A share of the font size stays one unless it varies, since a bound value is always in pixels (BND-6). */
function spacingOf(drafting: Drafting, field: Field): Spacing {
  const { remBase } = drafting.shop.setting;
  const percents = new Set(leavesOf(drafting.values).map((value) => percentOf(value, field)));
  if (percents.size > 1)
    return inPixels(drafting.computed(field, HOLDERS.number, (value) => spacingInPixels(value, field, remBase) ?? 0));
  const [percent] = percents;
  if (percent === undefined) return inPixels(drafting.number(field, fieldOf(field), 0, 0));
  return { value: { unit: "PERCENT", value: percent } };
}

function pixelsOf(value: Value, field: Field, remBase: number): number | undefined {
  const part = fieldOf(field)(value);
  return part?.type === "dimension" ? toPixels(part, remBase) : undefined;
}

const sizeOf = (value: Value, remBase: number): number => pixelsOf(value, "fontSize", remBase) ?? remBase;

/** A field that is a share of the font size, in percent. */
function percentOf(value: Value, field: Field): number | undefined {
  const part = fieldOf(field)(value);
  if (part?.type === "number" || (part?.type === "dimension" && part.unit === "em")) return tidy(part.value * 100);
  return part?.type === "dimension" && part.unit === "%" ? tidy(part.value) : undefined;
}

function spacingInPixels(value: Value, field: Field, remBase: number): number | undefined {
  const percent = percentOf(value, field);
  return percent === undefined ? pixelsOf(value, field, remBase) : tidy((sizeOf(value, remBase) * percent) / 100);
}
