// Sends the steps of one try at an import in batches, and gathers what the sandbox says of them.
import type { Plan } from "../figma/plan/plan.ts";
import { fontWithoutSmallCapitals, limitBehind, objectsOf, tokensByRef } from "../figma/plan/refusals.ts";
import { isPlaceholder, type Ref } from "../figma/refs.ts";
import type { Step } from "../figma/steps.ts";
import type { Limits } from "../figma/stored/ledger.ts";
import { type Ask, BATCH_SIZE, type RunReply } from "../protocol.ts";

export interface Watcher {
  readonly onProgress?: (done: number, total: number) => void;
  /** Asked between batches, until the removals begin. */
  readonly isCancelled?: () => boolean;
}

/** Why an attempt has to be taken back. */
export type Stop =
  | { readonly cause: "cancelled" }
  | { readonly cause: "limit"; readonly message: string; readonly limit: Limits }
  /** `refused` means that all that went wrong is in the attempt's `refused` and `noSmallCapitals`. */
  | { readonly cause: "refused" | "failed"; readonly message: string };

export class Attempt {
  readonly ids = new Map<Ref, string>();
  /** Figma's words, by the token that it would not take. */
  readonly refused = new Map<string, string>();
  readonly noSmallCapitals = new Set<string>();
  layers: RunReply["layers"];
  private readonly ask: Ask;
  private readonly plan: Plan;
  private readonly total: number;
  private readonly watcher: Watcher;
  private tokens?: ReadonlyMap<Ref, string>;
  private done = 0;

  constructor(ask: Ask, plan: Plan, total: number, watcher: Watcher) {
    this.ask = ask;
    this.plan = plan;
    this.total = total;
    this.watcher = watcher;
  }

  /** Nothing comes back if every step was taken. It goes on past a token that is refused, so as to find them all. */
  async write(steps: readonly Step[]): Promise<Stop | undefined> {
    let stop: Stop | undefined;
    for (let start = 0; start < steps.length; ) {
      if (this.watcher.isCancelled?.()) return { cause: "cancelled" };
      const batch = steps.slice(start, start + BATCH_SIZE);
      const failure = await this.send(batch);
      start += failure ? failure.index + 1 : batch.length;
      const step = failure && batch[failure.index];
      if (!step) continue;
      stop = await this.explain(step, failure.message);
      if (stop.cause !== "refused") return stop;
    }
    return stop;
  }

  /** Stops at a removal that fails, since a later one may rely on it, and gives Figma's words. */
  async remove(steps: readonly Step[]): Promise<string | undefined> {
    for (let start = 0; start < steps.length; start += BATCH_SIZE) {
      const failure = await this.send(steps.slice(start, start + BATCH_SIZE));
      if (failure) return failure.message;
    }
    return undefined;
  }

  private async send(steps: readonly Step[]): Promise<RunReply["failure"]> {
    const { ids, layers, failure } = await this.ask("run", { steps });
    for (const [ref, id] of Object.entries(ids)) this.ids.set(ref, id);
    this.layers ??= layers;
    this.done += failure ? failure.index + 1 : steps.length;
    this.watcher.onProgress?.(Math.min(this.done, this.total), this.total);
    return failure;
  }

  private async explain(step: Step, message: string): Promise<Stop> {
    const limit = limitBehind(step, message);
    if (limit) return { cause: "limit", message, limit };
    const font = fontWithoutSmallCapitals(step, message);
    // A plan that knew of the font cannot avoid the step, so the step's token is left out.
    const isNewFont = font !== undefined && !this.plan.ledger.settings.limits?.noSmallCapitals?.includes(font);
    if (isNewFont) this.noSmallCapitals.add(font);
    if (isNewFont || this.followsFromRefusal(step)) return { cause: "refused", message };

    this.tokens ??= tokensByRef(this.plan.ledger);
    const token = objectsOf(step)
      .map((ref) => this.tokens?.get(ref))
      .find((id) => id !== undefined);
    // A step that goes through at the second try was not refused for what it holds, and anything may be wrong.
    if (token === undefined || !(await this.ask("run", { steps: [step] })).failure) return { cause: "failed", message };
    if (!this.refused.has(token)) this.refused.set(token, message);
    return { cause: "refused", message };
  }

  /** Whether a step needs something that Figma has refused to make. */
  private followsFromRefusal(step: Step): boolean {
    const needed = step.op === "rebindLayers" ? step.pairs.flat() : step.op.startsWith("create") ? [] : objectsOf(step);
    return this.refused.size > 0 && needed.some((ref) => isPlaceholder(ref) && !this.ids.has(ref));
  }
}
