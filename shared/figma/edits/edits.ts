// An edit in Figma is a difference from the ledger. What was never written is therefore no edit, and never a deletion.
// Each difference becomes an edit, or is named by a warning.
import type { Diagnostic } from "../../model/diagnostic.ts";
import type { FigmaDocument } from "../../model/document.ts";
import { type Edit, editsOf } from "../../model/edit.ts";
import { idOf, type Token } from "../../model/token.ts";
import type { Target, Units } from "../../read/figma/conversion.ts";
import { type AcceptedRoles, NO_ROLES } from "../../read/figma/number-roles.ts";
import { applyEdits, withTrueType } from "../../resolve/apply-edits.ts";
import { winningDefinitions } from "../../resolve/definitions.ts";
import type { Resolution } from "../../resolve/resolution.ts";
import { resolve } from "../../resolve/resolve.ts";
import type { Ledger, ObjectEntry } from "../stored/ledger.ts";
import { findAdditions, likeSiblings } from "./additions.ts";
import { withoutDeadEnds } from "./dead-ends.ts";
import { droppedFromObjects } from "./dropped-objects.ts";
import { droppedFromStructure } from "./dropped-structure.ts";
import { findImportedTokens, type ImportedToken, kindOfEntry } from "./imported-tokens.ts";
import { findNames, type Names } from "./names.ts";
import { linkKeyOf, newCollections } from "./new-collections.ts";
import { type DefinitionContext, newDefinitions } from "./new-definitions.ts";
import { editedNotes } from "./notes.ts";
import { removableCollections, removableTokens } from "./removals.ts";
import { type Proposal, soundProposals } from "./sound.ts";
import { States } from "./states.ts";
import { type CollectionLink, modesInFigma, structureEdits } from "./structure.ts";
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
  accepted: AcceptedRoles = NO_ROLES,
  { unit }: Pick<Units, "unit"> = {},
): FigmaEdits {
  const diagnostics: Diagnostic[] = [];
  const { remBase } = source;
  const entries = new Map(ledger.objects.flatMap((entry) => idsOf(entry).map((id) => [id, entry] as const)));
  const document = withoutDeadEnds(actual, entries, diagnostics);
  const structure = structureEdits(source.library, ledger, document);
  const importedTokens = findImportedTokens(source, ledger, document);
  const imported = new Map(importedTokens.map((each) => [each.resolved.id, each]));
  const remoteTargets = remoteTokens(source, document);
  // The files say what an imported variable is.
  const roles = new Map([...accepted].filter(([id]) => !entries.has(id)));
  const unknown = findAdditions(document, entries, { unit, remBase, roles }, diagnostics).filter(
    ({ object }) => !remoteTargets.has(object.id),
  );
  const names = findNames(source, importedTokens, likeSiblings(unknown, source, roles));
  const { paths, additions } = names;
  const reshaped = applyEdits(source.library, structure.edits);
  const { edits: addedCollections, links } = newCollections(additions, document, reshaped, structure.links);
  const library = applyEdits(reshaped, addedCollections);

  const targets = targetsOf(ledger, imported, names);
  const tokenOf = (id: string) => targets.get(id) ?? remoteTargets.get(id);
  const states = new States(library, links, document, entries);
  const context: DefinitionContext = {
    library,
    definitions: winningDefinitions(library),
    states,
    figma: { remBase, profile: document.colorProfile, tokenOf },
    paths,
    isInFigma: modesInFigma(library, links, ledger),
    diagnostics,
    entries,
    imported,
  };

  const { changed, annotations } = changesToTokens(context, structure.hasNewModes);
  const added = proposedAdditions(names, links, context);
  const renames = Array.from(paths, ([token, path]): Edit => ({ kind: "rename", token, path }));
  const proposals = [...added, ...changed];
  const before = library === source.library || proposals.length === 0 ? source : resolve(library, { remBase });
  const sound = new Set(soundProposals(before, renames, proposals, diagnostics));
  const soundEdits = (some: readonly Proposal[]): Edit[] =>
    some.filter((proposal) => sound.has(proposal)).flatMap((proposal) => proposal.edits);

  const adds = editsOf(soundEdits(added), "add");
  const filled = new Set(adds.map(({ collection }) => collection));
  const edits: Edit[] = [
    ...structure.edits,
    ...soundEdits(changed).map((edit) => withTrueType(edit, source.mislabelled)),
    ...annotations,
    ...renames,
    ...editsOf(addedCollections, "addCollection").filter(({ name }) => filled.has(name)),
    ...adds,
  ];
  const addedIds = new Set(adds.map(({ definition }) => definition.id));
  const made = new Map(
    additions.flatMap(({ token, object }) => (addedIds.has(token.id) ? [[token.id, object.id]] : [])),
  );

  const deleted = new Set(importedTokens.filter((each) => each.deleted).map(({ resolved }) => resolved.id));
  const replaced = new Set(names.replaced);
  for (const { token } of additions) if (!made.has(token.id)) replaced.delete(token.id);
  const gone = removableTokens(source, { deleted, replaced, edits }, diagnostics);
  for (const token of gone) edits.push({ kind: "remove", token });
  for (const collection of removableCollections(source.library, ledger, links, gone)) {
    edits.push({ kind: "removeCollection", collection });
  }

  const account = { source, ledger, document, entries, imported, links, states, paths, made };
  const all = [...diagnostics, ...droppedFromStructure(account, edits), ...droppedFromObjects(account)];
  // The same loss may show in several modes.
  return {
    edits,
    diagnostics: [...new Map(all.map((each) => [`${each.token} ${each.message}`, each])).values()],
    made,
  };
}

/** The new values and notes of the tokens that the files have. */
function changesToTokens(
  context: DefinitionContext,
  hasNewModes: boolean,
): { changed: Proposal[]; annotations: Edit[] } {
  const values = new ValueEdits(context);
  const changed: Proposal[] = [];
  const annotations: Edit[] = [];
  for (const imported of context.imported.values()) {
    const { resolved, fields, touched, deleted } = imported;
    if (deleted) continue;
    const { id, token } = resolved;
    const notes = editedNotes(token.notes, fields.written, fields.actual);
    if (Object.keys(notes).length > 0) annotations.push({ kind: "annotate", token: id, notes });
    if (!touched && !hasNewModes) continue;
    const path = context.paths.get(id) ?? token.path;
    const edited: Token = { ...token, id: idOf(path), path, notes: { ...token.notes, ...notes } };
    for (const edit of values.of(imported, edited)) {
      changed.push({ id: edited.id, edits: [edit], label: `The new value of ${id}`, about: token });
    }
  }
  return { changed, annotations };
}

/** A new token that has the name of a deleted one takes over the references to it. */
function proposedAdditions(
  { additions, replaced }: Names,
  links: ReadonlyMap<string, CollectionLink>,
  context: DefinitionContext,
): Proposal[] {
  return additions.flatMap((addition) => {
    const { id } = addition.token;
    const edits: Edit[] = newDefinitions(addition, links.get(linkKeyOf(addition))?.collection ?? "", context);
    if (edits.length === 0) return [];
    if (replaced.has(id)) edits.push({ kind: "remove", token: id });
    return [{ id, edits, label: `The addition of ${id}`, about: addition.token }];
  });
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

/** The token that each variable stands for, under its new name. That of a broken file is not in the source. */
function targetsOf(
  ledger: Ledger,
  imported: ReadonlyMap<string, ImportedToken>,
  { paths, additions }: Names,
): Map<string, Target> {
  const targets = new Map<string, Target>(additions.map(({ object, token }) => [object.id, token]));
  for (const entry of ledger.objects) {
    const kind = kindOfEntry(entry);
    if (kind !== "own" && kind !== "copy") continue;
    const path = paths.get(entry.token);
    const target = { id: path ? idOf(path) : entry.token, type: imported.get(entry.token)?.resolved.type };
    for (const id of idsOf(entry)) targets.set(id, target);
  }
  return targets;
}
