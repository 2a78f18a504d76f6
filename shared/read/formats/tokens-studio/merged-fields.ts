// Where two sets give a token an object, such as a typography, Tokens Studio replaces only the fields that the later has.
import type { Raw, RawMap } from "../../../model/expression.ts";
import { isRawMap } from "../../../values/raw.ts";
import type { Draft, Layer } from "../../outline.ts";

/** A colour or a length that is written as an object is one value, whose keys are no fields. */
const hasFields = (raw: Raw | undefined): raw is RawMap =>
  isRawMap(raw) && !["colorSpace", "hex", "r", "unit", "$ref"].some((key) => raw.has(key));

/** Fills in the fields that a set leaves to those under it. Themes with the same sets under it share the result. */
export class FieldMerger {
  private readonly drafts = new Map<Draft, Map<Draft, Draft>>();
  private readonly layers = new Map<Layer, Layer[]>();

  /** The layers are given weakest first. One that needs nothing from the others stays the same object. */
  merge(layers: readonly Layer[]): Layer[] {
    const winners = new Map<string, Draft>();
    return layers.map((layer) => {
      const drafts = layer.drafts.map((draft) => this.over(draft, winners.get(draft.id)));
      for (const draft of drafts) winners.set(draft.id, draft);
      const known = this.layers.get(layer) ?? [layer];
      const same = known.find((other) => other.drafts.every((draft, index) => draft === drafts[index]));
      if (same) return same;
      const merged = { ...layer, drafts };
      this.layers.set(layer, [...known, merged]);
      return merged;
    });
  }

  private over(draft: Draft, under: Draft | undefined): Draft {
    const { raw } = draft;
    if (!under || !hasFields(raw) || !hasFields(under.raw)) return draft;
    if ([...under.raw.keys()].every((key) => raw.has(key))) return draft;
    const known = this.drafts.get(draft) ?? new Map<Draft, Draft>();
    const merged = known.get(under) ?? { ...draft, raw: new Map([...under.raw, ...raw]) };
    this.drafts.set(draft, known.set(under, merged));
    return merged;
  }
}
