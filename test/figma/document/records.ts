import { isRecord } from "../schema.ts";
import type {
  CodeSyntaxPlatform,
  VariableAlias,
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

/** `scope` is `shared:<namespace>` or `private:<plugin id>`. */
export interface PluginDataRecord {
  owner: string;
  scope: string;
  key: string;
  value: string;
}

export const isAlias = (value: unknown): value is VariableAlias => isRecord(value) && value.type === "VARIABLE_ALIAS";

/** The ids of the variables that anything inside `value` refers to. */
export function aliasedIds(value: unknown): string[] {
  if (isAlias(value)) return [value.id];
  return typeof value === "object" && value !== null ? Object.values(value).flatMap(aliasedIds) : [];
}
