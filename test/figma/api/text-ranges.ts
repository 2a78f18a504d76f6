// The members of a text layer that read or write ranges of its characters. Each is made from the member of a text that
// has one look, which is used once for each span.
import { isDeepStrictEqual } from "node:util";
import { aliasesIn } from "../document/appearance.ts";
import { findFont, weightOf } from "../document/fonts.ts";
import { charactersOf, joinSpans, looksOf, type Span, spansOf } from "../document/ranges.ts";
import type { NodeRecord } from "../document/records.ts";
import { notModelled, refuse } from "../refusal.ts";
import { array, integer, oneOf, string } from "../schema.ts";
import type { FontName } from "../typings.ts";
import type { Context } from "./context.ts";
import { requireCurrentFonts } from "./fonts.ts";
import { bindingMembers, nodeText, slotMembers } from "./node-appearance.ts";
import { type Change, type Method, type Property, useInstead } from "./object.ts";
import { mixed } from "./payload.ts";
import { bindableTextFields, bindText, textMembers } from "./text-fields.ts";

type Member = Partial<Property<NodeRecord, unknown>> & Method<NodeRecord, unknown>;
type Range = readonly [start: number, end: number];

const ofOneLook = {
  ...slotMembers("text", "fills"),
  ...textMembers(nodeText),
  // BND-8
  fontWeight: { get: (look, context) => weightOf(nodeText.resolved(look, context).fontName.style) },
} satisfies Record<string, Member> as Record<string, Member>;

// TXT-1
const paragraphFields = ["paragraphIndent", "paragraphSpacing", "listSpacing", "textWrapStyle"];
const characterFields = ["fontName", "fontSize", "lineHeight", "letterSpacing", "textCase", "textDecoration", "fills"];
const readOnlyFields = ["fontWeight", "textStyleId", "fillStyleId"];
const rangeFields = [...paragraphFields, ...characterFields, ...readOnlyFields];

const WHOLE: Range = [0, Infinity];

const distinct = <T>(values: readonly T[]): T[] =>
  values.filter((value, index) => values.findIndex((other) => isDeepStrictEqual(other, value)) === index);

function oneOrMixed(values: readonly unknown[]): unknown {
  const [value, ...others] = distinct(values);
  return others.length > 0 ? mixed : value;
}

/** TXT-2. A field of paragraphs takes in each paragraph that the range touches. */
function rangeOf(node: NodeRecord, { document }: Context, given: readonly unknown[], field = ""): Range {
  const text = charactersOf(document, node);
  const [start, end] = [integer(0)(given[0], "start"), integer(0)(given[1], "end")];
  if (end <= start) refuse("TXT-2", "Empty range selected. 'end' must be greater than 'start'");
  if (end > text.length) refuse("TXT-2", "Range outside of available characters");
  if (!paragraphFields.includes(field)) return [start, end];
  return [text.slice(0, start).lastIndexOf("\n") + 1, text.indexOf("\n", end - 1) + 1 || text.length];
}

const within = (spans: readonly Span[], [start, end]: Range): Span[] =>
  spans.filter((span) => span.start >= start && span.start < end);

const spansIn = (node: NodeRecord, { document }: Context, range: Range): Span[] =>
  within(spansOf(document, node, range), range);

const valueIn = (node: NodeRecord, context: Context, range: Range, field: string): unknown =>
  oneOrMixed(spansIn(node, context, range).map(({ look }) => ofOneLook[field]?.get?.(look, context)));

function writeIn(
  node: NodeRecord,
  { document }: Context,
  range: Range,
  write: (look: NodeRecord) => Change<unknown> | undefined,
): Change {
  const spans = spansOf(document, node, range);
  const changes = within(spans, range).map(({ look }) => write(look));
  return () => {
    for (const change of changes) change?.();
    joinSpans(node, spans);
  };
}

const fontsIn = (node: NodeRecord, context: Context, range: Range): FontName[] =>
  distinct(spansIn(node, context, range).map(({ look }) => nodeText.resolved(look, context).fontName));

/** The member for all of the text. */
function overWhole(name: string, { get, set, write, frozen }: Member): Member {
  if (write) {
    return { write: (node, context, id) => writeIn(node, context, WHOLE, (look) => write(look, context, id)) };
  }
  return {
    frozen,
    get: rangeFields.includes(name) ? (node, context) => valueIn(node, context, WHOLE, name) : get,
    set: set && ((node, context, value) => writeIn(node, context, WHOLE, (look) => set(look, context, value))),
  };
}

function rangeMethods(field: string): [string, Member][] {
  const name = `Range${field.charAt(0).toUpperCase()}${field.slice(1)}`;
  const getter: Member = {
    call: (node, context, ...range) => valueIn(node, context, rangeOf(node, context, range, field), field),
  };
  const setter: Member = {
    write(node, context, start, end, value) {
      const range = rangeOf(node, context, [start, end], field);
      if (field !== "fontName") requireCurrentFonts(context, node);
      return writeIn(node, context, range, (look) => ofOneLook[field]?.set?.(look, context, value));
    },
  };
  const methods: [string, Member][] = [[`get${name}`, getter]];
  return readOnlyFields.includes(field) ? methods : [...methods, [`set${name}`, setter]];
}

const styleSetter = (ofWhole: string): Member => ({
  write: (node, context, start, end, id) =>
    writeIn(node, context, rangeOf(node, context, [start, end]), (look) =>
      ofOneLook[ofWhole]?.write?.(look, context, id),
    ),
});

function bindIn(node: NodeRecord, context: Context, range: Range, field: unknown, variable: unknown): Change {
  requireCurrentFonts(context, node);
  return writeIn(node, context, range, (look) => bindText(nodeText, look, context, [field, variable]));
}

function segmentsOf(node: NodeRecord, context: Context, given: unknown, start?: unknown, end?: unknown): object[] {
  const fields = array(string)(given, "fields");
  const other = fields.find((field) => field !== "boundVariables" && !rangeFields.includes(field));
  if (other !== undefined) notModelled(`the field "${other}" of a segment`);
  const text = charactersOf(context.document, node);
  const range = start === undefined && end === undefined ? WHOLE : rangeOf(node, context, [start, end]);
  const segments: { start: number; end: number; values: object }[] = [];
  for (const { start, end, look } of text === "" ? [] : spansIn(node, context, range)) {
    const read = (field: string): unknown =>
      field === "boundVariables"
        ? nodeText.resolved(look, context).boundVariables
        : ofOneLook[field]?.get?.(look, context);
    const values = Object.fromEntries(fields.map((field) => [field, read(field)]));
    const last = segments.at(-1);
    if (last && isDeepStrictEqual(last.values, values)) last.end = end;
    else segments.push({ start, end, values });
  }
  return segments.map(({ start, end, values }) => ({ characters: text.slice(start, end), start, end, ...values }));
}

/** TXT-3 */
function boundVariablesOf(node: NodeRecord, context: Context): object {
  const all = looksOf(context.document, node).map(
    (look): Record<string, unknown> => ({ ...bindingMembers.boundVariables?.get(look, context) }),
  );
  const bound = { ...all[0] };
  if (!node.ranges) return bound;
  const hasOneFill = valueIn(node, context, WHOLE, "fills") !== mixed;
  for (const field of hasOneFill ? bindableTextFields : [...bindableTextFields, "fills"]) {
    const aliases = distinct(aliasesIn(all.map((each) => each[field])));
    delete bound[field];
    if (aliases.length > 0) bound[field === "fills" ? "textRangeFills" : field] = aliases;
  }
  return bound;
}

export const textRangeMembers: object = {
  ...Object.fromEntries(Object.entries(ofOneLook).map(([name, member]) => [name, overWhole(name, member)])),
  ...Object.fromEntries(rangeFields.flatMap(rangeMethods)),
  setRangeTextStyleId: { call: useInstead("setRangeTextStyleIdAsync") },
  setRangeFillStyleId: { call: useInstead("setRangeFillStyleIdAsync") },
  setRangeTextStyleIdAsync: styleSetter("setTextStyleIdAsync"),
  setRangeFillStyleIdAsync: styleSetter("setFillStyleIdAsync"),
  getStyledTextSegments: { call: segmentsOf },
  getRangeAllFontNames: { call: (node, context, ...range) => fontsIn(node, context, rangeOf(node, context, range)) },
  hasMissingFont: {
    get: (node, context) => fontsIn(node, context, WHOLE).some((font) => !findFont(context.document.fonts, font)),
  },
  boundVariables: { frozen: true, get: boundVariablesOf },
  setBoundVariable: {
    write: (node, context, field, variable) =>
      bindableTextFields.some((each) => each === field)
        ? bindIn(node, context, WHOLE, field, variable)
        : (bindingMembers.setBoundVariable?.write?.(node, context, field, variable) as Change),
  },
  getRangeBoundVariable: {
    call(node, context, start, end, name) {
      const field = oneOf(...bindableTextFields)(name, "field");
      const spans = spansIn(node, context, rangeOf(node, context, [start, end], field));
      return oneOrMixed(spans.map(({ look }) => nodeText.resolved(look, context).boundVariables[field] ?? null));
    },
  },
  setRangeBoundVariable: {
    write: (node, context, start, end, field, variable) =>
      bindIn(node, context, rangeOf(node, context, [start, end], string(field, "field")), field, variable),
  },
} satisfies Record<string, Member>;
