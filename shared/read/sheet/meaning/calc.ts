// Computes `calc()` and its kin as far as that is possible without a page.

import { toDegrees } from "../../../values/css-syntax.ts";
import { asQuantity, type Quantity, toPixels } from "../../../values/units.ts";
import { type Component, functionName, print, splitAtCommas, withoutBlanks } from "../components.ts";

/** How much there is of each unit. What cannot be computed, such as `min(1vw, 4px)`, counts as a unit of its own. */
export type Sum = ReadonlyMap<string, number>;

/** Lengths in `px`, times in `ms` and angles in `deg`, where they can be. */
function inUsualUnit({ value, unit }: Quantity, remBase: number): Quantity {
  if (unit === "") return { value, unit };
  if (unit === "s") return { value: value * 1000, unit: "ms" };
  const degrees = toDegrees(value, unit);
  if (degrees !== undefined) return { value: degrees, unit: "deg" };
  const pixels = unit === "em" ? undefined : toPixels({ value: 1, unit }, remBase);
  return pixels === undefined ? { value, unit } : { value: value * pixels, unit: "px" };
}

const only = (unit: string, value: number): Sum => new Map([[unit, value]]);

const scaled = (sum: Sum, factor: number): Sum => new Map(Array.from(sum, ([unit, value]) => [unit, value * factor]));

export function asSingle(sum: Sum): Quantity | undefined {
  const terms = Array.from(sum, ([unit, value]) => ({ value, unit }));
  const [first = terms[0], second] = terms.filter(({ value }) => value !== 0);
  return second ? undefined : first;
}

/** The terms in one order, with enough digits to tell real differences. */
const spelled = (sum: Sum): string =>
  Array.from(sum, ([unit, value]) => `${Number(value.toFixed(unit === "px" ? 2 : 3))}${unit}`)
    .sort()
    .join(" + ");

function add(a: Sum, b: Sum): Sum {
  const sum = new Map(a);
  for (const [unit, value] of b) sum.set(unit, (sum.get(unit) ?? 0) + value);
  return sum;
}

function multiply(a: Sum, sign: string, b: Sum): Sum {
  const [left, right] = [asSingle(a), asSingle(b)];
  if (right?.unit === "") return scaled(a, sign === "*" ? right.value : 1 / right.value);
  if (sign === "*" && left?.unit === "") return scaled(b, left.value);
  if (sign === "/" && left && left.unit === right?.unit) return only("", left.value / right.value);
  return only(`(${spelled(a)}) ${sign} (${spelled(b)})`, 1);
}

type Apply = (a: number, b: number, ...rest: number[]) => number;

/** The functions whose arguments and result are all in one unit. */
const FUNCTIONS = new Map<string, Apply>([
  ["min", Math.min],
  ["max", Math.max],
  ["clamp", (least, value, most = value) => Math.max(least, Math.min(value, most))],
  ["abs", Math.abs],
  ["round", (value, step = 1) => Math.round(value / step) * step],
  ["mod", (a, b) => a - b * Math.floor(a / b)],
  ["rem", (a, b) => a % b],
  ["pow", Math.pow],
  ["sqrt", Math.sqrt],
]);

const ROUNDINGS = new Map(
  Object.entries({ nearest: Math.round, up: Math.ceil, down: Math.floor, "to-zero": Math.trunc }),
);

export interface Scope {
  readonly remBase: number;
  /** The channels of the colour that a relative colour starts from. */
  readonly channels?: ReadonlyMap<string, number>;
}

/** Nothing for a component that is neither a number nor a valid formula. */
export function sumOf(component: Component, scope: Scope): Sum | undefined {
  const { kind, text, children } = component;
  const quantity = kind === "number" ? asQuantity(text) : undefined;
  if (quantity) {
    const { unit, value } = inUsualUnit(quantity, scope.remBase);
    return only(unit, value);
  }
  const channel = kind === "word" ? scope.channels?.get(text.toLowerCase()) : undefined;
  if (channel !== undefined) return only("", channel);
  const name = functionName(component) ?? "";
  if (name === "calc") return readSum(children, scope);
  const usual = FUNCTIONS.get(name);
  if (!usual) return undefined;

  const parts = splitAtCommas(children);
  const rounding = name === "round" ? ROUNDINGS.get(print(parts[0] ?? [])) : undefined;
  const apply: Apply = rounding ? (value, step = 1) => rounding(value / step) * step : usual;
  const sums = parts.slice(rounding ? 1 : 0).map((part) => readSum(part, scope));
  if (!sums.every((sum) => sum !== undefined)) return undefined;
  const singles = sums.map(asSingle);
  const unit = singles[0]?.unit ?? "";
  if (singles.every((single) => single?.unit === unit))
    return only(unit, apply(...(singles.map((single) => single?.value) as [number, number])));
  const terms = sums.map(spelled);
  return only(`${rounding?.name ?? name}(${(/^m(in|ax)$/.test(name) ? terms.sort() : terms).join(", ")})`, 1);
}

function readOperand(component: Component, scope: Scope): Sum | undefined {
  if (component.text === "(") return readSum(component.children, scope);
  if (/^pi$/i.test(component.text)) return only("", Math.PI);
  const isOpaque = component.kind === "word" || component.kind === "brackets";
  return sumOf(component, scope) ?? (isOpaque ? only(print([component]), 1) : undefined);
}

function readSum(components: readonly Component[], scope: Scope): Sum | undefined {
  const parts = withoutBlanks(components);
  let total: Sum = new Map();
  let product = parts[0] && readOperand(parts[0], scope);
  for (let index = 1; index < parts.length; index += 2) {
    const [sign = "", next] = [parts[index]?.text, parts[index + 1]];
    const operand = next && readOperand(next, scope);
    if (!product || !operand || !/^[-+*/]$/.test(sign)) return undefined;
    if (sign === "*" || sign === "/") product = multiply(product, sign, operand);
    else [total, product] = [add(total, product), scaled(operand, sign === "-" ? -1 : 1)];
  }
  const sum = product && add(total, product);
  // A browser does not add a plain number to a length.
  return sum?.has("") && [...sum.keys()].some((unit) => /^[a-z%]+$/.test(unit)) ? undefined : sum;
}
