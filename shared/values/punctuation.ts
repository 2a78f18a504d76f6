// Numbers and quotes as people type them in prose: `1,5`, `1 000`, “Inter”. CSS gives the comma and the space other
// meanings, so such a value either fails for a reason that seems unrelated, or is read as something else.
import type { Slot, Term } from "../model/expression.ts";
import { splitAt } from "./css-syntax.ts";
import { attempt, Fault } from "./fault.ts";
import { FUNCTIONS } from "./math/functions.ts";
import { quote } from "./raw.ts";
import { Reader } from "./reader.ts";

const SUSPECT = /\d[,\s]\d|[“”„‘’]/;

/** Each correction costs a reading, so long texts and all but the last few commas go without. */
const LONGEST = 500;
const MOST_COMMAS = 8;

const COMMA = "where the comma may be a decimal point or a separator. Write decimals with a dot";
const SPACE = "where a space parts the digits of a number. Write one number without spaces";
const QUOTES = "which is in curly quotes. Write it with straight quotes or none";

/** A comma between two whole numbers that are no part of a longer list, or else a call of `rgb()` or `hsl()`. */
const LONE_COMMA = /\b(?:rgb|hsl)a?\([^()]*\)|(?<![\w.#,])\d+,\d+(?!\.?\d|,\d)/gi;
const GROUPED_DIGITS = /(?<![\w.#])[1-9]\d{0,2}(\s\d{3})+(?!\d)/g;

/** Whether the commas of `rgb()` or `hsl()` give what nobody writes: an alpha over 1, or one percentage of a pair. */
function isOddColor(call: string): boolean {
  const parts = splitAt(call.slice(call.indexOf("(") + 1, -1), ",");
  const alike = parts.slice(/^h/i.test(call) ? 1 : 0, 3);
  return Number(parts[3]) > 1 || new Set(alike.map((part) => part.endsWith("%"))).size > 1;
}

const withDots = (text: string): string =>
  text.replace(LONE_COMMA, (found) => {
    if (!found.endsWith(")")) return found.replace(",", ".");
    return isOddColor(found) ? found.replace("(", " (").replace(LONE_COMMA, withDots).replace(" (", "(") : found;
  });

/** The text with one of its commas as a dot, for each of them. The last is the likeliest, as in `rgba(0,0,0,0,5)`. */
const withOneDot = (text: string): string[] =>
  Array.from(text.matchAll(/(?<=\d),(?=\d)/g), ({ index }) => `${text.slice(0, index)}.${text.slice(index + 1)}`)
    .slice(-MOST_COMMAS)
    .reverse();

const withoutGroups = (text: string): string => text.replace(GROUPED_DIGITS, (found) => found.replace(/\s/g, ""));

function hasRightArity(term: Term): boolean {
  if (term.type === "withUnit") return hasRightArity(term.term);
  if (term.type !== "call") return true;
  const [fewest = 0, most = 0] = FUNCTIONS.get(term.name)?.arity ?? [];
  return term.terms.length >= fewest && term.terms.length <= most && term.terms.every(hasRightArity);
}

const isSound = (slot: Slot | Fault): slot is Slot =>
  !(slot instanceof Fault) && (slot.type !== "formula" || hasRightArity(slot.term));

/** Whether a value that can be read as it stands is still sure not to be what its author meant. */
const isMisread = (slot: Slot, corrected: Slot): boolean =>
  slot.type === "shadow" || slot.type === "color" || (slot.type === "keyword" && corrected.type !== "keyword");

/** Reads text, and names its punctuation where that keeps it from being read or may have changed its meaning. */
export function readPunctuated(text: string, reader: Reader, read: (text: string, reader: Reader) => Slot): Slot {
  if (reader.reading.isTrial || text.length > LONGEST || !SUSPECT.test(text)) return read(text, reader);
  const known = reader.reading.remarks.length;
  const slot = attempt(() => read(text, reader));

  /** The value of a correction, where it makes one. */
  const tried = (other: string): Slot | undefined => {
    if (other === text) return undefined;
    const scratch = new Reader({ ...reader.reading, references: [], remarks: [], isTrial: true });
    const result = attempt(() => read(other, scratch));
    return isSound(result) && result.type !== "string" && result.type !== "deferred" ? result : undefined;
  };
  const messageOf = (cause: string, other: string): string => `has ${quote(text)}, ${cause}: ${quote(other)}.`;
  const [dotted, joined, unquoted] = [withDots(text), withoutGroups(text), text.replace(/[“”„‘’]/g, "")];
  const corrections = [
    [COMMA, dotted],
    [SPACE, joined],
    [QUOTES, unquoted],
  ] as const;

  if (!isSound(slot)) {
    const all = [...corrections, ...withOneDot(text).map((other) => [COMMA, other] as const)];
    const found = all.find(([, other]) => tried(other));
    if (found) reader.fail(messageOf(found[0], found[1]));
    if (slot instanceof Fault) throw slot;
    return slot;
  }
  // Text with references is read again once they are replaced.
  if (slot.type === "deferred") return slot;
  if (reader.reading.remarks.slice(known).some(({ code }) => code === "punctuation")) return slot;
  const doubt = (cause: string, other: string, isSure: boolean): Slot => {
    if (isSure && slot.type !== "string") reader.fail(messageOf(cause, other));
    const reading = slot.type === "string" ? "It is kept as text." : "It is read as several values.";
    reader.remark("warning", "punctuation", `${messageOf(cause, other)} ${reading}`);
    return slot;
  };
  const decimal = tried(dotted);
  if (decimal) return doubt(COMMA, dotted, isMisread(slot, decimal));
  // `8 120px` may be two lengths, but no number starts with a zero and goes on.
  const hasLeadingZero = /\d\s0\d\d/.test(text);
  const whole = tried(joined);
  if (whole && (hasLeadingZero || whole.type === "dimension")) return doubt(SPACE, joined, hasLeadingZero);
  return slot.type === "string" && tried(unquoted) ? doubt(QUOTES, unquoted, false) : slot;
}
