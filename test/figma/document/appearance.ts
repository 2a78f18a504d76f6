import { isRecord } from "../schema.ts";
import type { Effect, LayoutGrid, Paint, RGBA, VariableAlias } from "../typings.ts";
import type { Document } from "./document.ts";
import { aliasedIds, type NodeRecord, type StyleRecord, type Typography } from "./records.ts";
import { type Modes, resolveVariable } from "./resolve.ts";
import { resolveTypography } from "./typography.ts";

/** One entry of `paints`, `fills`, `strokes`, `effects` or `layoutGrids`. */
export type Layer = Paint | Effect | LayoutGrid;

export const aliasesIn = (value: unknown): VariableAlias[] =>
  aliasedIds(value).map((id) => ({ type: "VARIABLE_ALIAS", id }));

/** A layer or a gradient stop, with the values that its variables have in these modes. */
export function resolveLayer<T extends object>(document: Document, layer: T, modes: Modes): T {
  const resolved = { ...layer } as Record<string, unknown>;
  if (Array.isArray(resolved.gradientStops)) {
    resolved.gradientStops = resolved.gradientStops.map((stop: object) => resolveLayer(document, stop, modes));
  }
  for (const [field, alias] of Object.entries(isRecord(resolved.boundVariables) ? resolved.boundVariables : {})) {
    const value = resolveVariable(document, aliasedIds(alias)[0] ?? "", modes);
    if (value === undefined) continue;
    if (resolved.type === "SOLID") {
      // BND-11
      const { a: opacity = 1, ...color } = value as RGBA;
      Object.assign(resolved, { color, opacity });
    } else if (field === "offsetX" || field === "offsetY") {
      resolved.offset = { ...(resolved.offset as object), [field === "offsetX" ? "x" : "y"]: value };
    } else resolved[field] = value;
  }
  return resolved as T;
}

export const listOfStyle = { PAINT: "paints", EFFECT: "effects", GRID: "layoutGrids" } as const;

export const layersOf = (style: StyleRecord): readonly Layer[] =>
  "paints" in style
    ? style.paints
    : "effects" in style
      ? style.effects
      : "layoutGrids" in style
        ? style.layoutGrids
        : [];

/** A style as the Plugin API shows it: in the default modes, and with its bindings listed. */
export function resolveStyle<T extends StyleRecord>(document: Document, style: T): T {
  if (style.type === "TEXT") return { ...style, ...resolveTypography(document, style, {}) };
  const list = listOfStyle[style.type as keyof typeof listOfStyle];
  const layers = layersOf(style).map((layer) => resolveLayer(document, layer, {}));
  const aliases = aliasesIn(layers);
  return { ...style, [list]: layers, boundVariables: aliases.length > 0 ? { [list]: aliases } : {} };
}

/** For each collection, the mode that the node or its nearest ancestor sets (VAR-12). */
export function modesOf(document: Document, node: NodeRecord | undefined): Modes {
  if (!node) return {};
  const modes = { ...modesOf(document, document.nodes.get(node.parentId ?? "")) };
  for (const [id, modeId] of Object.entries(node.explicitVariableModes)) {
    const collection = document.collections.get(id);
    if (!collection?.modes.some((mode) => mode.modeId === modeId)) continue;
    // A collection and its extensions are one choice.
    for (const relative of document.family(collection.rootVariableCollectionId ?? id)) delete modes[relative.id];
    modes[id] = modeId;
  }
  return modes;
}

/** The typography of a text layer before variables: its style's, else its own. */
export function typographyOf(document: Document, node: NodeRecord): Typography | undefined {
  const style = document.styles.get(node.styleIds.text ?? "");
  return style?.type === "TEXT" ? style : node.text;
}

/** A node as it looks: with its styles applied, and its variables resolved in its modes. */
export function resolveNode(document: Document, node: NodeRecord): NodeRecord {
  const modes = modesOf(document, node);
  const resolved = { ...node, values: { ...node.values }, layers: { ...node.layers } };
  for (const [list, own] of Object.entries(node.layers)) {
    const style = document.styles.get(node.styleIds[list] ?? "");
    resolved.layers[list] = (style ? layersOf(style) : own).map((layer) => resolveLayer(document, layer, modes));
  }
  for (const [field, { id }] of Object.entries(node.boundVariables)) {
    const value = resolveVariable(document, id, modes);
    if (value === undefined || typeof value === "object") continue;
    // BND-5
    resolved.values[field] = field === "opacity" ? Math.fround(Math.min(Math.max(Number(value) / 100, 0), 1)) : value;
  }
  const text = typographyOf(document, node);
  return text ? { ...resolved, text: resolveTypography(document, text, modes) } : resolved;
}
