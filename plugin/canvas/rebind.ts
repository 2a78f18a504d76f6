// Moves the layers' bindings from replaced variables to the new ones.

import { LIST_FIELDS, type ListField, STYLE_SLOTS } from "../../shared/figma/layers/layer.ts";
import { mapRefs, type Ref, refsIn } from "../../shared/figma/refs.ts";
import { withFonts } from "../fonts.ts";
import type { Journal } from "../journal.ts";
import { HAS_MANY_BINDINGS } from "./read-layers.ts";
import { forEachLayer } from "./users.ts";

interface Replacement {
  readonly from: Variable;
  readonly to: Variable;
  readonly sameType: boolean;
}

/** By the id of the old variable. */
type Replacements = ReadonlyMap<string, Replacement>;

/** A weight is a number in one field and a name in the other (BND-2). */
const OTHER_TYPE: Readonly<Record<string, readonly [VariableResolvedDataType, string] | undefined>> = {
  fontWeight: ["STRING", "fontStyle"],
  fontStyle: ["FLOAT", "fontWeight"],
};

export async function rebindLayers(pairs: readonly (readonly [Ref, Ref])[], journal: Journal): Promise<void> {
  const replacements = new Map<string, Replacement>();
  for (const [old, ref] of pairs) {
    const from = await journal.variable(old);
    const to = await journal.variable(ref);
    replacements.set(old, { from, to, sameType: from.resolvedType === to.resolvedType });
  }
  const uses = (node: SceneNode): boolean => refsIn(node.boundVariables).some((id) => replacements.has(id));

  const layers = { rebound: 0, left: 0 };
  await forEachLayer(async (node) => {
    // A layer in an instance follows its component, which may have been rebound by now.
    if (!uses(node)) return;
    await rebind(node, replacements, journal);
    layers[uses(node) ? "left" : "rebound"]++;
  });
  journal.layers = layers;
}

async function rebind(node: SceneNode, replacements: Replacements, journal: Journal): Promise<void> {
  for (const [field, bound] of Object.entries(node.boundVariables ?? {})) {
    const list = LIST_FIELDS.find((name) => name === field);
    try {
      if (list) rebindList(node, list, replacements, journal);
      else await rebindField(node, field, bound, replacements, journal);
    } catch {
      // A field that Figma refuses, as it does for a text with a missing font, keeps the old variable and is counted.
    }
  }
}

function rebindList(node: SceneNode, field: ListField, replacements: Replacements, journal: Journal): void {
  const properties = node as unknown as Record<string, unknown>;
  const before = properties[field];
  // A list that a style gives the layer is the style's to change.
  if (properties[STYLE_SLOTS[field]] || !Array.isArray(before)) return;
  const newId = (id: string): string => {
    const replacement = replacements.get(id);
    return replacement?.sameType ? replacement.to.id : id;
  };
  if (refsIn(before).every((id) => newId(id) === id)) return;
  properties[field] = mapRefs(before, newId);
  journal.undos.push(() => {
    properties[field] = before;
  });
}

/** The field that can take the new variable in place of `field`, if any. */
function fieldFor(field: string, { to, sameType }: Replacement): string | undefined {
  if (sameType) return field;
  const [otherType, otherField] = OTHER_TYPE[field] ?? [];
  return to.resolvedType === otherType ? otherField : undefined;
}

async function rebindField(
  node: SceneNode,
  field: string,
  bound: unknown,
  replacements: Replacements,
  journal: Journal,
): Promise<void> {
  // Ranges of text with different variables, and an instance's properties, have no one binding to move.
  const [id = "", other] = new Set(refsIn(bound));
  const replacement = replacements.get(id);
  if (!replacement || other !== undefined || HAS_MANY_BINDINGS.includes(field)) return;
  if (node.type === "TEXT" && Array.isArray(bound) && node.textStyleId !== "") return;
  const target = fieldFor(field, replacement);
  if (target === undefined) return;
  await withFonts(() => node.setBoundVariable(target as VariableBindableNodeField, replacement.to));
  journal.undos.push(() => node.setBoundVariable(field as VariableBindableNodeField, replacement.from));
}
