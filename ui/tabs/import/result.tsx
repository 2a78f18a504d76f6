import { Button } from "@create-figma-plugin/ui";
import type { JSX } from "preact";
import type { Change, Choices } from "../../../shared/figma/plan/plan.ts";
import { Diagnostics } from "../../components/diagnostics.tsx";
import { GrowingList } from "../../components/growing-list.tsx";
import { FailureNotice, Notice } from "../../components/notice.tsx";
import { Page, Status } from "../../components/page.tsx";
import { Section } from "../../components/section.tsx";
import type { OutcomeView } from "../../engine/importing.ts";
import type { PreviewView } from "../../engine/preview-view.ts";
import { type Importing, importing, leaveImport } from "../../state/importing.ts";
import { changesCodeNames, isStructure, labelOf, openEdits, structureCounts } from "../../state/plan-rows.ts";
import { openTab } from "../../state/session.ts";
import { useStore } from "../../state/store.ts";
import { counted, listCounts } from "../../wording.ts";

interface LeftOut {
  readonly name: string;
  readonly reason: string;
}

function reasonFor({ key, token = "", action }: Change, { held }: PreviewView, { refused }: Choices): string {
  if (held.has(key)) return refused?.has(token) ? "Held back: Figma refused it" : "Held back";
  return action === "remove" ? "Not in the files, and not removed" : "Unticked";
}

/** What the preview listed and the import did not do, each with its reason. */
function leftOut(view: PreviewView, choices: Choices): LeftOut[] {
  const changes = view.changes
    .filter(({ included }) => !included)
    .sort((a, b) => Number(view.held.has(b.key)) - Number(view.held.has(a.key)))
    .map((change) => ({
      name: isStructure(change) ? `${change.kind} ${change.name}` : change.name,
      reason: reasonFor(change, view, choices),
    }));
  const edits = openEdits(view, choices)
    .filter(({ kept }) => kept)
    .map((edit) => ({ name: edit.name, reason: ["Edit kept", labelOf(edit) || []].flat().join(": ") }));
  return [...changes, ...edits];
}

/** The heading of a result that falls short of what the user asked for. */
function shortfall(view: PreviewView, { offer, firstChoices }: Importing): string | undefined {
  if (offer !== "edits") {
    return view.held.size > 0 ? `Import complete, with ${counted(view.held.size, "change")} held back` : undefined;
  }
  // The orphans of earlier imports start unticked, and are none of these edits.
  const isLeftOut = ({ key, included }: Change): boolean => !included && !firstChoices.skip?.has(key);
  const isPart = view.changes.some(isLeftOut) || view.edits.some(({ conflict, kept }) => conflict && kept);
  return isPart ? "Saved in the files, but not all of it is in Figma" : undefined;
}

/** What is said of an import in which no change is counted. */
function uncounted({ matches, changes }: PreviewView): string {
  if (matches) return "Nothing had to change.";
  return changesCodeNames(changes) ? "Only code names were changed." : "Nothing was changed in Figma.";
}

interface ResultProps {
  readonly view: PreviewView;
  readonly outcome: Extract<OutcomeView, { status: "done" }>;
}

export function Result({ view, outcome: { tally, layers, unfinished, choices } }: ResultProps): JSX.Element {
  const state = useStore(importing);
  const counts = listCounts({ ...tally });
  const structure = structureCounts(view.changes);
  const skipped = leftOut(view, choices);
  const warning = shortfall(view, state);
  const footer = (
    <>
      <Status>{(counts || structure) && "One Undo takes it back"}</Status>
      <Button secondary onClick={leaveImport}>
        Done
      </Button>
      <Button onClick={() => openTab("code")}>Get the code</Button>
    </>
  );
  const message = "Some removals failed. The new values are in place, and the next import finishes the removals.";
  return (
    <Page footer={footer}>
      <Notice tone={warning ? "warning" : "success"}>
        <h2>{warning ?? (state.offer === "edits" ? "Edits saved" : "Import complete")}</h2>
        {counts && <p>Variables and styles: {counts}.</p>}
        {structure && <p>Collections and modes: {structure}.</p>}
        {!counts && !structure && <p>{uncounted(view)}</p>}
        {layers && layers.rebound > 0 && <p>Bound to new variables: {counted(layers.rebound, "layer")}.</p>}
        {layers && layers.left > 0 && <p>Still bound to replaced variables: {counted(layers.left, "layer")}.</p>}
      </Notice>
      {unfinished !== undefined && <FailureNotice failure={{ message, details: unfinished }} />}
      {skipped.length > 0 && (
        <Section title="Left as it was" summary={counted(skipped.length, "item")} open>
          <GrowingList items={skipped}>
            {({ name, reason }) => (
              <div class="pair">
                <span>{name}</span>
                <span class="muted">{reason}</span>
              </div>
            )}
          </GrowingList>
        </Section>
      )}
      <Diagnostics title="Skipped or adjusted" diagnostics={view.diagnostics} open />
    </Page>
  );
}
