// Writes a definition where there is none yet.
import { type Data, dataMap, isMap, listAt } from "../../../model/data.ts";
import { diagnose } from "../../../model/diagnostic.ts";
import type { EditableNotes } from "../../../model/edit.ts";
import { isExpression } from "../../../model/expression.ts";
import { EXTENSION, type Token } from "../../../model/token.ts";
import { baseType, isRole } from "../../../model/token-type.ts";
import { typeNamed } from "../../../values/type-names.ts";
import { acceptedScopes } from "../dialects/figma-values.ts";
import type { Job } from "../job.ts";
import type { ModeLayout } from "../layout.ts";
import { refuse } from "../refusal.ts";
import { below, type Home, type Place } from "../sites.ts";
import { typeNameAt } from "../spelling/habits.ts";
import { Speller } from "../spelling/speller.ts";
import { writtenAs } from "../spelling/written.ts";
import { noteToken } from "./notes.ts";
import { extensionsKey } from "./value.ts";

/** The place of a path in a home, or in the one that its group has beside it. */
export function placeFor(job: Job, home: Home, path: readonly string[]): { place: Place; home: Home } {
  const { sites, dialect } = job.project;
  const fitting = sites.placeIn(home, path)
    ? home
    : (dialect.homeOfGroup?.(job, path.slice(0, -1), home) ?? sites.home(home.file, home.pointer));
  const place = sites.placeIn(fitting, path) ?? refuse("the files have no place for its name");
  if (dialect.bare) makeRoomForNames(job, place);
  return { place, home: fitting };
}

/** A scale that is a list becomes a map of its indices when it gets its first name. */
function makeRoomForNames(job: Job, { file, pointer }: Place): void {
  for (const [length, key] of pointer.entries()) {
    const scale = { file, pointer: pointer.slice(0, length) };
    const items = listAt(job.get(scale))?.map((item, index) => [String(index), item] as const);
    if (items && !/^\d+$/.test(key)) job.set(scale, new Map(items.filter(([, item]) => item !== null)));
  }
}

/** The home that has most of a token's groups, or else tokens of its type. Of equals, the last one wins. */
export function bestHome(job: Job, homes: readonly Home[], { path, type }: Token): Home | undefined {
  const { sites, habits, dialect } = job.project;
  const scoreOf = (home: Home): number => {
    const keys = sites.placeIn(home, path)?.pointer.slice(home.pointer.length);
    if (!keys) return dialect.homeOfGroup ? 0 : -1;
    const missing = keys.findIndex((_, index) => job.get(home, ...keys.slice(0, index + 1)) === undefined);
    if (missing < 0) return Infinity;
    return (habits.isPrivate(home) ? 0 : 1000) + (home.prefix.length + missing) * 2 + Number(habits.holds(home, type));
  };
  let best: Home | undefined;
  let highest = 0;
  for (const home of homes) {
    const score = scoreOf(home);
    if (score < highest) continue;
    best = home;
    highest = score;
  }
  return best;
}

interface NewToken {
  readonly definition: Token;
  readonly mode: ModeLayout | undefined;
  /** The definition that it overrides, whose spelling it takes. */
  readonly like?: Token;
  /** It is the definition that says what the token's notes are. */
  readonly leads: boolean;
}

export function createToken(job: Job, place: Place, { definition, mode, like, leads }: NewToken): void {
  const { dialect, habits } = job.project;
  const value = definition.value ?? refuse("it has no value");
  const site = like && job.siteOf(like);
  const old = job.valueOf(like);
  const written = site && !like?.inherited ? job.files.share(site.file, [...site.pointer, ...site.value]) : undefined;
  const speller = new Speller(job, place.file, definition, mode);
  // The modifier of the one that it overrides lies beside its value, and does not come along.
  const data = speller.spell(value, old?.type === "modifiedColor" ? undefined : writtenAs(old, written));
  if ((job.get(place) ?? null) !== null) refuse("something else in the files has its name");
  if (dialect.bare) {
    const message = `The description of ${definition.id} is left out, since ${dialect.label} has no place for one.`;
    if (!like && definition.notes.description)
      job.remarks.set(message, diagnose("warning", "note-left-out", message, undefined, definition.id));
    job.set(place, data);
    return;
  }

  const valueKey = habits.valueKey(place.file);
  const dollar = valueKey === "$value" ? "$" : "";
  const found = isExpression(value) ? job.wanted.tokens.get(definition.id)?.type : value.type;
  // Other tools know a paint style of one colour only as a colour, so our extension says that it is a fill.
  const isPaint = definition.type === "fill" && found === "color";
  const type = isPaint ? found : (definition.type ?? found);
  const typeName =
    (site && typeNameAt(job.files.get(site.file), site.pointer)) ?? (type && habits.typeName(type, place.file));
  const ofGroup = typeNameAt(job.files.get(place.file), place.pointer);
  const isByMode = dialect.inline && "inValue" in dialect.inline;
  const isImplied = ofGroup !== undefined && (ofGroup === typeName || (type && !like && ofGroup === baseType(type)));
  const fields: [string, Data | undefined][] = [
    [`${dollar}type`, isImplied ? undefined : typeName],
    [valueKey, isByMode ? new Map([[mode?.name ?? "default", data]]) : data],
  ];
  job.set(place, dataMap(Object.fromEntries(valueComesFirst(job, place) ? fields.reverse() : fields)));
  if (isPaint && typeName !== "fill") job.set(below(place, "$extensions", EXTENSION, "type"), "fill");
  // An opacity of 0.4 that came back as a plain number would turn Figma's 40 into 0.4.
  const needsRole = isRole(type) && (definition.typeIsAccepted || (type === "opacity" && !like));
  const named = isImplied ? ofGroup : typeName;
  if (needsRole && !dialect.typesByScopes && typeNamed(named ?? "") !== type)
    job.set(below(place, extensionsKey(job, place), EXTENSION, "type"), type);
  const notes = notesWorthWriting(definition);
  if (leads) noteToken(job, place, dialect.typesByScopes ? { ...notes, ...acceptedScopes(definition) } : notes, true);
  dialect.afterValue?.(place, value, speller);
}

/** As in the first token of the nearest group. */
function valueComesFirst(job: Job, { file, pointer }: Place): boolean {
  const groups = pointer.map((_, length) => job.files.get(file, pointer.slice(0, length)));
  let node = groups.findLast((group) => isMap(group) && group.size > 0);
  while (isMap(node)) {
    if (node.has("$value") || node.has("value")) {
      const [first, second] = [...node.keys()].filter((name) => /^\$?(type|value)$/.test(name));
      return second !== undefined && first?.endsWith("value") === true;
    }
    node = firstChild(node);
  }
  return false;
}

function firstChild(group: ReadonlyMap<string, Data>): Data | undefined {
  for (const [key, child] of group) if (isMap(child) && !key.startsWith("$")) return child;
  return undefined;
}

/** Figma gives every new variable all scopes, which says nothing. */
function notesWorthWriting({ notes: { description, scopes, hidden, codeSyntax } }: Token): EditableNotes {
  const notes = { description, scopes: scopes?.includes("ALL_SCOPES") ? undefined : scopes, hidden, codeSyntax };
  return Object.fromEntries(Object.entries(notes).filter(([, note]) => note));
}
