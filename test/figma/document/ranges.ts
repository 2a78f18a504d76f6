// A text whose characters differ in typography or fills. Its record has the look of the first character, and lists
// where each of the two changes.
import { isDeepStrictEqual } from "node:util";
import { resolveNode } from "./appearance.ts";
import type { Document } from "./document.ts";
import type { NodeRecord, TextRange } from "./records.ts";

/** Characters that look the same. */
export interface Span {
  readonly start: number;
  readonly end: number;
  /** A copy of the layer as it would be if all its text looked so. */
  readonly look: NodeRecord;
}

export const charactersOf = (document: Document, node: NodeRecord): string =>
  String((node.boundVariables.characters ? resolveNode(document, node) : node).values.characters);

function lookAt({ ranges = {}, ...node }: NodeRecord, index: number): NodeRecord {
  const look = { ...node, layers: { ...node.layers }, styleIds: { ...node.styleIds } };
  for (const [slot, list] of Object.entries(ranges)) {
    const range = list.findLast(({ start }) => start <= index);
    if (!range) continue;
    if (range.text) look.text = range.text;
    if (range.fills) look.layers.fills = range.fills;
    if (range.styleId) look.styleIds[slot] = range.styleId;
    else delete look.styleIds[slot];
  }
  return look;
}

/** The whole text, divided where its look changes and at `cuts`. An empty text has one span. */
export function spansOf(document: Document, node: NodeRecord, cuts: readonly number[] = []): Span[] {
  const { length } = charactersOf(document, node);
  const changes = Object.values(node.ranges ?? {}).flatMap((list) => list.map(({ start }) => start));
  const starts = [...new Set([0, ...[...changes, ...cuts].filter((index) => index < length)])].sort((a, b) => a - b);
  return starts.map((start, index) => ({ start, end: starts[index + 1] ?? length, look: lookAt(node, start) }));
}

/** Each look that a layer has. One without ranges has only its own. */
export const looksOf = (document: Document, node: NodeRecord): NodeRecord[] =>
  node.ranges ? spansOf(document, node).map(({ look }) => look) : [node];

const CONTENTS: Record<string, (look: NodeRecord) => Pick<TextRange, "text" | "fills">> = {
  text: ({ text }) => ({ text }),
  fills: ({ layers }) => ({ fills: layers.fills }),
};

export function setRanges(node: NodeRecord, ranges: Record<string, readonly TextRange[]>): void {
  const lists = Object.entries(ranges).filter(([, list]) => list.length > 0);
  if (lists.length > 0) node.ranges = Object.fromEntries(lists);
  else delete node.ranges;
}

/** Gives a layer the looks of these spans, which cover its text. */
export function joinSpans(node: NodeRecord, spans: readonly Span[]): void {
  const { text, layers, styleIds } = spans[0]?.look ?? node;
  Object.assign(node, { text, layers, styleIds });
  const lists = Object.entries(CONTENTS).map(([slot, contentOf]) => {
    const identities = spans.map(({ look }) => look.styleIds[slot] ?? contentOf(look));
    const changes = spans.filter((_, at) => at > 0 && !isDeepStrictEqual(identities[at], identities[at - 1]));
    return [slot, changes.map(({ start, look }) => ({ start, styleId: look.styleIds[slot], ...contentOf(look) }))];
  });
  setRanges(node, Object.fromEntries(lists));
}

/** Changes each look of a layer. */
export function changeLooks(document: Document, node: NodeRecord, change: (look: NodeRecord) => void): void {
  const spans = node.ranges && spansOf(document, node);
  for (const { look } of spans ?? [{ look: node }]) change(look);
  if (spans) joinSpans(node, spans);
}
