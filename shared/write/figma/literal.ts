// A variable's value as Figma's import takes it (NAT-2, NAT-6).
import type { WantedVariable } from "../../figma/wanted/wanted.ts";
import { type Data, dataMap } from "../../model/data.ts";
import type { ComposedColor, Easing, Rgba, VariableValue } from "../../model/document.ts";
import type { Value } from "../../model/value.ts";
import { hexDigits } from "../../values/color/spaces.ts";

export interface Literal {
  readonly type: string;
  readonly value: Data;
  /** Figma's own type, where `type` does not give it. */
  readonly figmaType?: string;
}

export const isComposed = (value: VariableValue): value is ComposedColor =>
  typeof value === "object" && "opacity" in value;

/** `value` has no aliases, and `sample` is a value of the variable's token. */
export function literalOf({ type }: WantedVariable, value: VariableValue, sample: Value | undefined): Literal {
  switch (type) {
    case "COLOR": {
      const { r, g, b, a } = value as Rgba;
      return {
        type: "color",
        value: dataMap({ colorSpace: "srgb", components: [r, g, b], alpha: a, hex: `#${hexDigits(r, g, b)}` }),
      };
    }
    case "FLOAT":
      if (sample?.type !== "dimension") return { type: "number", value: Number(value) };
      return { type: "dimension", value: dataMap({ value: Number(value), unit: "px" }) };
    case "STRING":
      if (sample?.type === "fontFamily") return { type: "fontFamily", value: String(value) };
      return { type: "string", value: String(value), figmaType: "string" };
    case "BOOLEAN":
      return { type: "number", value: Number(value), figmaType: "boolean" };
    case "TIMING":
      return { type: "duration", value: dataMap({ value: Number(value), unit: "s" }) };
    case "EASING": {
      const { x1, y1, x2, y2 } = (value as Easing).easingFunctionCubicBezier ?? {};
      return { type: "string", value: `cubic-bezier(${[x1, y1, x2, y2].join(", ")})`, figmaType: "string" };
    }
  }
}
