import { ancestors } from "../document/components.ts";
import { type NodeRecord, sceneTypes } from "../document/records.ts";
import { refuse } from "../refusal.ts";
import { array } from "../schema.ts";
import type { BaseNode, SceneNode, ViewportAPI } from "../typings.ts";
import type { Context, Editor } from "./context.ts";
import { defineKind, type Property, recordOf } from "./object.ts";

export type Wrap = (node: NodeRecord, context: Context) => BaseNode;

export const sceneRecords = array((value) => recordOf<NodeRecord>(value, ...sceneTypes));

/** Plugins hear of it in a later turn. */
export function announce({ listeners }: Editor, event: string): void {
  for (const listener of listeners) listener(event);
}

/** Selecting is no change to the file, so it counts as no write. */
export const selectionProperty = (wrap: Wrap): Property<NodeRecord, readonly SceneNode[]> => ({
  frozen: true,
  get(page, context) {
    const { selections, nodes } = context.document;
    const selected = (selections.get(page.id) ?? []).flatMap((id) => nodes.get(id) ?? []);
    return selected.map((node) => wrap(node, context) as SceneNode);
  },
  assign(page, { document, editor }, value) {
    const nodes = new Set(sceneRecords(value, "selection"));
    const ids: string[] = [];
    for (const node of nodes) {
      const around = ancestors(document, node);
      if (!around.includes(page)) refuse("BOX-7", "The selection of a page can only include nodes in that page");
      // A layer is never selected along with one around it.
      if (!around.some((other) => nodes.has(other))) ids.push(node.id);
    }
    document.selections.set(page.id, ids);
    announce(editor, "selectionchange");
  },
});

export const wrapViewport = defineKind<ViewportAPI, "viewport">("viewport", {
  scrollAndZoomIntoView: { call: (_, __, nodes) => void sceneRecords(nodes, "nodes") },
});
