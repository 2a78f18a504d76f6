// What components, their sets and their properties are, apart from the rules for changing them.
import type { ComponentPropertyType, VariableAlias } from "../typings.ts";
import type { Document } from "./document.ts";
import type { NodeRecord } from "./records.ts";

export type PropertyValue = string | boolean | VariableAlias;
export type Definitions = Record<string, { type: ComponentPropertyType; defaultValue: PropertyValue }>;

/** The field of a layer that each kind of reference drives, and the type of property that it takes (NOD-8). */
export const referenceKinds = {
  visible: { field: "visible", type: "BOOLEAN" },
  characters: { field: "characters", type: "TEXT" },
  mainComponent: { field: "mainId", type: "INSTANCE_SWAP" },
} as const;

export type References = Partial<Record<keyof typeof referenceKinds, string>>;

export const referencesOf = (node: NodeRecord): [keyof References, string][] =>
  Object.entries(node.values.references ?? {}) as [keyof References, string][];

export const definitionsOf = (owner: NodeRecord | undefined): Definitions =>
  (owner?.values.definitions ?? {}) as Definitions;

export const propertyName = (key: string): string => key.replace(/#[^#]*$/, "");

export const parentOf = (document: Document, node: NodeRecord): NodeRecord | undefined =>
  document.nodes.get(node.parentId ?? "");

/** The nearest first. */
export function ancestors(document: Document, node: NodeRecord): NodeRecord[] {
  const parent = parentOf(document, node);
  return parent ? [parent, ...ancestors(document, parent)] : [];
}

export const mainOf = (document: Document, instance: NodeRecord): NodeRecord | undefined =>
  document.nodes.get(String(instance.values.mainId));

/** The node that holds a component's properties: its set, if it is a variant (NOD-9). */
export function ownerOf(document: Document, component: NodeRecord): NodeRecord {
  const parent = parentOf(document, component);
  return parent?.type === "COMPONENT_SET" ? parent : component;
}

/** Empty where the name is not of the form `Axis=value, …`. */
export function variantOf({ name }: NodeRecord): Map<string, string> {
  const pairs = name.split(",").map((pair) => pair.split("=").map((part) => part.trim()));
  return new Map(pairs.every((pair) => pair.length === 2) ? (pairs as [string, string][]) : []);
}

/** Each axis with its values. Nothing where names repeat or are uneven (NOD-7). */
export function axesOf(document: Document, set: NodeRecord): Map<string, string[]> | undefined {
  const variants = document.children(set).map(variantOf);
  const names = [...(variants[0]?.keys() ?? [])];
  const even = variants.every((variant) => variant.size === names.length && names.every((name) => variant.has(name)));
  const distinct = new Set(variants.map((variant) => names.map((name) => variant.get(name)).join()));
  if (names.length === 0 || !even || distinct.size < variants.length) return undefined;
  return new Map(names.map((name) => [name, [...new Set(variants.map((variant) => variant.get(name) ?? ""))]]));
}

/** The top-left one (NOD-7). */
export function defaultVariant(document: Document, set: NodeRecord): NodeRecord {
  const before = ({ values: a }: NodeRecord, { values: b }: NodeRecord): boolean =>
    (Number(a.y) - Number(b.y) || Number(a.x) - Number(b.x)) < 0;
  return document.children(set).reduce((best, next) => (before(next, best) ? next : best));
}

/** A component's own layers: those inside its instances belong to other components. */
export const ownLayers = (document: Document, owner: NodeRecord): NodeRecord[] =>
  document.descendants(owner).filter(({ sourceId }) => sourceId === undefined);

/** A component that joins a set hands over its properties, and those of one name and type merge (NOD-9). */
export function handOverProperties(document: Document, component: NodeRecord, set: NodeRecord): void {
  const definitions = { ...definitionsOf(set) };
  const merged = new Map<string, string>();
  for (const [key, definition] of Object.entries(definitionsOf(component))) {
    const isTwin = (other: string): boolean =>
      propertyName(other) === propertyName(key) && definitions[other]?.type === definition.type;
    const twin = Object.keys(definitions).find(isTwin) ?? key;
    definitions[twin] ??= definition;
    merged.set(key, twin);
  }
  set.values.definitions = definitions;
  delete component.values.definitions;
  for (const layer of ownLayers(document, component)) {
    const references = referencesOf(layer).map(([kind, key]) => [kind, merged.get(key) ?? key]);
    if (references.length > 0) layer.values.references = Object.fromEntries(references);
  }
}
