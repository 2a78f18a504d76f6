// An edit in Figma is a difference from the ledger. What was never written is therefore no edit, and never a deletion.
import type { Diagnostic } from "../../model/diagnostic.ts";
import type { FigmaDocument, FigmaStyle, FigmaVariable } from "../../model/document.ts";
import { type Edit, editsOf } from "../../model/edit.ts";
import type { Library } from "../../model/library.ts";
import { idOf, type Token } from "../../model/token.ts";
import type { Target, Units } from "../../read/figma/conversion.ts";
import { applyEdits } from "../../resolve/apply-edits.ts";
import { winningDefinitions } from "../../resolve/definitions.ts";
import type { Resolution, ResolvedToken } from "../../resolve/resolution.ts";
import { type Fields, modeOfField, same, styleFields, variableFields } from "../fields.ts";
import type { Ledger, ObjectEntry } from "../stored/ledger.ts";
import { additionEdits, strangersIn } from "./additions.ts";
import { Paths, pathOf, removable } from "./names.ts";
import { editedNotes } from "./notes.ts";
import { States } from "./states.ts";
import { type CollectionLink, structureEdits } from "./structure.ts";
import { ValueEdits } from "./values.ts";

export interface FigmaEdits {
  readonly edits: readonly Edit[];
  readonly diagnostics: readonly Diagnostic[];
}

/** A token, with the objects that stand for it. */
interface Presence {
  readonly resolved: ResolvedToken;
  readonly entries: readonly ObjectEntry[];
  /** Its own variable or style, with its fields as they are now. A colour list has neither. */
  readonly main?: { readonly entry: ObjectEntry; readonly object: FigmaVariable | FigmaStyle; readonly fields: Fields };
  readonly deleted: boolean;
}

/** What has been done in Figma since `source` was imported, as edits to its library. */
export function findEdits(
  source: Resolution,
  ledger: Ledger,
  document: FigmaDocument,
  units: Pick<Units, "unit"> = {},
): FigmaEdits {
  const diagnostics: Diagnostic[] = [];
  const structure = structureEdits(source.library, ledger, document);
  const library = applyEdits(source.library, structure.edits);
  const variables = new Map(document.variables.map((variable) => [variable.id, variable]));
  const entries = new Map(ledger.objects.map((entry) => [entry.id, entry]));
  const objects = new Map(
    [...document.variables.filter(({ deleted }) => !deleted), ...document.styles].map((object) => [object.id, object]),
  );
  const presences = presencesOf(source, ledger, objects);
  const { remBase } = source;

  const renamed = presences.flatMap(({ resolved: { id, token }, main }) =>
    main && main.entry.written.name !== undefined && main.object.name !== main.entry.written.name
      ? [{ id, path: pathOf(main.object.name, token.path) }]
      : [],
  );
  const found = strangersIn(document, entries, { ...units, remBase });
  const leaving = new Set(renamed.map(({ id }) => id));
  const staying =
    renamed.length + found.length > 0
      ? [...source.tokens.values()].filter(({ id }) => !leaving.has(id)).map(({ token }) => token)
      : [];
  const free = new Paths(staying, [
    ...renamed.map(({ path }) => path),
    ...found.map(({ object }) => pathOf(object.name)),
  ]);
  const paths = new Map(
    renamed.map(({ id, path }) => [id, free.take(path, "renamed")] as const).filter(([id, path]) => idOf(path) !== id),
  );
  const strangers = found.map((stranger) => {
    const path = free.take(pathOf(stranger.object.name), stranger.collectionName);
    return { ...stranger, token: { ...stranger.token, id: idOf(path), path } };
  });

  const targets = new Map<string, Target>(strangers.map(({ object, token }) => [object.id, token]));
  for (const { resolved, entries: own } of presences) {
    const target = { id: idOf(paths.get(resolved.id) ?? resolved.token.path), type: resolved.type };
    for (const { id, helper, role } of own) if (!helper && !role.startsWith("#")) targets.set(id, target);
  }
  const figma = { remBase, profile: document.colorProfile, tokenOf: (id: string) => targets.get(id) };
  const states = new States(library, structure.links, variables, entries);
  const isBrought = broughtModes(library, structure.links, ledger);
  const values = new ValueEdits({
    library,
    definitions: winningDefinitions(library),
    states,
    figma,
    paths,
    isBrought,
    diagnostics,
  });

  const newModes = editsOf(structure.edits, "addMode").length > 0;
  const tokenEdits = presences.flatMap((presence): Edit[] => {
    const { resolved, main, deleted } = presence;
    const { id, token } = resolved;
    if (deleted) return [];
    const [path, notes] = [
      paths.get(id) ?? token.path,
      main ? editedNotes(token.notes, main.entry.written, main.fields) : {},
    ];
    const edited: Token = { ...token, id: idOf(path), path, notes: { ...token.notes, ...notes } };
    return [
      ...(newModes || presence.entries.some((entry) => isTouched(entry, objects.get(entry.id)))
        ? valueEdits(presence, edited, values)
        : []),
      ...(Object.keys(notes).length > 0 ? [{ kind: "annotate", token: id, notes } as const] : []),
      ...(paths.has(id) ? [{ kind: "rename", token: id, path } as const] : []),
    ];
  });
  const additions = additionEdits(strangers, {
    document,
    library,
    links: structure.links,
    states,
    figma: { ...figma, ...units },
    diagnostics,
  });

  const rewritten = new Set(editsOf(tokenEdits, "set").map(({ definition }) => definition));
  const deleted = new Set(presences.filter((presence) => presence.deleted).map(({ resolved }) => resolved.id));
  const lingering = new Set(
    document.variables.filter((variable) => variable.deleted).map(({ id }) => entries.get(id)?.token),
  );
  const gone = removable(
    deleted,
    source,
    (definition) => rewritten.has(definition) && !definition.references.some(({ target }) => lingering.has(target)),
    diagnostics,
  );
  const removals = [
    ...Array.from(gone, (token): Edit => ({ kind: "remove", token })),
    ...emptiedCollections(source.library, ledger, structure.links, gone),
  ];
  return { edits: [...structure.edits, ...tokenEdits, ...additions, ...removals], diagnostics };
}

function presencesOf(
  { tokens }: Resolution,
  { objects: all }: Ledger,
  objects: ReadonlyMap<string, FigmaVariable | FigmaStyle>,
): Presence[] {
  const byToken = new Map<string, ObjectEntry[]>();
  for (const entry of all)
    if (!entry.orphan) byToken.get(entry.token)?.push(entry) ?? byToken.set(entry.token, [entry]);
  return [...byToken].flatMap(([id, entries]) => {
    const [resolved, entry] = [tokens.get(id), entries.find(({ role }) => role === "")];
    const object = entry && objects.get(entry.id);
    const main = object && {
      entry,
      object,
      fields: "content" in object ? styleFields(object) : variableFields(object),
    };
    const deleted = entry ? !object : entries.every((item) => !objects.has(item.id));
    return resolved ? [{ resolved, entries, main, deleted }] : [];
  });
}

function isTouched({ written }: ObjectEntry, object: FigmaVariable | FigmaStyle | undefined): boolean {
  if (!object) return false;
  const fields = "content" in object ? styleFields(object) : variableFields(object);
  const isValue = (field: string): boolean =>
    "content" in object ? field !== "name" && field !== "description" : modeOfField(field) !== undefined;
  return Object.keys(written).some((field) => isValue(field) && !same(written[field], fields[field]));
}

function valueEdits({ resolved, entries, main }: Presence, token: Token, values: ValueEdits): Edit[] {
  const { id, type = "other" } = resolved;
  const visible = entries.filter(({ helper }) => !helper);
  if (main && "content" in main.object)
    return main.entry.content ? values.ofStyle(id, token, main.entry.content, main.object) : [];
  return main
    ? visible.flatMap((entry) => values.ofVariable(id, token, type, entry))
    : values.ofList(id, token, visible);
}

function broughtModes(
  { collections }: Library,
  links: ReadonlyMap<string, CollectionLink>,
  ledger: Ledger,
): (axis: number, mode: number) => boolean {
  const own = ledger.collections
    .filter(({ onlyMode }) => onlyMode === undefined)
    .flatMap(({ id }) => links.get(id) ?? []);
  const brought = collections.map(({ name, modes, defaultMode }) => {
    const names = own
      .filter(({ collection }) => collection === name)
      .flatMap((link) => link.modes.map(({ mode }) => mode));
    // An axis that holds no variable has no collection in Figma, where everything is then as in its default mode.
    return modes.map((mode, index) => (names.length > 0 ? names.includes(mode.name) : index === defaultMode));
  });
  return (axis, mode) => brought[axis]?.[mode] ?? false;
}

function emptiedCollections(
  { collections }: Library,
  ledger: Ledger,
  links: ReadonlyMap<string, CollectionLink>,
  gone: ReadonlySet<string>,
): Edit[] {
  return collections.flatMap(({ name, modes }): Edit[] => {
    const entries = ledger.collections.filter(({ collection, orphan }) => collection === name && !orphan);
    const deleted = entries.length > 0 && entries.every(({ id }) => !links.has(id));
    return deleted && modes.every(({ tokens }) => [...tokens.keys()].every((id) => gone.has(id)))
      ? [{ kind: "removeCollection", collection: name }]
      : [];
  });
}
