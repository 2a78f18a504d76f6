import { parentOf } from "../document/components.ts";
import { blankNode, type NodeRecord, type SceneType } from "../document/records.ts";
import { refuse } from "../refusal.ts";
import { boolean, dictionary, string } from "../schema.ts";
import type {
  BaseNode,
  BaseNodeMixin,
  ComponentNode,
  ComponentSetNode,
  DocumentNode,
  EllipseNode,
  FrameNode,
  InstanceNode,
  LineNode,
  PageNode,
  PluginAPI,
  RectangleNode,
  SlotNode,
  TextNode,
} from "../typings.ts";
import { componentApi } from "./components.ts";
import type { Context } from "./context.ts";
import { inheritedData, withInstances } from "./instances.ts";
import { newNode } from "./new-node.ts";
import { bindingMembers, slotMembers } from "./node-appearance.ts";
import { childrenChanged, childrenMembers, modeMembers, requireOpen } from "./node-tree.ts";
import { resize, setValues, valueMembers } from "./node-values.ts";
import { defineKind, field, type Members, type Method, recordOf, useInstead } from "./object.ts";
import { pluginDataMembers } from "./plugin-data.ts";
import { announce, selectionProperty, wrapViewport } from "./selection.ts";
import { textRangeMembers } from "./text-ranges.ts";

export const wrapNode = (node: NodeRecord, context: Context): BaseNode => kinds[node.type](node, context);

const base: Members<BaseNodeMixin, NodeRecord> = {
  ...pluginDataMembers,
  getSharedPluginData: { call: inheritedData },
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
    write(node, context) {
      const { document } = context;
      const parent = parentOf(document, node);
      requireOpen(context, parent, "Removing this node is not allowed");
      if (!node.parentId || node.id === document.currentPageId) refuse("BOX-7", "Removing this node is not allowed");
      return () => {
        document.removeNode(node);
        childrenChanged(context, parent);
      };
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
const { referenceMembers, componentMembers, setMembers, instanceMembers, combineAsVariants } = componentApi(wrapNode);

function nodeKind<Api extends BaseNode>(type: Api["type"], members: object & Members<Api, NodeRecord>) {
  return defineKind<Api, NodeRecord>(
    type,
    { ...members, type: { get: () => type } },
    {
      stable: true,
      guard(node, { document }, member) {
        const gone = member !== "removed" && document.nodes.get(node.id) !== node;
        if (gone) refuse("BOX-8", `The node with id "${node.id}" does not exist`);
      },
      around: withInstances,
    },
  );
}

const scene = (type: SceneType) => ({
  ...base,
  ...modeMembers,
  ...bindingMembers,
  ...referenceMembers,
  ...slotMembers("fills", "strokes", "effects"),
  ...valueMembers(type),
  resize,
});
const frame = (type: SceneType) => ({ ...scene(type), ...children, ...slotMembers("layoutGrids") });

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
    selection: selectionProperty(wrapNode),
    loadAsync: { call: (page, context) => void context.loadedPages.add(page.id) },
  }),
  FRAME: nodeKind<FrameNode>("FRAME", frame("FRAME")),
  SLOT: nodeKind<SlotNode>("SLOT", frame("SLOT")),
  COMPONENT: nodeKind<ComponentNode>("COMPONENT", { ...frame("COMPONENT"), ...componentMembers }),
  COMPONENT_SET: nodeKind<ComponentSetNode>("COMPONENT_SET", { ...frame("COMPONENT_SET"), ...setMembers }),
  INSTANCE: nodeKind<InstanceNode>("INSTANCE", { ...frame("INSTANCE"), ...instanceMembers }),
  RECTANGLE: nodeKind<RectangleNode>("RECTANGLE", scene("RECTANGLE")),
  ELLIPSE: nodeKind<EllipseNode>("ELLIPSE", scene("ELLIPSE")),
  LINE: nodeKind<LineNode>("LINE", scene("LINE")),
  TEXT: nodeKind<TextNode>("TEXT", { ...scene("TEXT"), ...textRangeMembers }),
};

const create = <Api>(type: SceneType): Method<unknown, Api> => ({
  write: (_, context) => () => wrapNode(newNode(context.document, type), context) as Api,
});

export const nodeMembers: Members<PluginAPI, unknown> = {
  root: { get: (_, context) => wrapNode(context.document.root, context) as DocumentNode },
  currentPage: {
    get: (_, context) => wrapNode(context.document.node(context.document.currentPageId), context) as PageNode,
    assign: useInstead("setCurrentPageAsync", "DYN-2"),
  },
  setCurrentPageAsync: {
    call(_, { document, editor, loadedPages }, page) {
      const { id } = recordOf<NodeRecord>(page, "PAGE");
      loadedPages.add(document.currentPageId);
      document.currentPageId = id;
      announce(editor, "currentpagechange");
      announce(editor, "selectionchange");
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
  createFrame: create("FRAME"),
  createComponent: create("COMPONENT"),
  createRectangle: create("RECTANGLE"),
  createEllipse: create("ELLIPSE"),
  createLine: create("LINE"),
  createText: create("TEXT"),
  combineAsVariants,
  viewport: { get: (_, context) => wrapViewport("viewport", context) },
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
