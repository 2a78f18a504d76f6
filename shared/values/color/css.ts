// Reads a colour that is written as CSS.
import type { Slot } from "../../model/expression.ts";
import type { Color } from "../../model/scalar.ts";
import { asCall, type Call, splitAt, splitParts } from "../css-syntax.ts";
import { hasReferences } from "../raw.ts";
import type { Reader } from "../reader.ts";
import { asQuantity } from "../units.ts";
import { computedColor } from "./computed.ts";
import { modifierSpace } from "./modifiers.ts";
import { intoRange, mapComponents, parseCssColor, SPACES } from "./spaces.ts";

/** No name is longer than `lightgoldenrodyellow`, and the parser is slow to turn down a long word. */
const HEX_OR_NAME = /^#?[\da-z]{1,20}$/;

/** A colour that is spelled out in full. Hex needs its `#` here, or `100` and `face` would be colours. */
export function asLiteralColor(text: string): Color | undefined {
  const lower = text.trim().toLowerCase();
  if (/^[\da-f]+$/.test(lower) || lower in Object.prototype) return undefined;
  const call = asCall(lower);
  if (!call) return HEX_OR_NAME.test(lower) ? parseCssColor(lower) : undefined;
  // Commas and spaces are mixed freely in real files, and CSS allows only one style at a time.
  const [first = "", ...rest] = splitAt(call.inside, ",");
  const spaced = [first, ...rest.slice(0, 2)].join(" ") + (rest.length === 3 ? ` / ${rest[2]}` : "");
  const color = rest.length > 3 ? undefined : parseCssColor(`${call.name}(${spaced})`);
  if (!color) return undefined;
  const components = mapComponents(color, (component, index) => {
    const range = SPACES[color.space].ranges[index];
    // CSS clamps the components of every function but color().
    return component === "none" || call.name === "color" ? component : intoRange(component, range);
  });
  return { ...color, components, alpha: /\/\s*none$/.test(call.inside) ? 0 : color.alpha };
}

/** `rgba({ink}, 0.4)`, `rgb(#102030 / 40%)` and `color-mix()`: colours that are made from other colours. */
export function readColorFunction({ name, inside }: Call, reader: Reader): Slot | undefined {
  if (name === "color-mix") return readMix(splitAt(inside, ","), reader);
  if (!/^((rgb|hsl)a?|hwb|(ok)?l(ab|ch))$/.test(name)) return undefined;
  // A relative colour that keeps its channels only sets the alpha.
  const plain = inside.replace(/^from (.+) r g b(?= ?\/)/i, "$1");
  const byComma = splitAt(plain, ",");
  const [base = "", amount, ...surplus] = byComma.length > 1 ? byComma : splitAt(plain, "/");
  if (plain !== inside && !hasReferences(base)) return undefined;
  if (amount === undefined || surplus.length > 0 || splitParts(base).length > 1) return undefined;
  // In the other functions a reference may stand for three channels, so it is filled in first.
  if (!name.startsWith("rgb") && !asLiteralColor(base)) return undefined;
  return {
    type: "modifiedColor",
    color: reader.read(base, "color"),
    modifiers: [{ operation: "alpha", amount: reader.read(amount, "number"), space: "srgb" }],
  };
}

function readMix([method = "", ...stops]: string[], reader: Reader): Slot | undefined {
  const space = modifierSpace(/^in\s+(\S+)$/i.exec(method)?.[1] ?? "");
  const [from, to, surplus] = stops.map((stop) => readShare(stop, reader));
  if (!space || !from || !to || surplus) return undefined;
  const share = to.share ?? 100 - (from.share ?? 50);
  // Shares that do not add up to the whole also change the alpha, which is left to the browser.
  if (from.share !== undefined && from.share + share !== 100) return undefined;
  const amount: Slot = { type: "number", value: share / 100 };
  return {
    type: "modifiedColor",
    color: reader.read(from.color, "color"),
    modifiers: [{ operation: "color-mix", amount, space, color: reader.read(to.color, "color") }],
  };
}

/** One colour of a `color-mix()`, with its percentage if it has one. */
function readShare(stop: string, reader: Reader): { color: string; share?: number } | undefined {
  const parts = splitParts(stop);
  const [color, surplus] = parts.filter((part) => !asQuantity(part));
  if (color === undefined || surplus !== undefined) return undefined;
  const call = asCall(color);
  if (!hasReferences(color) && !asLiteralColor(color) && !(call && computedColor(call, reader))) return undefined;
  return { color, share: parts.map(asQuantity).find((quantity) => quantity?.unit === "%")?.value };
}
