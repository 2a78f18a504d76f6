// What a token says of itself, as the properties of its variable or style.
import type { FigmaVariable } from "../../model/document.ts";
import type { Notes } from "../../model/token.ts";
import { CODE_PLATFORMS, takesScopes } from "../fields.ts";
import type { VariableListing } from "./catalog.ts";
import type { CellBuilder } from "./cell-builder.ts";
import { definedValues, HOLDERS } from "./holders.ts";
import { invalidScopes, scopesOfRole, statedScopes } from "./scopes.ts";
import type { WantedVariable } from "./wanted.ts";

type Properties = Pick<WantedVariable, "description" | "scopes" | "hidden" | "codeSyntax" | "stated">;

/** `generated` has the token's names in the generated code. */
export function propertiesOf(
  { resolved, holder }: VariableListing,
  generated: FigmaVariable["codeSyntax"],
  builder: CellBuilder,
): Properties {
  const { token, type } = resolved;
  const { notes } = token;
  const description = describe(notes);
  const scopes = notes.scopes && statedScopes(holder.type, notes.scopes);
  const invalid = notes.scopes && takesScopes(holder.type) ? invalidScopes(holder.type, notes.scopes) : [];
  if (invalid.length > 0) {
    const [noun, subject] = invalid.length === 1 ? ["scope", "It is"] : ["scopes", "They are"];
    const message = `has the ${noun} ${invalid.join(", ")}, which a ${holder.type} variable cannot have. ${subject} left out.`;
    builder.say("warning", "invalid-scopes", token, message);
  }
  const isRatio =
    holder === HOLDERS.number && definedValues(resolved).some((value) => value.type === "number" && value.value !== 0);

  const ownNames = { WEB: notes.codeSyntax?.web, iOS: notes.codeSyntax?.ios, ANDROID: notes.codeSyntax?.android };
  const stated = { description: description || undefined, scopes, hidden: notes.hidden ?? notes.private, ...ownNames };
  return {
    description,
    scopes: scopes ?? scopesOfRole(holder.type, type, isRatio),
    hidden: Boolean(notes.hidden || notes.private),
    codeSyntax: Object.fromEntries(
      CODE_PLATFORMS.map((platform) => [platform, ownNames[platform] ?? generated[platform]]),
    ),
    stated: Object.entries(stated).flatMap(([field, value]) => (value === undefined ? [] : field)),
  };
}

/** The line that shows a deprecation to designers. */
export function deprecationLine({ deprecated }: Notes): string {
  if (!deprecated) return "";
  const { message, replacement } = deprecated;
  const advice = replacement && !message?.includes(replacement) ? ` Use ${replacement}.` : "";
  return `Deprecated${message ? `: ${message}` : "."}${advice}`;
}

export const describe = (notes: Notes): string =>
  [deprecationLine(notes), notes.description].filter(Boolean).join("\n");
