// CSS text as a tree of tokens, in which a function or a pair of brackets holds what lies inside it.
/// <reference path="./css-tree.d.ts" />
import { tokenize, tokenTypes } from "css-tree/tokenizer";
import { ident } from "css-tree/utils";
import { LIMITS } from "../../model/limits.ts";

type Kind = "word" | "at" | "hash" | "string" | "url" | "number" | "space" | "comment" | "sign" | "bad" | "brackets";

export interface Component {
  readonly kind: Kind;
  /** As written. Of brackets it is the opening one, with the name of its function: `rgb(`. */
  readonly text: string;
  readonly start: number;
  readonly end: number;
  readonly children: readonly Component[];
}

const T = tokenTypes;
const KINDS = new Map<number, Kind>([
  [T.Ident, "word"],
  [T.AtKeyword, "at"],
  [T.Hash, "hash"],
  [T.String, "string"],
  [T.Url, "url"],
  [T.WhiteSpace, "space"],
  [T.Comment, "comment"],
  ...[T.Number, T.Dimension, T.Percentage].map((type) => [type, "number"] as const),
  ...[T.BadString, T.BadUrl].map((type) => [type, "bad"] as const),
  ...[T.Function, T.LeftParenthesis, T.LeftSquareBracket, T.LeftCurlyBracket].map(
    (type) => [type, "brackets"] as const,
  ),
]);

const CLOSING: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}" };
const closerOf = ({ text }: Component): string => CLOSING[text.slice(-1)] ?? "";

const NONE: readonly Component[] = [];

export interface Components {
  readonly components: readonly Component[];
  /** The innermost bracket that is never closed, or the comment. */
  readonly unclosed?: Component;
  /** Where the brackets go deeper than the limit. The text from there on is left out. */
  readonly tooDeepAt?: number;
}

export function parseComponents(source: string): Components {
  const components: Component[] = [];
  const open: (Component & { end: number; children: Component[] })[] = [];
  let tooDeepAt: number | undefined;
  let openComment: Component | undefined;
  tokenize(source, (type, start, end) => {
    if (tooDeepAt !== undefined) return;
    const text = source.slice(start, end);
    const kind = KINDS.get(type) ?? "sign";
    const around = open.at(-1);
    const siblings = around?.children ?? components;
    if (around && kind === "sign" && text === closerOf(around)) {
      around.end = end;
      open.pop();
    } else if (kind !== "brackets") {
      siblings.push({ kind, text, start, end, children: NONE });
      if (kind === "comment" && !text.endsWith("*/", text.length)) openComment = siblings.at(-1);
    } else if (open.length < LIMITS.nesting) {
      const brackets = { kind, text, start, end: source.length, children: [] };
      siblings.push(brackets);
      open.push(brackets);
    } else tooDeepAt = start;
  });
  return { components, unclosed: openComment ?? open.at(-1), tooDeepAt };
}

export const componentsOf = (text: string): readonly Component[] => parseComponents(text).components;

export const isBlank = ({ kind }: Component): boolean => kind === "space" || kind === "comment";

export const withoutBlanks = (components: readonly Component[]): Component[] =>
  components.filter((component) => !isBlank(component));

export const trimmed = (components: readonly Component[]): Component[] =>
  components.slice(
    Math.max(
      0,
      components.findIndex((component) => !isBlank(component)),
    ),
    components.findLastIndex((component) => !isBlank(component)) + 1,
  );

/** The name of a function in lower case, which is empty for plain parentheses. */
export const functionName = ({ kind, text }: Component): string | undefined =>
  kind === "brackets" && text.endsWith("(") ? text.slice(0, -1).toLowerCase() : undefined;

/** The parts between commas, each trimmed. */
export function splitAtCommas(components: readonly Component[]): Component[][] {
  const parts: Component[][] = [[]];
  for (const component of components) {
    if (component.text === ",") parts.push([]);
    else parts.at(-1)?.push(component);
  }
  return parts.map(trimmed);
}

/** The text on one line and without comments. `replace` may give other text for a component. */
export function print(
  components: readonly Component[],
  replace?: (component: Component) => string | undefined,
): string {
  let text = "";
  let isAfterBlank = false;
  for (const component of components) {
    const blank = isBlank(component);
    if (blank) text += isAfterBlank ? "" : " ";
    else if (component.kind !== "brackets") text += replace?.(component) ?? component.text;
    else
      text +=
        replace?.(component) ?? component.text + print(trimmed(component.children), replace) + closerOf(component);
    isAfterBlank = blank;
  }
  return text;
}

export const unescaped = (word: string): string => (word.includes("\\") ? ident.decode(word) : word);

export interface Variable {
  readonly name: string;
  /** The name as it is written, with its place. */
  readonly word: Component;
  readonly fallback?: readonly Component[];
}

export function asVariable(component: Component): Variable | undefined {
  if (functionName(component) !== "var") return undefined;
  const { children } = component;
  const word = children.find((child) => !isBlank(child));
  if (word?.kind !== "word") return undefined;
  const comma = children.findIndex(({ text }) => text === ",");
  return { name: unescaped(word.text), word, fallback: comma < 0 ? undefined : trimmed(children.slice(comma + 1)) };
}

/** Every `var()`, also those in fallbacks. */
export const variablesIn = (components: readonly Component[]): Variable[] =>
  components.flatMap((component) =>
    component.kind === "brackets" ? [asVariable(component) ?? [], variablesIn(component.children)].flat() : [],
  );
