// Each wanted variable and style beside what the document has, merged field by field.
import { type Diagnostic, diagnose } from "../../model/diagnostic.ts";
import {
  type FigmaStyle,
  type FigmaVariable,
  isVariableAlias,
  type StyleContent,
  type VariableValue,
} from "../../model/document.ts";
import type { AcceptedRoles } from "../../read/figma/number-roles.ts";
import { type Fields, INITIAL_FIELDS, modeField, modeOfField, same, styleFields, variableFields } from "../fields.ts";
import { mapRefs, type Ref, refsIn } from "../refs.ts";
import type { Limits, ObjectEntry } from "../stored/ledger.ts";
import { fontLabel } from "../styles/fonts.ts";
import { lostSmallCapitals } from "../styles/text.ts";
import { scopesStating } from "../wanted/scopes.ts";
import type { Wanted, WantedStyle, WantedVariable } from "../wanted/wanted.ts";
import type { Identity, Match } from "./identity.ts";
import { type CollectionLayout, isReassigned, type Part, writtenModes } from "./layout.ts";
import { type Merge, merge, type Sides, taken } from "./merge.ts";
import { isTemporaryName } from "./naming.ts";
import type { Placement } from "./placement.ts";
import { type Choices, detailKey, isKept } from "./plan.ts";

interface Merged<W, A> {
  readonly wanted: W;
  readonly ref: Ref;
  readonly actual?: A;
  readonly entry?: ObjectEntry;
  /** The user has left it out. */
  readonly skipped: boolean;
  readonly merge: Merge;
}

export interface MergedVariable extends Merged<WantedVariable, FigmaVariable> {
  readonly kind: "variable";
  readonly part: Part;
  /** The variable whose place this new one takes. */
  readonly replaces?: Match<FigmaVariable>;
}

export interface MergedStyle extends Merged<WantedStyle, FigmaStyle> {
  readonly kind: "style";
  /** The wanted content, with ids in place of keys. */
  readonly content: StyleContent;
  /** What of the wanted content the style cannot take, because of an edit that it keeps. */
  readonly note?: Diagnostic;
}

export type MergedObject = MergedVariable | MergedStyle;

export interface MergedObjects {
  readonly variables: readonly MergedVariable[];
  readonly styles: readonly MergedStyle[];
  /** By checksum. */
  readonly images: ReadonlyMap<string, Ref>;
}

export interface MergeContext extends Pick<Placement, "replaced" | "skipped"> {
  readonly identity: Identity;
  readonly layout: CollectionLayout;
  readonly newRef: () => Ref;
  readonly interrupted: boolean;
  readonly choices: Choices;
  /** The ids of other libraries' variables, by key. */
  readonly remote: ReadonlyMap<string, string>;
  /** With the aliases that follow an accepted role. */
  readonly roles: AcceptedRoles;
  readonly limits: Limits;
  readonly knownImages: Readonly<Record<string, string>>;
}

export function mergeObjects(wanted: Wanted, context: MergeContext): MergedObjects {
  const { knownImages, remote, newRef } = context;
  const images = new Map(Array.from(wanted.images.keys(), (checksum) => [checksum, knownImages[checksum] ?? newRef()]));
  // Every variable needs its ref before any value can alias it.
  const located = wanted.variables.map((variable) => locate(variable, context));
  const refs = new Map([...images, ...remote]);
  const helpers = new Map<string, WantedVariable>();
  for (const { wanted: variable, ref } of located) {
    refs.set(variable.key, ref);
    if (variable.owner !== undefined) helpers.set(variable.key, variable);
  }
  const refOf = (key: string): Ref => refs.get(key) ?? key;
  return {
    variables: located.map((variable) => mergeVariable(variable, helpers, refOf, context)),
    styles: wanted.styles.map((style) => mergeWithinFont(style, refOf, context)),
    images,
  };
}

type LocatedVariable = Omit<MergedVariable, "merge">;

/** Finds a variable in the document, or makes room for a new one. */
function locate(
  wanted: WantedVariable,
  { identity, layout, newRef, replaced, skipped }: MergeContext,
): LocatedVariable {
  const found = identity.variableMatches.get(wanted.key);
  const isReplaced = replaced.has(wanted.key);
  const successor = replaced.get(wanted.key);
  const match = isReplaced ? successor && { actual: successor } : found;
  return {
    kind: "variable",
    wanted,
    ref: match?.actual.id ?? newRef(),
    ...match,
    part: (match && layout.partOf(match.actual.collectionId)) ?? layout.allocate(wanted.collection),
    replaces: isReplaced ? found : undefined,
    skipped: skipped.has(wanted.owner ?? wanted.key),
  };
}

function mergeVariable(
  variable: LocatedVariable,
  helpers: ReadonlyMap<string, WantedVariable>,
  refOf: (key: string) => Ref,
  context: MergeContext,
): MergedVariable {
  const { wanted, actual, entry, part, skipped } = variable;
  const values: Record<string, VariableValue> = {};
  for (const [index, mode] of writtenModes(part).entries()) {
    const { ref } = mode;
    const isLeftover = index >= part.modes.length;
    const cell = wanted.cells[isLeftover ? 0 : index];
    const [present, written] = [actual?.values[ref], entry?.written[modeField(ref)]];
    // Where the files say nothing, what was set in Figma is better than a filler.
    const isFiller = isLeftover || (cell?.absent && !isReassigned(mode));
    const givesWay = cell?.broken || (isFiller && written !== undefined && !same(written, present));
    if (cell && !(givesWay && present !== undefined)) values[ref] = mapRefs(cell.value, refOf);
  }

  /** Whether a cell leads, through helpers alone, to just what someone has typed in its place. */
  const restates = (cell: VariableValue | undefined, typed: VariableValue | undefined): boolean => {
    const cells = isVariableAlias(cell) ? helpers.get(cell.id)?.cells : undefined;
    return cells?.every(({ value }) => same(mapRefs(value, refOf), typed) || restates(value, typed)) ?? false;
  };
  const takenOver = part.modes.filter(({ ref }, mode) => restates(wanted.cells[mode]?.value, actual?.values[ref]));
  const reassigned = part.modes.filter(isReassigned).map(({ ref }) => modeField(ref));

  const sides: Sides = {
    wanted: variableFields({ ...wanted, values, scopes: wantedScopes(variable, context) }),
    actual: actual && variableFields(actual),
    // A value that the files have since taken over is no edit to keep.
    ancestor: entry && without(entry.written, takenOver),
    skipped,
    isReassigned: (field) => reassigned.includes(field),
    isDefault: (field) => field !== "name" && modeOfField(field) === undefined && !wanted.stated.includes(field),
  };
  const merged = mergeSides(wanted.key, sides, context);
  if (variable.replaces && !skipped) carryOverProperties(variable.replaces, sides.wanted, merged);
  return { ...variable, merge: merged };
}

/** An accepted role stands in place of scopes, so the files that carry it leave the variable all of its scopes. */
function wantedScopes({ wanted, actual, entry }: LocatedVariable, { roles }: MergeContext): readonly string[] {
  const role = actual && roles.get(actual.id);
  if (!role || !same(entry?.written.scopes ?? actual.scopes, INITIAL_FIELDS.scopes)) return wanted.scopes;
  const saysOnlyRole = !wanted.stated.includes("scopes") || same(wanted.scopes, scopesStating(role));
  return saysOnlyRole ? ["ALL_SCOPES"] : wanted.scopes;
}

/** A new variable gets the name, description and the like that a designer has given the one that it replaces. */
function carryOverProperties({ actual, entry }: Match<FigmaVariable>, wanted: Fields, { differences }: Merge): void {
  for (const [field, value] of Object.entries(variableFields(actual))) {
    const written = entry?.written[field];
    const isEdited = modeOfField(field) === undefined && written !== undefined && !same(written, value);
    if (isEdited && same(written, wanted[field]) && !(field === "name" && isTemporaryName(actual.name))) {
      differences.set(field, { before: undefined, after: value, conflict: false, taken: true });
    }
  }
}

/** The files' small capitals give way to a font that was chosen in Figma and is known to lack them (STY-17). */
function mergeWithinFont(wanted: WantedStyle, refOf: (key: string) => Ref, context: MergeContext): MergedStyle {
  const merged = mergeStyle(wanted, refOf, context);
  const [{ content, token }, present] = [wanted, merged.actual?.content];
  if (content.kind !== "TEXT" || present?.kind !== "TEXT" || taken(merged.merge, "fontName")) return merged;
  const font = fontLabel(present.text.fontName);
  const getsSmallCapitals = content.text.textCase === "SMALL_CAPS" && taken(merged.merge, "textCase") !== undefined;
  if (!getsSmallCapitals || !context.limits.noSmallCapitals?.includes(font)) return merged;
  const plain = { ...content, text: { ...content.text, textCase: "ORIGINAL" } };
  const note = diagnose("warning", "figma-cannot-hold", `${token} ${lostSmallCapitals(font)}`, undefined, token);
  return { ...mergeStyle({ ...wanted, content: plain }, refOf, context), note };
}

function mergeStyle(wanted: WantedStyle, refOf: (key: string) => Ref, context: MergeContext): MergedStyle {
  const match = context.identity.styleMatches.get(wanted.key);
  const ref = match?.actual.id ?? context.newRef();
  const content = mapRefs(wanted.content, refOf);
  const skipped = context.skipped.has(wanted.key);
  const sides: Sides = {
    wanted: styleFields({ ...wanted, content }),
    actual: match && styleFields(match.actual),
    ancestor: match?.entry?.written,
    skipped,
    isDefault: (field) => field === "description" && wanted.description === "",
  };
  return { kind: "style", wanted, ref, ...match, content, skipped, merge: mergeSides(wanted.key, sides, context) };
}

function mergeSides(key: string, sides: Sides, { interrupted, choices }: MergeContext): Merge {
  const keepsEdit = (field: string, conflict: boolean): boolean => isKept(detailKey(key, field), conflict, choices);
  return merge({ ...(interrupted ? withoutHalfDone(sides) : sides), keepsEdit });
}

function without(written: Fields, modes: Part["modes"]): Fields {
  if (modes.length === 0) return written;
  const fields = modes.map(({ ref }) => modeField(ref));
  return Object.fromEntries(Object.entries(written).filter(([field]) => !fields.includes(field)));
}

/** An interrupted import may have left a temporary name, or a font unbound. Neither is anyone's edit. */
function withoutHalfDone(sides: Sides): Sides {
  const { ancestor, actual } = sides;
  if (!ancestor || !actual) return sides;
  const unbound = refsIn(ancestor.fontName).length > refsIn(actual.fontName).length;
  const name = isTemporaryName(String(actual.name)) ? undefined : ancestor.name;
  return { ...sides, ancestor: { ...ancestor, name, ...(unbound && { fontName: undefined }) } };
}

/** Whether the document has it once the plan has run. */
export const willExist = ({ actual, skipped }: MergedObject): boolean => actual !== undefined || !skipped;

export const isHelper = (item: MergedObject): boolean => item.kind === "variable" && item.wanted.owner !== undefined;
