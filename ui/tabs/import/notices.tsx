// What the user must know before pressing Import.
import type { JSX } from "preact";
import type { Hold } from "../../../shared/workflow/import.ts";
import { Tick } from "../../components/controls.tsx";
import { FailureNotice, Notice } from "../../components/notice.tsx";
import type { OutcomeView } from "../../engine/importing.ts";
import type { PreviewView } from "../../engine/preview-view.ts";
import { importing } from "../../state/importing.ts";

export const STORED_PROBLEMS = {
  damaged: "The record that Tessera keeps in this file is damaged. The variables and styles themselves are unharmed.",
  newer: "This file was last imported by a newer Tessera. Update the plugin to keep its record.",
};

export function StoredProblem({
  problem,
  agreed,
}: {
  problem: PreviewView["problem"];
  agreed: boolean;
}): JSX.Element | null {
  if (!problem) return null;
  return (
    <Notice tone="warning">
      <p>
        {STORED_PROBLEMS[problem]} Without the record, variables are matched by name, and the files win over edits made
        in Figma.
      </p>
      <Tick value={agreed} onChange={(overwriteStored) => importing.set({ overwriteStored })}>
        Overwrite the record
      </Tick>
    </Notice>
  );
}

const SENTENCES: Readonly<Record<Hold | "cancelled", string>> = {
  limit: "This file allows less than the tokens need, so nothing was changed. Check the new preview, then go on.",
  "bound-layers":
    "Layers still use some of what is to be removed, so nothing was changed. Untick what should stay, then go on.",
  outdated: "This file changed after the preview was made, so nothing was written. Check the new preview, then go on.",
  cancelled: "The import was cancelled, and the file is as it was.",
};

const NOT_PUT_BACK = "Some changes could not be put back. Import again to complete them, or use Undo.";

/** Why the last attempt has led back to the preview. */
export function Setback({ outcome }: { readonly outcome?: OutcomeView }): JSX.Element | null {
  if (!outcome || outcome.status === "done") return null;
  const problems = "problems" in outcome ? outcome.problems : [];
  if (outcome.status === "failed") {
    const message = `The import failed. ${problems.length > 0 ? NOT_PUT_BACK : "The file is as it was."}`;
    return <FailureNotice failure={{ message, details: [outcome.message, ...problems].join("\n") }} />;
  }
  if (problems.length > 0) {
    return (
      <FailureNotice failure={{ message: `The import was cancelled. ${NOT_PUT_BACK}`, details: problems.join("\n") }} />
    );
  }
  return (
    <Notice tone={outcome.status === "cancelled" ? "info" : "warning"}>
      <p>{SENTENCES[outcome.status]}</p>
    </Notice>
  );
}
