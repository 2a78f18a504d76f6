// The composition of a frame, a component or a set.

import { type Data, type DataMap, dataMap } from "../../model/data.ts";
import { UniqueNames } from "../../model/unique.ts";
import { TAGS } from "../../style-keys/composition/composition.ts";
import { plainDescription } from "../entities.ts";
import { same } from "../fields.ts";
import type { LayerJob } from "../layers/job.ts";
import { allLayers, type FigmaLayer, propertyName } from "../layers/layer.ts";
import { recall } from "../layers/memory.ts";
import { variantIn, variantsIn } from "./components.ts";
import type { Look } from "./describe-layer.ts";
import { readLook } from "./describe-layer.ts";
import { describeStyles, PLAIN } from "./describe-styles.ts";

/** A layer of the composition, and its counterpart in each variant that has one. */
interface Part {
  readonly name: string;
  readonly first: FigmaLayer;
  readonly layers: Map<FigmaLayer, FigmaLayer>;
  readonly children: Map<string, Part>;
}

const holdsLayers = ({ type }: FigmaLayer): boolean => type === "FRAME" || type === "COMPONENT" || type === "SLOT";

/** The components of the instances in it, whose own looks the instances need not repeat. */
export const mainsIn = (top: FigmaLayer): string[] => [
  ...new Set(allLayers([top]).flatMap(({ main }) => main?.id ?? [])),
];

export class Describer {
  private readonly job: LayerJob;
  private readonly top: FigmaLayer;
  private readonly mains: ReadonlyMap<string, FigmaLayer>;
  private readonly classes = new UniqueNames();
  private readonly parts: Part[] = [];

  constructor(job: LayerJob, top: FigmaLayer, mains: readonly FigmaLayer[]) {
    this.job = job;
    this.top = top;
    this.mains = new Map(mains.map((main) => [main.id, main]));
  }

  describe(): DataMap {
    const { top } = this;
    const axes = Object.entries(top.properties).filter(([, { type }]) => type === "VARIANT");
    const isUsual = (variant: FigmaLayer): boolean =>
      axes.every(([axis, { value }]) => variantIn(variant).get(axis) === value);
    const variants = variantsIn(top).toSorted((a, b) => Number(isUsual(b)) - Number(isUsual(a)));
    const root = this.part(variants[0] ?? top, recall(variants[0] ?? top).key ?? top.name);
    for (const variant of variants) this.gather(root, variant, variant);

    const plain = new Map(this.parts.map((part) => [part.name, this.plainOf(part)]));
    const samples = variants.map((variant) => ({
      variant: top.type === "COMPONENT_SET" ? variantIn(variant) : new Map(),
      looks: new Map(this.parts.map((part) => [part.name, this.lookOf(part, variant, part === root)])),
    }));
    const { styles, adapters } = describeStyles(samples, (name) => plain.get(name) ?? PLAIN);
    const props = new Map(axes.map(([axis, { value, options = [] }]) => [axis, [...new Set([value, ...options])]]));
    const properties = this.properties();
    return dataMap({
      $type: "composition",
      $description: plainDescription(String(top.fields.description ?? "")) || undefined,
      name: top.name,
      props: props.size > 0 ? props : undefined,
      componentProperties: properties.size > 0 ? properties : undefined,
      structure: this.structure(root, true),
      styles,
      adapters: adapters.length > 0 ? adapters : undefined,
    });
  }

  private part(first: FigmaLayer, name: string): Part {
    const part: Part = { name: this.classes.take(name), first, layers: new Map(), children: new Map() };
    this.parts.push(part);
    return part;
  }

  /** Layers are the same in two variants where they have the same type and name, and as many namesakes before them. */
  private gather(part: Part, layer: FigmaLayer, variant: FigmaLayer): void {
    part.layers.set(variant, layer);
    if (!same(this.instanceOf(layer), this.instanceOf(part.first))) {
      this.job.plan.skip(layer, "component", "This instance differs between variants. That of the first is written.");
    }
    if (!holdsLayers(layer)) return;
    const names = new UniqueNames();
    for (const child of layer.children) {
      if (!TAGS.some((tag) => tag === child.type)) {
        const reason = `A composition has no ${child.type}. Make it a component, and use an instance.`;
        this.job.plan.skip(child, "tag", reason);
        continue;
      }
      const key = names.take(`${child.type} ${child.name}`);
      const known = part.children.get(key) ?? this.part(child, child.name);
      part.children.set(key, known);
      this.gather(known, child, variant);
    }
  }

  private instanceOf({ main, properties }: FigmaLayer): { name: string; props: [string, Data][] } | undefined {
    if (!main) return undefined;
    const props: [string, Data][] = [];
    for (const [key, { type, value }] of Object.entries(properties)) {
      if (type === "VARIANT") props.push([key, value]);
      else if (type === "TEXT" || type === "BOOLEAN") props.push([propertyName(key), value]);
    }
    return { name: main.name, props };
  }

  private plainOf({ first }: Part): Look {
    const main = this.mains.get(first.main?.id ?? "");
    if (main) return new Map([...PLAIN, ...readLook(this.job, main, true)]);
    const own: Look = new Map(PLAIN).set("strokeAlign", "inside");
    if (first.type === "LINE") {
      own.set("strokeAlign", "center").set("height", 0);
      own.delete("stroke");
    } else if (first.type === "TEXT") {
      own.set("strokeAlign", "outside").set("characters", String(first.fields.characters));
      own.set("width", "hug").set("height", "hug");
      own.delete("fill");
    }
    return own;
  }

  private lookOf(part: Part, variant: FigmaLayer, isRoot: boolean): Look {
    const layer = part.layers.get(variant);
    return layer ? readLook(this.job, layer, isRoot) : new Map([["visible", false]]);
  }

  private properties(): DataMap {
    const properties = new Map<string, Data>();
    for (const [key, { type, value }] of Object.entries(this.top.properties)) {
      if (type === "VARIANT" || type === "SLOT") continue;
      const swapped = this.parts.find(({ first }) => first.references.mainComponent === key)?.first.main?.name;
      properties.set(propertyName(key), dataMap({ type, default: type === "INSTANCE_SWAP" ? (swapped ?? "") : value }));
    }
    return properties;
  }

  private structure({ name, first, children }: Part, isRoot = false): Data {
    const references: FigmaLayer["references"] = isRoot ? {} : first.references;
    const { characters, visible, mainComponent } = references;
    const instance = this.instanceOf(first);
    return dataMap({
      tag: isRoot ? "FRAME" : first.type,
      class: name,
      name: isRoot || name === first.name ? undefined : first.name,
      element: recall(first).element,
      component: instance?.name,
      props: instance?.props.length ? new Map(instance.props) : undefined,
      text: characters && propertyName(characters),
      content: first.type === "TEXT" && !characters ? String(first.fields.characters) : undefined,
      visible: visible && propertyName(visible),
      swap: mainComponent && propertyName(mainComponent),
      children: children.size > 0 ? Array.from(children.values(), (child) => this.structure(child)) : undefined,
    });
  }
}
