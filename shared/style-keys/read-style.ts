// One key and its value, as the styles that it sets.
import type { Origin } from "../model/diagnostic.ts";
import { isExpression, type Raw, type Reference, type Slot } from "../model/expression.ts";
import { nearest } from "../model/nearest.ts";
import { type Dialect, ROOT_SEGMENT, type Token } from "../model/token.ts";
import { baseType, type TokenType } from "../model/token-type.ts";
import type { Value } from "../model/value.ts";
import { type ByMode, isFork, leafAt, mapLeaves } from "../resolve/by-mode.ts";
import { withNamesFilled } from "../resolve/nested.ts";
import {
  firstDefined,
  type Gap,
  isGap,
  type Keep,
  type Linked,
  linkDefinition,
  type Resolution,
} from "../resolve/resolution.ts";
import { convert } from "../values/convert.ts";
import { cssText } from "../values/css-text.ts";
import { evaluate } from "../values/evaluate.ts";
import { Fault } from "../values/fault.ts";
import { isRawList, quote } from "../values/raw.ts";
import { readValue } from "../values/read-value.ts";
import { type KeyName, STYLE_KEYS } from "./keys.ts";
import { type AnyKey, isShorthand, keysOf, SHORTHANDS, typeOfKey } from "./shorthands.ts";
import type { Style } from "./styles.ts";
import { wordFor } from "./words.ts";

/** A value as a file has it, or one that was read before its key was known and has no better spelling. */
export type Given = { readonly raw: Raw } | { readonly slot: Slot; readonly references: readonly Reference[] };

export interface StyleContext {
  readonly resolution: Resolution;
  readonly dialect: Dialect;
  /** The references that a target can write as references. Without it, all stay. */
  readonly keep?: Keep;
}

/** Keys that people also use for another key's values, with the order in which to try them. */
const READINGS: Readonly<Partial<Record<AnyKey, readonly AnyKey[]>>> = {
  width: ["widthType", "width"],
  height: ["heightType", "height"],
  stroke: ["stroke", "border"],
  border: ["border", "stroke"],
};

export function readStyle(
  key: AnyKey,
  name: string,
  given: Given,
  context: StyleContext,
  origin?: Origin,
): Style[] | Fault {
  const readings = (READINGS[key] ?? [key]).map((each) => ({ each, read: readAs(each, name, given, context, origin) }));
  const best = readings.find(({ read }) => !(read instanceof Fault)) ?? readings.find(({ each }) => each === key);
  return best?.read ?? [];
}

function readAs(key: AnyKey, name: string, given: Given, context: StyleContext, origin?: Origin): Style[] | Fault {
  const { resolution, dialect } = context;
  const words = isShorthand(key) ? undefined : STYLE_KEYS[key].words;
  const type = words ? "text" : typeOfKey(key);
  const read = "raw" in given ? readRaw(given.raw, type, context) : given;
  if (read instanceof Fault) return read;
  const { slot, references } = read;
  const value = computed(slot, references, type, context);
  if (value instanceof Fault) return value;
  if (!isExpression(slot) && !convert(value, type, { dialect, remBase: resolution.remBase })) {
    return new Fault("invalid-value", `is a ${value.type}, where a ${baseType(type)} is needed. Correct it.`);
  }

  const written = { name, slot, origin };
  if (words) {
    const spelling = value.type === "string" ? value.value : (cssText(value) ?? "");
    const word = wordFor(words, spelling);
    const choices = Object.keys(words).join(", ");
    if (!word) return new Fault("invalid-value", `has ${quote(spelling)}, which is not one of ${choices}.`);
    const keyword: Value = { type: "keyword", value: word };
    return keysOf(key).map((each) => ({ key: each, linked: keyword, byMode: keyword, value: keyword, written }));
  }
  const definition: Token = {
    id: name,
    path: [name],
    type,
    typeIsImplied: false,
    value: slot,
    references,
    notes: {},
    dialect,
    origin,
  };
  const whole = linkThrough(definition, context);
  return keysOf(key).map((each) => {
    const byMode = mapLeaves(whole, (leaf) => (isGap(leaf) ? leaf : partOf(leaf, key, each)));
    const own = partOf(value, key, each) as Value;
    return { key: each, linked: firstDefined(byMode, resolution.defaults) ?? own, byMode, value: own, written };
  });
}

function readRaw(
  raw: Raw,
  type: TokenType,
  { resolution, dialect }: StyleContext,
): Extract<Given, { slot: Slot }> | Fault {
  const link = (name: string): string | undefined =>
    [name.normalize("NFC"), `${name}.${ROOT_SEGMENT}`].find((id) => resolution.tokens.has(id));
  // Figma's own keys hold lists, mostly of one item.
  const single = isRawList(raw) && raw.length === 1 ? (raw[0] ?? raw) : raw;
  const bare = type === "fill" && single === "none" ? [] : single;
  const { value, references, remarks } = readValue(bare, type, { dialect, link });
  const { code = "invalid-value", message = "", at } = remarks.at(-1) ?? {};
  return value ? { slot: value, references } : new Fault(code, message, at);
}

function computed(given: Slot, written: readonly Reference[], type: TokenType, context: StyleContext): Value | Fault {
  const { tokens, defaults, remBase } = context.resolution;
  const named = withNamesFilled({ value: given, references: written, dialect: context.dialect }, tokens);
  const { value: slot, references } = leafAt(named, defaults);
  const values = new Map<string, Value>();
  for (const { target, at } of references) {
    const resolved = tokens.get(target);

    if (!resolved) {
      const slip = nearest(target, tokens.keys());
      const advice = slip ? `Did you mean {${slip}}?` : "Add that token, or correct the reference.";
      return new Fault("missing-target", `refers to {${target}}, which does not exist. ${advice}`, at);
    }
    const value = firstDefined<Value>(resolved.values, defaults);
    if (!value) return new Fault("broken-target", `refers to {${target}}, which has an error. Correct that token.`, at);
    values.set(target, value);
  }
  return evaluate(slot, type, false, { dialect: context.dialect, remBase, valueOf: (id) => values.get(id) as Value });
}

/** Values that are shared out among several keys, so that a reference to the whole is of no use. */
const isShared = ({ type }: Value): boolean => type === "border" || type === "dimensionList";

/** Follows an alias of a shared value to its definition, whose own references then reach the keys. */
function linkThrough(start: Token, { resolution, keep = () => true }: StyleContext): ByMode<Linked | Gap> {
  const keepOwn: Keep = (target, held, use, as) => !isShared(held) && keep(target, held, use, as);
  let definition = start;
  for (;;) {
    const { value: slot } = definition;
    const target = slot?.type === "reference" && !slot.field ? resolution.tokens.get(slot.target) : undefined;
    const value = target && leafAt(target.values, resolution.defaults);
    if (!target || !value || isGap(value) || !isShared(value)) break;
    definition = target.token;
    if (!isFork(target.definitions)) continue;
    return mapLeaves(target.definitions, (leaf, when) =>
      leaf ? linkDefinition(resolution, leaf.token, keepOwn, when) : "absent",
    );
  }
  return linkDefinition(resolution, definition, keepOwn);
}

/** The share of one key in the value of a shorthand. */
export function partOf(whole: Linked, shorthand: AnyKey, key: KeyName): Linked {
  if (whole.type === "border") {
    if (key === "stroke") return whole.color;
    return key === "strokeStyle" ? whole.style : partOf(whole.width, "strokeWidth", key);
  }
  if (whole.type === "keyword" && whole.value === "none" && typeOfKey(shorthand) === "border") {
    if (key === "strokeStyle") return { type: "strokeStyle", line: "solid" };
    return key === "stroke" ? { type: "fill", layers: [] } : { type: "dimension", value: 0, unit: "px" };
  }
  if (whole.type !== "dimensionList" || !isShorthand(shorthand)) return whole;
  const place = SHORTHANDS[shorthand].keys.indexOf(key);
  return whole.items[place] ?? whole.items[place - 2] ?? whole.items[0] ?? whole;
}
