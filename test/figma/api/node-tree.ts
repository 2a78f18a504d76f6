import { modesOf } from "../document/appearance.ts";
import { ancestors, definitionsOf, handOverProperties, parentOf } from "../document/components.ts";
import { override, propagate } from "../document/instances.ts";
import { type CollectionRecord, type NodeRecord, sceneTypes } from "../document/records.ts";
import { refuse } from "../refusal.ts";
import { array, callback, integer, object, optional, string } from "../schema.ts";
import type { BaseNode, ChildrenMixin, SceneNode, SceneNodeMixin } from "../typings.ts";
import { without } from "./binding.ts";
import type { Context } from "./context.ts";
import { requireBoundFonts } from "./fonts.ts";
import { type Change, type Members, recordOf } from "./object.ts";
import { entries, privateScope, sharedScope } from "./plugin-data.ts";

const keys = optional(array(string));
const criteriaSchema = object({
  types: optional(array(string)),
  pluginData: optional(object({ keys })),
  sharedPluginData: optional(object({ namespace: string, keys })),
});

// DYN-4
function requireLoaded(node: NodeRecord, context: Context): void {
  if (context.allPagesLoaded) return;
  if (node.type === "DOCUMENT") {
    refuse("DYN-4", "Cannot call with documentAccess: dynamic-page without calling figma.loadAllPagesAsync first");
  }
  if (node.type === "PAGE" && !context.loadedPages.has(node.id) && node.id !== context.document.currentPageId) {
    refuse("DYN-4", "Cannot call with documentAccess: dynamic-page on an unloaded page. Await page.loadAsync first");
  }
}

function matches(node: NodeRecord, context: Context, criteria: ReturnType<typeof criteriaSchema>): boolean {
  const { types, pluginData, sharedPluginData: shared } = criteria;
  const holds = (data: Map<string, string>, wanted?: string[]) => wanted?.some((key) => data.has(key)) ?? data.size > 0;
  return (
    (!types || types.includes(node.type)) &&
    (!pluginData || holds(entries(node, context, privateScope(context)), pluginData.keys)) &&
    (!shared || holds(entries(node, context, sharedScope(shared.namespace)), shared.keys))
  );
}

/** Tries a new parent or new modes on a node: the fonts that its text would then have must be loaded (BND-13). */
function checkFontsWith(node: NodeRecord, context: Context, changes: Partial<NodeRecord>): void {
  const before = { ...node };
  Object.assign(node, changes);
  try {
    requireBoundFonts(context, [node, ...context.document.descendants(node)]);
  } finally {
    Object.assign(node, before);
  }
}

/** NOD-6: inside an instance, only a slot's children come and go. */
export function requireOpen({ document }: Context, parent: NodeRecord | undefined, refusal: string): void {
  const line = parent ? [parent, ...ancestors(document, parent)] : [];
  if (line.find(({ type }) => type === "INSTANCE" || type === "SLOT")?.type === "INSTANCE") refuse("NOD-6", refusal);
}

/** Follows up a child's coming or going. A set ends with its last variant. */
export function childrenChanged({ document }: Context, parent: NodeRecord | undefined): void {
  if (!parent) return;
  override(parent, ["children"]);
  if (parent.type === "COMPONENT_SET" && parent.childIds.length === 0) document.removeNode(parent);
  else if (parent.type !== "COMPONENT_SET") propagate(document, parent);
}

function canHold({ document }: Context, parent: NodeRecord, child: NodeRecord): boolean {
  const [around, inside] = [
    [parent, ...ancestors(document, parent)],
    [child, ...document.descendants(child)],
  ];
  if (parent.type === "DOCUMENT" || around.includes(child)) return false;
  if (parent.type === "COMPONENT_SET") return child.type === "COMPONENT";
  const component = around.find(({ type }) => type === "COMPONENT");
  if (child.type === "SLOT") return component !== undefined && ancestors(document, child).includes(component);
  return !component || !inside.some(({ type, values }) => type === "COMPONENT" || values.mainId === component.id);
}

export function insert(parent: NodeRecord, context: Context, child: NodeRecord, index?: number): Change {
  const { document } = context;
  const from = parentOf(document, child);
  requireLoaded(parent, context);
  requireOpen(context, parent, "Cannot move node. New parent is an instance or is inside of an instance");
  requireOpen(context, from, "Cannot move node. Node is inside of an instance");
  if (!canHold(context, parent, child)) refuse("BOX-7", "Cannot move node. The new parent cannot hold it");
  if (index !== undefined && index > parent.childIds.length) refuse("BOX-7", "Cannot insert node past the last child");
  checkFontsWith(child, context, { parentId: parent.id });
  return () => {
    document.placeNode(child, parent, index);
    if (from !== parent && from?.type === "COMPONENT_SET") child.values.definitions = definitionsOf(from);
    if (from !== parent && parent.type === "COMPONENT_SET") handOverProperties(document, child, parent);
    childrenChanged(context, from);
    childrenChanged(context, parent);
  };
}

const sceneRecord = (value: unknown): NodeRecord => recordOf<NodeRecord>(value, ...sceneTypes);

export function childrenMembers(
  wrap: (node: NodeRecord, context: Context) => BaseNode,
): Members<ChildrenMixin, NodeRecord> {
  function search(node: NodeRecord, context: Context, test: (each: NodeRecord) => boolean = () => true): SceneNode[] {
    requireLoaded(node, context);
    return context.document
      .descendants(node)
      .filter(test)
      .map((each) => wrap(each, context) as SceneNode);
  }
  return {
    children: {
      frozen: true,
      get(node, context) {
        // The list of pages is always at hand.
        if (node.type !== "DOCUMENT") requireLoaded(node, context);
        return context.document.children(node).map((child) => wrap(child, context) as SceneNode);
      },
    },
    appendChild: { write: (node, context, child) => insert(node, context, sceneRecord(child)) },
    insertChild: {
      write: (node, context, index, child) => insert(node, context, sceneRecord(child), integer(0)(index, "index")),
    },
    findAll: {
      call(node, context, given) {
        const test = optional(callback)(given, "callback");
        return search(node, context).filter((each) => !test || test(each));
      },
    },
    findOne: {
      call: (node, context, test) => search(node, context).find((each) => callback(test, "callback")(each)) ?? null,
    },
    findAllWithCriteria: {
      call(node, context, given) {
        const criteria = criteriaSchema(given, "criteria");
        return search(node, context, (each) => matches(each, context, criteria));
      },
    },
  };
}

function setMode(node: NodeRecord, context: Context, given: unknown, modeId: string | undefined): Change {
  const collection = recordOf<CollectionRecord>(given, "VariableCollection", "ExtendedVariableCollection");
  if (modeId !== undefined && !collection.modes.some((mode) => mode.modeId === modeId)) {
    refuse("VAR-8", `Mode ${modeId} is not defined for this collection`);
  }
  const others = without(node.explicitVariableModes, [collection.id]);
  const explicitVariableModes = modeId === undefined ? others : { ...others, [collection.id]: modeId };
  checkFontsWith(node, context, { explicitVariableModes });
  return () => void Object.assign(node, { explicitVariableModes });
}

export const modeMembers: Members<SceneNodeMixin, NodeRecord> = {
  explicitVariableModes: { get: (node) => node.explicitVariableModes },
  resolvedVariableModes: { get: (node, { document }) => modesOf(document, node) },
  setExplicitVariableModeForCollection: {
    write: (node, context, collection, modeId) => setMode(node, context, collection, string(modeId, "modeId")),
  },
  clearExplicitVariableModeForCollection: {
    write: (node, context, collection) => setMode(node, context, collection, undefined),
  },
};
