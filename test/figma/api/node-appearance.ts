import { aliasesIn, type Layer, modesOf, resolveNode } from "../document/appearance.ts";
import type { NodeRecord } from "../document/records.ts";
import { initialTypography, resolveTypography } from "../document/typography.ts";
import { refuse } from "../refusal.ts";
import { type Schema, string } from "../schema.ts";
import type { SceneNodeMixin } from "../typings.ts";
import { bindingTo } from "./binding.ts";
import type { Context } from "./context.ts";
import { requireFont } from "./fonts.ts";
import { effect, layerList, layoutGrid, paint } from "./layers.ts";
import { bindValue } from "./node-values.ts";
import { type Change, type Members, type Method, type Property, useInstead } from "./object.ts";
import { bindableTextFields, type TextHolder } from "./text-fields.ts";

/** The places in which a node takes a style. */
export const styleSlots = [
  { slot: "fills", field: "fillStyleId", setter: "setFillStyleIdAsync", type: "PAINT", item: paint },
  { slot: "strokes", field: "strokeStyleId", setter: "setStrokeStyleIdAsync", type: "PAINT", item: paint },
  { slot: "effects", field: "effectStyleId", setter: "setEffectStyleIdAsync", type: "EFFECT", item: effect },
  { slot: "layoutGrids", field: "gridStyleId", setter: "setGridStyleIdAsync", type: "GRID", item: layoutGrid },
  { slot: "text", field: "textStyleId", setter: "setTextStyleIdAsync", type: "TEXT", item: undefined },
] as const;

type Slot = (typeof styleSlots)[number];

/** Giving a layer a value of its own detaches it from the style in that place. */
export const nodeText: TextHolder<NodeRecord> = {
  resolved: (node, { document }) => resolveNode(document, node).text ?? initialTypography,
  modes: (node, { document }) => modesOf(document, node),
  store(node, text) {
    node.text = text;
    delete node.styleIds.text;
  },
};

function takesSpread({ type, values, layers }: NodeRecord): boolean {
  return (
    type === "RECTANGLE" ||
    type === "ELLIPSE" ||
    (values.clipsContent === true && (layers.fills ?? []).some((fill) => fill.visible))
  );
}

const layersProperty = (slot: string, item: Schema<Layer>): Property<NodeRecord, unknown> => ({
  frozen: true,
  get: (node, { document }) => resolveNode(document, node).layers[slot],
  set(node, context, value) {
    const layers = layerList(context, item, value, slot);
    if (
      layers.some((layer) => "spread" in layer && layer.spread) &&
      !takesSpread(resolveNode(context.document, node))
    ) {
      refuse("STY-10", "spread needs a rectangle, an ellipse, or a frame that clips and has a visible fill");
    }
    return () => {
      node.layers[slot] = layers;
      delete node.styleIds[slot];
    };
  },
});

function applyStyle({ slot, type }: Slot, node: NodeRecord, context: Context, value: unknown): Change {
  const { document } = context;
  const id = string(value, "styleId");
  const style = document.styles.get(id);
  if (id !== "" && style?.type !== type) refuse("BOX-7", `There is no ${type} style with the id "${id}"`);
  if (style?.type === "TEXT")
    requireFont(context, resolveTypography(document, style, modesOf(document, node)).fontName);
  return () => {
    if (style) node.styleIds[slot] = id;
    const { layers, text } = resolveNode(document, node);
    Object.assign(node, { layers, text });
    if (!style) delete node.styleIds[slot];
  };
}

/** For each of these slots: its list, its style id, and the method that sets the style. */
export function slotMembers(...slots: Slot["slot"][]): object {
  const members: Record<string, Property<NodeRecord, unknown> | Method<NodeRecord, void>> = {};
  for (const each of styleSlots.filter(({ slot }) => slots.includes(slot))) {
    if (each.item) members[each.slot] = layersProperty(each.slot, each.item);
    members[each.field] = { get: (node) => node.styleIds[each.slot] ?? "", set: useInstead(each.setter, "DYN-2") };
    members[each.setter] = { write: (node, context, id) => applyStyle(each, node, context, id) };
  }
  return members;
}

export const bindingMembers: Members<SceneNodeMixin, NodeRecord> = {
  boundVariables: {
    frozen: true,
    get(node, { document }) {
      const { layers, text } = resolveNode(document, node);
      // The text fields of a node read as arrays, since each range of its text can have its own (BND-2).
      const lists = Object.entries({ ...layers, ...text?.boundVariables }).map(
        ([key, each]) => [key, aliasesIn(each)] as const,
      );
      return { ...node.boundVariables, ...Object.fromEntries(lists.filter(([, aliases]) => aliases.length > 0)) };
    },
  },
  setBoundVariable: {
    write(node, context, name, variable) {
      const field = string(name, "field");
      if (!bindableTextFields.some((each) => each === field)) return bindValue(node, context, field, variable);
      // A layer that is no text ignores it (BND-3).
      bindingTo(context, field, variable);
      return () => {};
    },
  },
};
