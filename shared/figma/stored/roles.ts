// The roles that the user has given to number variables, as plugin data. They have keys and a version of their own,
// so that neither they nor an import's record can spoil the other.
import { strFromU8, strToU8 } from "fflate";
import type { FigmaDocument, FigmaVariable, Snapshot } from "../../model/document.ts";
import { type AcceptedRoles, isNumberRole, NO_ROLES, type NumberRole } from "../../read/figma/number-roles.ts";
import type { Write } from "../steps.ts";
import { isBlobRef, packBlob, refTo, unpackBlob } from "./blob.ts";
import { parseJson } from "./parse-json.ts";
import type { Stored } from "./store.ts";

const ROLES_VERSION = 1;
const ROLES_KEY = "roles";
const PREFIX = `${ROLES_KEY}.`;

type Entry = readonly [id: string, collection: string, name: string, role: NumberRole];

export interface StoredRoles {
  readonly accepted: AcceptedRoles;
  /** Why the data cannot be used. No role is accepted then. */
  readonly problem?: Stored["problem"];
}

const isEntry = (entry: unknown): entry is Entry =>
  Array.isArray(entry) && [0, 1, 2].every((index) => typeof entry[index] === "string") && isNumberRole(entry[3]);

export const ownNumbers = ({ variables }: FigmaDocument): FigmaVariable[] =>
  variables.filter(({ type, remote }) => type === "FLOAT" && !remote);

const collectionNames = ({ collections }: FigmaDocument): Map<string, string> =>
  new Map(collections.map(({ id, name }) => [id, name]));

export function openRoles({ data, document }: Snapshot): StoredRoles {
  const text = data[ROLES_KEY];
  if (!text) return { accepted: NO_ROLES };
  const { version, variables }: Record<string, unknown> = Object(parseJson(text));
  if (typeof version === "number" && version > ROLES_VERSION) return { accepted: NO_ROLES, problem: "newer" };

  const own = Object.entries(data).filter(([key]) => key.startsWith(PREFIX));
  const chunks = Object.fromEntries(own.map(([key, value]) => [key.slice(PREFIX.length), value]));
  const file = version === ROLES_VERSION && isBlobRef(variables) ? unpackBlob(variables, chunks)?.[0] : undefined;
  const entries = file && parseJson(strFromU8(file.bytes));
  if (!Array.isArray(entries) || !entries.every(isEntry)) return { accepted: NO_ROLES, problem: "damaged" };
  return { accepted: located(entries, document) };
}

/** An id that the document does not know is looked up by name, since the variable may have been made again. */
function located(entries: readonly Entry[], document: FigmaDocument): AcceptedRoles {
  const numbers = ownNumbers(document);
  const alive = new Set(numbers.filter(({ deleted }) => !deleted).map(({ id }) => id));
  const byId = new Map(entries.map(([id, , , role]) => [id, role]));
  const lost = entries.filter(([id]) => !alive.has(id));
  const byName = new Map(lost.map(([, collection, name, role]) => [JSON.stringify([collection, name]), role]));
  const collections = collectionNames(document);
  return new Map(
    numbers.flatMap(({ id, collectionId, name }) => {
      const role = byId.get(id) ?? byName.get(JSON.stringify([collections.get(collectionId), name]));
      return role ? [[id, role] as const] : [];
    }),
  );
}

/** Replaces what the file holds: the new parts, then the index, then the end of the old parts. */
export function writeRoles({ data, document }: Snapshot, accepted: AcceptedRoles): Write[] {
  const collections = collectionNames(document);
  const entries = ownNumbers(document).flatMap(({ id, collectionId, name }): Entry[] => {
    const role = accepted.get(id);
    return role ? [[id, collections.get(collectionId) ?? "", name, role]] : [];
  });
  const blob =
    entries.length > 0 ? packBlob([{ path: "roles.json", bytes: strToU8(JSON.stringify(entries)) }]) : undefined;
  const wanted = new Map(blob?.entries.map(([key, value]) => [PREFIX + key, value]));
  wanted.set(ROLES_KEY, blob ? JSON.stringify({ version: ROLES_VERSION, variables: refTo(blob) }) : "");
  for (const key of Object.keys(data)) if (key.startsWith(PREFIX) && !wanted.has(key)) wanted.set(key, "");
  return [...wanted]
    .filter(([key, value]) => (data[key] ?? "") !== value)
    .map(([key, value]) => ({ op: "setData", key, value }));
}
