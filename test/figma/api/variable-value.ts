import { alias, isAlias, type VariableRecord } from "../document/records.ts";
import { refuse } from "../refusal.ts";
import { expected, float, invalid, isRecord, object, oneOf, type Schema, variants, withDefault } from "../schema.ts";
import type { VariableAlias, VariableResolvedDataType, VariableValue } from "../typings.ts";
import type { Context } from "./context.ts";

/** What a new variable holds (VAR-7). */
export const initialValues: Record<VariableResolvedDataType, VariableValue> = {
  BOOLEAN: false,
  COLOR: { r: 1, g: 1, b: 1, a: 1 },
  EASING: { type: "LINEAR" },
  FLOAT: 0,
  STRING: "String value",
  TIMING: 0,
};

export const variableType = oneOf(...(Object.keys(initialValues) as VariableResolvedDataType[]));
export const unit = float(0, 1);

const color = object({ r: unit, g: unit, b: unit, a: withDefault(unit, 1) }, "VAR-11");

// VAR-20
const presets = [
  ...(["LINEAR", "HOLD", "EASE_IN", "EASE_OUT", "EASE_IN_AND_OUT", "GENTLE", "QUICK", "BOUNCY", "SLOW"] as const),
  ...(["EASE_IN_BACK", "EASE_OUT_BACK", "EASE_IN_AND_OUT_BACK"] as const),
];
const easing = variants("type", {
  ...Object.fromEntries(presets.map((type) => [type, object({ type: oneOf(type) })])),
  CUSTOM_CUBIC_BEZIER: object({
    type: oneOf("CUSTOM_CUBIC_BEZIER"),
    easingFunctionCubicBezier: object({ x1: unit, y1: float(), x2: unit, y2: float() }),
  }),
  CUSTOM_SPRING: object({ type: oneOf("CUSTOM_SPRING"), easingFunctionSpring: object({ bounce: unit }) }),
});

const mismatch = (): never => refuse("VAR-8", "Mismatched variable resolved type");

/** The variable that a new alias or binding may point at. */
export function aliasTarget(context: Context, id: string): VariableRecord {
  const target = context.document.variable(id);
  return target ?? refuse("VAR-11", `Cannot find a variable with the id ${id}`);
}

function aliasTo(context: Context, type: VariableResolvedDataType, value: unknown, path: string): VariableAlias {
  const parsed = alias(value, path);
  // This also keeps TIMING apart from FLOAT (VAR-21).
  return aliasTarget(context, parsed.id).resolvedType === type ? parsed : mismatch();
}

function composedColor(context: Context, value: unknown, path: string): VariableValue {
  if (!context.editor.composedColors) refuse("VAR-22", "Composed color variable values are not supported");
  const orAlias =
    <T>(type: VariableResolvedDataType, literal: Schema<T>): Schema<T | VariableAlias> =>
    (part, at) =>
      isAlias(part) ? aliasTo(context, type, part, at) : literal(part, at);
  const parts = object({ color: orAlias("COLOR", color), opacity: orAlias("FLOAT", float(0, 100)) })(value, path);
  if (isAlias(parts.color)) return { color: parts.color, opacity: parts.opacity };
  if (isAlias(parts.opacity)) return { color: parts.color, opacity: parts.opacity };
  return invalid(path, "The color or the opacity must be a variable alias", "VAR-22");
}

export function variableValue(context: Context, type: VariableResolvedDataType, value: unknown): VariableValue {
  const path = "newValue";
  if (isAlias(value)) return aliasTo(context, type, value, path);
  if (typeof value === "boolean") return type === "BOOLEAN" ? value : mismatch();
  if (typeof value === "string") return type === "STRING" ? value : mismatch();
  if (typeof value === "number") return type === "FLOAT" || type === "TIMING" ? float()(value, path) : mismatch();
  if (!isRecord(value)) return expected("a variable value", value, path);
  if ("type" in value) return type === "EASING" ? easing(value, path) : mismatch();
  if (type !== "COLOR") return mismatch();
  return "color" in value ? composedColor(context, value, path) : color(value, path);
}
