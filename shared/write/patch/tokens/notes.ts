// Writes a token's description, scopes and code names where its format keeps them.
import { type Data, isMap, mapAt, type Pointer } from "../../../model/data.ts";
import { type EditableNotes, editsOf } from "../../../model/edit.ts";
import { groupBy } from "../../../model/group-by.ts";
import { allDefinitions } from "../../../model/library.ts";
import type { CodeSyntax } from "../../../model/token.ts";
import { modesKeyOf } from "../../../read/formats/inline/path-modes.ts";
import { CODE_SYNTAX, HIDDEN, SCOPES } from "../../../read/tree/notes.ts";
import { FIGMA_KEYS } from "../../figma-keys.ts";
import type { Job } from "../job.ts";
import { refuse } from "../refusal.ts";
import { below, isTokenNode, type Place } from "../sites.ts";
import { extensionsKey, removeInside } from "./value.ts";

/** Primer has words of its own for scopes, so its list is left alone. */
const PLACES = {
  scopes: SCOPES.filter(([key]) => key !== "org.primer.figma"),
  hidden: HIDDEN,
  codeSyntax: CODE_SYNTAX,
};

/** Each definition that has a note gets the new one, and the token's leading definition gets it in any case. */
export function writeNotes(job: Job): void {
  const edits = editsOf(job.edits, "annotate");
  if (edits.length === 0) return;
  const definitions = groupBy(allDefinitions(job.project.library), ({ id }) => [id]);
  for (const edit of edits) {
    const leading = job.wanted.tokens.get(job.newId(edit.token))?.token.origin;
    job.attempt([edit], () => {
      for (const definition of definitions.get(edit.token) ?? []) {
        const site = job.siteOf(definition);
        const leads = definition.origin === leading;
        if (site && site.value.length > 0 && (isTokenNode(job.get(site)) || modesKeyOf(job.get(site))))
          noteToken(job, site, edit.notes, leads);
        else if (leads) refuse(`${job.project.dialect.label} has no place for notes on this token`);
      }
    });
  }
}

/** With `adds`, a note is written also where the token had none. */
export function noteToken(job: Job, token: Place, notes: EditableNotes, adds: boolean): void {
  const write = (
    places: readonly Pointer[],
    fresh: Pointer,
    data: (old: Data | undefined) => Data | undefined,
  ): void => {
    const known = places.find((pointer) => job.get(token, ...pointer) !== undefined);
    const note = data(known && job.get(token, ...known));
    if (note === undefined && known) removeInside(job, token, known);
    else if (note !== undefined && (known || adds)) job.set(below(token, ...(known ?? fresh)), note);
  };
  const extensions = extensionsKey(job, token);
  const keys = job.project.dialect.figmaKeys ?? FIGMA_KEYS;
  const extend = (note: keyof typeof PLACES, data: (old: Data | undefined) => Data | undefined): void => {
    if (note in notes)
      write(
        PLACES[note].map((place) => [extensions, ...place]),
        [extensions, keys[note]],
        data,
      );
  };

  const bareKey = job.get(token, "type") === undefined ? "comment" : "description";
  const fresh = job.get(token, "$value") === undefined ? bareKey : "$description";
  if ("description" in notes) write([["$description"], ["description"], ["comment"]], [fresh], () => notes.description);
  extend("scopes", () => notes.scopes);
  // `false` is written out, since a group may say the opposite.
  extend("hidden", () => notes.hidden);
  extend("codeSyntax", (old) => codeSyntaxData(notes.codeSyntax ?? {}, old));
}

function codeSyntaxData(names: CodeSyntax, old: Data | undefined): Data | undefined {
  const data = new Map(isMap(old) ? old : []);
  for (const [platform, usual] of Object.entries(FIGMA_KEYS.platforms)) {
    const key = [...(mapAt(old)?.keys() ?? [])].find((written) => written.toLowerCase() === platform) ?? usual;
    const name = names[platform as keyof CodeSyntax];
    if (name) data.set(key, name);
    else data.delete(key);
  }
  return data.size > 0 ? data : undefined;
}
