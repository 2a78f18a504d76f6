// Text in brackets, as JSON and YAML both have it.
import { type Data, isList, isMap } from "../../../model/data.ts";
import { entryLike, isOneLine, type Page, type Setting, type Span } from "./notation.ts";

export interface FlowStyle {
  readonly indent: string;
  readonly trailingComma: boolean;
  /** What stands inside the braces of a map on one line. */
  readonly padding: string;
  /** The file keeps small maps on one line. */
  readonly hasShortMaps: boolean;
  readonly colon: string;
  readonly comma: string;
  key(key: string): string;
  scalar(data: Data, like: Span | undefined): string;
}

/** As many entries as a colour has. */
const SHORT = 4;

/** Text in double quotes, or in the single ones of JSON5. */
export function quoted(text: string, quote: string, asciiOnly: boolean): string {
  const escapeUnit = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const double = JSON.stringify(text).replace(
    asciiOnly ? /[\u007f-\uffff]/g : /[\u007f-\u009f\u2028\u2029]/g,
    escapeUnit,
  );
  if (quote !== "'") return double;
  const swapped = double.slice(1, -1).replace(/\\.|'/g, (found) => ({ '\\"': '"', "'": "\\'" })[found] ?? found);
  return `'${swapped}'`;
}

export function flowText(data: Data, { margin, like, flat }: Setting, style: FlowStyle, page: Page): string {
  if (!isMap(data) && !isList(data)) return style.scalar(data, like);
  const recalled = page.recall(data, margin);
  if (recalled?.located.layout === "flow") return recalled.text;

  const entries = Array.from<readonly [string | number, Data]>(data.entries());
  const [open, close] = isMap(data) ? "{}" : "[]";
  if (entries.length === 0) return `${open}${close}`;
  const model = like?.entries?.length && page.text[like.start] === open ? like : undefined;
  const isPlainList = isList(data) && data.every((item) => !isMap(item) && !isList(item));
  const isSmall =
    style.hasShortMaps && isMap(data) && entries.every(([, item]) => !isMap(item)) && entries.length <= SHORT;
  const oneLine = model ? isOneLine(page.text, model) : flat || isPlainList || isSmall;
  const inner = oneLine ? margin : margin + style.indent;
  const items = entries.map(([key, item]) => {
    const sibling =
      entryLike(model, String(key)) ??
      (isMap(item) && !String(key).startsWith("$") ? model?.entries?.at(-1) : undefined);
    const text = flowText(item, { margin: inner, like: sibling?.value, flat: oneLine }, style, page);
    return typeof key === "string" ? `${style.key(key)}${style.colon}${text}` : text;
  });
  const padding = isMap(data) ? style.padding : "";
  if (oneLine) return `${open}${padding}${items.join(style.comma)}${padding}${close}`;
  return `${open}\n${inner}${items.join(`,\n${inner}`)}${style.trailingComma ? "," : ""}\n${margin}${close}`;
}

const GAP = /(?:\s|\/\/[^\r\n]*|#[^\r\n]*|\/\*[\s\S]*?\*\/)*/y;

/** The offset of the comma after an entry, if it has one. */
export function commaAfter(text: string, { end }: Span): number | undefined {
  GAP.lastIndex = end;
  GAP.test(text);
  return text[GAP.lastIndex] === "," ? GAP.lastIndex : undefined;
}
