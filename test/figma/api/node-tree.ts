import { modesOf } from "../document/appearance.ts";
import type { CollectionRecord, NodeRecord } from "../document/records.ts";
import { refuse } from "../refusal.ts";
import { array, callback, object, optional, string } from "../schema.ts";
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

function append(parent: NodeRecord, context: Context, value: unknown): Change {
  const { document } = context;
  requireLoaded(parent, context);
  const child = recordOf<NodeRecord>(value, "FRAME", "RECTANGLE", "TEXT");
  if (parent.type === "DOCUMENT" || child === parent || document.descendants(child).includes(parent)) {
    refuse("BOX-7", "Cannot move node. The new parent cannot hold it");
  }
  checkFontsWith(child, context, { parentId: parent.id });
  return () => document.placeNode(child, parent);
}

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
    appendChild: { write: append },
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
