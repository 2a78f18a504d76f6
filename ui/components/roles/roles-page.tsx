import { Button } from "@create-figma-plugin/ui";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { groupBy } from "../../../shared/model/group-by.ts";
import { STORED_STATES } from "../../../shared/workflow/current.ts";
import { engine } from "../../state/connections.ts";
import { figmaFile } from "../../state/figma-file.ts";
import { options } from "../../state/options.ts";
import { acceptable, closeRoles, giveAnswers, retractable, roles, rolesView } from "../../state/roles.ts";
import { session } from "../../state/session.ts";
import { useStore } from "../../state/store.ts";
import { listCounts } from "../../wording.ts";
import { Tick } from "../controls.tsx";
import { GrowingList } from "../growing-list.tsx";
import { FailureNotice, Notice } from "../notice.tsx";
import { Busy, Centered, Page, Status } from "../page.tsx";
import { RoleGroup } from "./role-group.tsx";

/** Why the roles can only be looked at, if that is so. */
function useObstacle(): string | undefined {
  const { readOnly, inDevMode } = useStore(session);
  const isEditing = useStore(figmaFile).view?.edits.unsaved;
  if (inDevMode) return "Dev Mode cannot change the file. To change a role, run Tessera in Design mode.";
  if (readOnly) return "You can only view this file, so the roles stay as they are.";
  return isEditing && "To change a role, first save or discard the unsaved edits.";
}

export function RolesPage(): JSX.Element {
  const state = useStore(roles);
  const { visit, overwrite, working, refused } = state;
  const version = useStore(figmaFile).view?.version;
  const { remBase } = useStore(options);
  const { view, busy, failure } = useStore(rolesView);
  const obstacle = useObstacle();
  useEffect(
    () => rolesView.follow([visit, version, remBase], () => engine.proposeRoles(visit, remBase)),
    [visit, version, remBase],
  );

  const back = (
    <Button secondary onClick={closeRoles}>
      Back
    </Button>
  );
  if (!(view || failure)) return <Busy label="Reading the layers of every page…">{back}</Busy>;

  const { rows = [], problem } = view ?? {};
  const canWrite = !obstacle && (!problem || overwrite);
  const [toAccept, accepted] = [acceptable(rows, state), retractable(rows)];
  const acceptAll = canWrite && toAccept.size > 0 ? () => void giveAnswers(toAccept) : undefined;
  const groups = groupBy(rows, ({ collection, name }) => [JSON.stringify([collection, name.replace(/\/?[^/]*$/, "")])]);
  const counts = {
    accepted: rows.filter((row) => row.accepted && !toAccept.has(row.id)).length,
    "to accept": toAccept.size,
    "to choose": rows.filter((row) => !row.accepted && !toAccept.has(row.id) && row.actual === "number").length,
  };
  const footer = (
    <>
      <Status busy={busy || working}>{listCounts(counts)}</Status>
      {back}
      {!obstacle && (
        <Button disabled={!acceptAll} onClick={acceptAll}>
          Accept all
        </Button>
      )}
    </>
  );
  return (
    <Page footer={footer} onSubmit={acceptAll}>
      <div class="block stack">
        <h2>Roles of numbers</h2>
        <p class="muted">
          A role gives a number its unit in code and exports, for everyone who opens this file. The variables and their
          scopes stay as they are.{" "}
          {canWrite && accepted.size > 0 && (
            <button type="button" class="link" onClick={() => void giveAnswers(accepted)}>
              Take all back
            </button>
          )}
        </p>
      </div>
      {obstacle && (
        <Notice tone="info">
          <p>{obstacle}</p>
        </Notice>
      )}
      {problem && (
        <Notice tone="warning">
          <p>The roles that this file keeps are {STORED_STATES[problem]}, so they are not used.</p>
          {!obstacle && (
            <Tick value={overwrite} onChange={(ticked) => roles.set({ overwrite: ticked })}>
              Overwrite them
            </Tick>
          )}
        </Notice>
      )}
      {refused && !obstacle && (
        <Notice tone="error">
          <p>Nothing was changed. {refused}</p>
        </Notice>
      )}
      {state.failure && <FailureNotice failure={state.failure} />}
      {failure && <FailureNotice failure={failure} onRetry={rolesView.again} />}
      {view && rows.length === 0 && <Centered title="No number lacks a unit" />}
      <div class="role-groups">
        <GrowingList items={[...groups]} first={20}>
          {([key, group]) => <RoleGroup key={key} rows={group} canWrite={canWrite} />}
        </GrowingList>
      </div>
    </Page>
  );
}
