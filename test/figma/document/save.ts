import { resolveNode, resolveStyle } from "./appearance.ts";
import type { ColorProfile, Document } from "./document.ts";
import { changeLooks } from "./ranges.ts";
import type { CollectionRecord, NodeRecord, PluginDataRecord, StyleRecord, VariableRecord } from "./records.ts";

export interface SavedDocument {
  colorProfile: ColorProfile;
  variableCollections: Record<string, CollectionRecord>;
  variables: Record<string, VariableRecord>;
  /** An automatic grid's count is the string "Infinity". */
  styles: StyleRecord[];
  nodes: NodeRecord[];
  /** Base64 by hash. */
  images: Record<string, string>;
  pluginData: PluginDataRecord[];
}

const byId = <T extends { id: string }>(items: Iterable<T>): Record<string, T> =>
  Object.fromEntries(Array.from(items, (item) => [item.id, item]));

const sorted = <T>(map: Map<string, T>): [string, T][] => [...map].sort(([a], [b]) => (a < b ? -1 : 1));

function pluginData(document: Document): PluginDataRecord[] {
  const exists = (id: string) =>
    document.variable(id) ?? document.collections.get(id) ?? document.styles.get(id) ?? document.nodes.get(id);
  return sorted(document.pluginData)
    .filter(([owner]) => exists(owner))
    .flatMap(([owner, scopes]) =>
      sorted(scopes).flatMap(([scope, values]) => sorted(values).map(([key, value]) => ({ owner, scope, key, value }))),
    );
}

function savedNode(document: Document, node: NodeRecord): NodeRecord {
  const saved = resolveNode(document, node);
  if (saved.ranges) changeLooks(document, saved, (look) => Object.assign(look, resolveNode(document, look)));
  return saved;
}

/** Holds no counter and no history, so a change that is put back leaves an equal document. */
export function saveDocument(document: Document): SavedDocument {
  const styles = [...document.styles.values()].map((style) => resolveStyle(document, style));
  const nodes = [document.root, ...document.descendants(document.root)].map((node) => savedNode(document, node));
  // Figma drops the images that nothing shows.
  const shown = document.images.size > 0 ? JSON.stringify([styles, nodes]) : "";
  const images = sorted(document.images).filter(([hash]) => shown.includes(hash));
  const saved: SavedDocument = {
    colorProfile: document.colorProfile,
    variableCollections: byId(document.collections.values()),
    variables: byId(document.variables()),
    styles,
    nodes,
    images: Object.fromEntries(images.map(([hash, data]) => [hash, Buffer.from(data).toString("base64")])),
    pluginData: pluginData(document),
  };
  // JSON has no Infinity, which is the count of an automatic grid (STY-12).
  return JSON.parse(JSON.stringify(saved, (_, value: unknown) => (value === Infinity ? "Infinity" : value)));
}
