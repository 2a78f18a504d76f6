// Small changes to a sound input: the slips of a person, a merge or a faulty exporter.
import { DTCG_TYPES, ROLES } from "../../shared/model/token-type.ts";
import type { Dice } from "./dice.ts";

export const HOSTILE_NAMES = [
  ...["__proto__", "constructor", "toString", "default", "class", "self", "in", "_", "100", "0", "2xl", "-"],
  ...["a b", "A-b", "a_b", "../x", "a/b", "*/", "/*", "</style>", 'a"b', "a'b", "a\\", "a;b:c", "`", "🎨", "שלום"],
];

const KEYS = [...HOSTILE_NAMES, "", "a.b", "{a}", "$root", "$value", "$type", "$ref", "$extends", "value", "type"];
const TYPES = [...DTCG_TYPES, ...Object.keys(ROLES), "fill", "effects", "grid", "template", "composition", "text"];
const NUMBERS = [0, -1, 0.5, 1e-320, 1e21, 1e308, -1e308, 2 ** 32];
const SCRAPS = [..."{}()[],./*-+%#^\"'\\:&\n\t \0", "", "1e999", "1e308", "/0", "none", "calc(", "var(--x)", "\ud800"];
const ODD_VALUES = [null, true, "", " ", "#", "#/", "{}", [], {}, [[]], [null], ...NUMBERS];

type Holder = Record<string, unknown>;
type Place = readonly [holder: Holder, key: string];

function placesIn(value: unknown): Place[] {
  if (typeof value !== "object" || value === null) return [];
  return Object.entries(value).flatMap(([key, item]) => [[value as Holder, key] as const, ...placesIn(item)]);
}

/** Unlike an assignment, this takes `__proto__` as a key. */
const put = (holder: Holder, key: string, value: unknown): unknown =>
  Object.defineProperty(holder, key, { value, enumerable: true, writable: true, configurable: true });

export function mutateText(text: string, dice: Dice): string {
  const [at, from] = [dice.roll(text.length + 1), dice.roll(text.length)];
  const numbers = [...text.matchAll(/[\d.]+/g)];
  if (numbers.length > 0 && dice.roll(3) === 0) {
    const { 0: digits, index } = dice.pick(numbers);
    return text.slice(0, index) + dice.pick([...NUMBERS, "1e999"]) + text.slice(index + digits.length);
  }
  const inserted = dice.roll(3) === 0 ? text.slice(from, from + dice.roll(30)) : dice.pick(SCRAPS);
  return text.slice(0, at) + inserted + text.slice(at + dice.roll(4));
}

/** Changes one value or key of parsed JSON, in place. */
export function mutateData(root: unknown, dice: Dice): void {
  const places = placesIn(root);
  if (places.length === 0) return;
  const [[holder, key], [other, otherKey]] = [dice.pick(places), dice.pick(places)];
  const value = holder[key];
  const fitting = (): unknown => {
    if (/^\$?type$/.test(key)) return dice.pick(TYPES);
    if (typeof value === "number") return dice.pick(NUMBERS);
    return typeof value === "string" ? mutateText(value, dice) : [value];
  };
  dice.pick([
    () => put(holder, key, fitting()),
    () => put(holder, key, fitting()),
    () => put(holder, key, fitting()),
    () => put(holder, key, structuredClone(dice.pick(ODD_VALUES))),
    () => put(holder, key, dice.pick(KEYS)),
    () => put(holder, key, structuredClone(other[otherKey])),
    () => delete holder[key],
    () => put(holder, dice.pick(KEYS), structuredClone(value)),
  ])();
}

/** Most changes to JSON keep its syntax, so that they reach what lies behind the parser. */
export function mutateFile(text: string, dice: Dice): string {
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch {
    return mutateText(text, dice);
  }
  if (dice.roll(20) === 0) return mutateText(text, dice);
  mutateData(data, dice);
  return JSON.stringify(data, null, 2);
}
