import { Button } from "@create-figma-plugin/ui";
import type { JSX } from "preact";
import { hasErrors } from "../../../shared/model/diagnostic.ts";
import { Diagnostics } from "../../components/diagnostics.tsx";
import { Notice, ReadOnlyNotice } from "../../components/notice.tsx";
import { Page, Status } from "../../components/page.tsx";
import type { PreviewView } from "../../engine/preview-view.ts";
import { type Importing, leaveImport, runImport } from "../../state/importing.ts";
import { changesCodeNames, structureCounts } from "../../state/plan-rows.ts";
import { session } from "../../state/session.ts";
import { useStore } from "../../state/store.ts";
import { listCounts } from "../../wording.ts";
import { DropChoices } from "./drop-choices.tsx";
import { FileLimits } from "./file-limits.tsx";
import { FileLayout } from "./layout.tsx";
import { Setback, StoredProblem } from "./notices.tsx";
import { OwnEdits } from "./own-edits.tsx";
import { PlanList } from "./plan-list.tsx";
import { AmbiguousRenames, Movable } from "./questions.tsx";
import { EditsSummary, Summary } from "./summary.tsx";

export function Preview(props: Importing & { readonly view: PreviewView }): JSX.Element {
  const { view, offer, choices, firstChoices, outcome, overwriteStored, planning } = props;
  const { readOnly } = useStore(session);
  const { obstacle, drop } = view;
  // What lies behind an obstacle is planned on a guess, so it is not shown.
  const isPlanned = obstacle === undefined;
  const isAsking = !isPlanned && Boolean(drop?.candidates.size);
  const hasTokens = isPlanned && view.tokens > 0;
  const submit = hasTokens && !readOnly && (overwriteStored || !view.problem) ? () => void runImport() : undefined;
  const { created, updated, renamed, removed } = view.tally;
  const objects = listCounts({ new: created, changed: updated, renamed, removed });
  const counts = [objects, structureCounts(view.changes)].filter(Boolean).join("; ");
  const uncounted = changesCodeNames(view.changes) ? "Only code names change" : "No changes";
  // What has held an attempt back is among the problems.
  const isHeld = outcome !== undefined && "view" in outcome && outcome.status !== "outdated";
  // So is the reason why files that differ from Figma change nothing.
  const isUnexplained = !view.matches && view.changes.length + view.edits.length === 0;
  // An edit that the import gives up must be seen before it runs.
  const losesEdit = view.diagnostics.some(({ code }) => code === "edit-left-out");
  const verb = offer === "edits" ? "Save" : "Import";
  const footer = (
    <>
      <Status busy={planning}>{isPlanned ? counts || uncounted : "Cannot be imported yet"}</Status>
      <Button secondary onClick={leaveImport}>
        Back
      </Button>
      <Button disabled={!submit} onClick={submit}>
        {hasTokens && hasErrors(view.diagnostics) ? `${verb} the rest` : verb}
      </Button>
    </>
  );
  return (
    <Page footer={footer} onSubmit={submit}>
      {readOnly ? <ReadOnlyNotice /> : <Setback outcome={outcome} />}
      <StoredProblem problem={view.problem} agreed={overwriteStored} />
      {!isPlanned && (
        <Notice tone={isAsking ? "warning" : "error"}>
          <p>{obstacle}</p>
        </Notice>
      )}
      {offer === "edits" ? <EditsSummary /> : isPlanned && <Summary view={view} />}
      {offer !== "edits" && isPlanned && <FileLayout view={view} />}
      {typeof offer === "object" && drop && <DropChoices offer={offer} drop={drop} />}
      {isPlanned && <FileLimits view={view} choices={choices} />}
      {!isAsking && (
        <Diagnostics diagnostics={view.diagnostics} open={isHeld || isUnexplained || losesEdit || undefined} />
      )}
      {hasTokens && (
        <>
          <OwnEdits view={view} choices={choices} />
          <AmbiguousRenames view={view} choices={choices} />
          <Movable view={view} choices={choices} />
          <PlanList view={view} choices={choices} firstChoices={firstChoices} />
        </>
      )}
    </Page>
  );
}
