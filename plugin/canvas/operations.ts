// Each kind of step on a layer.
import { MEMORY_KEY, type StyleSlot } from "../../shared/figma/layers/layer.ts";
import type { LayerStep, NewLayerType } from "../../shared/figma/layers/layer-steps.ts";
import { DATA_NAMESPACE } from "../../shared/figma/steps.ts";
import { withFonts } from "../fonts.ts";
import { gridsForFigma } from "../grids.ts";
import type { Journal } from "../journal.ts";
import { bindField, setRangeField } from "./text-ranges.ts";

type Operations = {
  readonly [Op in LayerStep["op"]]: (step: Extract<LayerStep, { op: Op }>, journal: Journal) => Promise<void>;
};

/** The plan has seen the layer, so it knows its type. */
async function nodeOf<T extends BaseNode = FrameNode>(ref: string, journal: Journal): Promise<T> {
  const node = await figma.getNodeByIdAsync(journal.idOf(ref));
  if (!node) throw new Error("The layer is no longer in the file.");
  return node as T;
}

/** Text changes only while its fonts are loaded (STY-1). One that is missing cannot be, and some writes need none. */
async function loadFontsOf(node: SceneNode): Promise<void> {
  if (node.type !== "TEXT" || node.hasMissingFont) return;
  const { fontName } = node;
  const fonts = fontName === figma.mixed ? node.getRangeAllFontNames(0, node.characters.length) : [fontName];
  await Promise.all(fonts.map(({ family, style }) => figma.loadFontAsync({ family, style })));
}

/** An operation that changes one layer. */
const onLayer =
  <S extends LayerStep, T extends SceneNode = FrameNode>(write: (node: T, step: S, journal: Journal) => unknown) =>
  async (step: S, journal: Journal): Promise<void> => {
    const node = await nodeOf<T>(step.layer, journal);
    await loadFontsOf(node);
    await withFonts(() => write(node, step, journal));
  };

const CREATE: Readonly<Record<NewLayerType, (component: ComponentNode | undefined) => SceneNode | undefined>> = {
  COMPONENT: () => figma.createComponent(),
  FRAME: () => figma.createFrame(),
  TEXT: () => figma.createText(),
  RECTANGLE: () => figma.createRectangle(),
  ELLIPSE: () => figma.createEllipse(),
  LINE: () => figma.createLine(),
  INSTANCE: (component) => component?.createInstance(),
  SLOT: (component) => component?.createSlot(),
};

const USE_STYLE: Readonly<Record<StyleSlot, (node: SceneNode, id: string) => Promise<void>>> = {
  fills: (node, id) => (node as FrameNode).setFillStyleIdAsync(id),
  strokes: (node, id) => (node as FrameNode).setStrokeStyleIdAsync(id),
  effects: (node, id) => (node as FrameNode).setEffectStyleIdAsync(id),
  layoutGrids: (node, id) => (node as FrameNode).setGridStyleIdAsync(id),
  text: (node, id) => (node as TextNode).setTextStyleIdAsync(id),
};

const remember = (node: BaseNode, memory: string): void => node.setSharedPluginData(DATA_NAMESPACE, MEMORY_KEY, memory);

export const LAYER_OPERATIONS: Operations = {
  setField: onLayer(async (node: SceneNode, { field, value, range }) => {
    if (field === "fontName") await figma.loadFontAsync(value as FontName);
    if (range && node.type === "TEXT") return setRangeField(node, range, field, value);
    Object.assign(node, { [field]: field === "layoutGrids" && Array.isArray(value) ? gridsForFigma(value) : value });
  }),
  resize: onLayer((node, { width, height }) => node.resize(width, height)),
  bindField: onLayer(async (node, { field, variable, range }, journal) =>
    bindField(node, range, field, variable === null ? null : await journal.variable(variable)),
  ),
  useStyle: onLayer(async (node: SceneNode, { slot, style, range }, journal) => {
    const used = style === "" ? undefined : await journal.style(style);
    if (used?.type === "TEXT") await figma.loadFontAsync({ family: used.fontName.family, style: used.fontName.style });
    if (!range || node.type !== "TEXT") await USE_STYLE[slot](node, style);
    else if (slot === "text") await node.setRangeTextStyleIdAsync(range.start, range.end, style);
    else await node.setRangeFillStyleIdAsync(range.start, range.end, style);
  }),
  remember: async ({ layer, memory }, journal) => remember(await nodeOf(layer, journal), memory),

  async createLayer({ layer, type, parent, component, name, memory }, journal) {
    const holder = parent === undefined ? undefined : await nodeOf(parent, journal);
    const node = CREATE[type](component === undefined ? undefined : await nodeOf<ComponentNode>(component, journal));
    if (!node) throw new Error(`A new ${type} needs a component.`);
    journal.name(layer, node.id);
    node.name = name;
    remember(node, memory);
    if (holder) await withFonts(() => holder.appendChild(node));
  },
  appendLayer: onLayer(async (node, { parent }, journal) => (await nodeOf(parent, journal)).appendChild(node)),
  async combineVariants({ layer, components, memory }, journal) {
    const nodes = await Promise.all(components.map((ref) => nodeOf<ComponentNode>(ref, journal)));
    await withFonts(() => {
      const set = figma.combineAsVariants(nodes, nodes[0]?.parent ?? figma.currentPage);
      journal.name(layer, set.id);
      remember(set, memory);
    });
  },
  removeLayer: onLayer((node) => node.remove()),

  addProperty: onLayer((node: ComponentNode, { name, type, value }) => node.addComponentProperty(name, type, value)),
  setProperty: onLayer((node: ComponentNode | InstanceNode, { key, value }) =>
    node.type === "INSTANCE"
      ? node.setProperties({ [key]: value })
      : node.editComponentProperty(key, { defaultValue: value }),
  ),
  removeProperty: onLayer((node: ComponentNode, { key }) => node.deleteComponentProperty(key)),
  swapInstance: onLayer(async (node: InstanceNode, { component }, journal) =>
    node.swapComponent(await nodeOf<ComponentNode>(component, journal)),
  ),
  resetInstance: onLayer((node: InstanceNode) => node.removeOverrides()),
};
