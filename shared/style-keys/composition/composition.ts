import type { Origin } from "../../model/diagnostic.ts";
import type { Styles } from "../styles.ts";

export const TAGS = ["FRAME", "TEXT", "INSTANCE", "SLOT", "RECTANGLE", "ELLIPSE", "LINE"] as const;
export type Tag = (typeof TAGS)[number];

export const MAX_VARIANTS = 1000;

export interface Axis {
  readonly name: string;
  /** The first is the default. */
  readonly values: readonly string[];
}

/** A value for each axis, in the order of the axes. */
export type Variant = ReadonlyMap<string, string>;

export interface ComponentLink {
  readonly name: string;
  /** The id of the composition. Absent for a component that lives elsewhere, such as one drawn in Figma. */
  readonly id?: string;
  /** Values for its axes and its component properties. */
  readonly props: ReadonlyMap<string, string | boolean>;
}

export type ComponentProperty =
  | { readonly type: "TEXT"; readonly default: string }
  | { readonly type: "BOOLEAN"; readonly default: boolean }
  /** The default names a component, or a variant of the component that the layer has. */
  | { readonly type: "INSTANCE_SWAP"; readonly default: string };

export interface Layer {
  readonly tag: Tag;
  /** Several layers may share a class. One that states none gets its name or its tag. */
  readonly class: string;
  /** Unique in the composition: the class, with a number from its second layer on. */
  readonly key: string;
  /** Its name in Figma. */
  readonly name: string;
  /** The HTML element, as it was written. */
  readonly element?: string;
  /** What a text layer says, which is the default of its property if it has one. */
  readonly characters?: string;
  /** The component properties that drive it, by name. */
  readonly text?: string;
  readonly visible?: string;
  readonly swap?: string;
  /** What an instance is an instance of. With `swap`, that property's default. */
  readonly component?: ComponentLink;
  readonly children: readonly Layer[];
  readonly origin?: Origin;
}

export interface Adapter {
  /** It applies where each of these axes has one of its values. */
  readonly when: ReadonlyMap<string, readonly string[]>;
  /** By class. */
  readonly styles: ReadonlyMap<string, Styles>;
}

export interface Composition {
  /** The id of its token. */
  readonly id: string;
  readonly name: string;
  readonly description?: string;
  readonly axes: readonly Axis[];
  readonly properties: ReadonlyMap<string, ComponentProperty>;
  readonly root: Layer;
  /** By class. */
  readonly styles: ReadonlyMap<string, Styles>;
  /** They apply in order, and the last wins. */
  readonly adapters: readonly Adapter[];
  readonly origin?: Origin;
}

/** A layer and all those inside it, each before its children. */
export const layersOf = (layer: Layer): Layer[] => [layer, ...layer.children.flatMap(layersOf)];
