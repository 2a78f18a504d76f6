// The tokens that layers use.
import { type KeyName, STYLE_KEYS } from "../../style-keys/keys.ts";
import { type AnyKey, SHORTHANDS } from "../../style-keys/shorthands.ts";
import { type FigmaLayer, propertyName, type Range, type StyleSlot } from "./layer.ts";
import type { Links } from "./links.ts";
import { itemsOn, type ListPlace } from "./list-places.ts";
import { recall, type Target } from "./memory.ts";
import { findWithRanges, TEXT_BINDINGS } from "./text-ranges.ts";

/** A place on a layer. */
export interface Spot {
  readonly layer: string;
  readonly layerName: string;
  /** Absent for a template. */
  readonly target?: Target;
  /** The Figma fields, the place of a style, or the key of a component property. */
  readonly fields: readonly string[];
  /** Where it is one paint, stop, effect or grid of several. */
  readonly place?: ListPlace;
  /** Where it is on only some characters of a text. */
  readonly range?: Range;
}

export interface TokenUse extends Spot {
  readonly token: string;
  /** Only what is `remembered` needs Re-apply to stay up to date. */
  readonly by: "variable" | "style" | "remembered";
  /** The token has left the files. */
  readonly missing: boolean;
}

const SLOT_KEYS = {
  fills: "fill",
  strokes: "stroke",
  effects: "effects",
  layoutGrids: "grid",
  text: "typography",
} as const;

const KEY_OF_FIELD = new Map<string, AnyKey>([
  ...Object.entries(STYLE_KEYS).map(([key, { figma }]) => [figma, key as KeyName] as const),
  ["gridColumnGap", "gap"],
  ["gridRowGap", "rowGap"],
  ["cornerRadius", "borderRadius"],
  ["strokeWeight", "strokeWidth"],
  // A style name holds the weight (BND-2).
  ["fontStyle", "fontWeight"],
]);

export interface Group<T> {
  readonly target: AnyKey;
  readonly fields: readonly string[];
  readonly value: T;
}

/** Fields as keys, with those that a shorthand stands for as one where they hold the same. */
export function grouped<T>(values: ReadonlyMap<string, T>): Group<T>[] {
  const left = new Map(values);
  const groups: Group<T>[] = [];
  for (const [target, { keys }] of Object.entries(SHORTHANDS).filter(([, { type }]) => type !== "border")) {
    const fields = keys.map((key) => STYLE_KEYS[key].figma);
    const value = left.get(fields[0] ?? "");
    if (value === undefined || fields.some((field) => left.get(field) !== value)) continue;
    groups.push({ target: target as AnyKey, fields, value });
    for (const field of fields) left.delete(field);
  }
  for (const [field, value] of left) {
    const target = KEY_OF_FIELD.get(field);
    if (target) groups.push({ target, fields: [field], value });
  }
  return groups;
}

export const targetOfPlace = ({ list, field }: ListPlace): AnyKey =>
  list === "effects" && field === "color" ? "shadowColor" : SLOT_KEYS[list];

/** Variables and styles that are no token's, such as those of a library, are left out. */
export const usesOn = (layer: FigmaLayer, links: Links): TokenUse[] =>
  findWithRanges(layer, (part) => usesOnAllOf(part, links));

function usesOnAllOf(layer: FigmaLayer, links: Links): TokenUse[] {
  const uses: TokenUse[] = [];
  const own = { layer: layer.id, layerName: layer.name };
  const add = (
    by: TokenUse["by"],
    object: string | undefined,
    spot: Pick<Spot, "target" | "fields" | "place">,
  ): void => {
    const token = object === undefined ? undefined : links.tokenOf(object);
    if (token !== undefined) uses.push({ ...own, ...spot, token, by, missing: links.objectOf(token) !== object });
  };
  for (const application of recall(layer).applied ?? []) {
    const token = links.follow(application)?.id;
    uses.push({
      ...own,
      target: application.target,
      fields: [],
      token: token ?? application.token,
      by: "remembered",
      missing: !token,
    });
  }
  for (const [slot, style] of Object.entries(layer.styleIds)) {
    add("style", style, { target: SLOT_KEYS[slot as StyleSlot], fields: [slot] });
  }
  for (const [item, where] of itemsOn(layer)) {
    for (const [field, { id }] of Object.entries(item.boundVariables ?? {})) {
      const place = { ...where, field };
      add("variable", id, { target: targetOfPlace(place), fields: [], place });
    }
  }
  const bound = Object.entries(layer.bound).filter(
    ([field]) => !(layer.styleIds.text && TEXT_BINDINGS.includes(field)),
  );
  for (const { value, ...spot } of grouped(new Map(bound))) add("variable", value, spot);
  for (const [key, { variable }] of Object.entries(layer.properties)) {
    add("variable", variable, { target: `property:${propertyName(key)}`, fields: [key] });
  }
  return uses;
}
