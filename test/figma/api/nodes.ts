import { findFont, weightOf } from "../document/fonts.ts";
import { blankNode, type NodeRecord } from "../document/records.ts";
import { initialTypography } from "../document/typography.ts";
import { refuse } from "../refusal.ts";
import { boolean, dictionary, float, string } from "../schema.ts";
import type {
  BaseNode,
  BaseNodeMixin,
  DocumentNode,
  FrameNode,
  PageNode,
  PluginAPI,
  RectangleNode,
  TextNode,
} from "../typings.ts";
import type { Context } from "./context.ts";
import { paint } from "./layers.ts";
import { bindingMembers, nodeText, slotMembers } from "./node-appearance.ts";
import { childrenMembers, modeMembers } from "./node-tree.ts";
import { initialValues, setValues, valueMembers } from "./node-values.ts";
import { defineKind, field, type Members, type Method, recordOf, useInstead } from "./object.ts";
import { pluginDataMembers } from "./plugin-data.ts";
import { textMembers } from "./text-fields.ts";

export const wrapNode = (node: NodeRecord, context: Context): BaseNode => kinds[node.type](node, context);

const base: Members<BaseNodeMixin, NodeRecord> = {
  ...pluginDataMembers,
  id: field("id"),
  name: field("name", string),
  removed: { get: (node, { document }) => !document.nodes.has(node.id) },
  parent: {
    get(node, context) {
      const parent = context.document.nodes.get(node.parentId ?? "");
      return parent ? (wrapNode(parent, context) as PageNode) : null;
    },
  },
  remove: {
    write(node, { document }) {
      if (!node.parentId || node.id === document.currentPageId) refuse("BOX-7", "Removing this node is not allowed");
      return () => document.removeNode(node);
    },
  },
  setRelaunchData: {
    metadata: true,
    write(node, _, value) {
      const relaunchData = dictionary(string)(value, "data");
      if (Object.values(relaunchData).some((text) => text.length > 1000)) {
        refuse("MAN-4", "A relaunch description cannot be longer than 1000 characters");
      }
      return () => setValues(node, { relaunchData });
    },
  },
  getRelaunchData: { call: (node) => dictionary(string)(node.values.relaunchData ?? {}, "data") },
};

const children = childrenMembers(wrapNode);
const resize: Method<NodeRecord, void> = {
  write(node, _, width, height) {
    const size = { width: float(0.01)(width, "width"), height: float(0.01)(height, "height") };
    return () => setValues(node, size);
  },
};
const scene = { ...base, ...modeMembers, ...bindingMembers, ...slotMembers("fills", "strokes", "effects"), resize };

function nodeKind<Api extends BaseNode>(type: Api["type"], members: object & Members<Api, NodeRecord>) {
  return defineKind<Api, NodeRecord>(
    type,
    { ...members, type: { get: () => type } },
    {
      stable: true,
      guard(node, { document }, member) {
        const gone = member !== "removed" && !document.nodes.has(node.id);
        if (gone) refuse("BOX-8", `The node with id "${node.id}" does not exist`);
      },
    },
  );
}

const kinds: Record<NodeRecord["type"], (node: NodeRecord, context: Context) => BaseNode> = {
  DOCUMENT: nodeKind<DocumentNode>("DOCUMENT", {
    ...base,
    ...(children as object),
    name: field("name"),
    // STY-14
    documentColorProfile: { get: (_, { document }) => document.colorProfile },
  }),
  PAGE: nodeKind<PageNode>("PAGE", {
    ...base,
    ...children,
    ...modeMembers,
    loadAsync: { call: (page, context) => void context.loadedPages.add(page.id) },
  }),
  FRAME: nodeKind<FrameNode>("FRAME", {
    ...scene,
    ...children,
    ...valueMembers("FRAME"),
    ...slotMembers("layoutGrids"),
  }),
  RECTANGLE: nodeKind<RectangleNode>("RECTANGLE", { ...scene, ...valueMembers("RECTANGLE") }),
  TEXT: nodeKind<TextNode>("TEXT", {
    ...scene,
    ...valueMembers("TEXT"),
    ...slotMembers("text"),
    ...textMembers(nodeText),
    // BND-8
    fontWeight: { get: (node, context) => weightOf(nodeText.resolved(node, context).fontName.style) },
    hasMissingFont: {
      get: (node, context) => !findFont(context.document.fonts, nodeText.resolved(node, context).fontName),
    },
    setRangeTextStyleId: { call: useInstead("setRangeTextStyleIdAsync") },
    setRangeFillStyleId: { call: useInstead("setRangeFillStyleIdAsync") },
  }),
};

const create = <Api>(type: keyof typeof initialValues, name: string, gray: number): Method<unknown, Api> => ({
  write: (_, context) => () => {
    const { document } = context;
    const fills = [paint({ type: "SOLID", color: { r: gray, g: gray, b: gray } }, "fill")];
    const node: NodeRecord = {
      ...blankNode(document.newId(), type, name),
      values: { ...initialValues[type] },
      layers: { fills, strokes: [], effects: [], ...(type === "FRAME" && { layoutGrids: [] }) },
      ...(type === "TEXT" && { text: initialTypography }),
    };
    document.placeNode(node, document.node(document.currentPageId));
    return wrapNode(node, context) as Api;
  },
});

export const nodeMembers: Members<PluginAPI, unknown> = {
  root: { get: (_, context) => wrapNode(context.document.root, context) as DocumentNode },
  currentPage: {
    get: (_, context) => wrapNode(context.document.node(context.document.currentPageId), context) as PageNode,
    assign: useInstead("setCurrentPageAsync", "DYN-2"),
  },
  setCurrentPageAsync: {
    call(_, { document, loadedPages }, page) {
      const { id } = recordOf<NodeRecord>(page, "PAGE");
      loadedPages.add(document.currentPageId);
      document.currentPageId = id;
    },
  },
  loadAllPagesAsync: { call: (_, context) => void Object.assign(context, { allPagesLoaded: true }) },
  skipInvisibleInstanceChildren: {
    get: (_, context) => context.skipInvisibleInstanceChildren,
    assign: (_, context, value) =>
      void Object.assign(context, { skipInvisibleInstanceChildren: boolean(value, "value") }),
  },
  getNodeById: { call: useInstead("getNodeByIdAsync") },
  getNodeByIdAsync: {
    call(_, context, id) {
      const node = context.document.nodes.get(string(id, "id"));
      return node ? wrapNode(node, context) : null;
    },
  },
  createFrame: create("FRAME", "Frame", 1),
  createRectangle: create("RECTANGLE", "Rectangle", 0.85),
  createText: create("TEXT", "Text", 0),
  createPage: {
    write(_, context) {
      const { document, editor } = context;
      const pages = document.root.childIds.length;
      if (editor.plan === "starter" && pages >= 3) refuse("NOD-10", "The Starter plan only comes with 3 pages");
      return () => {
        const page = blankNode(document.newId(), "PAGE", `Page ${pages + 1}`);
        document.placeNode(page, document.root);
        context.loadedPages.add(page.id);
        return wrapNode(page, context) as PageNode;
      };
    },
  },
};
