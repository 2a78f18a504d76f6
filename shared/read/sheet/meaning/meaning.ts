// Whether two values of a custom property mean the same to a browser.
import { string, url } from "css-tree/utils";
import type { Color } from "../../../model/scalar.ts";
import { isLengthUnit } from "../../../values/units.ts";
import { type Component, componentsOf, functionName, splitAtCommas, unescaped, withoutBlanks } from "../components.ts";
import { asSingle, type Scope, type Sum, sumOf } from "./calc.ts";
import { colorOf, isSameColor } from "./colors.ts";

type Item =
  | { readonly kind: "amount"; readonly sum: Sum }
  | { readonly kind: "color"; readonly color: Color }
  | { readonly kind: "word" | "string"; readonly text: string }
  | { readonly kind: "call"; readonly text: string; readonly parts: Meaning };

/** The items between each pair of commas. */
type Meaning = readonly (readonly Item[])[];

interface Context extends Scope {
  /** The property's name, which tells what a value that could be several things is for. */
  readonly name: string;
}

export function isSameValue(a: string, b: string, context: Context): boolean {
  return a === b || isSameMeaning(meaningOfValue(a, context), meaningOfValue(b, context));
}

const amount = (value: number, unit = ""): Item => ({ kind: "amount", sum: new Map([[unit, value]]) });
const word = (text: string): Item => ({ kind: "word", text });
const wordIn = (item: Item | undefined): string => (item?.kind === "word" ? item.text : "");
const singleOf = (item: Item | undefined) => (item?.kind === "amount" ? asSingle(item.sum) : undefined);

const SYNONYMS = new Map(
  Object.entries({
    bold: "700",
    linear: "cubic-bezier(0, 0, 1, 1)",
    ease: "cubic-bezier(0.25, 0.1, 0.25, 1)",
    "ease-in": "cubic-bezier(0.42, 0, 1, 1)",
    "ease-out": "cubic-bezier(0, 0, 0.58, 1)",
    "ease-in-out": "cubic-bezier(0.42, 0, 0.58, 1)",
  }),
);

/** In quotes, each of these is the name of a font that nobody has. */
const FONT_KEYWORD =
  /^(serif|sans-serif|monospace|cursive|fantasy|system-ui|ui-[a-z-]+|math|emoji|fangsong|inherit|initial|unset|none|normal|italic|bold)$/i;
const WORDS = /^-?[\p{L}_][\p{L}\p{N}_-]*( -?[\p{L}_][\p{L}\p{N}_-]*)*$/u;

function meaningOfValue(text: string, context: Context): Meaning {
  const components = componentsOf(text);
  const parts = splitAtCommas(components).map(withoutBlanks);
  const namesFonts = /font|famil|typeface/i.test(context.name) || parts.length > 1 || (parts[0]?.length ?? 0) > 1;
  // Only the name of a font means the same with quotes and without.
  const unquoted = (component: Component): readonly Component[] => {
    const name = component.kind === "string" ? string.decode(component.text) : "";
    const isFont = WORDS.test(name) && !FONT_KEYWORD.test(name) && (namesFonts || /^\p{Lu}/u.test(name));
    return isFont ? withoutBlanks(componentsOf(name)) : [component];
  };
  const itemsOf = (part: readonly Component[]): Item[] => part.flatMap(unquoted).map((each) => itemOf(each, context));
  return parts.map(itemsOf).map((items) => SHORTHANDS.map((read) => read(items, context)).find(Boolean) ?? items);
}

function itemOf(component: Component, context: Context): Item {
  const { kind, text, children } = component;
  const sum = sumOf(component, context);
  if (sum) return { kind: "amount", sum };
  const color = colorOf(component, context);
  if (color) return { kind: "color", color };
  if (kind === "string") return { kind, text: string.decode(text) };
  if (kind === "url") return { kind: "call", text: "url(", parts: [[{ kind: "string", text: url.decode(text) }]] };
  if (kind !== "brackets") {
    const [synonym] = componentsOf(SYNONYMS.get(text.toLowerCase()) ?? "");
    return synonym ? itemOf(synonym, context) : word(text.startsWith("--") ? text : unescaped(text).toLowerCase());
  }
  const parts = splitAtCommas(children).map((part) => withoutBlanks(part).map((each) => itemOf(each, context)));
  const name = functionName(component) ?? "";
  return { kind: "call", text: text.toLowerCase(), parts: name.endsWith("-gradient") ? gradient(name, parts) : parts };
}

const isColor = (item: Item): boolean => item.kind === "color" || wordIn(item) === "currentcolor";

function isLength(item: Item): boolean {
  const single = singleOf(item);
  return item.kind === "amount" && (!single || isLengthUnit(single.unit) || (single.unit === "" && single.value === 0));
}

const SIDES = new Map(Object.entries({ top: 0, right: 90, bottom: 180, left: 270 }));

/** With its direction, and the places of its stops where it gives none or only those at the ends. */
function gradient(name: string, parts: Meaning): Meaning {
  const [first = []] = parts;
  const hasHead = !first.some(isColor);
  const side = first.length === 2 && wordIn(first[0]) === "to" ? SIDES.get(wordIn(first[1])) : undefined;
  const usual = name.endsWith("linear-gradient") ? [amount(side ?? 180, "deg")] : [];
  const stops = parts.slice(hasHead ? 1 : 0);
  const isEven = stops.every((stop, index) => stop.length === 1 || evenPlace(index) === singleOf(stop[1])?.value);
  function evenPlace(index: number): number {
    return (100 * index) / (stops.length - 1);
  }
  const placed = stops.map((stop, index) =>
    stop.length === 1 && (isEven || index === 0 || index === stops.length - 1)
      ? [...stop, amount(evenPlace(index), "%")]
      : stop,
  );
  return [hasHead && side === undefined ? first : usual, ...placed];
}

const LINE_STYLE = /^(none|hidden|dotted|dashed|solid|double|groove|ridge|inset|outset)$/;

/** Each gives the items of one kind of value in one order, with what may be left out either always there or never. */
const SHORTHANDS: readonly ((items: readonly Item[], context: Context) => readonly Item[] | undefined)[] = [
  function shadow(items, { name }) {
    const [lengths, colors] = [items.filter(isLength), items.filter(isColor)];
    const inset = items.filter((item) => wordIn(item) === "inset");
    const others = colors.length + inset.length;
    if (lengths.length < 2 || lengths.length > 4 || lengths.length + others < items.length) return undefined;
    if (others === 0 && !/shadow|elevation/i.test(name)) return undefined;
    return [...inset, ...[...lengths, amount(0), amount(0)].slice(0, 4), ...colors];
  },
  function border(items) {
    const styles = items.filter((item) => LINE_STYLE.test(wordIn(item)));
    const sorted = [...items.filter(isLength), ...styles, ...items.filter(isColor)];
    return styles.length === 1 && sorted.length === items.length ? sorted : undefined;
  },
  function transition(items, context) {
    const times = items.filter((item) => singleOf(item)?.unit === "ms");
    const [duration, delay = amount(0, "ms"), surplus] = times;
    if (!duration || surplus) return undefined;
    const curves = items.filter(({ kind }) => kind === "call");
    const rest = items.filter((item) => !times.includes(item) && !curves.includes(item) && wordIn(item) !== "all");
    const ease = componentsOf("ease").map((component) => itemOf(component, context));
    return [...rest, duration, ...(curves.length > 0 ? curves : ease), delay];
  },
  function font(items) {
    const size = items.findIndex(isLength);
    if (size < 0 || size === items.length - 1 || items.at(-1)?.kind === "amount") return undefined;
    const before = items.slice(0, size).filter((item) => wordIn(item) !== "normal" && singleOf(item)?.value !== 400);
    const hasUsualHeight = wordIn(items[size + 1]) === "/" && wordIn(items[size + 2]) === "normal";
    const after = items.slice(size).toSpliced(1, hasUsualHeight ? 2 : 0);
    return [...before.sort((a, b) => a.kind.localeCompare(b.kind)), ...after];
  },
  function weight([item, surplus], { name }) {
    return !surplus && wordIn(item) === "normal" && /weight/i.test(name) ? [amount(400)] : undefined;
  },
  function opacity([item, surplus], { name }) {
    const single = surplus ? undefined : singleOf(item);
    return single?.unit === "%" && /opacity|alpha/i.test(name) ? [amount(single.value / 100)] : undefined;
  },
];

/** Rounding to three decimals. A rem is sixteen pixels, and a percentage has two digits more. */
const toleranceOf = (unit: string): number => (["px", "%", "deg", "ms"].includes(unit) ? 0.01 : 0.000501);

function isSameAmount(a: Sum, b: Sum): boolean {
  // A zero needs no unit if it is a length, but does if it is a time.
  if (a.has("ms") !== b.has("ms")) return false;
  const isNear = (unit: string): boolean => Math.abs((a.get(unit) ?? 0) - (b.get(unit) ?? 0)) <= toleranceOf(unit);
  return [...a.keys(), ...b.keys()].every((unit) => a.get(unit) === b.get(unit) || isNear(unit));
}

function isSameItem(a: Item, b: Item | undefined): boolean {
  if (a.kind === "amount") return b?.kind === a.kind && isSameAmount(a.sum, b.sum);
  if (a.kind === "color") return b?.kind === a.kind && isSameColor(a.color, b.color);
  if (a.kind === "call") return b?.kind === a.kind && a.text === b.text && isSameMeaning(a.parts, b.parts);
  return b?.kind === a.kind && a.text === b.text;
}

const isSameMeaning = (a: Meaning, b: Meaning): boolean =>
  a.length === b.length &&
  a.every(
    (items, at) => items.length === b[at]?.length && items.every((item, index) => isSameItem(item, b[at]?.[index])),
  );
