// Reads a layer for Dev Mode's Code panel.
import type { Binding, InspectedComponent, InspectedLayer } from "../shared/code/snippets/layer.ts";
import type { StyleSlot } from "../shared/figma/layers/layer.ts";
import { MEMORY_KEY, propertyName, STYLE_SLOTS, variantPairs } from "../shared/figma/layers/layer.ts";
import { refsIn } from "../shared/figma/refs.ts";
import { DATA_NAMESPACE } from "../shared/figma/steps.ts";
import type { FigmaStyle, FigmaVariable, VariableValue } from "../shared/model/document.ts";
import { variableAlias } from "../shared/model/document.ts";
import { bindingsDiffer, type Segment, segmentsOf } from "./canvas/text-ranges.ts";
import { colorProfile, variableOf } from "./read.ts";
import { contentOf, type Style } from "./styles.ts";

const words = (text: string): string[] => text.trim().split(/\s+/);

const VALUES = words(`
  layoutMode layoutWrap characters paddingTop paddingRight paddingBottom paddingLeft itemSpacing width height
  cornerRadius topLeftRadius topRightRadius bottomRightRadius bottomLeftRadius
  strokeWeight strokeTopWeight strokeRightWeight strokeBottomWeight strokeLeftWeight`);

const FONT = words(
  "fontName fontSize lineHeight letterSpacing paragraphSpacing paragraphIndent textCase textDecoration",
);
const FONT_BINDINGS = [...FONT, "fontFamily", "fontStyle", "fontWeight"];

/** The id of the one collection, and of its one mode, in which the layer's variables are handed over. */
const MODE = "layer";

/** Nothing where the layer has no such property, or more than one value for it. */
function fieldOf(node: SceneNode, field: string): unknown {
  const value = field in node ? (node as unknown as Record<string, unknown>)[field] : undefined;
  return value === figma.mixed || value === null ? undefined : value;
}

function contentsOf(node: SceneNode, variables: readonly Binding[]): InspectedLayer["contents"] {
  const list = <T>(slot: StyleSlot): T[] => (fieldOf(node, slot) ?? []) as T[];
  const font: Record<string, unknown> = {};
  for (const field of FONT) font[field] = fieldOf(node, field);
  const boundVariables: Record<string, VariableAlias> = {};
  for (const { field, id } of variables) boundVariables[field] = variableAlias(id);
  const hasOneFont = FONT.every((field) => font[field] !== undefined);
  return {
    fills: { kind: "PAINT", paints: list("fills") },
    strokes: { kind: "PAINT", paints: list("strokes") },
    effects: { kind: "EFFECT", effects: list("effects") },
    text: hasOneFont ? contentOf({ ...font, type: "TEXT", boundVariables } as TextStyle) : undefined,
  };
}

/** What only some characters of a text have goes under a field that no snippet knows, so the notes name it. */
const inPart = (field: string): string => `${field}InPart`;

/** Each binding once. */
function distinct(bindings: readonly Binding[]): Binding[] {
  return [...new Map(bindings.map((binding) => [`${binding.field} ${binding.id}`, binding])).values()];
}

export function stylesOf(node: SceneNode): Binding[] {
  const styles: Binding[] = [];
  for (const [slot, key] of Object.entries(STYLE_SLOTS)) {
    const differs =
      node.type === "TEXT" && (key === "textStyleId" || key === "fillStyleId") && node[key] === figma.mixed;
    const ids = differs ? segmentsOf(node).map((segment) => segment[key]) : [fieldOf(node, key)];
    for (const id of ids) if (typeof id === "string" && id) styles.push({ field: differs ? inPart(slot) : slot, id });
  }
  return distinct(styles);
}

const bindingsIn = (field: string, bound: unknown): Binding[] => refsIn(bound).map((id) => ({ field, id }));

/** The variables that some characters have and others do not, without those that come with a style. */
function variablesInPart(segments: readonly Segment[], fillsDiffer: boolean): Binding[] {
  const variables: Binding[] = [];
  for (const { fills, fillStyleId, textStyleId, boundVariables = {} } of segments) {
    if (fillsDiffer && !fillStyleId) variables.push(...bindingsIn(inPart("fills"), fills));
    for (const [field, alias] of textStyleId ? [] : Object.entries(boundVariables)) {
      if (bindingsDiffer(segments, field)) variables.push(...bindingsIn(inPart(field), alias));
    }
  }
  return variables;
}

function variablesOf(node: SceneNode, styles: readonly Binding[]): Binding[] {
  const segments = segmentsOf(node);
  const fillsDiffer = segments.length > 0 && fieldOf(node, "fills") === undefined;
  const variables: Binding[] = [];
  for (const [listed, bound] of Object.entries(node.boundVariables ?? {})) {
    const field = listed === "textRangeFills" ? "fills" : listed;
    const slot = FONT_BINDINGS.includes(field) ? "text" : field;
    const differs = field === "fills" ? fillsDiffer : bindingsDiffer(segments, field);
    if (!differs && !styles.some((style) => style.field === slot)) variables.push(...bindingsIn(field, bound));
  }
  return distinct(variables.concat(variablesInPart(segments, fillsDiffer)));
}

const idsOf = (bindings: readonly Binding[]): string[] => [...new Set(bindings.map(({ id }) => id))];

/** With the value that it has on the layer. A variable of a library that is no longer shared cannot be read. */
async function variableOn(node: SceneNode, id: string): Promise<FigmaVariable | undefined> {
  try {
    const variable = await figma.variables.getVariableByIdAsync(id);
    if (!variable) return undefined;
    const values = { [MODE]: variable.resolveForConsumer(node).value as VariableValue };
    return { ...variableOf(variable, id, false), collectionId: MODE, values };
  } catch {
    return undefined;
  }
}

const identityOf = (top: SceneNode): Omit<InspectedComponent, "values"> => ({
  name: top.name,
  memory: top.getSharedPluginData(DATA_NAMESPACE, MEMORY_KEY),
});

async function componentOf(node: SceneNode): Promise<InspectedComponent | undefined> {
  if (node.type === "COMPONENT_SET") return { ...identityOf(node), values: [] };
  const main = node.type === "INSTANCE" ? await node.getMainComponentAsync() : node;
  if (main?.type !== "COMPONENT") return undefined;
  const set = main.parent?.type === "COMPONENT_SET" ? main.parent : undefined;
  const values: [string, string | boolean][] = set ? variantPairs(main.name) : [];
  const properties = node.type === "INSTANCE" ? node.componentProperties : {};
  for (const [key, { type, value }] of Object.entries(properties)) {
    if (type === "TEXT" || type === "BOOLEAN") values.push([propertyName(key), value]);
  }
  return { ...identityOf(set ?? main), values };
}

export async function inspect(node: SceneNode): Promise<InspectedLayer> {
  const styles = stylesOf(node);
  const variables = variablesOf(node, styles);
  const used: { variables: FigmaVariable[]; styles: FigmaStyle[] } = { variables: [], styles: [] };
  const remote: string[] = [];
  for (const id of idsOf(variables)) {
    const variable = await variableOn(node, id);
    if (variable) used.variables.push({ ...variable, remote: false });
    if (variable?.remote) remote.push(id);
  }
  for (const id of idsOf(styles)) {
    const style = (await figma.getStyleByIdAsync(id).catch(() => null)) as Style | null;
    if (style) used.styles.push({ id, name: style.name, description: "", content: contentOf(style) });
    if (style?.remote) remote.push(id);
  }

  const values: Record<string, InspectedLayer["values"][string]> = {};
  for (const field of VALUES) values[field] = fieldOf(node, field) as InspectedLayer["values"][string];
  const mode = { id: MODE, name: MODE };
  const collections = [{ ...mode, modes: [mode], defaultModeId: MODE, hidden: false, remote: false }];
  return {
    // The properties of a set with an error throw, which is no reason to hold back the CSS.
    component: await componentOf(node).catch(() => undefined),
    isText: node.type === "TEXT",
    values,
    contents: contentsOf(node, variables),
    styles,
    variables,
    used: { colorProfile: colorProfile(), collections, ...used },
    remote,
  };
}
