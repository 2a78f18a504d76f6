// The tokens that have reached Figma, each with the objects that stand for it there.
import type { FigmaDocument, FigmaStyle, FigmaVariable } from "../../model/document.ts";
import { groupBy } from "../../model/group-by.ts";
import type { Resolution, ResolvedToken } from "../../resolve/resolution.ts";
import { type Fields, modeOfField, objectFields, same } from "../fields.ts";
import type { Ledger, ObjectEntry } from "../stored/ledger.ts";
import { itemOfRole } from "../wanted/wanted.ts";

export type FigmaObject = FigmaVariable | FigmaStyle;

/** What an object is to its token. An item is one colour of a list. */
export type EntryKind = "own" | "item" | "copy" | "helper" | "orphan";

export function kindOfEntry({ helper, orphan, role }: ObjectEntry): EntryKind {
  if (helper) return "helper";
  if (orphan) return "orphan";
  if (itemOfRole(role) !== undefined) return "item";
  return role === "" ? "own" : "copy";
}

export interface Sides {
  readonly written: Fields;
  readonly actual: Fields;
}

export interface ImportedToken {
  readonly resolved: ResolvedToken;
  readonly entries: readonly ObjectEntry[];
  /** Its own variable or style. A colour list has neither. */
  readonly main?: { readonly entry: ObjectEntry; readonly object: FigmaObject };
  /** The fields that hold its name and notes: those of its own object, or those in which a list's items all agree. */
  readonly fields: Sides;
  readonly deleted: boolean;
  /** The value of one of its objects, helpers included, is no longer what was written. */
  readonly touched: boolean;
}

/** The variables and styles that have not been deleted, by id. */
export const livingObjects = ({ variables, styles }: FigmaDocument): Map<string, FigmaObject> =>
  new Map([...variables.filter(({ deleted }) => !deleted), ...styles].map((object) => [object.id, object]));

export function findImportedTokens({ tokens }: Resolution, ledger: Ledger, document: FigmaDocument): ImportedToken[] {
  const objects = livingObjects(document);
  const byToken = groupBy(ledger.objects, ({ token, orphan }) => (orphan ? [] : [token]));
  return Array.from(byToken).flatMap(([id, entries]) => {
    const resolved = tokens.get(id);
    const entry = entries.find(({ role }) => role === "");
    const object = entry && objects.get(entry.id);
    const main = object && { entry, object };
    const fields = object ? { written: entry.written, actual: objectFields(object) } : fieldsOfList(entries, objects);
    // A token whose own variable was never written is not deleted along with its helpers.
    const shown = entries.filter(({ helper }) => !helper);
    const deleted = entry ? !object : shown.length > 0 && shown.every((item) => !objects.has(item.id));
    const touched = entries.some((item) => isTouched(item, objects.get(item.id)));
    return resolved ? [{ resolved, entries, main, fields, deleted, touched }] : [];
  });
}

/** A list goes by the name of its items' group, as long as each item keeps its number. */
function fieldsOfList(entries: readonly ObjectEntry[], objects: ReadonlyMap<string, FigmaObject>): Sides {
  const items = entries.flatMap((entry): Sides[] => {
    const object = kindOfEntry(entry) === "item" && objects.get(entry.id);
    if (!object) return [];
    const writtenName = String(entry.written.name);
    const number = writtenName.slice(writtenName.lastIndexOf("/"));
    const groupOf = (name: string) => (name.endsWith(number) ? name.slice(0, -number.length) : undefined);
    const written = { ...entry.written, name: groupOf(writtenName) };
    return [{ written, actual: { ...objectFields(object), name: groupOf(object.name) } }];
  });
  const [first = { written: {}, actual: {} }] = items;
  const agreed = Object.entries(first.written).filter(([field]) =>
    items.every(({ actual }) => actual[field] !== undefined && same(actual[field], first.actual[field])),
  );
  return { written: Object.fromEntries(agreed), actual: first.actual };
}

/** Whether a field of a variable or a style is part of its value, and not its name or a note. */
export const isValueField = (object: FigmaObject, field: string): boolean =>
  "content" in object ? field !== "name" && field !== "description" : modeOfField(field) !== undefined;

function isTouched({ written }: ObjectEntry, object: FigmaObject | undefined): boolean {
  if (!object) return false;
  const fields = objectFields(object);
  return Object.keys(written).some((field) => isValueField(object, field) && !same(written[field], fields[field]));
}
