// Joins a format that writes values as strings to the writer of trees.
import type { Slot } from "../../model/expression.ts";
import { baseType, isRole } from "../../model/token-type.ts";
import type { Value } from "../../model/value.ts";
import type { Keep } from "../../resolve/resolution.ts";
import { typeNamed } from "../../values/type-names.ts";
import { spell } from "../dtcg/spelling.ts";
import type { Notation, Subject, Written } from "../tree/notation.ts";
import { Expressions } from "./expressions.ts";
import type { StringFormat } from "./format.ts";
import { StringWriter } from "./writer.ts";

/** The notation of a format that writes values as strings. */
export const stringNotation = (format: StringFormat): Notation => ({
  ...format,
  keep: (subject) => keepFor(format, subject),
  computed: (linked, value, subject) => write(linked, value, format, subject).written,
  uncomputed(subject) {
    const { value: slot, dialect } = subject.token;
    const [value] = subject.values;
    if (!format.computes || !slot || !value || dialect.unitless !== "px") return undefined;
    const { written, refused } = write(slot, value, format, subject);
    return written.reads && !refused ? written : undefined;
  },
});

/** Types whose parts become one string, in which a reference can stand only for a colour or a length. */
const RUN_TOGETHER: readonly Value["type"][] = ["gradient", "fill"];

function keepFor(format: StringFormat, subject: Subject): Keep {
  const expressions = new Expressions(format, subject);
  const inText = subject.values.some(({ type }) => RUN_TOGETHER.includes(type));
  return (target, value, use, as) => {
    if (use === "spliced" || !expressions.suits(target, value, as)) return false;
    // Style Dictionary's weight is a bare number, so a text style that refers to an italic one would stand upright.
    if (use !== "whole" && !format.isDesignTool && value.type === "fontWeight" && value.italic) return false;
    return use === "whole" || (inText ? value.type === "color" : value.type !== "boolean");
  };
}

function typeNameOf(value: Value, { type }: Subject, { typeNames, isDesignTool }: StringFormat): string | undefined {
  // Style Dictionary's transforms fail on a length such as `auto`.
  if (value.type === "keyword") return (isDesignTool && type ? typeNames[type] : undefined) ?? typeNames.keyword;
  return (isRole(type) ? typeNames[type] : undefined) ?? typeNames[value.type];
}

function write(
  slot: Slot,
  value: Value,
  format: StringFormat,
  subject: Subject,
): { written: Written; refused: boolean } {
  const { token, paths } = subject;
  const writer = new StringWriter(format, subject);
  const name = typeNameOf(value, subject, format);
  const type = name ?? format.otherType ?? token.unknownType ?? value.type;
  const extensions = slot.type === "modifiedColor" ? writer.modifiers(slot) : undefined;
  const base = slot.type === "modifiedColor" ? slot.color : slot;
  const isData = value.type === "other";
  const data = name === undefined && !isData ? writer.css(base) : writer.spell(base, subject.type);

  // An alias has its target's value under any name that is written for that value, but a colour is no paint style.
  const isPaint = subject.type === "fill" && value.type === "color";
  const readType = slot.type === "reference" && !isPaint ? (subject.type ?? value.type) : (typeNamed(type) ?? "other");
  const reads = writer.exact ? { type: baseType(readType), value: spell(slot, paths) } : undefined;
  const losses = [...writer.losses];
  return {
    written: { type, value: data, extensions, foreign: name === undefined, losses, reads },
    refused: writer.refused,
  };
}
