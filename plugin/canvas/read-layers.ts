// Layers as plain data.
import {
  type FigmaLayer,
  type LayerProperty,
  type LayerQuery,
  LIST_FIELDS,
  MEMORY_KEY,
  MIXED,
  RANGE_FIELDS,
  STYLE_SLOTS,
  type TextRange,
} from "../../shared/figma/layers/layer.ts";
import { refsIn } from "../../shared/figma/refs.ts";
import { DATA_NAMESPACE } from "../../shared/figma/steps.ts";
import { gridsAsData } from "../grids.ts";
import { pace } from "../pace.ts";
import { bindingsDiffer, type Segment, segmentsOf } from "./text-ranges.ts";

const BOUNDS = ["x", "y", "width", "height"];
const FIELDS = BOUNDS.concat(
  LIST_FIELDS,
  `visible opacity description clipsContent layoutMode layoutWrap primaryAxisAlignItems counterAxisAlignItems itemSpacing
  counterAxisSpacing gridRowCount gridColumnCount gridRowGap gridColumnGap gridAutoTracks gridItemsPositioning
  paddingTop paddingRight paddingBottom paddingLeft layoutPositioning layoutSizingHorizontal layoutSizingVertical
  minWidth maxWidth minHeight maxHeight cornerRadius topLeftRadius topRightRadius bottomRightRadius bottomLeftRadius
  strokeWeight strokeTopWeight strokeRightWeight strokeBottomWeight strokeLeftWeight strokeAlign dashPattern
  characters fontName fontSize lineHeight letterSpacing paragraphSpacing paragraphIndent textCase textDecoration
  textAlignHorizontal textAlignVertical textAutoResize hasMissingFont`.split(/\s+/),
);

/** The entries of a layer's `boundVariables` that are no field of its own, and so have no one binding. */
export const HAS_MANY_BINDINGS = ["componentProperties", "textRangeFills"];

type Fields = Record<string, unknown>;

function fieldsOf(node: SceneNode | Segment, names: readonly string[]): Fields {
  const fields: Fields = {};
  for (const name of names) {
    if (!(name in node)) continue;
    const value = (node as unknown as Fields)[name];
    fields[name] = value === figma.mixed ? MIXED : value;
  }
  if (Array.isArray(fields.layoutGrids)) fields.layoutGrids = gridsAsData(fields.layoutGrids);
  return fields;
}

function boundOn(node: SceneNode | Segment, segments: readonly Segment[] = []): Record<string, string> {
  const bound: Record<string, string> = {};
  for (const [field, aliases] of Object.entries(node.boundVariables ?? {})) {
    const [id, other] = new Set(refsIn(aliases));
    const isOwn = !(field in STYLE_SLOTS) && !HAS_MANY_BINDINGS.includes(field);
    if (isOwn && id !== undefined) bound[field] = other !== undefined || bindingsDiffer(segments, field) ? MIXED : id;
  }
  return bound;
}

function styleIdsOn(node: SceneNode | Segment): Record<string, string> {
  const ids: Record<string, string> = {};
  const given = fieldsOf(node, Object.values(STYLE_SLOTS));
  for (const [slot, field] of Object.entries(STYLE_SLOTS)) if (given[field]) ids[slot] = String(given[field]);
  return ids;
}

const rangeOf = (segment: Segment): TextRange => ({
  start: segment.start,
  end: segment.end,
  fields: fieldsOf(segment, RANGE_FIELDS),
  bound: boundOn(segment),
  styleIds: styleIdsOn(segment),
});

/** A set whose variants clash has none that can be read (NOD-7), and a variant has its set's (NOD-9). */
function propertiesOf(node: SceneNode): Record<string, LayerProperty> {
  const properties: Record<string, LayerProperty> = {};
  try {
    if (node.type === "INSTANCE") {
      for (const [key, { type, value, boundVariables }] of Object.entries(node.componentProperties)) {
        properties[key] = { type, value, variable: boundVariables?.value?.id };
      }
    } else if (node.type === "COMPONENT_SET" || (node.type === "COMPONENT" && node.parent?.type !== "COMPONENT_SET")) {
      for (const [key, definition] of Object.entries(node.componentPropertyDefinitions)) {
        const { type, defaultValue: value, boundVariables, variantOptions: options } = definition;
        properties[key] = { type, value, variable: boundVariables?.defaultValue?.id, options };
      }
    }
  } catch {
    return {};
  }
  return properties;
}

async function mainOf(node: InstanceNode): Promise<FigmaLayer["main"]> {
  const main = await node.getMainComponentAsync();
  if (!main) return undefined;
  return { id: main.id, name: main.parent?.type === "COMPONENT_SET" ? main.parent.name : main.name };
}

type Surroundings = Pick<FigmaLayer, "parent" | "inInstance">;

function isInInstance(parent: BaseNode | null): boolean {
  if (!parent || parent.type === "SLOT") return false;
  return parent.type === "INSTANCE" || isInInstance(parent.parent);
}

function surroundingsIn(parent: BaseNode | null): Surroundings {
  const layoutMode = parent && "layoutMode" in parent ? parent.layoutMode : "NONE";
  return { parent: { id: parent?.id ?? "", type: parent?.type ?? "", layoutMode }, inInstance: isInInstance(parent) };
}

async function layerOf(node: SceneNode, around: Surroundings, depth: number, brief: boolean): Promise<FigmaLayer> {
  const children: FigmaLayer[] = [];
  if (depth > 0 && "children" in node) {
    const inside = surroundingsIn(node);
    for (const child of node.children) children.push(await layerOf(child, inside, depth - 1, brief));
  }
  await pace();
  const segments = brief ? [] : segmentsOf(node);
  return {
    ...around,
    id: node.id,
    type: node.type,
    name: node.name,
    fields: fieldsOf(node, brief ? BOUNDS : FIELDS),
    bound: brief ? {} : boundOn(node, segments),
    styleIds: brief ? {} : styleIdsOn(node),
    ranges: segments.map(rangeOf),
    modes: brief ? {} : node.resolvedVariableModes,
    memory: node.getSharedPluginData(DATA_NAMESPACE, MEMORY_KEY),
    properties: propertiesOf(node),
    references: { ...node.componentPropertyReferences } as Record<string, string>,
    main: node.type === "INSTANCE" && !brief ? await mainOf(node) : undefined,
    children,
  };
}

export async function nodesWithIds(ids: readonly string[]): Promise<SceneNode[]> {
  const nodes = await Promise.all(ids.map((id) => figma.getNodeByIdAsync(id)));
  return nodes.filter((node): node is SceneNode => node !== null && node.type !== "PAGE" && node.type !== "DOCUMENT");
}

async function startsOf(from: LayerQuery["from"]): Promise<readonly SceneNode[]> {
  if (typeof from !== "string") return nodesWithIds(from);
  if (from === "selection") return figma.currentPage.selection;
  if (from === "page") return figma.currentPage.children;
  await figma.loadAllPagesAsync();
  return ([] as SceneNode[]).concat(...figma.root.children.map((page) => page.children));
}

const FINDERS = {
  remembering: (start: SceneNode): SceneNode[] => {
    const criteria = { sharedPluginData: { namespace: DATA_NAMESPACE, keys: [MEMORY_KEY] } };
    const own = start.getSharedPluginData(DATA_NAMESPACE, MEMORY_KEY) ? [start] : [];
    return "children" in start ? own.concat(start.findAllWithCriteria(criteria)) : own;
  },
  components: (start: SceneNode): SceneNode[] => {
    if (start.type === "COMPONENT" || start.type === "COMPONENT_SET") return [start];
    const found = "children" in start ? start.findAllWithCriteria({ types: ["COMPONENT", "COMPONENT_SET"] }) : [];
    return found.filter((node) => node.parent?.type !== "COMPONENT_SET");
  },
};

export async function readLayers(query: LayerQuery): Promise<{ layers: FigmaLayer[] }> {
  const { from, find, depth = Infinity, brief = false } = query;
  const starts = await startsOf(from);
  const layers: FigmaLayer[] = [];
  for (const start of starts) {
    const nodes = find ? FINDERS[find](start) : [start];
    for (const node of nodes) {
      layers.push(await layerOf(node, surroundingsIn(node.parent), depth, brief));
    }
    await pace();
  }
  return { layers };
}
