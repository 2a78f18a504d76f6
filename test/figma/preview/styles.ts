// What a designer does to styles.

import { textSchemas } from "../document/typography.ts";
import type { Simulator } from "../simulator.ts";
import type { BaseStyle, PluginAPI, TextStyle, VariableBindableTextField } from "../typings.ts";
import { copyName } from "./copy-name.ts";
import type { styleTypes } from "./wire.ts";

type StyleType = (typeof styleTypes)[number];

const KINDS = { PAINT: "Paint", TEXT: "Text", EFFECT: "Effect", GRID: "Grid" } as const;

export function addStyle(figma: PluginAPI, type: StyleType, name: string): BaseStyle {
  return Object.assign(figma[`create${KINDS[type]}Style`](), { name });
}

async function copyTypography(figma: PluginAPI, from: TextStyle, to: TextStyle): Promise<void> {
  for (const field of Object.keys(textSchemas) as (keyof typeof textSchemas)[]) {
    Object.assign(to, { [field]: from[field] });
  }
  for (const [field, { id }] of Object.entries(from.boundVariables ?? {})) {
    to.setBoundVariable(field as VariableBindableTextField, await figma.variables.getVariableByIdAsync(id));
  }
}

export async function duplicateStyle(simulator: Simulator, style: BaseStyle): Promise<void> {
  const { figma } = simulator;
  const type = style.type as StyleType;
  // A font that is missing stops it before there is half a copy.
  if (style.type === "TEXT") await figma.loadFontAsync(style.fontName);
  const siblings = await figma[`getLocal${KINDS[type]}StylesAsync`]();
  const copy = addStyle(figma, type, copyName(style, siblings));
  // The saved document has the description as it was written (VAR-24).
  copy.description = simulator.save().styles.find(({ id }) => id === style.id)?.description ?? "";
  if (style.type === "TEXT") await copyTypography(figma, style, copy as TextStyle);
  if (style.type === "PAINT") Object.assign(copy, { paints: style.paints });
  if (style.type === "EFFECT") Object.assign(copy, { effects: style.effects });
  if (style.type === "GRID") Object.assign(copy, { layoutGrids: style.layoutGrids });
}
