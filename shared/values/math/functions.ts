export interface MathFunction {
  /** The fewest and the most arguments. */
  readonly arity: readonly [number, number];
  /**
   * How the units of the arguments meet. `alike`: they are brought to one unit, which a plain number takes on.
   * `first`: the result has the unit of the first. `product` and `quotient` cancel a percentage or a like unit.
   */
  readonly units: "alike" | "first" | "product" | "quotient";
  readonly apply: (a: number, b: number, ...rest: number[]) => number;
  /** The same in CSS, for a length that only the browser can compute. */
  readonly css?: (terms: readonly string[]) => string;
}

const infix = (sign: string, units: MathFunction["units"], apply: MathFunction["apply"]): [string, MathFunction] => [
  sign,
  { arity: [2, 2], units, apply, css: (terms) => `(${terms.join(` ${sign} `)})` },
];

const named = (name: string) => (terms: readonly string[]) => `${name}(${terms.join(", ")})`;

const unary = (apply: (value: number) => number): MathFunction => ({ arity: [1, 1], units: "first", apply });

/** A token holds 12 digits, so nine times its 4.66666666667 is a hair beside 42. Dropping a fraction must not see that. */
const toWhole = (drop: (value: number) => number): MathFunction =>
  unary((value) => drop(Math.abs(value) < 1e9 ? Number(value.toPrecision(10)) : value));

/** Halves go up, as in JavaScript and CSS. Shifting the decimal point in text keeps 1.005 from rounding down. */
function round(value: number, digits = 0): number {
  const shift = (number: number, places: number): number => {
    const [mantissa, exponent] = number.toExponential().split("e");
    return Number(`${mantissa}e${Number(exponent) + places}`);
  };
  return shift(Math.round(shift(value, Math.trunc(digits))), -Math.trunc(digits));
}

/** A share of an unknown whole is NaN here, and the bounds around it still give a minimum. */
const greatest = (...values: number[]): number => {
  const known = values.filter((value) => !Number.isNaN(value));
  return known.length > 0 ? Math.max(...known) : Number.NaN;
};

export const FUNCTIONS: ReadonlyMap<string, MathFunction> = new Map<string, MathFunction>([
  infix("+", "alike", (a, b) => a + b),
  infix("-", "alike", (a, b) => a - b),
  infix("*", "product", (a, b) => a * b),
  infix("/", "quotient", (a, b) => a / b),
  ["%", { arity: [2, 2], units: "alike", apply: (a, b) => a % b, css: named("rem") }],
  ["mod", { arity: [2, 2], units: "alike", apply: (a, b) => a - b * Math.floor(a / b), css: named("mod") }],
  ["nearest", { arity: [2, 2], units: "alike", apply: (a, step) => Math.round(a / step) * step, css: named("round") }],
  ["negate", { ...unary((value) => -value), css: ([term]) => `(-1 * ${term})` }],
  ["calc", { ...unary((value) => value), css: ([term = ""]) => term }],
  ["abs", { ...unary(Math.abs), css: named("abs") }],
  ["floor", toWhole(Math.floor)],
  ["ceil", toWhole(Math.ceil)],
  ["trunc", toWhole(Math.trunc)],
  ["sqrt", unary(Math.sqrt)],
  ["round", { arity: [1, 2], units: "first", apply: round }],
  ["roundto", { arity: [1, 2], units: "first", apply: round }],
  ["pow", { arity: [2, 2], units: "first", apply: (base, exponent) => base ** exponent }],
  ["min", { arity: [1, 100], units: "alike", apply: Math.min, css: named("min") }],
  ["max", { arity: [1, 100], units: "alike", apply: greatest, css: named("max") }],
  [
    "clamp",
    {
      arity: [3, 3],
      units: "alike",
      apply: (least, value, most = value) => greatest(least, Math.min(value, most)),
      css: named("clamp"),
    },
  ],
]);
