// What the window is told of a preview.

import { isRetired } from "../../shared/figma/plan/identity.ts";
import { removalKey } from "../../shared/figma/plan/orphans.ts";
import { type Change, type Plan, type Tally, tally } from "../../shared/figma/plan/plan.ts";
import type { Settings } from "../../shared/figma/stored/ledger.ts";
import type { Stored } from "../../shared/figma/stored/store.ts";
import type { Diagnostic } from "../../shared/model/diagnostic.ts";
import type { FileAccount } from "../../shared/read/account.ts";
import type { DropOffer } from "../../shared/workflow/drop.ts";
import type { Preview } from "../../shared/workflow/preview.ts";
import { isTicked } from "../state/plan-rows.ts";

export interface DropView extends Pick<DropOffer, "add" | "others" | "candidates"> {
  /** The document's files have been edited in the plugin since they came. */
  readonly hasSavedEdits: boolean;
  /** Its collections are made of files and sets, which the user could arrange otherwise. */
  readonly hasLayout: boolean;
  readonly hasOwnLayout?: boolean;
}

/** What the user can call a rename. Both are empty where nothing has been removed. */
export interface Pairable {
  /** The ids of the tokens that the document has never had. */
  readonly fresh: ReadonlySet<string>;
  /** The variables and styles whose tokens are gone. */
  readonly removed: readonly Change[];
}

export interface PreviewView
  extends Pick<Plan, "changes" | "overCap" | "movable">,
    Pick<Preview, "edits" | "obstacle"> {
  readonly format: string;
  readonly files: number;
  readonly accounts: readonly FileAccount[];
  readonly tokens: number;
  readonly collections: readonly { readonly name: string; readonly modes: readonly string[] }[];
  /** Absent for files that the document holds. */
  readonly drop?: DropView;
  /** Answered or not, so that an answer can be changed. */
  readonly ambiguous: Plan["ambiguous"];
  readonly pairable: Pairable;
  /** The keys of the changes that are ticked, and left out all the same. A problem says why. */
  readonly held: ReadonlySet<string>;
  /** Figma has all that the files say, and no edit to it. */
  readonly matches: boolean;
  readonly tally: Tally;
  readonly settings: Settings;
  readonly problem: Stored["problem"];
  readonly diagnostics: readonly Diagnostic[];
}

/** The warnings that tell of a difference between the files and Figma for which the plan has no row. */
const DIFFERENCES = new Set(["unread-file", "outranked-file", "mode-left-out", "edit-left-out"]);

const tellsOfDifference = ({ severity, code }: Diagnostic): boolean =>
  severity === "error" || (severity === "warning" && DIFFERENCES.has(code));

function pairableIn({ file, plan, resolution }: Preview): Pairable {
  // A variable that was set aside for its successor belongs to no token, so it has none to hand over.
  const orphans = plan.ledger.objects.filter(
    (entry) => entry.orphan && !isRetired(entry) && !resolution.tokens.has(entry.token),
  );
  const keys = new Set(orphans.map(({ id }) => removalKey(id)));
  const removed = plan.changes.filter(({ key }) => keys.has(key));
  if (removed.length === 0) return { fresh: new Set(), removed };
  const known = new Set(file.stored.ledger.objects.map(({ token }) => token));
  return { fresh: new Set([...resolution.tokens.keys()].filter((id) => !known.has(id))), removed };
}

export function viewOf(preview: Preview, drop: DropView | undefined): PreviewView {
  const { file, reading, resolution, renames, plan, edits, obstacle, choices, diagnostics } = preview;
  const held = plan.changes.filter((change) => !change.included && isTicked(change, choices));
  return {
    format: reading.format,
    files: reading.files.length,
    accounts: preview.offer.reading.accounts ?? [],
    tokens: resolution.tokens.size,
    collections: reading.library.collections.map(({ name, modes }) => ({ name, modes: modes.map((m) => m.name) })),
    drop,
    obstacle,
    changes: plan.changes,
    edits,
    overCap: plan.overCap,
    movable: plan.movable,
    ambiguous: renames.ambiguous,
    pairable: pairableIn(preview),
    held: new Set(held.map(({ key }) => key)),
    matches: plan.changes.length + edits.length === 0 && obstacle === undefined && !diagnostics.some(tellsOfDifference),
    tally: tally(plan),
    settings: plan.ledger.settings,
    problem: file.stored.problem,
    diagnostics,
  };
}
