import type { Diagnostic } from "../model/diagnostic.ts";
import { deepEqual } from "../model/equal.ts";
import { isAlias } from "../model/expression.ts";
import { DEFAULT_REM_BASE, type Library } from "../model/library.ts";
import { LIMITS, PastLimit } from "../model/limits.ts";
import type { Token } from "../model/token.ts";
import { baseType, isRole, type TokenType } from "../model/token-type.ts";
import type { Value } from "../model/value.ts";
import { casesOf, everyLeaf, isFork, leafAt, leavesOf, mapLeaves, OPEN, type Selection } from "./by-mode.ts";
import { type Definition, gatherDefinitions, sameDefinition } from "./definitions.ts";
import { isNested, withNamesFilled } from "./nested.ts";
import { Report } from "./report.ts";
import { firstDefined, type Resolution } from "./resolution.ts";
import { type Node, nodeOf, Solver } from "./solver.ts";
import { type Transform, transformed } from "./transform.ts";

export interface ResolveOptions {
  /** Pixels per rem. The default is the source's own, else 16. */
  readonly remBase?: number;
  readonly transform?: Transform;
}

/** Follows aliases and computes formulas and modifiers, in every combination of modes. */
export function resolve(given: Library, options: ResolveOptions = {}): Resolution {
  const remBase = options.remBase ?? given.remBase ?? DEFAULT_REM_BASE;
  const faults: Diagnostic[] = [];
  const library = options.transform ? transformed(given, options.transform, remBase, faults) : given;
  const defaults = library.collections.map(({ defaultMode }) => defaultMode);
  const tokens = gatherDefinitions(library, nodeOf);
  const report = new Report(library, tokens);
  const solveWith = (findings: Report, found: Diagnostic[]): Node[] =>
    solved(tokens, new Solver(tokens, remBase, findings), found);
  const written = fillNames(tokens, () => solveWith(new Report(library, tokens), []));
  const dependencyOrder = solveWith(report, faults);
  for (const [node, definitions] of written) node.definitions = definitions;

  tokens.forEach((node) => {
    const { definitions } = node;
    if (definitions && !isFork(definitions)) {
      node.token = definitions.token;
      return;
    }
    node.token = (leafAt(definitions, defaults) ?? leavesOf(definitions).find(Boolean))?.token ?? node.token;
    if (node.token.inherited || everyLeaf(definitions, Boolean)) return;
    report.missingInModes(
      node.token,
      casesOf(definitions).flatMap(({ leaf, when }) => (leaf ? [] : [when])),
    );
  });

  // An alias without a type of its own takes its target's role.
  dependencyOrder.forEach((node) => {
    const { token, values } = node;
    const target =
      token.type === undefined && token.value && isAlias(token.value) ? tokens.get(token.value.target) : undefined;
    node.type = effectiveType(token, firstDefined<Value>(values, defaults), target?.type);
  });
  const diagnostics = faults.concat(report.diagnostics, report.wrongLabels());
  return { library, remBase, defaults, tokens, dependencyOrder, mislabelled: report.mislabelled, diagnostics };
}

/**
 * Gives the nodes that have a reference inside a name the definitions that the name's parts lead to, and returns
 * those that they had. A part may itself need a name filled in, so this takes a trial run for each level.
 */
function fillNames(nodes: ReadonlyMap<string, Node>, solve: () => void): Map<Node, Node["definitions"]> {
  const written = new Map<Node, Node["definitions"]>();
  const isPlain = (definition: Definition | undefined): boolean => !definition || !isNested(definition.token);
  nodes.forEach((node) => {
    if (!everyLeaf(node.definitions, isPlain)) written.set(node, node.definitions);
  });
  const unsettled = (node: Node): number => leavesOf(node.definitions).filter((leaf) => !isPlain(leaf)).length;
  for (let round = 0; round < LIMITS.nesting && [...written.keys()].some(unsettled); round++) {
    solve();
    let changed = false;
    for (const node of written.keys()) {
      const fill = (definition: Definition | undefined, when: Selection): Node["definitions"] =>
        definition &&
        mapLeaves(
          withNamesFilled(definition.token, nodes, when),
          (token) => {
            changed ||= !deepEqual(token.value, definition.token.value);
            return token === definition.token ? definition : { token, collection: definition.collection };
          },
          when,
          sameDefinition,
        );
      node.definitions = mapLeaves(node.definitions, fill, OPEN, sameDefinition);
    }
    for (const node of nodes.values()) Object.assign(node, { stage: "new", values: "broken", entangled: false });
    if (!changed) break;
  }
  return written;
}

/** A total that is too large is no fault of one token, so none keeps its value. */
function solved(nodes: ReadonlyMap<string, Node>, solver: Solver, faults: Diagnostic[]): Node[] {
  try {
    return solver.solveAll();
  } catch (error) {
    if (!(error instanceof PastLimit)) throw error;
    faults.push(error.diagnostic);
    for (const node of nodes.values()) node.values = "broken";
    return [...nodes.values()];
  }
}

function effectiveType(
  { type }: Token,
  value: Value | undefined,
  ofTarget: TokenType | undefined,
): TokenType | undefined {
  if (!value || value.type === "keyword") return type ?? ofTarget ?? value?.type;
  if (type === value.type) return type;
  const held = value.type === "dimensionList" ? "dimension" : value.type;
  const suits = (role: TokenType | undefined): boolean =>
    isRole(role) && (baseType(role) === held || (role === "lineHeight" && held === "dimension"));
  if (suits(type)) return type;
  return type === undefined && suits(ofTarget) ? ofTarget : value.type;
}
