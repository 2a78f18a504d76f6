import type { Diagnostic } from "../model/diagnostic.ts";
import { isAlias, type Reference, type Slot } from "../model/expression.ts";
import type { Library } from "../model/library.ts";
import { type Token, typeGivesWay } from "../model/token.ts";
import type { TokenType } from "../model/token-type.ts";
import type { Value, ValueType } from "../model/value.ts";
import { evaluate, isFinal, takesAsIs, type Use } from "../values/evaluate.ts";
import { Fault } from "../values/fault.ts";
import {
  type ByMode,
  combine,
  everyLeaf,
  isFork,
  leafAt,
  leavesOf,
  mapLeaves,
  OPEN,
  restrict,
  type Selection,
} from "./by-mode.ts";
import type { Definition } from "./definitions.ts";
import { isNested, withNamesFilled } from "./nested.ts";

/** `absent` where no definition applies, and `broken` where the token, or one that it uses, has a reported fault. */
export type Gap = "absent" | "broken";

export const isGap = (outcome: unknown): outcome is Gap => outcome === "absent" || outcome === "broken";

export interface ResolvedToken {
  readonly id: string;
  /** Its place in source order. A list by index is much quicker to search than a map by id. */
  readonly index: number;
  /** The definition in the default modes, else the first. Its path and notes are the token's. */
  readonly token: Token;
  /** Its role where it has one, also through an alias, else the type of its value. */
  readonly type: TokenType | undefined;
  /** @internal */
  readonly definitions: ByMode<Definition | undefined>;
  /** @internal */
  readonly values: ByMode<Value | Gap>;
  /** @internal It refers to a token that, in some other mode, refers back to it. */
  readonly entangled: boolean;
}

/** Every token's value in every combination of modes. */
export interface Resolution {
  readonly library: Library;
  readonly remBase: number;
  /** @internal The default mode of every collection. */
  readonly defaults: Selection;
  /** By id, in source order. */
  readonly tokens: ReadonlyMap<string, ResolvedToken>;
  /** @internal The same tokens, each after those that it refers to, unless they are entangled. */
  readonly dependencyOrder: readonly ResolvedToken[];
  /** @internal The aliases that have their target's value although they state another type. */
  readonly mislabelled: ReadonlyMap<Token, ValueType>;
  readonly diagnostics: readonly Diagnostic[];
}

/** The leaf in the default modes, else the first that is no gap. Figma and native code fill a gap with it. */
export function firstDefined<T>(tree: ByMode<T | Gap>, defaults: Selection): T | undefined {
  const usual = leafAt(tree, defaults);
  return isGap(usual) ? leavesOf(tree).find((leaf): leaf is T => !isGap(leaf)) : usual;
}

/** Whether an alias of a type takes these values unchanged, in every mode. */
export function passesOn(values: ByMode<Value | Gap>, type: TokenType | undefined): boolean {
  if (!isFork(values)) return !isGap(values) && takesAsIs(type, values);
  for (const branch of values.branches) if (!passesOn(branch, type)) return false;
  return true;
}

/**
 * Whether a target can write this reference as a reference. It is asked only where that gives the same value. `as` is
 * the type of the token or field that holds the reference.
 */
export type Keep = (target: ResolvedToken, value: Value, use: Use, as: TokenType | undefined) => boolean;

/** A value that is computed except for the references that were kept. */
export type Linked = Value<Reference> | Reference;

const NOWHERE: Reference["at"] = [];

/** Without its position, the same reference in two modes is one leaf. */
const referenceTo = ({ id }: ResolvedToken): Reference => ({ type: "reference", target: id, at: NOWHERE });

/** One definition's value by mode, with the references that `keep` accepts left in place. */
export function linkDefinition(
  resolution: Resolution,
  token: Token,
  keep: Keep,
  when: Selection = OPEN,
): ByMode<Linked | Gap> {
  const { value: slot, type } = token;
  if (!slot) return "broken";
  if (isFinal(slot)) return slot;
  if (isNested(token)) {
    const link = (named: Token, modes: Selection): ByMode<Linked | Gap> =>
      isNested(named) ? "broken" : linkDefinition(resolution, named, keep, modes);
    return mapLeaves(withNamesFilled(token, resolution.tokens, when), link, when);
  }
  const aliased = isAlias(slot) ? resolution.tokens.get(slot.target) : undefined;
  if (aliased && passesOn(aliased.values, type)) {
    const isKept = (value: Value | Gap): boolean => keep(aliased, value as Value, "whole", type);
    if (everyLeaf(aliased.values, isKept)) return referenceTo(aliased);
    if (everyLeaf(aliased.values, (value) => !isKept(value))) return restrict(aliased.values, when);
  }
  return linkSlot(resolution, token, slot, keep, when);
}

function linkSlot(
  { tokens, remBase }: Resolution,
  token: Token,
  slot: Slot,
  keep: Keep,
  when: Selection,
): ByMode<Linked | Gap> {
  const { references, type, dialect } = token;
  const inputs = references.map(({ target }) => tokens.get(target)?.values ?? "broken");
  const link = (leaves: readonly (Value | Gap)[]): Linked | Gap => {
    if (leaves.some(isGap)) return token.inherited && leaves[0] === "absent" ? "absent" : "broken";
    const result = evaluate<Reference>(slot, type, typeGivesWay(token), {
      dialect,
      remBase,
      valueOf: valuesById(references, leaves as readonly Value[]),
      keep(reference, value, use, as) {
        const target = tokens.get(reference.target);
        return target && keep(target, value, use, as) ? referenceTo(target) : undefined;
      },
    });
    return result instanceof Fault ? "broken" : result;
  };
  return combine(inputs, link, when);
}

/** @internal A token's value by mode, with the references that `keep` accepts left in place. It forks only where that differs. */
export const linkToken = (resolution: Resolution, { definitions }: ResolvedToken, keep: Keep): ByMode<Linked | Gap> =>
  mapLeaves(definitions, (definition, when) =>
    definition ? linkDefinition(resolution, definition.token, keep, when) : "absent",
  );

export function valuesById(references: readonly Reference[], values: readonly Value[]): (id: string) => Value {
  if (references.length === 1) return () => values[0] as Value;
  const byId = new Map(references.map(({ target }, index) => [target, values[index]]));
  return (id) => byId.get(id) as Value;
}

/** One definition's value by mode, with no reference left in it. */
export const computeDefinition = (resolution: Resolution, token: Token, when: Selection = OPEN): ByMode<Value | Gap> =>
  linkDefinition(resolution, token, () => false, when) as ByMode<Value | Gap>;
