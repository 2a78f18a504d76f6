// The keys in which tools give a token a value for each mode.
import { type Data, dataAt, isMap, mapAt } from "../../../model/data.ts";
import type { Raw } from "../../../model/expression.ts";
import { isRawMap } from "../../../values/raw.ts";
import { type Draft, ONLY_MODE } from "../../outline.ts";
import { inside, type Spot } from "../../sources.ts";
import { alphaIn, foldAlpha } from "./alpha.ts";
import { tokenAround, withoutNote } from "./extra-keys.ts";

export const PRIMER_OVERRIDES = "org.primer.overrides";
export const MODE_EXTENSIONS = ["mode", "modes", PRIMER_OVERRIDES];
/** Style Dictionary has no modes, and its users' habit is a second value beside the first. */
export const DARK_KEYS = ["darkValue", "dark"];

/** The modes for which a token has overrides that go by family. */
export const overriddenModes = ({ notes }: Draft): string[] => [
  ...(mapAt(notes.extensions, PRIMER_OVERRIDES)?.keys() ?? []),
];

export interface Variants {
  /** The token's own value, which a mode without one takes. */
  readonly fallback: Draft;
  readonly byMode: ReadonlyMap<string, Draft>;
  /** Primer's rule: `dark-dimmed` takes the value of `dark` before the token's own. */
  readonly byFamily: boolean;
  /** The collection that the file gives for these modes. */
  readonly collection?: string;
  /** A name for the axis, where the file gives none. */
  readonly axis?: string;
}

/** The values by mode that a token holds in itself, if it holds any. */
export function variantsOf(draft: Draft): Variants | undefined {
  const { origin, notes } = draft;
  if (!origin || !(notes.extensions ?? notes.unknownKeys)) return pairOf(draft);
  const token = tokenAround(origin);
  const key = MODE_EXTENSIONS.find((name) => mapAt(notes.extensions, name)?.size);
  if (key === undefined) return darkVariantOf(draft, token) ?? pairOf(draft);

  const fallback = { ...draft, notes: withoutNote(notes, "extensions", key) };
  const hasDollar = dataAt(token.source.data, [...token.pointer, "$extensions"]) !== undefined;
  const at = inside(token, hasDollar ? "$extensions" : "extensions", key);
  const byMode = new Map<string, Draft>();
  for (const [name, given] of mapAt(notes.extensions, key) ?? []) {
    // Terrazzo calls the default mode ".".
    byMode.set(name === "." ? ONLY_MODE : name.trim().normalize("NFC"), variant(fallback, given, inside(at, name)));
  }
  return { fallback, byMode, byFamily: key === PRIMER_OVERRIDES };
}

/** A value of the form `{ "light": …, "dark": … }`. */
function pairOf(draft: Draft): Variants | undefined {
  const { raw, origin } = draft;
  if (!origin || !isRawMap(raw) || raw.size !== 2 || !raw.has("light") || !raw.has("dark")) return undefined;
  const half = (mode: string): Draft => ({ ...draft, raw: raw.get(mode) ?? null, origin: inside(origin, mode) });
  const fallback = half("light");
  return { fallback, byMode: new Map(Object.entries({ light: fallback, dark: half("dark") })), byFamily: false };
}

function darkVariantOf(draft: Draft, token: Spot): Variants | undefined {
  const key = DARK_KEYS.find((name) => draft.notes.unknownKeys?.has(name));
  const given = key === undefined ? undefined : draft.notes.unknownKeys?.get(key);
  if (key === undefined || given === undefined || typeof given !== typeof draft.raw) return undefined;
  const fallback = { ...draft, notes: withoutNote(draft.notes, "unknownKeys", key) };
  return { fallback, byMode: new Map([["dark", variant(fallback, given, inside(token, key))]]), byFamily: false };
}

/** A mode gives a value, or an object that replaces the token's `$value`, its `alpha` or both. */
function variant(fallback: Draft, given: Data, at: Spot): Draft {
  const isKeys = isMap(given) && (given.has("$value") || (given.size === 1 && given.has("alpha")));
  if (!isKeys) return { ...fallback, raw: foldAlpha(completed(given, fallback.raw)), origin: at };
  const modifiers = alphaIn(given, at) ?? fallback.modifiers;
  const value = given.get("$value");
  if (value === undefined) return { ...fallback, modifiers };
  return { ...fallback, raw: foldAlpha(value), origin: inside(at, "$value"), modifiers };
}

/** A mode of a typography token may name only the fields that change. */
function completed(given: Data, whole: Raw): Raw {
  const isTypography = isRawMap(whole) && (whole.has("fontFamily") || whole.has("fontSize"));
  return isTypography && isMap(given) && !given.has("$ref") ? new Map([...whole, ...given]) : given;
}

const familyOf = (mode: string): string => (/^light/i.test(mode) ? "light" : "dark");

/** The definition for a mode, where it is not the fallback. */
export const variantIn = ({ byMode, byFamily }: Variants, mode: string): Draft | undefined =>
  byMode.get(mode) ?? (byFamily && mode !== ONLY_MODE ? byMode.get(familyOf(mode)) : undefined);
