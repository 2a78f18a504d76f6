// Whether a selector holds on a page, how specific it is, and what page it asks for.
import type { AttributeSelector, CssNode } from "css-tree";
import parse from "css-tree/selector-parser";
import { unescaped } from "./components.ts";
import { merged, type Page } from "./page.ts";

export interface Selector {
  /** Ids, classes and elements, as the digits of one number. */
  readonly specificity: number;
  readonly matches: (page: Page) => boolean;
  /** The least that a page needs for it to match, once for each way in which it can. */
  readonly needs: readonly Partial<Page>[];
  /** The element that it names, of those that every page has. */
  readonly element?: "root" | "body";
}

const [ELEMENT, CLASS, ID] = [1, 2 ** 10, 2 ** 20];

/** Alternatives multiply with each `:is()` and each level of nesting. */
const MOST_WAYS = 64;

const always = (specificity: number, element?: Selector["element"]): Selector => ({
  specificity,
  matches: () => true,
  needs: [{}],
  element,
});

export const ROOT = always(CLASS, "root");

const marked = (mark: string, specificity: number): Selector => ({
  specificity,
  matches: ({ marks }) => marks.has(mark),
  needs: [{ marks: new Set([mark]) }],
});

export const waysOfAll = (parts: readonly (readonly Partial<Page>[])[]): Page[] =>
  parts.reduce<Page[]>(
    (ways, next) => ways.flatMap((way) => next.map((more) => merged([way, more]))).slice(0, MOST_WAYS),
    [merged([])],
  );

const allOf = (parts: readonly Selector[]): Selector => ({
  specificity: parts.reduce((sum, { specificity }) => sum + specificity, 0),
  matches: remembered((page) => parts.every(({ matches }) => matches(page))),
  needs: waysOfAll(parts.map(({ needs }) => needs)),
  element: parts.findLast(({ element }) => element)?.element,
});

/** Each `&` asks the rule around it again, which would double the work with each level. */
function remembered(matches: Selector["matches"]): Selector["matches"] {
  let last: { page: Page; result: boolean } | undefined;
  return (page) => {
    if (last?.page !== page) last = { page, result: matches(page) };
    return last.result;
  };
}

const anyOf = (list: readonly Selector[]): Selector => ({
  specificity: list.reduce((most, { specificity }) => Math.max(most, specificity), 0),
  matches: (page) => list.some(({ matches }) => matches(page)),
  needs: list.flatMap(({ needs }) => needs),
  element: list.every(({ element }) => element === list[0]?.element) ? list[0]?.element : undefined,
});

const MATCHERS: Readonly<Record<string, (actual: string, wanted: string) => boolean>> = {
  "=": (actual, wanted) => actual === wanted,
  "~=": (actual, wanted) => actual.split(/\s+/).includes(wanted),
  "|=": (actual, wanted) => actual === wanted || actual.startsWith(`${wanted}-`),
  "^=": (actual, wanted) => actual.startsWith(wanted),
  "$=": (actual, wanted) => actual.endsWith(wanted),
  "*=": (actual, wanted) => actual.includes(wanted),
};

function attribute({ name: { name: written }, matcher, value, flags }: AttributeSelector): Selector {
  const name = unescaped(written).toLowerCase();
  const wanted = value?.type === "String" ? value.value : unescaped(value?.name ?? "");
  const cased = (text: string): string => (flags?.toLowerCase() === "i" ? text.toLowerCase() : text);
  const classesOf = ({ marks }: Page): string | undefined =>
    [...marks].flatMap((mark) => (mark.startsWith(".") ? mark.slice(1) : [])).join(" ") || undefined;
  return {
    specificity: CLASS,
    matches(page) {
      const actual = name === "class" ? classesOf(page) : page.attributes.get(name);
      return actual !== undefined && (MATCHERS[matcher ?? ""]?.(cased(actual), cased(wanted)) ?? true);
    },
    needs: [name === "class" ? { marks: new Set([`.${wanted}`]) } : { attributes: new Map([[name, wanted]]) }],
  };
}

function pseudoClass(name: string, inside: Selector | undefined): Selector {
  if (["root", "host", "scope"].includes(name)) return inside ? allOf([ROOT, inside]) : ROOT;
  if (!inside) return marked(`:${name}`, CLASS);
  if (name === "not") return { ...always(inside.specificity), matches: (page) => !inside.matches(page) };
  if (name === "where") return { ...inside, specificity: 0 };
  return name === "host-context" ? allOf([ROOT, inside]) : inside;
}

const ELEMENTS = new Map([
  ["*", always(0)],
  ["html", always(ELEMENT, "root")],
  ["body", always(ELEMENT, "body")],
]);

function selectorOf(node: CssNode, parent: Selector): Selector {
  const within = (nodes: Iterable<CssNode>): Selector[] => Array.from(nodes, (child) => selectorOf(child, parent));
  switch (node.type) {
    case "SelectorList":
      return anyOf(within(node.children));
    case "Selector":
      return allOf(within(node.children));
    case "NestingSelector":
      return parent;
    case "Combinator":
      return " >".includes(node.name) ? always(0) : marked(node.name, 0);
    case "TypeSelector":
      return ELEMENTS.get(node.name.toLowerCase()) ?? marked(node.name.toLowerCase(), ELEMENT);
    case "ClassSelector":
      return marked(`.${unescaped(node.name)}`, CLASS);
    case "IdSelector":
      return marked(`#${unescaped(node.name)}`, ID);
    case "AttributeSelector":
      return attribute(node);
    case "PseudoClassSelector": {
      const first = node.children?.first;
      const holdsSelectors = first?.type === "SelectorList" || first?.type === "Selector";
      return pseudoClass(node.name.toLowerCase(), holdsSelectors ? selectorOf(first, parent) : undefined);
    }
    default:
      return marked(`::${"name" in node ? node.name : node.type}`, ELEMENT);
  }
}

/** Each selector of a list. Nothing where the list is not valid, and a browser drops its rule. */
export function parseSelectors(text: string, parents?: readonly Selector[]): Selector[] | undefined {
  let list: CssNode;
  try {
    list = parse(text, { context: "selectorList" });
  } catch {
    return undefined;
  }
  if (list.type !== "SelectorList" || list.children.isEmpty) return undefined;
  const parent = parents ? anyOf(parents) : ROOT;
  return Array.from(list.children, (node) => {
    const own = selectorOf(node, parent);
    return parents && !JSON.stringify(node).includes('"type":"NestingSelector"') ? allOf([parent, own]) : own;
  });
}
