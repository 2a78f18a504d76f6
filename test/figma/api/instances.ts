import {
  ancestors,
  axesOf,
  definitionsOf,
  mainOf,
  ownerOf,
  ownLayers,
  type PropertyValue,
  referenceKinds,
  referencesOf,
  variantOf,
} from "../document/components.ts";
import type { Document } from "../document/document.ts";
import { changedParts, drive, follow, override, partsOf, propagate, propertyValues } from "../document/instances.ts";
import { alias, isAlias, type NodeRecord } from "../document/records.ts";
import { resolveVariable } from "../document/resolve.ts";
import { notModelled, refuse } from "../refusal.ts";
import { boolean, isRecord, record, string } from "../schema.ts";
import type { ComponentNode, ComponentPropertyType, InstanceNode } from "../typings.ts";
import { checkBinding } from "./binding.ts";
import type { Context } from "./context.ts";
import { requireCurrentFonts } from "./fonts.ts";
import { type Change, type Members, recordOf, useInstead } from "./object.ts";
import { entries, sharedScope } from "./plugin-data.ts";
import type { Wrap } from "./selection.ts";

export const requireAxes = (document: Document, set: NodeRecord): Map<string, string[]> =>
  axesOf(document, set) ?? refuse("NOD-7", "Component set has existing errors");

export function propertyValue(context: Context, type: ComponentPropertyType, given: unknown): PropertyValue {
  if (type === "SLOT") refuse("NOD-10", "A slot property takes no value");
  if (isRecord(given) && (type === "TEXT" || type === "BOOLEAN")) {
    const bound = alias(given, "value");
    checkBinding(context, type === "TEXT" ? "characters" : "visible", bound.id);
    return bound;
  }
  if (type === "BOOLEAN") return boolean(given, "value");
  const text = string(given, "value");
  if (type === "INSTANCE_SWAP" && context.document.nodes.get(text)?.type !== "COMPONENT") {
    refuse("NOD-9", "An INSTANCE_SWAP property takes the id of a component");
  }
  return text;
}

/** A value as the API shows it: the variable's, with the binding beside it. */
export function shownValue(document: Document, field: string, value: PropertyValue): object {
  if (!isAlias(value)) return { [field]: value };
  return { [field]: resolveVariable(document, value.id, {}), boundVariables: { [field]: value } };
}

/** A text property changes text, so it needs that text's font (STY-1). */
export function requireFontsOf(context: Context, holder: NodeRecord, key: string): void {
  for (const layer of context.document.descendants(holder)) {
    const isDriven = referencesOf(layer).some(([kind, each]) => kind === "characters" && each === key);
    if (isDriven) requireCurrentFonts(context, layer);
  }
}

export function setDefault(document: Document, owner: NodeRecord, key: string, defaultValue: PropertyValue): void {
  const definitions = definitionsOf(owner);
  owner.values.definitions = { ...definitions, [key]: { ...definitions[key], defaultValue } };
  for (const layer of ownLayers(document, owner)) {
    drive(layer, { [key]: defaultValue });
    if (layer.type === "INSTANCE") follow(document, layer);
  }
  propagate(document, owner);
}

/** A change inside an instance is an override, and a change inside a component reaches its instances. */
export const withInstances =
  (node: NodeRecord, { document }: Context, change: Change<unknown>): Change<unknown> =>
  () => {
    const component = [node, ...ancestors(document, node)].find(({ type }) => type === "COMPONENT");
    if (!component && node.type !== "INSTANCE" && node.type !== "COMPONENT_SET" && !node.sourceId) return change();
    const [before, overrides] = [partsOf(node), node.overrides];
    const result = change();
    const changed = changedParts(before, node);
    if (!document.nodes.has(node.id) || (changed.length === 0 && overrides === node.overrides)) return result;
    override(node, changed);
    // A layer in a component shows its property's default, so changing the one changes the other.
    for (const [kind, key] of node.sourceId ? [] : referencesOf(node)) {
      const { field } = referenceKinds[kind];
      const value = (node.boundVariables[field] ?? node.values[field]) as PropertyValue;
      node.overrides &&= node.overrides.filter((part) => part !== field);
      if (component && changed.includes(field) && !changed.includes("references"))
        setDefault(document, ownerOf(document, component), key, value);
    }
    propagate(document, node);
    return result;
  };

/** An instance and its layers show their component's plugin data until they have their own. */
export function inheritedData(node: NodeRecord, context: Context, namespace: unknown, key: unknown): string {
  const own = entries(node, context, sharedScope(namespace)).get(string(key, "key"));
  const source = context.document.nodes.get(node.sourceId ?? String(node.values.mainId));
  return own ?? (source ? inheritedData(source, context, namespace, key) : "");
}

function requireMain(document: Document, instance: NodeRecord): NodeRecord {
  return mainOf(document, instance) ?? notModelled("an instance whose component has been removed");
}

function swap({ document }: Context, instance: NodeRecord, main: NodeRecord): Change {
  const around = ancestors(document, instance);
  if (around.includes(main)) refuse("BOX-7", "A component cannot hold an instance of itself");
  return () => void Object.assign(instance.values, { mainId: main.id });
}

function setProperties(instance: NodeRecord, context: Context, given: unknown): Change {
  const { document } = context;
  const main = requireMain(document, instance);
  const owner = ownerOf(document, main);
  const variant = owner === main ? new Map<string, string>() : variantOf(main);
  const values: Record<string, unknown> = { ...(instance.values.properties as object) };
  for (const [key, value] of Object.entries(record(given, "properties"))) {
    const type = definitionsOf(owner)[key]?.type;
    if (type) values[key] = propertyValue(context, type, value);
    else if (variant.has(key)) variant.set(key, string(value, key));
    else refuse("NOD-8", `Could not find a component property with name: '${key}'`);
    requireFontsOf(context, instance, key);
  }
  if (owner !== main) requireAxes(document, owner);
  const fits = (other: NodeRecord): boolean =>
    Array.from(variantOf(other)).every(([axis, value]) => variant.get(axis) === value);
  const next = owner === main ? main : document.children(owner).find(fits);
  if (!next) refuse("NOD-8", "Unable to find a variant with those property values");
  return () => void Object.assign(instance.values, { mainId: next.id, properties: values });
}

export const instanceApi = (wrap: Wrap): Members<InstanceNode, NodeRecord> => ({
  mainComponent: { get: useInstead("getMainComponentAsync") },
  getMainComponentAsync: {
    call: (node, context) => wrap(requireMain(context.document, node), context) as ComponentNode,
  },
  swapComponent: { write: (node, context, main) => swap(context, node, recordOf<NodeRecord>(main, "COMPONENT")) },
  setProperties: { write: setProperties },
  removeOverrides: {
    write: (node) => () => {
      node.overrides = [];
      delete node.values.properties;
    },
  },
  componentProperties: {
    frozen: true,
    get(node, { document }) {
      const main = requireMain(document, node);
      const owner = ownerOf(document, main);
      if (owner !== main) requireAxes(document, owner);
      const variant = Array.from(owner === main ? [] : variantOf(main), ([axis, value]) => [
        axis,
        { type: "VARIANT", value },
      ]);
      const others = Object.entries(propertyValues(document, node)).map(([key, value]) => [
        key,
        { type: definitionsOf(owner)[key]?.type, ...shownValue(document, "value", value) },
      ]);
      return Object.fromEntries([...others, ...variant]);
    },
  },
});
