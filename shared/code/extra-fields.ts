// A composite keeps the source's keys that it has no field for. Code that leaves one out has to say so.
import type { Data } from "../model/data.ts";
import type { GradientStop, GridLayer, ShadowLayer, Value } from "../model/value.ts";
import { hasEffect } from "../values/unused-fields.ts";

type Part = Value | ShadowLayer | GradientStop | GridLayer;

function partsOf(part: Part): Iterable<Part> {
  switch (part.type) {
    case "shadow":
    case "fill":
    case "grid":
      return part.layers;
    case "gradient":
      return part.stops;
    case "effects":
      return part.effects;
    case "border":
      return [part.style];
    default:
      return [];
  }
}

/** The kept keys of a value and of its layers, apart from those that change nothing. */
export function extraFieldsOf(part: Part): [key: string, data: Data][] {
  const own = "extra" in part && part.extra ? [...part.extra].filter(([key, data]) => hasEffect(key, data)) : [];
  return own.concat(Array.from(partsOf(part)).flatMap(extraFieldsOf));
}

/** `the field "a"`, or `the fields "a", "b"`. Nothing without any. */
export function fieldNames(fields: readonly (readonly [string, Data])[]): string | undefined {
  const names = new Set(fields.map(([key]) => `"${key}"`));
  return names.size === 0 ? undefined : `the ${names.size === 1 ? "field" : "fields"} ${[...names].join(", ")}`;
}
