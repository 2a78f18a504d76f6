// Raw values for a format that finds the references itself.
import type { Raw, RawMap, Reference } from "../model/expression.ts";

export const referenceTo = (target: string): Reference => ({ type: "reference", target, at: [] });

/** Text in which braces and dollars name no token. */
export const verbatim = (text: string): Raw => (/[{$]/.test(text) ? { type: "interpolation", pieces: [text] } : text);

/** Builds a map from keys of our own, leaving out those without a value. */
export function rawMap(fields: Readonly<Record<string, Raw | undefined>>): RawMap {
  return new Map(Object.entries(fields).filter((entry): entry is [string, Raw] => entry[1] !== undefined));
}
