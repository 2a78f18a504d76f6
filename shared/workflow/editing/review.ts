// From a working copy to Figma, through the preview of an import.
import { definitionsOf } from "../../check/definitions.ts";
import { CODE_PLATFORMS } from "../../figma/fields.ts";
import { removalKey } from "../../figma/plan/orphans.ts";
import type { Choices } from "../../figma/plan/plan.ts";
import type { Ledger } from "../../figma/stored/ledger.ts";
import { relocate } from "../../figma/stored/relocate.ts";
import { deepEqual } from "../../model/equal.ts";
import type { Token } from "../../model/token.ts";
import { followRenames } from "../../resolve/apply-edits.ts";
import { sameValue } from "../../write/patch/spelling/text.ts";
import type { OpenFile } from "../open-file.ts";
import { type Preview, previewOffer } from "../preview.ts";
import type { WorkingCopy } from "./working-copy.ts";

export type Mark = "new" | "renamed" | "changed" | "deleted";

/** What the form knows of renames, less what the source has since been edited not to have. */
function knownOrigins({ origins, before, version }: WorkingCopy): Map<string, string | null> {
  const holds = ([id, was]: [string, string | null]): boolean =>
    version.resolution.tokens.has(id) && (was === null || before.resolution.tokens.has(was));
  return new Map([...origins].filter(holds));
}

/** What the edits have done to each token that they touch. A reference that follows a rename is no change. */
export function marksOf(copy: WorkingCopy): Map<string, Mark> {
  if (copy.syntaxError) return new Map();
  const before = copy.before.resolution.tokens;
  const after = copy.version.resolution.tokens;
  const origins = knownOrigins(copy);
  const paths = new Map([...origins].flatMap(([id, was]) => (was ? [[was, after.get(id)?.token.path ?? []]] : [])));
  const files = new Set(copy.changed.map(({ path }) => path));
  const isInChangedFile = ({ origin }: Token): boolean => files.has(origin?.source.path ?? "");
  const isAlike = (old: Token | undefined, now: Token): boolean =>
    old !== undefined &&
    old.type === now.type &&
    old.notes.description === now.notes.description &&
    (deepEqual(old.value, now.value) || sameValue(old.value && followRenames(old.value, paths), now.value));

  const marks = new Map<string, Mark>();
  for (const id of before.keys()) if (!after.has(id) && !paths.has(id)) marks.set(id, "deleted");
  for (const [id, token] of after) {
    const old = before.get(id);
    if (origins.get(id)) marks.set(id, "renamed");
    else if (!old || paths.has(id)) marks.set(id, "new");
    else {
      const olds = definitionsOf(old);
      const nows = definitionsOf(token);
      const differs = (now: Token, index: number): boolean => isInChangedFile(now) && !isAlike(olds[index], now);
      if (olds.length !== nows.length || nows.some(differs)) marks.set(id, "changed");
    }
  }
  return marks;
}

/** A token that was deleted here is ticked for removal. What an earlier import was told to keep is not. */
export function choicesFor(file: OpenFile, copy: WorkingCopy): Choices {
  const { objects, collections } = relocate(copy.start.ledger, file.snapshot.document);
  const entries = [...objects, ...collections, ...collections.flatMap(({ modes }) => modes)];
  const kept = entries.filter(({ orphan }) => orphan).map(({ id }) => removalKey(id));
  return { removeOrphans: true, skip: new Set(kept), renames: knownOrigins(copy) };
}

export function previewEdits(file: OpenFile, copy: WorkingCopy, choices = choicesFor(file, copy)): Preview {
  const start = relocate(copy.start.ledger, file.snapshot.document);
  const ledger = withoutMissingCodeNames(start, new Set(choices.renames?.values()), file);
  const ancestor = { since: copy.start.since, version: copy.before, ledger };
  return previewOffer(file, { reading: copy.version.reading, arrived: new Set(), ancestor }, choices);
}

/** A renamed variable gets new code names. Where it has none, that is no conflict with an edit made in Figma. */
function withoutMissingCodeNames(ledger: Ledger, renamed: ReadonlySet<string | null>, file: OpenFile): Ledger {
  const variables = new Map(file.snapshot.document.variables.map((variable) => [variable.id, variable]));
  const objects = ledger.objects.map((entry) => {
    const names = renamed.has(entry.token) ? variables.get(entry.id)?.codeSyntax : undefined;
    if (!names) return entry;
    const missing = CODE_PLATFORMS.filter((platform) => !names[platform]).map((platform) => [platform, ""]);
    return { ...entry, written: { ...entry.written, ...Object.fromEntries(missing) } };
  });
  return { ...ledger, objects };
}
