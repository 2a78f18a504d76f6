// An id in the ledger that the document does not know is looked up by name before it counts as deleted. The styles of a
// duplicated file may have other ids (STY-18), and a designer may delete a variable or a collection and make it again.
import {
  type FigmaCollection,
  type FigmaDocument,
  type FigmaStyle,
  type FigmaVariable,
  isVariableAlias,
} from "../../model/document.ts";
import { groupBy } from "../../model/group-by.ts";
import { type Fields, INITIAL_FIELDS, modeField, modeOfField, objectFields, same } from "../fields.ts";
import type { CollectionEntry, Ledger, ObjectEntry } from "./ledger.ts";

/** The ledger with the present id of everything that has got a new one. It is the same ledger if nothing has. */
export const relocate = (ledger: Ledger, document: FigmaDocument): Ledger =>
  relocateObjects(relocateCollections(ledger, document), document);

/** The values that were written move to the new ids of their modes, where the variables are then looked for. */
function relocateCollections(ledger: Ledger, document: FigmaDocument): Ledger {
  const alive = new Set(document.collections.map(({ id }) => id));
  const known = new Set(ledger.collections.map(({ id }) => id));
  const free = new Set(
    document.collections.filter(({ id, remote, parentId }) => !known.has(id) && !remote && parentId === undefined),
  );
  const fields = new Map<string, string>();
  const collections = ledger.collections.map((entry): CollectionEntry => {
    const isLost = !alive.has(entry.id) && !entry.removing && !entry.orphan;
    const actual = isLost ? [...free].find(({ name }) => name === entry.written.name) : undefined;
    if (!actual) return entry;
    free.delete(actual);
    const modes = relocateModes(entry, actual);
    for (const [index, { id }] of entry.modes.entries()) fields.set(modeField(id), modeField(modes[index]?.id ?? id));
    return { ...entry, id: actual.id, written: withoutUnset(entry.written, { hidden: actual.hidden }), modes };
  });
  if (fields.size === 0) return ledger;

  const moved = (written: Fields): Fields =>
    Object.fromEntries(Object.entries(written).map(([field, value]) => [fields.get(field) ?? field, value]));
  const objects = ledger.objects.map((entry) => ({ ...entry, written: moved(entry.written) }));
  return { ...ledger, collections, objects };
}

/** Modes are found by name. The one that a new collection comes with is the default, whatever Figma has called it. */
function relocateModes({ modes }: CollectionEntry, actual: FigmaCollection): CollectionEntry["modes"] {
  const [first] = actual.modes;
  const spare = modes.some(({ name }) => name === first?.name) ? undefined : first;
  return modes.map((mode, index) => {
    const found = actual.modes.find(({ name }) => name === mode.name) ?? (index === 0 ? spare : undefined);
    // The name of a sole mode says nothing.
    return found ? { ...mode, id: found.id, name: modes.length === 1 ? found.name : mode.name } : mode;
  });
}

function relocateObjects(ledger: Ledger, document: FigmaDocument): Ledger {
  const alive = new Set(
    [...document.variables.filter(({ deleted }) => !deleted), ...document.styles].map(({ id }) => id),
  );
  const lost = ledger.objects.filter(({ id, removing }) => !alive.has(id) && !removing);
  if (lost.length === 0) return ledger;

  const known = new Set(ledger.objects.map(({ id }) => id));
  const isUnknown = ({ id }: FigmaVariable | FigmaStyle): boolean => alive.has(id) && !known.has(id);
  const isDuplicate = !document.styles.some(({ id }) => known.has(id));
  const found = new Map<ObjectEntry, FigmaStyle | FigmaVariable>([
    ...findStyles(lost, document.styles.filter(isUnknown), isDuplicate),
    ...findVariables(lost, document.variables.filter(isUnknown), ledger, document),
  ]);
  if (found.size === 0) return ledger;

  const objects = ledger.objects.map((entry): ObjectEntry => {
    const object = found.get(entry);
    if (!object) return entry;
    const isCopy = isDuplicate && entry.kind === "style";
    const written = isCopy ? entry.written : withoutUnset(entry.written, objectFields(object));
    return { ...entry, id: object.id, formerId: entry.id, written };
  });
  return { ...ledger, objects };
}

/** An object that is made again starts without a description, scopes or code syntax, which is nobody's edit. */
const withoutUnset = (written: Fields, actual: Fields): Fields =>
  Object.fromEntries(
    Object.entries(written).filter(
      ([field]) => !(field in INITIAL_FIELDS && same(actual[field], INITIAL_FIELDS[field])),
    ),
  );

/** Names may repeat (STY-6), so content decides among namesakes. In a duplicate it also finds a style that was renamed. */
function findStyles(
  lost: readonly ObjectEntry[],
  unknown: readonly FigmaStyle[],
  isDuplicate: boolean,
): Map<ObjectEntry, FigmaStyle> {
  const found = new Map<ObjectEntry, FigmaStyle>();
  const free = new Map(unknown.map((style) => [style, objectFields(style)]));
  const byName = groupBy(unknown, ({ name }) => [name]);
  const hasContent = ({ written }: ObjectEntry, style: FigmaStyle): boolean =>
    same({ ...written, name: "", description: "" }, { ...free.get(style), name: "", description: "" });
  const namesakes = ({ written, content }: ObjectEntry): FigmaStyle[] =>
    (byName.get(String(written.name)) ?? []).filter((style) => free.has(style) && style.content.kind === content?.kind);

  const finders: readonly ((entry: ObjectEntry) => FigmaStyle | undefined)[] = [
    (entry) => namesakes(entry).find((style) => hasContent(entry, style)),
    (entry) => namesakes(entry)[0],
    (entry) => (isDuplicate ? [...free.keys()].find((style) => hasContent(entry, style)) : undefined),
  ];
  for (const find of finders) {
    for (const entry of lost) {
      const style = entry.kind === "style" && !found.has(entry) ? find(entry) : undefined;
      if (!style) continue;
      found.set(entry, style);
      free.delete(style);
    }
  }
  return found;
}

/** A variable is found in the collection whose modes its values were written in, and only with values of their type. */
function findVariables(
  lost: readonly ObjectEntry[],
  unknown: readonly FigmaVariable[],
  ledger: Ledger,
  document: FigmaDocument,
): Map<ObjectEntry, FigmaVariable> {
  const byName = groupBy(unknown, ({ name }) => [name]);
  const typeOf = variableTypes(ledger, document);
  const found = new Map<FigmaVariable, ObjectEntry>();
  for (const entry of lost.filter(({ kind, orphan }) => kind === "variable" && !orphan)) {
    const variable = byName.get(String(entry.written.name))?.find(({ values, type, remote }) => {
      const isThere = Object.keys(values).some((mode) => modeField(mode) in entry.written);
      return !remote && isThere && typeOf(entry) === (type === "TIMING" ? "FLOAT" : type);
    });
    if (variable && !found.has(variable)) found.set(variable, entry);
  }
  return new Map(Array.from(found, ([variable, entry]) => [entry, variable]));
}

/** The type that a variable had, going by the values that were written into it. A timing counts as a number. */
function variableTypes(ledger: Ledger, { variables }: FigmaDocument): (entry: ObjectEntry) => string | undefined {
  const entries = new Map(ledger.objects.map((entry) => [entry.id, entry]));
  const types = new Map(variables.map(({ id, type }) => [id, type === "TIMING" ? "FLOAT" : type]));
  return (entry) => {
    // The set grows as the loop follows aliases.
    const chain = new Set([entry]);
    for (const { written } of chain) {
      const value = Object.entries(written).find(([field]) => modeOfField(field) !== undefined)?.[1];
      if (!isVariableAlias(value)) return typeOfLiteral(value);
      if (types.has(value.id)) return types.get(value.id);
      chain.add(entries.get(value.id) ?? entry);
    }
    return undefined;
  };
}

function typeOfLiteral(value: unknown): string | undefined {
  if (typeof value === "object" && value !== null) return "type" in value ? "EASING" : "COLOR";
  return { number: "FLOAT", string: "STRING", boolean: "BOOLEAN" }[String(typeof value)];
}
