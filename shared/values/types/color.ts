import { dataMap } from "../../model/data.ts";
import type { Expression, RawMap, Slot } from "../../model/expression.ts";
import type { Color } from "../../model/scalar.ts";
import type { ColorList, Field } from "../../model/value.ts";
import { computedColor } from "../color/computed.ts";
import { asLiteralColor, readColorFunction } from "../color/css.ts";
import { readModifiers } from "../color/modifiers.ts";
import { EXPECTED_COLOR, readColorObject } from "../color/object.ts";
import { asCall, isInertCss, splitAt } from "../css-syntax.ts";
import { computePlace, readPlace } from "../fields.ts";
import type { Kind, Place } from "../kind.ts";
import { isRawList, isRawMap } from "../raw.ts";
import type { Reader } from "../reader.ts";
import { asQuantity } from "../units.ts";
import { remarkOthers } from "../unused-fields.ts";

/** Colours that depend on the page or the system. */
const CONTEXTUAL =
  /^(currentcolor|none|canvas(text)?|(link|visited|active|gray)text|button(face|text|border)|(field|highlight|mark|selecteditem|accentcolor)(text)?)$/i;
const COMPUTED_BY_BROWSER = /^(color-mix|light-dark|contrast-color)\(|^[a-z]+\(\s*from\s|\bcalc\(/i;

export const color: Kind<"color"> = {
  read(raw, reader) {
    if (typeof raw === "string") return readText(raw.trim(), reader);
    // Hex without its # and its quotes is a number, if it has no letter.
    if (typeof raw === "number" && /^\d{6}$/.test(String(raw))) return readText(String(raw), reader);
    if (isRawList(raw)) return reader.read(raw, "colorList");
    if (!isRawMap(raw)) return reader.reject(raw, EXPECTED_COLOR);
    if (raw.has("color") && raw.has("opacity")) return reader.read(raw, "fill");
    if (raw.has("modify")) {
      remarkOthers(raw, ["color", "modify"], reader);
      return readModifiedColor(raw, reader);
    }
    const faded = readFaded(raw, reader);
    if (faded) return faded;
    return reader.mustDefer(raw) ? reader.defer(raw) : readColorObject(raw, reader);
  },
  write: ({ space, components, alpha }) => dataMap({ colorSpace: space, components, alpha }),
};

function readText(text: string, reader: Reader): Slot {
  const literal = asLiteralColor(text);
  if (literal) return literal;
  const bare = /^[\da-f]+$/i.test(text) && asLiteralColor(`#${text}`);
  if (bare) {
    reader.remark("warning", "hex-without-hash", `has "${text}", which is read as "#${text}". Add the #.`);
    return bare;
  }
  if (/gradient ?\(/i.test(text)) return reader.read(text, "fill");
  const call = asCall(text);
  const made = call && readColorFunction(call, reader);
  if (made) return made;
  if (reader.mustDefer(text)) return reader.defer(text);
  // A colour and its alpha, for a build that puts `rgba()` around them.
  const [base = "", alpha = "", surplus] = splitAt(text, ",");
  const isFaded = surplus === undefined && asLiteralColor(base) && asQuantity(alpha);
  if (isFaded) return readText(`rgba(${text})`, reader);
  const computed = call && computedColor(call, reader);
  if (computed) return computed;
  const keyword = CONTEXTUAL.test(text) || (call && COMPUTED_BY_BROWSER.test(text) && isInertCss(text));
  return keyword ? { type: "keyword", value: text } : reader.reject(text, EXPECTED_COLOR);
}

/** Our own spelling, which can stand in a field too: `{ "color": "{ink}", "modify": [{ "type": "alpha", … }] }`. */
const readModifiedColor = (raw: RawMap, reader: Reader): Slot => ({
  type: "modifiedColor",
  color: reader.into("color").read(raw.get("color") ?? null, "color"),
  modifiers: readModifiers(raw.get("modify") ?? null, "srgb", reader.into("modify")),
});

/** `{ "color": "{ink}", "alpha": 0.4 }`. */
function readFaded(raw: RawMap, reader: Reader): Slot | undefined {
  const base = raw.get("color");
  const alpha = raw.get("alpha");
  if (raw.size !== 2 || base === undefined || alpha === undefined) return undefined;
  return {
    type: "modifiedColor",
    color: reader.into("color").read(base, "color"),
    modifiers: [{ operation: "alpha", amount: reader.into("alpha").read(alpha, "number"), space: "srgb" }],
  };
}

const ITEM: Place = { type: "color" };

export const colorList: Kind<"colorList"> = {
  read(raw, reader): ColorList<Expression> {
    const items = typeof raw === "string" ? splitAt(raw, ",") : raw;
    if (!isRawList(items) || items.length === 0) return reader.reject(raw, "a list of colours");
    if (items.every((item) => typeof item === "number")) return reader.reject(raw, EXPECTED_COLOR);
    return { type: "colorList", items: items.map((item, index) => readPlace(item, ITEM, reader.into(index))) };
  },
  compute: ({ type, items }, computeField) => ({
    type,
    items: items.map((item) => computePlace<Field<Color>, unknown>(item, ITEM, computeField)),
  }),
  write: ({ items }, write) => items.map(write),
};
