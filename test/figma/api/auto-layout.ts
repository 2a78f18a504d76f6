// Which sizes and layout settings a layer takes where it stands, and what else each of them changes. Nothing is laid out.
import { parentOf } from "../document/components.ts";
import type { Document } from "../document/document.ts";
import type { NodeRecord } from "../document/records.ts";
import { refuse } from "../refusal.ts";
import { float, integer, nullable, oneOf, type Schema } from "../schema.ts";

export const sizings = ["layoutSizingHorizontal", "layoutSizingVertical"];
export const limits = ["minWidth", "maxWidth", "minHeight", "maxHeight"];

export const layoutSchemas: Record<string, Schema<unknown>> = {
  ...Object.fromEntries(sizings.map((field) => [field, oneOf("FIXED", "HUG", "FILL")])),
  // NOD-4
  ...Object.fromEntries(limits.map((field) => [field, nullable(float(0.01))])),
  layoutMode: oneOf("NONE", "HORIZONTAL", "VERTICAL", "GRID"),
  layoutWrap: oneOf("NO_WRAP", "WRAP"),
  layoutPositioning: oneOf("AUTO", "ABSOLUTE"),
  primaryAxisAlignItems: oneOf("MIN", "MAX", "CENTER", "SPACE_BETWEEN", "SPACE_EVENLY", "SPACE_AROUND"),
  // NOD-3
  counterAxisAlignItems: oneOf("MIN", "MAX", "CENTER", "BASELINE"),
  // NOD-5
  gridRowCount: integer(1),
  gridColumnCount: integer(1),
  gridAutoTracks: oneOf("NONE", "ROWS"),
  gridItemsPositioning: oneOf("MANUAL", "ROW_AUTO_FLOW"),
  textAutoResize: oneOf("NONE", "HEIGHT", "WIDTH_AND_HEIGHT"),
};

/** What a layer inside an instance cannot have of its own, and then what the instance itself cannot (NOD-6). */
const ofComponent = [
  "layoutMode",
  "layoutWrap",
  "gridRowCount",
  "gridColumnCount",
  "gridAutoTracks",
  "gridItemsPositioning",
];
const ofSublayer = [...ofComponent, ...limits, "x", "y", "width", "height", "layoutPositioning"];

const laysOut = (node: NodeRecord | undefined): boolean => (node?.values.layoutMode ?? "NONE") !== "NONE";

const flows = (document: Document, node: NodeRecord): boolean =>
  laysOut(parentOf(document, node)) && node.values.layoutPositioning !== "ABSOLUTE";

const canHug = (document: Document, node: NodeRecord): boolean =>
  laysOut(node) || (node.type === "TEXT" && laysOut(parentOf(document, node)));

/** A sizing lapses while the layer stands where it has no meaning. */
export function sizingOf(document: Document, node: NodeRecord, field: string): unknown {
  const sizing = node.values[field];
  const holds = sizing === "FILL" ? flows(document, node) : canHug(document, node);
  return holds ? sizing : "FIXED";
}

function sizingChanges(document: Document, node: NodeRecord, field: string, value: unknown): object {
  if (value === "FILL" && !flows(document, node))
    refuse("NOD-1", "FILL can only be set on children of auto-layout frames");
  if (value === "HUG" && !canHug(document, node)) {
    refuse("NOD-1", "HUG can only be set on auto-layout frames or text children of auto-layout frames");
  }
  if (!laysOut(node) && !laysOut(parentOf(document, node))) {
    refuse("NOD-1", "node must be an auto-layout frame or a child of an auto-layout frame");
  }
  if (value === "HUG" && node.values.layoutMode === "GRID") refuse("NOD-5", "A grid with FLEX tracks cannot hug");
  if (node.type !== "TEXT") return {};
  const [across, down] = sizings.map((each) => (each === field ? value : node.values[each]));
  if (across === "HUG" && down !== "FIXED") return { textAutoResize: "WIDTH_AND_HEIGHT" };
  if (field === "layoutSizingHorizontal" && across === "HUG") return textChanges(node, "WIDTH_AND_HEIGHT");
  return textChanges({ ...node, values: { ...node.values, [field]: value } }, down === "HUG" ? "HEIGHT" : "NONE");
}

function textChanges({ values }: NodeRecord, textAutoResize: unknown): object {
  const unhugged = (field: string): unknown => (values[field] === "FILL" ? "FILL" : "FIXED");
  return {
    textAutoResize,
    layoutSizingHorizontal: textAutoResize === "WIDTH_AND_HEIGHT" ? "HUG" : unhugged("layoutSizingHorizontal"),
    layoutSizingVertical: textAutoResize === "NONE" ? unhugged("layoutSizingVertical") : "HUG",
  };
}

/** A frame that gets a direction hugs along it, and keeps its size across it. */
function directionChanges(node: NodeRecord, mode: unknown): object {
  if (mode === "GRID" && node.type === "SLOT") refuse("NOD-5", "A slot cannot have a grid layout");
  if (mode === node.values.layoutMode) return {};
  const along = { HORIZONTAL: sizings[0], VERTICAL: sizings[1] }[String(mode)];
  const sizing = (field: string): unknown => {
    if (node.values[field] === "FILL") return "FILL";
    return field === along ? "HUG" : "FIXED";
  };
  return Object.fromEntries(sizings.map((field) => [field, sizing(field)]));
}

/** How many tracks of a grid hold a child. Cells are not modelled, so the children count as filling it row by row. */
function occupiedTracks(document: Document, grid: NodeRecord, field: string): number {
  const children = document.children(grid).filter((child) => flows(document, child)).length;
  const columns = Number(grid.values.gridColumnCount);
  return field === "gridRowCount" ? Math.ceil(children / columns) : Math.min(children, columns);
}

/** Refuses a value that the layer cannot take, and returns the other values that change with it. */
export function layoutChanges(document: Document, node: NodeRecord, field: string, value: unknown): object {
  const { layoutMode, gridAutoTracks } = node.values;
  const locked =
    node.sourceId === undefined ? node.type === "INSTANCE" && ofComponent.includes(field) : ofSublayer.includes(field);
  if (locked) refuse("NOD-6", "This property cannot be overridden in an instance");
  const inLayout = laysOut(parentOf(document, node));
  if (limits.includes(field) && value !== null && !laysOut(node) && !inLayout) {
    refuse("NOD-4", `Can only set ${field} on auto layout nodes and their children`);
  }
  if (value === "ABSOLUTE" && field === "layoutPositioning" && !inLayout) {
    refuse("NOD-4", "Can only set layoutPositioning = ABSOLUTE if the parent node has layoutMode !== NONE");
  }
  if (field === "layoutWrap" && layoutMode !== "HORIZONTAL" && layoutMode !== "VERTICAL") {
    refuse("NOD-4", "Can only set layoutWrap on nodes with a horizontal or vertical layout");
  }
  if (field === "counterAxisAlignItems" && value === "BASELINE" && layoutMode !== "HORIZONTAL") {
    refuse("NOD-4", "BASELINE can only be set on horizontal auto-layout frames");
  }
  if (field.startsWith("grid") && layoutMode !== "GRID") refuse("NOD-5", `Can only set ${field} on a grid layout`);
  if (field === "gridRowCount" && gridAutoTracks === "ROWS") refuse("NOD-5", "The rows of this grid are automatic");
  const isLowered = /^grid(Row|Column)Count$/.test(field) && Number(value) < Number(node.values[field]);
  if (isLowered && Number(value) < occupiedTracks(document, node, field)) {
    refuse("NOD-11", "Cannot delete occupied row/column");
  }

  if (sizings.includes(field)) return sizingChanges(document, node, field, value);
  if (field === "textAutoResize") return textChanges(node, value);
  if (field === "layoutMode") return directionChanges(node, value);
  // NOD-3
  return (field === "x" || field === "y") && flows(document, node) ? { [field]: node.values[field] } : {};
}
