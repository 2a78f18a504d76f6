// Figma has no units, so tools that copy its variables write a length as a number, with only a scope to show it.
import { allDefinitions, type Library } from "../model/library.ts";
import { likewise } from "../model/likewise.ts";
import type { Token } from "../model/token.ts";
import { baseType } from "../model/token-type.ts";
import { typeOfScope } from "./figma/variable-types.ts";
import type { Sources } from "./sources.ts";

const isForLengths = (scope: string): boolean => baseType(typeOfScope("FLOAT", scope) ?? "number") === "dimension";

const isBareLength = ({ type, value, notes: { scopes = [] } }: Token): boolean =>
  type === "number" && value !== undefined && scopes.length > 0 && scopes.every(isForLengths);

/** One warning for the numbers that Figma offers only for lengths. */
export function reportScopedNumbers(library: Library, sources: Sources): void {
  const lengths = [...allDefinitions(library)].filter(isBareLength);
  const [first] = lengths;
  if (!first) return;
  const cause = `${first.id} has the type number, so it gets no unit in code, although Figma offers it only for lengths (${first.notes.scopes?.join(", ")}).`;
  const message = `${cause} For pixels, give it the type dimension.${likewise(lengths.map(({ id }) => id))}`;
  sources.report("warning", "unitless-length", message, first.origin, first.id);
}
