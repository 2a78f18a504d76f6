// One value everywhere: compares a simulated document with the resolver, by rules written apart from the planner's.
import { figmaName } from "../../shared/names/figma.ts";
import { leafAt, leavesOf } from "../../shared/resolve/by-mode.ts";
import { isGap } from "../../shared/resolve/resolution.ts";
import { toRgba } from "../../shared/values/color/spaces.ts";
import type { Preview } from "../../shared/workflow/preview.ts";
import { against, type Exception } from "../exceptions.ts";
import type { Contents } from "./document.ts";

const SAMPLE = 64;
const STYLE_TYPES = { gradient: "PAINT", shadow: "EFFECT", typography: "TEXT" };

type Imported = Pick<Preview, "resolution" | "plan">;

/** What a test knows from its input that an import cannot bring. By default that is nothing. */
interface Allowed {
  /** Exactly the tokens that get no variable or style. The import must name each. None may have a wrong value. */
  readonly leftOut?: readonly Exception[];
  /** Whether the files give a token no value in some modes, which are by collection. */
  readonly hasGap?: (id: string, modes: Record<string, string>) => boolean;
  /** The most modes that a collection can have in Figma. */
  readonly modeLimit?: number;
}

/** The modes of each collection that must be in Figma. Where not all fit, the plan says which, but not how many. */
function modesOf({ resolution, plan }: Imported, limit: number) {
  return resolution.library.collections.map(({ name, modes }) => {
    if (modes.length <= limit) return modes.map((_, index) => index);
    const chosen = plan.overCap.find(({ collection }) => collection === name)?.chosen ?? [];
    if (chosen.length !== limit) throw new Error(`${name} has room for ${limit} modes, and got ${chosen.length}.`);
    return chosen.map((each) => modes.findIndex((mode) => mode.name === each));
  });
}

/** Every combination of some modes of each collection, or a seeded sample of them. */
function combinations(choices: number[][]) {
  if (choices.reduce((count, { length }) => count * length, 1) <= SAMPLE) {
    return choices.reduce((all, modes) => all.flatMap((some) => modes.map((mode) => [...some, mode])), [
      [],
    ] as number[][]);
  }
  let state = 7;
  const pick = (modes: number[]) => {
    state = (state * 48271) % 2147483647;
    return modes[state % modes.length];
  };
  return Array.from({ length: SAMPLE }, () => choices.map(pick));
}

function close(actual, expected): boolean {
  if (typeof expected === "number") return Math.abs(actual - expected) <= 1e-5 * Math.max(1, Math.abs(expected));
  if (typeof expected !== "object") return expected === undefined || actual === expected;
  if (Array.isArray(expected) && actual?.length !== expected.length) return false;
  return Object.keys(expected).every((key) => close(actual?.[key], expected[key]));
}

/** How many values were compared, and a line for each that differs. */
export function compare(contents: Contents, preview: Imported, allowed: Allowed = {}) {
  const { resolution, plan } = preview;
  const { leftOut = [], hasGap = () => false, modeLimit = Number.POSITIVE_INFINITY } = allowed;
  const missing = new Set<string>();
  const idOf = new Map(contents.variables.map((variable) => [variable.name, [] as string[]]));
  for (const { id, name } of contents.variables) idOf.get(name).push(id);
  const pixels = (length, em = resolution.remBase) =>
    length && length.value * ({ rem: resolution.remBase, em, pt: 4 / 3, "%": em / 100 }[length.unit] ?? 1);
  const [differences, totals] = [new Set<string>(), { variables: 0, styles: 0 }];

  for (const selection of combinations(modesOf(preview, modeLimit))) {
    const modes = Object.fromEntries(
      resolution.library.collections.map(({ name, modes }, axis) => [name, modes[selection[axis]].name]),
    );
    const modeIds = contents.modeIds(modes);
    const seen = (holder, field, own) =>
      holder.boundVariables?.[field] ? contents.simulator.resolve(holder.boundVariables[field].id, modeIds) : own;

    function ofVariable(value, type, actual) {
      if (value.type === "color") return toRgba(value);
      if (value.type === "number") return value.value * (type === "opacity" ? 100 : 1);
      if (value.type === "dimension") return pixels(value);
      if (value.type === "fontWeight") return typeof actual === "number" ? value.weight : value.styleName;
      if (value.type === "fontFamily") return value.families[0];
      if (value.type === "duration") return value.value / (value.unit === "ms" ? 1000 : 1);
      if (value.type === "link") return value.url;
      if (value.type !== "cubicBezier") return value.value;
      const [x1, y1, x2, y2] = value.points;
      return { easingFunctionCubicBezier: { x1, y1, x2, y2 } };
    }

    function ofStyle(value, style) {
      if (value.type === "gradient") {
        const stops = style.paints[0].gradientStops.map((stop) => [seen(stop, "color", stop.color), stop.position]);
        return [stops, value.stops.map(({ color, position }) => [toRgba(color), position.value])];
      }
      if (value.type === "shadow") {
        const shown = style.effects.toReversed().map((effect) => ({
          inset: effect.type === "INNER_SHADOW",
          color: seen(effect, "color", effect.color),
          lengths: [
            seen(effect, "offsetX", effect.offset.x),
            seen(effect, "offsetY", effect.offset.y),
            seen(effect, "radius", effect.radius),
            seen(effect, "spread", effect.spread),
          ],
        }));
        const layers = value.layers.map((layer) => ({
          inset: layer.inset.value,
          color: toRgba(layer.color),
          lengths: [layer.offsetX, layer.offsetY, layer.blur, layer.spread].map((length) => pixels(length)),
        }));
        return [shown, layers].map((list) => list.filter(({ color }) => color.a > 0).sort((a, b) => a.inset - b.inset));
      }
      const size = seen(style, "fontSize", style.fontSize);
      const length = (field) =>
        seen(style, field, style[field].unit === "PERCENT" ? (style[field].value * size) / 100 : style[field].value);
      const inPixels = (part) =>
        part?.type === "number" ? part.value * size : part?.type === "dimension" ? pixels(part, size) : undefined;
      return [
        [size, length("lineHeight"), length("letterSpacing")],
        [pixels(value.fontSize), inPixels(value.lineHeight), inPixels(value.letterSpacing)],
      ];
    }

    for (const { id, token, type, values } of resolution.tokens.values()) {
      const value = leafAt(values, selection);
      if (isGap(value) && !hasGap(id, modes)) differences.add(`${id} with ${JSON.stringify(modes)} is ${value}`);
      if (isGap(value) || /^(template|composition)$/.test(value.type)) continue;
      const name = figmaName(token);
      const isStyle = value.type in STYLE_TYPES;
      // A style that is broken in some mode keeps what it had.
      if (isStyle && leavesOf(values).includes("broken")) continue;
      // A name may repeat across collections, and then one of its variables must be this token's.
      const pairs = isStyle
        ? contents.styles
            .filter((style) => style.name === name && style.type === STYLE_TYPES[value.type])
            .map((style) => ofStyle(value, style))
        : (idOf.get(name) ?? [])
            .map((variable) => contents.simulator.resolve(variable, modeIds))
            .map((actual) => [actual, ofVariable(value, type, actual)]);
      if (pairs.length === 0) {
        missing.add(id);
        continue;
      }
      totals[isStyle ? "styles" : "variables"]++;
      if (!pairs.some(([actual, expected]) => close(actual, expected)))
        differences.add(`${id} with ${JSON.stringify(modes)}: ${JSON.stringify(pairs[0])}`);
    }
  }
  const named = new Set(plan.diagnostics.map(({ token }) => token));
  const unnamed = [...missing].filter((id) => !named.has(id)).map((id) => `${id} is left out without a word`);
  return { ...totals, differences: [...differences, ...against(leftOut, missing), ...unnamed].slice(0, 5) };
}
