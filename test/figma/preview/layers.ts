import type { Simulator } from "../simulator.ts";
import type { PluginAPI, SceneNode } from "../typings.ts";
import { layerText } from "./tables.ts";
import type { LayerRow, newLayers } from "./wire.ts";

function summary(node: SceneNode): string {
  if (node.type === "TEXT") return node.characters;
  const layout = "layoutMode" in node && node.layoutMode !== "NONE" ? `, ${node.layoutMode.toLowerCase()}` : "";
  return `${Math.round(node.width)} × ${Math.round(node.height)}${layout}`;
}

/** The layers of the current page, each before those inside it. */
export function layerRows({ figma }: Simulator): LayerRow[] {
  const { children, selection } = figma.currentPage;
  function rowsOf(node: SceneNode, depth: number): LayerRow[] {
    const fill = "fills" in node && Array.isArray(node.fills) ? node.fills.at(-1) : undefined;
    const swatch = fill?.type === "SOLID" ? layerText(fill) : undefined;
    const { id, name, type } = node;
    const inside = "children" in node ? node.children.flatMap((child) => rowsOf(child, depth + 1)) : [];
    return [{ id, name, type, depth, selected: selection.includes(node), text: summary(node), swatch }, ...inside];
  }
  return children.flatMap((node) => rowsOf(node, 0));
}

export function selectLayers({ figma }: Simulator, ids: readonly unknown[]): void {
  figma.currentPage.selection = figma.currentPage.findAll(({ id }) => ids.includes(id));
}

/** Draws a layer as a designer would: inside the selected frame if there is one, and selected afterwards. */
export function addLayer(figma: PluginAPI, kind: (typeof newLayers)[number]): void {
  const [parent] = figma.currentPage.selection;
  const node = figma[`create${kind}`]();
  if (node.type === "TEXT") node.characters = "Text";
  if (parent?.type === "FRAME" && !parent.id.startsWith("I")) parent.appendChild(node);
  figma.currentPage.selection = [node];
}
