// What all work on layers shares: the links of the open file, and the running of a plan.

import { type LayerJob, newLayerJob } from "../figma/layers/job.ts";
import type { FigmaLayer, LayerQuery } from "../figma/layers/layer.ts";
import type { PlannedStep, Skip } from "../figma/layers/layer-plan.ts";
import { Links } from "../figma/layers/links.ts";
import { isOptional, isRestorable, isRestored, restoringSteps } from "../figma/layers/restore.ts";
import type { Diagnostic } from "../model/diagnostic.ts";
import type { Ask } from "../protocol.ts";
import { BATCH_SIZE } from "../protocol.ts";
import { currentTokens } from "./current.ts";
import type { OpenFile } from "./open-file.ts";

export interface LayerOutcome {
  /** How many layers were written to. */
  readonly changed: number;
  /** The keys that some layer did not take. */
  readonly skipped: readonly Skip[];
  /** What there is to say of the tokens themselves. */
  readonly diagnostics: readonly Diagnostic[];
}

/** For values, then the sizing that a size has pinned, then the links that those have dropped. */
const RESTORING_PASSES = 3;

const linksByFile = new WeakMap<OpenFile, Links>();

export function linksOf(file: OpenFile): Links {
  const known = linksByFile.get(file);
  if (known) return known;
  const { resolution, edits } = currentTokens(file);
  const links = new Links(resolution, file.snapshot, file.stored.ledger, edits);
  linksByFile.set(file, links);
  return links;
}

export const readLayers = async (ask: Ask, query: LayerQuery): Promise<readonly FigmaLayer[]> =>
  (await ask("layers", query)).layers;

/** Plans on layers, run in one or more rounds, as one undo step. */
export class LayerWork {
  readonly job: LayerJob;
  private readonly ask: Ask;
  private readonly ids = new Map<string, string>();
  private readonly changed = new Set<string>();

  constructor(ask: Ask, file: OpenFile) {
    this.ask = ask;
    this.job = newLayerJob(linksOf(file));
  }

  idOf(ref: string): string {
    return this.ids.get(ref) ?? ref;
  }

  /**
   * Takes the steps planned so far, and says whether there were any. A layer of which Figma refuses one is put back,
   * unless the step is optional, and the others go on. One that this work has made has nothing to go back to, and takes
   * the rest of its steps.
   */
  async run(): Promise<boolean> {
    const planned = this.job.plan.steps.splice(0);
    const before = await this.readExisting(planned);
    const givenUp = new Set<string>();
    const isWanted = ({ step }: PlannedStep): boolean => !(givenUp.has(step.layer) && isRestorable(step));
    for (let start = 0; start < planned.length; ) {
      const slice = planned.slice(start, start + BATCH_SIZE);
      const batch = slice.filter(isWanted);
      const { ids, failure } = await this.ask("run", { steps: batch.map(({ step }) => step) });
      for (const [ref, id] of Object.entries(ids)) this.ids.set(ref, id);
      for (const { layer } of batch.slice(0, failure?.index)) this.changed.add(this.idOf(layer.id));
      const refused = failure && batch[failure.index];
      start += refused ? slice.indexOf(refused) + 1 : slice.length;
      if (!refused) continue;
      const spoilsLayer = isRestorable(refused.step) && !isOptional(refused.step);
      const earlier = spoilsLayer ? before.get(refused.layer.id) : undefined;
      if (earlier) givenUp.add(earlier.id);
      await this.report(refused, failure.message, earlier);
    }
    return planned.length > 0;
  }

  private async readExisting(planned: readonly PlannedStep[]): Promise<Map<string, FigmaLayer>> {
    const ids = new Set(planned.filter(({ step }) => isRestorable(step)).map(({ layer }) => layer.id));
    for (const [ref, id] of this.ids) {
      ids.delete(ref);
      ids.delete(id);
    }
    for (const { step } of planned) {
      if (step.op === "createLayer" || step.op === "combineVariants") ids.delete(step.layer);
    }
    const layers = ids.size > 0 ? await readLayers(this.ask, { from: [...ids], depth: 0 }) : [];
    return new Map(layers.map((layer) => [layer.id, layer]));
  }

  private async report({ layer, key, step }: PlannedStep, refusal: string, earlier?: FigmaLayer): Promise<void> {
    let outcome = "";
    if (earlier) {
      const isWhole = await this.restore(earlier);
      if (isWhole) this.changed.delete(earlier.id);
      outcome = isWhole ? ", so the layer is left as it was" : ", and only Undo can put all of the layer back";
    }
    this.job.plan.skip({ ...layer, id: this.idOf(layer.id) }, key || step.op, `Figma refused it${outcome}: ${refusal}`);
  }

  /** Says whether the layer is as it was. */
  private async restore(before: FigmaLayer): Promise<boolean> {
    for (let pass = 0; ; pass++) {
      const [now] = await readLayers(this.ask, { from: [before.id], depth: 0 });
      if (!now) return false;
      const steps = restoringSteps(before, now);
      if (steps.length === 0 || pass === RESTORING_PASSES) return isRestored(before, now);
      // One at a time, since a step that is refused now may be needless, or be taken in the next pass.
      for (const step of steps) await this.ask("run", { steps: [step] });
    }
  }

  async finish(): Promise<LayerOutcome> {
    await this.run();
    await this.ask("commit", {});
    const { skipped, diagnostics } = this.job.plan;
    return { changed: this.changed.size, skipped, diagnostics };
  }
}
