// The warning for something that was done in Figma and does not reach the files.
import { type Diagnostic, diagnose } from "../../model/diagnostic.ts";
import type { Token } from "../../model/token.ts";

export interface Reason {
  /** The rest of a sentence after "because". */
  readonly cause: string;
  /** Whole sentences. */
  readonly wayOut: string;
}

/** An orphan's token is only an id. */
export type About = Pick<Token, "id"> & Partial<Pick<Token, "origin">>;

/** `edit` starts the sentence: "The new name of gap". */
export const leftOut = (edit: string, { cause, wayOut }: Reason, token?: About): Diagnostic =>
  diagnose("warning", "edit-left-out", `${edit} is left out, because ${cause}. ${wayOut}`, token?.origin, token?.id);

export const UNSAYABLE: Reason = {
  cause: "a token has no way to say it",
  wayOut: "Keep it in Figma alone, or undo it there.",
};

/** `a, b and c`. */
export const listed = (items: readonly string[]): string =>
  items.length > 1 ? `${items.slice(0, -1).join(", ")} and ${items.at(-1)}` : items.join("");
