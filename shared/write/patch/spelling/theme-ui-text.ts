// A text style as Theme UI writes it: with CSS's names for its fields, and keys of scales in place of references.
import { type Data, type DataMap, isList, isMap, textAt } from "../../../model/data.ts";
import { isAlias, isExpression, type Slot } from "../../../model/expression.ts";
import { mapValues } from "../../../model/map-values.ts";
import { idOf, withoutRoot } from "../../../model/token.ts";
import type { Typography } from "../../../model/value.ts";
import { firstOfResponsive, lookUp, SCALE_OF_FIELD, TEXT_STYLES } from "../../../read/formats/theme-ui-text.ts";
import { fieldFor } from "../../../values/fields.ts";
import { TYPOGRAPHY_FIELDS } from "../../../values/types/typography.ts";
import type { Job } from "../job.ts";
import { refuse } from "../refusal.ts";
import type { Speller } from "./speller.ts";
import { sameValue, slotText } from "./text.ts";
import { type Written, writtenAs } from "./written.ts";

type Field = keyof typeof TYPOGRAPHY_FIELDS;

const CSS_KEYS: Partial<Record<Field, string>> = { textCase: "textTransform", paragraphIndent: "textIndent" };

function keyInScale(field: string, path: readonly string[]): Data {
  const [scale, ...keys] = withoutRoot(path);
  if (scale !== SCALE_OF_FIELD.get(field)) return refuse(`Theme UI looks up a ${field} only in a scale of its own`);
  const key = keys.join(".");
  return /^\d+$/.test(key) ? Number(key) : key;
}

function spellField(field: Field, slot: Slot, old: Written | undefined, speller: Speller): Data {
  const { tokens } = speller.job.wanted;
  if (isAlias(slot)) return keyInScale(field, tokens.get(slot.target)?.token.path ?? []);
  if (isExpression(slot)) return refuse("Theme UI has no formulas");
  const data = speller.spell(slot, old && !isExpression(old.slot) ? old : undefined);
  // A bare 4 would be the fifth size of the scale, and a bare line height is a ratio.
  const needsUnit = field === "lineHeight" || lookUp(field, data, (id) => tokens.has(id)) !== undefined;
  return slot.type === "dimension" && needsUnit ? slotText(slot) : data;
}

/** Puts a value in the place of the first of those for each breakpoint. */
function withFirst(written: Data | undefined, value: Data): Data {
  if (isList(written)) return [value, ...written.slice(1)];
  return isMap(written) ? new Map(written).set([...written.keys()][0] ?? "_", value) : value;
}

export function spellTextStyle(slot: Slot, old: Written | undefined, speller: Speller): Data | undefined {
  if (slot.type !== "typography") return undefined;
  const before: Partial<Typography<Slot>> = old?.slot.type === "typography" ? old.slot : {};
  const style = new Map(isMap(old?.data) ? old.data : []);
  for (const field of Object.keys(TYPOGRAPHY_FIELDS) as Field[]) {
    const value = slot[field];
    if (sameValue(value, before[field])) continue;
    const key =
      [...style.keys()].find((name) => fieldFor(TYPOGRAPHY_FIELDS, name) === field) ?? CSS_KEYS[field] ?? field;
    const written = style.get(key);
    const was = writtenAs(
      before[field] as Slot | undefined,
      written === undefined ? undefined : firstOfResponsive(written),
    );
    if (value === undefined) style.delete(key);
    else style.set(key, withFirst(written, spellField(field, value, was, speller)));
  }
  return style;
}

/** The entries of a text style that name a renamed token. */
export function renameInTextStyle(node: DataMap, { paths }: Job): DataMap {
  const renamed = new Map<string, Data>();
  for (const [field, written] of node) {
    const keyOf = (key: Data): Data => {
      const path = paths.get(lookUp(field, key, (id) => paths.has(id)) ?? "");
      return path ? keyInScale(field, path) : key;
    };
    if (!SCALE_OF_FIELD.has(field)) continue;
    renamed.set(
      field,
      isList(written) ? written.map(keyOf) : isMap(written) ? mapValues(written, keyOf) : keyOf(written),
    );
  }
  const base = paths.get(textAt(node, "variant") ?? "");
  return base?.[0] === TEXT_STYLES ? renamed.set("variant", idOf(base)) : renamed;
}
