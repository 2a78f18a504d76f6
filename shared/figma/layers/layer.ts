// A layer as plain data. The sandbox shares this file, which therefore imports nothing that it could not run.

/** Stands for a field in which the parts of a layer differ. */
export const MIXED = "(mixed)";

/** The places in which a layer takes a style, with the property that holds its id. */
export const STYLE_SLOTS = {
  fills: "fillStyleId",
  strokes: "strokeStyleId",
  effects: "effectStyleId",
  layoutGrids: "gridStyleId",
  text: "textStyleId",
} as const;

export type StyleSlot = keyof typeof STYLE_SLOTS;
export type ListField = Exclude<StyleSlot, "text">;

export const LIST_FIELDS: readonly ListField[] = ["fills", "strokes", "effects", "layoutGrids"];

/** The key of a layer's shared plugin data. */
export const MEMORY_KEY = "layer";

export interface LayerProperty {
  readonly type: string;
  /** An instance's value, or a component's default. */
  readonly value: string | boolean;
  readonly variable?: string;
  /** The values of an axis. */
  readonly options?: readonly string[];
}

/** The fields in which the characters of one text can differ (TXT-1). */
export const RANGE_FIELDS = [
  ...(["fontName", "fontSize", "lineHeight", "letterSpacing", "paragraphSpacing", "paragraphIndent"] as const),
  ...(["textCase", "textDecoration", "fills"] as const),
] as const;

/** Characters of a text, without the one at `end`. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

/** Characters that look the same. They have only `RANGE_FIELDS`, with the variables and styles of those. */
export type TextRange = Range & Pick<FigmaLayer, "fields" | "bound" | "styleIds">;

export interface FigmaLayer {
  readonly id: string;
  readonly type: string;
  readonly name: string;
  readonly parent: { readonly id: string; readonly type: string; readonly layoutMode: string };
  /** It lies inside an instance, and not in one of its slots. */
  readonly inInstance: boolean;
  /** The properties that this kind of layer has, under Figma's names. */
  readonly fields: Readonly<Record<string, unknown>>;
  /** Variable ids by field. Paints, effects and grids hold their own. */
  readonly bound: Readonly<Record<string, string>>;
  readonly styleIds: Readonly<Partial<Record<StyleSlot, string>>>;
  /** Empty unless it is a text whose characters differ. */
  readonly ranges: readonly TextRange[];
  /** Where this stands for only some characters of its text. */
  readonly range?: Range;
  /** Mode ids by collection id. */
  readonly modes: Readonly<Record<string, string>>;
  /** Tessera's plugin data. Any plugin can write it. */
  readonly memory: string;
  /** By key, for an instance, a set or a component that is in no set. */
  readonly properties: Readonly<Record<string, LayerProperty>>;
  /** The keys of the component properties that drive it. */
  readonly references: Readonly<Record<string, string>>;
  /** An instance's component. `name` is that of its set, if it has one. */
  readonly main?: { readonly id: string; readonly name: string };
  readonly children: readonly FigmaLayer[];
}

export type Reach = "selection" | "page" | "document";

export interface LayerQuery {
  /** Where to start: at the selection, at the top of pages, or at these ids. */
  readonly from: Reach | readonly string[];
  /** Lists these from anywhere below, in place of the starting layers. A set stands for its variants. */
  readonly find?: "remembering" | "components";
  /** Levels of children to bring. The default is all. */
  readonly depth?: number;
  /** Leaves out every field but the position and the size. */
  readonly brief?: boolean;
}

/** A variant's name is `axis=value, axis=value` (NOD-7). */
export function variantPairs(name: string): [axis: string, value: string][] {
  return name.split(",").map((pair) => {
    const [axis = "", value = ""] = pair.split("=");
    return [axis.trim(), value.trim()];
  });
}

/** `Label#4:0` is the property `Label` (NOD-8). */
export const propertyName = (key: string): string => key.replace(/#[^#]*$/, "");

/** The key of the property with that name. */
export const propertyKey = ({ properties }: FigmaLayer, name: string, type?: string): string | undefined =>
  Object.keys(properties).find(
    (key) => (key === name || propertyName(key) === name) && (type === undefined || properties[key]?.type === type),
  );

/** Some layers and all those inside them, each before its children. */
export function allLayers(layers: readonly FigmaLayer[], found: FigmaLayer[] = []): FigmaLayer[] {
  for (const layer of layers) {
    found.push(layer);
    allLayers(layer.children, found);
  }
  return found;
}

/** By a variable's id, how many layers have it bound to each of Figma's fields. */
export type LayerBindings = Readonly<Record<string, Readonly<Record<string, number>>>>;
