// What the Design Tokens plugin for Figma exports: types that start with `custom-`, and a style's layers as a group.
import { type DataMap, dataAt, isMap } from "../../../model/data.ts";
import type { Raw, RawMap } from "../../../model/expression.ts";
import { groupBy } from "../../../model/group-by.ts";
import { mapValues } from "../../../model/map-values.ts";
import { idOf } from "../../../model/token.ts";
import type { TokenType } from "../../../model/token-type.ts";
import { isRawList, isRawMap } from "../../../values/raw.ts";
import type { Draft, Layer } from "../../outline.ts";
import { readNotes } from "../../tree/notes.ts";

export const PLUGIN_EXTENSION = "org.lukasoppermann.figmaDesignTokens";

/** The keys of the four lengths in a padding and in a radius, in the order of CSS. */
export const SIDES = ["top", "right", "bottom", "left"];
export const CORNERS = ["topLeft", "topRight", "bottomRight", "bottomLeft"];

function lengthsOf(raw: RawMap, keys: readonly string[]): Raw {
  const lengths = keys.map((key) => raw.get(key) ?? 0);
  return new Set(lengths).size === 1 ? (lengths[0] ?? 0) : lengths;
}

function borderOf(raw: RawMap): Raw {
  const dashes = raw.get("dashPattern");
  const cap = raw.get("lineCap");
  const isDashed = isRawList(dashes) && dashes.some((length) => length !== 0);
  const lineCap = cap === "round" || cap === "square" ? cap : "butt";
  const style = isDashed ? new Map(Object.entries({ dashArray: dashes, lineCap })) : "solid";
  return new Map(Object.entries({ color: raw.get("color") ?? null, width: raw.get("weight") ?? null, style }));
}

/** The plugin gives the duration in seconds. */
function transitionOf(raw: RawMap): Raw {
  const duration = raw.get("duration");
  return typeof duration === "number" ? new Map(raw).set("duration", `${duration}s`) : raw;
}

const TYPES = new Map<string | undefined, { type: TokenType; read?: (raw: RawMap) => Raw }>([
  ["custom-spacing", { type: "spacing", read: (raw) => lengthsOf(raw, SIDES) }],
  ["custom-radius", { type: "borderRadius", read: (raw) => lengthsOf(raw, CORNERS) }],
  ["custom-stroke", { type: "border", read: borderOf }],
  ["custom-transition", { type: "transition", read: transitionOf }],
  ["custom-opacity", { type: "opacity" }],
  ["custom-fontStyle", { type: "typography" }],
  ["custom-shadow", { type: "shadow" }],
  ["custom-gradient", { type: "gradient" }],
  ["custom-grid", { type: "grid" }],
]);

/** The type of a style with several layers, by that of its first. */
const LAYERED = new Map<string | undefined, TokenType>([
  ["custom-shadow", "shadow"],
  ["custom-grid", "grid"],
  ["custom-gradient", "fill"],
  ["color", "fill"],
]);

export function withPluginTypes<L extends Layer>(layer: L, text: string): L {
  if (!text.includes("custom-") && !text.includes(PLUGIN_EXTENSION)) return layer;
  const drafts = withLayersJoined(layer.drafts).map((given) => {
    const draft = { ...given, inFigmaUnits: true };
    const { type, read } = TYPES.get(draft.typeName) ?? {};
    if (!type) return draft;
    return { ...draft, typeName: type, raw: read && isRawMap(draft.raw) ? read(draft.raw) : draft.raw };
  });
  return { ...layer, drafts };
}

const isIndex = (key: string | undefined): boolean => /^\d+$/.test(key ?? "");

/** The keys of a style's layers with the top one first, which Figma lists last. */
export const layerKeysOf = (style: DataMap): string[] =>
  [...style.keys()].filter((key) => isIndex(key) && isMap(style.get(key))).reverse();

function withLayersJoined(drafts: readonly Draft[]): Draft[] {
  const parentOf = ({ path }: Draft): string => idOf(path.slice(0, -1));
  const siblings = groupBy(drafts, (draft) => [parentOf(draft)]);
  const styles = mapValues(siblings, styleOf);
  return [...new Set(drafts.map((draft) => styles.get(parentOf(draft)) ?? draft))];
}

/** A scale may be numbered too, but only a style has its description and its id beside the numbers. */
function styleOf(layers: readonly Draft[]): Draft | undefined {
  const [first] = layers;
  const typeName = LAYERED.get(first?.typeName);
  if (!first?.origin || !typeName || !layers.every(({ path }) => path.length > 1 && isIndex(path.at(-1))))
    return undefined;
  const origin = { source: first.origin.source, pointer: first.origin.pointer.slice(0, -2) };
  const group = dataAt(origin.source.data, origin.pointer);
  if (!isMap(group)) return undefined;
  const notes = readNotes(group, {}, true);
  if (!notes.extensions?.has(PLUGIN_EXTENSION) && !(group.has("description") && TYPES.has(first.typeName)))
    return undefined;
  const path = first.path.slice(0, -1);
  return { ...first, id: idOf(path), path, typeName, raw: layers.map(({ raw }) => raw).reverse(), origin, notes };
}
