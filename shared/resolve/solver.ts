import { isAlias, type Reference } from "../model/expression.ts";
import { type Token, typeGivesWay } from "../model/token.ts";
import type { Value } from "../model/value.ts";
import { evaluate, isFinal } from "../values/evaluate.ts";
import { Fault } from "../values/fault.ts";
import { Budget } from "./budget.ts";
import {
  type ByMode,
  combine,
  follow,
  fork,
  isFork,
  leafAt,
  mapLeaves,
  OPEN,
  restrict,
  type Selection,
  select,
} from "./by-mode.ts";
import { componentsOf } from "./components.ts";
import { type Definition, sameDefinition } from "./definitions.ts";
import type { Report } from "./report.ts";
import { type Gap, isGap, passesOn, type ResolvedToken, valuesById } from "./resolution.ts";

/** A token while it is being resolved. */
export type Node = { -readonly [K in keyof ResolvedToken]: ResolvedToken[K] } & {
  stage: "new" | "open" | "solved" | "tangled";
};

export const nodeOf = (token: Token, index: number): Node => ({
  id: token.id,
  index,
  token,
  type: undefined,
  definitions: undefined,
  values: "broken",
  entangled: false,
  stage: "new",
});

const isSolved = ({ stage }: Node): boolean => stage === "solved";

/** Computes each node's values from those of the nodes that it refers to. */
export class Solver {
  private readonly nodes: ReadonlyMap<string, Node>;
  private readonly remBase: number;
  private readonly report: Report;
  private readonly budget = new Budget();

  constructor(nodes: ReadonlyMap<string, Node>, remBase: number, report: Report) {
    this.nodes = nodes;
    this.remBase = remBase;
    this.report = report;
  }

  /** Solves every node, and returns them in the order in which it did. */
  solveAll(): Node[] {
    const order: Node[] = [];
    // A depth-first walk is enough for all that leads to no loop, which is nearly everything.
    const trail: Node[] = [];
    this.nodes.forEach((root) => {
      for (let node: Node | undefined = root; node; node = trail.pop()) {
        if (node.stage === "solved" || node.stage === "tangled") continue;
        const targets = this.targetsOf(node, OPEN);
        if (targets.every(isSolved)) {
          node.stage = "solved";
          node.values = this.valuesOf(node, OPEN);
          order.push(node);
        } else if (node.stage === "new") {
          node.stage = "open";
          trail.push(node);
          for (const target of targets) if (target.stage === "new") trail.push(target);
        } else node.stage = "tangled";
      }
    });
    if (order.length === this.nodes.size) return order;
    return order.concat(this.solve(OPEN, new Set([...this.nodes.values()].filter((node) => !isSolved(node)))));
  }

  private solve(when: Selection, among: ReadonlySet<Node>): Node[] {
    const edgesOf = (node: Node): Node[] => this.targetsOf(node, when).filter((target) => among.has(target));
    const components = componentsOf(among, edgesOf);
    for (const members of components) {
      const [first] = members;
      if (first && members.length === 1 && !edgesOf(first).includes(first)) first.values = this.valuesOf(first, when);
      else this.untangle(members, when);
    }
    return components.flat();
  }

  private targetsOf({ definitions }: Node, when: Selection): Node[] {
    const targets: Node[] = [];
    this.gatherTargets(restrict(definitions, when, sameDefinition), targets);
    return targets;
  }

  private gatherTargets(tree: Node["definitions"], targets: Node[]): void {
    if (isFork(tree)) {
      for (const branch of tree.branches) this.gatherTargets(branch, targets);
      return;
    }
    const references = tree?.token.references ?? [];
    for (let index = 0; index < references.length; index++) {
      const node = this.nodes.get((references[index] as Reference).target);
      if (node) targets.push(node);
    }
  }

  /** References that loop across all modes need not loop in any one, so each mode that matters is solved apart. */
  private untangle(members: readonly Node[], when: Selection): void {
    for (const member of members) member.entangled = true;
    const open = members.map(({ definitions }) => follow(definitions, when)).find(isFork);
    if (!open) {
      this.breakCycle(members, when);
      return;
    }
    const byMode = open.branches.map((_, mode) => {
      this.solve(select(when, open.axis, mode), new Set(members));
      return members.map(({ values }) => values);
    });
    for (const [index, member] of members.entries()) {
      member.values = fork(
        open.axis,
        byMode.map((values) => values[index] ?? "broken"),
      );
    }
  }

  private breakCycle(members: readonly Node[], when: Selection): void {
    const inCycle = new Set(members);
    const trail = new Set<Node>();
    let node = members[0];
    while (node && !trail.has(node)) {
      trail.add(node);
      node = this.targetsOf(node, when).find((target) => inCycle.has(target));
    }
    const chain = [...trail].map(({ id }) => id);
    const token = node && leafAt(node.definitions, when)?.token;
    const loop = new Set(token ? chain.slice(chain.indexOf(token.id)) : []);
    if (token) this.report.cycle(token, [...loop], when);
    for (const member of members) member.values = "broken";
    // The members that the shown loop leaves out lie on other loops, and are named as its dependents are.
    for (const member of members) if (!loop.has(member.id)) this.valuesOf(member, when);
  }

  private valuesOf({ definitions }: Node, outer: Selection): ByMode<Value | Gap> {
    return mapLeaves(definitions, this.valuesOfDefinition, outer);
  }

  private readonly valuesOfDefinition = (definition: Definition | undefined, when: Selection): ByMode<Value | Gap> =>
    definition ? this.budget.hold(definition.token, this.evaluated(definition, when)) : "absent";

  private evaluated(definition: Definition, when: Selection): ByMode<Value | Gap> {
    const { token } = definition;
    const slot = token.value;
    if (slot && isFinal(slot)) return slot;
    const target = slot && isAlias(slot) ? this.nodes.get(slot.target) : undefined;
    if (!target || !passesOn(target.values, token.type)) return this.compute(token, when);
    if (isSolved(target)) definition.aliased = target;
    return restrict(target.values, when);
  }

  private compute(token: Token, outer: Selection): ByMode<Value | Gap> {
    const { value: slot, references, dialect } = token;
    const missing = references.filter(({ target }) => !this.nodes.has(target));
    for (const reference of missing) this.report.missingTarget(token, reference, outer);
    if (!slot || missing.length > 0) return "broken";

    const inputs = references.map(({ target }) => this.nodes.get(target)?.values ?? "broken");
    const join = (leaves: readonly (Value | Gap)[], when: Selection): Value | Gap => {
      this.budget.compute(token);
      const gap = leaves.findIndex(isGap);
      const reference = references[gap];
      if (reference) {
        if (leaves[gap] === "broken") this.report.brokenTarget(token, reference, when);
        else if (token.inherited) return "absent";
        else this.report.absentTarget(token, reference, when);
        return "broken";
      }
      const scope = { dialect, remBase: this.remBase, valueOf: valuesById(references, leaves as readonly Value[]) };
      const result = evaluate(slot, token.type, token.typeIsImplied, scope);
      if (!(result instanceof Fault)) return result;
      const unlabelled = typeGivesWay(token) && !token.typeIsImplied ? evaluate(slot, token.type, true, scope) : result;
      if (!(unlabelled instanceof Fault)) {
        this.report.wrongLabel(token, unlabelled);
        return unlabelled;
      }
      this.report.fault(token, result, when);
      return "broken";
    };
    return combine(inputs, join, outer);
  }
}
