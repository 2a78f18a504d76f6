// Weighs the clues to a number variable's role. Where they contradict each other, nothing is proposed.
import { abridged } from "../../model/abridged.ts";
import type { FigmaDocument, FigmaVariable } from "../../model/document.ts";
import { groupBy } from "../../model/group-by.ts";
import { baseType, type TokenType } from "../../model/token-type.ts";
import { isNumberRole, NUMBER_ROLES, type NumberRole } from "../../read/figma/number-roles.ts";
import { holds } from "../../read/figma/variable-types.ts";
import { isRatio } from "../../read/figma/variable-value.ts";
import { shortestFloat32 } from "../../values/float32.ts";
import { listed } from "../edits/left-out.ts";
import type { LayerBindings } from "../layers/layer.ts";
import { NumberAliases } from "./aliases.ts";
import { type Clue, clueFinder } from "./clues.ts";

export interface Proposal {
  /** Absent where nothing says what the variable is for, or where the reasons contradict each other. */
  readonly role?: NumberRole;
  /** Whole sentences. */
  readonly reasons: readonly string[];
  readonly isContested: boolean;
  /** The roles that can hold its values. */
  readonly choices: readonly NumberRole[];
}

const ALL_ROLES = Object.keys(NUMBER_ROLES).filter(isNumberRole);

/** Values that are likelier on another scale than the one that Figma has for a role. */
const DOUBTS: Partial<Record<NumberRole, readonly [isOdd: (value: number) => boolean, scale: string]>> = {
  opacity: [(value) => value <= 1, "a fraction, while Figma counts an opacity to 100"],
  lineHeight: [(value) => value >= 100, "a percentage, while Figma takes a line height as pixels"],
  letterSpacing: [(value) => Math.abs(value) < 0.1, "a share of the font size, while Figma takes it as pixels"],
};

const sole = <T>(items: readonly T[]): T | undefined => (new Set(items).size === 1 ? items[0] : undefined);
const rolesOf = (clues: readonly Clue[]): NumberRole[] => clues.map(({ role }) => role);
const groupOf = ({ collectionId, name }: FigmaVariable): string => `${collectionId} ${name.replace(/[^/]*$/, "")}`;

function reasonFor(role: NumberRole, clues: readonly Clue[]): string {
  const name = NUMBER_ROLES[role];
  return `${name.charAt(0).toUpperCase()}${name.slice(1)}, by ${listed(clues.map(({ source }) => source))}.`;
}

export class Proposals {
  private readonly aliases: NumberAliases;
  private readonly findClues: (variable: FigmaVariable) => Clue[];
  private readonly types: ReadonlyMap<string, TokenType | undefined>;
  private readonly groups: ReadonlyMap<string, readonly FigmaVariable[]>;
  private readonly clues = new Map<FigmaVariable, Clue[]>();
  private readonly usualGroups = new Map<string, boolean>();

  /** `types` are those that the variables' tokens have now, by the variables' ids. */
  constructor(document: FigmaDocument, layers: LayerBindings, types: ReadonlyMap<string, TokenType | undefined>) {
    this.aliases = new NumberAliases(document);
    this.findClues = clueFinder(document, layers);
    this.types = types;
    this.groups = groupBy(this.aliases.numbers.values(), (variable) => [groupOf(variable)]);
  }

  of(variable: FigmaVariable): Proposal {
    const values = this.aliases.valuesOf(variable).map(shortestFloat32);
    const choices = ALL_ROLES.filter((role) => role === "number" || values.every((value) => holds(role, value)));
    const own = this.cluesOf(variable);
    const targets = this.through(this.aliases.targetsOf(variable), "its target", "its targets");
    const aliases = this.through(this.aliases.aliasesOf(variable), "its alias", "its aliases");
    const clues = [...own, ...targets, ...aliases];
    const reasons = Array.from(
      groupBy(clues, ({ role }) => [role]),
      ([role, alike]) => reasonFor(role, alike),
    );
    if (clues.length === 0) return { reasons, isContested: false, choices };

    const role = agreedRole(rolesOf(own), rolesOf(targets), rolesOf(aliases), values);
    const doubt = role && this.doubtOf(role, variable, values, choices);
    if (!role || doubt) return { reasons: doubt ? [...reasons, doubt] : reasons, isContested: true, choices };
    return { role, reasons, isContested: false, choices };
  }

  private cluesOf(variable: FigmaVariable): Clue[] {
    const clues = this.clues.get(variable) ?? this.findClues(variable);
    this.clues.set(variable, clues);
    return clues;
  }

  /** One clue for each role that these variables have, or seem to have. */
  private through(variables: readonly FigmaVariable[], one: string, several: string): Clue[] {
    const byRole = groupBy(variables, (variable) => {
      const type = this.types.get(variable.id);
      return new Set(type !== "number" && isNumberRole(type) ? [type] : rolesOf(this.cluesOf(variable)));
    });
    return Array.from(byRole, ([role, alike]) => {
      const names = alike.map(({ name }) => `"${name}"`);
      return { role, source: `${alike.length === 1 ? one : several} ${abridged(names, 2)}` };
    });
  }

  private doubtOf(
    role: NumberRole,
    variable: FigmaVariable,
    values: readonly number[],
    choices: readonly NumberRole[],
  ): string | undefined {
    const misfit = choices.includes(role) ? undefined : values.find((value) => !holds(role, value));
    if (misfit !== undefined) return `But ${misfit} is no ${NUMBER_ROLES[role]}.`;
    const [isOdd, scale] = DOUBTS[role] ?? [];
    const odd = isOdd && values.find((value) => value !== 0 && isOdd(value));
    if (!isOdd || odd === undefined) return undefined;
    // The 1 of a scale that goes on to 80 is one percent.
    const key = `${role} ${groupOf(variable)}`;
    const isUsual = (value: number): boolean => value !== 0 && !isOdd(value);
    const hasUsual =
      this.usualGroups.get(key) ??
      (this.groups.get(groupOf(variable)) ?? []).some(
        (sibling) => rolesOf(this.cluesOf(sibling)).includes(role) && this.aliases.valuesOf(sibling).some(isUsual),
      );
    this.usualGroups.set(key, hasUsual);
    return hasUsual || values.some(isUsual) ? undefined : `But ${odd} looks like ${scale}.`;
  }
}

/** Lengths agree on their unit, whatever they are for. The purpose of an alias is not that of the scale it picks from. */
function agreedRole(
  own: readonly NumberRole[],
  targets: readonly NumberRole[],
  aliases: readonly NumberRole[],
  values: readonly number[],
): NumberRole | undefined {
  const isLength = (role: NumberRole): boolean =>
    role === "lineHeight" ? !values.some(isRatio) : baseType(role) === "dimension";
  const all = [...own, ...targets, ...aliases];
  if (!all.every(isLength)) return sole(all);
  const nearest = own.length > 0 ? own : targets;
  return sole(nearest.filter((role) => role !== "dimension")) ?? "dimension";
}
