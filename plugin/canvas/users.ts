// Which layers use variables and styles.

import type { LayerBindings } from "../../shared/figma/layers/layer.ts";
import { refsIn } from "../../shared/figma/refs.ts";
import { stylesOf } from "../inspect.ts";
import { pace } from "../pace.ts";

/** Visits every layer of the file, each page once it is loaded (DYN-4). */
export async function forEachLayer(visit: (node: SceneNode) => void | Promise<void>): Promise<void> {
  for (const page of figma.root.children) {
    await page.loadAsync();
    for (const node of page.findAll()) {
      // The editor gets turns meanwhile, in which a designer may delete it (BOX-8).
      if (!node.removed) await visit(node);
      await pace();
    }
  }
}

/** How many layers use each of these variables and styles, for those that any layer does. */
export async function countUsers({ ids }: { readonly ids: readonly string[] }): Promise<Record<string, number>> {
  const wanted = new Set(ids);
  const counts: Record<string, number> = {};
  await forEachLayer((node) => {
    for (const id of new Set([...refsIn(node.boundVariables), ...stylesOf(node).map((style) => style.id)])) {
      if (wanted.has(id)) counts[id] = (counts[id] ?? 0) + 1;
    }
  });
  return counts;
}

/** A layer lists the variables of its effects and grids without their fields, which each effect and grid has itself. */
function boundFields(node: SceneNode): [field: string, bound: unknown][] {
  const fields: [string, unknown][] = [];
  for (const [field, bound] of Object.entries(node.boundVariables ?? {})) {
    const items =
      field === "effects" && "effects" in node
        ? node.effects
        : field === "layoutGrids" && "layoutGrids" in node
          ? node.layoutGrids
          : undefined;
    if (!items) fields.push([field, bound]);
    for (const item of items ?? [])
      fields.push(...Object.entries(("boundVariables" in item && item.boundVariables) || {}));
  }
  return fields;
}

export async function countBindings({ ids }: { readonly ids: readonly string[] }): Promise<LayerBindings> {
  const wanted = new Set(ids);
  const counts: Record<string, Record<string, number>> = {};
  await forEachLayer((node) => {
    const seen = new Set<string>();
    for (const [field, bound] of boundFields(node)) {
      for (const id of refsIn(bound)) {
        if (!wanted.has(id) || seen.has(`${field} ${id}`)) continue;
        seen.add(`${field} ${id}`);
        const fields = counts[id] ?? {};
        fields[field] = (fields[field] ?? 0) + 1;
        counts[id] = fields;
      }
    }
  });
  return counts;
}
