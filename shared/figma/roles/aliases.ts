// The aliases among a document's number variables, followed to their ends in both directions.
import { type FigmaDocument, type FigmaVariable, isVariableAlias } from "../../model/document.ts";
import { groupBy } from "../../model/group-by.ts";

const targetIds = ({ values }: FigmaVariable): string[] =>
  Object.values(values).flatMap((value) => (isVariableAlias(value) ? value.id : []));

/** The nearest first, and without `start`. */
function reach(start: FigmaVariable, next: (variable: FigmaVariable) => readonly FigmaVariable[]): FigmaVariable[] {
  // The set grows as the loop follows aliases.
  const found = new Set([start]);
  for (const variable of found) for (const other of next(variable)) found.add(other);
  return [...found].slice(1);
}

export class NumberAliases {
  readonly numbers: ReadonlyMap<string, FigmaVariable>;
  private readonly byTarget: ReadonlyMap<string, readonly FigmaVariable[]>;

  constructor({ variables }: FigmaDocument) {
    const numbers = variables.filter(({ type }) => type === "FLOAT");
    this.numbers = new Map(numbers.map((variable) => [variable.id, variable]));
    this.byTarget = groupBy(numbers, targetIds);
  }

  /** The variables that it takes a value from, in any mode. */
  targetsOf(variable: FigmaVariable): FigmaVariable[] {
    return reach(variable, (each) => targetIds(each).flatMap((id) => this.numbers.get(id) ?? []));
  }

  /** The variables that take a value from it, in any mode. */
  aliasesOf(variable: FigmaVariable): FigmaVariable[] {
    return reach(variable, ({ id }) => this.byTarget.get(id) ?? []);
  }

  /** Every number that it can come to. */
  valuesOf(variable: FigmaVariable): number[] {
    const cells = [variable, ...this.targetsOf(variable)].flatMap(({ values }) => Object.values(values));
    return [...new Set(cells.filter((cell) => typeof cell === "number"))];
  }
}
