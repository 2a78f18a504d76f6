import { type Layer, resolveLayer } from "../document/appearance.ts";
import { alias } from "../document/records.ts";
import { refuse } from "../refusal.ts";
import {
  array,
  boolean,
  dictionary,
  float,
  integer,
  invalid,
  nullable,
  number,
  object,
  oneOf,
  optional,
  type Schema,
  string,
  variants,
  withDefault,
} from "../schema.ts";
import type { Effect, LayoutGrid, Paint, Transform, VariableAlias } from "../typings.ts";
import { checkBinding } from "./binding.ts";
import type { Context } from "./context.ts";
import { unit } from "./variable-value.ts";

const blendMode = oneOf(
  ...(["NORMAL", "DARKEN", "MULTIPLY", "LINEAR_BURN", "COLOR_BURN", "LIGHTEN", "SCREEN", "LINEAR_DODGE"] as const),
  ...(["COLOR_DODGE", "OVERLAY", "SOFT_LIGHT", "HARD_LIGHT", "DIFFERENCE", "EXCLUSION", "HUE", "SATURATION"] as const),
  ...(["COLOR", "LUMINOSITY"] as const),
);

// STY-15
const sourceColor = optional(
  variants("space", {
    SRGB: object({ space: oneOf("SRGB"), r: unit, g: unit, b: unit }),
    DISPLAY_P3: object({ space: oneOf("DISPLAY_P3"), r: unit, g: unit, b: unit }),
    HSL: object({ space: oneOf("HSL"), h: float(), s: float(), l: float() }),
    HSB: object({ space: oneOf("HSB"), h: float(), s: float(), b: float() }),
    OKLAB: object({ space: oneOf("OKLAB"), l: float(), a: float(), b: float() }),
    OKLCH: object({ space: oneOf("OKLCH"), l: float(), c: float(), h: float() }),
  }),
);
const rgb = object({ r: unit, g: unit, b: unit, sourceColor }, "STY-7");
const rgba = object({ r: unit, g: unit, b: unit, a: unit, sourceColor }, "STY-7");
const vector = object({ x: float(), y: float() });

// STY-8
const transform: Schema<Transform> = (value, path) => {
  const rows = array(array(float()))(value, path);
  const fits = rows.length === 2 && rows.every((row) => row.length === 3);
  return fits ? (rows as Transform) : invalid(path, "Expected two rows of three numbers");
};

/** The `boundVariables` of a layer in which these fields can be bound. */
const bindings = (rule: string, ...fields: string[]): Schema<Record<string, VariableAlias>> =>
  withDefault((value, path) => {
    const bound = dictionary(alias)(value, path);
    const surplus = Object.keys(bound).find((field) => !fields.includes(field));
    return surplus === undefined ? bound : invalid(path, `"${surplus}" cannot be bound here`, rule);
  }, {});

const visible = withDefault(boolean, true);
const paintFields = { visible, opacity: withDefault(unit, 1), blendMode: withDefault(blendMode, "NORMAL") };
const gradientType = oneOf("GRADIENT_LINEAR", "GRADIENT_RADIAL", "GRADIENT_ANGULAR", "GRADIENT_DIAMOND");
const stop = object({ position: unit, color: rgba, boundVariables: bindings("BND-10", "color") }, "STY-7");
const gradient = object({
  type: gradientType,
  ...paintFields,
  gradientTransform: transform,
  gradientStops: array(stop),
});

export const paint: Schema<Paint> = variants("type", {
  SOLID: object({ type: oneOf("SOLID"), ...paintFields, color: rgb, boundVariables: bindings("BND-10", "color") }),
  GRADIENT_LINEAR: gradient,
  GRADIENT_RADIAL: gradient,
  GRADIENT_ANGULAR: gradient,
  GRADIENT_DIAMOND: gradient,
  IMAGE: object({
    type: oneOf("IMAGE"),
    ...paintFields,
    scaleMode: oneOf("FILL", "FIT", "CROP", "TILE"),
    imageHash: nullable(string),
    imageTransform: optional(transform),
    scalingFactor: optional(float(0)),
    rotation: optional(float()),
    filters: optional(dictionary(float(-1, 1))),
  }),
});

const shadow = {
  color: rgba,
  offset: vector,
  radius: float(0),
  spread: withDefault(float(), 0),
  visible: boolean,
  blendMode,
  boundVariables: bindings("BND-12", "color", "radius", "spread", "offsetX", "offsetY"),
};
const blurFields = {
  type: oneOf("LAYER_BLUR", "BACKGROUND_BLUR"),
  radius: float(0),
  visible: boolean,
  boundVariables: bindings("BND-12", "radius"),
};
const progression = { startRadius: float(0), startOffset: vector, endOffset: vector };
const blur = variants("blurType", {
  NORMAL: object({ ...blurFields, blurType: oneOf("NORMAL") }, "STY-9"),
  PROGRESSIVE: object({ ...blurFields, blurType: oneOf("PROGRESSIVE"), ...progression }, "STY-9"),
});
const unbindable = { visible: boolean, boundVariables: bindings("BND-12") };
const grain = { ...unbindable, noiseSize: float(0), noiseSizeVector: optional(vector) };
const noise = { ...grain, type: oneOf("NOISE"), color: rgba, density: unit };
const depth: Schema<number> = (value, path) => Math.fround(Math.min(Math.max(number()(value, path), 1), 100));

export const effect: Schema<Effect> = variants("type", {
  DROP_SHADOW: object({ type: oneOf("DROP_SHADOW"), ...shadow, showShadowBehindNode: visible }, "STY-9"),
  INNER_SHADOW: object({ type: oneOf("INNER_SHADOW"), ...shadow }, "STY-9"),
  LAYER_BLUR: blur,
  BACKGROUND_BLUR: blur,
  TEXTURE: object({ type: oneOf("TEXTURE"), ...grain, radius: float(0), clipToShape: boolean }, "STY-11"),
  // Figma refuses the `blendMode` that its typings require here (STY-11).
  NOISE: variants("noiseType", {
    MONOTONE: object({ ...noise, noiseType: oneOf("MONOTONE") }, "STY-11"),
    DUOTONE: object({ ...noise, noiseType: oneOf("DUOTONE"), secondaryColor: rgba }, "STY-11"),
    MULTITONE: object({ ...noise, noiseType: oneOf("MULTITONE"), opacity: unit }, "STY-11"),
  }) as Schema<Effect>,
  GLASS: object(
    {
      type: oneOf("GLASS"),
      ...unbindable,
      lightIntensity: unit,
      lightAngle: float(),
      refraction: unit,
      depth,
      dispersion: unit,
      radius: float(0),
    },
    "STY-11",
  ),
});

/** A grid has exactly the fields that it can bind (STY-12, STY-13). */
const grid = <S extends Record<string, Schema<number>>, T extends Record<string, Schema<string>>>(tags: T, sizes: S) =>
  object(
    {
      ...tags,
      ...sizes,
      visible,
      color: withDefault(object({ r: unit, g: unit, b: unit, a: unit }), { r: 1, g: 0, b: 0, a: 0.1 }),
      boundVariables: bindings("STY-12", ...Object.keys(sizes)),
    },
    "STY-13",
  );
const count: Schema<number> = (value, path) => (value === Infinity ? value : integer(1)(value, path));
const tags = { pattern: oneOf("ROWS", "COLUMNS"), alignment: oneOf("MIN", "MAX", "STRETCH", "CENTER") };
const tracks = { count, gutterSize: float(0) };
const fromEdge = grid(tags, { ...tracks, sectionSize: float(0), offset: float(0) });
const rowsOrColumns = variants("alignment", {
  MIN: fromEdge,
  MAX: fromEdge,
  STRETCH: grid(tags, { ...tracks, offset: float(0) }),
  CENTER: grid(tags, { ...tracks, sectionSize: float(0) }),
});

export const layoutGrid: Schema<LayoutGrid> = variants("pattern", {
  GRID: grid({ pattern: oneOf("GRID") }, { sectionSize: float(0) }),
  ROWS: rowsOrColumns,
  COLUMNS: rowsOrColumns,
});

function checkLayer(context: Context, layer: Layer): void {
  const { document, editor } = context;
  for (const part of "gradientStops" in layer ? layer.gradientStops : [layer]) {
    const bound: Record<string, VariableAlias> = ("boundVariables" in part && part.boundVariables) || {};
    for (const [field, { id }] of Object.entries(bound)) checkBinding(context, field, id);
  }
  if ("imageHash" in layer && layer.imageHash !== null && !document.images.has(layer.imageHash)) {
    refuse("BOX-7", "Invalid image hash");
  }
  if ("type" in layer && layer.type === "SOLID") {
    const { color } = resolveLayer(document, layer, {});
    if (color.r !== layer.color.r || color.g !== layer.color.g || color.b !== layer.color.b) {
      editor.warnings.push("A bound paint's own colour differs from its variable's, and Figma may show it (BND-11)");
    }
  }
}

/** A whole list, as it is assigned to a style or a node. */
export function layerList<T extends Layer>(context: Context, item: Schema<T>, value: unknown, path: string): T[] {
  const layers = array(item)(value, path);
  for (const layer of layers) checkLayer(context, layer);
  if (layers.filter((layer) => "refraction" in layer).length > 1) refuse("STY-11", "Only one GLASS effect is allowed");
  return layers;
}
