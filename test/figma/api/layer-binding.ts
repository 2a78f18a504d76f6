import { type Layer, resolveLayer } from "../document/appearance.ts";
import { refuse } from "../refusal.ts";
import { type Schema, string } from "../schema.ts";
import type { VariablesAPI } from "../typings.ts";
import { bindingTo, without } from "./binding.ts";
import type { Context } from "./context.ts";
import { effect, layoutGrid, paint } from "./layers.ts";
import type { Members } from "./object.ts";

/** A copy with one binding changed. The document changes only when the copy is assigned (BND-9). */
function rebound<T extends Layer>(context: Context, schema: Schema<T>, layer: T, name: unknown, variable: unknown): T {
  const field = string(name, "field");
  const alias = bindingTo(context, field, variable);
  const others = without<unknown>(("boundVariables" in layer && layer.boundVariables) || {}, [field]);
  return schema({ ...layer, boundVariables: alias ? { ...others, [field]: alias } : others }, "field");
}

export const layerBindingMembers: Members<VariablesAPI, unknown> = {
  setBoundVariableForPaint: {
    call(_, context, given, field, variable) {
      const before = paint(given, "paint");
      if (before.type !== "SOLID") return refuse("BND-10", "can only bind variables to solid paints");
      const after = rebound(context, paint as Schema<typeof before>, before, field, variable);
      // The opacity follows the variable, and the colour stays as it was (BND-11).
      return { ...after, opacity: resolveLayer(context.document, after, {}).opacity };
    },
  },
  setBoundVariableForEffect: {
    call(_, context, given, field, variable) {
      const after = rebound(context, effect, effect(given, "effect"), field, variable);
      // BND-12
      return "spread" in after ? { ...after, spread: 0 } : after;
    },
  },
  setBoundVariableForLayoutGrid: {
    call: (_, context, given, field, variable) =>
      rebound(context, layoutGrid, layoutGrid(given, "layoutGrid"), field, variable),
  },
};
