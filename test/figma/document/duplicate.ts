import { keyFor } from "./document.ts";
import type { SavedDocument } from "./save.ts";

/** A copy of a file, as Duplicate makes it: its plugin data is the same text, and its styles have other ids (STY-18). */
export function duplicateDocument(original: SavedDocument): SavedDocument {
  const copy = structuredClone(original);
  const ids = new Map<string, string>();
  for (const each of [...copy.styles, ...Object.values(copy.variables), ...Object.values(copy.variableCollections)]) {
    if (!each.remote) Object.assign(each, { key: keyFor(`copy of ${each.key}`) });
  }
  for (const style of copy.styles.filter(({ remote }) => !remote)) {
    ids.set(style.id, `S:${style.key},`);
    Object.assign(style, { id: ids.get(style.id) });
  }
  for (const { styleIds, ranges = {} } of copy.nodes) {
    for (const [slot, id] of Object.entries(styleIds)) styleIds[slot] = ids.get(id) ?? id;
    for (const range of Object.values(ranges).flat()) range.styleId &&= ids.get(range.styleId) ?? range.styleId;
  }
  for (const entry of copy.pluginData) entry.owner = ids.get(entry.owner) ?? entry.owner;
  return copy;
}
