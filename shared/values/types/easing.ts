import { dataMap } from "../../model/data.ts";
import type { Raw, Slot } from "../../model/expression.ts";
import type { CubicBezier, Spring } from "../../model/scalar.ts";
import { asCall, isInertCss, splitAt } from "../css-syntax.ts";
import type { Kind } from "../kind.ts";
import { isRawList, isRawMap, plainName } from "../raw.ts";
import type { Reader } from "../reader.ts";
import { asQuantity } from "../units.ts";
import { remarkOthers } from "../unused-fields.ts";

const EXPECTED = 'a curve such as [0.4, 0, 0.2, 1] or "cubic-bezier(0.4, 0, 0.2, 1)"';

const curve = (...points: CubicBezier["points"]): CubicBezier => ({ type: "cubicBezier", points });
const springOf = (mass: number, stiffness: number, damping: number, velocity = 0): Spring => ({
  type: "spring",
  mass,
  stiffness,
  damping,
  velocity,
});

/** The keywords of CSS, then the presets of Figma. */
const PRESETS: ReadonlyMap<string, CubicBezier | Spring> = new Map(
  Object.entries({
    linear: curve(0, 0, 1, 1),
    ease: curve(0.25, 0.1, 0.25, 1),
    easein: curve(0.42, 0, 1, 1),
    easeout: curve(0, 0, 0.58, 1),
    easeinout: curve(0.42, 0, 0.58, 1),
    easeinback: curve(0.3, -0.05, 0.7, -0.5),
    easeoutback: curve(0.45, 1.45, 0.8, 1),
    easeinoutback: curve(0.7, -0.4, 0.4, 1.4),
    gentle: springOf(1, 100, 15),
    quick: springOf(1, 300, 20),
    bouncy: springOf(1, 600, 15),
    slow: springOf(1, 80, 20),
  }),
);

export const easingPreset = (name: string): CubicBezier | Spring | undefined =>
  PRESETS.get(plainName(name).replace("inandout", "inout"));

export const isEasingText = (text: string): boolean =>
  easingPreset(text) !== undefined || /^(cubic-bezier\(|spring\(|steps\(|linear\(|step-(start|end)$)/i.test(text);

function read(raw: Raw, reader: Reader): Slot {
  if (reader.mustDefer(raw)) return reader.defer(raw);
  if (isRawList(raw)) return readCurve(raw, raw, reader);
  if (isRawMap(raw)) {
    remarkOthers(
      raw,
      raw.has("stiffness") ? ["mass", "stiffness", "damping", "velocity"] : ["x1", "y1", "x2", "y2"],
      reader,
    );
    const pick = (...keys: string[]): Raw[] => keys.map((key) => raw.get(key) ?? null);
    if (!raw.has("stiffness")) return readCurve(pick("x1", "y1", "x2", "y2"), raw, reader);
    return readSpring([raw.get("mass") ?? 1, ...pick("stiffness", "damping"), raw.get("velocity") ?? 0], raw, reader);
  }
  const text = String(raw).trim();
  const call = asCall(text);
  if (call?.name === "spring") return readSpring(call.inside.split(/[\s,]+/), raw, reader);
  if (call?.name === "cubic-bezier") return readCurve(splitAt(call.inside, ","), raw, reader);
  const preset = easingPreset(text);
  if (preset) return preset;
  if (isEasingText(text) && isInertCss(text)) return { type: "keyword", value: text };
  return readCurve(text.replace(/^\[|\]$/g, "").split(","), raw, reader);
}

const numbersOf = (items: readonly Raw[]): number[] =>
  items.map(asQuantity).map((quantity) => (quantity?.unit === "" ? quantity.value : Number.NaN));

function readCurve(items: readonly Raw[], raw: Raw, reader: Reader): CubicBezier {
  const numbers = numbersOf(items);
  const [x1 = 0, y1 = 0, x2 = 0, y2 = 0] = numbers;
  if (numbers.length !== 4 || numbers.some(Number.isNaN)) reader.reject(raw, EXPECTED);
  if ([x1, x2].some((x) => x < 0 || x > 1)) reader.reject(raw, "a curve whose first and third numbers are from 0 to 1");
  return curve(x1, y1, x2, y2);
}

function readSpring(items: readonly Raw[], raw: Raw, reader: Reader): Spring {
  const [mass = 0, stiffness = 0, damping = 0, velocity = 0] = numbersOf(items);
  const sound = items.length <= 4 && mass > 0 && stiffness > 0 && damping > 0 && !Number.isNaN(velocity);
  return sound
    ? springOf(mass, stiffness, damping, velocity)
    : reader.reject(raw, 'a spring with a positive mass, stiffness and damping, such as "spring(1, 100, 15, 0)"');
}

export const cubicBezier: Kind<"cubicBezier"> = { read, write: ({ points }) => points };

export const spring: Kind<"spring"> = {
  read,
  write: ({ mass, stiffness, damping, velocity }) => dataMap({ mass, stiffness, damping, velocity }),
};
