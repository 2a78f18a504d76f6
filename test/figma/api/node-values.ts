import { resolveNode } from "../document/appearance.ts";
import type { NodeRecord } from "../document/records.ts";
import { notModelled, refuse } from "../refusal.ts";
import { boolean, float, type Schema, string } from "../schema.ts";
import { bindingTo, without } from "./binding.ts";
import type { Context } from "./context.ts";
import { requireFont } from "./fonts.ts";
import type { Change, Property } from "./object.ts";
import { mixed } from "./payload.ts";

type Shape = "FRAME" | "RECTANGLE" | "TEXT";

const corners = ["topLeftRadius", "topRightRadius", "bottomLeftRadius", "bottomRightRadius"];
const sides = ["strokeTopWeight", "strokeRightWeight", "strokeBottomWeight", "strokeLeftWeight"];
const spacings = ["itemSpacing", "paddingLeft", "paddingRight", "paddingTop", "paddingBottom"];
const autoLayout = [
  "minWidth",
  "maxWidth",
  "minHeight",
  "maxHeight",
  "counterAxisSpacing",
  "gridRowGap",
  "gridColumnGap",
];

/** On frames and rectangles these stand for four fields each (BND-4). */
const shorthands: Record<string, string[]> = { cornerRadius: corners, strokeWeight: sides };

// BND-1
const bindable = new Set([
  ...["width", "height", "opacity", "visible", "characters", "cornerRadius", "strokeWeight"],
  ...[corners, sides, spacings, autoLayout].flat(),
]);

const all = (fields: string[], value: unknown) => Object.fromEntries(fields.map((field) => [field, value]));
const layer = { x: 0, y: 0, width: 100, height: 100, opacity: 1, visible: true };
const box = { ...layer, ...all(corners, 0), ...all(sides, 1) };

export const initialValues: Record<Shape, Record<string, unknown>> = {
  FRAME: { ...box, ...all(spacings, 0), clipsContent: true },
  RECTANGLE: box,
  TEXT: { ...layer, strokeWeight: 1, characters: "" },
};

const schemas: Record<string, Schema<unknown>> = {
  x: float(),
  y: float(),
  itemSpacing: float(),
  opacity: float(0, 1),
  visible: boolean,
  clipsContent: boolean,
  characters: string,
};

const partsOf = (node: NodeRecord, field: string): string[] => (node.type !== "TEXT" && shorthands[field]) || [field];

export function setValues(node: NodeRecord, values: Record<string, unknown>): void {
  Object.assign(node.values, values);
  // BND-7
  node.boundVariables = without(node.boundVariables, Object.keys(values));
}

function requireOwnFont(node: NodeRecord, context: Context, field: string): void {
  const font = field === "characters" && resolveNode(context.document, node).text?.fontName;
  if (font) requireFont(context, font);
}

function property(field: string): Property<NodeRecord, unknown> {
  const get: Property<NodeRecord, unknown>["get"] = (node, { document }) => {
    const { values } = resolveNode(document, node);
    const distinct = new Set(partsOf(node, field).map((part) => values[part]));
    return distinct.size > 1 ? mixed : [...distinct][0];
  };
  if (field === "width" || field === "height") return { get };
  return {
    get,
    set(node, context, given) {
      const value = (schemas[field] ?? float(0))(given, field);
      requireOwnFont(node, context, field);
      return () => setValues(node, all(partsOf(node, field), value));
    },
  };
}

/** The numbers, flags and text of one type of node. */
export function valueMembers(type: Shape): object {
  const fields = [...Object.keys(initialValues[type]), ...(type === "TEXT" ? [] : Object.keys(shorthands))];
  return Object.fromEntries(fields.map((field) => [field, property(field)]));
}

export function bindValue(node: NodeRecord, context: Context, field: string, variable: unknown): Change {
  if (["fills", "strokes"].includes(field))
    refuse("BND-3", "fills and strokes variable bindings must be set on paints directly");
  if (!bindable.has(field)) refuse("BND-3", `Property "field" failed validation: "${field}" cannot be bound`);
  const alias = bindingTo(context, field, variable);
  if (autoLayout.includes(field) && node.type === "FRAME") notModelled(`${field}, which belongs to auto layout`);
  // A field that the node lacks is ignored (BND-3).
  const parts = partsOf(node, field).filter((part) => part in node.values);
  requireOwnFont(node, context, field);
  return () => {
    if (alias) Object.assign(node.boundVariables, all(parts, alias));
    else if (field !== "cornerRadius") {
      // The field keeps the variable's last value. Unbinding `cornerRadius` leaves the corners bound (BND-4).
      const { values } = resolveNode(context.document, node);
      setValues(node, Object.fromEntries(parts.map((part) => [part, values[part]])));
    }
  };
}
