import { extended, type Pointer } from "../model/data.ts";
import type { Severity } from "../model/diagnostic.ts";
import type { Deferred, Raw, Reference, Slot } from "../model/expression.ts";
import { LIMITS } from "../model/limits.ts";
import { mapValues } from "../model/map-values.ts";
import { type Dialect, ROOT_MARKS } from "../model/token.ts";
import { baseType, type TokenType } from "../model/token-type.ts";
import { Fault } from "./fault.ts";
import { BRACED, hasReferences, isLinked, isRawList, isRawMap, quote } from "./raw.ts";
import { isInRange, TOO_LARGE } from "./units.ts";

/** What a file has left unsaid: the unit of a bare number, or the scale that it counts on. */
export type Guess = "length" | "duration" | "lineHeight" | "opacity" | "channels";

export interface Remark {
  readonly severity: Severity;
  readonly code: string;
  /** The rest of a sentence that starts with the token's name. */
  readonly message: string;
  readonly at: Pointer;
  readonly guess?: Guess;
}

export interface ReadContext {
  readonly dialect: Dialect;
  /** Whether guesses are remarked on. */
  readonly notesGuesses?: boolean;
  /** The id of the token that a name in braces means, if there is one. Without it, braces are plain text. */
  readonly link?: (name: string, reader: Reader) => string | undefined;
}

/** What is gathered while one token's value is read. */
interface Reading {
  readonly context: ReadContext;
  readonly references: Reference[];
  readonly remarks: Remark[];
  readonly read: (raw: Raw, type: TokenType | undefined, reader: Reader) => Slot;
  /** The text is a correction that is only being tried. */
  readonly isTrial?: boolean;
}

const INTO_FIELD =
  /^(.+)\.(font(?:Family|Size|Weight|Style)|letterSpacing|lineHeight|text(?:Case|Decoration)|paragraph(?:Spacing|Indent)|color|width|style|offset[XY]|blur|spread|duration|delay|timingFunction)$/;

const ALIAS = /^\s*\{[^{}]+\}\s*$/;

/** Braces around a name that has braces in it. Those of JSON, CSS and message formats have punctuation that no name has. */
const NESTED = /\{[^{}"':;,]*\{[^{}"':;,]+\}[^"':;,]*\}/;

const DOTTED_PATH = /^[a-z][\w-]*\.[\w$.-]+$/i;

const TOP: Pointer = [];

/** A place inside a value that is being read. */
export class Reader {
  readonly reading: Reading;
  readonly at: Pointer;

  constructor(reading: Reading, at: Pointer = TOP) {
    this.reading = reading;
    this.at = at;
  }

  get dialect(): Dialect {
    return this.reading.context.dialect;
  }

  into(key: string | number): Reader {
    return new Reader(this.reading, extended(this.at, String(key)));
  }

  /** Without a type, the value itself decides. */
  read(raw: Raw, type: TokenType | undefined): Slot {
    return this.reading.read(raw, type, this);
  }

  /** Refuses a value, and says what would be right: `expected` reads "a colour such as …". */
  reject(raw: Raw, expected: string): never {
    const size = isRawMap(raw) ? raw.get("value") : raw;
    if (typeof size === "number" && !Number.isNaN(size) && !isInRange(size)) this.fail(`${TOO_LARGE}.`, "limit");
    return this.fail(`has ${quote(raw)}, which is not ${expected}.`);
  }

  fail(message: string, code = "invalid-value"): never {
    throw new Fault(code, message, this.at);
  }

  remark(severity: Severity, code: string, message: string): void {
    this.reading.remarks.push({ severity, code, message, at: this.at });
  }

  /** `outcome` is what `raw` is read as, and `remedy` how the file can say so itself. */
  guess(guess: Guess, raw: Raw, outcome: string, remedy: string): void {
    if (!this.reading.context.notesGuesses) return;
    const message = `has ${quote(raw)}, which is taken for ${outcome}. ${remedy}.`;
    this.reading.remarks.push({ severity: "warning", code: "guessed-type", message, at: this.at, guess });
  }

  /** Something that DTCG 2025.10 does not allow, which matters only in a file that claims to follow it. */
  warnIfSpec(code: string, message: string): void {
    if (this.dialect.spec) this.remark("warning", code, message);
  }

  /** The reference that `raw` is as a whole, if it is one. */
  reference(raw: Raw): Reference | undefined {
    if (isLinked(raw) && raw.type === "reference") {
      return this.reading.references.includes(raw) ? raw : this.record(raw);
    }
    if (typeof raw !== "string" || !this.reading.context.link) return undefined;
    if (!ALIAS.test(raw)) return undefined;
    const name = raw.trim().slice(1, -1).trim();
    const target = this.reading.context.link(name, this);
    if (target !== undefined) return this.referTo(target);
    // A name may itself start or end with a space.
    const spaced = raw.includes(`{${name}}`) ? undefined : this.reading.context.link(raw.trim().slice(1, -1), this);
    if (spaced !== undefined) return this.referTo(spaced);
    // Text such as `{"a": 1}` or `{ color: red; }` is in braces too.
    if (/[";]/.test(name)) return undefined;
    return this.referToField(name) ?? this.referTo(name);
  }

  /** Whether braces are references. Text that has had its references replaced is not searched again. */
  get findsReferences(): boolean {
    return this.reading.context.link !== undefined;
  }

  /** Whether there are references in it to wait for. */
  mustDefer(raw: Raw): boolean {
    return this.reading.context.link !== undefined && hasReferences(raw);
  }

  /** Puts off reading text, if any of its braces name a token. */
  deferText(raw: Raw): Deferred | undefined {
    if (!this.mustDefer(raw)) return undefined;
    const deferred = this.defer(raw, true);
    return typeof deferred.raw === "string" ? undefined : deferred;
  }

  /** Puts off reading text that has a reference inside the name of another, until that one has its value. */
  deferNested(text: string, as: TokenType | undefined): Deferred | undefined {
    const { link } = this.reading.context;
    if (!link || text.indexOf("{") === text.lastIndexOf("{") || text.length > LIMITS.expression || !NESTED.test(text))
      return undefined;
    const parts = text.split(BRACED);
    let depth = 0;
    const names = parts.map((part, index) => {
      if (index % 2 === 0) depth += part.split("{").length - part.split("}").length;
      return index % 2 === 1 && depth > 0 ? part.trim() : undefined;
    });
    const targets = names.map((name) => name && link(name, this));
    const mayBeProse = as === undefined || baseType(as) === "string" || as === "other";
    const isKnown = targets.some(Boolean);
    if (depth !== 0 || !names.some(Boolean) || (mayBeProse && !isKnown)) return undefined;
    const pieces = parts.map((part, index) => {
      const name = names[index];
      if (name) return this.record({ type: "reference", target: targets[index] || name, at: this.at, inName: true });
      return index % 2 === 0 ? part : this.referTo(link(part.trim(), this) ?? part.trim());
    });
    return { type: "deferred", raw: { type: "interpolation", pieces }, as };
  }

  /** Puts off reading until the references have values. In prose, braces that name no token stay text. */
  defer(raw: Raw, prose = false): Deferred {
    return { type: "deferred", raw: this.linkAll(raw, prose) };
  }

  private referTo(target: string): Reference {
    return this.record({ type: "reference", target, at: this.at });
  }

  /** Tokens Studio and Style Dictionary take `{heading.fontSize}` for a field of the token `heading`. */
  private referToField(name: string): Reference | undefined {
    if (this.dialect.spec) return undefined;
    const [, stem, field] = INTO_FIELD.exec(name) ?? [];
    if (stem === undefined || field === undefined) return undefined;
    // The stem is only tried, so remarks on it are dropped.
    const target = this.reading.context.link?.(stem, new Reader({ ...this.reading, remarks: [] }));
    if (target === undefined || ROOT_MARKS.some((mark) => target === `${stem}.${mark}`)) return undefined;
    return this.record({ type: "reference", target, field: [field], at: this.at });
  }

  /** Prose has braces of its own, but a path in them is more likely a reference that has lost its token. */
  private keepBraces(inside: string): string {
    const text = `{${inside}}`;
    if (DOTTED_PATH.test(inside)) {
      const message = `has ${text}, which names no token and stays as text. If it is a reference, correct it.`;
      this.remark("warning", "missing-alias-target", message);
    }
    return text;
  }

  private record(reference: Reference): Reference {
    this.reading.references.push(reference);
    return reference;
  }

  private linkAll(raw: Raw, prose: boolean): Raw {
    if (isRawList(raw)) return raw.map((item, index) => this.into(index).linkAll(item, prose));
    if (isRawMap(raw)) return mapValues(raw, (item, key) => this.into(key).linkAll(item, prose));
    const whole = this.reference(raw);
    if (whole || typeof raw !== "string") return whole ?? raw;
    const pieces = raw.split(BRACED).map((piece, index) => {
      if (index % 2 === 0) return piece;
      const name = piece.trim();
      const target = this.reading.context.link?.(name, this);
      if (target !== undefined) return this.referTo(target);
      return this.referToField(name) ?? (prose ? this.keepBraces(piece) : this.referTo(name));
    });
    return pieces.every((piece) => typeof piece === "string") ? raw : { type: "interpolation", pieces };
  }
}
