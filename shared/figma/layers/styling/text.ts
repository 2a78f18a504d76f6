// A text layer's typography: a text style where the value has one, else field by field.
import type { FontName, TextProperties } from "../../../model/document.ts";
import type { Reference } from "../../../model/expression.ts";
import type { Typography, Value } from "../../../model/value.ts";
import { FONT_KEYS, type KeyName } from "../../../style-keys/keys.ts";
import type { Style } from "../../../style-keys/styles.ts";
import { weightOfStyle } from "../../../values/types/font-weight.ts";
import { isItalic, TEXT_FIELD_NAMES, TEXT_FIELDS } from "../../fields.ts";
import { MIXED } from "../layer.ts";
import type { Styler } from "./styler.ts";

const FACE_KEYS: readonly KeyName[] = TEXT_FIELDS.fontName;

/** What a key that is given alone goes with: the layer's own font and size. */
function ownTypography({ fields: { fontName, fontSize } }: Styler): Typography {
  const { family, style } = typeof fontName === "object" ? (fontName as FontName) : { family: "Inter", style: "" };
  const { weight = 400, italic = false } = weightOfStyle(style) ?? {};
  return {
    type: "typography",
    fontFamily: { type: "fontFamily", families: [family] },
    fontWeight: { type: "fontWeight", weight, italic: false },
    fontStyle: { type: "keyword", value: italic ? "italic" : "normal" },
    ...(typeof fontSize === "number" && { fontSize: { type: "dimension", value: fontSize, unit: "px" } }),
  };
}

/** A whole typography, or else the layer's own, with the single keys over it: as values, and with references kept. */
function typographyOf(
  styler: Styler,
  whole: Style | undefined,
  parts: readonly Style[],
): { value: Value; linked: Value<Reference> } {
  const values: Record<string, Value> = {};
  const links: Record<string, Value | Reference> = {};
  for (const style of parts) {
    // A font style such as `Bold Italic` is a weight.
    const field = style.value.type === "fontWeight" ? "fontWeight" : style.key;
    const target = styler.tokenOf(style);
    values[field] = style.value;
    links[field] = target === undefined ? style.value : { type: "reference", target, at: [] };
  }
  const base = whole?.value ?? ownTypography(styler);
  const linkedBase = whole ? styler.job.contents.open(whole) : base;
  return { value: { ...base, ...values }, linked: { ...linkedBase, ...links } };
}

export function setTypography(styler: Styler): undefined {
  const { styles, layer, job } = styler;
  const whole = styles.get("typography");
  const parts = FONT_KEYS.flatMap((key) => styles.get(key) ?? []);
  const given = whole ? [whole, ...parts] : parts;
  const first = given.findLast(({ written }) => written.name !== "") ?? given[0];
  if (!first) return;
  const own = whole && parts.length === 0 ? job.links.styleFor(styler.tokenOf(whole), "TEXT") : undefined;
  if (own) {
    styler.useStyle(first.written.name, "text", own.id);
    return;
  }

  const skip = (reason: string): undefined => {
    for (const style of given) styler.skip(style, reason);
  };
  const setsFace = parts.some(({ key }) => FACE_KEYS.includes(key));
  if (whole && whole.value.type !== "typography") return skip("Figma cannot hold this value.");
  const hasOneFace = layer.fields.fontName !== MIXED && FACE_KEYS.every((field) => layer.bound[field] !== MIXED);
  if (!whole && setsFace && !hasOneFace) {
    return skip("The text has several fonts. Apply a whole typography.");
  }
  const { value, linked } = typographyOf(styler, whole, parts);
  const { content, diagnostics } = job.contents.draft("TEXT", first.written, value, linked);
  if (content?.kind !== "TEXT") return skip(diagnostics.at(-1)?.message.replace(" Its style is skipped.", "") ?? "");
  job.plan.say(diagnostics);
  for (const style of given) styler.warnIfUnbound(style);

  const { text } = content;
  if (whole) styler.useStyle(first.written.name, "text", "");
  if (whole || setsFace) setFace(styler, first.written.name, text, whole !== undefined);
  for (const field of TEXT_FIELD_NAMES) {
    if (field === "fontName") continue;
    const style = styles.get(field) ?? whole;
    if (style) {
      styler.set(style.written.name, field, { value: text[field], variable: text.boundVariables?.[field]?.id });
    }
  }
}

/** A font's name stands for three bindings, and setting it drops them all (BND-7). */
function setFace(
  styler: Styler,
  key: string,
  { fontName, boundVariables = {} }: TextProperties,
  isWhole: boolean,
): void {
  const { layer, styles, job } = styler;
  const isAsked = (field: string): boolean =>
    isWhole || (field === "fontFamily" ? styles.has(field) : styles.has("fontWeight") || styles.has("fontStyle"));
  const wanted = new Map(
    FACE_KEYS.map((field) => [field, isAsked(field) ? boundVariables[field]?.id : layer.bound[field]]),
  );
  const now = layer.fields.fontName as Partial<FontName>;

  const sameStyle = wanted.get("fontWeight")
    ? isItalic(now.style ?? "") === isItalic(fontName.style)
    : now.style === fontName.style;
  const isRight =
    layer.fields.fontName !== MIXED &&
    FACE_KEYS.every((field) => layer.bound[field] === wanted.get(field)) &&
    (wanted.get("fontFamily") || now.family === fontName.family) &&
    (wanted.get("fontStyle") || sameStyle);
  if (!isRight) job.plan.add(layer, key, { op: "setField", field: "fontName", value: fontName });
  for (const [field, variable] of wanted) if (variable) styler.bind(key, field, variable, !isRight);
}
