// The order in which edits go into the files.
import type { Job } from "./job.ts";
import { addStructure, finishStructure } from "./structure.ts";
import { writeDefinitions, writeSets } from "./tokens/definitions.ts";
import { moveTokens } from "./tokens/moves.ts";
import { writeNotes } from "./tokens/notes.ts";
import { renameReferences } from "./tokens/references.ts";

export function writeEdits(job: Job): void {
  // New values name their references as they are in the end, so the old ones are renamed first.
  renameReferences(job);
  const tidy = moveTokens(job);
  writeNotes(job);
  // A new mode copies the files of the default, with their new values but without the overrides that are added next.
  writeSets(job);
  addStructure(job);
  writeDefinitions(job);
  tidy();
  finishStructure(job);
}
