import { modesOf, resolveNode, typographyOf } from "../document/appearance.ts";
import type { Document } from "../document/document.ts";
import { findFont, hasSmallCapitals } from "../document/fonts.ts";
import { looksOf } from "../document/ranges.ts";
import type { NodeRecord, Typography } from "../document/records.ts";
import { dependencies, type Modes } from "../document/resolve.ts";
import { resolveTypography } from "../document/typography.ts";
import { refuse } from "../refusal.ts";
import { dictionary, float, object, optional, string } from "../schema.ts";
import type { FontName, PluginAPI } from "../typings.ts";
import type { Context } from "./context.ts";
import type { Members } from "./object.ts";

const fontKey = ({ family, style }: FontName): string => `${family}\n${style}`;
const request = object({ family: string, style: optional(string), variationSettings: optional(dictionary(float())) });

/** Nothing is loaded when a run starts (STY-1, STY-2). */
export function requireFont(context: Context, font: FontName, rule = "STY-2"): void {
  if (context.loadedFonts.has(fontKey(font))) return;
  const what = rule === "STY-2" ? "Cannot write to node with unloaded font" : "unloaded font";
  refuse(rule, `${what} "${font.family} ${font.style}". Await figma.loadFontAsync first`);
}

/** Most writes to a text need every font that it has, also where they change only a range of it (STY-1). */
export function requireCurrentFonts(context: Context, node: NodeRecord): void {
  for (const look of looksOf(context.document, node)) {
    const font = resolveNode(context.document, look).text?.fontName;
    if (font) requireFont(context, font);
  }
}

export function checkAxes({ fonts }: Document, font: FontName): void {
  const axes = findFont(fonts, font)?.variationSettings ?? {};
  const unknown = Object.keys(font.variationSettings ?? {}).find((axis) => !Object.hasOwn(axes, axis));
  if (unknown !== undefined) refuse("STY-4", `"${font.family}" has no variation axis "${unknown}"`);
}

export function checkCase({ textCase, fontName }: Typography): void {
  if (textCase.startsWith("SMALL_CAPS") && !hasSmallCapitals(fontName)) {
    refuse("STY-17", `The font "${fontName.family} ${fontName.style}" does not support small caps`);
  }
}

const fontVariables = ({ boundVariables: bound }: Typography): string[] =>
  [bound.fontFamily, bound.fontStyle, bound.fontWeight].flatMap((alias) => alias?.id ?? []);

/** BND-13: after a change of modes or of parent, these layers' fonts must be loaded where variables choose them. */
export function requireBoundFonts(context: Context, nodes: readonly NodeRecord[]): void {
  const { document } = context;
  for (const node of nodes.flatMap((each) => looksOf(document, each))) {
    const text = typographyOf(document, node);
    if (!text || fontVariables(text).length === 0) continue;
    requireFont(context, resolveTypography(document, text, modesOf(document, node)).fontName, "BND-13");
  }
}

/** The text styles and layers whose font depends on a variable. */
export function textsUsing(document: Document, variableId: string): { text: Typography; node?: NodeRecord }[] {
  const texts: { text: Typography; node?: NodeRecord }[] = [];
  document.history.unrecorded(() => {
    for (const style of document.styles.values()) if (style.type === "TEXT") texts.push({ text: style });
    for (const node of document.nodes.values()) {
      if (!node.text) continue;
      for (const look of looksOf(document, node)) texts.push({ text: typographyOf(document, look) ?? node.text, node });
    }
  });
  const direct = [...new Set(texts.flatMap(({ text }) => fontVariables(text)))];
  const affected = new Set(direct.filter((id) => dependencies(document, [id]).has(variableId)));
  return affected.size === 0 ? [] : texts.filter(({ text }) => fontVariables(text).some((id) => affected.has(id)));
}

/** BND-13: the fonts that these texts have in the written mode must be loaded, whichever mode they are in. */
export function requireFontsInMode(context: Context, texts: ReturnType<typeof textsUsing>, mode: Modes): void {
  const { document } = context;
  for (const { text, node } of texts) {
    requireFont(context, resolveTypography(document, text, { ...modesOf(document, node), ...mode }).fontName, "BND-13");
  }
}

export const fontMembers: Members<PluginAPI, unknown> = {
  listAvailableFontsAsync: {
    call: (_, { document }) => document.fonts.map(({ family, style }) => ({ fontName: { family, style } })),
  },
  getFontFamilyVariationAxes: {
    call(_, { document }, family) {
      const axes = document.fonts.find((font) => font.family === string(family, "family"))?.variationSettings;
      return axes ? Object.keys(axes) : null;
    },
  },
  loadFontAsync: {
    call(_, { document, loadedFonts }, value) {
      const { family, style, variationSettings } = request(value, "fontName");
      // A style's name is exact (STY-3), and without one the whole family loads (STY-4).
      const found = document.fonts.filter((font) => font.family === family && (style ?? font.style) === font.style);
      if (!found[0]) refuse("STY-3", `The font "${family} ${style ?? ""}" could not be loaded`);
      checkAxes(document, { ...found[0], variationSettings });
      for (const font of found) loadedFonts.add(fontKey(font));
    },
  },
};
