// What can be done to a working copy. Each edit is made whole, or refused with its reasons.

import { definitionsOf } from "../../check/definitions.ts";
import { usesOf } from "../../check/uses.ts";
import { lacksAFile } from "../../figma/plan/unread.ts";
import type { Diagnostic } from "../../model/diagnostic.ts";
import type { Edit } from "../../model/edit.ts";
import type { TextFile } from "../../model/file.ts";
import { allDefinitions } from "../../model/library.ts";
import { type Reading, read } from "../../read/read.ts";
import { applyEdits, withTrueType } from "../../resolve/apply-edits.ts";
import { leavesOf } from "../../resolve/by-mode.ts";
import { resolve } from "../../resolve/resolve.ts";
import { type Patch, patchSource } from "../../write/patch/patch.ts";
import { DTCG } from "../../write/writers.ts";
import { bytesOf } from "../../write/zip.ts";
import type { Version } from "../open-file.ts";
import { type FormInput, formOf } from "./form.ts";
import { nameProblem } from "./names.ts";
import type { WorkingCopy } from "./working-copy.ts";

/** `token` is the id of the one that was edited, as it is afterwards. */
export type Edited = { readonly copy: WorkingCopy; readonly token?: string } | { readonly refused: readonly string[] };

export const problemsOf = ({ reading, resolution }: Version): Diagnostic[] => [
  ...reading.diagnostics,
  ...resolution.diagnostics,
];

/** The first token of a Figma file makes its token files. */
function firstFiles({ library }: Reading, edits: readonly Edit[]): Patch {
  const { files, diagnostics } = DTCG.write(resolve(applyEdits(library, edits)));
  const written = files.map((file) => ({ path: file.path, bytes: bytesOf(file), changed: true }));
  return { files: written, deleted: [], changes: [], complete: true, diagnostics };
}

function patched(copy: WorkingCopy, edits: readonly Edit[], origins = copy.origins, token?: string): Edited {
  const { reading, resolution } = copy.version;
  const patch = copy.files.length > 0 ? patchSource(reading, edits, resolution) : firstFiles(reading, edits);
  if (!patch.complete) {
    const reasons = new Set(patch.changes.flatMap(({ leftOut }) => leftOut ?? []));
    return { refused: Array.from(reasons, (reason) => `The files cannot hold this edit, because ${reason}.`) };
  }
  const next = copy.withPatch(patch, origins);
  const errorsIn = (version: Version): Diagnostic[] =>
    problemsOf(version).filter(({ severity, code }) => severity === "error" || code === "type-mismatch");
  const before = errorsIn(copy.version);
  const after = errorsIn(next.version);
  if (after.length <= before.length) return { copy: next, token };
  const known = new Set(before.map(({ message }) => message));
  return { refused: after.map(({ message }) => message).filter((message) => !known.has(message)) };
}

/** While a file cannot be read, its references would not follow a rename, nor count against a deletion. */
const UNREAD = "A file cannot be read, so its references are unknown. Repair it in Source first.";

/** The origins once the token `old` has the id `id`. Without `old`, the token is new. */
function originsAfter(copy: WorkingCopy, old: string | undefined, id: string): WorkingCopy["origins"] {
  const origins = new Map(copy.origins);
  if (old === undefined) return origins.set(id, null);
  if (old === id) return origins;
  const origin = origins.get(old);
  origins.delete(old);
  // A token that gets its first name back is no longer renamed.
  if (origin !== id) origins.set(id, origin === undefined ? old : origin);
  return origins;
}

export function submitForm(copy: WorkingCopy, input: FormInput): Edited {
  const { resolution, reading } = copy.version;
  const { token: old, type } = input;
  if (old !== undefined && !resolution.tokens.has(old)) return { refused: [`${old} is not in the token files.`] };
  const { id, edits, rows, nameProblem: ofName } = formOf(resolution, input);
  const problems = [ofName, ...rows.map(({ problem }) => problem)].filter((problem) => problem !== undefined);
  if (problems.length > 0) return { refused: [...new Set(problems)] };
  if (old !== undefined && id !== old && lacksAFile(reading.diagnostics)) return { refused: [UNREAD] };

  const result = patched(
    copy,
    edits.map((edit) => withTrueType(edit, resolution.mislabelled)),
    originsAfter(copy, old, id),
    id,
  );
  const isRetyped = old !== undefined && type !== undefined && type !== resolution.tokens.get(old)?.type;
  if (isRetyped && "copy" in result && result.copy.version.resolution.tokens.get(id)?.type !== type) {
    return { refused: [`These files cannot say that ${id} has the type ${type}.`] };
  }
  return result;
}

/** The ids of the tokens and compositions that refer to a token, in any mode. */
function usersOf({ resolution }: Version, id: string): string[] {
  const uses = usesOf(resolution).filter(({ user, target }) => target.id === id && user.id !== id);
  return [...new Set(uses.map(({ user }) => user.id))];
}

export function deleteToken(copy: WorkingCopy, id: string): Edited {
  const { resolution, reading } = copy.version;
  if (!resolution.tokens.has(id)) return { refused: [`${id} is not in the token files.`] };
  if (lacksAFile(reading.diagnostics)) return { refused: [UNREAD] };
  const users = usersOf(copy.version, id);
  if (users.length > 0) return { refused: users.map((user) => `${user} refers to ${id}. Change that first.`) };
  const origins = new Map(copy.origins);
  origins.delete(id);
  return patched(copy, [{ kind: "remove", token: id }], origins);
}

/** Takes in the composition of a file, in place of the one that has its name or else beside the others. */
export function addComposition(copy: WorkingCopy, file: TextFile): Edited {
  const { resolution } = copy.version;
  const [given] = allDefinitions(read({ files: [{ path: file.path, bytes: bytesOf(file) }] }).library);
  if (!given?.value) return { refused: [`${file.path} holds no composition.`] };
  const { id, value } = given;
  const old = resolution.tokens.get(id);
  if (old?.type === "composition") {
    const sets = definitionsOf(old).map((definition): Edit => ({ kind: "set", definition, value }));
    return patched(copy, sets, copy.origins, id);
  }
  const problem = nameProblem(resolution, given.path);
  if (problem) return { refused: [`${problem} The layer's name is the composition's.`] };

  const { collections } = resolution.library;
  const sibling = [...resolution.tokens.values()].findLast(({ type }) => type === "composition");
  const beside = collections[leavesOf(sibling?.definitions).find(Boolean)?.collection ?? -1];
  const home = beside ?? collections.findLast(({ modes }) => modes.length === 1) ?? collections.at(-1);
  if (!home) return { refused: ["There are no token files to add it to. Add a token first."] };
  const definition = { ...given, origin: undefined };
  const adds = home.modes.map(({ name }): Edit => ({ kind: "add", collection: home.name, mode: name, definition }));
  return patched(copy, adds, new Map(copy.origins).set(id, null), id);
}
