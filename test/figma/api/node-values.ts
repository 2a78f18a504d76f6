import { resolveNode } from "../document/appearance.ts";
import type { NodeRecord, SceneType } from "../document/records.ts";
import { refuse } from "../refusal.ts";
import { array, boolean, float, oneOf, type Schema, string } from "../schema.ts";
import { layoutChanges, layoutSchemas, limits, sizingOf, sizings } from "./auto-layout.ts";
import { bindingTo, without } from "./binding.ts";
import type { Context } from "./context.ts";
import { readBack } from "./description.ts";
import { requireCurrentFonts } from "./fonts.ts";
import type { Change, Method, Property } from "./object.ts";
import { mixed } from "./payload.ts";

const corners = ["topLeftRadius", "topRightRadius", "bottomLeftRadius", "bottomRightRadius"];
const sides = ["strokeTopWeight", "strokeRightWeight", "strokeBottomWeight", "strokeLeftWeight"];
const spacings = ["itemSpacing", "paddingLeft", "paddingRight", "paddingTop", "paddingBottom"];
const gaps = ["counterAxisSpacing", "gridRowGap", "gridColumnGap"];

/** On frames and rectangles these stand for four fields each (BND-4). */
const shorthands: Record<string, string[]> = { cornerRadius: corners, strokeWeight: sides };

// BND-1
const bindable = new Set([
  ...["width", "height", "opacity", "visible", "characters", "cornerRadius", "strokeWeight"],
  ...[corners, sides, spacings, gaps, limits].flat(),
]);

const all = (fields: string[], value: unknown) => Object.fromEntries(fields.map((field) => [field, value]));
const layer = {
  ...{ x: 0, y: 0, width: 100, height: 100, opacity: 1, visible: true, strokeAlign: "INSIDE", dashPattern: [] },
  ...{ layoutPositioning: "AUTO", ...all(sizings, "FIXED"), ...all(limits, null) },
};
const box = { ...layer, ...all(corners, 0), ...all(sides, 1) };
const frame = {
  ...{ ...box, ...all([...spacings, ...gaps], 0), clipsContent: true, layoutMode: "NONE", layoutWrap: "NO_WRAP" },
  ...{ primaryAxisAlignItems: "MIN", counterAxisAlignItems: "MIN", gridRowCount: 1, gridColumnCount: 1 },
  ...{ gridAutoTracks: "NONE", gridItemsPositioning: "MANUAL" },
};
const text = {
  characters: "",
  textAutoResize: "WIDTH_AND_HEIGHT",
  textAlignHorizontal: "LEFT",
  textAlignVertical: "TOP",
};

export const initialValues: Record<SceneType, Record<string, unknown>> = {
  FRAME: frame,
  COMPONENT: { ...frame, description: "" },
  COMPONENT_SET: { ...frame, description: "" },
  INSTANCE: frame,
  SLOT: frame,
  RECTANGLE: box,
  ELLIPSE: { ...layer, strokeWeight: 1, cornerRadius: 0 },
  LINE: { ...layer, height: 0, strokeWeight: 1, strokeAlign: "CENTER" },
  TEXT: { ...layer, ...text, strokeWeight: 1, strokeAlign: "OUTSIDE", ...all(sizings, "HUG") },
};

const schemas: Record<string, Schema<unknown>> = {
  ...layoutSchemas,
  x: float(),
  y: float(),
  itemSpacing: float(),
  opacity: float(0, 1),
  visible: boolean,
  clipsContent: boolean,
  characters: string,
  description: string,
  dashPattern: array(float(0)),
  strokeAlign: oneOf("INSIDE", "CENTER", "OUTSIDE"),
  textAlignHorizontal: oneOf("LEFT", "CENTER", "RIGHT", "JUSTIFIED"),
  textAlignVertical: oneOf("TOP", "CENTER", "BOTTOM"),
};

const partsOf = (node: NodeRecord, field: string): string[] =>
  (!(field in node.values) && shorthands[field]) || [field];

export function setValues(node: NodeRecord, values: Record<string, unknown>): void {
  Object.assign(node.values, values);
  // BND-7
  node.boundVariables = without(node.boundVariables, Object.keys(values));
  // TXT-4
  if ("characters" in values) delete node.ranges;
}

function requireOwnFont(node: NodeRecord, context: Context, field: string): void {
  if (field in text) requireCurrentFonts(context, node);
}

function property(field: string): Property<NodeRecord, unknown> {
  const get: Property<NodeRecord, unknown>["get"] = (node, context) => {
    const { document } = context;
    if (field === "description") return readBack(String(node.values.description), context);
    if (sizings.includes(field)) return sizingOf(document, node, field);
    const parts = partsOf(node, field);
    const { values } = parts.some((part) => part in node.boundVariables) ? resolveNode(document, node) : node;
    const distinct = new Set(parts.map((part) => values[part]));
    return distinct.size > 1 ? mixed : [...distinct][0];
  };
  if (field === "width" || field === "height") return { get };
  return {
    get,
    set(node, context, given) {
      const value = (schemas[field] ?? float(0))(given, field);
      requireOwnFont(node, context, field);
      const values = { ...all(partsOf(node, field), value), ...layoutChanges(context.document, node, field, value) };
      return () => setValues(node, values);
    },
  };
}

/** The numbers, flags and text of one type of node. */
export function valueMembers(type: SceneType): object {
  const fields = [
    ...Object.keys(initialValues[type]),
    ...("topLeftRadius" in initialValues[type] ? Object.keys(shorthands) : []),
  ];
  return Object.fromEntries(fields.map((field) => [field, property(field)]));
}

export function bindValue(node: NodeRecord, context: Context, field: string, variable: unknown): Change {
  if (["fills", "strokes"].includes(field))
    refuse("BND-3", "fills and strokes variable bindings must be set on paints directly");
  if (!bindable.has(field)) refuse("BND-3", `Property "field" failed validation: "${field}" cannot be bound`);
  const alias = bindingTo(context, field, variable);
  const isSize = field === "width" || field === "height";
  if (alias && (isSize || limits.includes(field))) layoutChanges(context.document, node, field, 1);
  // A field that the node lacks is ignored (BND-3).
  const parts = partsOf(node, field).filter((part) => part in node.values);
  requireOwnFont(node, context, field);
  return () => {
    if (field === "characters") delete node.ranges;
    if (alias) Object.assign(node.boundVariables, all(parts, alias));
    else if (field !== "cornerRadius" || field in node.values) {
      // The field keeps the variable's last value. Unbinding `cornerRadius` leaves the corners bound (BND-4).
      const { values } = resolveNode(context.document, node);
      setValues(node, Object.fromEntries(parts.map((part) => [part, values[part]])));
    }
  };
}

export const resize: Method<NodeRecord, void> = {
  write(node, { document }, width, height) {
    const heights = node.type === "LINE" ? float(0, 0) : float(0.01);
    const size = { width: float(0.01)(width, "width"), height: heights(height, "height") };
    layoutChanges(document, node, "width", size.width);
    // NOD-2
    return () => setValues(node, { ...size, ...all(sizings, "FIXED"), ...(node.text && { textAutoResize: "NONE" }) });
  },
};
