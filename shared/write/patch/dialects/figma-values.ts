// Values as Figma holds them, for the two formats that come from it.
import { scopesStating } from "../../../figma/wanted/scopes.ts";
import type { Data } from "../../../model/data.ts";
import type { Slot } from "../../../model/expression.ts";
import type { Token } from "../../../model/token.ts";
import { withoutRoot } from "../../../model/token.ts";
import { withValue } from "../../../resolve/apply-edits.ts";
import { tidy, toPixels } from "../../../values/units.ts";
import type { Job } from "../job.ts";

/** The token that a value stands for. Between an opacity and another number that is a formula, and in Figma an alias. */
export function aliasTarget(job: Job, slot: Slot, token: Token): Token | undefined {
  const isScaled =
    slot.type === "formula" &&
    slot.term.type === "call" &&
    slot.term.terms.some((term) => term.type === "quantity" && term.value === 100);
  const [reference] = slot.type === "reference" || isScaled ? withValue(token, slot).references : [];
  return reference && job.wanted.tokens.get(reference.target)?.token;
}

export const figmaNameOf = ({ path, notes }: Token): string => notes.figmaName ?? withoutRoot(path).join("/");

/** These formats can say an accepted role only by scopes. */
export const acceptedScopes = ({ type, typeIsAccepted }: Token): { scopes?: readonly string[] } =>
  typeIsAccepted ? { scopes: scopesStating(type) } : {};

/** A FLOAT or a STRING. */
export function plainValue(job: Job, slot: Slot, { type }: Token): Data | undefined {
  if (slot.type === "dimension") return toPixels(slot, job.wanted.remBase);
  if (slot.type === "number") return type === "opacity" ? tidy(slot.value * 100) : slot.value;
  if (slot.type === "fontFamily") return slot.families[0];
  if (slot.type === "fontWeight") return slot.styleName ?? slot.weight;
  return slot.type === "string" || slot.type === "keyword" ? slot.value : undefined;
}
