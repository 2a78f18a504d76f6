import type { Diagnostic } from "../model/diagnostic.ts";
import { isAlias } from "../model/expression.ts";
import { DEFAULT_REM_BASE, type Library } from "../model/library.ts";
import type { Token } from "../model/token.ts";
import { baseType, isRole, type TokenType } from "../model/token-type.ts";
import type { Value } from "../model/value.ts";
import { casesOf, isFork, leafAt, leavesOf } from "./by-mode.ts";
import { winningDefinitions } from "./definitions.ts";
import { Report } from "./report.ts";
import { firstDefined, type Resolution, type ResolvedToken } from "./resolution.ts";
import { type Node, Solver } from "./solver.ts";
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
  const nodes = new Map<string, Node>();
  for (const [id, definitions] of winningDefinitions(library)) {
    nodes.set(id, { id, definitions, values: "broken", entangled: false });
  }
  const report = new Report(library, nodes);

  const solved = new Map<string, ResolvedToken>();
  for (const { id, definitions, values, entangled } of new Solver(nodes, remBase, report).solve()) {
    const token = (leafAt(definitions, defaults) ?? leavesOf(definitions).find(Boolean))?.token;
    if (!token) continue;
    const target = token.value && isAlias(token.value) ? solved.get(token.value.target) : undefined;
    const type = effectiveType(token, firstDefined<Value>(values, defaults), target?.type);
    solved.set(id, { id, token, type, definitions, values, entangled });
  }

  const tokens = new Map<string, ResolvedToken>();
  for (const id of nodes.keys()) {
    const resolved = solved.get(id);
    if (!resolved) continue;
    tokens.set(id, resolved);
    if (!isFork(resolved.definitions) || resolved.token.inherited) continue;
    const gaps = casesOf(resolved.definitions).flatMap(({ leaf, when }) => (leaf ? [] : [when]));
    if (gaps.length > 0) report.missingInModes(resolved.token, gaps);
  }
  const diagnostics = faults.concat(report.diagnostics);
  return { library, remBase, defaults, tokens, dependencyOrder: [...solved.values()], diagnostics };
}

function effectiveType(
  { type }: Token,
  value: Value | undefined,
  ofTarget: TokenType | undefined,
): TokenType | undefined {
  if (!value || value.type === "keyword") return type ?? ofTarget ?? value?.type;
  const held = value.type === "dimensionList" ? "dimension" : value.type;
  const suits = (role: TokenType | undefined): boolean =>
    isRole(role) && (baseType(role) === held || (role === "lineHeight" && held === "dimension"));
  if (suits(type)) return type;
  return type === undefined && suits(ofTarget) ? ofTarget : value.type;
}
