// A typography token as a text style.
import type { FontName, StyleContent, TextProperties } from "../../model/document.ts";
import type { Value } from "../../model/value.ts";
import { leavesOf } from "../../resolve/by-mode.ts";
import { tidy, toPixels } from "../../values/units.ts";
import { HOLDERS } from "../wanted/holders.ts";
import { fontLabel } from "./fonts.ts";
import { type Bound, bindingsOf, type StyleDraft } from "./style-draft.ts";
import { fontOf } from "./text-font.ts";
import { type Field, fieldOf, wordOf } from "./typography.ts";

const CASES: ReadonlyMap<string, string> = new Map(
  Object.entries({ uppercase: "UPPER", lowercase: "LOWER", capitalize: "TITLE", "small-caps": "SMALL_CAPS" }),
);

export function textStyle(draft: StyleDraft): StyleContent | undefined {
  const { remBase } = draft.builder.context;
  const skip = (what: string): undefined =>
    draft.cannotHold(`has ${what}, which Figma cannot hold. Its style is skipped.`);
  if (leavesOf(draft.values).some((value) => sizeOf(value, remBase) < 1)) return skip("a font size below 1px");
  const font = fontOf(draft);
  if (!font) return undefined;

  const fontSize = draft.number("fontSize", fieldOf("fontSize"), remBase, remBase);
  const lineHeight = lineHeightOf(draft);
  const letterSpacing = spacingOf(draft, "letterSpacing");
  const paragraphSpacing = paragraphLength(draft, "paragraphSpacing");
  const paragraphIndent = paragraphLength(draft, "paragraphIndent");
  if (Math.min(lineHeight?.value.value ?? 0, paragraphSpacing.value, paragraphIndent.value) < 0) {
    return skip("a negative line height, paragraph spacing or indent");
  }

  const text: TextProperties = {
    fontName: font.name,
    fontSize: fontSize.value,
    lineHeight: lineHeight?.value ?? { unit: "AUTO" },
    letterSpacing: letterSpacing.value,
    paragraphSpacing: paragraphSpacing.value,
    paragraphIndent: paragraphIndent.value,
    textCase: caseOf(draft, font.name),
    textDecoration: draft.fixed("decoration", (value) => decorationOf(wordOf(value, "textDecoration"))),
    ...bindingsOf({ ...font.bound, fontSize, lineHeight, letterSpacing, paragraphSpacing, paragraphIndent }),
  };
  return { kind: "TEXT", text };
}

/** The rest of a sentence that starts with a token's name. */
export const lostSmallCapitals = (font: string): string =>
  `has the text case small-caps, which Figma refuses for "${font}". The style has all its other properties.`;

function caseOf(draft: StyleDraft, font: FontName): string {
  const wanted = draft.fixed("text case", (value) => CASES.get(wordOf(value, "textCase")) ?? "ORIGINAL");
  if (wanted !== "SMALL_CAPS" || !draft.builder.context.limits.noSmallCapitals?.includes(fontLabel(font)))
    return wanted;
  draft.cannotHold(lostSmallCapitals(fontLabel(font)), "text case");
  return "ORIGINAL";
}

function decorationOf(words: string): string {
  if (words.includes("underline")) return "UNDERLINE";
  return words.includes("line-through") ? "STRIKETHROUGH" : "NONE";
}

type Spacing = Bound<{ unit: "PIXELS" | "PERCENT"; value: number }>;

const inPixels = ({ value, alias }: Bound<number>): Spacing => ({ value: { unit: "PIXELS", value }, alias });

/** Nothing for an automatic one. No variable can say "auto", so one that is so in any mode is not bound. */
function lineHeightOf(draft: StyleDraft): Spacing | undefined {
  const { remBase } = draft.builder.context;
  const pixels = (value: Value): number | undefined => spacingInPixels(value, "lineHeight", remBase);
  if (leavesOf(draft.values).every((value) => pixels(value) !== undefined)) return spacingOf(draft, "lineHeight");
  const usual = draft.fixed("line height", pixels);
  return usual === undefined ? undefined : inPixels({ value: usual });
}

/** A share of the font size stays one unless it varies, since a bound value is always in pixels (BND-6). */
function spacingOf(draft: StyleDraft, field: Field): Spacing {
  const { remBase } = draft.builder.context;
  const percents = new Set(leavesOf(draft.values).map((value) => percentOf(value, field)));
  if (percents.size > 1) {
    return inPixels(draft.computed(field, HOLDERS.number, (value) => spacingInPixels(value, field, remBase) ?? 0));
  }
  const [percent] = percents;
  if (percent === undefined) return inPixels(draft.number(field, fieldOf(field), 0, 0));
  return { value: { unit: "PERCENT", value: percent } };
}

/** Figma has these in pixels alone, so a share of the font size is worked out. */
function paragraphLength(draft: StyleDraft, field: Field): Bound<number> {
  const { remBase } = draft.builder.context;
  const isShare = leavesOf(draft.values).some((value) => percentOf(value, field));
  if (!isShare) return draft.number(field, fieldOf(field), 0, 0);
  return draft.computed(field, HOLDERS.number, (value) => spacingInPixels(value, field, remBase) ?? 0);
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
