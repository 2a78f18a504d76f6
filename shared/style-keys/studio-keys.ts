// What the keys of a Tokens Studio composition mean, where that differs from a template's.
import type { Token } from "../model/token.ts";
import { CANCELS } from "./keys.ts";
import { type AnyKey, keyNamed, keysOf } from "./shorthands.ts";

/** The layers that a template is read for. A frame is any layer that can have auto layout. */
export type LayerKind = "frame" | "other";

/** Tokens Studio applies these after all other keys. */
const GAP_OR_SIZE: ReadonlySet<string> = new Set(["dimension", "number"]);

/** Tokens Studio applies these in this order before the other keys, wherever the file has them. */
const BROAD_KEYS: readonly (readonly AnyKey[])[] = [
  ["padding", "size", "border", "borderRadius", "typography"],
  ["paddingInline", "paddingBlock", "borderTop", "borderRight", "borderBottom", "borderLeft"],
  ["strokeWidth"],
];

/** The key that a name means in Tokens Studio, if a template reads that name otherwise. */
export function studioKey(name: string, layer: LayerKind = "frame"): AnyKey | undefined {
  if (GAP_OR_SIZE.has(name)) return layer === "frame" ? "gap" : "size";
  return name === "spacing" ? "padding" : undefined;
}

function turnOf(name: string): number {
  if (GAP_OR_SIZE.has(name)) return BROAD_KEYS.length + 1;
  const key = studioKey(name) ?? keyNamed(name);
  const turn = BROAD_KEYS.findIndex((keys) => key !== undefined && keys.includes(key));
  return turn < 0 ? BROAD_KEYS.length : turn;
}

export const inStudioOrder = <T>(styles: ReadonlyMap<string, T>): [string, T][] =>
  Array.from(styles).sort(([a], [b]) => turnOf(a) - turnOf(b));

/** Whether a token is a composition of Tokens Studio that could mean something else as a template. */
export function needsStudioReading({ type, value }: Token): boolean {
  if (type !== "composition" || value?.type !== "template") return false;
  const names = [...value.styles.keys()];
  return names.some(
    (name, index) => studioKey(name) || names.slice(0, index).some((earlier) => wouldYield(earlier, name)),
  );
}

/** Whether a key that Tokens Studio applies last would lose to a later one in a template. */
function wouldYield(earlier: string, later: string): boolean {
  const [first, second] = [keyNamed(earlier), keyNamed(later)];
  if (!first || !second || turnOf(earlier) <= turnOf(later)) return false;
  return keysOf(second).some((key) => [key, ...(CANCELS[key] ?? [])].some((each) => keysOf(first).includes(each)));
}
