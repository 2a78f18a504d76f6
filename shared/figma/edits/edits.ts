// An edit in Figma is a difference from the ledger. What was never written is therefore no edit, and never a deletion.
import type { Diagnostic } from "../../model/diagnostic.ts";
import type { FigmaDocument } from "../../model/document.ts";
import type { Edit } from "../../model/edit.ts";
import { idOf, type Token } from "../../model/token.ts";
import type { Target, Units } from "../../read/figma/conversion.ts";
import { applyEdits } from "../../resolve/apply-edits.ts";
import { winningDefinitions } from "../../resolve/definitions.ts";
import type { Resolution } from "../../resolve/resolution.ts";
import type { Ledger, ObjectEntry } from "../stored/ledger.ts";
import { itemOfRole } from "../wanted/wanted.ts";
import { additionEdits, findAdditions, likeSiblings } from "./additions.ts";
import { withoutDeadEnds } from "./dead-ends.ts";
import { findImportedTokens, type ImportedToken } from "./imported-tokens.ts";
import { findNames, type Names } from "./names.ts";
import { editedNotes } from "./notes.ts";
import { removableCollections, removableTokens } from "./removals.ts";
import { States } from "./states.ts";
import { modesInFigma, structureEdits } from "./structure.ts";
import { ValueEdits } from "./values.ts";

export interface FigmaEdits {
  readonly edits: readonly Edit[];
  readonly diagnostics: readonly Diagnostic[];
  /** The id of the variable or style that was made in Figma, by the id of the token that it has become. */
  readonly made: ReadonlyMap<string, string>;
}

/** What has been done in Figma since `source` was imported, as edits to its library. */
export function findEdits(
  source: Resolution,
  ledger: Ledger,
  actual: FigmaDocument,
  { unit }: Pick<Units, "unit"> = {},
): FigmaEdits {
  const diagnostics: Diagnostic[] = [];
  const { remBase } = source;
  const entries = new Map(ledger.objects.flatMap((entry) => idsOf(entry).map((id) => [id, entry] as const)));
  const document = withoutDeadEnds(actual, entries, diagnostics);
  const { edits: structure, links, hasNewModes } = structureEdits(source.library, ledger, document);
  const library = applyEdits(source.library, structure);
  const importedTokens = findImportedTokens(source, ledger, document);
  const remoteTargets = remoteTokens(source, document);
  const unknown = findAdditions(document, entries, { unit, remBase }).filter(
    ({ object }) => !remoteTargets.has(object.id),
  );
  const names = findNames(source, importedTokens, likeSiblings(unknown, source));
  const { paths, additions, replaced } = names;

  const targets = targetsOf(importedTokens, names);
  const figma = {
    remBase,
    profile: document.colorProfile,
    tokenOf: (id: string) => targets.get(id) ?? remoteTargets.get(id),
  };
  const variables = new Map(document.variables.map((variable) => [variable.id, variable]));
  const states = new States(library, links, variables, entries);
  const isInFigma = modesInFigma(library, links, ledger);
  const values = new ValueEdits({
    library,
    definitions: winningDefinitions(library),
    states,
    figma,
    paths,
    isInFigma,
    diagnostics,
  });

  const edits: Edit[] = [...structure];
  for (const imported of importedTokens.filter(({ deleted }) => !deleted)) {
    const { resolved, main, touched } = imported;
    const { id, token } = resolved;
    const path = paths.get(id) ?? token.path;
    const notes = main ? editedNotes(token.notes, main.entry.written, main.fields) : {};
    const edited: Token = { ...token, id: idOf(path), path, notes: { ...token.notes, ...notes } };
    if (touched || hasNewModes) for (const edit of values.of(imported, edited)) edits.push(edit);
    if (Object.keys(notes).length > 0) edits.push({ kind: "annotate", token: id, notes });
  }
  for (const [token, path] of paths) edits.push({ kind: "rename", token, path });
  const added = additionEdits(additions, { document, library, links, states, figma: { ...figma, unit }, diagnostics });
  for (const edit of added) edits.push(edit);

  const deleted = new Set(importedTokens.filter((imported) => imported.deleted).map(({ resolved }) => resolved.id));
  const gone = removableTokens(source, { deleted, replaced, edits }, diagnostics);
  for (const token of gone) edits.push({ kind: "remove", token });
  for (const collection of removableCollections(source.library, ledger, links, gone)) {
    edits.push({ kind: "removeCollection", collection });
  }
  return { edits, diagnostics, made: new Map(additions.map(({ token, object }) => [token.id, object.id])) };
}

const idsOf = ({ id, formerId }: ObjectEntry): string[] => (formerId === undefined ? [id] : [id, formerId]);

/** Another library's variables that the source has as tokens. An import makes no copy of them, and so no entry. */
function remoteTokens({ tokens }: Resolution, { variables }: FigmaDocument): Map<string, Target> {
  const remote = new Set(variables.filter((variable) => variable.remote).map(({ id }) => id));
  const remoteTargets = new Map<string, Target>();
  if (remote.size === 0) return remoteTargets;
  for (const { id, type, token } of tokens.values()) {
    const { stableId = "" } = token.notes;
    if (remote.has(stableId)) remoteTargets.set(stableId, { id, type });
  }
  return remoteTargets;
}

/** The token that each variable stands for, under its new name. */
function targetsOf(importedTokens: readonly ImportedToken[], { paths, additions }: Names): Map<string, Target> {
  const targets = new Map<string, Target>(additions.map(({ object, token }) => [object.id, token]));
  for (const { resolved, entries } of importedTokens) {
    const target = { id: idOf(paths.get(resolved.id) ?? resolved.token.path), type: resolved.type };
    const own = entries.filter(({ helper, role }) => !helper && itemOfRole(role) === undefined);
    for (const id of own.flatMap(idsOf)) targets.set(id, target);
  }
  return targets;
}
