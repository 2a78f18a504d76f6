// The HTML element and the class of each layer.
import { type Diagnostic, diagnose, within } from "../../model/diagnostic.ts";
import type { UniqueNames } from "../../model/unique.ts";
import type { Composition, Layer } from "../../style-keys/composition/composition.ts";
import type { Declarations } from "../styles/declarations.ts";
import { className } from "./names.ts";

export interface Element {
  readonly layer: Layer;
  readonly tag: string;
  /** Layers share it only where they have the same class in the same kind of place. */
  readonly class: string;
  readonly parent?: Element;
  readonly depth: number;
  readonly children: Element[];
}

type Reset = Readonly<Record<string, string>>;

const INLINE: Reset = { display: "block" };
const SPACED: Reset = { margin: "0", padding: "0" };
const PLAIN_FONT: Reset = { font: "inherit" };

/** The elements that a layer may be, with what takes away the look that a browser gives them. */
const RESETS = new Map<string, Reset>(
  Object.entries<Reset>({
    "div section article aside header footer main nav form figcaption dt": {},
    "span label time output": INLINE,
    "strong em b i small code kbd cite": { ...INLINE, ...PLAIN_FONT },
    a: { ...INLINE, color: "inherit", "text-decoration": "none" },
    "h1 h2 h3 h4 h5 h6 address pre": { margin: "0", ...PLAIN_FONT },
    "p blockquote figure dl dd": { margin: "0" },
    "ul ol menu li": { ...SPACED, "list-style": "none" },
    "fieldset hr": { ...SPACED, border: "0" },
    button: {
      ...INLINE,
      ...SPACED,
      border: "0",
      background: "none",
      ...PLAIN_FONT,
      color: "inherit",
      "text-align": "inherit",
    },
  }).flatMap(([tags, reset]) => tags.split(" ").map((tag) => [tag, reset] as const)),
);

export const takesDisabled = ({ tag }: Element): boolean => tag === "button" || tag === "fieldset";

/** What an element has before any style. An instance has its component's. */
export function resetOf({ layer, tag }: Element): Declarations {
  if (layer.tag === "INSTANCE") return new Map();
  const own: Reset = layer.tag === "TEXT" ? { "white-space": "pre-wrap" } : { "box-sizing": "border-box" };
  return new Map(Object.entries({ ...own, ...RESETS.get(tag) }));
}

function tagOf({ tag, element, children, origin }: Layer, id: string, diagnostics: Diagnostic[]): string {
  const usual = tag === "TEXT" ? "span" : "div";
  const wanted = element?.toLowerCase() ?? usual;
  const holds = tag === "TEXT" || tag === "SLOT" || children.length > 0;
  if (RESETS.has(wanted) && !(wanted === "hr" && holds)) return wanted;
  const message = `${id} has the element ${JSON.stringify(element)}, which Tessera does not write here, so it is a ${usual}. Use one such as button, a, section or p.`;
  diagnostics.push(diagnose("warning", "unsupported-element", message, origin && within(origin, "element"), id));
  return usual;
}

export function elementsOf({ id, root }: Composition, classes: UniqueNames, diagnostics: Diagnostic[]): Element {
  const shared = new Map<string, string>();
  function elementOf(layer: Layer, parent?: Element): Element {
    const tag = tagOf(layer, id, diagnostics);
    const kind = JSON.stringify([layer.class, layer.tag, tag, parent?.class]);
    const name = shared.get(kind) ?? classes.take(className(layer.class));
    shared.set(kind, name);
    const element: Element = { layer, tag, class: name, parent, depth: parent ? parent.depth + 1 : 0, children: [] };
    for (const child of layer.children) element.children.push(elementOf(child, element));
    return element;
  }
  return elementOf(root);
}

export const allElements = (element: Element): Element[] => [element, ...element.children.flatMap(allElements)];
