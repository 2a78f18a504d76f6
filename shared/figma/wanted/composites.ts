import type { Reference } from "../../model/expression.ts";
import { type Token, typeGivesWay } from "../../model/token.ts";
import type { Value } from "../../model/value.ts";
import { type ByMode, combine, mapLeaves, restrict, type Selection } from "../../resolve/by-mode.ts";
import { withNamesFilled } from "../../resolve/nested.ts";
import { type Gap, isGap, type Resolution, type ResolvedToken, valuesById } from "../../resolve/resolution.ts";
import { evaluate } from "../../values/evaluate.ts";
import { Fault } from "../../values/fault.ts";

const BINDABLE = new Set<Value["type"]>(["color", "dimension", "number", "fontFamily", "fontWeight"]);

export type Composite = ByMode<Value<Reference> | Gap>;

/**
 * The values of composites with the references in their fields left in place. A reference to another composite gives
 * way to that one's fields, since Figma can bind a field but never a whole style.
 */
export class Composites {
  private readonly resolution: Resolution;
  private readonly trees = new Map<string, Composite>();

  constructor(resolution: Resolution) {
    this.resolution = resolution;
  }

  /** To be called in dependency order. */
  add(resolved: ResolvedToken): Composite {
    const tree = resolved.entangled
      ? resolved.values
      : mapLeaves(
          resolved.definitions,
          (definition, when): Composite => (definition ? this.linkNamed(definition.token, resolved, when) : "absent"),
        );
    this.trees.set(resolved.id, tree);
    return tree;
  }

  private linkNamed(token: Token, resolved: ResolvedToken, when: Selection): Composite {
    const named = withNamesFilled(token, this.resolution.tokens, when);
    return mapLeaves(named, (leaf, modes) => this.link(leaf, resolved, modes), when);
  }

  private link(token: Token, resolved: ResolvedToken, outer: Selection): Composite {
    const { value: slot, references, dialect } = token;
    const { tokens, remBase } = this.resolution;
    const inputs = references.map(({ target }) => this.trees.get(target) ?? tokens.get(target)?.values ?? "broken");
    const join = (leaves: readonly (Value<Reference> | Gap)[], when: Selection): Composite => {
      if (!slot || leaves.some(isGap)) return restrict(resolved.values, when);
      const result = evaluate<Reference>(slot, token.type, typeGivesWay(token), {
        dialect,
        remBase,
        // A composite passes through unread wherever it can be bound. Where it is read, the fault below is the answer.
        valueOf: valuesById(references, leaves as readonly Value[]),
        keep: ({ target }, { type }) =>
          BINDABLE.has(type) && !this.trees.has(target) ? { type: "reference", target, at: [] } : undefined,
      });
      if (result instanceof Fault) return restrict(resolved.values, when);
      // Only a fill can be a colour as a whole.
      return result.type === "reference" ? { type: "fill", layers: [result] } : result;
    };
    return combine(inputs, join, outer);
  }
}
