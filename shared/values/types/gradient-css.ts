import { dataMap } from "../../model/data.ts";
import type { RawMap } from "../../model/expression.ts";
import type { Gradient } from "../../model/value.ts";
import { asCall, isInertCss, splitAt, splitParts, toDegrees } from "../css-syntax.ts";
import { hasReferences } from "../raw.ts";
import { asQuantity, tidy } from "../units.ts";

type CssGradient = Pick<Gradient, "kind" | "angle" | "geometry" | "repeating"> & { readonly stops: RawMap[] };

const SIDES = new Map(Object.entries({ top: 0, right: 90, bottom: 180, left: 270 }));
const CORNERS = new Map(Object.entries({ "right top": 45, "bottom right": 135, "bottom left": 225, "left top": 315 }));
const STARTS_GEOMETRY = /^(to|at|from|in|circle|ellipse|(closest|farthest)-(side|corner))$/i;

/**
 * Takes a CSS gradient apart. One that only a browser can lay out, with stops in pixels or with hints, comes back as
 * its own text. Nothing comes back for other text, or where the references must be replaced first.
 */
export function parseCssGradient(text: string): CssGradient | string | undefined {
  const call = asCall(text);
  const [, repeating, kind] = /^(repeating-)?(linear|radial|conic)-gradient$/.exec(call?.name ?? "") ?? [];
  if (!call || (kind !== "linear" && kind !== "radial" && kind !== "conic")) return undefined;

  const [first = "", ...rest] = splitAt(call.inside, ",");
  const [firstWord = ""] = splitParts(first);
  // A lone reference in front may be the angle or a colour.
  if (/^\{[^{}]*\}(deg)?$/.test(first) && rest.length > 1) return undefined;
  const hasGeometry = STARTS_GEOMETRY.test(firstWord) || asQuantity(firstWord) !== undefined;
  if (hasGeometry && !isInertCss(first)) return undefined;

  const given = stopsOf(hasGeometry ? rest : [first, ...rest]);
  const inside = given && withinLine(given, hasGeometry ? first.toLowerCase() : "", repeating !== undefined);
  if (!inside) return isInertCss(text) && rest.length > 0 ? text : undefined;
  const stops = inside.map(({ color, position }) => dataMap({ color, position }));
  return { kind, ...(hasGeometry && geometryOf(first, kind)), ...(repeating && { repeating: true }), stops };
}

function geometryOf(text: string, kind: Gradient["kind"]): Pick<Gradient, "angle" | "geometry"> {
  const words = splitParts(text.toLowerCase());
  const [lead = "", next = ""] = words;
  const quantity = asQuantity(kind === "conic" && lead === "from" ? next : lead);
  const sides = lead === "to" ? words.filter((word) => SIDES.has(word)).sort() : [];
  const degrees = quantity && kind !== "radial" ? toDegrees(quantity.value, quantity.unit) : undefined;
  const value = degrees ?? SIDES.get(sides.join(" ")) ?? CORNERS.get(sides.join(" "));
  if (value === undefined) return { geometry: text };
  const angle = { type: "number", value: tidy(value) } as const;
  return words.length === (quantity && kind === "linear" ? 1 : 2) ? { angle } : { angle, geometry: text };
}

/** A share of the gradient's line, or text with references in it. */
type Position = number | string;

interface Stop {
  readonly color: string;
  readonly position: Position;
}

function positionOf(text: string): Position | undefined {
  if (hasReferences(text)) return text;
  const quantity = asQuantity(text);
  if (!quantity) return undefined;
  const { value, unit } = quantity;
  const degrees = unit === "" ? undefined : toDegrees(value, unit);
  const position = unit === "%" || value === 0 ? value / 100 : (degrees ?? Number.NaN) / 360;
  return Number.isFinite(position) ? tidy(position) : undefined;
}

function stopsOf(texts: readonly string[]): Stop[] | undefined {
  const stops: { color: string; position?: Position }[] = [];
  for (const text of texts) {
    const [color, ...given] = splitParts(text);
    const positions = given.map(positionOf);
    if (color === undefined || asQuantity(color) || given.length > 2 || positions.includes(undefined)) return undefined;
    if (positions.length === 0) stops.push({ color });
    for (const position of positions) stops.push({ color, position });
  }
  const positions = filledIn(stops.map(({ position }) => position));
  if (!positions) return undefined;
  return stops.map(({ color }, index) => ({ color, position: positions[index] ?? 0 }));
}

const isOutside = ({ position }: Stop): boolean => typeof position === "number" && (position < 0 || position > 1);

/** CSS blends in Oklab once a colour is newer than sRGB. */
const NEWER_COLOR = /^((ok)?l(ab|ch)|color(-mix)?)\(|\(\s*from\s/i;

/** A radial gradient of another size than the usual ends inside its box, and what lies beyond 100% shows. */
const ENDS_IN_BOX =
  /^(?!at |to |from |in )(.*(closest|farthest-side)|((circle|ellipse) )?[\d.]+(?![\d.]*(deg|g?rad|turn))\D)/;

/**
 * The stops that show between 0% and 100%, with the colour at each end, since Figma and native code have no others.
 * Nothing where the stops outside show too.
 */
function withinLine(stops: readonly Stop[], geometry: string, repeats: boolean): readonly Stop[] | undefined {
  if (!stops.some(isOutside)) return stops;
  const positions = stops.map(({ position }) => position).filter((position) => typeof position === "number");
  if (repeats || positions.length < stops.length || /\bhue\b/.test(geometry) || ENDS_IN_BOX.test(geometry))
    return undefined;
  const space =
    /\bin (\S+)/.exec(geometry)?.[1] ?? (stops.some(({ color }) => NEWER_COLOR.test(color)) ? "oklab" : "srgb");

  /** The stop at an end of the line, which lies just before the stop of index `next`. */
  const cut = (position: number, next: number): Stop => {
    const [from, to] = [stops[next - 1], stops[next]];
    if (!from || !to || from.color === to.color) return { color: (from ?? to)?.color ?? "", position };
    const [start = 0, end = 1] = positions.slice(next - 1);
    const share = tidy(((position - start) / (end - start)) * 100);
    return { color: `color-mix(in ${space}, ${from.color}, ${to.color} ${share}%)`, position };
  };
  const below = positions.filter((position) => position < 0).length;
  const upToEnd = positions.filter((position) => position <= 1).length;
  return [
    ...(below > 0 && !positions.includes(0) ? [cut(0, below)] : []),
    ...stops.slice(below, upToEnd),
    ...(upToEnd < stops.length && !positions.includes(1) ? [cut(1, upToEnd)] : []),
  ];
}

/** Stops without a position share the room between their neighbours evenly. Nothing where a neighbour is a reference. */
function filledIn(given: readonly (Position | undefined)[]): (Position | undefined)[] | undefined {
  const positions = [...given];
  positions[0] ??= 0;
  positions[positions.length - 1] ??= 1;
  let nextGiven = 0;
  for (let index = 1; index < positions.length; index++) {
    const before = positions[index - 1];
    const own = positions[index];
    // A stop cannot lie before the one in front of it, which is how CSS spells a hard edge.
    if (typeof before === "number" && typeof own === "number") positions[index] = Math.max(before, own);
    if (own !== undefined) continue;
    while (nextGiven < index || positions[nextGiven] === undefined) nextGiven++;
    const after = positions[nextGiven];
    if (typeof before !== "number" || typeof after !== "number") return undefined;
    positions[index] = tidy(before + (after - before) / (nextGiven - index + 1));
  }
  return positions;
}
