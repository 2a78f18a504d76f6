// A value that is made of others, in the spelling of another. The parts that have not changed stay as they are written.

import { type Data, type DataMap, dataAt, isList, isMap, type Pointer, textAt } from "../../../model/data.ts";
import { deepEqual } from "../../../model/equal.ts";
import type { Slot } from "../../../model/expression.ts";
import { alphaKeyOf, mixedOpacityOf } from "../../../values/alpha-key.ts";
import { asLiteralColor } from "../../../values/color/css.ts";
import { type FieldRule, fieldFor } from "../../../values/fields.ts";
import { plainName } from "../../../values/raw.ts";
import { SHADOW_FIELDS } from "../../../values/types/shadow.ts";
import { TYPOGRAPHY_FIELDS } from "../../../values/types/typography.ts";
import { fadeOf } from "../../fade.ts";
import type { Speller } from "./speller.ts";
import { sameValue } from "./text.ts";
import type { Written } from "./written.ts";
import { writtenAs } from "./written.ts";

/** A value, or a layer or a stop of one. */
type Part = { readonly type: string; readonly extra?: DataMap } & Readonly<Record<string, unknown>>;

/** The field that holds the list, in the values that are little else. */
const LISTS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    shadow: "layers",
    fill: "layers",
    grid: "layers",
    gradient: "stops",
    effects: "effects",
    colorList: "items",
    dimensionList: "items",
  }),
);

const TABLES: ReadonlyMap<string, Readonly<Record<string, FieldRule>>> = new Map(
  Object.entries({ typography: TYPOGRAPHY_FIELDS, shadowLayer: SHADOW_FIELDS }),
);

/** Further places that tools give a field. */
const ELSEWHERE: ReadonlyMap<string, readonly Pointer[]> = new Map(
  Object.entries({
    offsetX: [["offset", "x"]],
    offsetY: [["offset", "y"]],
    fontFamily: [["font", "family"]],
    fontWeight: [["font", "weight"]],
    fontStyle: [["font", "style"]],
    stops: [["gradientStops"], ["colorStops"]],
    position: [["offset"], ["stop"]],
    angle: [["rotation"]],
    radius: [["blur"]],
  }),
);

/** Nothing where the old spelling has no form for it. */
export function spellComposite(slot: Slot, old: Written, speller: Speller): Data | undefined {
  const part = slot as Part;
  const before = old.slot as Part;
  const list = LISTS.get(slot.type);
  if (list === undefined || (slot.type === "gradient" && isMap(old.data)))
    return isMap(old.data) ? spellFields(part, before, old.data, speller) : undefined;
  if (!sameValue({ ...part, [list]: [] }, { ...before, [list]: [] })) return undefined;
  const written = isList(old.data) ? old.data : [old.data];
  const items = spellItems(part[list] as Part[], before[list] as Part[], written, speller);
  return items?.length === 1 && isMap(items[0]) && !isList(old.data) ? items[0] : items;
}

function spellItems(
  items: readonly Part[],
  olds: readonly Part[],
  data: readonly Data[],
  speller: Speller,
): Data[] | undefined {
  if (olds.length !== data.length) return undefined;
  const spelled = items.map((item, index) => {
    const same = olds.findIndex((old, at) => sameValue(old, item) && (at === index || items.length !== olds.length));
    if (same >= 0) return data[same];
    const at = olds[index]?.type === item.type ? index : olds.findIndex(({ type }) => type === item.type);
    const old = olds[at];
    const written = data[at];
    if (!/Layer$|Stop$/.test(item.type))
      return speller.spell(item as Slot, writtenAs(old as Slot | undefined, written));
    return old && isMap(written) ? spellFields(item, old, written, speller) : undefined;
  });
  return spelled.every((item) => item !== undefined) ? spelled : undefined;
}

function spellFields(part: Part, old: Part, data: DataMap, speller: Speller): Data | undefined {
  let object: DataMap = data;
  const alphaKey = alphaKeyOf(data);
  for (const field of Object.keys({ ...old, ...part })) {
    const next = part[field];
    const before = old[field];
    if (field === "type" || field === "extra" || sameValue(next, before)) continue;
    const pointer = placeOfField(field, part.type, data);
    const written = dataAt(data, pointer);
    if (next === undefined) object = withEntry(object, pointer, undefined);
    else if (field === "inset" && written === undefined && typeKeyOf(data))
      object = withShadowType(object, sameValue(next, { type: "boolean", value: true }));
    else if (Array.isArray(next)) {
      const items = isList(written) && Array.isArray(before) ? spellItems(next, before, written, speller) : undefined;
      if (!items) return undefined;
      object = withEntry(object, pointer, items);
    } else if (typeof next !== "object" || next instanceof Map) return undefined;
    else if (field === "color" && alphaKey !== undefined) {
      const [now, was] = [apart(next as Slot), before === undefined ? undefined : apart(before as Slot)];
      // A key that the file's other layers have stays, and only Primer's `alpha` says nothing by its absence.
      const amount = now.amount ?? (alphaKey === "alpha" ? undefined : OPAQUE);
      const oldAmount = writtenAs(was?.amount ?? OPAQUE, data.get(alphaKey));
      object = withEntry(object, [alphaKey], amount && speller.spell(amount, oldAmount));
      object = withEntry(
        object,
        pointer,
        speller.spell(now.color, writtenAs(literalIn(written) ?? was?.color, written)),
      );
    } else {
      object = withEntry(object, pointer, speller.spell(next as Slot, writtenAs(before as Slot | undefined, written)));
    }
  }
  for (const key of new Set([...(old.extra?.keys() ?? []), ...(part.extra?.keys() ?? [])])) {
    if (!deepEqual(old.extra?.get(key), part.extra?.get(key))) object = withEntry(object, [key], part.extra?.get(key));
  }
  return object;
}

const OPAQUE: Slot = { type: "number", value: 1 };

/** A colour and the amount of it, for a composite that has the two in keys of their own. */
function apart(slot: Slot): { color: Slot; amount: Slot | undefined } {
  if (slot.type === "color") return { color: { ...slot, alpha: 1 }, amount: { type: "number", value: slot.alpha } };
  const faded = slot.type === "modifiedColor" && fadeOf(slot);
  return mixedOpacityOf(slot) ?? (faded ? { color: slot.color, amount: faded } : { color: slot, amount: undefined });
}

const literalIn = (data: Data | undefined): Slot | undefined =>
  typeof data === "string" ? asLiteralColor(data) : undefined;

/** Where a field is written, or else where it would be. */
function placeOfField(field: string, type: string, data: DataMap): Pointer {
  const table = TABLES.get(type);
  const key = [...data.keys()].find((name) =>
    table ? fieldFor(table, name) === field : plainName(name) === plainName(field),
  );
  if (key !== undefined) return [key];
  return ELSEWHERE.get(field)?.find((pointer) => dataAt(data, pointer) !== undefined) ?? [field];
}

function withEntry(data: Data | undefined, [key = "", ...rest]: Pointer, value: Data | undefined): DataMap {
  const map = new Map(isMap(data) ? data : []);
  const item = rest.length > 0 ? withEntry(map.get(key), rest, value) : value;
  if (item === undefined) map.delete(key);
  else map.set(key, item);
  return map;
}

const typeKeyOf = (data: DataMap): string | undefined =>
  [...data.keys()].find((key) => /^(shadow)?type$/.test(plainName(key)));

const SHADOW_TYPES = [
  ["dropShadow", "innerShadow"],
  ["DROP_SHADOW", "INNER_SHADOW"],
  ["drop-shadow", "inner-shadow"],
  ["outer", "inner"],
] as const;

/** The design tools say which kind a shadow is, where DTCG has `inset`. */
function withShadowType(data: DataMap, inset: boolean): DataMap {
  const key = typeKeyOf(data) ?? "type";
  const [outer, inner] =
    SHADOW_TYPES.find((pair) => pair.some((word) => word === textAt(data, key))) ?? SHADOW_TYPES[0];
  return withEntry(data, [key], inset ? inner : outer);
}
