import { type Diagnostic, diagnose } from "../model/diagnostic.ts";
import { type Library, mapDefinitions } from "../model/library.ts";
import type { Token } from "../model/token.ts";
import type { Value } from "../model/value.ts";
import { evaluate } from "../values/evaluate.ts";
import { Fault } from "../values/fault.ts";
import { readValue } from "../values/read-value.ts";
import { valuesById } from "./resolution.ts";

/**
 * Sees each definition that refers to no other token, and may return a value in its place: a typed one, or text as a
 * token file would have it. Aliases and formulas follow the new value, so every target agrees on it.
 */
export type Transform = (value: Value, token: Token) => Value | string | undefined;

export function transformed(library: Library, transform: Transform, remBase: number, faults: Diagnostic[]): Library {
  return mapDefinitions(library, (token) => {
    const { id, value: slot, type, typeIsImplied, dialect, origin } = token;
    if (!slot || token.references.length > 0) return token;
    const value = evaluate(slot, type, typeIsImplied, { dialect, remBase, valueOf: valuesById([], []) });
    if (value instanceof Fault) return token;
    const next = transform(value, token) ?? value;
    if (next === value) return token;
    if (typeof next !== "string") return { ...token, value: next, type: next.type === value.type ? type : next.type };
    const reading = readValue(next, type, { dialect: { ...dialect, spec: false } });
    if (!reading.value) {
      const message = `After the transform, ${id} ${reading.remarks.at(-1)?.message}`;
      faults.push(diagnose("error", "invalid-transform", message, origin, id));
    }
    return { ...token, value: reading.value };
  });
}
