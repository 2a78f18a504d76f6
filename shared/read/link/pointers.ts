import { type Data, dataAt, isMap, type Pointer, textAt } from "../../model/data.ts";
import type { Raw } from "../../model/expression.ts";
import { LIMITS } from "../../model/limits.ts";
import { nearest } from "../../model/nearest.ts";
import { idOf } from "../../model/token.ts";
import { isRawList, isRawMap } from "../../values/raw.ts";
import { followRef, formatPointer, parseRef } from "../json-pointer.ts";
import { type Draft, pointerKey } from "../outline.ts";
import { inside, type Sources, type Spot } from "../sources.ts";
import { valueKeyOf } from "../tree/shapes.ts";

export interface Unpointed {
  readonly raw: Raw;
  /** The type of the token that the whole value was copied from. */
  readonly typeName?: string;
}

/**
 * Replaces `$ref` objects. One that points at a token of the library, or into its value, becomes a reference. One that
 * points at anything else becomes a copy of what is there.
 */
export class Pointers {
  private readonly sources: Sources;
  private readonly drafts: ReadonlySet<Draft>;
  private readonly ids: ReadonlySet<string>;
  private readonly renamed: ReadonlyMap<string, string>;
  private byPlace?: ReadonlyMap<string, string>;

  constructor(
    sources: Sources,
    drafts: ReadonlySet<Draft>,
    ids: ReadonlySet<string>,
    renamed: ReadonlyMap<string, string>,
  ) {
    this.renamed = renamed;
    this.sources = sources;
    this.drafts = drafts;
    this.ids = ids;
  }

  /** Nothing where a pointer leads nowhere, which has then been reported. */
  replace({ id, raw, origin }: Draft): Unpointed | undefined {
    if (!origin || !hasPointers(raw)) return { raw };
    let [failed, budget, typeName]: [boolean, number, string | undefined] = [false, LIMITS.items, undefined];
    const refuse = (code: string, message: string, at: Pointer): null => {
      if (!failed) this.sources.report("error", code, `${id} ${message}`, inside(origin, ...at), id);
      failed = true;
      return null;
    };

    const visit = (item: Raw, from: Spot, at: Pointer, trail: readonly string[]): Raw => {
      if (failed) return null;
      if (--budget < 0 || trail.length > LIMITS.nesting)
        return refuse(
          "limit",
          `expands to more than ${LIMITS.items} parts or ${LIMITS.nesting} levels, which is the limit.`,
          at,
        );
      if (isRawList(item)) return item.map((inner, index) => visit(inner, from, [...at, String(index)], trail));
      const uri = isRawMap(item) ? item.get("$ref") : trail.length > 0 ? this.ownAlias(item, from) : undefined;
      const entries = isRawMap(item)
        ? Array.from(item).filter(([key]) => key !== "$ref" || typeof uri !== "string")
        : [];
      const fields = entries.map(([key, inner]) => [key, visit(inner, from, [...at, key], trail)] as const);
      if (typeof uri !== "string") return isRawMap(item) ? new Map(fields) : item;
      const target = follow(uri, from, at, trail, fields.length > 0);
      return isRawMap(target) && fields.length > 0 ? new Map([...target, ...fields]) : target;
    };

    const follow = (uri: string, from: Spot, at: Pointer, trail: readonly string[], copy: boolean): Raw => {
      const target = followRef(uri, trail.length === 0 ? inside(origin, ...at, "$ref") : from, this.sources);
      failed ||= !target;
      if (!target) return null;
      const { spot, data } = target;
      const valueAt = spot.pointer.indexOf("$value");
      const place = valueAt < 0 ? spot.pointer : spot.pointer.slice(0, valueAt);
      const field = valueAt < 0 ? [] : spot.pointer.slice(valueAt + 1);
      const named = this.renamed.get(idOf(place)) ?? idOf(place);
      const merged = parseRef(uri).file === "" && this.ids.has(named) && trail.length === 0 ? named : undefined;
      const token = this.tokenAt(spot, place) ?? merged;
      // A token that points at its namesake in an earlier file, or at a part of itself, wants what is written there.
      if (
        token !== undefined &&
        !((copy || (token === id && (field.length > 0 || spot.source !== origin.source))) && data !== undefined)
      ) {
        return { type: "reference", target: token, ...(field.length > 0 && { field }), at };
      }
      const key = pointerKey(spot.source.path, spot.pointer);
      if (trail.includes(key))
        return refuse("alias-cycle", `has a "$ref" that leads back to itself, through "${uri}".`, at);
      if (data === undefined) {
        const near = nearest(idOf(place), this.ids);
        return refuse(
          "missing-target",
          `points to "${uri}", where there is nothing. ${near ? `Did you mean {${near}}?` : "Correct the pointer."}`,
          at,
        );
      }
      if (at.length === 0 && field.length === 0) typeName ??= typeAt(spot.source.data, place);
      const valueKey = isMap(data) && valueAt < 0 && !data.has("unit") ? valueKeyOf(data) : undefined;
      return visit(valueKey ? (dataAt(data, [valueKey]) ?? null) : data, spot, at, [...trail, key]);
    };

    const replaced = visit(raw, origin, [], []);
    return failed ? undefined : { raw: replaced, typeName };
  }

  /** In a file that is no part of the library, an alias means a token of that file. */
  private ownAlias(item: Raw, { source }: Spot): string | undefined {
    const name = typeof item === "string" ? /^\{([^{}]+)\}$/.exec(item)?.[1] : undefined;
    if (name === undefined || this.ids.has(name) || dataAt(source.data, name.split(".")) === undefined)
      return undefined;
    return formatPointer(name.split("."));
  }

  private tokenAt({ source }: Spot, place: Pointer): string | undefined {
    this.byPlace ??= new Map(
      Array.from(this.drafts).flatMap(({ id, origin, inherited }) => {
        if (!origin || inherited) return [];
        const onValue = origin.pointer.at(-1) === "$value" || origin.pointer.at(-1) === "value";
        return [[pointerKey(origin.source.path, onValue ? origin.pointer.slice(0, -1) : origin.pointer), id] as const];
      }),
    );
    return this.byPlace.get(pointerKey(source.path, place));
  }
}

function hasPointers(raw: Raw): boolean {
  if (isRawList(raw)) return raw.some(hasPointers);
  if (!isRawMap(raw)) return false;
  for (const [key, item] of raw) if (key === "$ref" || hasPointers(item)) return true;
  return false;
}

/** The type of the token at a place, or of the nearest group around it. */
function typeAt(root: Data | undefined, place: Pointer): string | undefined {
  for (let length = place.length; length >= 0; length--) {
    const type = textAt(root, ...place.slice(0, length), "$type");
    if (type !== undefined) return type;
  }
  return undefined;
}
