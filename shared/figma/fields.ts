// A variable or a style as a flat record of fields, which is what is merged, recorded in the ledger and compared.
import type {
  Bindable,
  CodePlatform,
  FigmaStyle,
  FigmaVariable,
  StyleContent,
  TextProperties,
} from "../model/document.ts";

export type Fields = Readonly<Record<string, unknown>>;

export const CODE_PLATFORMS: readonly CodePlatform[] = ["WEB", "iOS", "ANDROID"];

const MODE = "mode ";
export const modeField = (modeId: string): string => MODE + modeId;
export const modeOfField = (field: string): string | undefined =>
  field.startsWith(MODE) ? field.slice(MODE.length) : undefined;

/** Figma keeps 32 bits, and a percentage goes through them twice (VAR-10). */
const TOLERANCE = 2.5e-7;

/** Whether two fields are the same to Figma. */
export function same(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a === "number" && typeof b === "number") {
    return Math.abs(a - b) <= TOLERANCE * Math.max(Math.abs(a), Math.abs(b)) + 1e-30;
  }
  if (typeof a !== "object" || typeof b !== "object" || a === null || b === null) return false;
  const left = a as Fields;
  const right = b as Fields;
  for (const key in left) if (!same(left[key], right[key])) return false;
  for (const key in right) if (left[key] === undefined && right[key] !== undefined) return false;
  return true;
}

type VariableState = Pick<
  FigmaVariable,
  "name" | "description" | "scopes" | "hidden" | "codeSyntax" | "values" | "type"
>;

/** BOOLEAN, TIMING and EASING refuse scopes (VAR-14, VAR-21). */
export const takesScopes = (type: FigmaVariable["type"]): boolean =>
  type === "COLOR" || type === "FLOAT" || type === "STRING";

export const isItalic = (fontStyle: string): boolean => /italic|oblique/i.test(fontStyle);

export function variableFields({ name, description, scopes, hidden, codeSyntax, values, type }: VariableState): Fields {
  const fields: Record<string, unknown> = { name, description, hidden };
  if (takesScopes(type)) fields.scopes = scopes.toSorted();
  for (const platform of CODE_PLATFORMS) fields[platform] = codeSyntax[platform] ?? "";
  for (const [modeId, value] of Object.entries(values)) fields[modeField(modeId)] = value;
  return fields;
}

/** What a new variable or style has (VAR-7). */
export const INITIAL_FIELDS: Fields = {
  description: "",
  hidden: false,
  scopes: ["ALL_SCOPES"],
  WEB: "",
  iOS: "",
  ANDROID: "",
};

/** The fields of a text style, each with the bindings that replace it. */
export const TEXT_FIELDS = {
  fontName: ["fontFamily", "fontStyle", "fontWeight"],
  fontSize: ["fontSize"],
  lineHeight: ["lineHeight"],
  letterSpacing: ["letterSpacing"],
  paragraphSpacing: ["paragraphSpacing"],
  paragraphIndent: ["paragraphIndent"],
  textCase: [],
  textDecoration: [],
} as const satisfies Record<Exclude<keyof TextProperties, "boundVariables">, readonly string[]>;

export type TextField = keyof typeof TEXT_FIELDS;

export const TEXT_FIELD_NAMES = Object.keys(TEXT_FIELDS) as readonly TextField[];

/** The field of the other kinds of style. Their layers have no identity, so the list is merged as a whole. */
export const LAYERS = "layers";

export function styleFields({ name, description, content }: Omit<FigmaStyle, "id">): Fields {
  if (content.kind !== "TEXT") return { name, description, [LAYERS]: layersOf(content).map(layerFields) };
  const { text } = content;
  const bound = text.boundVariables ?? {};
  const fields: Record<string, unknown> = { name, description };
  for (const field of TEXT_FIELD_NAMES) fields[field] = bound[field] ?? text[field];
  fields.fontName = fontField(text);
  return fields;
}

function fontField({ fontName, boundVariables: bound = {} }: TextProperties): Fields {
  const family = bound.fontFamily ?? fontName.family;
  if (bound.fontWeight) return { family, weight: bound.fontWeight, italic: isItalic(fontName.style) };
  return { family, style: bound.fontStyle ?? fontName.style };
}

export const objectFields = (object: FigmaVariable | FigmaStyle): Fields =>
  "content" in object ? styleFields(object) : variableFields(object);

/** Whether a field is part of the value of a variable or a style, and not its name or a note on it. */
export const isValueField = (field: string): boolean => field !== "name" && !(field in INITIAL_FIELDS);

/** The fields of an object's value that are no longer as they were written. */
export const editedValueFields = (written: Fields, actual: Fields): string[] =>
  Object.keys(written).filter(
    (field) => isValueField(field) && field in actual && !same(written[field], actual[field]),
  );

export function layersOf(content: Exclude<StyleContent, { kind: "TEXT" }>): readonly Bindable[] {
  if (content.kind === "EFFECT") return content.effects;
  return content.kind === "PAINT" ? content.paints : content.grids;
}

/** The keys of a layer that a token decides. Figma adds others of its own as it reads one back. */
// biome-ignore format: a row for each kind of layer
const LAYER_KEYS = [
  "type", "visible", "blendMode", "color", "opacity", "radius", "spread", "offsetX", "offsetY", "position",
  "depth", "refraction", "dispersion", "lightIntensity", "lightAngle",
  "gradientTransform", "imageHash", "scaleMode",
  "pattern", "alignment", "count", "sectionSize", "gutterSize", "offset",
];

/** A bound field's own value follows its variable, so the binding stands in its place. */
export function layerFields(layer: Bindable): Fields {
  const given: Record<string, unknown> = { ...layer };
  const { offset, color, gradientStops } = given as { offset?: unknown; color?: Fields; gradientStops?: Bindable[] };
  if (typeof offset === "object" && offset !== null && "x" in offset && "y" in offset) {
    Object.assign(given, { offset: undefined, offsetX: offset.x, offsetY: offset.y });
  }
  if (color) given.color = { r: color.r, g: color.g, b: color.b, a: color.a };
  if (layer.boundVariables?.color && given.type === "SOLID") given.opacity = undefined;
  const fields: Record<string, unknown> = {};
  for (const key of LAYER_KEYS) if (given[key] !== undefined) fields[key] = layer.boundVariables?.[key] ?? given[key];
  return gradientStops ? { ...fields, gradientStops: gradientStops.map(layerFields) } : fields;
}
