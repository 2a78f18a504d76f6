import { type Origin, within } from "../../model/diagnostic.ts";
import { isExpression, type Raw } from "../../model/expression.ts";
import { nearest } from "../../model/nearest.ts";
import type { Token } from "../../model/token.ts";
import { baseType, DTCG_TYPES, type TokenType } from "../../model/token-type.ts";
import { hasReferences } from "../../values/raw.ts";
import { readModified, readValue, type ValueReading } from "../../values/read-value.ts";
import type { ReadContext, Remark } from "../../values/reader.ts";
import { typeNamed } from "../../values/type-names.ts";
import { asQuantity, isLengthUnit, isTimeUnit } from "../../values/units.ts";
import { UNUSED_FIELD } from "../../values/unused-fields.ts";
import { guessType } from "../guess-type.ts";
import type { Draft } from "../outline.ts";
import type { Sources } from "../sources.ts";
import type { Guesses } from "./guesses.ts";
import type { Pointers } from "./pointers.ts";
import { replacePointers } from "./replace-pointers.ts";
import { withBraces } from "./spellings.ts";
import { type FindDraft, ownUnitOf, withUnit } from "./stated-unit.ts";
import type { UnusedFields } from "./unused-fields.ts";

/** What reading one token needs to know about all the others. */
export interface Surroundings {
  readonly sources: Sources;
  readonly pointers: Pointers;
  readonly unusedFields: UnusedFields;
  readonly guesses: Guesses;
  readonly link: NonNullable<ReadContext["link"]>;
  readonly inheritedType: (draft: Draft) => string | undefined;
  readonly isToken: (name: string) => boolean;
  readonly findDraft: FindDraft;
  readonly spellModifier: (modifier: Raw) => Raw;
  readonly withGroupDeprecation?: (draft: Draft) => Draft;
}

const PROSE: ReadonlySet<string> = new Set(["string", "link", "image", "composition"]);

const UNREAD: ValueReading = { value: undefined, references: [], remarks: [] };

export function readToken(draft: Draft, surroundings: Surroundings): Token {
  const { id, path, notes, dialect, origin, inherited } = surroundings.withGroupDeprecation?.(draft) ?? draft;
  if (draft.read) return { id, path, ...draft.read, typeIsImplied: true, notes, dialect, origin };
  const replaced = draft.broken ? undefined : replacePointers(draft, surroundings.pointers, surroundings.sources);
  const stated = draft.typeName ?? replaced?.typeName;
  const name = stated ?? (inherited ? undefined : surroundings.inheritedType(draft));
  const known = name === undefined ? undefined : typeNamed(name);
  // Tokens Studio's `other` says only that its author found no better type.
  const labelled = draft.role ?? (known === "other" ? undefined : known);
  const written =
    replaced &&
    braced(
      withoutSassFlag(asWritten(replaced.raw, labelled, origin), draft, surroundings),
      draft,
      labelled,
      surroundings,
    );
  const raw = written === undefined ? undefined : withStatedUnit(written, draft, labelled, surroundings);
  // A tool that keeps the unit apart calls the rest a number, whatever the two make together.
  const isMeasure =
    labelled === "number" && isMeasureUnit(draft.unit?.name ?? "") && (raw !== written || isQuantity(raw));
  const declared = isMeasure ? undefined : labelled;
  const context = { dialect, link: surroundings.link, notesGuesses: true };

  const hint = declared ? undefined : hintFor(draft, isMeasure ? undefined : name);
  const guessed = hint && raw !== undefined ? readValue(raw, hint, context) : UNREAD;
  const type = guessed.value ? hint : declared;
  let reading = guessed.value || raw === undefined ? guessed : readValue(raw, declared, context);
  say(reading.remarks, id, origin, surroundings);
  surroundings.guesses.note(draft, reading.remarks);
  if (reading.value) {
    const heldToSpec = dialect.spec && !isExpression(reading.value) ? reading.value.type : undefined;
    say(remarksOnType(name, known, heldToSpec), id, origin, surroundings);
  }

  const { modifiers } = draft;
  const color = reading.value;
  if (modifiers && color && type && baseType(type) === "color" && (color.type === "color" || isExpression(color))) {
    const spelled = surroundings.spellModifier(braced(modifiers.raw, draft, declared, surroundings));
    const modified = readModified(color, spelled, modifiers.space, context);
    say(modified.remarks, id, modifiers.origin, surroundings);
    reading = { ...modified, references: [...reading.references, ...modified.references] };
  }
  return {
    id,
    path,
    type,
    typeIsImplied: stated === undefined || !declared,
    typeIsLabel: !dialect.spec && reading.value?.type === "reference",
    unknownType: draft.unknownType ?? (known === undefined ? name : undefined),
    value: reading.value,
    references: reading.references,
    inherited,
    notes,
    dialect,
    origin,
  };
}

/** The type that a token without one is tried as. Its place counts only where it names no type at all. */
const hintFor = ({ guess, modifiers, path, raw }: Draft, typeName: string | undefined): TokenType | undefined =>
  guess ?? (modifiers && "color") ?? (typeName === undefined ? guessType(path, raw) : undefined);

const isQuantity = (raw: Raw | undefined): boolean =>
  raw !== undefined && (asQuantity(raw) !== undefined || hasReferences(raw));

const isMeasureUnit = (unit: string): boolean => isLengthUnit(unit) || isTimeUnit(unit);

const MEASURES: ReadonlySet<string> = new Set(["dimension", "dimensionList", "duration", "number"]);

function withStatedUnit(raw: Raw, draft: Draft, type: TokenType | undefined, surroundings: Surroundings): Raw {
  const { unit, id, origin, dialect } = draft;
  if (!unit) return raw;
  // A group's unit is not meant for the font weight among its sizes.
  const meant = type ?? (unit.isOwn ? undefined : guessType(draft.path, raw));
  if (meant && !MEASURES.has(baseType(meant))) return raw;
  const own = ownUnitOf(raw, surroundings.findDraft);
  if (unit.isOwn && own && own !== unit.name) {
    const message = `has a value in ${own}, so its unit "${unit.name}" is not applied. Correct one of them.`;
    say(warning("unsupported-key", message), id, origin, surroundings);
  } else if (dialect.spec && own === "") {
    const message = 'has its unit outside "$value", where DTCG 2025.10 has it inside. It is applied.';
    say(warning("nonstandard-unit", message), id, origin, surroundings);
  }
  return withUnit(raw, unit.name, surroundings.findDraft);
}

/** `!default` is meant for the Sass variable that a build makes of the token. */
function withoutSassFlag(raw: Raw, { id, origin }: Draft, surroundings: Surroundings): Raw {
  if (typeof raw !== "string" || !raw.endsWith(" !default")) return raw;
  const message = 'ends in "!default", which is a flag of Sass and is left out of the value. Remove it.';
  say(warning("punctuation", message), id, origin, surroundings);
  return raw.slice(0, -" !default".length).trimEnd();
}

/** To JSON and YAML, `1.10` without quotes is the number 1.1. As text it keeps its zero. */
function asWritten(raw: Raw, type: TokenType | undefined, origin: Draft["origin"]): Raw {
  if (typeof raw !== "number" || !type || !origin || baseType(type) !== "string") return raw;
  const text = origin.source.wordAt(origin.pointer);
  return Number(text) === raw ? (text ?? raw) : raw;
}

const braced = (raw: Raw, { dialect }: Draft, type: TokenType | undefined, { isToken }: Surroundings): Raw =>
  dialect.spec ? raw : withBraces(raw, isToken, type === undefined || PROSE.has(baseType(type)));

function say(
  remarks: readonly Remark[],
  id: string,
  where: Origin | undefined,
  { sources, unusedFields }: Surroundings,
): void {
  if (remarks.length === 0) return;
  for (const remark of remarks) {
    const { severity, code, message, at } = remark;
    if (code === UNUSED_FIELD) unusedFields.note(id, remark, where);
    else if (!remark.guess) sources.report(severity, code, `${id} ${message}`, where && within(where, ...at), id);
  }
}

const warning = (code: string, message: string): Remark[] => [{ severity: "warning", code, message, at: [] }];

/** `heldToSpec` is the type of the value, in a file that claims DTCG 2025.10. */
function remarksOnType(
  name: string | undefined,
  known: TokenType | undefined,
  heldToSpec: string | undefined,
): Remark[] {
  const slip = name !== undefined && !known ? nearest(name, DTCG_TYPES) : undefined;
  if (slip) return warning("unknown-type", `has the type "${name}", so its value decides. Did you mean "${slip}"?`);
  if (heldToSpec === undefined || (name !== undefined && DTCG_TYPES.has(name))) return [];
  // These describe layers, on which the spec is silent.
  if (known === "template" || known === "composition") return [];
  return name === undefined
    ? warning("missing-type", `has no "$type", which DTCG 2025.10 requires. It is read as ${heldToSpec}.`)
    : warning("nonstandard-type", `has the type "${name}", which DTCG 2025.10 does not define. Its value is used.`);
}
