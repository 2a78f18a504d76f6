import type { Value, ValueOf } from "../../model/value.ts";
import type { Linked } from "../../resolve/resolution.ts";
import { tidy } from "../../values/units.ts";
import { after, atom, type Code, call, numeral } from "../native/code.ts";
import { type FormValues, HOLDS } from "../native/forms.ts";
import {
  decorationLines,
  familiesOf,
  isItalic,
  loseFields,
  ratioOf,
  unlessDefault,
  uprightWeight,
} from "../native/parts.ts";
import type { Spellings, Writer } from "../native/writer.ts";
import { make, quoted, withUnit } from "./syntax.ts";

function textUnit(value: FormValues["textUnit"], writer: Writer): Code {
  if (value.type === "keyword") return atom("TextUnit.Unspecified", "TextUnit");
  if (value.type === "dimension" && writer.holds(value, "textLength")) return withUnit(writer.pixels(value), "sp");
  return withUnit(ratioOf(value), "em");
}

function fontWeight({ weight, italic }: FormValues["fontWeight"], writer: Writer): Code {
  if (italic) writer.lose("is upright");
  return atom(`FontWeight(${Math.round(weight)})`, "FontWeight");
}

function familyOf(value: FormValues["typography"], writer: Writer): Code | undefined {
  const families = familiesOf(value, writer);
  if (!value.fontFamily || !families) return undefined;
  const fallbacks = families.slice(1).map((name) => atom(quoted(name)));
  return call(`${writer.stem}Fonts.family`, [writer.code(value.fontFamily, "string"), ...fallbacks]);
}

/** The size that a relative measure is a multiple of. */
interface Base {
  readonly code: Code;
  /** Absent where the code reads another token. */
  readonly sp?: number;
}

const remOf = ({ remBase }: Writer): Base => ({ code: withUnit(remBase, "sp"), sp: remBase });

const isRelative = (value: Value): value is ValueOf<"dimension" | "number"> =>
  HOLDS.fontRatio(value) && !HOLDS.textLength(value);

/**
 * A measure of a style, never in `em`. Material's text fields interpolate between the app's style and their own, and
 * Compose throws where one has `em` and the other `sp`.
 */
function inSp(part: Linked | undefined, base: Base, writer: Writer): Code | undefined {
  if (!part) return undefined;
  const named = writer.reference(part, "textUnit");
  const possible = writer.possibleValues(part);
  if (named && possible.some(isRelative) && !possible.every(isRelative)) {
    return after(named, ".let { if (it.isEm) ", base.code, " * it.value else it }");
  }
  const value = writer.value(part);
  if (!isRelative(value)) return writer.optional(part, "textUnit");
  const factor = writer.reference(part, "number") ?? (named && after(named, ".value"));
  if (!factor && base.sp !== undefined) return withUnit(tidy(base.sp * ratioOf(value)), "sp");
  return after(base.code, " * ", factor ?? atom(numeral(ratioOf(value))));
}

/** The style's own size, of which a relative one counts from the rem. */
function sizeOf({ fontSize }: FormValues["typography"], writer: Writer): Base | undefined {
  if (!fontSize) return undefined;
  const code = inSp(fontSize, remOf(writer), writer);
  const size = writer.value(fontSize);
  if (!code || (size.type !== "dimension" && size.type !== "number")) return undefined;
  if (writer.reference(fontSize, "textUnit")) return { code };
  const isLength = size.type === "dimension" && writer.holds(size, "textLength");
  return { code, sp: isLength ? writer.pixels(size) : ratioOf(size) * writer.remBase };
}

const UNDERLINE = atom("TextDecoration.Underline", "TextDecoration");
const LINE_THROUGH = atom("TextDecoration.LineThrough", "TextDecoration");

function decorationOf(value: FormValues["typography"], writer: Writer): Code | undefined {
  const { underline, lineThrough } = decorationLines(value, writer);
  if (underline) return lineThrough ? after(UNDERLINE, " + ", LINE_THROUGH) : UNDERLINE;
  return lineThrough ? LINE_THROUGH : undefined;
}

function typography(value: FormValues["typography"], writer: Writer): Code {
  const smallCaps = writer.word(value.textCase) === "small-caps";
  loseFields(value, smallCaps ? ["paragraphSpacing"] : ["textCase", "paragraphSpacing"], writer);
  const size = sizeOf(value, writer);
  const measure = (field: "letterSpacing" | "lineHeight" | "paragraphIndent"): Code | undefined => {
    const part = value[field];
    if (!size && part && isRelative(writer.value(part))) {
      writer.lose(`has the ${field} that suits a font size of ${writer.remBase}px`);
    }
    return inSp(part, size ?? remOf(writer), writer);
  };
  const indent = value.paragraphIndent && unlessDefault(value.paragraphIndent) && measure("paragraphIndent");
  return make("TextStyle", {
    fontSize: size?.code,
    fontWeight: writer.optional(uprightWeight(value, writer), "fontWeight"),
    fontStyle: isItalic(value, writer) ? atom("FontStyle.Italic", "FontStyle") : undefined,
    fontFamily: familyOf(value, writer),
    fontFeatureSettings: smallCaps ? atom('"smcp"') : undefined,
    letterSpacing: measure("letterSpacing"),
    textDecoration: decorationOf(value, writer),
    lineHeight: measure("lineHeight"),
    textIndent: indent && make("TextIndent", { firstLine: indent }),
  });
}

export const TYPOGRAPHY: Spellings = { textUnit, fontWeight, typography };
