// Figma holds a formula as its result, so it allows an alias that closes a cycle through one, or a value that a formula
// cannot take. Such an edit would make the files fail, and is left out.
import type { Diagnostic } from "../../model/diagnostic.ts";
import { type Edit, renamedIds } from "../../model/edit.ts";
import { groupBy } from "../../model/group-by.ts";
import { allDefinitions, type Library } from "../../model/library.ts";
import type { Token } from "../../model/token.ts";
import { applyEdits, targetsOf } from "../../resolve/apply-edits.ts";
import { combine, leavesOf } from "../../resolve/by-mode.ts";
import type { Resolution } from "../../resolve/resolution.ts";
import { resolve } from "../../resolve/resolve.ts";
import { type About, leftOut } from "./left-out.ts";

/** Edits that stay or go together: one new value, or all of a new token. */
export interface Proposal {
  /** The id of its token after the edits. */
  readonly id: string;
  readonly edits: readonly Edit[];
  /** The start of the warning's sentence. */
  readonly label: string;
  readonly about: About;
}

interface Failure {
  /** The tokens that fail where they did not before. */
  readonly tokens: readonly string[];
  readonly message: string;
}

/**
 * The proposals that break no token in any mode. Of two that clash, the earlier stays. `before` has the collections and
 * modes as they are after the edits, and `renames` always apply.
 */
export function soundProposals(
  before: Resolution,
  renames: readonly Edit[],
  proposals: readonly Proposal[],
  diagnostics: Diagnostic[],
): readonly Proposal[] {
  const trials = new Trials(before, renames);
  let kept = proposals;
  // Leaving one out can break another that relied on it, so the rest is tried again.
  while (kept.length > 0) {
    const failure = trials.failureOf(kept, before.library);
    if (!failure) break;
    const involved = trials.reachedFrom(failure.tokens, kept);
    const suspects = kept.filter(({ id }) => involved.has(id));
    const refused = refusedAmong(suspects, trials, trials.limitedTo(involved));
    if (refused.size === 0) break;
    for (const [{ label, about }, { message }] of refused) {
      // The resolver's own advice is about the files, so only its first sentence is kept.
      const cause = `with it ${message.replace(/\. .*|\.$/s, "")}`;
      diagnostics.push(
        leftOut(label, { cause, wayOut: "Give it another value in Figma, or change the files." }, about),
      );
    }
    kept = kept.filter((proposal) => !refused.has(proposal));
  }
  return kept;
}

/** Takes proposals on by halves. One that has failed may fit once others are in, as when an alias is turned round. */
function refusedAmong(suspects: readonly Proposal[], trials: Trials, library: Library): Map<Proposal, Failure> {
  let accepted: readonly Proposal[] = [];
  const refused = new Map<Proposal, Failure>();
  function offer(group: readonly Proposal[]): void {
    const [first, second] = group;
    if (!first) return;
    const failure = trials.failureOf([...accepted, ...group], library);
    if (!failure) accepted = [...accepted, ...group];
    else if (!second) refused.set(first, failure);
    else for (const half of [group.slice(0, group.length >> 1), group.slice(group.length >> 1)]) offer(half);
  }
  for (let open = suspects; ; open = [...refused.keys()]) {
    refused.clear();
    offer(open);
    if (refused.size === open.length) return refused;
  }
}

class Trials {
  private readonly before: Resolution;
  private readonly renames: readonly Edit[];
  private readonly newIds: ReadonlyMap<string, string>;
  private readonly oldIds: ReadonlyMap<string, string>;
  private readonly knownErrors: ReadonlySet<string>;

  constructor(before: Resolution, renames: readonly Edit[]) {
    this.before = before;
    this.renames = renames;
    this.newIds = renamedIds(renames);
    this.oldIds = new Map(Array.from(this.newIds, ([from, to]) => [to, from]));
    this.knownErrors = new Set(before.diagnostics.map(({ code, token = "" }) => `${code} ${this.newIdOf(token)}`));
  }

  failureOf(proposals: readonly Proposal[], library: Library): Failure | undefined {
    const { remBase, tokens: earlier } = this.before;
    const { tokens, diagnostics } = resolve(this.edited(library, proposals), { remBase });
    const errors = diagnostics.filter(
      ({ severity, code, token = "" }) => severity === "error" && !this.knownErrors.has(`${code} ${token}`),
    );
    // A fault is reported once for a token, so one that spreads to another mode shows only in the values.
    const broken = [...tokens.values()].filter(({ id, values }) => {
      if (!leavesOf(values).includes("broken")) return false;
      const old = earlier.get(this.oldIds.get(id) ?? id)?.values ?? "absent";
      return combine([old, values], ([was, is]) => is === "broken" && was !== "broken") !== false;
    });
    const failing = new Set([...errors.flatMap(({ token }) => token ?? []), ...broken.map(({ id }) => id)]);
    if (failing.size === 0) return undefined;
    const cause = errors[0] ?? diagnostics.find(({ token = "" }) => failing.has(token));
    return { tokens: [...failing], message: cause?.message ?? `${[...failing][0]} has no value.` };
  }

  /** Some tokens, and all that they refer to with the proposals or without. */
  reachedFrom(ids: readonly string[], proposals: readonly Proposal[]): Set<string> {
    const libraries = [[], proposals].map((some) => this.edited(this.before.library, some));
    const definitions = libraries.flatMap((library) => [...allDefinitions(library)]);
    const byId = groupBy(definitions, ({ id }) => [id]);
    const reached = new Set(ids);
    // The set grows as the loop follows references.
    for (const id of reached) for (const target of byId.get(id)?.flatMap(targetsOf) ?? []) reached.add(target);
    return reached;
  }

  /** The library with only these tokens, which is quick to resolve many times. */
  limitedTo(ids: ReadonlySet<string>): Library {
    const { library } = this.before;
    const limit = (tokens: ReadonlyMap<string, Token>) =>
      new Map([...tokens].filter(([id]) => ids.has(this.newIdOf(id))));
    const collections = library.collections.map((collection) => ({
      ...collection,
      modes: collection.modes.map(({ name, tokens }) => ({ name, tokens: limit(tokens) })),
    }));
    return { ...library, collections };
  }

  private edited(library: Library, proposals: readonly Proposal[]): Library {
    return applyEdits(library, [...this.renames, ...proposals.flatMap(({ edits }) => edits)]);
  }

  private newIdOf(id: string): string {
    return this.newIds.get(id) ?? id;
  }
}
