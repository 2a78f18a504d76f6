// A Theme UI theme: scales of bare values, in which the name of the scale gives the type.

import { type Data, isList, isMap, mapAt, textAt } from "../../model/data.ts";
import { idOf, LENIENT, ROOT_SEGMENT } from "../../model/token.ts";
import type { TokenType } from "../../model/token-type.ts";
import { guessType } from "../guess-type.ts";
import {
  type Draft,
  type Format,
  ONLY_MODE,
  type OutlineCollection,
  singleMode,
  UNNAMED_AXIS,
  UNNAMED_SET,
} from "../outline.ts";
import type { SourceFile } from "../source-file.ts";
import { inside, type Sources, type Spot, spot } from "../sources.ts";
import { NO_NOTES } from "../tree/notes.ts";
import { hasTokens } from "../tree/shapes.ts";
import { besideLooseFiles } from "./beside-loose-files.ts";
import { firstOfKind } from "./first-of-kind.ts";
import { TEXT_STYLES, textStyleDrafts } from "./theme-ui-text.ts";

const SCALES: ReadonlyMap<string, TokenType> = new Map(
  Object.entries({
    colors: "color",
    space: "spacing",
    sizes: "sizing",
    fonts: "fontFamily",
    fontSizes: "fontSize",
    fontWeights: "fontWeight",
    lineHeights: "lineHeight",
    letterSpacings: "letterSpacing",
    borders: "border",
    borderWidths: "borderWidth",
    borderStyles: "strokeStyle",
    radii: "borderRadius",
    shadows: "shadow",
    opacities: "opacity",
    zIndices: "zIndex",
    transitions: "transition",
    breakpoints: "breakpoint",
    mediaQueries: "string",
    [TEXT_STYLES]: "typography",
  } as const),
);

/** These scales take any CSS, so a value that is not of their type is no fault. */
const FREE_FORM: ReadonlySet<TokenType> = new Set(["border", "shadow", "transition", "breakpoint"]);

const SETTINGS = /^(config|initialColorMode(Name)?|printColorModeName|use[A-Z]\w*|\$schema)$/;

/** One scale among other keys proves nothing: an editor's theme has `colors`, and a web manifest has `sizes`. */
function isTheme({ data }: SourceFile): boolean {
  if (!isMap(data)) return false;
  const keys = Array.from(data.keys()).filter((key) => !SETTINGS.test(key));
  const scales = keys.filter((key) => SCALES.has(key) && (isMap(data.get(key)) || isList(data.get(key))));
  return scales.length > 1 || (scales.length === 1 && keys.length === 1);
}

export const themeUi: Format = (sources) => {
  const themes = sources.listed.filter(isTheme);
  // Beside real token files, a theme is something that was generated from them.
  if (themes.length === 0 || sources.listed.some(({ data }) => hasTokens(data))) return undefined;

  const keys = themes.flatMap(({ data }) => Array.from(mapAt(data)?.keys() ?? []).filter((key) => SCALES.has(key)));
  const isOneTheme = new Set(keys).size === keys.length;
  const first = isOneTheme ? undefined : firstOfKind(themes, "theme", sources);
  const files = first ? [first] : themes;
  const drafts: Draft[] = [];
  const axes: OutlineCollection[] = [];
  const textStyles: [Data, Spot][] = [];
  for (const file of files) {
    const unread: string[] = [];
    for (const [key, scale] of mapAt(sources.use(file)) ?? []) {
      const type = SCALES.get(key);
      if (key === "colors" && mapAt(scale, "modes")?.size) axes.push(colorModes(file));
      else if (key === TEXT_STYLES) textStyles.push([scale, spot(file, key)]);
      else if (type) collect(scale, [key], spot(file, key), type, drafts);
      else if (!SETTINGS.test(key)) unread.push(key);
    }
    reportUnread(unread, file, sources);
  }
  for (const [data, at] of textStyles) drafts.push(...textStyleDrafts(data, at, drafts, sources));
  const collections = drafts.length > 0 ? [singleMode(UNNAMED_SET, [{ drafts }]), ...axes] : axes;
  return besideLooseFiles({ format: "theme-ui", collections }, themes, sources);
};

function reportUnread(keys: readonly string[], file: SourceFile, sources: Sources): void {
  const [first] = keys;
  if (first === undefined) return;
  const message = `Only a theme's scales and textStyles are tokens, so these keys are not read: ${keys.join(", ")}.`;
  // A key such as `spacing` or `fontSize` is no variant, but a scale under another name.
  const losesScale = keys.some((key) => guessType([key], 1) !== undefined);
  sources.report(losesScale ? "warning" : "info", "not-a-token", message, spot(file, first));
}

/** Each entry of `colors.modes` overrides the colours around it. */
function colorModes(file: SourceFile): OutlineCollection {
  const colors = new Map(mapAt(file.data, "colors"));
  const overrides = mapAt(colors, "modes") ?? new Map<string, Data>();
  colors.delete("modes");
  const base = { drafts: collect(colors, ["colors"], spot(file, "colors"), "color", []) };
  const modes = Array.from(overrides, ([name, override]) => {
    const drafts = collect(override, ["colors"], spot(file, "colors", "modes", name), "color", []);
    return { name, layers: [base, { drafts }] };
  });
  const named = textAt(file.data, "config", "initialColorModeName") ?? textAt(file.data, "initialColorModeName");
  const defaultMode = named === undefined || overrides.has(named) ? ONLY_MODE : named;
  return { name: UNNAMED_AXIS, modes: [{ name: defaultMode, layers: [base] }, ...modes], defaultMode };
}

/** An item of a list is named by its index, and `null` only holds an index open. */
function collect(data: Data, path: readonly string[], origin: Spot, type: TokenType, drafts: Draft[]): Draft[] {
  const isFontStack = type === "fontFamily" && isList(data) && path.length > 1;
  if (isMap(data) || (isList(data) && !isFontStack)) {
    for (const [key, item] of data.entries())
      collect(item, [...path, key === "__default" ? ROOT_SEGMENT : String(key)], inside(origin, key), type, drafts);
  } else if (data !== null && data !== "") {
    const typed = FREE_FORM.has(type) ? { guess: type } : { typeName: type };
    drafts.push({ id: idOf(path), path, raw: data, origin, ...typed, notes: NO_NOTES, dialect: LENIENT });
  }
  return drafts;
}
