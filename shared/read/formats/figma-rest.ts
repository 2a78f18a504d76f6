// The reply of Figma's REST endpoint `variables/local` (RST-1), whole or without its `meta` wrapper.
import { type Data, dataAt, isList, isMap, listAt, mapAt, type Pointer, textAt } from "../../model/data.ts";
import type { FigmaCollection, FigmaVariable } from "../../model/document.ts";
import { outlineDocument } from "../figma/document.ts";
import type { ModeValue } from "../figma/families.ts";
import { reportUnitlessNumbers } from "../figma/unitless-numbers.ts";
import type { Format } from "../outline.ts";
import type { SourceFile } from "../source-file.ts";
import { inside, type Sources, type Spot, spot } from "../sources.ts";
import { besideLooseFiles } from "./beside-loose-files.ts";
import { firstOfKind } from "./first-of-kind.ts";

interface Entry {
  readonly id: string;
  readonly data: Data;
  readonly at: Spot;
}

/** Where the variables and their collections are, if the file is such a reply. */
function rootOf(file: SourceFile): Pointer | undefined {
  if (!file.text.includes("variableCollections")) return undefined;
  const holds = (pointer: Pointer): boolean =>
    entriesAt(spot(file, ...pointer, "variableCollections")).some(({ data }) => listAt(data, "modes")) &&
    dataAt(file.data, [...pointer, "variables"]) !== undefined;
  return [["meta"], []].find(holds);
}

export const figmaRest: Format = (sources) => {
  const replies = sources.listed.filter(rootOf);
  const file = firstOfKind(replies, "reply from Figma", sources);
  if (!file) return undefined;
  sources.use(file);
  const root = spot(file, ...(rootOf(file) ?? []));
  const collectionEntries = entriesAt(inside(root, "variableCollections"));
  const variableEntries = entriesAt(inside(root, "variables"));

  const order = new Map<Data, number>();
  for (const { data } of collectionEntries) {
    for (const id of listAt(data, "variableIds") ?? []) if (!order.has(id)) order.set(id, order.size);
  }
  const variables = variableEntries
    .flatMap((entry) => variableOf(entry, sources) ?? [])
    .sort((a, b) => (order.get(a.id) ?? order.size) - (order.get(b.id) ?? order.size));

  const places = new Map([...collectionEntries, ...variableEntries].map(({ id, at }) => [id, at]));
  const placeOf = ({ id }: FigmaVariable, held?: ModeValue): Spot | undefined => {
    const at = places.get(held?.extension?.id ?? id);
    if (!at || !held) return at;
    return held.extension ? inside(at, "variableOverrides", id, held.modeId) : inside(at, "valuesByMode", held.modeId);
  };
  const collections = collectionEntries.map(collectionOf);
  // The reply does not say which colour profile its file has.
  const document = { colorProfile: "srgb", collections, variables, styles: [] } as const;
  const outline = outlineDocument(document, sources, { everything: true, placeOf });
  reportUnitlessNumbers(outline, "scopes", sources);
  return besideLooseFiles({ ...outline, format: "figma-rest" }, replies, sources);
};

/** Figma keys them by id, and scripts that save a reply often make lists of them. */
function entriesAt(at: Spot): Entry[] {
  const all = dataAt(at.source.data, at.pointer);
  const entries: [string | number, Data][] = isMap(all) || isList(all) ? [...all.entries()] : [];
  return entries.map(([key, data]) => ({ id: textAt(data, "id") ?? String(key), data, at: inside(at, key) }));
}

const flagAt = (data: Data, key: string): boolean => dataAt(data, [key]) === true;

/** Values have Figma's shapes or newer ones, which the reader of a document checks as it converts them. */
function plain<T>(data: Data | undefined): T {
  if (isMap(data)) return Object.fromEntries(Array.from(data, ([key, item]) => [key, plain(item)])) as T;
  return (isList(data) ? data.map(plain) : data) as T;
}

function collectionOf({ id, data }: Entry): FigmaCollection {
  const modes = (listAt(data, "modes") ?? []).map((mode) => {
    const modeId = textAt(mode, "modeId") ?? textAt(mode, "id") ?? "";
    return { id: modeId, name: textAt(mode, "name") ?? modeId, parentId: textAt(mode, "parentModeId") };
  });
  return {
    id,
    name: textAt(data, "name") ?? id,
    modes,
    defaultModeId: textAt(data, "defaultModeId") ?? "",
    hidden: flagAt(data, "hiddenFromPublishing"),
    remote: flagAt(data, "remote"),
    parentId: textAt(data, "parentVariableCollectionId"),
    overrides: plain(mapAt(data, "variableOverrides")),
  };
}

function variableOf({ id, data, at }: Entry, sources: Sources): FigmaVariable | undefined {
  const name = textAt(data, "name");
  const values = mapAt(data, "valuesByMode");
  if (name === undefined || !values) {
    const message = `The variable ${name ?? id} needs a "name" and "valuesByMode". Save the reply of variables/local again.`;
    return sources.report("error", "invalid-structure", message, at);
  }
  const syntax = (platform: string): string | undefined => textAt(data, "codeSyntax", platform);
  return {
    id,
    name,
    collectionId: textAt(data, "variableCollectionId") ?? "",
    type: plain(textAt(data, "resolvedType") ?? ""),
    values: plain(values),
    description: textAt(data, "description") ?? "",
    scopes: (listAt(data, "scopes") ?? []).filter((scope) => typeof scope === "string"),
    codeSyntax: { WEB: syntax("WEB"), iOS: syntax("iOS"), ANDROID: syntax("ANDROID") },
    hidden: flagAt(data, "hiddenFromPublishing"),
    remote: flagAt(data, "remote"),
    deleted: flagAt(data, "deletedButReferenced"),
  };
}
