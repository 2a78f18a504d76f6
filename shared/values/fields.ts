// Reads, computes and writes the fields of a composite from one table. The table's type makes it name every field of
// its composite; which value each field holds is checked as it runs, and the casts here rest on that check.
import type { Data, DataMap } from "../model/data.ts";
import { isExpression, type Raw, type RawMap, type Reference, type Slot } from "../model/expression.ts";
import { mapValues } from "../model/map-values.ts";
import { baseType } from "../model/token-type.ts";
import type { Value } from "../model/value.ts";
import { alphaKeyOf, withAlphaKey } from "./alpha-key.ts";
import type { ComputeField, Place } from "./kind.ts";
import { isRawMap, plainName, rawToData } from "./raw.ts";
import type { Reader } from "./reader.ts";
import { remarkUnused } from "./unused-fields.ts";

export interface FieldRule extends Place {
  /** Other keys for the field. Letter case, separators and a leading `$` never matter. */
  readonly synonyms?: readonly string[];
  /** DTCG 2025.10 requires the field. */
  readonly required?: boolean;
  /** What an absent field stands for. `null` makes its absence an error, and without a fallback it stays absent. */
  readonly fallback?: Raw;
  /** DTCG 2025.10 does not have the field. */
  readonly foreign?: boolean;
}

export type FieldTable<V, Not extends string = never> = {
  readonly [K in Exclude<keyof V, "type" | "extra" | Not>]-?: FieldRule;
};

type Table = Readonly<Record<string, FieldRule>>;
type Fields<V, T> = Pick<V, Extract<keyof V, keyof T | "extra">>;

export function fitsPlace(value: { readonly type: string }, { type, holds }: Place): boolean {
  if (value.type === "keyword" || type === undefined) return true;
  return holds ? holds.some((held) => held === value.type) : value.type === baseType(type);
}

export function readPlace<S>(raw: Raw, place: Place, reader: Reader): S {
  // The spec's first example of a composite writes a field as a token, and so does the proposal for colour lists.
  const wrapped = isRawMap(raw) ? raw.get("$value") : undefined;
  if (wrapped !== undefined) return readPlace(wrapped, place, reader.into("$value"));
  const slot = reader.read(raw, place.type);
  if (!isExpression(slot) && !fitsPlace(slot, place)) reader.reject(raw, `a single ${place.type}`);
  return slot as S;
}

const namesByTable = new WeakMap<Table, Map<string, string>>();

export function fieldFor(table: Table, key: string): string | undefined {
  if (Object.hasOwn(table, key)) return key;
  let names = namesByTable.get(table);
  if (!names) {
    names = new Map();
    for (const [field, { synonyms = [] }] of Object.entries(table)) {
      for (const name of [field, ...synonyms]) names.set(plainName(name), field);
    }
    namesByTable.set(table, names);
  }
  return names.get(plainName(key));
}

export function readFields<V, T extends Table>(raw: RawMap, table: T, reader: Reader): Fields<V, T> {
  const fields: Record<string, unknown> = {};
  const others = new Map<string, Raw>();
  for (const [key, item] of raw) {
    const field = fieldFor(table, key);
    const rule = field === undefined || field in fields ? undefined : table[field];
    if (field === undefined || !rule) {
      others.set(key, item);
    } else if (item !== "" && item !== null) {
      // Tokens Studio saves a field that was left blank as an empty string.
      fields[field] = readPlace(item, rule, reader.into(key));
    }
    if (!rule || rule.foreign) {
      const message = `has the field "${key}", which DTCG 2025.10 does not define. It is kept.`;
      reader.into(key).warnIfSpec("unknown-field", message);
    }
  }
  for (const field in table) {
    if (field in fields) continue;
    const { required, fallback, type } = table[field] as FieldRule;
    if (fallback === null) reader.fail(`has no "${field}". Add one.`);
    if (required) reader.warnIfSpec("missing-field", `has no "${field}", which DTCG 2025.10 requires.`);
    if (fallback !== undefined) fields[field] = reader.read(fallback, type);
  }
  if (others.size === 0) return fields as Fields<V, T>;
  if (fields.color) fields.color = withOwnAlpha(fields.color as Slot, others, reader);
  if (!reader.dialect.spec) for (const [key, item] of others) remarkUnused(key, item, reader);
  if (others.size > 0) fields.extra = mapValues(others, rawToData);
  return fields as Fields<V, T>;
}

/** Applies the opacity among a composite's further keys to its colour, and takes it out of them. */
function withOwnAlpha(color: Slot, others: Map<string, Raw>, reader: Reader): Slot {
  const key = alphaKeyOf(others);
  const given = others.get(key ?? "") ?? "";
  if (key === undefined || given === "" || color.type === "keyword") return color;
  others.delete(key);
  return withAlphaKey(color, key, reader.into(key).read(given, "opacity"));
}

export function computeFields<V, R>(value: object, table: Table, computeField: ComputeField<R>): V {
  const computed: Record<string, unknown> = { ...value };
  for (const field in table) {
    const slot = computed[field];
    const rule = table[field];
    if (slot !== undefined && rule) computed[field] = computeField(slot as Slot, rule);
  }
  return computed as V;
}

export const computePlace = <S, R>(slot: Slot, place: Place, computeField: ComputeField<R>): S =>
  computeField(slot, place) as S;

export function writeFields(
  value: { readonly type: string; readonly extra?: DataMap },
  table: Table,
  write: (field: Value<Reference> | Reference) => Data,
): Map<string, Data> {
  const fields: Readonly<Record<string, unknown>> = { ...value };
  const data = new Map<string, Data>();
  for (const field in table) {
    if (fields[field] !== undefined) data.set(field, write(fields[field] as Value<Reference> | Reference));
  }
  for (const [key, item] of value.extra ?? []) if (!data.has(key)) data.set(key, item);
  return data;
}
