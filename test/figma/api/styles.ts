import { type Layer, resolveNode, resolveStyle } from "../document/appearance.ts";
import { type Document, keyFor } from "../document/document.ts";
import { changeLooks, looksOf } from "../document/ranges.ts";
import type { StyleOfType, StyleRecord } from "../document/records.ts";
import { initialTypography, resolveTypography } from "../document/typography.ts";
import { refuse } from "../refusal.ts";
import { array, object, type Schema, string } from "../schema.ts";
import type {
  BaseStyle,
  BaseStyleMixin,
  EffectStyle,
  GridStyle,
  PaintStyle,
  PluginAPI,
  SceneNode,
  TextStyle,
} from "../typings.ts";
import type { Context } from "./context.ts";
import { description } from "./description.ts";
import { effect, layerList, layoutGrid, paint } from "./layers.ts";
import { styleSlots } from "./node-appearance.ts";
import { wrapNode } from "./nodes.ts";
import { defineKind, field, type Members, type Method, type Property, useInstead } from "./object.ts";
import { pluginDataMembers } from "./plugin-data.ts";
import { bindText, type TextHolder, textMembers } from "./text-fields.ts";

function remove(style: StyleRecord, document: Document): void {
  // Its layers keep their look.
  for (const node of document.nodes.values()) {
    changeLooks(document, node, (look) => {
      for (const [slot, id] of Object.entries(look.styleIds)) {
        if (id !== style.id) continue;
        const { layers, text } = resolveNode(document, look);
        Object.assign(look, { layers, text });
        delete look.styleIds[slot];
      }
    });
  }
  document.styles.delete(style.id);
}

// Names may repeat, and `getPublishStatusAsync` is missing although the typings have it (STY-6).
const common: Members<Omit<BaseStyleMixin, "type">, StyleRecord> = {
  ...pluginDataMembers,
  id: field("id"),
  key: field("key"),
  remote: field("remote"),
  name: field("name", string),
  description,
  documentationLinks: field("documentationLinks", array(object({ uri: string }))),
  consumers: { get: useInstead("getStyleConsumersAsync") },
  getStyleConsumersAsync: {
    call: (style, context) =>
      [...context.document.nodes.values()].flatMap((node) => {
        const looks = looksOf(context.document, node);
        const slots = styleSlots.filter(({ slot }) => looks.some(({ styleIds }) => styleIds[slot] === style.id));
        const fields = slots.map(({ field }) => field);
        return fields.length > 0 ? [{ node: wrapNode(node, context) as SceneNode, fields }] : [];
      }),
  },
  remove: { write: (style, context) => () => remove(style, context.document) },
};

function guard(style: StyleRecord, { document }: Context, member: string, writing: boolean): void {
  if (member !== "id" && !document.styles.has(style.id))
    refuse("BOX-8", `The style with id "${style.id}" does not exist`);
  if (writing && style.remote) refuse("VAR-17", "Cannot write to a remote style");
}

const seen = <Self extends StyleRecord, Key extends keyof Self>(key: Key): Property<Self, Self[Key]> => ({
  frozen: true,
  get: (style, { document }) => resolveStyle(document, style)[key],
});

const list = <Self extends StyleRecord, Key extends keyof Self & string>(
  key: Key,
  item: Schema<Layer>,
): Property<Self, Self[Key]> => ({
  ...seen<Self, Key>(key),
  set(style, context, value) {
    const layers = layerList(context, item, value, key);
    return () => void Object.assign(style, { [key]: layers });
  },
});

const text: TextHolder<StyleOfType<"TEXT">> = {
  resolved: (style, { document }) => resolveTypography(document, style, {}),
  modes: () => ({}),
  store: (style, typography) => void Object.assign(style, typography),
};

const wrapPaint = defineKind<PaintStyle, StyleOfType<"PAINT">>(
  "PaintStyle",
  { ...common, type: field("type"), paints: list("paints", paint), boundVariables: seen("boundVariables") },
  { guard },
);
const wrapEffect = defineKind<EffectStyle, StyleOfType<"EFFECT">>(
  "EffectStyle",
  { ...common, type: field("type"), effects: list("effects", effect), boundVariables: seen("boundVariables") },
  { guard },
);
const wrapGrid = defineKind<GridStyle, StyleOfType<"GRID">>(
  "GridStyle",
  {
    ...common,
    type: field("type"),
    layoutGrids: list("layoutGrids", layoutGrid),
    boundVariables: seen("boundVariables"),
  },
  { guard },
);
const wrapText = defineKind<TextStyle, StyleOfType<"TEXT">>(
  "TextStyle",
  {
    ...common,
    ...textMembers(text),
    type: field("type"),
    boundVariables: seen("boundVariables"),
    setBoundVariable: { write: (style, context, ...args) => bindText(text, style, context, args) },
  },
  { guard },
);

function wrapStyle(style: StyleRecord, context: Context): BaseStyle {
  if (style.type === "PAINT") return wrapPaint(style, context);
  if (style.type === "EFFECT") return wrapEffect(style, context);
  return style.type === "GRID" ? wrapGrid(style, context) : wrapText(style, context);
}

const initial = {
  PAINT: { type: "PAINT", paints: [paint({ type: "SOLID", color: { r: 1, g: 1, b: 1 } }, "paint")] },
  EFFECT: { type: "EFFECT", effects: [] },
  GRID: { type: "GRID", layoutGrids: [] },
  TEXT: { type: "TEXT", ...initialTypography },
} as const;

const create = <Style extends BaseStyle>(type: Style["type"] & StyleRecord["type"]): Method<unknown, Style> => ({
  write: (_, context) => () => {
    const key = keyFor(context.document.newId());
    const id = `S:${key},`;
    const fields: (typeof initial)[StyleRecord["type"]] = initial[type];
    const style: StyleRecord = { id, key, name: "", description: "", documentationLinks: [], remote: false, ...fields };
    context.document.styles.set(id, style);
    return wrapStyle(style, context) as Style;
  },
});

// VAR-17
const local = <Style extends BaseStyle>(type: Style["type"]): Method<unknown, Style[]> => ({
  call: (_, context) =>
    [...context.document.styles.values()]
      .filter((style) => style.type === type && !style.remote)
      .map((style) => wrapStyle(style, context) as Style),
});

export const styleMembers: Members<PluginAPI, unknown> = {
  createPaintStyle: create("PAINT"),
  createTextStyle: create("TEXT"),
  createEffectStyle: create("EFFECT"),
  createGridStyle: create("GRID"),
  getLocalPaintStylesAsync: local("PAINT"),
  getLocalTextStylesAsync: local("TEXT"),
  getLocalEffectStylesAsync: local("EFFECT"),
  getLocalGridStylesAsync: local("GRID"),
  getLocalPaintStyles: { call: useInstead("getLocalPaintStylesAsync") },
  getLocalTextStyles: { call: useInstead("getLocalTextStylesAsync") },
  getLocalEffectStyles: { call: useInstead("getLocalEffectStylesAsync") },
  getLocalGridStyles: { call: useInstead("getLocalGridStylesAsync") },
  getStyleById: { call: useInstead("getStyleByIdAsync") },
  getStyleByIdAsync: {
    call(_, context, id) {
      const style = context.document.styles.get(string(id, "id"));
      return style ? wrapStyle(style, context) : null;
    },
  },
};
