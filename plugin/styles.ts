// Between Figma's styles and their content as plain data.
import type { FigmaEffect, FigmaPaint, StyleContent, StyleKind, TextProperties } from "../shared/model/document.ts";
import { gridsAsData, gridsForFigma } from "./grids.ts";

export type Style = TextStyle | EffectStyle | PaintStyle | GridStyle;

export async function localStyles(): Promise<Style[]> {
  const lists = await Promise.all([
    figma.getLocalPaintStylesAsync(),
    figma.getLocalTextStylesAsync(),
    figma.getLocalEffectStylesAsync(),
    figma.getLocalGridStylesAsync(),
  ]);
  return ([] as Style[]).concat(...lists);
}

export const CREATE_STYLE: Readonly<Record<StyleKind, () => Style>> = {
  TEXT: () => figma.createTextStyle(),
  EFFECT: () => figma.createEffectStyle(),
  PAINT: () => figma.createPaintStyle(),
  GRID: () => figma.createGridStyle(),
};

export function contentOf(style: Style): StyleContent {
  if (style.type === "EFFECT") return { kind: "EFFECT", effects: style.effects as readonly FigmaEffect[] };
  if (style.type === "PAINT") return { kind: "PAINT", paints: style.paints as readonly FigmaPaint[] };
  if (style.type === "GRID") return { kind: "GRID", grids: gridsAsData(style.layoutGrids) };
  // A variable font reads back with its axes, which its style implies (STY-4).
  const { fontName } = style;
  const text = {
    fontSize: style.fontSize,
    lineHeight: style.lineHeight,
    letterSpacing: style.letterSpacing,
    paragraphSpacing: style.paragraphSpacing,
    paragraphIndent: style.paragraphIndent,
    textCase: style.textCase,
    textDecoration: style.textDecoration,
    boundVariables: style.boundVariables,
    fontName: { family: fontName.family, style: fontName.style },
  };
  return { kind: "TEXT", text: text as TextProperties };
}

/** Bindings go into the lists as they are: `setBoundVariableForEffect` has been seen to zero `spread` (BND-12). */
export async function setContent(
  style: Style,
  content: StyleContent,
  variable: (id: string) => Promise<Variable>,
): Promise<void> {
  if (style.type === "EFFECT" && content.kind === "EFFECT") style.effects = content.effects as readonly Effect[];
  else if (style.type === "PAINT" && content.kind === "PAINT") style.paints = content.paints as readonly Paint[];
  else if (style.type === "GRID" && content.kind === "GRID") style.layoutGrids = gridsForFigma(content.grids);
  else if (style.type === "TEXT" && content.kind === "TEXT") await setText(style, content.text, variable);
  else throw new Error(`"${style.name}" is a ${style.type} style, not a ${content.kind} style.`);
}

/** A literal drops a binding, so the literals go first and the bindings last (BND-7). */
async function setText(
  style: TextStyle,
  text: TextProperties,
  variable: (id: string) => Promise<Variable>,
): Promise<void> {
  const { fontName, textCase, boundVariables = {}, ...literals } = text;
  await figma.loadFontAsync(fontName);
  const { fontName: now, boundVariables: bound = {} } = style;
  const isChosen = Boolean(bound.fontFamily || bound.fontStyle || bound.fontWeight);
  // Setting the same font again would reset the axes that a designer has given it (STY-4).
  if (isChosen || now.family !== fontName.family || now.style !== fontName.style) style.fontName = fontName;
  Object.assign(style, literals);
  // A style can have kept small capitals through a change to a font for which Figma would not set them (STY-17).
  if (style.textCase !== textCase) style.textCase = textCase as TextCase;
  for (const field of Object.keys(style.boundVariables ?? {})) {
    if (!(field in boundVariables)) style.setBoundVariable(field as VariableBindableTextField, null);
  }
  for (const [field, { id }] of Object.entries(boundVariables)) {
    style.setBoundVariable(field as VariableBindableTextField, await variable(id));
  }
}
