// Carries the edits that a document holds over to a new version of its files. Those that lie in the stored source are
// merged token by token. So are those made in Figma whose cells are about to mean something else, or to go.
import { editedValueFields, modeOfField, objectFields } from "../figma/fields.ts";
import type { Choices } from "../figma/plan/plan.ts";
import type { Ledger } from "../figma/stored/ledger.ts";
import { type Diagnostic, diagnose } from "../model/diagnostic.ts";
import { type Edit, editsOf } from "../model/edit.ts";
import { idOf } from "../model/token.ts";
import { applyEdits, followRenames, withValue } from "../resolve/apply-edits.ts";
import type { Resolution } from "../resolve/resolution.ts";
import { resolve } from "../resolve/resolve.ts";
import { writtenText } from "../resolve/token-renames.ts";
import { NO_RENAMES, type Renames } from "../resolve/versions.ts";
import { patchSource } from "../write/patch/patch.ts";
import { type LibraryMerge, mergeEdits, type ThreeVersions } from "./merge-edits.ts";
import { type OpenFile, readSource, type Version } from "./open-file.ts";

export interface Carried extends Omit<LibraryMerge, "edits"> {
  /** Their files, with our edits in them. */
  readonly version: Version;
  /** The ids, in their version, of the tokens with an edit that the files cannot hold. */
  readonly leftOut: ReadonlySet<string>;
}

const tokenOf = (edit: Edit): string | undefined => {
  if ("token" in edit) return edit.token;
  return "definition" in edit ? (edit.kind === "add" ? (edit.like ?? edit.definition) : edit.definition).id : undefined;
};

/** Their files with the merged edits written into them. An edit that would break a token there is left out. */
export function carryEdits(versions: Omit<ThreeVersions, "theirs">, theirs: Version, choices: Choices): Carried {
  const { remBase, diagnostics: known } = theirs.resolution;
  const { edits, differences, diagnostics } = mergeEdits({ ...versions, theirs: theirs.resolution }, choices);
  if (edits.length === 0) return { version: theirs, differences, diagnostics, leftOut: new Set() };

  const wasSound = ({ token }: Diagnostic): boolean =>
    !known.some((old) => old.severity === "error" && old.token === token);
  const faults = resolve(applyEdits(theirs.reading.library, edits), { remBase }).diagnostics.filter(
    (fault) => fault.severity === "error" && wasSound(fault),
  );
  const spoiled = new Map(faults.map(({ token, message }) => [token, message]));
  const sound = edits.filter((edit) => !spoiled.has(tokenOf(edit) ?? ""));
  const patch = patchSource(theirs.reading, sound, theirs.resolution);
  const reading = readSource(patch.files.map(({ path, bytes }) => ({ path, bytes })));

  const reasons = new Map([
    ...edits.flatMap((edit) =>
      sound.includes(edit) ? [] : [[tokenOf(edit) ?? "", spoiled.get(tokenOf(edit))] as const],
    ),
    ...patch.changes.flatMap(({ name, leftOut }) => (leftOut === undefined ? [] : [[name, leftOut] as const])),
  ]);
  const warnings = Array.from(reasons, ([name, reason]) => {
    const message = `The edit to ${name} cannot be carried over to these files, and only an export from before their import is sure to have it. The cause: ${reason}`;
    return diagnose("warning", "edit-left-out", message, undefined, name);
  });
  return {
    version: { reading, resolution: resolve(reading.library, { remBase }) },
    differences: differences.filter(({ name, kept }) => !(kept && reasons.has(name))),
    diagnostics: [...diagnostics, ...warnings],
    leftOut: new Set(reasons.keys()),
  };
}

const isValueEdit = (edit: Edit): edit is Extract<Edit, { kind: "set" | "add" }> =>
  edit.kind === "set" || (edit.kind === "add" && edit.like !== undefined);

/** The tokens of the stored source whose values were edited in Figma. */
export const editedTokens = ({ edits }: OpenFile): Set<string> =>
  new Set(edits?.edits.filter(isValueEdit).flatMap((edit) => tokenOf(edit) ?? []));

/** The stored source with the values that some tokens were given in Figma, under the names that the source has. */
export function withFigmaValues(file: OpenFile, source: Resolution, tokens: ReadonlySet<string>): Resolution {
  if (tokens.size === 0) return source;
  const all = file.edits?.edits ?? [];
  const formerPaths = new Map(
    editsOf(all, "rename").map(({ token, path }) => [idOf(path), source.tokens.get(token)?.token.path ?? path]),
  );
  const inSource = (edit: Edit): Edit => {
    if (edit.kind === "set") return { ...edit, value: followRenames(edit.value, formerPaths) };
    if (edit.kind !== "add" || !edit.definition.value) return edit;
    const collection =
      editsOf(all, "renameCollection").find(({ name }) => name === edit.collection)?.collection ?? edit.collection;
    const mode =
      editsOf(all, "renameMode").find((each) => each.collection === collection && each.name === edit.mode)?.mode ??
      edit.mode;
    const definition = withValue(edit.like ?? edit.definition, followRenames(edit.definition.value, formerPaths));
    return { ...edit, collection, mode, definition };
  };

  const values = all.filter((edit) => isValueEdit(edit) && tokens.has(tokenOf(edit) ?? "")).map(inSource);
  const library = applyEdits(source.library, values);
  const resolution = resolve(library, { remBase: source.remBase });
  // A value may alias a variable that was made in Figma, which then has to come along.
  const isDangling = (edit: Edit): boolean =>
    resolution.diagnostics.some(({ code, token }) => code === "missing-target" && token === tokenOf(edit));
  if (!values.some(isDangling)) return resolution;
  const additions = all.filter((edit) => edit.kind === "addCollection" || (edit.kind === "add" && !edit.like));
  return resolve(applyEdits(source.library, [...values, ...additions.map(inSource)]), { remBase: source.remBase });
}

/**
 * The ledger as if the present values of some tokens had been written, so that they are nobody's edits any more. `next`
 * is the ledger after the import.
 */
export function withValuesSettled(
  { stored: { ledger }, snapshot }: OpenFile,
  tokens: ReadonlySet<string>,
  next: Ledger,
): Ledger {
  if (tokens.size === 0) return ledger;
  const { variables, styles } = snapshot.document;
  const actuals = new Map([...variables, ...styles].map((object) => [object.id, object]));
  // An edit in a mode that has left the files, or is leaving them, is in no token, so it is still an edit.
  const modesInFiles = ({ collections }: Ledger): string[] =>
    collections
      .flatMap(({ modes, orphan }) => (orphan ? modes.slice(0, 1) : modes.filter((mode) => !mode.orphan)))
      .map(({ id }) => id);
  const staying = new Set([...modesInFiles(next), ...snapshot.document.collections.map((each) => each.defaultModeId)]);
  const inFiles = new Set(modesInFiles(ledger).filter((id) => staying.has(id)));
  const objects = ledger.objects.map((entry) => {
    const object = tokens.has(entry.token) && !entry.orphan ? actuals.get(entry.id) : undefined;
    if (!object) return entry;
    const actual = objectFields(object);
    const settled = editedValueFields(entry.written, actual).filter(
      (field) => inFiles.has(modeOfField(field) ?? "") || "content" in object,
    );
    const written = { ...entry.written, ...Object.fromEntries(settled.map((field) => [field, actual[field]])) };
    return { ...entry, written, content: "content" in object ? object.content : undefined };
  });
  return { ...ledger, objects };
}

/**
 * What was renamed in Figma, as far as a new version of the files has it too, as an export does that comes back. Where
 * a name is in both versions, only the value tells whether the token has moved there.
 */
export function renamesFromFigma(file: OpenFile, earlier: Resolution, later: Resolution): Renames {
  const edits = file.edits?.edits ?? [];
  const renames = editsOf(edits, "rename").map(({ token, path }) => [token, idOf(path)] as const);
  const isPlain = ([from, to]: readonly [string, string]): boolean =>
    !later.tokens.has(from) && !earlier.tokens.has(to);
  const current = renames.every(isPlain) ? undefined : resolve(applyEdits(earlier.library, edits));
  const textIn = (version: Resolution | undefined, id: string): string =>
    writtenText(version?.tokens.get(id)?.token.value);
  const hasMoved = ([, to]: readonly [string, string]): boolean =>
    textIn(later, to) === textIn(current, to) && textIn(later, to) !== textIn(earlier, to);

  const collections = new Map(editsOf(edits, "renameCollection").map(({ collection, name }) => [collection, name]));
  const modes = new Map<string, Map<string, string>>();
  for (const { collection, mode, name } of editsOf(edits, "renameMode")) {
    const owner = collections.get(collection) ?? collection;
    modes.set(owner, (modes.get(owner) ?? new Map()).set(mode, name));
  }
  const tokens = new Map(renames.filter((pair) => later.tokens.has(pair[1]) && (isPlain(pair) || hasMoved(pair))));
  return { ...NO_RENAMES, collections, modes, tokens };
}
