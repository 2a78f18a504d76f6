// Theme UI's `textStyles`. A field of one is a key of its scale where the scale has that key, and else a value.
import { type Data, type DataMap, isList, isMap, textAt } from "../../model/data.ts";
import type { Raw } from "../../model/expression.ts";
import { likewise } from "../../model/likewise.ts";
import { LIMITS } from "../../model/limits.ts";
import { idOf, LENIENT, ROOT_SEGMENT } from "../../model/token.ts";
import { fieldFor } from "../../values/fields.ts";
import { TYPOGRAPHY_FIELDS } from "../../values/types/typography.ts";
import { referenceTo } from "../linked-raw.ts";
import type { Draft } from "../outline.ts";
import { inside, type Sources, type Spot } from "../sources.ts";
import { NO_NOTES } from "../tree/notes.ts";

export const TEXT_STYLES = "textStyles";

/** The scale in which each field is looked up. */
export const SCALE_OF_FIELD: ReadonlyMap<string, string> = new Map(
  Object.entries({
    fontFamily: "fonts",
    fontSize: "fontSizes",
    fontWeight: "fontWeights",
    lineHeight: "lineHeights",
    letterSpacing: "letterSpacings",
  }),
);

/** The id of the token that a field's value is the key of, if `isToken` knows one. */
export function lookUp(field: string, key: Data | undefined, isToken: (id: string) => boolean): string | undefined {
  const scale = SCALE_OF_FIELD.get(field);
  if (scale === undefined || (typeof key !== "string" && typeof key !== "number")) return undefined;
  return [idOf([scale, String(key)]), idOf([scale, String(key), ROOT_SEGMENT])].find(isToken);
}

/** A list or a map gives a value for each breakpoint, and its first is the one without a media query. */
export const firstOfResponsive = (data: Data): Data =>
  isList(data) || isMap(data) ? ([...data.values()][0] ?? null) : data;

const isField = (key: string): boolean => /^(font|line|letter|text)[A-Z]/.test(key) && fieldOf(key) !== undefined;
const fieldOf = (key: string): string | undefined => fieldFor(TYPOGRAPHY_FIELDS, key);

const isStyle = (node: DataMap): boolean => textAt(node, "variant") !== undefined || [...node.keys()].some(isField);

interface Style {
  readonly path: readonly string[];
  readonly node: DataMap;
  readonly origin: Spot;
}

function* stylesIn(node: Data, path: readonly string[], origin: Spot, sources: Sources): Generator<Style> {
  if (isMap(node) && path.length > 1 && isStyle(node)) yield { path, node, origin };
  else if (isMap(node) && [...node.values()].some(isMap)) {
    for (const [key, child] of node) yield* stylesIn(child, [...path, key], inside(origin, key), sources);
  } else if (path.length > 1) {
    sources.report("info", "not-a-token", `${idOf(path)} is not read, because it sets no font.`, origin, idOf(path));
  }
}

/** `scales` are the theme's other tokens. */
export function textStyleDrafts(data: Data, at: Spot, scales: readonly Draft[], sources: Sources): Draft[] {
  const ids = new Set(scales.map(({ id }) => id));
  const styles = new Map(Array.from(stylesIn(data, [TEXT_STYLES], at, sources), (style) => [idOf(style.path), style]));
  const baseOf = ({ node }: Style): Style | undefined => styles.get(textAt(node, "variant") ?? "");

  function fieldsOf(style: Style | undefined, depth = 0): string[] {
    if (!style || depth > LIMITS.nesting) return [];
    const own = [...style.node.keys()].filter(isField).flatMap((key) => fieldOf(key) ?? []);
    return [...new Set([...fieldsOf(baseOf(style), depth + 1), ...own])];
  }

  const responsive: Style[] = [];
  const drafts = Array.from(styles, ([id, style]): Draft => {
    const raw = new Map<string, Raw>();
    const base = baseOf(style);
    for (const [key, item] of style.node) {
      if (key === "variant" && base) continue;
      const value = isField(key) ? firstOfResponsive(item) : item;
      if (value !== item) responsive.push(style);
      const target = lookUp(key, value, (name) => ids.has(name));
      raw.set(key, target === undefined ? value : { ...referenceTo(target), at: [key] });
    }
    const own = new Set([...raw.keys()].map(fieldOf));
    for (const field of fieldsOf(base)) {
      if (base && !own.has(field)) raw.set(field, { ...referenceTo(idOf(base.path)), field: [field], at: ["variant"] });
    }
    return {
      id,
      path: style.path,
      raw,
      origin: style.origin,
      typeName: "typography",
      notes: NO_NOTES,
      dialect: LENIENT,
    };
  });

  const names = responsive.map(({ path }) => idOf(path));
  if (responsive[0]) {
    const message = `${names[0]} has a value for each breakpoint, and only the first is read. Make a style for each of the others.${likewise(names)}`;
    sources.report("warning", "unsupported-key", message, responsive[0].origin, names[0]);
  }
  return drafts;
}
