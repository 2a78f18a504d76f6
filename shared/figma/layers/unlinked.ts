// Raw colours and sizes that equal a token.
import { type FigmaVariable, isVariableAlias, type Rgba, type VariableValue } from "../../model/document.ts";
import { groupBy } from "../../model/group-by.ts";
import type { ResolvedToken } from "../../resolve/resolution.ts";
import { STYLE_KEYS } from "../../style-keys/keys.ts";
import { type AnyKey, keysOf, PADDINGS, RADII, STROKE_WIDTHS } from "../../style-keys/shorthands.ts";
import { hexDigits } from "../../values/color/spaces.ts";
import { allLayers, type FigmaLayer } from "./layer.ts";
import type { Links } from "./links.ts";
import { type Item, itemsOn, listOf } from "./list-places.ts";
import { isInstancePart } from "./memory.ts";
import { AXES, sizingOf } from "./styling/size.ts";
import { keysFor } from "./targets.ts";
import { findWithRanges } from "./text-ranges.ts";
import { grouped, type Spot, targetOfPlace } from "./uses.ts";

export interface Unlinked extends Spot {
  readonly target: AnyKey;
  /** As a designer reads it: `#1D4ED8` or `12px`. */
  readonly value: string;
  /** Those that have this value in the layer's modes, and whose scopes allow them here. The likeliest comes first. */
  readonly tokens: readonly string[];
}

/** Figma's scope for each family of keys. */
const SCOPES: readonly (readonly [scope: string, keys: readonly AnyKey[]])[] = [
  ["GAP", ["gap", "rowGap", ...PADDINGS]],
  ["CORNER_RADIUS", RADII],
  ["STROKE_FLOAT", STROKE_WIDTHS],
  ["WIDTH_HEIGHT", ["width", "height"]],
  ["FONT_SIZE", ["fontSize"]],
  ["STROKE_COLOR", ["stroke"]],
  ["EFFECT_COLOR", ["shadowColor"]],
];

const scopeOfKey = (key: AnyKey | undefined): string | undefined =>
  SCOPES.find(([, keys]) => key && keysOf(key).some((each) => keys.includes(each)))?.[0];

function scopesFor({ type, fields }: FigmaLayer, key: AnyKey): string[] {
  if (key !== "fill") return [scopeOfKey(key) ?? ""];
  if (type === "TEXT") return ["ALL_FILLS", "TEXT_FILL"];
  return ["ALL_FILLS", "layoutMode" in fields ? "FRAME_FILL" : "SHAPE_FILL"];
}

/** Values that look the same have the same text. */
function textOf(value: unknown): string | undefined {
  if (typeof value === "number") return `${Number(value.toFixed(3))}px`;
  if (typeof value !== "object" || value === null || !("r" in value)) return undefined;
  const { r, g, b, a = 1 } = value as Rgba;
  return `#${hexDigits(r, g, b, ...(Math.round(a * 255) < 255 ? [a] : []))}`;
}

const SIDE_WEIGHTS = STROKE_WIDTHS.map((key) => STYLE_KEYS[key].figma);

/** The sizes that show on a layer, by field. */
function sizesOn(layer: FigmaLayer): Map<string, string> {
  const { fields, bound, styleIds } = layer;
  const layout = fields.layoutMode ?? "NONE";
  const shown: string[] = [];
  if (layout !== "NONE") shown.push(...PADDINGS);
  if (layout === "GRID") shown.push("gridColumnGap", "gridRowGap");
  else if (layout !== "NONE" && fields.primaryAxisAlignItems !== "SPACE_BETWEEN") shown.push("itemSpacing");
  shown.push(...RADII);
  if (listOf(layer, "strokes").length > 0) {
    shown.push(...("strokeTopWeight" in fields ? SIDE_WEIGHTS : ["strokeWeight"]));
  }
  for (const axis of AXES) if (sizingOf(layer, axis) === "FIXED") shown.push(axis.side);
  if (!styleIds.text) shown.push("fontSize");
  const raw = shown.filter((field) => !(field in bound) && typeof fields[field] === "number" && fields[field] !== 0);
  return new Map(raw.map((field) => [field, textOf(fields[field]) ?? ""]));
}

const colorOf = ({ type, color, opacity }: Item): unknown => (type === "SOLID" ? { ...color, a: opacity } : color);

function rawValuesOn(layer: FigmaLayer): Omit<Unlinked, "layer" | "layerName" | "tokens">[] {
  const colors = [...itemsOn(layer)]
    .filter(([item, { list }]) => list !== "layoutGrids" && item.visible !== false && !item.boundVariables?.color)
    .map(([item, where]) => ({ place: { ...where, field: "color" }, value: textOf(colorOf(item)) ?? "" }))
    .map((spot) => ({ ...spot, target: targetOfPlace(spot.place), fields: [] }));
  return [...colors, ...grouped(sizesOn(layer))];
}

interface Candidate {
  readonly token: ResolvedToken;
  readonly variable: FigmaVariable;
}

/** An instance has its values from its component, so they are looked for there. */
export function findUnlinked(layers: readonly FigmaLayer[], links: Links): Unlinked[] {
  const indexes = new Map<string, Map<string, Candidate[]>>();
  return allLayers(layers)
    .filter((layer) => !isInstancePart(layer))
    .flatMap((layer) => {
      const modes = JSON.stringify(layer.modes);
      const index = indexes.get(modes) ?? indexIn(layer.modes, links);
      indexes.set(modes, index);
      return findWithRanges(layer, rawValuesOn).flatMap((spot) => {
        const tokens = ranked(index.get(spot.value) ?? [], spot.target, scopesFor(layer, spot.target));
        return tokens.length > 0 ? [{ layer: layer.id, layerName: layer.name, ...spot, tokens }] : [];
      });
    });
}

/** A token that is meant for the place beats one that merely fits, and an alias beats its target. */
function ranked(candidates: readonly Candidate[], key: AnyKey, scopes: readonly string[]): string[] {
  const merit = ({ token, variable }: Candidate): number => {
    const [likeliest] = keysFor(token);
    const isScoped = !variable.scopes.includes("ALL_SCOPES");
    const isAlias = Object.values(variable.values).some(isVariableAlias);
    return (
      4 * Number(isScoped || scopeOfKey(likeliest) === scopeOfKey(key)) +
      2 * Number(isAlias) +
      Number(likeliest === key)
    );
  };
  const allowed = candidates.filter(({ variable }) =>
    variable.scopes.some((scope) => scope === "ALL_SCOPES" || scopes.includes(scope)),
  );
  return allowed.toSorted((a, b) => merit(b) - merit(a)).map(({ token }) => token.id);
}

/** Whether a token is a colour or a length that people are meant to use. */
function isOffered(resolved: ResolvedToken): boolean {
  const { notes } = resolved.token;
  const keys = keysFor(resolved);
  if (notes.private || notes.deprecated || keys[0] === "opacity") return false;
  return keys.includes("width") || keys.includes("fill");
}

/** The public tokens by the text of their variables' values in some modes. */
function indexIn(
  modes: FigmaLayer["modes"],
  { snapshot: { document }, resolution, variables }: Links,
): Map<string, Candidate[]> {
  const defaults = new Map(document.collections.map(({ id, defaultModeId }) => [id, defaultModeId]));
  const cells = new Map<string, VariableValue | undefined>(
    document.variables.map(({ id, collectionId, values }) => [
      id,
      values[modes[collectionId] ?? ""] ?? values[defaults.get(collectionId) ?? ""],
    ]),
  );
  const literalOf = (id: string): VariableValue | undefined => {
    const chain = new Set([id]);
    let cell = cells.get(id);
    while (isVariableAlias(cell) && !chain.has(cell.id)) {
      chain.add(cell.id);
      cell = cells.get(cell.id);
    }
    // Each link keeps the answer, so that no chain is walked twice.
    for (const link of chain) cells.set(link, cell);
    return cell;
  };
  const candidates = Array.from(variables).flatMap(([id, variable]) => {
    const token = resolution.tokens.get(id);
    return token && isOffered(token) ? [{ token, variable }] : [];
  });
  return groupBy(candidates, ({ variable }) => [textOf(literalOf(variable.id)) ?? "none"]);
}
