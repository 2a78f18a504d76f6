// The second round of Generate: the name, the description and the component properties.

import { type ComponentProperty, layersOf } from "../../style-keys/composition/composition.ts";
import { readsBackAs } from "../entities.ts";
import { type FigmaLayer, propertyKey, propertyName } from "../layers/layer.ts";
import { recall, remember } from "../layers/memory.ts";
import type { Generation } from "./variant-layers.ts";

/** That of a swap is the id of a component (NOD-9). */
function defaultOf(
  { composition, components }: Generation,
  name: string,
  property: ComponentProperty,
): string | boolean | undefined {
  if (property.type !== "INSTANCE_SWAP") return property.default;
  const link = layersOf(composition.root).find(({ swap }) => swap === name)?.component;
  return components.idOf(link ?? { name: property.default, props: new Map() });
}

export function planProperties(generation: Generation, top: FigmaLayer): void {
  const { composition, plan } = generation;
  const { id, name, description, properties } = composition;
  if (top.name !== name) plan.add(top, "name", { op: "setField", field: "name", value: name });
  if (description !== undefined && !readsBackAs(description, String(top.fields.description))) {
    plan.add(top, "description", { op: "setField", field: "description", value: description });
  }
  const given = recall(top).properties ?? [];
  for (const [key, { type }] of Object.entries(top.properties)) {
    const isOurs = type !== "VARIANT" && type !== "SLOT" && given.includes(propertyName(key));
    if (isOurs && properties.get(propertyName(key))?.type !== type) {
      plan.add(top, propertyName(key), { op: "removeProperty", key });
    }
  }
  for (const [property, definition] of properties) {
    const key = propertyKey(top, property, definition.type);
    const value = defaultOf(generation, property, definition);
    if (value === undefined) plan.skip(top, property, "Its default names no component.");
    else if (key === undefined) {
      plan.add(top, property, { op: "addProperty", name: property, type: definition.type, value });
    } else if (top.properties[key]?.value !== value) plan.add(top, property, { op: "setProperty", key, value });
  }
  remember(plan, top, { composition: id, node: top.id, properties: [...properties.keys()] });
}
