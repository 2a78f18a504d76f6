// What all work on layers shares: the links of the open file, and the running of a plan.
import { type Job, newJob } from "../figma/layers/dressing.ts";
import type { FigmaLayer, LayerQuery } from "../figma/layers/layer.ts";
import type { Skip } from "../figma/layers/layer-plan.ts";
import { Links } from "../figma/layers/links.ts";
import type { Diagnostic } from "../model/diagnostic.ts";
import type { Ask } from "../protocol.ts";
import { currentTokens } from "./current.ts";
import type { OpenFile } from "./open-file.ts";

export interface LayerOutcome {
  /** How many layers were written to. */
  readonly changed: number;
  /** The keys that some layer did not take. The rest was applied. */
  readonly skipped: readonly Skip[];
  /** What there is to say of the tokens themselves. */
  readonly diagnostics: readonly Diagnostic[];
}

const BATCH = 400;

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
  readonly job: Job;
  private readonly ask: Ask;
  private readonly ids = new Map<string, string>();
  private readonly changed = new Set<string>();

  constructor(ask: Ask, file: OpenFile) {
    this.ask = ask;
    this.job = newJob(linksOf(file));
  }

  idOf(ref: string): string {
    return this.ids.get(ref) ?? ref;
  }

  /** Takes the steps planned so far, and says whether there were any. One that Figma refuses is skipped. */
  async run(): Promise<boolean> {
    const { plan } = this.job;
    const planned = plan.steps.splice(0);
    for (let start = 0; start < planned.length; ) {
      const batch = planned.slice(start, start + BATCH);
      const { ids, failure } = await this.ask("run", { steps: batch.map(({ step }) => step) });
      for (const [ref, id] of Object.entries(ids)) this.ids.set(ref, id);
      for (const { layer } of batch.slice(0, failure?.index)) this.changed.add(this.idOf(layer.id));
      const refused = failure && batch[failure.index];
      if (refused)
        plan.skip(
          { ...refused.layer, id: this.idOf(refused.layer.id) },
          refused.key || refused.step.op,
          `Figma refused it: ${failure.message}`,
        );
      start += failure ? failure.index + 1 : batch.length;
    }
    return planned.length > 0;
  }

  async finish(): Promise<LayerOutcome> {
    await this.run();
    await this.ask("commit", {});
    const { skipped, diagnostics } = this.job.plan;
    return { changed: this.changed.size, skipped, diagnostics };
  }
}
