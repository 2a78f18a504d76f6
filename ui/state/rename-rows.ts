// What the user can say of a change in the plan: that it is no rename, or that it is one.
import type { Change, Choices } from "../../shared/figma/plan/plan.ts";
import type { Pairable } from "../engine/preview-view.ts";

/** The rows that open under a change. */
export type RenameRow = { readonly key: string } & (
  | { readonly kind: "answer"; readonly token: string; readonly label: string; readonly was: string | null | undefined }
  | { readonly kind: "search"; readonly change: Change; readonly matches: number }
);

/** How many removed tokens are offered at a time. */
export const OFFERED = 5;

const segmentsOf = ({ token = "" }: Change): string[] => token.split(".");

export class RenameQuestions {
  private readonly pairable: Pairable;
  private readonly removedTypes: ReadonlySet<Change["type"]>;
  private readonly answers: Choices["renames"];
  private readonly firstAnswers: Choices["renames"];

  constructor(pairable: Pairable, choices: Choices, firstChoices: Choices) {
    this.pairable = pairable;
    this.removedTypes = new Set(pairable.removed.map(({ type }) => type));
    this.answers = choices.renames;
    this.firstAnswers = firstChoices.renames;
  }

  concerns(change: Change): boolean {
    if (change.action === "remove") return false;
    return change.formerToken !== undefined || this.isAnswered(change) || this.canPair(change);
  }

  rowsFor(change: Change, search: string): RenameRow[] {
    const { token, formerToken, kind } = change;
    if (token === undefined) return [];
    const answer = (label: string, was: string | null | undefined): RenameRow => {
      return { kind: "answer", key: `answer\n${change.key}\n${label}\n${was}`, token, label, was };
    };
    const rows: RenameRow[] = [];
    if (this.isAnswered(change)) rows.push(answer("Take back my answer", undefined));
    else if (formerToken !== undefined) rows.push(answer(`Not a rename: make a new ${kind}`, null));
    if (!this.canPair(change)) return rows;

    const formers = this.formersOf(change);
    const sought = search.trim().toLowerCase();
    const found = formers.filter(({ name, token = "" }) => `${name}\n${token}`.toLowerCase().includes(sought));
    if (formers.length > OFFERED) rows.push({ kind: "search", key: "search", change, matches: found.length });
    return rows.concat(found.slice(0, OFFERED).map((former) => answer(`Was ${former.name}`, former.token)));
  }

  private isAnswered({ token }: Change): boolean {
    return token !== undefined && this.answers?.get(token) !== this.firstAnswers?.get(token);
  }

  private canPair({ action, token = "", formerToken, type }: Change): boolean {
    const isNew = action === "create" && formerToken === undefined && this.pairable.fresh.has(token);
    return isNew && this.removedTypes.has(type);
  }

  /** The removed tokens of a change's type, first those whose names share most with its own. */
  private formersOf(change: Change): Change[] {
    const own = new Set(segmentsOf(change));
    const ofType = this.pairable.removed.filter(({ type }) => type === change.type);
    // A token has several variables where each mode has a collection.
    const byToken = new Map(ofType.map((former) => [former.token, former]));
    return Array.from(byToken.values(), (former) => ({ former, shared: segmentsOf(former).filter((s) => own.has(s)) }))
      .sort((a, b) => b.shared.length - a.shared.length)
      .map(({ former }) => former);
  }
}
