import { isNode, isScalar, isSeq, isMap as isYamlMap, parseDocument } from "yaml";
import { type Data, isList, isMap } from "../../../model/data.ts";
import { entriesOf, type WholeValue, withColorInComment } from "../../../read/syntax/yaml-plain.ts";
import { type FlowStyle, flowText, isPlainList, quoted } from "./flow.ts";
import {
  type Entry,
  entryLike,
  indentOf,
  type Located,
  type ParsedText,
  type Placement,
  type Printer,
  quoteAt,
  type Span,
  type TextSyntax,
  usualQuoteOf,
} from "./syntax.ts";

/** Where things are in YAML that starts at `offset` of its file. */
export function locateYaml(text: string, offset = 0): Located {
  const spanOfWhole = ({ start, end }: WholeValue): Span => ({ start: offset + start, end: offset + end });

  function spanOf(node: unknown, fallback: number): Span {
    if (!isNode(node) || !node.range) return { start: fallback, end: fallback };
    const [start] = node.range;
    let end = node.range[1];
    while (end > start && /\s/.test(text.charAt(end - 1))) end--;
    return { start: offset + start, end: offset + end };
  }

  function locateNode(node: unknown, fallback: number): Located {
    const whole = isScalar(node) ? withColorInComment(node, text) : undefined;
    const span = whole ? spanOfWhole(whole) : spanOf(node, fallback);
    if (!isYamlMap(node) && !isSeq(node)) return span;
    // A reference without quotes looks like a map.
    if (isYamlMap(node) && node.flow && node.items.length === 1 && node.items[0]?.value === null) return span;
    const entries = isYamlMap(node)
      ? entriesOf(node, text).map(({ pair, joined }): Entry => {
          const keySpan = spanOf(pair.key, span.start);
          const value = joined ? spanOfWhole(joined) : locateNode(pair.value, keySpan.end);
          const key = isScalar(pair.key) ? (pair.key.source ?? "") : String(pair.key);
          return { key, start: keySpan.start, end: value.end, keySpan, value };
        })
      : node.items.map((item, index): Entry => {
          const value = locateNode(item, span.start);
          const start = node.flow ? value.start : offset + text.lastIndexOf("-", value.start - offset - 1);
          return { key: String(index), start, end: value.end, keySpan: { start, end: start }, value };
        });
    if (node.flow) return { ...span, layout: "flow", entries };
    return { start: span.start, end: entries.at(-1)?.end ?? span.end, layout: "block", entries };
  }

  return locateNode(parseDocument(text.replace(/\r(?!\n)/g, "\n"), { uniqueKeys: false }).contents, offset);
}

/** Text that every version of YAML reads as itself without quotes, also inside brackets. */
const isPlain = (text: string): boolean =>
  /^(?:[A-Za-z_$]|-?\d[\d.]*(?!e\d|[xob])[a-z%])[\w$%./() -]*$/i.test(text) &&
  !/\s$|^(true|false|yes|no|on|off|null|y|n)$/i.test(text);

export function yamlPrinter(parsed: ParsedText): Printer {
  const { text, asciiOnly } = parsed;
  const usualQuote = usualQuoteOf(parsed);
  const indent = indentOf(parsed);

  function string(value: string, like: Span | undefined): string {
    // A comma ends plain text only inside brackets, and what has one already is not there.
    const takesCommas = like !== undefined && /^[^[{]*,/.test(text.slice(like.start, like.end));
    const quote = quoteAt(text, like);
    if (!quote && isPlain(takesCommas ? value.replaceAll(",", "") : value)) return value;
    const double = quoted(value, '"', asciiOnly);
    const needsEscapes = /\\[^"\\]/.test(double);
    return (quote ?? usualQuote) === "'" && !needsEscapes ? `'${value.replaceAll("'", "''")}'` : double;
  }

  const style: FlowStyle = {
    indent,
    trailingComma: false,
    padding: " ",
    hasShortMaps: true,
    colon: ": ",
    comma: ", ",
    key: (key) => string(key, undefined),
    scalar: (data, like) => (typeof data === "string" ? string(data, like) : String(data)),
  };
  const value = (data: Data, placement: Placement): string =>
    flowText(data, { ...placement, flat: true }, style, parsed);

  /** The lines of a block, if that is how the data is best written. */
  function block(data: Data, { margin, like, inFlow }: Placement): string | undefined {
    if (inFlow || (!isMap(data) && !isList(data))) return undefined;
    const recalled = parsed.recall(data, margin);
    if (recalled) return recalled.located.layout === "block" ? recalled.text : undefined;
    const entries = Array.from<readonly [string | number, Data]>(data.entries());
    const isFlow = like?.layout ? like.layout === "flow" : isPlainList(data);
    if (entries.length === 0 || isFlow) return undefined;
    const lines = entries.map(([key, item]) =>
      entry(typeof key === "string" ? key : undefined, item, { margin, like: entryLike(like, String(key))?.value }),
    );
    return lines.join(`\n${margin}`);
  }

  function entry(key: string | undefined, data: Data, placement: Placement): string {
    const margin = placement.margin + (key === undefined ? "  " : indent);
    const lines = block(data, { ...placement, margin });
    if (key === undefined) return (placement.inFlow ? "" : "- ") + (lines ?? value(data, placement));
    return `${style.key(key)}:${lines === undefined ? ` ${value(data, placement)}` : `\n${margin}${lines}`}`;
  }

  return { key: string, value, entry };
}

export const yamlText: TextSyntax = { locate: locateYaml, printer: yamlPrinter, comment: /^#/ };
