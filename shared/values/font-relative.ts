// A formula such as `1em + 8px` is computed as if an em were a rem. In a typography the font size is known.
import type { Term } from "../model/expression.ts";
import { LENIENT } from "../model/token.ts";
import type { Value } from "../model/value.ts";
import { attempt, Fault } from "./fault.ts";
import { computeFormula } from "./math/compute.ts";
import { readValue } from "./read-value.ts";
import { tidy, toPixels } from "./units.ts";

function inPixels(term: Term, fontSize: number): Term {
  if (term.type === "call") return { ...term, terms: term.terms.map((inner) => inPixels(inner, fontSize)) };
  return term.type === "quantity" && term.unit === "em" ? { ...term, value: term.value * fontSize, unit: "px" } : term;
}

/** The CSS of a length that mixes a share of the font size with other units, with that share in em. */
function mixedCss(value: Value): string | undefined {
  const css = value.type === "keyword" ? value.value : value.type === "dimension" ? value.fluid : undefined;
  const inEm = css?.replace(/([\d.]+)%/g, (_, percent: string) => `${tidy(Number(percent) / 100)}em`);
  return inEm !== undefined && /\dem\b/.test(inEm) ? inEm : undefined;
}

/** A field of a typography at its font size. It keeps its CSS, and is the very same object where nothing changes. */
export function atFontSize(value: Value, fontSizeOf: () => Value, remBase: number): Value {
  const fluid = mixedCss(value);
  if (fluid === undefined) return value;
  const size = fontSizeOf();
  const pixels = size.type === "dimension" ? toPixels(size, remBase) : undefined;
  const slot = readValue(fluid, "dimension", { dialect: LENIENT }).value;
  if (pixels === undefined || slot?.type !== "formula") return value;
  const result = attempt(() => computeFormula(inPixels(slot.term, pixels), () => value, remBase));
  return result instanceof Fault || result.type !== "dimension" ? value : { ...result, fluid };
}
