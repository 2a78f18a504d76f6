// The tokens of the open file, with what has been done in Figma since the last import.
import { type FigmaEdits, findEdits } from "../figma/edits/edits.ts";
import type { Stored } from "../figma/stored/store.ts";
import { type Diagnostic, diagnose } from "../model/diagnostic.ts";
import type { Edit } from "../model/edit.ts";
import type { Units } from "../read/figma/conversion.ts";
import { readDocument } from "../read/figma/document.ts";
import { applyEdits } from "../resolve/apply-edits.ts";
import type { Resolution } from "../resolve/resolution.ts";
import { resolve } from "../resolve/resolve.ts";
import type { OpenFile, Version } from "./open-file.ts";
import { waitingNotes } from "./waiting-files.ts";

/** The tokens of a Figma file as it is now. */
export interface Current {
  readonly resolution: Resolution;
  /** What was done in Figma since the last import. A file that never had one has none. */
  readonly edits: readonly Edit[];
  readonly diagnostics: readonly Diagnostic[];
}

export const STORED_STATES = { newer: "from a newer version", damaged: "damaged" } as const;

function storedDataNote(problem: NonNullable<Stored["problem"]>): Diagnostic {
  const message = `The data that Tessera keeps in this file is ${STORED_STATES[problem]}, so only the variables and styles themselves are read.`;
  return diagnose("warning", "stored-data", message);
}

export function storedRolesNotes({ roles: { problem } }: OpenFile): Diagnostic[] {
  if (!problem) return [];
  const message = `The roles that this file keeps for its number variables are ${STORED_STATES[problem]}, so those numbers have no unit.`;
  return [diagnose("warning", "stored-data", message)];
}

/** The edits since the last import, with `unit` for the lengths that have no source to take one from. */
export const editsInFigma = (file: OpenFile, { resolution }: Version, { unit }: Units): FigmaEdits =>
  (unit !== "rem" && file.edits) ||
  findEdits(resolution, file.stored.ledger, file.snapshot.document, file.roles.accepted, { unit });

/**
 * The last import with the edits made since, which keeps all that Figma cannot hold. Without an import, the file's
 * own variables and styles. `unit` is for lengths that have no source to take one from.
 */
export function currentTokens(file: OpenFile, units: Units = {}): Current {
  const { imported, snapshot, stored } = file;
  const remBase = units.remBase ?? stored.ledger.settings.remBase;
  if (!imported) {
    const reading = readDocument(snapshot.document, { ...units, roles: file.roles.accepted });
    const resolution = resolve(reading.library, { remBase });
    const warnings = [...(stored.problem ? [storedDataNote(stored.problem)] : []), ...storedRolesNotes(file)];
    return { resolution, edits: [], diagnostics: [...warnings, ...reading.diagnostics, ...resolution.diagnostics] };
  }
  const { edits, diagnostics } = editsInFigma(file, imported, units);
  const unchanged = edits.length === 0 && (remBase ?? imported.resolution.remBase) === imported.resolution.remBase;
  const resolution = unchanged
    ? imported.resolution
    : resolve(applyEdits(imported.reading.library, edits), { remBase });
  return {
    resolution,
    edits,
    diagnostics: [
      ...storedRolesNotes(file),
      ...waitingNotes(stored.given.waiting),
      ...imported.reading.diagnostics,
      ...diagnostics,
      ...resolution.diagnostics,
    ],
  };
}
