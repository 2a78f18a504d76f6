// Gives one layer its styles, in an order that Figma accepts (NOD-2).
import type { StrokeStyle } from "../../model/value.ts";
import { type KeyName, STYLE_KEYS } from "../../style-keys/keys.ts";
import { RADII, STROKE_WIDTHS } from "../../style-keys/shorthands.ts";
import type { Style, Styles } from "../../style-keys/styles.ts";
import { same } from "../fields.ts";
import { HOLDERS } from "../wanted/holders.ts";
import { dressLayout, setKey } from "./dress-layout.ts";
import { dressLists } from "./dress-lists.ts";
import { dressSize } from "./dress-size.ts";
import { dressTypography } from "./dress-text.ts";
import { Dressing, type Job } from "./dressing.ts";
import type { FigmaLayer } from "./layer.ts";
import { objection } from "./suits.ts";

/** Whether a key on a frame reaches the text inside it. */
export const isInherited = ({ key }: Pick<Style, "key">): boolean =>
  STYLE_KEYS[key].suits === "text" && key !== "characters";

/** The text that a frame's text keys reach. An instance inside it keeps its own. */
export const textsIn = ({ children }: FigmaLayer): FigmaLayer[] =>
  children.flatMap((child) => {
    if (child.type === "INSTANCE") return [];
    return child.type === "TEXT" ? [child] : textsIn(child);
  });

export function dress(job: Job, layer: FigmaLayer, styles: Styles, parentLayout = layer.parent.layoutMode): Dressing {
  const dressing = new Dressing(job, layer, styles.values(), parentLayout);
  for (const style of styles.values()) {
    const reason = objection(layer, style.key);
    if (reason) dressing.skip(style, reason);
  }
  dressLayout(dressing);
  dressTypography(dressing);
  for (const key of ["textAlign", "verticalAlign", "strokeAlign"] as const) setKey(dressing, key);
  dressScalars(dressing);
  dressSize(dressing);
  dressAround(dressing, RADII, "cornerRadius");
  dressAround(dressing, STROKE_WIDTHS, "strokeWeight");
  dressDashes(dressing);
  dressLists(dressing);
  return dressing;
}

const SCALARS = { characters: HOLDERS.text, visible: HOLDERS.boolean, opacity: HOLDERS.opacity } as const;

function dressScalars(dressing: Dressing): void {
  for (const [key, holder] of Object.entries(SCALARS)) {
    const style = dressing.styles.get(key as KeyName);
    const setting = style && dressing.settingOf(style, holder);
    if (!style || !setting) continue;
    // Only a bound opacity counts to 100 (BND-5).
    dressing.set(
      style.written.name,
      key,
      key === "opacity" ? { ...setting, value: Number(setting.value) / 100 } : setting,
    );
  }
}

/** Four corners or sides. A layer that has only one value for all takes them if they agree. */
function dressAround(dressing: Dressing, keys: readonly [KeyName, ...KeyName[]], whole: string): void {
  const given = keys.flatMap((key) => dressing.styles.get(key) ?? []);
  const agree = given.length === keys.length && given.every(({ linked }) => same(linked, given[0]?.linked));
  if (STYLE_KEYS[keys[0]].figma in dressing.fields) for (const key of keys) setKey(dressing, key);
  else if (agree) setKey(dressing, keys[0], [whole]);
  else for (const style of given) dressing.skip(style, "This layer takes only one value for all sides.");
}

/** In stroke widths, as browsers draw them. */
const DASHES: Readonly<Partial<Record<StrokeStyle["line"], readonly number[]>>> = {
  solid: [],
  dashed: [3, 2],
  dotted: [1, 1],
};

function dressDashes(dressing: Dressing): void {
  const { styles, fields, job } = dressing;
  const style = styles.get("strokeStyle");
  if (!style) return;
  const { line, dashArray }: Partial<StrokeStyle> = style.value.type === "strokeStyle" ? style.value : {};
  const weights = [...STROKE_WIDTHS.map((key) => STYLE_KEYS[key].figma), "strokeWeight"].map((field) =>
    Number(fields[field]),
  );
  const width = weights.find((weight) => weight > 0) ?? 1;
  const value =
    dashArray?.map((dash) => HOLDERS.number.literal(dash, job.links.measures)) ??
    (line && DASHES[line]?.map((dash) => dash * width));
  if (!value || value.includes(undefined)) dressing.skip(style, "Figma draws only solid, dashed and dotted lines.");
  else dressing.set(style.written.name, "dashPattern", { value });
}
