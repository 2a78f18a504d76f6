import { type Data, type DataMap, isMap } from "../../model/data.ts";
import { LIMITS } from "../../model/limits.ts";
import { followRef } from "../json-pointer.ts";
import { inside, type Sources, type Spot } from "../sources.ts";
import { baseOf } from "./base.ts";
import { isChildKey, valueKeyOf } from "./shapes.ts";

/** Counts what a `$ref` takes in before any of it is made, since it may be more than memory holds. */
export class Expansion {
  private readonly sources: Sources;
  private readonly sizes = new Map<DataMap, number>();

  constructor(sources: Sources) {
    this.sources = sources;
  }

  /** Groups count as tokens do. A loop or too deep a chain is the walk's to report. */
  sizeOf(data: Data | undefined, at: Spot, depth = 0): number {
    if (!isMap(data) || depth > 3 * LIMITS.nesting) return 0;
    if (valueKeyOf(data) !== undefined) return 1;
    const known = this.sizes.get(data);
    if (known !== undefined) return known;
    this.sizes.set(data, 0);

    let size = 1;
    const base = baseOf(data, at, { path: [], via: [data] });
    const target = base && base.id === undefined ? followRef(base.uri, base.origin, this.sources) : undefined;
    if (target) size += this.sizeOf(target.data, target.spot, depth + 1);
    for (const [key, child] of data) if (isChildKey(key)) size += this.sizeOf(child, inside(at, key), depth + 1);
    this.sizes.set(data, size);
    return size;
  }
}
