// Puts a layer back after Figma has refused one of its steps. Figma's own undo can go too far (UND-2).

import { variableAlias } from "../../model/document.ts";
import { plainDescription } from "../entities.ts";
import { same } from "../fields.ts";
import { type FigmaLayer, MIXED, RANGE_FIELDS, STYLE_SLOTS, type StyleSlot } from "./layer.ts";
import type { LayerStep } from "./layer-steps.ts";
import { partOf, TEXT_BINDINGS } from "./text-ranges.ts";

const RESTORABLE: ReadonlySet<LayerStep["op"]> = new Set([
  "setField",
  "resize",
  "bindField",
  "useStyle",
  "setProperty",
  "remember",
]);

/** Whether a step changes how one layer looks or what it remembers, and not which layers there are. */
export const isRestorable = ({ op }: LayerStep): boolean => RESTORABLE.has(op);

/** Whether Figma takes these depends on a font or on a grid's children (STY-17, NOD-11), and no other field needs them. */
const OPTIONAL_FIELDS = ["textCase", "gridRowCount", "gridColumnCount"];

/** Whether a layer is sound without this step, so that a refusal of it costs nothing else. */
export const isOptional = (step: LayerStep): boolean => step.op === "setField" && OPTIONAL_FIELDS.includes(step.field);

/** These follow from other fields, or have a step of their own. */
const DERIVED = ["width", "height", "hasMissingFont"];

function fieldSteps({ id: layer, fields }: FigmaLayer, now: FigmaLayer): LayerStep[] {
  const differs = (field: string): boolean => fields[field] !== MIXED && !same(fields[field], now.fields[field]);
  const set = (field: string): LayerStep => {
    const value = field === "description" ? plainDescription(String(fields[field])) : fields[field];
    return { op: "setField", layer, field, value };
  };
  const changed = Object.keys(fields).filter((field) => differs(field) && !DERIVED.includes(field));
  const steps = changed.filter((field) => field !== "layoutMode").map(set);
  // A direction comes before the settings that need it, and goes after them (NOD-4).
  if (differs("layoutMode")) steps.splice(fields.layoutMode === "NONE" ? steps.length : 0, 0, set("layoutMode"));
  if (differs("width") || differs("height")) {
    steps.push({ op: "resize", layer, width: Number(fields.width), height: Number(fields.height) });
  }
  return steps;
}

function linkSteps({ id: layer, styleIds, bound, properties }: FigmaLayer, now: FigmaLayer): LayerStep[] {
  const steps: LayerStep[] = [];
  for (const slot of Object.keys(STYLE_SLOTS) as StyleSlot[]) {
    const style = styleIds[slot] ?? "";
    if (style !== MIXED && style !== (now.styleIds[slot] ?? "")) steps.push({ op: "useStyle", layer, slot, style });
  }
  for (const field of Object.keys({ ...bound, ...now.bound })) {
    const variable = bound[field];
    if (variable !== MIXED && variable !== now.bound[field]) {
      steps.push({ op: "bindField", layer, field, variable: variable ?? null });
    }
  }
  for (const [key, { value, variable }] of Object.entries(properties)) {
    if (same(properties[key], now.properties[key])) continue;
    steps.push({ op: "setProperty", layer, key, value: variable ? variableAlias(variable) : value });
  }
  return steps;
}

const RANGE_PLACES: readonly string[] = [...RANGE_FIELDS, ...TEXT_BINDINGS, "text"];

const placeOf = (step: LayerStep): string => ("field" in step ? step.field : "slot" in step ? step.slot : "");

/** A write to all of a text makes its ranges alike, so each gets back its own. */
function rangeSteps(before: FigmaLayer, now: FigmaLayer): LayerStep[] {
  return before.ranges.flatMap(({ start, end }) => {
    const range = { start, end };
    const parts = [partOf(before, range), partOf(now, range)] as const;
    const steps = [...fieldSteps(...parts), ...linkSteps(...parts)];
    return steps.filter((step) => RANGE_PLACES.includes(placeOf(step))).map((step) => ({ ...step, range }));
  });
}

/**
 * The steps that undo what differs. One write can change other fields, as a literal drops a binding (BND-7), so the
 * layer is to be read and compared again afterwards.
 */
export function restoringSteps(before: FigmaLayer, now: FigmaLayer): LayerStep[] {
  const { id: layer, memory } = before;
  const remembering: LayerStep[] = memory === now.memory ? [] : [{ op: "remember", layer, memory }];
  return [...fieldSteps(before, now), ...linkSteps(before, now), ...rangeSteps(before, now), ...remembering];
}

export const isRestored = (before: FigmaLayer, now: FigmaLayer): boolean =>
  restoringSteps(before, now).length === 0 && same(before.fields, now.fields) && same(before.ranges, now.ranges);
