// Finds the definitions that a change belongs in.
import type { Edit } from "../../model/edit.ts";
import type { Slot } from "../../model/expression.ts";
import type { Library } from "../../model/library.ts";
import type { Token } from "../../model/token.ts";
import { withValue } from "../../resolve/apply-edits.ts";
import { type ByMode, type Case, casesOf, combine, type Selection } from "../../resolve/by-mode.ts";
import type { Definition } from "../../resolve/definitions.ts";
import { sameSlot } from "./revise.ts";

/** What a token's value has become in some modes: `same` where it is unchanged, `unseen` where Figma never had it. */
export type Outcome = Slot | "same" | "unseen";

interface Spot {
  readonly definition: Definition | undefined;
  readonly outcome: Outcome;
}

export interface Placement {
  readonly edits: readonly Edit[];
  /** The modes in which a change has no place. */
  readonly unplaced: readonly Selection[];
}

export interface Placing {
  readonly library: Library;
  readonly definitions: ByMode<Definition | undefined>;
  /** The token as it is after the other edits, for a new definition to start from. */
  readonly token: Token;
}

/** A definition changes if all that it serves has changed alike. Otherwise the changed modes get an override. */
export function place<T>(
  changes: ByMode<T>,
  outcomeOf: (change: T, definition: Token | undefined, when: Selection) => Outcome,
  placing: Placing,
): Placement {
  const { library, definitions, token } = placing;
  const trees = [definitions, changes] as ByMode<unknown>[];
  const join = ([found, change]: readonly unknown[], when: Selection): Spot => {
    const definition = found as Definition | undefined;
    return { definition, outcome: outcomeOf(change as T, definition?.token, when) };
  };
  // No two leaves count as equal, so that each keeps the modes that lead to it.
  const cases = casesOf(combine(trees, join, [], () => false));

  const edits: Edit[] = [];
  const unplaced: Selection[] = [];
  const done = new Set<Case<Spot>>();
  for (const changed of cases) {
    const { definition, outcome: value } = changed.leaf;
    if (typeof value === "string" || done.has(changed)) continue;
    const served = cases.filter(({ leaf }) => leaf.definition?.token === definition?.token);
    const varies = served.length < cases.length;
    if (definition && agree(served, value, library, varies)) {
      edits.push({ kind: "set", definition: definition.token, value });
      for (const each of served) done.add(each);
      continue;
    }
    const override = overrideFor(changed, cases, library);
    if (!override) {
      unplaced.push(changed.when);
      continue;
    }
    const { collection, mode, covered } = override;
    edits.push({
      kind: "add",
      collection,
      mode,
      definition: withValue(token, value),
      like: definition?.token ?? token,
    });
    for (const each of covered) done.add(each);
  }
  return { edits, unplaced };
}

/** Whether one definition of this value would be right in all these cases. */
function agree(cases: readonly Case<Spot>[], value: Outcome, { collections }: Library, varies = false): boolean {
  return cases.every(({ leaf: { definition, outcome }, when }) => {
    if (outcome !== "unseen") return sameSlot(outcome, value);
    if (varies) return false;
    // A mode that Figma never had goes along with a token's only value, but not with another mode's.
    if (!definition || when[definition.collection] === undefined) return true;
    return collections[definition.collection]?.modes.length === 1;
  });
}

interface Override {
  readonly collection: string;
  readonly mode: string;
  /** The cases in which it would win. */
  readonly covered: readonly Case<Spot>[];
}

/** The last mode of a changed case in which a new definition would win, and be right wherever it does. */
function overrideFor(changed: Case<Spot>, cases: readonly Case<Spot>[], library: Library): Override | undefined {
  const { definition, outcome } = changed.leaf;
  for (let axis = changed.when.length - 1; axis >= (definition?.collection ?? 0); axis--) {
    const index = changed.when[axis];
    const collection = library.collections[axis];
    const mode = index === undefined ? undefined : collection?.modes[index];
    if (!collection || !mode) continue;
    const covered = cases.filter(
      ({ leaf, when }) => (when[axis] ?? index) === index && (leaf.definition?.collection ?? -1) <= axis,
    );
    if (agree(covered, outcome, library)) return { collection: collection.name, mode: mode.name, covered };
  }
  return undefined;
}
