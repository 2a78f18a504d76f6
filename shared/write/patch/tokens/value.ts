// Writes one value into a token that is there.
import { dataAt, isMap, type Pointer } from "../../../model/data.ts";
import type { Slot } from "../../../model/expression.ts";
import { EXTENSION } from "../../../model/token.ts";
import { MODIFIERS } from "../../../read/tree/notes.ts";
import { unitKeyOf } from "../../../read/tree/unit-key.ts";
import { leafAt } from "../../../resolve/by-mode.ts";
import type { Job } from "../job.ts";
import { below, type Place } from "../sites.ts";
import { splitAlpha } from "../spelling/alpha.ts";
import type { Speller } from "../spelling/speller.ts";
import { sameValue } from "../spelling/text.ts";
import { writtenAs } from "../spelling/written.ts";

export interface Change {
  readonly value: Slot;
  /** What is written there now, if that could be read. */
  readonly old: Slot | undefined;
  readonly speller: Speller;
}

/** The key of a token's extensions. Tokens Studio reads only `$extensions`, also beside a plain `value`. */
export function extensionsKey(job: Job, token: Place): string {
  const has = (key: string): boolean => job.get(token, key) !== undefined;
  return !has("$extensions") && has("extensions") ? "extensions" : "$extensions";
}

/** Removes an entry, and the maps around it that it leaves empty, as far as the token. */
export function removeInside(job: Job, token: Place, pointer: Pointer): void {
  if (job.get(token, ...pointer) === undefined) return;
  job.remove(below(token, ...pointer));
  const parent = job.get(token, ...pointer.slice(0, -1));
  if (pointer.length > 1 && isMap(parent) && parent.size === 0) removeInside(job, token, pointer.slice(0, -1));
}

export function writeAt(job: Job, place: Place, { value, old, speller }: Change): void {
  job.set(place, speller.spell(value, writtenAs(old, job.get(place))));
}

/** Writes a token's own value, at `pointer` inside it, and what goes with that. */
export function writeValue(job: Job, token: Place, pointer: Pointer, given: Change): void {
  const { dialect, habits } = job.project;
  if (pointer.length === 0 && !dialect.bare && job.get(token, "$ref") !== undefined) {
    job.remove(below(token, "$ref"));
    writeAt(job, below(token, habits.valueKey(token.file)), given);
    return;
  }
  const change = pointer.length === 0 ? given : withoutAlphaKey(job, token, withoutModifiers(job, token, given));
  const wasText = typeof job.get(token, ...pointer) === "string";
  writeAt(job, below(token, ...pointer), change);
  if (pointer.length === 0) return;
  keepUnitApart(job, token, pointer, change.value, wasText);
  // What our own export keeps of a formula is stale now.
  for (const key of ["value", "checksum", "verbatim", "strict", "unitless"])
    removeInside(job, token, ["$extensions", EXTENSION, key]);
  dialect.afterValue?.(token, given.value, given.speller);
}

/** Keeps, changes or removes the modifier in a token's extensions, and gives what is left for its value. */
function withoutModifiers(job: Job, token: Place, change: Change): Change {
  const { value, old, speller } = change;
  const key = extensionsKey(job, token);
  const place = MODIFIERS.map((found) => [key, ...found.place]).find((pointer) => job.get(token, ...pointer));
  if (!place || old?.type !== "modifiedColor") return change;
  const base = { ...change, old: old.color };
  if (value.type === "modifiedColor" && sameValue(value.modifiers, old.modifiers))
    return { ...base, value: value.color };

  const next = splitAlpha(value);
  const before = splitAlpha(old);
  const isAlphaOnly = value.type === "modifiedColor" && next.alpha !== undefined && before.alpha !== undefined;
  if (!isAlphaOnly || dataAt(job.get(token, ...place), ["value"]) === undefined) {
    removeInside(job, token, place);
    return base;
  }
  const amountOf = (alpha = 1): Slot => ({ type: "number", value: alpha });
  writeAt(job, below(token, ...place, "value"), { value: amountOf(next.alpha), old: amountOf(before.alpha), speller });
  return { ...base, value: next.color };
}

/** A token that states its unit in a key goes on doing so, and the key follows the value. */
function keepUnitApart(job: Job, token: Place, pointer: Pointer, value: Slot, wasText: boolean): void {
  const node = job.get(token);
  const stated = isMap(node) ? unitKeyOf(node) : undefined;
  const { tokens, defaults } = job.wanted;
  const result = value.type === "reference" ? leafAt(tokens.get(value.target)?.values, defaults) : value;
  if (!stated?.unit || typeof result !== "object" || (result.type !== "dimension" && result.type !== "duration"))
    return;
  if (result.unit !== stated.unit) job.set(below(token, stated.key), result.unit);
  if (result === value) job.set(below(token, ...pointer), wasText ? String(result.value) : result.value);
}

/** The same for Primer's `alpha` beside the value. */
function withoutAlphaKey(job: Job, token: Place, change: Change): Change {
  if (job.get(token, "alpha") === undefined || change.old?.type !== "modifiedColor") return change;
  const { color, alpha } = splitAlpha(change.value);
  if (alpha === undefined) job.remove(below(token, "alpha"));
  else job.set(below(token, "alpha"), alpha);
  return { ...change, value: color, old: change.old.color };
}
