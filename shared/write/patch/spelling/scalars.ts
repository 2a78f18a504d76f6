// A length, a number, a font or a curve in the spelling of another.
import { type Data, dataMap, isList, isMap } from "../../../model/data.ts";
import type { Slot } from "../../../model/expression.ts";
import type { Dimension, Duration, FontFamily, FontWeight, NumberValue } from "../../../model/scalar.ts";
import { splitAt, unquote } from "../../../values/css-syntax.ts";
import { cssText } from "../../../values/css-text.ts";
import { quantityOf } from "../../../values/types/quantity.ts";
import { tidy } from "../../../values/units.ts";
import type { Written } from "./written.ts";

/** Nothing where the old spelling has no form for it. */
export function spellScalar(slot: Slot, old: Written): Data | undefined {
  const { data } = old;
  switch (slot.type) {
    case "dimension":
      return slot.fluid ?? spellQuantity(slot, old);
    case "duration":
    case "number":
      return spellQuantity(slot, old);
    case "boolean":
      if (typeof data === "number") return Number(slot.value);
      return typeof data === "string" ? String(slot.value) : slot.value;
    case "fontFamily":
      return spellFamilies(slot, data);
    case "fontWeight":
      return spellWeight(slot, data);
    case "cubicBezier":
      if (isMap(data) && data.has("x1")) {
        const [x1, y1, x2, y2] = slot.points;
        return new Map([...data, ...dataMap({ x1, y1, x2, y2 })]);
      }
      return typeof data === "string" ? cssText(slot) : undefined;
    default:
      return undefined;
  }
}

function spellQuantity(slot: Dimension | Duration | NumberValue, { data, slot: old }: Written): Data | undefined {
  const written = quantityOf(data);
  if (!written) return undefined;
  let { value } = slot;
  let unit: string = "unit" in slot ? slot.unit : "";
  if (slot.type === "number" && old.type === "number") {
    // From 2 on, a bare opacity is a percentage.
    const inHundredths = written.value > 1 && written.unit === "" && tidy(written.value / 100) === old.value;
    if (written.unit === "%" || (inHundredths && (value > 0.01 || value === 0))) value = tidy(value * 100);
    if (written.unit === "%" || written.unit === "deg") unit = written.unit;
  } else if ("unit" in old && old.unit === unit && old.type === slot.type) {
    const isBareZero = written.unit === "" && written.value === 0 && typeof data === "string";
    if (!isBareZero || value === 0) unit = written.unit;
  }
  if (!isMap(data)) return typeof data === "number" && unit === "" ? value : `${value}${unit}`;
  if (slot.type === "number" && unit === "") return value;
  const object = new Map(data).set("value", typeof data.get("value") === "string" ? String(value) : value);
  if (unit === written.unit && unit !== "") return object;
  return object.set(data.has("units") ? "units" : "unit", "unit" in slot ? slot.unit : unit);
}

/** In a stack that is one text, the names that stay keep their quotes. */
function spellFamilies({ families }: FontFamily, data: Data): Data | undefined {
  if (isList(data)) return families;
  if (typeof data !== "string" || families.some((name) => /[,"']/.test(name))) return undefined;
  const written = new Map(splitAt(data, ",").map((name) => [unquote(name.trim()), name.trim()]));
  const quote = /["']/.exec(data)?.[0] ?? "";
  const names = families.map((name) => written.get(name) ?? (/\s/.test(name) ? quote + name + quote : name));
  return names.join(/,\S/.test(data) ? "," : ", ");
}

const WEIGHT_NAMES = ["thin", "extra-light", "light", "regular", "medium", "semi-bold", "bold", "extra-bold", "black"];

function spellWeight({ weight, italic, styleName }: FontWeight, data: Data): Data | undefined {
  if (italic || (typeof data !== "string" && typeof data !== "number")) return undefined;
  if (typeof data === "number") return weight;
  if (/^\d+$/.test(data)) return String(weight);
  const name = WEIGHT_NAMES[weight / 100 - 1];
  if (data === data.toLowerCase()) return name ?? weight;
  return styleName ?? name?.replace(/\b[a-z]/g, (letter) => letter.toUpperCase()).replace("-", " ") ?? weight;
}
