import type { Raw } from "../../model/expression.ts";
import { LIMITS } from "../../model/limits.ts";
import { isRawMap } from "../../values/raw.ts";
import type { Draft } from "../outline.ts";

/** The parts of a modifier that may differ by mode. Its operation and space are those of its first definition. */
const OPERANDS = new Set(["value", "amount", "color"]);

const nameIn = (raw: Raw | undefined): string | undefined =>
  typeof raw === "string" ? /^\{([^{}]+)\}$/.exec(raw.trim())?.[1]?.trim() : undefined;

/** Tokens Studio lets `modify` refer to a token whose value is a modifier. This spells that modifier out. */
export function sharedModifiers(drafts: Iterable<Draft>): (modifier: Raw) => Raw {
  let values: Map<string, Raw> | undefined;
  return (modifier) => {
    const target = nameIn(modifier);
    if (target === undefined) return modifier;
    values ??= new Map(Array.from(drafts, ({ id, raw }): [string, Raw] => [id, raw]).reverse());
    let value = values.get(target);
    for (let step = 0; step < LIMITS.nesting && typeof value === "string"; step++)
      value = values.get(nameIn(value) ?? "");
    if (!isRawMap(value)) return modifier;
    return new Map(
      Array.from(value, ([key, item]): [string, Raw] => [
        key,
        OPERANDS.has(key) ? { type: "reference", target, field: [key], at: [] } : item,
      ]),
    );
  };
}
