// What a declaration says besides its value. It is plain text here, and each language makes it safe for its comments.
import type { NativeName } from "../../names/native.ts";
import type { Constant, Entry } from "./entries.ts";
import type { Form } from "./forms.ts";

const UNITS: Readonly<Partial<Record<Form, string>>> = {
  fraction: "A fraction of the whole: 1 is 100%.",
  fontRatio: "A multiple of the font size.",
  paints: "The top layer comes first.",
};

/** Control characters and those that turn the direction of text could hide what follows them. */
const linesOf = (text: string): string[] =>
  text
    .trim()
    .split(/\r\n|[\n\r\v\f\u0085\u2028\u2029]/)
    .map((line) => line.replace(/[\p{Cc}\p{Cs}\p{Bidi_Control}]/gu, " ").trimEnd());

export function docOf({ resolved, value }: Entry, form: Form, described: boolean, targets: string[]): string[] {
  const fallbacks = value.type === "fontFamily" ? value.families.slice(1) : [];
  const paragraphs = [
    described && resolved.token.notes.description?.trim(),
    UNITS[form],
    value.type === "backdropBlur" && "Apply it to what lies behind the view.",
    fallbacks.length > 0 && `Fallbacks: ${fallbacks.join(", ")}.`,
    targets.length > 0 && `@ref ${Array.from(new Set(targets), (id) => `{${id}}`).join(", ")}`,
  ];
  return paragraphs.flatMap((paragraph) => (paragraph ? linesOf(paragraph) : []));
}

export interface Deprecated {
  readonly message: string;
  /** A constant of the same type that an editor can put in its place. */
  readonly replacement: { readonly name: NativeName; readonly varies: boolean } | undefined;
}

export function deprecationOf(
  { resolved }: Entry,
  { form }: Constant,
  entries: ReadonlyMap<string, Entry>,
): Deprecated | undefined {
  const { deprecated } = resolved.token.notes;
  if (!deprecated) return undefined;
  const entry = deprecated.replacement === undefined ? undefined : entries.get(deprecated.replacement);
  const twin = entry?.constants.find((constant) => constant.form === form);
  const successor = (twin ?? entry?.constants[0])?.name.qualified ?? deprecated.replacement;
  const given = deprecated.message ?? "";
  const advice = successor === undefined || (given !== "" && !entry) ? "" : `Use ${successor}.`;
  const reason = advice ? given.trim().replace(/[^.!?]$/, "$&.") : given;
  return {
    message: `${reason} ${advice}`.trim() || "This token is deprecated.",
    replacement: entry && twin && { name: twin.name, varies: entry.varies },
  };
}
