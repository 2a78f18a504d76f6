import {
  array,
  boolean,
  dictionary,
  isRecord,
  oneOf,
  optional,
  pick,
  type Schema,
  string,
  withDefault,
} from "../schema.ts";
import type { VariableResolvedDataType, VariableScope, VariableValue } from "../typings.ts";
import { Document, keyFor } from "./document.ts";
import { inFloat32, savedNode, savedStyle } from "./open-canvas.ts";

// Real files hold values, types and scopes that the API refuses or that are newer than it (VAR-23), so these pass.
const storedValue = inFloat32 as Schema<VariableValue>;
const storedType = string as Schema<VariableResolvedDataType>;
const storedScope = string as Schema<VariableScope>;

const flag = withDefault(boolean, false);
const published = { id: string, name: string, key: optional(string), remote: flag, hiddenFromPublishing: flag };

const variable = pick({
  ...published,
  variableCollectionId: string,
  resolvedType: storedType,
  valuesByMode: dictionary(storedValue),
  description: withDefault(string, ""),
  scopes: withDefault(array(storedScope), ["ALL_SCOPES"]),
  codeSyntax: withDefault(dictionary(string), {}),
  deletedButReferenced: optional(boolean),
});

const collection = pick({
  ...published,
  modes: array(pick({ modeId: string, name: string, parentModeId: optional(string) })),
  defaultModeId: optional(string),
  isExtension: flag,
  variableIds: optional(array(string)),
  parentVariableCollectionId: optional(string),
  rootVariableCollectionId: optional(string),
  variableOverrides: optional(dictionary(dictionary(storedValue))),
});

const file = pick({
  colorProfile: withDefault(oneOf("LEGACY", "SRGB", "DISPLAY_P3"), "SRGB"),
  variableCollections: dictionary(collection),
  variables: dictionary(variable),
  styles: withDefault(array(savedStyle), []),
  nodes: withDefault(array(savedNode), []),
  images: withDefault(dictionary(string), {}),
  pluginData: withDefault(array(pick({ owner: string, scope: string, key: string, value: string })), []),
});

/** Figma never gives an id out twice. A prefix drawn from the contents keeps that true without a saved counter. */
function freshIdPrefix(text: string): number {
  let prefix = Number.parseInt(keyFor(text).slice(0, 6), 16) + 2;
  while (text.includes(`${prefix}:`)) prefix++;
  return prefix;
}

/** Reads a saved document, or the reply of `GET /v1/files/:key/variables/local` (RST-1). */
export function openDocument(json: unknown): Document {
  const saved = file(isRecord(json) && "meta" in json ? json.meta : json, "document");
  const document = new Document(freshIdPrefix(JSON.stringify(json)));
  document.colorProfile = saved.colorProfile;

  const variables = Object.values(saved.variables);
  for (const each of variables) {
    document.addVariable({ ...each, key: each.key ?? keyFor(each.id), scopes: each.scopes.sort() });
  }
  for (const each of Object.values(saved.variableCollections)) {
    // The Plugin API lists the default mode first (VAR-6).
    const first = each.modes.find(({ modeId }) => modeId === each.defaultModeId) ?? each.modes[0];
    if (!first) throw new Error(`The collection "${each.name}" has no modes.`);
    document.collections.set(each.id, {
      ...each,
      key: each.key ?? keyFor(each.id),
      modes: [first, ...each.modes.filter((mode) => mode !== first)],
      defaultModeId: first.modeId,
      variableIds: each.variableIds ?? variables.filter((v) => v.variableCollectionId === each.id).map((v) => v.id),
    });
  }
  for (const style of saved.styles) document.styles.set(style.id, { ...style, key: style.key || keyFor(style.id) });
  if (saved.nodes.length > 0) document.removeNode(document.root);
  for (const node of saved.nodes) document.nodes.set(node.id, node);
  for (const node of saved.nodes) if (node.type === "INSTANCE") document.noteInstance(node);
  document.currentPageId = document.root.childIds[0] ?? "";
  for (const [hash, data] of Object.entries(saved.images)) document.images.set(hash, Buffer.from(data, "base64"));
  for (const { owner, scope, key, value } of saved.pluginData) document.dataOf(owner, scope).set(key, value);
  return document;
}
