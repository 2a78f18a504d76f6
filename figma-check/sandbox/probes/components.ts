// Components, their variants and properties, and instances.
import { NAMESPACE, type SandboxProbe, type Scratch } from "../scratch.ts";

const combine = (scratch: Scratch, variants: readonly ComponentNode[]): ComponentSetNode =>
  scratch.own(figma.combineAsVariants(variants, figma.currentPage));

const twoVariants = (scratch: Scratch): [ComponentNode, ComponentNode] => [
  scratch.component("size=small"),
  scratch.component("size=large"),
];

/** An instance of a component that holds one layer, and that layer inside the instance. */
function instanceOf<T extends SceneNode>(scratch: Scratch, component: ComponentNode): [InstanceNode, T] {
  const instance = scratch.own(component.createInstance());
  return [instance, instance.children[0] as T];
}

export const COMPONENTS: readonly SandboxProbe[] = [
  {
    rule: "NOD-6",
    tries: "Adds a layer to an instance, moves and resizes one inside it, and changes its direction and its gap",
    expected: { add: "refused", move: "refused", resize: "refused", direction: "refused", gap: "taken" },
    async see(scratch) {
      const [plain, row] = [scratch.component(), Object.assign(scratch.component(), { layoutMode: "HORIZONTAL" })];
      scratch.rectangle(plain);
      const [instance, inside] = instanceOf<RectangleNode>(scratch, plain);
      const [rowInstance, extra] = [scratch.own(row.createInstance()), scratch.rectangle()];
      return {
        add: await scratch.attempt(() => instance.appendChild(extra)),
        move: await scratch.set(inside, { x: 30 }),
        resize: await scratch.attempt(() => inside.resize(30, 30)),
        direction: await scratch.set(rowInstance, { layoutMode: "VERTICAL" }),
        gap: await scratch.set(rowInstance, { itemSpacing: 8 }),
      };
    },
  },
  {
    rule: "NOD-6",
    tries: "Overrides an instance's opacity, changes the component's, and removes the overrides",
    expected: { overridden: 0.5, reset: 0.25 },
    see(scratch) {
      const component = scratch.component();
      const instance = Object.assign(scratch.own(component.createInstance()), { opacity: 0.5 });
      component.opacity = 0.25;
      const overridden = instance.opacity;
      instance.removeOverrides();
      return { overridden, reset: instance.opacity };
    },
  },
  {
    rule: "STO-1",
    tries: "Reads the plugin data of a component and its layer from an instance",
    expected: ["component", "layer"],
    see(scratch) {
      const component = scratch.component();
      component.setSharedPluginData(NAMESPACE, "entry", "component");
      scratch.rectangle(component).setSharedPluginData(NAMESPACE, "entry", "layer");
      return instanceOf(scratch, component).map((node) => node.getSharedPluginData(NAMESPACE, "entry"));
    },
  },
  {
    rule: "NOD-7",
    tries: "Combines two variants, and moves the first below the second",
    expected: { stacked: true, values: ["large", "small"], default: "size=large" },
    see(scratch) {
      const [small, large] = twoVariants(scratch);
      const set = combine(scratch, [small, large]);
      const stacked = small.x === large.x && small.y === large.y;
      small.y = large.y + 200;
      const values = [...(set.componentPropertyDefinitions.size?.variantOptions ?? [])].sort();
      return { stacked, values, default: set.defaultVariant.name };
    },
  },
  {
    rule: "NOD-7",
    tries: "Reads the properties of a set in which two variants have one name",
    expected: "refused",
    see(scratch) {
      const set = combine(scratch, [scratch.component("size=small"), scratch.component("size=small")]);
      return scratch.attempt(() => set.componentPropertyDefinitions);
    },
  },
  {
    rule: "NOD-8",
    tries: "Adds a text property, attaches it to a layer, changes its default, and sets it on an instance",
    expected: { key: "Label#…", attached: "First", changed: "Second", instance: "Third" },
    async see(scratch) {
      const component = scratch.component();
      const text = await scratch.text(component);
      const key = component.addComponentProperty("Label", "TEXT", "First");
      text.componentPropertyReferences = { characters: key };
      const attached = text.characters;
      component.editComponentProperty(key, { defaultValue: "Second" });
      const [instance] = instanceOf(scratch, component);
      instance.setProperties({ [key]: "Third" });
      const shown = (instance.children[0] as TextNode).characters;
      return { key: key.replace(/#\d+:\d+$/, "#…"), attached, changed: text.characters, instance: shown };
    },
  },
  {
    rule: "NOD-9",
    tries: "Combines variants that each have a property Shown, and reads the properties of the set and of a variant",
    expected: { set: ["Shown", "size"], variant: "refused" },
    async see(scratch) {
      const variants = twoVariants(scratch);
      for (const variant of variants) {
        const visible = variant.addComponentProperty("Shown", "BOOLEAN", true);
        scratch.rectangle(variant).componentPropertyReferences = { visible };
      }
      const keys = Object.keys(combine(scratch, variants).componentPropertyDefinitions);
      const variant = await scratch.attempt(() => variants[0].componentPropertyDefinitions);
      return { set: keys.map((key) => key.replace(/#.*/, "")).sort(), variant };
    },
  },
  {
    rule: "NOD-9",
    tries: "Swaps a nested instance through a property whose values are the ids of components",
    expected: "Second",
    async see(scratch) {
      const [first, second, outer] = [scratch.component("First"), scratch.component("Second"), scratch.component()];
      const nested = scratch.own(first.createInstance());
      outer.appendChild(nested);
      const key = outer.addComponentProperty("Icon", "INSTANCE_SWAP", first.id);
      nested.componentPropertyReferences = { mainComponent: key };
      const [instance] = instanceOf(scratch, outer);
      instance.setProperties({ [key]: second.id });
      return (await (instance.children[0] as InstanceNode).getMainComponentAsync())?.name;
    },
  },
  {
    rule: "NOD-9, NOD-10",
    tries: "Combines variants that each have a slot, and adds a layer to the slot of an instance",
    expected: { "slot properties": 1, type: "SLOT", add: "taken" },
    async see(scratch) {
      const variants = twoVariants(scratch);
      for (const variant of variants) variant.createSlot();
      const definitions = Object.values(combine(scratch, variants).componentPropertyDefinitions);
      const [, slot] = instanceOf<SlotNode>(scratch, variants[0]);
      const extra = scratch.rectangle();
      return {
        "slot properties": definitions.filter(({ type }) => type === "SLOT").length,
        type: slot.type,
        add: await scratch.attempt(() => slot.appendChild(extra)),
      };
    },
  },
];
