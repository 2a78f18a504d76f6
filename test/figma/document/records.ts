import { isRecord, object, oneOf, type Schema, string } from "../schema.ts";
import type {
  BaseStyleMixin,
  CodeSyntaxPlatform,
  Effect,
  EffectStyle,
  GridStyle,
  LayoutGrid,
  Paint,
  PaintStyle,
  TextStyle,
  VariableAlias,
  VariableBindableTextField,
  VariableResolvedDataType,
  VariableScope,
  VariableValue,
} from "../typings.ts";

/** A variable as Figma's REST reply spells it. */
export interface VariableRecord {
  id: string;
  name: string;
  key: string;
  variableCollectionId: string;
  resolvedType: VariableResolvedDataType;
  valuesByMode: Record<string, VariableValue>;
  remote: boolean;
  description: string;
  hiddenFromPublishing: boolean;
  scopes: VariableScope[];
  codeSyntax: Partial<Record<CodeSyntaxPlatform, string>>;
  deletedButReferenced?: boolean;
}

export interface ModeRecord {
  modeId: string;
  name: string;
  parentModeId?: string;
}

/** A collection as Figma's REST reply spells it. The last three fields belong to extensions. */
export interface CollectionRecord {
  id: string;
  name: string;
  key: string;
  modes: ModeRecord[];
  defaultModeId: string;
  remote: boolean;
  hiddenFromPublishing: boolean;
  isExtension: boolean;
  variableIds: string[];
  parentVariableCollectionId?: string;
  rootVariableCollectionId?: string;
  variableOverrides?: Record<string, Record<string, VariableValue>>;
}

export type TextFields = Omit<TextStyle, keyof BaseStyleMixin | "boundVariables" | "setBoundVariable">;

export interface Typography extends TextFields {
  boundVariables: Partial<Record<VariableBindableTextField, VariableAlias>>;
}

/** A style as the Plugin API spells it. Under a binding, a field's stored value is out of date. */
export type StyleRecord = Pick<
  BaseStyleMixin,
  "id" | "key" | "name" | "description" | "documentationLinks" | "remote"
> &
  (
    | Pick<PaintStyle, "type" | "paints" | "boundVariables">
    | Pick<EffectStyle, "type" | "effects" | "boundVariables">
    | Pick<GridStyle, "type" | "layoutGrids" | "boundVariables">
    | ({ type: "TEXT" } & Typography)
  );

export type StyleOfType<Type extends StyleRecord["type"]> = Extract<StyleRecord, { type: Type }>;

export const frameTypes = ["FRAME", "COMPONENT", "COMPONENT_SET", "INSTANCE", "SLOT"] as const;
export const sceneTypes = [...frameTypes, "RECTANGLE", "ELLIPSE", "LINE", "TEXT"] as const;
export type SceneType = (typeof sceneTypes)[number];

/** From `start` on, a text has this typography or these fills. */
export interface TextRange {
  start: number;
  styleId?: string;
  text?: Typography;
  fills?: NodeRecord["layers"][string];
}

export interface NodeRecord {
  id: string;
  type: "DOCUMENT" | "PAGE" | SceneType;
  name: string;
  parentId: string | null;
  childIds: string[];
  /** Numbers, flags and characters, and the variables that are bound to them. */
  values: Record<string, unknown>;
  boundVariables: Record<string, VariableAlias>;
  /** `fills`, `strokes`, `effects` and `layoutGrids`. */
  layers: Record<string, readonly (Paint | Effect | LayoutGrid)[]>;
  /** By the name of a list of layers, or `text`. */
  styleIds: Record<string, string>;
  explicitVariableModes: Record<string, string>;
  text?: Typography;
  /** Under `text` and `fills`: where a text stops looking as its first character does. */
  ranges?: Record<string, readonly TextRange[]>;
  /** For a layer inside an instance, the layer that it follows. */
  sourceId?: string;
  /** The parts in which an instance, or a layer inside one, no longer follows. */
  overrides?: string[];
}

export const isFrame = ({ type }: NodeRecord): boolean => frameTypes.some((each) => each === type);

export const blankNode = (id: string, type: NodeRecord["type"], name: string): NodeRecord => ({
  id,
  type,
  name,
  parentId: null,
  childIds: [],
  values: {},
  boundVariables: {},
  layers: {},
  styleIds: {},
  explicitVariableModes: {},
});

/** `scope` is `shared:<namespace>` or `private:<plugin id>`. */
export interface PluginDataRecord {
  owner: string;
  scope: string;
  key: string;
  value: string;
}

export const alias: Schema<VariableAlias> = object({ type: oneOf("VARIABLE_ALIAS"), id: string });

export const isAlias = (value: unknown): value is VariableAlias => isRecord(value) && value.type === "VARIABLE_ALIAS";

/** The ids of the variables that anything inside `value` refers to. */
export function aliasedIds(value: unknown): string[] {
  if (isAlias(value)) return [value.id];
  return typeof value === "object" && value !== null ? Object.values(value).flatMap(aliasedIds) : [];
}
