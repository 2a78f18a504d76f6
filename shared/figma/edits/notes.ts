// The edits to a token's description, scopes, visibility and code syntax.
import type { EditableNotes } from "../../model/edit.ts";
import type { Notes } from "../../model/token.ts";
import { CODE_PLATFORMS, type Fields, same } from "../fields.ts";
import { deprecationLine } from "../wanted/properties.ts";
import type { Reason } from "./left-out.ts";

const PLATFORM_KEYS = { WEB: "web", iOS: "ios", ANDROID: "android" } as const;

/** An import puts a line about the deprecation before the token's own description. */
function withoutDeprecation(description: string, notes: Notes): string {
  const line = deprecationLine(notes);
  return line && description.startsWith(line) ? description.slice(line.length).replace(/^\n/, "") : description;
}

/** The notes that were changed in Figma. Code syntax that is as Tessera wrote it never becomes the token's own. */
export function editedNotes(notes: Notes, written: Fields, actual: Fields): EditableNotes {
  const changed = (field: string): boolean => written[field] !== undefined && !same(written[field], actual[field]);
  const edited: { -readonly [K in keyof EditableNotes]: EditableNotes[K] } = {};
  if (changed("description")) {
    edited.description = withoutDeprecation(String(actual.description), notes) || undefined;
  }
  if (changed("scopes")) edited.scopes = actual.scopes as readonly string[];
  if (changed("hidden")) edited.hidden = actual.hidden === true;
  for (const platform of CODE_PLATFORMS.filter(changed)) {
    edited.codeSyntax = {
      ...(edited.codeSyntax ?? notes.codeSyntax),
      [PLATFORM_KEYS[platform]]: String(actual[platform]) || undefined,
    };
  }
  // Clearing code syntax that was never the token's own changes nothing in the files.
  if (!notes.codeSyntax && !Object.values(edited.codeSyntax ?? {}).some(Boolean)) edited.codeSyntax = undefined;
  return Object.fromEntries(
    Object.entries(edited).filter(([key, note]) => !same(note, notes[key as keyof EditableNotes])),
  );
}

/** The line about a deprecation is no part of the token's description, so the files cannot follow its removal. */
export function whyNoteIsLost(field: string, notes: Notes, actual: Fields): Reason | undefined {
  const line = field === "description" && deprecationLine(notes);
  if (!line || String(actual.description).startsWith(line)) return undefined;
  return {
    cause: "it removes the line about the token's deprecation",
    wayOut: "Remove the deprecation in the files. The rest of the description is exported.",
  };
}
