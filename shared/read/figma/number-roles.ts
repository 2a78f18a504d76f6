// What a number variable without telling scopes can be said to be, and what its name suggests.
import type { TokenType } from "../../model/token-type.ts";
import { guessType } from "../guess-type.ts";

/** Each with its name for users. `dimension` is a length with no one purpose, and `number` has no unit. */
export const NUMBER_ROLES = {
  spacing: "spacing",
  sizing: "size",
  borderRadius: "corner radius",
  borderWidth: "border width",
  breakpoint: "breakpoint",
  dimension: "length",
  fontSize: "font size",
  lineHeight: "line height",
  letterSpacing: "letter spacing",
  paragraphSpacing: "paragraph spacing",
  paragraphIndent: "paragraph indent",
  fontWeight: "font weight",
  opacity: "opacity",
  number: "plain number",
} as const satisfies Partial<Record<TokenType, string>>;

export type NumberRole = keyof typeof NUMBER_ROLES;

/** What the user has said that variables are, by their ids. */
export type AcceptedRoles = ReadonlyMap<string, NumberRole>;

export const NO_ROLES: AcceptedRoles = new Map();

export const isNumberRole = (role: unknown): role is NumberRole =>
  typeof role === "string" && Object.hasOwn(NUMBER_ROLES, role);

export interface Suggestion {
  readonly role: NumberRole;
  readonly source: "name" | "group" | "collection";
  /** The part of the name that suggests it. */
  readonly text: string;
}

/** A number called `border/thin` is a width, though a token of that name may be a whole border. */
const STROKE = /(^|[^a-z])(border|stroke|outline)s?([^a-z]|$)/i;

/** A duration is none of the roles: Figma has timing variables for it, and counts those in seconds. */
function roleOfPath(path: readonly string[]): NumberRole | "duration" | undefined {
  const type = guessType(path, 1);
  if (type === "zIndex" || type === "aspectRatio") return "number";
  if (type === "duration" || isNumberRole(type)) return type;
  return STROKE.test(path.join(" ")) ? "borderWidth" : undefined;
}

/** What the nearest telling word says: in the variable's own name, else in a group, else in its collection's name. */
export function suggestionsOf(name: string, collection: string): Suggestion[] {
  const path = name.split("/");
  const suggest = (words: readonly string[], source: Suggestion["source"], text: string): Suggestion[] => {
    const role = roleOfPath(words);
    return role && role !== "duration" ? [{ role, source, text }] : [];
  };
  const groups = path.slice(0, -1);
  const role = roleOfPath(path);
  if (role === "duration") return [];
  // A collection may be named for several things, as "Spacing & Radius" is.
  const subjects = collection.split(/[&+,]|\band\b/i);
  if (!role) return subjects.flatMap((subject) => suggest([subject], "collection", collection));

  // The blank keeps a group from counting as the last word of a name.
  const ofGroup = suggest([...groups, ""], "group", groups.join("/"));
  if (role === ofGroup[0]?.role && role !== "dimension") return ofGroup;
  // `size` is a font's size in a collection called Typography.
  const isRefined = role === "dimension" && roleOfPath([collection, ...path]) === "fontSize";
  const own: Suggestion = { role: isRefined ? "fontSize" : role, source: "name", text: name };
  // `spacing/column` may be a count of columns or the space of one.
  return role === "number" ? [own, ...ofGroup] : [own];
}
