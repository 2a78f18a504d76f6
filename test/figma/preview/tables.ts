import { isAlias, type StyleRecord } from "../document/records.ts";
import type { SavedDocument } from "../document/save.ts";
import { isRecord } from "../schema.ts";
import type { Simulator } from "../simulator.ts";
import type { Effect, LayoutGrid, LineHeight, Paint, RGB, RGBA } from "../typings.ts";
import type { Cell, Table } from "./wire.ts";

const isColor = (value: unknown): value is RGB | RGBA => isRecord(value) && typeof value.r === "number";

/** Without the noise of 32-bit floats. */
const short = (value: unknown): string => (typeof value === "number" ? String(+value.toPrecision(6)) : String(value));

function hex({ r, g, b, a = 1 }: RGB & Partial<RGBA>): string {
  const pairs = (a < 1 ? [r, g, b, a] : [r, g, b]).map((channel) => Math.round(channel * 255).toString(16));
  return `#${pairs.map((pair) => pair.padStart(2, "0")).join("")}`;
}

function valueText(value: unknown, saved: SavedDocument): string {
  if (isAlias(value)) return saved.variables[value.id]?.name ?? "missing variable";
  if (isColor(value)) return hex(value);
  if (!isRecord(value)) return short(value);
  if (!("opacity" in value))
    return Object.values(value)
      .map((part) => valueText(part, saved))
      .join(", ");
  return `${valueText(value.color, saved)} at ${valueText(value.opacity, saved)}${isAlias(value.opacity) ? "" : "%"}`;
}

function swatch(resolve: () => unknown): string | undefined {
  try {
    const value = resolve();
    return isColor(value) ? hex(value) : undefined;
  } catch {
    // A dangling alias has no colour, and its cell says so.
    return undefined;
  }
}

function collectionTables(simulator: Simulator, saved: SavedDocument): Table[] {
  const local = Object.values(saved.variableCollections).filter((collection) => !collection.remote);
  return local.map(({ id, name, modes, variableIds, variableOverrides, isExtension }) => ({
    title: name,
    collection: isExtension ? undefined : id,
    columns: modes.map((mode) => mode.name),
    rows: variableIds
      .flatMap((variableId) => saved.variables[variableId] ?? [])
      .filter((variable) => !variable.deletedButReferenced)
      .map((variable) => ({
        id: variable.id,
        name: variable.name,
        cells: modes.map(({ modeId }) => {
          const value = variableOverrides?.[variable.id]?.[modeId] ?? variable.valuesByMode[modeId] ?? "inherited";
          const color = swatch(() => simulator.resolve(variable.id, { [id]: modeId }));
          return {
            text: valueText(value, saved),
            alias: isAlias(value),
            swatch: color,
            mode: modeId,
          };
        }),
      })),
  }));
}

const words = (name: string): string => name.toLowerCase().replaceAll("_", " ");

const length = (size: LineHeight): string =>
  size.unit === "AUTO" ? "auto" : `${short(size.value)}${size.unit === "PERCENT" ? "%" : ""}`;

export function layerText(layer: Paint | Effect | LayoutGrid): string {
  if ("pattern" in layer) {
    if (layer.pattern === "GRID") return `grid of ${short(layer.sectionSize)}`;
    return `${Number.isFinite(layer.count) ? layer.count : "auto"} ${words(layer.pattern)}, ${words(layer.alignment)}`;
  }
  if (layer.type === "SOLID") return hex({ ...layer.color, a: layer.opacity });
  if ("gradientStops" in layer)
    return [words(layer.type), ...layer.gradientStops.map((stop) => hex(stop.color))].join(" ");
  if (!("offset" in layer)) return `${words(layer.type)} ${"radius" in layer ? short(layer.radius) : ""}`;
  const { offset, radius, spread = 0, color } = layer;
  return [words(layer.type), ...[offset.x, offset.y, radius, spread].map(short), hex(color)].join(" ");
}

function styleCell(style: StyleRecord): Cell {
  if (style.type === "TEXT") {
    const { fontName, fontSize, lineHeight } = style;
    return { text: `${fontName.family} ${fontName.style} ${short(fontSize)}/${length(lineHeight)}` };
  }
  const layers = style.type === "PAINT" ? style.paints : style.type === "EFFECT" ? style.effects : style.layoutGrids;
  const texts = layers.map(layerText).reverse();
  return { text: texts.join("; "), swatch: texts[0]?.startsWith("#") ? texts[0] : undefined };
}

/** The local collections, each as a table, and then the local styles. */
export function documentTables(simulator: Simulator): Table[] {
  const saved = simulator.save();
  const rows = saved.styles
    .filter((style) => !style.remote)
    .map((style) => ({ id: style.id, name: style.name, cells: [{ text: words(style.type) }, styleCell(style)] }));
  const styles = rows.length > 0 ? [{ title: "Styles", columns: ["Kind", "Value"], rows }] : [];
  return [...collectionTables(simulator, saved), ...styles];
}
