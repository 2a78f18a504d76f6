// An instance's layers are records of their own, which follow their component except where they are overridden.
import { isDeepStrictEqual } from "node:util";
import {
  ancestors,
  definitionsOf,
  mainOf,
  ownerOf,
  type PropertyValue,
  referenceKinds,
  referencesOf,
} from "./components.ts";
import type { Document } from "./document.ts";
import { setRanges } from "./ranges.ts";
import { blankNode, isAlias, type NodeRecord } from "./records.ts";

/** What an instance has of its own, and never takes from its component. */
const ownValues = ["x", "y", "layoutPositioning", "mainId", "properties", "references", "definitions", "description"];

/** The parts of a node that can be overridden one by one. */
export function partsOf(node: NodeRecord): Record<string, unknown> {
  const parts: Record<string, unknown> = { name: node.name, text: [node.text, node.styleIds.text, node.ranges?.text] };
  for (const [key, value] of Object.entries(node.values)) parts[key] = [value, node.boundVariables[key]];
  for (const [key, list] of Object.entries(node.layers)) parts[key] = [list, node.styleIds[key], node.ranges?.[key]];
  return parts;
}

export const changedParts = (before: Record<string, unknown>, node: NodeRecord): string[] =>
  Object.entries(partsOf(node)).flatMap(([key, part]) => (isDeepStrictEqual(before[key], part) ? [] : key));

export function override(node: NodeRecord, parts: readonly string[]): void {
  if (node.sourceId !== undefined || node.type === "INSTANCE")
    node.overrides = [...new Set([...(node.overrides ?? []), ...parts])];
}

function copyParts(node: NodeRecord, source: NodeRecord, kept: readonly string[]): void {
  const mix = <T>(own: Record<string, T>, theirs: Record<string, T>): Record<string, T> =>
    Object.fromEntries([
      ...Object.entries(theirs).filter(([key]) => !kept.includes(key)),
      ...Object.entries(own).filter(([key]) => kept.includes(key)),
    ]);
  node.values = mix(node.values, source.values);
  node.boundVariables = mix(node.boundVariables, source.boundVariables);
  node.layers = mix(node.layers, source.layers);
  node.styleIds = mix(node.styleIds, source.styleIds);
  setRanges(node, mix(node.ranges ?? {}, source.ranges ?? {}));
  if (source.text && !kept.includes("text")) node.text = source.text;
}

export function propertyValues(document: Document, instance: NodeRecord): Record<string, PropertyValue> {
  const main = mainOf(document, instance);
  const own = (instance.values.properties ?? {}) as Record<string, PropertyValue>;
  const definitions = Object.entries(definitionsOf(main && ownerOf(document, main)));
  return Object.fromEntries(definitions.map(([key, { defaultValue }]) => [key, own[key] ?? defaultValue]));
}

/** Gives a layer the values of the properties that it refers to. */
export function drive(node: NodeRecord, values: Record<string, PropertyValue | undefined>): void {
  for (const [kind, key] of referencesOf(node)) {
    const [{ field }, value] = [referenceKinds[kind], values[key]];
    if (value === undefined || node.overrides?.includes(field)) continue;
    if (field === "characters" && value !== node.values.characters) {
      // Other characters lose the ranges of the component's text, and keep those that were set on them (TXT-4).
      const own = Object.entries(node.ranges ?? {}).filter(([slot]) => node.overrides?.includes(slot));
      setRanges(node, Object.fromEntries(own));
    }
    if (isAlias(value)) node.boundVariables[field] = value;
    else {
      node.values[field] = value;
      delete node.boundVariables[field];
    }
  }
}

/** Brings an instance up to date. One inside another follows its counterpart, unless it has been swapped. */
export function follow(document: Document, instance: NodeRecord): void {
  const [main, counterpart] = [mainOf(document, instance), document.nodes.get(instance.sourceId ?? "")];
  if (!main) return;
  document.noteInstance(instance);
  const source = counterpart?.values.mainId === main.id ? counterpart : main;
  const overrides = instance.overrides ?? [];
  const driven = referencesOf(instance).map(([kind]) => referenceKinds[kind].field);
  copyParts(instance, source, [...ownValues, ...driven, ...overrides]);
  if (!overrides.includes("name")) instance.name = source === main ? ownerOf(document, main).name : source.name;
  const values = propertyValues(document, instance);
  if (counterpart) drive(instance, outerValues(document, instance));
  followChildren(document, instance, source, values);
}

function outerValues(document: Document, node: NodeRecord): Record<string, PropertyValue> {
  const outer = ancestors(document, node).find(({ type }) => type === "INSTANCE");
  return outer ? propertyValues(document, outer) : {};
}

function followChildren(
  document: Document,
  node: NodeRecord,
  source: NodeRecord,
  values: Record<string, PropertyValue>,
): void {
  if (node.overrides?.includes("children")) return;
  const top = [node, ...ancestors(document, node)].find(({ sourceId }) => sourceId === undefined) ?? node;
  const prefix = node.type === "INSTANCE" || !node.sourceId ? node.id : node.id.slice(0, node.id.lastIndexOf(";"));
  const idOf = ({ id }: NodeRecord): string => `${prefix === top.id ? "I" : ""}${prefix};${id.split(";").at(-1)}`;
  const sources = document.children(source);
  const ids = sources.map(idOf);
  for (const child of document.children(node)) if (!ids.includes(child.id)) document.removeNode(child);
  node.childIds = ids;
  for (const each of sources) {
    const child = document.nodes.get(idOf(each)) ?? {
      ...blankNode(idOf(each), each.type, each.name),
      parentId: node.id,
    };
    document.nodes.set(child.id, Object.assign(child, { sourceId: each.id }));
    copyParts(child, each, child.overrides ?? []);
    if (!child.overrides?.includes("name")) child.name = each.name;
    drive(child, values);
    if (child.type === "INSTANCE") follow(document, child);
    else followChildren(document, child, each, values);
  }
}

/** Carries a change of this node to every instance that shows it. */
export function propagate(document: Document, node: NodeRecord): void {
  const line = [node, ...ancestors(document, node)];
  const instance = line.findLast(({ type }) => type === "INSTANCE");
  if (instance) follow(document, instance);
  const components =
    node.type === "COMPONENT_SET" ? document.children(node) : line.filter(({ type }) => type === "COMPONENT");
  for (const { id } of components) {
    for (const user of document.instancesOf(id)) if (document.nodes.has(user.id)) propagate(document, user);
  }
}
