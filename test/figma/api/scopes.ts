import { refuse } from "../refusal.ts";
import { array, string } from "../schema.ts";
import type { VariableResolvedDataType, VariableScope } from "../typings.ts";

const fills: VariableScope[] = ["FRAME_FILL", "SHAPE_FILL", "TEXT_FILL"];

// VAR-13, VAR-14. The types that are missing take no scopes at all.
const allowed: Partial<Record<VariableResolvedDataType, VariableScope[]>> = {
  COLOR: ["ALL_SCOPES", "ALL_FILLS", ...fills, "STROKE_COLOR", "EFFECT_COLOR"],
  STRING: ["ALL_SCOPES", "TEXT_CONTENT", "FONT_FAMILY", "FONT_STYLE"],
  FLOAT: [
    "ALL_SCOPES",
    "TEXT_CONTENT",
    "CORNER_RADIUS",
    "WIDTH_HEIGHT",
    "GAP",
    "STROKE_FLOAT",
    "EFFECT_FLOAT",
    "OPACITY",
    "COLOR_OPACITY",
    "FONT_WEIGHT",
    "FONT_SIZE",
    "LINE_HEIGHT",
    "LETTER_SPACING",
    "PARAGRAPH_SPACING",
    "PARAGRAPH_INDENT",
  ],
};

export function variableScopes(type: VariableResolvedDataType, value: unknown): VariableScope[] {
  const choices = allowed[type];
  if (!choices) refuse(type === "BOOLEAN" ? "VAR-14" : "VAR-21", "Cannot set scopes on this variable type");
  const scopes = [...new Set(array(string)(value, "scopes"))].map(
    (name) => choices.find((scope) => scope === name) ?? refuse("VAR-13", "Invalid scope for this variable type"),
  );
  if (scopes.includes("ALL_SCOPES") && scopes.length > 1) {
    refuse("VAR-15", "If ALL_SCOPES is set, other scopes cannot be set");
  }
  if (scopes.includes("ALL_FILLS") && scopes.some((scope) => fills.includes(scope))) {
    refuse("VAR-15", "If ALL_FILLS is set, other fill scopes cannot be set");
  }
  // They do not read back in the order in which they were written (VAR-15).
  return scopes.sort();
}
