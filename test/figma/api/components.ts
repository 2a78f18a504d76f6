import {
  ancestors,
  defaultVariant,
  definitionsOf,
  ownerOf,
  ownLayers,
  propertyName,
  type References,
  referenceKinds,
  referencesOf,
  variantOf,
} from "../document/components.ts";
import { drive, follow, propagate } from "../document/instances.ts";
import type { NodeRecord } from "../document/records.ts";
import { notModelled, refuse } from "../refusal.ts";
import { anything, nullable, object, oneOf, optional, string } from "../schema.ts";
import type {
  ComponentNode,
  ComponentPropertiesMixin,
  ComponentPropertyType,
  ComponentSetNode,
  InstanceNode,
  SceneNodeMixin,
  SlotNode,
} from "../typings.ts";
import { without } from "./binding.ts";
import type { Context } from "./context.ts";
import { requireCurrentFonts } from "./fonts.ts";
import { instanceApi, propertyValue, requireAxes, requireFontsOf, setDefault, shownValue } from "./instances.ts";
import { newNode } from "./new-node.ts";
import { insert } from "./node-tree.ts";
import { type Change, type Members, type Method, recordOf, useInstead } from "./object.ts";
import { sceneRecords, type Wrap } from "./selection.ts";

function requireOwner(node: NodeRecord, { document }: Context): void {
  if (ownerOf(document, node) !== node) {
    refuse("NOD-9", "Can only get or set component property definitions of a component set or non-variant component");
  }
  if (node.type === "COMPONENT_SET") requireAxes(document, node);
}

function typeOfProperty(owner: NodeRecord, context: Context, key: unknown): ComponentPropertyType {
  requireOwner(owner, context);
  return definitionsOf(owner)[string(key, "propertyName")]?.type ?? refuse("NOD-8", "Invalid component property name");
}

// NOD-8
function define({ document }: Context, owner: NodeRecord, name: string, type: string, defaultValue: unknown): string {
  const key = `${name}#${document.newId()}`;
  owner.values.definitions = { ...definitionsOf(owner), [key]: { type, defaultValue } };
  return key;
}

const propertyMembers: Members<ComponentPropertiesMixin, NodeRecord> = {
  componentPropertyDefinitions: {
    frozen: true,
    get(node, context) {
      const { document } = context;
      requireOwner(node, context);
      const own = Object.entries(definitionsOf(node)).map(([key, { type, defaultValue }]) => [
        key,
        { type, ...shownValue(document, "defaultValue", defaultValue) },
      ]);
      if (node.type !== "COMPONENT_SET") return Object.fromEntries(own);
      const usual = variantOf(defaultVariant(document, node));
      const axes = Array.from(requireAxes(document, node), ([axis, variantOptions]) => [
        axis,
        { type: "VARIANT", defaultValue: usual.get(axis), variantOptions },
      ]);
      return Object.fromEntries([...own, ...axes]);
    },
  },
  addComponentProperty: {
    write(node, context, name, given, value, options) {
      requireOwner(node, context);
      if (given === "VARIANT" || given === "SLOT" || options) notModelled("adding an axis or a slot, or options");
      const type = oneOf("TEXT", "BOOLEAN", "INSTANCE_SWAP")(given, "type");
      const [text, defaultValue] = [string(name, "propertyName"), propertyValue(context, type, value)];
      if (text === "") refuse("NOD-8", "A component property needs a name");
      return () => define(context, node, text, type, defaultValue);
    },
  },
  editComponentProperty: {
    write(node, context, key, given) {
      const { defaultValue } = object({ defaultValue: anything })(given, "newValue");
      const value = propertyValue(context, typeOfProperty(node, context, key), defaultValue);
      requireFontsOf(context, node, String(key));
      return () => {
        setDefault(context.document, node, String(key), value);
        return String(key);
      };
    },
  },
  deleteComponentProperty: {
    write(node, context, key) {
      typeOfProperty(node, context, key);
      return () => {
        node.values.definitions = without(definitionsOf(node), [String(key)]);
        for (const layer of ownLayers(context.document, node).filter(({ values }) => values.references)) {
          layer.values.references = Object.fromEntries(referencesOf(layer).filter(([, each]) => each !== key));
        }
      };
    },
  },
};

const referencesSchema = nullable(
  object({ visible: optional(string), characters: optional(string), mainComponent: optional(string) }),
);

function setReferences(node: NodeRecord, context: Context, given: unknown): Change {
  const { document } = context;
  const references: References = referencesSchema(given, "componentPropertyReferences") ?? {};
  if (node.sourceId) refuse("NOD-9", "Cannot set component property references on instance sublayer");
  const component = ancestors(document, node).find(({ type }) => type === "COMPONENT");
  if (!component) refuse("NOD-8", "Can only set component property references on symbol sublayer");
  const definitions = definitionsOf(ownerOf(document, component));
  for (const [kind, key] of Object.entries(references)) {
    const { field, type } = referenceKinds[kind as keyof References];
    if (definitions[key]?.type !== type)
      refuse("NOD-8", `Could not find a ${type} component property with name: '${key}'`);
    if (!(field in node.values)) refuse("NOD-8", `Cannot attach a ${type} property to a ${node.type}`);
    if (kind === "characters") requireCurrentFonts(context, node);
  }
  return () => {
    node.values.references = references;
    node.overrides &&= node.overrides.filter((part) => part !== "visible" && part !== "mainId");
    drive(node, Object.fromEntries(Object.entries(definitions).map(([key, { defaultValue }]) => [key, defaultValue])));
  };
}

export function componentApi(wrap: Wrap) {
  const referenceMembers: Members<SceneNodeMixin, NodeRecord> = {
    componentPropertyReferences: {
      frozen: true,
      get(node, { document }) {
        const inside = ancestors(document, node).some(({ type }) => type === "COMPONENT" || type === "INSTANCE");
        return inside ? Object.fromEntries(referencesOf(node)) : null;
      },
      set: setReferences,
    },
  };
  const componentMembers: Members<ComponentNode, NodeRecord> = {
    ...propertyMembers,
    instances: { get: useInstead("getInstancesAsync") },
    createInstance: {
      write: (main, context) => () => {
        const instance = newNode(context.document, "INSTANCE");
        instance.values.mainId = main.id;
        follow(context.document, instance);
        return wrap(instance, context) as InstanceNode;
      },
    },
    // NOD-10
    createSlot: {
      write: (component, context) => () => {
        const { document } = context;
        const count = ownLayers(document, component).filter(({ type }) => type === "SLOT").length;
        const [owner, name] = [ownerOf(document, component), count === 0 ? "Slot" : `Slot ${count + 1}`];
        if (!Object.keys(definitionsOf(owner)).map(propertyName).includes(name))
          define(context, owner, name, "SLOT", "");
        const slot = newNode(document, "SLOT", component);
        propagate(document, component);
        return wrap(slot, context) as SlotNode;
      },
    },
  };
  const setMembers: Members<ComponentSetNode, NodeRecord> = {
    ...propertyMembers,
    defaultVariant: { get: (set, context) => wrap(defaultVariant(context.document, set), context) as ComponentNode },
  };
  // NOD-7
  const combineAsVariants: Method<unknown, ComponentSetNode> = {
    write(_, context, given, parent, index) {
      const components = sceneRecords(given, "nodes");
      const holder = recordOf<NodeRecord>(parent, "PAGE", "FRAME");
      if (index !== undefined) notModelled("the index of a new set");
      if (components.length === 0) refuse("NOD-7", "First argument must be an array of at least one node");
      if (components.some(({ type }) => type !== "COMPONENT")) refuse("NOD-7", "A set can hold only components");
      for (const component of components) insert(holder, context, component);
      return () => {
        const set = newNode(context.document, "COMPONENT_SET", holder);
        for (const component of components) insert(set, context, component)();
        return wrap(set, context) as ComponentSetNode;
      };
    },
  };
  return { referenceMembers, componentMembers, setMembers, instanceMembers: instanceApi(wrap), combineAsVariants };
}
