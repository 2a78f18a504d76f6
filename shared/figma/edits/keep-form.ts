// Figma has only pixels, its own colour profile and single fonts. Its values get back the form of the files.
import type { Slot } from "../../model/expression.ts";
import type { Color, Dimension } from "../../model/scalar.ts";
import { intoRange, mapComponents, SPACES, toSpace } from "../../values/color/spaces.ts";
import { tidy, toMilliseconds, toPixels } from "../../values/units.ts";
import { same } from "../fields.ts";

/** A new value in the unit, the colour space or the font stack of `old`, which Figma had as `before`. */
export function inFormOf(value: Slot, old: Slot, before: Slot | undefined, remBase: number): Slot {
  if (value.type === "color" && old.type === "color") return inSpaceOf(value, old, before);
  if (value.type === "dimension" && old.type === "dimension") return inUnitOf(value, old, before, remBase);
  if (value.type === "fontFamily" && old.type === "fontFamily") {
    const shown = before?.type === "fontFamily" ? before.families[0].toLowerCase() : undefined;
    const replaced = old.families.findIndex((name) => name.toLowerCase() === shown);
    const [first, ...rest] = old.families.with(Math.max(0, replaced), value.families[0]);
    return { ...value, families: [first ?? value.families[0], ...rest] };
  }
  if (value.type === "fontWeight" && old.type === "fontWeight" && old.styleName === undefined && !value.italic) {
    return { ...value, styleName: undefined };
  }
  if (value.type === "duration" && old.type === "duration") {
    return { ...old, value: tidy(toMilliseconds(value) / (old.unit === "s" ? 1000 : 1)) };
  }
  if (value.type === "number" && old.type === "dimension" && old.unit === "%") {
    return { ...old, value: tidy(value.value * 100) };
  }
  return value;
}

function inUnitOf(length: Dimension, old: Dimension, before: Slot | undefined, remBase: number): Dimension {
  if (length.unit === "%" && old.unit === "em") return { ...old, value: tidy(length.value / 100) };
  // In a text style, an em is a share of the font size, which pixels say nothing about.
  const isComparable = before?.type === "dimension" && before.unit === length.unit;
  if (old.unit === "em" && !isComparable) return length;
  const pixels = toPixels(length, remBase);
  const em = isComparable && before.unit === "px" && old.value !== 0 ? before.value / old.value : remBase;
  const perUnit = toPixels({ value: 1, unit: old.unit }, remBase, em);
  if (pixels === undefined || !perUnit) return length;
  return { type: "dimension", value: tidy(pixels / perUnit), unit: old.unit };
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
