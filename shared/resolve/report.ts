import type { Pointer } from "../model/data.ts";
import { type Diagnostic, diagnose, type Severity, within } from "../model/diagnostic.ts";
import type { Reference } from "../model/expression.ts";
import { groupBy } from "../model/group-by.ts";
import type { Library } from "../model/library.ts";
import { likewise } from "../model/likewise.ts";
import { nearest } from "../model/nearest.ts";
import type { Token } from "../model/token.ts";
import type { Value, ValueType } from "../model/value.ts";
import type { Fault } from "../values/fault.ts";
import type { Selection } from "./by-mode.ts";
import { describeModes } from "./modes.ts";

/** A suggestion costs a pass over all names, and after this many it is the file that is missing, not a letter. */
const SUGGESTIONS = 50;
const LISTED = 12;

/** Words the resolver's findings, each once however many combinations of modes show it. */
export class Report {
  readonly diagnostics: Diagnostic[] = [];
  /** The type of the value that each wrongly labelled alias has. */
  readonly mislabelled = new Map<Token, ValueType>();
  private readonly library: Library;
  private readonly ids: ReadonlyMap<string, unknown>;
  private readonly said = new Map<Token, Set<string>>();
  private readonly hints = new Map<string, string>();

  constructor(library: Library, ids: ReadonlyMap<string, unknown>) {
    this.library = library;
    this.ids = ids;
  }

  missingTarget(token: Token, { target, at }: Reference, when: Selection): void {
    const message = (): string => `${this.aside(when)}refers to {${target}}, which ${this.hint(target)}`;
    this.add("error", "missing-target", token, target, at, message);
  }

  absentTarget(token: Token, { target, at }: Reference, when: Selection): void {
    const message = (): string =>
      `refers to {${target}}, which is not defined${this.under(when)}. Define it there too.`;
    this.add("error", "missing-target", token, target, at, message);
  }

  brokenTarget(token: Token, { target, at }: Reference, when: Selection): void {
    const message = (): string => `has no value${this.under(when)}, because {${target}} is broken. Fix that token.`;
    this.add("warning", "broken-dependency", token, "", at, message);
  }

  fault(token: Token, { code, message, at }: Fault, when: Selection): void {
    this.add("error", code, token, at.join(), at, () => this.aside(when) + message);
  }

  wrongLabel(token: Token, { type }: Value): void {
    if (!this.mislabelled.has(token)) this.mislabelled.set(token, type);
  }

  /** One warning for each pair of a stated type and an actual one. */
  wrongLabels(): Diagnostic[] {
    const byPair = groupBy([...this.mislabelled], ([{ type }, actual]) => [`${type} ${actual}`]);
    return [...byPair.values()].flatMap((group) => {
      const [first] = group;
      if (!first) return [];
      const [{ id, type, references, origin }, actual] = first;
      const cause = `${id} has the type ${type}, but {${references[0]?.target}} is a ${actual}.`;
      const others = likewise(group.map(([token]) => token.id));
      const message = `${cause} That value is used. Change the type or the reference.${others}`;
      return [diagnose("warning", "type-mismatch", message, origin, id)];
    });
  }

  /** `chain` starts with the token's own id. */
  cycle(token: Token, chain: readonly string[], when: Selection): void {
    const shown =
      chain.length > LISTED ? [...chain.slice(0, LISTED - 1), `(${chain.length - LISTED} more)`, chain.at(-1)] : chain;
    const at = token.references.find(({ target }) => target === (chain[1] ?? token.id))?.at ?? [];
    const message = (): string =>
      `is part of an alias cycle${this.under(when)}: ${[...shown, token.id].join(" → ")}. Give one of them a value.`;
    this.add("error", "alias-cycle", token, "", at, message);
  }

  missingInModes(token: Token, gaps: readonly Selection[]): void {
    const modes = gaps.slice(0, LISTED / 2).map((when) => describeModes(this.library, when));
    const more = gaps.length > modes.length ? ` and in ${gaps.length - modes.length} more` : "";
    const message = (): string =>
      `is not defined with ${modes.join(" or with ")}${more}. Define it there, or in a base set.`;
    this.add("warning", "missing-in-mode", token, "", [], message);
  }

  private under(when: Selection): string {
    const modes = describeModes(this.library, when);
    return modes && ` with ${modes}`;
  }

  private aside(when: Selection): string {
    const modes = describeModes(this.library, when);
    return modes && `(with ${modes}) `;
  }

  private hint(target: string): string {
    const plain = "does not exist. Define it, or correct the name.";
    if (!this.hints.has(target) && this.hints.size < SUGGESTIONS) {
      const child = [...this.ids.keys()].find((id) => id.startsWith(`${target}.`));
      const near = child ?? nearest(target, this.ids.keys());
      const cause = child ? "is a group, not a token." : "does not exist.";
      this.hints.set(target, near === undefined ? plain : `${cause} Did you mean {${near}}?`);
    }
    return this.hints.get(target) ?? plain;
  }

  private add(severity: Severity, code: string, token: Token, about: string, at: Pointer, message: () => string): void {
    const said = this.said.get(token) ?? new Set();
    if (said.has(`${code} ${about}`)) return;
    this.said.set(token, said.add(`${code} ${about}`));
    const origin = token.origin && within(token.origin, ...at);
    this.diagnostics.push(diagnose(severity, code, `${token.id} ${message()}`, origin, token.id));
  }
}
