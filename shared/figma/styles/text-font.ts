// The font of a text style, and the variables that it is bound to.
import type { FontName } from "../../model/document.ts";
import type { Value } from "../../model/value.ts";
import { leavesOf } from "../../resolve/by-mode.ts";
import { isItalic } from "../fields.ts";
import { HOLDERS } from "../wanted/holders.ts";
import { type FontMatch, familyOf } from "./fonts.ts";
import type { Bound, StyleDraft } from "./style-draft.ts";
import { type Field, fieldOf, wordOf } from "./typography.ts";

/** What a token leaves out is as in Figma's new text. */
const DEFAULT_FAMILY = "Inter";

interface Face {
  readonly family: string;
  /** The families that follow it in the token's stack. Absent where the token names none at all. */
  readonly fallbacks?: readonly string[];
  readonly weight: number;
  readonly italic: boolean;
  readonly styleName?: string;
}

function faceOf(value: Value): Face {
  const field = fieldOf("fontFamily")(value);
  const stack = field?.type === "fontFamily" ? field.families : undefined;
  const family = stack ? familyOf(stack) : DEFAULT_FAMILY;
  const weight = fieldOf("fontWeight")(value);
  const given = weight?.type === "fontWeight" ? weight : undefined;
  return {
    family,
    fallbacks: stack?.slice(stack.indexOf(family) + 1),
    weight: given?.weight ?? 400,
    italic: Boolean(given?.italic) || isItalic(wordOf(value, "fontStyle")),
    styleName: given?.styleName,
  };
}

interface Font {
  readonly name: FontName;
  readonly bound: Readonly<Record<string, Bound<unknown>>>;
}

/** The installed font for each of the token's values. Nothing if one of them has none. */
function matchFonts(draft: StyleDraft): Map<Value, FontMatch> | undefined {
  const matches = new Map<Value, FontMatch>();
  for (const value of leavesOf(draft.values)) {
    const { family, fallbacks, weight, italic, styleName } = faceOf(value);
    const match = draft.fonts.match(family, weight, italic, styleName);
    if (!match) {
      const installed = fallbacks?.find((name) => draft.fonts.hasFamily(name));
      const passedOver = installed
        ? ` "${installed}" is installed, but it is only a fallback and would make the design look wrong. Install "${family}", or put "${installed}" first.`
        : "";
      const message = `needs the font "${family}", which Figma does not have here. Its style is skipped.${passedOver}`;
      return draft.warn("missing-font", message);
    }
    if (!fallbacks) {
      const message = `names no font, so its style has ${DEFAULT_FAMILY}, as new text in Figma does. Give it a fontFamily.`;
      draft.warn("default-font", message);
    }
    if (!match.exact) {
      const message = `needs "${family}" in weight ${weight}${italic ? " italic" : ""}, which it does not have. The style has ${match.font.style}.`;
      draft.warn("missing-font-style", message);
    }
    matches.set(value, match);
  }
  return matches;
}

/** A variable is bound only where Figma finds, from its very text, the font that the token means in every mode. */
export function fontOf(draft: StyleDraft): Font | undefined {
  const matches = matchFonts(draft);
  if (!matches) return undefined;
  const fontIn = (value: Value): FontName => (matches.get(value) as FontMatch).font;
  const { family, style } = fontIn(draft.defaultValue);
  const spelledAs = (field: Field, key: keyof FontName): boolean =>
    [...matches].every(([value, { font }]) => {
      const part = fieldOf(field)(value) as Value | undefined;
      return part !== undefined && HOLDERS.text.literal(part) === font[key];
    });

  // A bound weight cannot change the slant, and snaps where the family lacks that weight (BND-8).
  const faces = [...matches.keys()].map(faceOf);
  const byNumber =
    faces.every(({ styleName, italic }) => styleName === undefined && italic === faces[0]?.italic) &&
    [...matches.values()].every(({ exact }) => exact);

  // In a mode that lacks the token, its variables may name a font that nobody has, which Figma refuses (BND-13).
  const namesFont = ([familyThere, weightThere]: readonly (Value | undefined)[]): boolean => {
    const textOf = (field: Field, key: keyof FontName, value: Value | undefined, usual: string): string =>
      (value && spelledAs(field, key) && HOLDERS.text.literal(value)) || usual;
    const styleThere = byNumber ? undefined : textOf("fontWeight", "style", weightThere, style);
    return draft.fonts.has(textOf("fontFamily", "family", familyThere, family), styleThere);
  };
  const canFollow = draft.whereUndefined([fieldOf("fontFamily"), fieldOf("fontWeight")]).every(namesFont);
  if (!canFollow) {
    const message =
      "is not defined in every mode, and in another its variables would name a font that does not exist. Its style has the right font, without being bound to them.";
    draft.warn("unbindable-field", message, "font");
  }

  const named = (field: Field, key: keyof FontName, as: string): Bound<unknown> =>
    canFollow && spelledAs(field, key)
      ? draft.bind(as, HOLDERS.text, fieldOf(field), "")
      : draft.computed(as, HOLDERS.text, (value) => fontIn(value)[key]);
  const fontWeight = byNumber ? draft.number("fontWeight", fieldOf("fontWeight"), 400, 400) : undefined;
  const fontFamily = named("fontFamily", "family", "fontFamily");
  const name = { family, style };
  if (fontWeight?.alias) return { name, bound: { fontFamily, fontWeight } };
  return { name, bound: { fontFamily, fontStyle: named("fontWeight", "style", "fontStyle") } };
}
