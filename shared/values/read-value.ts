import type { Interpolation, ModifierSpace, Raw, Reference, Slot } from "../model/expression.ts";
import { LIMITS } from "../model/limits.ts";
import { baseType, isRole, type TokenType } from "../model/token-type.ts";
import { nestsTooDeep } from "./bounds.ts";
import { readModifiers } from "./color/modifiers.ts";
import { asCall, isInertCss } from "./css-syntax.ts";
import { attempt, Fault } from "./fault.ts";
import { inferType } from "./infer.ts";
import { kindOf, ROLE_READERS } from "./kinds.ts";
import { parseFormula } from "./math/parse.ts";
import { readPunctuated } from "./punctuation.ts";
import { BRACED, isRawMap } from "./raw.ts";
import { type ReadContext, Reader, type Remark } from "./reader.ts";
import { remarkOthers } from "./unused-fields.ts";

export interface ValueReading<T = Slot> {
  /** Absent after an error, which is then the last remark. */
  readonly value: T | undefined;
  readonly references: readonly Reference[];
  readonly remarks: readonly Remark[];
}

/** Reads one value in any accepted spelling. Without a type, the value decides. */
export function readValue(raw: Raw, type: TokenType | undefined, context: ReadContext): ValueReading {
  const reader = startReading(context);
  try {
    return finished(read(raw, type, reader), reader);
  } catch (thrown) {
    return failed(thrown);
  }
}

/** Reads the colour modifiers in a token's extensions and puts them around its colour. */
export function readModified(color: Slot, raw: Raw, space: ModifierSpace, context: ReadContext): ValueReading {
  const reader = startReading(context);
  try {
    return finished({ type: "modifiedColor", color, modifiers: readModifiers(raw, space, reader) }, reader);
  } catch (thrown) {
    return failed(thrown);
  }
}

const NO_REFERENCES: readonly Reference[] = [];

const startReading = (context: ReadContext): Reader => new Reader({ context, references: [], remarks: [], read });

function finished(value: Slot, { reading: { references, remarks } }: Reader): ValueReading {
  // The token keeps its references, and a list that has grown has spare room.
  return { value, references: references.length === 0 ? NO_REFERENCES : references.slice(), remarks };
}

function failed(thrown: unknown): ValueReading {
  if (!(thrown instanceof Fault)) throw thrown;
  const { code, message, at } = thrown;
  return { value: undefined, references: NO_REFERENCES, remarks: [{ severity: "error", code, message, at }] };
}

/** What CSS takes for a property of any type. */
const UNIVERSAL = /^(inherit|initial|unset|revert(-layer)?|(var|env)\([^()]*(\([^()]*\)[^()]*)?\))$/i;
const MEASURES: ReadonlySet<string> = new Set(["dimension", "duration", "number"]);
const VERBATIM: ReadonlySet<string> = new Set(["string", "other", "link", "image"]);

function read(raw: Raw, type: TokenType | undefined, reader: Reader): Slot {
  const reference = reader.reference(raw);
  if (reference) return reference;
  const nested = typeof raw === "string" ? reader.deferNested(raw, type) : undefined;
  if (nested) return nested;
  if (type === undefined)
    return typeof raw === "string" ? readPunctuated(raw, reader, readUntyped) : readUntyped(raw, reader);
  const base = baseType(type);
  const readAs = (isRole(type) && ROLE_READERS[type]) || kindOf(base).read;
  if (isRawMap(raw) && MEASURES.has(base) && raw.has("value")) remarkOthers(raw, ["value", "unit", "units"], reader);
  if (typeof raw !== "string" || VERBATIM.has(base)) return readAs(raw, reader);
  if (nestsTooDeep(raw))
    reader.fail(`has brackets more than ${LIMITS.nesting} levels deep, which is the limit.`, "limit");
  const text = withoutPasteMarks(raw);
  if (text.length < 200 && UNIVERSAL.test(text) && isInertCss(text)) return { type: "keyword", value: text };
  if (CUSTOM_PROPERTY.test(text) && needsBrowser(text, base)) {
    if (reader.mustDefer(text)) return reader.defer(text);
    if (isInertCss(text)) return { type: "keyword", value: text };
  }
  return (text === raw ? undefined : reader.reference(text)) ?? readPunctuated(text, reader, readAs);
}

const CUSTOM_PROPERTY = /\bvar\(/i;
const SHORTHANDS: ReadonlySet<string> = new Set(["border", "shadow", "transition", "typography"]);
const PAINTS: ReadonlySet<string> = new Set(["color", "gradient", "fill"]);

/** A custom property may stand for any part of such a value, or for several, and only a browser can tell which. */
const needsBrowser = (text: string, type: string): boolean =>
  SHORTHANDS.has(type) || (PAINTS.has(type) && asCall(text) !== undefined);

/** A value that was copied from a style sheet or a document may bring a semicolon, or a typographer's minus. */
const withoutPasteMarks = (text: string): string => text.trim().replace(/;$/, "").replace(/^−/, "-").trimEnd();

/** Dates, ranges and phone numbers look like arithmetic too, so there must be more than digits, `-`, `/` and brackets. */
const SIGN_OF_MATH = /[{*]| \+ |[a-z]\(|\d(px|r?em|m?s)\b/i;

/** `{folder}/{name}` is a quotient or a path, and only the tokens that it names can tell. */
function asInterpolation(text: string, references: readonly Reference[]): Interpolation | undefined {
  if (references.length === 0) return undefined;
  const pieces = text.split(BRACED).map((piece, index) => (index % 2 === 0 ? piece : references[(index - 1) / 2]));
  return { type: "interpolation", pieces: pieces.filter((piece) => piece !== undefined) };
}

function readUntyped(raw: Raw, reader: Reader): Slot {
  const type = inferType(raw);
  const { references, remarks } = reader.reading;
  const referenceCount = references.length;
  const remarkCount = remarks.length;
  const slot = type && attempt(() => reader.read(raw, type));
  if (slot && !(slot instanceof Fault)) return slot;
  // The guess was wrong, so what it gathered is taken back.
  references.length = referenceCount;
  remarks.length = remarkCount;

  if (typeof raw !== "string") return raw === null ? reader.reject(raw, "a value") : reader.read(raw, "other");
  const term = SIGN_OF_MATH.test(raw) ? parseFormula(raw, reader) : undefined;
  if (term) return { type: "formula", term, text: asInterpolation(raw, references.slice(referenceCount)) };
  return reader.deferText(raw) ?? { type: "string", value: raw };
}
