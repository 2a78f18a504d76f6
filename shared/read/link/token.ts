import type { Origin } from "../../model/diagnostic.ts";
import { within } from "../../model/diagnostic.ts";
import { isExpression, type Raw } from "../../model/expression.ts";
import { nearest } from "../../model/nearest.ts";
import type { Token } from "../../model/token.ts";
import { baseType, DTCG_TYPES, type TokenType } from "../../model/token-type.ts";
import { readModified, readValue, type ValueReading } from "../../values/read-value.ts";
import type { ReadContext, Remark } from "../../values/reader.ts";
import { typeNamed } from "../../values/type-names.ts";
import { guessType } from "../guess-type.ts";
import type { Draft } from "../outline.ts";
import type { Sources } from "../sources.ts";
import type { Pointers } from "./pointers.ts";
import { withBraces } from "./spellings.ts";
import { unpoint } from "./unpoint.ts";

/** What reading one token needs to know about all the others. */
export interface Surroundings {
  readonly sources: Sources;
  readonly pointers: Pointers;
  readonly link: NonNullable<ReadContext["link"]>;
  readonly inheritedType: (draft: Draft) => string | undefined;
  readonly isToken: (name: string) => boolean;
  readonly spellModifier: (modifier: Raw) => Raw;
}

const PROSE: ReadonlySet<string> = new Set(["string", "link", "image", "composition"]);

export function readToken(draft: Draft, surroundings: Surroundings): Token {
  const { sources, pointers, link, inheritedType, isToken, spellModifier } = surroundings;
  const { id, path, notes, dialect, origin, inherited } = draft;
  const say = (remarks: readonly Remark[], where: Origin | undefined): void => {
    for (const { severity, code, message, at } of remarks) {
      sources.report(severity, code, `${id} ${message}`, where && within(where, ...at), id);
    }
  };

  const unpointed = draft.broken ? undefined : unpoint(draft, pointers, sources);
  const stated = draft.typeName ?? unpointed?.typeName;
  const name = stated ?? (inherited ? undefined : inheritedType(draft));
  const known = name === undefined ? undefined : typeNamed(name.trim());
  // Tokens Studio's `other` says only that its author found no better type.
  const declared = draft.role ?? (known === "other" ? undefined : known);
  const context = { dialect, link };
  const prose = declared === undefined || PROSE.has(baseType(declared));
  const braced = (raw: Raw): Raw => (dialect.spec ? raw : withBraces(raw, isToken, prose));
  const read = (type: TokenType | undefined): ValueReading | undefined =>
    unpointed && readValue(braced(unpointed.raw), type, context);

  const byPlace = (): TokenType | undefined => (name === undefined ? guessType(path, draft.raw) : undefined);
  const hint = declared ? undefined : (draft.guess ?? (draft.modifiers && "color") ?? byPlace());
  const guessed = hint && read(hint);
  const type = guessed?.value ? hint : declared;
  const reading = guessed?.value ? guessed : read(declared);
  say(reading?.remarks ?? [], origin);
  let [value, references] = [reading?.value, reading?.references ?? []];
  if (value) say(remarksOnType(name, known, dialect.spec && !isExpression(value) ? value.type : undefined), origin);

  if (
    value &&
    draft.modifiers &&
    type &&
    baseType(type) === "color" &&
    (value.type === "color" || isExpression(value))
  ) {
    const modified = readModified(value, spellModifier(braced(draft.modifiers.raw)), draft.modifiers.space, context);
    say(modified.remarks, draft.modifiers.origin);
    [value, references] = [modified.value, [...references, ...modified.references]];
  }
  const unknownType = draft.unknownType ?? (known === undefined ? name : undefined);
  return {
    id,
    path,
    type,
    typeIsImplied: stated === undefined || !declared,
    unknownType,
    value,
    references,
    inherited,
    notes,
    dialect,
    origin,
  };
}

/** `heldToSpec` is the type of the value, in a file that claims DTCG 2025.10. */
function remarksOnType(
  name: string | undefined,
  known: TokenType | undefined,
  heldToSpec: string | undefined,
): Remark[] {
  const remark = (code: string, message: string): Remark[] => [{ severity: "warning", code, message, at: [] }];
  const slip = name !== undefined && !known ? nearest(name, DTCG_TYPES) : undefined;
  if (slip) return remark("unknown-type", `has the type "${name}", so its value decides. Did you mean "${slip}"?`);
  if (heldToSpec === undefined || (name !== undefined && DTCG_TYPES.has(name))) return [];
  // These describe layers, on which the spec is silent.
  if (known === "template" || known === "composition") return [];
  return name === undefined
    ? remark("missing-type", `has no "$type", which DTCG 2025.10 requires. It is read as ${heldToSpec}.`)
    : remark("nonstandard-type", `has the type "${name}", which DTCG 2025.10 does not define. Its value is used.`);
}
