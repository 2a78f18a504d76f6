import type { Diagnostic } from "../../model/diagnostic.ts";
import type { FigmaLayer } from "./layer.ts";
import type { LayerStep } from "./layer-steps.ts";

/** A key that a layer did not take. */
export interface Skip {
  readonly layer: string;
  readonly layerName: string;
  /** As it was written. */
  readonly key: string;
  readonly reason: string;
}

export type Named = Pick<FigmaLayer, "id" | "name" | "range">;

type WithoutLayer<S> = S extends LayerStep ? Omit<S, "layer"> : never;

export interface PlannedStep {
  readonly step: LayerStep;
  /** What to report if Figma refuses it. */
  readonly layer: Named;
  readonly key: string;
}

/** Steps for layers, and what could not be planned. */
export class LayerPlan {
  readonly steps: PlannedStep[] = [];
  private readonly skips = new Map<string, Skip>();
  private readonly parts = new Map<string, Named>();
  private readonly notes = new Map<string, Diagnostic>();

  get skipped(): Skip[] {
    return [...this.skips.values()];
  }

  get diagnostics(): Diagnostic[] {
    return [...this.notes.values()];
  }

  add({ id, name, range }: Named, key: string, step: WithoutLayer<LayerStep>): void {
    this.steps.push({ step: { ...step, layer: id, ...(range && { range }) }, layer: { id, name }, key });
  }

  /** A style without a name is one of our defaults, which nobody has asked for. */
  skip({ id, name }: Named, key: string, reason: string): undefined {
    const part = this.parts.get(id);
    const place = part ? `${part.id}\n${key}\n${reason}` : `${id}\n${key}`;
    if (key !== "" && !this.skips.has(place)) {
      this.skips.set(place, { layer: id, layerName: part?.name ?? name, key, reason });
    }
  }

  /** A part of a composition has a layer in each variant, and what they skip for one reason is said once. */
  standsFor({ id }: Named, part: Named): void {
    this.parts.set(id, part);
  }

  say(diagnostics: Iterable<Diagnostic>): void {
    for (const diagnostic of diagnostics) this.notes.set(`${diagnostic.line} ${diagnostic.message}`, diagnostic);
  }
}
