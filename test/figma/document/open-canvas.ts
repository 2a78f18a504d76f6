import {
  array,
  boolean,
  dictionary,
  integer,
  isRecord,
  nullable,
  object,
  oneOf,
  optional,
  pick,
  record,
  type Schema,
  string,
  variants,
  withDefault,
} from "../schema.ts";
import type { Effect, LayoutGrid, Paint } from "../typings.ts";
import type { Layer } from "./appearance.ts";
import { alias, type NodeRecord, type StyleRecord, sceneTypes, type Typography } from "./records.ts";
import { initialTypography, textSchemas } from "./typography.ts";

export function inFloat32(value: unknown): unknown {
  if (typeof value === "number") return Math.fround(value);
  if (Array.isArray(value)) return value.map(inFloat32);
  return isRecord(value) ? dictionary(inFloat32)(value, "") : value;
}

/** A file can hold kinds of layer that a plugin cannot write (STY-15), so their inside is taken on trust. */
const layers = <T extends Layer>(): Schema<T[]> =>
  array((value, path) => {
    const layer = record(inFloat32(value), path);
    // STY-12
    const automatic = layer.count === "Infinity" || layer.count === null;
    return (automatic ? { ...layer, count: Infinity } : layer) as unknown as T;
  });

const typography: Schema<Typography> = (value, path) =>
  pick({ ...textSchemas, boundVariables: dictionary(alias) })({ ...initialTypography, ...record(value, path) }, path);

const common = {
  id: string,
  name: string,
  key: withDefault(string, ""),
  description: withDefault(string, ""),
  documentationLinks: withDefault(array(object({ uri: string })), []),
  remote: withDefault(boolean, false),
};

export const savedStyle: Schema<StyleRecord> = variants("type", {
  PAINT: pick({ ...common, type: oneOf("PAINT"), paints: layers<Paint>() }),
  EFFECT: pick({ ...common, type: oneOf("EFFECT"), effects: layers<Effect>() }),
  GRID: pick({ ...common, type: oneOf("GRID"), layoutGrids: layers<LayoutGrid>() }),
  TEXT: (value, path) => ({ ...pick({ ...common, type: oneOf("TEXT") })(value, path), ...typography(value, path) }),
});

const textRange = pick({
  start: integer(1),
  styleId: optional(string),
  text: optional(typography),
  fills: optional(layers()),
});

export const savedNode: Schema<NodeRecord> = pick({
  id: string,
  type: oneOf("DOCUMENT", "PAGE", ...sceneTypes),
  name: string,
  parentId: nullable(string),
  childIds: array(string),
  values: dictionary(inFloat32),
  boundVariables: dictionary(alias),
  layers: dictionary(layers()),
  styleIds: dictionary(string),
  explicitVariableModes: dictionary(string),
  text: optional(typography),
  ranges: optional(dictionary(array(textRange))),
  sourceId: optional(string),
  overrides: optional(array(string)),
});
