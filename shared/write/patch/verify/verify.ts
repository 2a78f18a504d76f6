// Compares what patched files read as with the library that the edits should give.
import type { Diagnostic } from "../../../model/diagnostic.ts";
import { type Edit, type EditableNotes, editsOf } from "../../../model/edit.ts";
import { groupBy } from "../../../model/group-by.ts";
import { allDefinitions, type Library } from "../../../model/library.ts";
import { idOf, type Notes, ROOT_SEGMENT, type Token } from "../../../model/token.ts";
import { sheetOriginOf } from "../../../read/formats/css/model.ts";
import type { Reading } from "../../../read/read.ts";
import { applyEdits } from "../../../resolve/apply-edits.ts";
import { casesOf, leafAt, leavesOf, type Selection } from "../../../resolve/by-mode.ts";
import { isGap, type Resolution, type ResolvedToken } from "../../../resolve/resolution.ts";
import { resolve } from "../../../resolve/resolve.ts";
import type { Job } from "../job.ts";
import { alike } from "./alike.ts";
import { type Axes, matchAxes } from "./axes.ts";

export interface Verdict {
  /** The edits that did not arrive. */
  readonly blamed: readonly Edit[];
  /** Something has changed that no edit is about, so those may be victims of another. */
  readonly harmed: boolean;
  readonly remarks: readonly Diagnostic[];
  /** What the files have read as, where that was worked out in full. */
  readonly reread?: { readonly reading: Reading; readonly resolution: Resolution };
}

/** The faults of whole files and manifests. Those of a token show in its value. */
const countFaults = ({ diagnostics }: Reading): number =>
  diagnostics.filter(({ severity, token }) => severity === "error" && token === undefined).length;

type Suspicion = (edit: Edit) => boolean;

export function verify(job: Job, before: Reading, after: Reading): Verdict {
  const { wanted, edits } = job;
  if (countFaults(after) > countFaults(before) && wanted.tokens.size > 0)
    return { blamed: [], harmed: true, remarks: [] };
  const axes = matchAxes(job, after.library);
  if (axes.blamed.length > 0) return { blamed: axes.blamed, harmed: false, remarks: [] };

  const roots = lostRoots(after.library, wanted);
  const actual = resolve(applyEdits(after.library, roots), { remBase: wanted.remBase });
  const byToken = groupBy(edits, (edit) => subjectsOf(edit, job));
  const blamed = new Set<Edit>();
  let harmed = axes.hasStrayMode;
  /** Blames a token's edits that are under the first suspicion that any is under. */
  function fault(id: string, ...suspicions: readonly Suspicion[]): void {
    const suspects = suspicions.map((isSuspect) => byToken.get(id)?.filter(isSuspect)).find((found) => found?.length);
    for (const edit of suspects ?? []) blamed.add(edit);
    harmed ||= !suspects;
  }

  for (const id of actual.tokens.keys()) if (!wanted.tokens.has(id)) fault(id, isAboutName);
  for (const [id, token] of wanted.tokens) {
    const found = actual.tokens.get(id);
    if (!found) {
      fault(id, isAboutName);
      continue;
    }
    for (const wrong of wrongDefinitions(token, found, axes, wanted.defaults, actual.defaults)) {
      const gave: Suspicion = (edit) => wrong?.value !== undefined && wrong.value === valueIn(edit);
      fault(id, gave, (edit) => valueIn(edit) !== undefined, isAboutName);
    }
  }
  for (const edit of editsOf(edits, "annotate")) {
    const notes = actual.tokens.get(job.newId(edit.token))?.token.notes;
    if (notes && !hasNotes(notes, edit.notes)) fault(job.newId(edit.token), (found) => found === edit);
  }
  // A token may be written as it should be and still have no value, as an alias under the wrong type has.
  const isBroken = (token: ResolvedToken | undefined): boolean => leavesOf(token?.values).includes("broken");
  const lost = actual.dependencyOrder.find((token) => isBroken(token) && !isBroken(wanted.tokens.get(token.id)));
  if (lost && blamed.size === 0 && !harmed) fault(lost.id, ({ kind }) => kind !== "annotate");
  const reread = roots.length > 0 ? undefined : { reading: after, resolution: actual };
  return { blamed: [...blamed], harmed, remarks: axes.remarks, reread };
}

/** In a style sheet a token is its group's root only while the group has other tokens. It is the same token after. */
function lostRoots(library: Library, { tokens }: Resolution): Edit[] {
  const lone = [...allDefinitions(library)].filter((token) => !tokens.has(token.id) && sheetOriginOf(token));
  return lone.flatMap(({ id, path }): Edit[] =>
    tokens.has(`${id}.${ROOT_SEGMENT}`) ? [{ kind: "rename", token: id, path: [...path, ROOT_SEGMENT] }] : [],
  );
}

/** The ids of the token that an edit is about, before and after. */
function subjectsOf(edit: Edit, job: Job): string[] {
  if (edit.kind === "rename") return [edit.token, idOf(edit.path)];
  if (edit.kind === "add") return [edit.definition.id];
  if (edit.kind === "set") return [job.newId(edit.definition.id)];
  return "token" in edit ? [job.newId(edit.token)] : [];
}

const isAboutName = (edit: Edit): boolean =>
  edit.kind === "rename" || edit.kind === "remove" || (edit.kind === "add" && !edit.like);

function valueIn(edit: Edit): Token["value"] {
  if (edit.kind === "add") return edit.definition.value;
  return edit.kind === "set" ? edit.value : undefined;
}

const targetsOf = ({ references }: Token): string =>
  [...new Set(references.map(({ target }) => target))].sort().join("\n");

/** The wanted definitions that the files do not have. One is `undefined` where they should have none. */
function wrongDefinitions(
  wanted: ResolvedToken,
  actual: ResolvedToken,
  { translate }: Axes,
  wantedDefaults: Selection,
  actualDefaults: Selection,
): (Token | undefined)[] {
  const filled = (when: Selection, defaults: Selection): Selection => defaults.map((mode, axis) => when[axis] ?? mode);
  return casesOf(wanted.definitions).flatMap(({ leaf, when }) => {
    const agrees = casesOf(actual.definitions, translate(when)).every((found) => {
      const expected = leaf?.token;
      const got = found.leaf?.token;
      if (!expected || !got) return expected === got;
      if (alike(expected.value, got.value)) return true;
      // A format may have another way to say the same, such as a colour with an `alpha` beside it.
      const value = leafAt(wanted.values, filled(when, wantedDefaults));
      return (
        !isGap(value) &&
        targetsOf(expected) === targetsOf(got) &&
        alike(value, leafAt(actual.values, filled(found.when, actualDefaults)))
      );
    });
    return agrees ? [] : [leaf?.token];
  });
}

function hasNotes(notes: Notes, wanted: EditableNotes): boolean {
  const plain = (note: Notes[keyof EditableNotes]): unknown => {
    if (Array.isArray(note)) return note.toSorted();
    const isEmpty = typeof note === "object" ? !Object.values(note).some(Boolean) : !note;
    return isEmpty ? undefined : note;
  };
  return (Object.keys(wanted) as (keyof EditableNotes)[]).every((key) => alike(plain(wanted[key]), plain(notes[key])));
}
