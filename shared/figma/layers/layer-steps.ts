// What the sandbox is told to do to layers. It takes none back: `restore.ts` plans that, for a refused step.
import type { VariableAlias } from "../../model/document.ts";
import type { Range, StyleSlot } from "./layer.ts";

export type PropertyValue = string | boolean | VariableAlias;

export type NewLayerType = "COMPONENT" | "FRAME" | "TEXT" | "INSTANCE" | "SLOT" | "RECTANGLE" | "ELLIPSE" | "LINE";

/**
 * `layer` is the layer's id, or a placeholder for it. A step that creates a layer gives it that placeholder. With a
 * `range`, a field, a binding or a style goes on only those characters of a text.
 */
export type LayerStep = { readonly layer: string; readonly range?: Range } & (
  | { readonly op: "setField"; readonly field: string; readonly value: unknown }
  | { readonly op: "resize"; readonly width: number; readonly height: number }
  | { readonly op: "bindField"; readonly field: string; readonly variable: string | null }
  /** An empty id detaches the style. */
  | { readonly op: "useStyle"; readonly slot: StyleSlot; readonly style: string }
  | { readonly op: "remember"; readonly memory: string }
  | {
      readonly op: "createLayer";
      readonly type: NewLayerType;
      /** The current page where it is absent. */
      readonly parent?: string;
      /** What an instance is an instance of, or the component that a slot belongs to. */
      readonly component?: string;
      readonly name: string;
      readonly memory: string;
    }
  | { readonly op: "appendLayer"; readonly parent: string }
  /** The set takes the place of its first component. */
  | { readonly op: "combineVariants"; readonly components: readonly string[]; readonly memory: string }
  | { readonly op: "removeLayer" }
  | {
      readonly op: "addProperty";
      readonly name: string;
      readonly type: "TEXT" | "BOOLEAN" | "INSTANCE_SWAP";
      readonly value: PropertyValue;
    }
  /** Sets an instance's value, or a component's default. */
  | { readonly op: "setProperty"; readonly key: string; readonly value: PropertyValue }
  | { readonly op: "removeProperty"; readonly key: string }
  | { readonly op: "swapInstance"; readonly component: string }
  | { readonly op: "resetInstance" }
);
