import { type Diagnostic, diagnose } from "../model/diagnostic.ts";
import type { ResolvedToken } from "../resolve/resolution.ts";

/** One note for all the tokens of a kind that a target is not meant to hold. `reason` follows "is left out of". */
export function leftOut(tokens: readonly ResolvedToken[], code: string, reason: string): Diagnostic[] {
  const [first] = tokens;
  if (!first) return [];
  const subject = `${tokens.map(({ id }) => id).join(", ")} ${tokens.length === 1 ? "is" : "are"}`;
  return [diagnose("info", code, `${subject} left out of ${reason}`, first.token.origin, first.id)];
}
