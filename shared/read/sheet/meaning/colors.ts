// The colour that a piece of CSS computes to.
import type { Color, ColorSpace } from "../../../model/scalar.ts";
import { asLiteralColor } from "../../../values/color/css.ts";
import { channelDistance } from "../../../values/color/distance.ts";
import { modifierSpace } from "../../../values/color/modifiers.ts";
import { modifyColor } from "../../../values/color/modify.ts";
import { isColorSpace, SPACES, toSpace } from "../../../values/color/spaces.ts";
import { rounded } from "../../../values/units.ts";
import { type Component, functionName, print, splitAtCommas, withoutBlanks } from "../components.ts";
import { asSingle, type Scope, sumOf } from "./calc.ts";

const COLOR_FUNCTION = /^(rgba?|hsla?|hwb|(ok)?l(ab|ch)|color)$/;

export function colorOf(component: Component, scope: Scope): Color | undefined {
  const name = functionName(component);
  if (name === undefined) return /^(word|hash)$/.test(component.kind) ? asLiteralColor(component.text) : undefined;
  if (name === "color-mix") return mixOf(splitAtCommas(component.children).map(withoutBlanks), scope);
  if (!COLOR_FUNCTION.test(name)) return undefined;
  const parts = withoutBlanks(component.children);
  const [from, origin, ...rest] = parts;
  if (from?.text.toLowerCase() !== "from") return literalOf(name, parts, scope);

  const base = origin && colorOf(origin, scope);
  const spaceName = name === "color" ? (rest[0]?.text ?? "") : name.replace(/^rgba?$/, "srgb").replace("hsla", "hsl");
  if (!base || !isColorSpace(spaceName)) return undefined;
  const channels = channelsOf(base, spaceName, name.startsWith("rgb") ? 255 : 1);
  const color = literalOf(name, rest, { ...scope, channels });
  return color && (rest.some(({ text }) => text === "/") ? color : { ...color, alpha: base.alpha });
}

function channelsOf(color: Color, space: ColorSpace, scale: number): Map<string, number> {
  const { components, alpha } = toSpace(color, space);
  const channels = SPACES[space].channels.map(
    (name, index) => [name, (Number(components[index]) || 0) * scale] as const,
  );
  return new Map([...channels, ["alpha", alpha]]);
}

function literalOf(name: string, parts: readonly Component[], scope: Scope): Color | undefined {
  const texts = parts.map((part) => {
    const sum = sumOf(part, scope);
    const single = sum && asSingle(sum);
    return single ? `${rounded(single.value, 10)}${single.unit}` : print([part]);
  });
  return asLiteralColor(`${name}(${texts.join(" ")})`);
}

function mixOf(parts: readonly (readonly Component[])[], scope: Scope): Color | undefined {
  const method = parts.length === 2 ? "in oklab" : (parts[0] ?? []).map(({ text }) => text).join(" ");
  const space = modifierSpace(/^in (\S+)( shorter hue)?$/i.exec(method)?.[1] ?? "");
  const [from, to] = parts.slice(-2).map((stop) => ({
    color: stop.map((part) => colorOf(part, scope)).find(Boolean),
    share: stop.map((part) => sumOf(part, scope)?.get("%")).find((share) => share !== undefined),
  }));
  if (!space || parts.length > 3 || !from?.color || !to?.color) return undefined;
  const first = from.share ?? 100 - (to.share ?? 50);
  const total = first + (to.share ?? 100 - first);
  const mixed = modifyColor(from.color, { operation: "color-mix", amount: 1 - first / total, space, color: to.color });
  return total > 0 ? { ...mixed, alpha: (mixed.alpha * Math.min(total, 100)) / 100 } : undefined;
}

/** Rounding to eight bits moves a channel by half a step, and the next colour in hex is a whole step away. */
const TOLERANCE = 0.6 / 255;

export function isSameColor(a: Color, b: Color): boolean {
  const isSameAlpha =
    Math.abs(a.alpha - b.alpha) <= TOLERANCE || rounded(a.alpha, 2) === b.alpha || rounded(b.alpha, 2) === a.alpha;
  if (a.alpha === 0 && b.alpha === 0) return true;
  return isSameAlpha && channelDistance(a, { ...b, alpha: a.alpha }) <= TOLERANCE;
}
