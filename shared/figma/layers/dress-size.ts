// Width and height. Resizing pins both axes and drops their bindings (NOD-2), so what was not asked for is put back.
import { STYLE_KEYS } from "../../style-keys/keys.ts";
import { type Style, wordOf } from "../../style-keys/styles.ts";
import { same } from "../fields.ts";
import { HOLDERS } from "../wanted/holders.ts";
import type { Dressing, Setting } from "./dressing.ts";
import type { FigmaLayer } from "./layer.ts";

export const AXES = [
  { side: "width", type: "widthType", field: "layoutSizingHorizontal" },
  { side: "height", type: "heightType", field: "layoutSizingVertical" },
] as const;

type Axis = (typeof AXES)[number];

interface Wanted {
  readonly axis: Axis;
  /** The one that decides, if the axis is asked for at all. */
  readonly style?: Style;
  readonly sizing: string;
  readonly size?: Setting<number>;
}

/** Outside auto layout, text hugs by a property of its own (NOD-1). */
export function sizingOf({ type, fields }: FigmaLayer, { side, field }: Axis): string {
  const sizing = String(fields[field] ?? "FIXED");
  if (type !== "TEXT" || sizing === "FILL") return sizing;
  const hugs =
    fields.textAutoResize === "WIDTH_AND_HEIGHT" || (fields.textAutoResize === "HEIGHT" && side === "height");
  return hugs ? "HUG" : "FIXED";
}

function sizingObjection({ flows, layer, layout }: Dressing, sizing: string): string | undefined {
  if (sizing === "FILL" && !flows) return "Only a layer in auto layout can fill.";
  const canHug = layer.type === "TEXT" || layout === "HORIZONTAL" || layout === "VERTICAL";
  return sizing === "HUG" && !canHug ? "Only text, a row or a column can hug." : undefined;
}

/** A size pins its axis, unless a later key lets it go again. */
function wantedOn(dressing: Dressing, axis: Axis): Wanted {
  const { styles, layer } = dressing;
  const order = [...styles.keys()];
  const [size, type] = [styles.get(axis.side), styles.get(axis.type)];
  if (type && order.indexOf(axis.type) > order.indexOf(axis.side)) {
    const sizing = String(wordOf(type)?.figma);
    const reason = sizingObjection(dressing, sizing);
    if (reason) dressing.skip(type, reason);
    else if (sizing !== "FIXED" || !size) return { axis, style: type, sizing };
  }
  const setting = size && dressing.settingOf<number>(size, HOLDERS.number);
  if (setting) return { axis, style: size, sizing: "FIXED", size: setting };
  const now = sizingOf(layer, axis);
  return { axis, sizing: sizingObjection(dressing, now) ? "FIXED" : now };
}

function wantedSizes(dressing: Dressing): [Wanted, Wanted] {
  const [across, down] = [wantedOn(dressing, AXES[0]), wantedOn(dressing, AXES[1])];
  if (dressing.layer.type !== "TEXT" || across.sizing !== "HUG" || down.sizing !== "FIXED") return [across, down];
  if (down.style) dressing.skip(down.style, "Text that hugs its width hugs its height too. Give it a width.");
  return [across, { axis: down.axis, sizing: "HUG" }];
}

export function dressSize(dressing: Dressing): void {
  const { layer, job, layout, parentLayout } = dressing;
  const wanted = wantedSizes(dressing);
  const [across, down] = wanted;
  const key = (across.style ?? down.style ?? dressing.styles.get("direction"))?.written.name ?? "";
  // A new direction gives a frame new sizings, and with them another size.
  const turned = layout !== String(layer.fields.layoutMode ?? "NONE");
  const lengthOf = ({ axis, size }: Wanted): number => size?.value ?? Number(layer.fields[axis.side]);
  const needsResize = ({ axis: { side }, sizing, size }: Wanted): boolean =>
    size && !size.variable
      ? side in layer.bound || !same(layer.fields[side], size.value)
      : turned && sizing === "FIXED";
  const resized = wanted.some(needsResize);
  if (resized) {
    const [width, height] = [
      Math.max(0.01, lengthOf(across)),
      layer.type === "LINE" ? 0 : Math.max(0.01, lengthOf(down)),
    ];
    job.plan.add(layer, key, { op: "resize", width, height });
  }

  const changes = wanted.filter(({ axis, sizing }) =>
    resized ? sizing !== "FIXED" : turned || sizing !== sizingOf(layer, axis),
  );
  for (const { axis, sizing, style } of changes) {
    const name = style?.written.name ?? key;
    if (sizing !== "FIXED" && !resized && axis.side in layer.bound)
      job.plan.add(layer, name, { op: "bindField", field: axis.side, variable: null });
    if (layout !== "NONE" || parentLayout !== "NONE")
      job.plan.add(layer, name, { op: "setField", field: axis.field, value: sizing });
  }
  if (layer.type === "TEXT" && parentLayout === "NONE" && changes.length > 0) {
    const byHeight = down.sizing === "HUG" ? "HEIGHT" : "NONE";
    job.plan.add(layer, key, {
      op: "setField",
      field: "textAutoResize",
      value: across.sizing === "HUG" ? "WIDTH_AND_HEIGHT" : byHeight,
    });
  }
  for (const { axis, sizing, size, style } of wanted) {
    const variable = size ? size.variable : layer.bound[axis.side];
    if (variable && sizing === "FIXED") dressing.bind(style?.written.name ?? key, axis.side, variable, resized);
  }
  dressLimits(dressing);
}

// NOD-4
function dressLimits(dressing: Dressing): void {
  for (const key of ["minWidth", "maxWidth", "minHeight", "maxHeight"] as const) {
    const style = dressing.styles.get(key);
    if (!style) continue;
    const isNone = style.value.type === "keyword" && /^(none|auto)$/.test(style.value.value);
    const setting = isNone ? { value: 0 } : dressing.settingOf<number>(style, HOLDERS.number);
    if (setting?.value === 0) dressing.set(style.written.name, STYLE_KEYS[key].figma, { value: null });
    else if (dressing.layout === "NONE" && dressing.parentLayout === "NONE")
      dressing.skip(style, "Only auto layout and its children have limits.");
    else if (setting) dressing.set(style.written.name, STYLE_KEYS[key].figma, setting);
  }
}
