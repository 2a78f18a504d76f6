// Carries a change that was made in Figma over to the value in the files, touching no more of it than it must.
import { deepEqual } from "../../model/equal.ts";
import type { Slot } from "../../model/expression.ts";
import { same } from "../fields.ts";
import { inFormOf } from "./keep-form.ts";

type Node = Readonly<Record<string, unknown>>;

const isNode = (value: unknown): value is Node =>
  typeof value === "object" && value !== null && !(value instanceof Map);

const isSlot = (node: Node): node is Node & Slot => typeof node.type === "string";

/** The values whose parts are no values of their own. */
const WHOLE = new Set([
  "color",
  "dimension",
  "number",
  "duration",
  "cubicBezier",
  "fontFamily",
  "fontWeight",
  "reference",
  "formula",
  "modifiedColor",
]);

/** Equal as far as Figma can tell, and wherever the references in them are written. */
export function sameSlot(a: unknown, b: unknown): boolean {
  if (!isNode(a) || !isNode(b)) return same(a, b) && (!(a instanceof Map) || deepEqual(a, b));
  return [...new Set([...Object.keys(a), ...Object.keys(b)])].every(
    (key) => key === "at" || key === "hex" || sameSlot(a[key], b[key]),
  );
}

/** `source` with whatever differs between `before` and `after`, which are both as read from Figma. */
export function revise(source: Slot, before: Slot, after: Slot, remBase: number): Slot {
  function visit(own: unknown, from: unknown, to: unknown): unknown {
    if (sameSlot(from, to)) return own;
    if (!isNode(own) || !isNode(to)) return to;
    if (!isNode(from) || own.type !== to.type || from.type !== to.type || WHOLE.has(String(to.type))) {
      return isSlot(to) ? inFormOf(to, own as unknown as Slot, from as Slot | undefined, remBase) : to;
    }
    if (Array.isArray(own) && Array.isArray(from) && Array.isArray(to)) {
      const aligned = own.length === from.length;
      if (aligned && to.length === from.length) return to.map((item, index) => visit(own[index], from[index], item));
      return to.map((item) => (aligned ? own[from.findIndex((old) => sameSlot(old, item))] : undefined) ?? item);
    }
    const keys = [...new Set([...Object.keys(own), ...Object.keys(from), ...Object.keys(to)])];
    return Object.fromEntries(
      keys.map((key) => [key, visit(own[key], from[key], to[key])]).filter(([, item]) => item !== undefined),
    );
  }
  if (source.type === "colorList" && before.type === "colorList" && after.type === "colorList") {
    // Figma has an item for each colour of the longest mode's list. A shorter list grows only up to a changed one.
    const last = after.items.findLastIndex((item, index) => !sameSlot(before.items[index], item));
    const items = Array.from({ length: Math.max(source.items.length, last + 1) }, (_, index) =>
      index < source.items.length
        ? visit(source.items[index], before.items[index], after.items[index])
        : after.items[index],
    );
    return { ...source, items } as Slot;
  }
  return visit(source, before, after) as Slot;
}
