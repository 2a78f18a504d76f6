// One token's object, as a draft.
import { type Data, type DataMap, dataAt, isMap, textAt } from "../../model/data.ts";
import { idOf, type Notes } from "../../model/token.ts";
import type { Draft, DraftModifiers } from "../outline.ts";
import { inside, type Spot } from "../sources.ts";
import { MODIFIERS, readNotes, unknownKeysOf } from "./notes.ts";
import { holdsValue, isChildKey } from "./shapes.ts";
import { takesUnit, unitKeyOf } from "./unit-key.ts";

/** Where a token or group stands, and what the groups around it hand down. */
export interface Context extends Pick<Draft, "path" | "dialect" | "unit"> {
  readonly typeName?: string;
  readonly notes: Notes;
  /** The groups that `$ref`s have led through to get here. */
  readonly via: readonly DataMap[];
}

export const typeNameOf = (node: DataMap): string | undefined => textAt(node, "$type") ?? textAt(node, "type");

/** Whether a key of a token holds another token, or a group of them. */
export function isNestedToken(key: string, child: Data, valueKey: string): child is DataMap {
  if (valueKey === "" || key === valueKey || !isChildKey(key) || !isMap(child)) return false;
  if (child.has("$value") || (child.has("value") && child.has("type"))) return true;
  return valueKey === "$value" && key !== "extensions" && (child.has("$ref") || holdsValue(child));
}

export function tokenDraft(node: DataMap, valueKey: string, at: Spot, context: Context): Draft {
  const notes = readNotes(node, context.notes, true);
  if (valueKey === "") return draftOf(node, at, context, { raw: node, origin: at, notes });
  const raw = node.get(valueKey) ?? null;
  const stated = takesUnit(raw) ? unitKeyOf(node) : undefined;
  const unknownKeys = unknownKeysOf(
    node,
    (key, child) => key === valueKey || key === stated?.key || isNestedToken(key, child, valueKey),
  );
  const draft = draftOf(node, at, context, {
    raw,
    origin: inside(at, valueKey),
    notes: unknownKeys ? { ...notes, unknownKeys } : notes,
  });
  const unit = stated ? { name: stated.unit, isOwn: true } : context.unit;
  return unit?.name ? { ...draft, unit } : draft;
}

/** A token that has a `$ref` in place of a value. */
export const pointerDraft = (node: DataMap, uri: string, at: Spot, context: Context): Draft =>
  draftOf(node, at, context, {
    raw: new Map([["$ref", uri]]),
    origin: at,
    notes: readNotes(node, context.notes, false),
  });

function draftOf(node: DataMap, at: Spot, context: Context, found: Pick<Draft, "raw" | "origin" | "notes">): Draft {
  const { path, typeName: groupTypeName, dialect } = context;
  const { raw, origin, notes } = found;
  const key = node.has("$extensions") ? "$extensions" : "extensions";
  const modifiers = notes.extensions && modifiersOf(notes.extensions, inside(at, key));
  return { id: idOf(path), path, raw, origin, typeName: typeNameOf(node), groupTypeName, modifiers, notes, dialect };
}

function modifiersOf(extensions: DataMap, at: Spot): DraftModifiers | undefined {
  for (const { place, space } of MODIFIERS) {
    const raw = dataAt(extensions, place);
    if (raw) return { raw, space, origin: inside(at, ...place) };
  }
  return undefined;
}
