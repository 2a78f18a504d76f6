// Moves the layers' bindings from replaced variables to the new ones.

import { LIST_FIELDS, type Range, STYLE_SLOTS } from "../../shared/figma/layers/layer.ts";
import { mapRefs, type Ref, refsIn } from "../../shared/figma/refs.ts";
import { withFonts } from "../fonts.ts";
import type { Journal } from "../journal.ts";
import { HAS_MANY_BINDINGS } from "./read-layers.ts";
import { bindField, segmentsOf, setRangeField, variableIn } from "./text-ranges.ts";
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
  for (const { write, undo } of changesOn(node, replacements)) {
    try {
      await withFonts(write);
      journal.undos.push(undo);
    } catch {
      // A field that Figma refuses, as it does for a text with a missing font, keeps the old variable and is counted.
    }
  }
}

interface Change {
  readonly write: () => void;
  readonly undo: () => void;
}

/** What a style gives a layer is the style's to change. An instance's properties have no one binding to move. */
function changesOn(node: SceneNode, replacements: Replacements): Change[] {
  const properties = node as unknown as Record<string, unknown>;
  const segments = segmentsOf(node);
  const changes: Change[] = [];
  for (const [field, bound] of Object.entries(node.boundVariables ?? {})) {
    const list = LIST_FIELDS.find((name) => name === field);
    const isTypography = !list && node.type === "TEXT" && Array.isArray(bound);
    const slot = isTypography ? "text" : list;
    const isBySegment = segments.length > 0 && (slot === "text" || slot === "fills");
    if (isBySegment || HAS_MANY_BINDINGS.includes(field) || (slot && properties[STYLE_SLOTS[slot]])) continue;
    const [id = "", other] = new Set(refsIn(bound));
    const setList = (items: unknown): unknown => Object.assign(node, { [field]: items });
    if (list) changes.push(...listChange(properties[list], replacements, setList));
    else if (other === undefined) changes.push(...fieldChange(node, undefined, field, replacements.get(id)));
  }
  for (const segment of segments) {
    const setFills = (fills: unknown): void => setRangeField(node as TextNode, segment, "fills", fills);
    if (!segment.fillStyleId) changes.push(...listChange(segment.fills, replacements, setFills));
    for (const field of segment.textStyleId ? [] : Object.keys(segment.boundVariables ?? {})) {
      changes.push(...fieldChange(node, segment, field, replacements.get(variableIn(segment, field) ?? "")));
    }
  }
  return changes;
}

function listChange(before: unknown, replacements: Replacements, set: (items: unknown) => void): Change[] {
  const newId = (id: string): string => {
    const replacement = replacements.get(id);
    return replacement?.sameType ? replacement.to.id : id;
  };
  if (refsIn(before).every((id) => newId(id) === id)) return [];
  return [{ write: () => set(mapRefs(before, newId)), undo: () => set(before) }];
}

/** The field that can take the new variable in place of `field`, if any. */
function fieldFor(field: string, { to, sameType }: Replacement): string | undefined {
  if (sameType) return field;
  const [otherType, otherField] = OTHER_TYPE[field] ?? [];
  return to.resolvedType === otherType ? otherField : undefined;
}

function fieldChange(node: SceneNode, range: Range | undefined, field: string, replacement?: Replacement): Change[] {
  const target = replacement && fieldFor(field, replacement);
  if (!replacement || target === undefined) return [];
  const write = (): void => bindField(node, range, target, replacement.to);
  return [{ write, undo: () => bindField(node, range, field, replacement.from) }];
}
