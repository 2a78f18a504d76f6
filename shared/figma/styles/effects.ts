// Shadows, blurs and glass as an effect style.
import type { FigmaEffect, StyleContent } from "../../model/document.ts";
import type { Reference } from "../../model/expression.ts";
import type { Blur, Glass, ShadowLayer, Value } from "../../model/value.ts";
import { leavesOf } from "../../resolve/by-mode.ts";
import { HOLDERS, TRANSPARENT } from "../wanted/holders.ts";
import type { Bound } from "./style-draft.ts";
import { bindingsOf, type Part, type Picker, type StyleDraft } from "./style-draft.ts";

type Layer = ShadowLayer<Reference> | Blur<"blur", Reference> | Blur<"backdropBlur", Reference> | Glass<Reference>;

function layersOf(value: Part): Layer[] {
  if (value.type === "shadow") return value.layers.filter((layer) => layer.type === "shadowLayer");
  if (value.type === "effects") return value.effects.flatMap(layersOf);
  return value.type === "blur" || value.type === "backdropBlur" || value.type === "glass" ? [value] : [];
}

const FIGMA_TYPES = { blur: "LAYER_BLUR", backdropBlur: "BACKGROUND_BLUR", glass: "GLASS" } as const;

function figmaType(layer: Layer): string {
  if (layer.type !== "shadowLayer") return FIGMA_TYPES[layer.type];
  return layer.inset.type === "boolean" && layer.inset.value ? "INNER_SHADOW" : "DROP_SHADOW";
}

/** A layer is the same layer in two modes where it is the n-th of its type in both. */
function byPlace(value: Value<Reference>): Map<string, Layer> {
  const counts = new Map<string, number>();
  return new Map(
    layersOf(value).map((layer) => {
      const type = figmaType(layer);
      counts.set(type, (counts.get(type) ?? 0) + 1);
      return [`${type} ${counts.get(type)}`, layer];
    }),
  );
}

/** The style has every mode's layers, and one that a mode lacks is invisible there. */
export function effectStyle(draft: StyleDraft): StyleContent {
  const values = [draft.defaultValue, ...leavesOf(draft.values)];
  for (const value of values) if (value.type === "keyword") draft.builder.cannotHold(draft.token, value);
  const places = new Set(values.flatMap((value) => [...byPlace(value).keys()]));
  if (places.delete("GLASS 2")) {
    draft.cannotHold("has several glass effects, and Figma takes one. The style has the first.");
  }

  const effects = [...places].flatMap((place, index) => effectAt(place, `${index + 1}/`, values, draft) ?? []);
  // Figma lists the top layer last (STY-16).
  return { kind: "EFFECT", effects: effects.reverse() };
}

/** `prefix` starts the names of the effect's helpers. */
function effectAt(place: string, prefix: string, values: readonly Value[], draft: StyleDraft): FigmaEffect | undefined {
  const [type = "", ordinal] = place.split(" ");
  const layerIn = (value: Value<Reference>): Layer | undefined => byPlace(value).get(place);
  const pick =
    (field: string): Picker =>
    (value) =>
      (layerIn(value) as Readonly<Record<string, Part | undefined>> | undefined)?.[field];
  const length = (field: string, absent?: number): Bound<number> =>
    draft.number(prefix + field, pick(field), 0, absent);
  const blurRadius = (field: string, absent?: number): Bound<number> => {
    const radii = values.map((value) => pick(field)(value));
    if (radii.some((part) => part?.type === "dimension" && part.value < 0)) {
      draft.cannotHold("has a negative blur, which neither Figma nor a browser can draw. Make it 0 or more.", "blur");
    }
    const radius = length(field, absent);
    return { ...radius, value: Math.max(0, radius.value) };
  };

  if (type === "GLASS") return ordinal === "1" ? glass(draft, pick) : undefined;
  if (type.endsWith("BLUR")) {
    const radius = blurRadius("radius", 0);
    return { type, blurType: "NORMAL", visible: true, radius: radius.value, ...bindingsOf({ radius }) };
  }
  const color = draft.color(`${prefix}color`, pick("color"), TRANSPARENT);
  const offsetX = length("offsetX");
  const offsetY = length("offsetY");
  const radius = blurRadius("blur");
  const spread = length("spread");
  return {
    type,
    visible: true,
    blendMode: draft.fixed("blend mode", (value) => blendModeOf(layerIn(value) ?? values.map(layerIn).find(Boolean))),
    color: color.value,
    offset: { x: offsetX.value, y: offsetY.value },
    radius: radius.value,
    spread: spread.value,
    // CSS never paints a shadow behind its own box.
    ...(type === "DROP_SHADOW" && { showShadowBehindNode: false }),
    ...bindingsOf({ color, offsetX, offsetY, radius, spread }),
  };
}

const BLEND_MODES =
  /^(DARKEN|MULTIPLY|(LINEAR|COLOR)_(BURN|DODGE)|LIGHTEN|SCREEN|OVERLAY|(SOFT|HARD)_LIGHT|DIFFERENCE|EXCLUSION|HUE|SATURATION|COLOR|LUMINOSITY)$/;

function blendModeOf(layer: Layer | undefined): string {
  const name = String(layer?.extra?.get("blendMode")).toUpperCase().replace(/[\s-]/g, "_");
  return BLEND_MODES.test(name) ? name : "NORMAL";
}

/** Each field with Figma's default and its range. None can be bound (BND-12, STY-11). */
const GLASS = {
  radius: [4, 0, Infinity],
  depth: [20, 1, 100],
  refraction: [0.8, 0, 1],
  dispersion: [0.5, 0, 1],
  lightIntensity: [0.8, 0, 1],
  lightAngle: [-45, -Infinity, Infinity],
} as const;

function glass(draft: StyleDraft, pick: (field: string) => Picker): FigmaEffect {
  const fields = Object.entries(GLASS).map(([field, [usual, least, most]]) => {
    const given = draft.fixed(`glass ${field}`, (value) => {
      const part = pick(field)(value) as Value | undefined;
      return Number((part && HOLDERS.number.literal(part, draft.builder.context)) ?? usual);
    });
    const held = Math.min(most, Math.max(least, given));
    if (held !== given) {
      draft.cannotHold(`has a glass ${field} of ${given}, which Figma cannot hold. The style has ${held}.`, field);
    }
    return [field, held];
  });
  return { type: "GLASS", visible: true, ...Object.fromEntries(fields) };
}
