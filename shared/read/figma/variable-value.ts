import { isVariableAlias } from "../../model/document.ts";
import type { Raw } from "../../model/expression.ts";
import { baseType, type TokenType } from "../../model/token-type.ts";
import { shortestFloat32 } from "../../values/float32.ts";
import { easingPreset } from "../../values/types/easing.ts";
import { tidy } from "../../values/units.ts";
import { rawMap, verbatim } from "../linked-raw.ts";
import { Conversion, type Converted, type FigmaContext } from "./conversion.ts";

type Fields = Readonly<Record<string, unknown>>;

const fieldsOf = (value: unknown): Fields => (typeof value === "object" && value !== null ? { ...value } : {});

/** One value of a variable, as a token of `type` holds it. The value may have a shape that is newer than Tessera. */
export function rawOfValue(value: unknown, type: TokenType, context: FigmaContext): Converted {
  const conversion = new Conversion(context);
  return conversion.result(convert(value, type, conversion), type);
}

function convert(value: unknown, type: TokenType, conversion: Conversion): Raw | undefined {
  if (isVariableAlias(value)) return conversion.alias(value, type);
  if (typeof value === "boolean") return value;
  if (typeof value === "string") return verbatim(value);
  if (typeof value === "number") return rawOfNumber(value, type, conversion);

  const fields = fieldsOf(value);
  const { r, g, b, a } = fields;
  if (typeof r === "number" && typeof g === "number" && typeof b === "number") {
    return conversion.color({ r, g, b, a: typeof a === "number" ? a : 1 });
  }
  const parts = partsOfComposed(fields);
  if (parts) {
    const color = convert(parts[0], "color", conversion);
    const opacity = convert(parts[1], "opacity", conversion);
    return color === undefined || opacity === undefined ? undefined : rawMap({ color, opacity });
  }
  const shown = String(JSON.stringify(value)).slice(0, 80);
  return (
    rawOfEasing(fields, conversion) ??
    conversion.lose("unknown-shape", `has the value ${shown}, which Tessera cannot read. Give it a plain value.`)
  );
}

/** Figma takes every bound line height as pixels (BND-6), but one of 1.5 is meant for code. */
export const isRatio = (lineHeight: number): boolean => lineHeight < 4;

/** A FLOAT in the unit that its token's type gives it. A TIMING is in seconds. */
function rawOfNumber(stored: number, type: TokenType, conversion: Conversion): Raw {
  const value = shortestFloat32(stored);
  if (type === "opacity") return tidy(value / 100);
  if (type === "duration") return `${tidy(value * 1000)}ms`;
  const isLength = type === "lineHeight" ? !isRatio(value) : baseType(type) === "dimension";
  return isLength ? conversion.length(value) : value;
}

/** The colour and the opacity of a composed colour, in today's shape or in that of earlier builds (VAR-22, VAR-23). */
function partsOfComposed({ color, opacity, expressionFunction, expressionArguments }: Fields): unknown[] | undefined {
  if (color !== undefined && opacity !== undefined) return [color, opacity];
  return expressionFunction === "COMPOSE_COLOR" && Array.isArray(expressionArguments) ? expressionArguments : undefined;
}

/** That of Figma's gentle spring, with a mass of 1. */
const STIFFNESS = 100;
const LEAST_DAMPING = 0.01;

function rawOfEasing(easing: Fields, conversion: Conversion): Raw | undefined {
  const { type, easingFunctionCubicBezier: curve, easingFunctionSpring: spring } = easing;
  if (type === "HOLD") return "step-end";
  if (typeof type === "string" && easingPreset(type)) return type;

  const { x1, y1, x2, y2 } = fieldsOf(curve);
  const points = [x1, y1, x2, y2];
  if (type === "CUSTOM_CUBIC_BEZIER" && points.every((point) => typeof point === "number"))
    return points.map(shortestFloat32);

  const { bounce } = fieldsOf(spring);
  if (type !== "CUSTOM_SPRING" || typeof bounce !== "number") return undefined;
  conversion.lose("approximated", `is a spring that has only a bounce, so it is given a stiffness of ${STIFFNESS}.`);
  const damping = tidy(2 * Math.sqrt(STIFFNESS) * (1 - shortestFloat32(bounce)));
  return rawMap({ mass: 1, stiffness: STIFFNESS, damping: Math.max(damping, LEAST_DAMPING) });
}
