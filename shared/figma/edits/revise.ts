// Carries a change that was made in Figma over to the value in the files, touching no more of it than it must.
import { deepEqual } from "../../model/equal.ts";
import type { Slot } from "../../model/expression.ts";
import type { Color } from "../../model/scalar.ts";
import { intoRange } from "../../values/color/css.ts";
import { mapComponents, SPACES, toSpace } from "../../values/color/spaces.ts";
import { tidy, toMilliseconds, toPixels } from "../../values/units.ts";
import { same } from "../fields.ts";

type Node = Readonly<Record<string, unknown>>;

const isNode = (value: unknown): value is Node =>
  typeof value === "object" && value !== null && !(value instanceof Map);

/** The values whose parts are no values of their own. */
const WHOLE = new Set([
  "color",
  "dimension",
  "number",
  "duration",
  "cubicBezier",
  "fontFamily",
  "fontWeight",
  "reference",
  "formula",
  "modifiedColor",
]);

/** Equal as far as Figma can tell, and wherever the references in them are written. */
export function sameSlot(a: unknown, b: unknown): boolean {
  if (!isNode(a) || !isNode(b)) return same(a, b) && (!(a instanceof Map) || deepEqual(a, b));
  return [...new Set([...Object.keys(a), ...Object.keys(b)])].every(
    (key) => key === "at" || key === "hex" || sameSlot(a[key], b[key]),
  );
}

/** `source` with whatever differs between `before` and `after`, which are both as read from Figma. */
export function revise(source: Slot, before: Slot, after: Slot, remBase: number): Slot {
  function visit(own: unknown, from: unknown, to: unknown): unknown {
    if (sameSlot(from, to)) return own;
    if (!isNode(own) || !isNode(to)) return to;
    if (!isNode(from) || own.type !== to.type || from.type !== to.type || WHOLE.has(String(to.type))) {
      return typeof to.type === "string"
        ? restyle(to as unknown as Slot, own as unknown as Slot, from as Slot | undefined, remBase)
        : to;
    }
    if (Array.isArray(own) && Array.isArray(from) && Array.isArray(to)) {
      const aligned = own.length === from.length;
      if (aligned && to.length === from.length) return to.map((item, index) => visit(own[index], from[index], item));
      return to.map((item) => (aligned ? own[from.findIndex((old) => sameSlot(old, item))] : undefined) ?? item);
    }
    const keys = [...new Set([...Object.keys(own), ...Object.keys(from), ...Object.keys(to)])];
    return Object.fromEntries(
      keys.map((key) => [key, visit(own[key], from[key], to[key])]).filter(([, item]) => item !== undefined),
    );
  }
  return visit(source, before, after) as Slot;
}

/** A new value in the unit, the colour space and the font stack of the one that it replaces. */
function restyle(value: Slot, old: Slot, before: Slot | undefined, remBase: number): Slot {
  if (value.type === "color" && old.type === "color") return inSpaceOf(value, old, before);
  if (value.type === "fontFamily" && old.type === "fontFamily") {
    const replaced =
      before?.type === "fontFamily"
        ? old.families.findIndex((name) => name.toLowerCase() === before.families[0].toLowerCase())
        : 0;
    const [first, ...rest] = old.families.with(Math.max(0, replaced), value.families[0]);
    return { ...value, families: [first ?? value.families[0], ...rest] };
  }
  if (value.type === "fontWeight" && old.type === "fontWeight" && old.styleName === undefined && !value.italic)
    return { ...value, styleName: undefined };
  if (value.type === "duration" && old.type === "duration")
    return { ...old, value: tidy(toMilliseconds(value) / (old.unit === "s" ? 1000 : 1)) };
  if (value.type === "number" && old.type === "dimension" && old.unit === "%")
    return { ...old, value: tidy(value.value * 100) };
  if (value.type !== "dimension" || old.type !== "dimension") return value;
  if (value.unit === "%" && old.unit === "em") return { ...old, value: tidy(value.value / 100) };
  const [pixels, perUnit] = [toPixels(value, remBase), toPixels({ value: 1, unit: old.unit }, remBase)];
  // In a text style, an em is a share of the font size, which pixels say nothing about.
  const comparable = before?.type === "dimension" && before.unit === value.unit;
  return pixels === undefined || !perUnit || (old.unit === "em" && !comparable)
    ? value
    : { type: "dimension", value: tidy(pixels / perUnit), unit: old.unit };
}

function inSpaceOf(color: Color, old: Color, before: Slot | undefined): Color {
  if (before?.type === "color" && same(before.components, color.components)) return { ...old, alpha: color.alpha };
  const alpha = same(color.alpha, old.alpha) ? old.alpha : color.alpha;
  if (color.space === old.space) return { ...color, alpha };
  const converted = toSpace(color, old.space);
  // The fewest decimals that still give the colour, well within a step of eight bits. A grey keeps the old hue.
  for (const digits of [0, 1, 2, 3, 4, 5, 6]) {
    const components = mapComponents(converted, (value, index) =>
      value === "none" ? old.components[index] : Number(value.toFixed(digits)) + 0,
    );
    const rounded = { ...converted, alpha, components };
    const inRange = mapComponents(
      rounded,
      (value, index) => value === "none" || value === intoRange(value, SPACES[old.space].ranges[index]),
    );
    const errors = mapComponents(toSpace(rounded, color.space), (value, index) =>
      Math.abs(Number(value) - Number(color.components[index])),
    );
    if (!inRange.includes(false) && Math.max(...errors) < 0.1 / 255) return rounded;
  }
  // The old space is too small for it.
  return { ...color, alpha };
}
