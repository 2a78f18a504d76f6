import type { Document } from "../document/document.ts";
import { blankNode, isFrame, type NodeRecord, type SceneType } from "../document/records.ts";
import { initialTypography } from "../document/typography.ts";
import { paint } from "./layers.ts";
import { initialValues } from "./node-values.ts";

const grays: Partial<Record<SceneType, number>> = { FRAME: 1, COMPONENT: 1, RECTANGLE: 0.85, ELLIPSE: 0.85, TEXT: 0 };

const solid = (gray: number | undefined) =>
  gray === undefined ? [] : [paint({ type: "SOLID", color: { r: gray, g: gray, b: gray } }, "fill")];

/** A layer as Figma makes it, on the current page unless it is given a parent. */
export function newNode(
  document: Document,
  type: SceneType,
  parent = document.node(document.currentPageId),
): NodeRecord {
  const node = blankNode(document.newId(), type, type.charAt(0) + type.slice(1).toLowerCase().replace("_", " "));
  node.values = { ...initialValues[type] };
  node.layers = { fills: solid(grays[type]), strokes: solid(type === "LINE" ? 0 : undefined), effects: [] };
  if (isFrame(node)) node.layers.layoutGrids = [];
  if (type === "TEXT") node.text = initialTypography;
  document.placeNode(node, parent);
  return node;
}
