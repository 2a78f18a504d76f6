// The numbers of one group, each with its role and the reasons for it.
import { Button } from "@create-figma-plugin/ui";
import type { JSX } from "preact";
import { NUMBER_ROLES, type NumberRole } from "../../../shared/read/figma/number-roles.ts";
import type { RoleRow } from "../../../shared/workflow/roles.ts";
import { acceptable, giveAnswers, pickRole, retractable, roles, shownRole } from "../../state/roles.ts";
import { useStore } from "../../state/store.ts";
import { inWords } from "../../wording.ts";
import { Select } from "../controls.tsx";
import { GrowingList } from "../growing-list.tsx";

interface Props {
  readonly rows: readonly RoleRow[];
  readonly canWrite: boolean;
}

const labelOf = (role: NumberRole): string => inWords(NUMBER_ROLES[role]);

/** Picks a role for one row or for several, and accepts it or takes it back. */
function Answer({ rows, name }: { readonly rows: readonly RoleRow[]; readonly name: string }): JSX.Element {
  const state = useStore(roles);
  const shown = new Set(rows.map((row) => shownRole(row, state)));
  const [role] = shown.size === 1 ? shown : [];
  const choices = [...new Set(rows.flatMap(({ proposal }) => proposal.choices))];
  const [toAccept, accepted] = [acceptable(rows, state), retractable(rows)];
  const takesBack = toAccept.size === 0 && accepted.size > 0;
  return (
    <>
      <Select<NumberRole | undefined>
        label={`Role of ${name}`}
        value={role}
        choices={[
          ...(role ? [] : [[undefined, shown.size > 1 ? "Mixed" : "Choose a role"] as const]),
          ...[...new Set([...choices, ...(role ? [role] : [])])].map((each) => [each, labelOf(each)] as const),
        ]}
        onChange={(picked) => pickRole(rows, picked)}
      />
      <Button
        secondary
        fullWidth
        aria-label={`${takesBack ? "Take back" : "Accept"} ${name}`}
        disabled={toAccept.size + accepted.size === 0}
        onClick={() => void giveAnswers(takesBack ? accepted : toAccept)}
      >
        {takesBack ? "Take back" : "Accept"}
      </Button>
    </>
  );
}

function Verdict({ accepted, actual, proposal }: RoleRow): JSX.Element | null {
  if (accepted === actual) return <p class="accepted">Accepted as {NUMBER_ROLES[actual]}.</p>;
  if (accepted)
    return <p class="doubt">Its scopes, its target or its values make it {NUMBER_ROLES[actual]} instead.</p>;
  if (actual !== "number") return <p class="muted">It has its target's role: {NUMBER_ROLES[actual]}.</p>;
  if (proposal.isContested) return <p class="doubt">The evidence disagrees.</p>;
  return proposal.role ? null : <p class="muted">Nothing says what it is for.</p>;
}

export function RoleGroup({ rows, canWrite }: Props): JSX.Element {
  const { collection = "", name: first = "" } = rows[0] ?? {};
  const group = first.replace(/\/?[^/]*$/, "");
  const title = group || collection;
  return (
    <section class="block stack" aria-label={title}>
      <div class="role">
        <h2>
          {title} {group && <span class="muted">{collection}</span>}
        </h2>
        {canWrite && rows.length > 1 && <Answer rows={rows} name={`all in ${title}`} />}
      </div>
      <GrowingList items={rows} first={12}>
        {(row) => (
          <fieldset class="role" aria-label={row.name}>
            <div>
              <p>
                {row.name} <span class="muted">{row.value}</span>
              </p>
              <Verdict {...row} />
              {row.accepted !== row.actual &&
                row.proposal.reasons.map((reason) => (
                  <p key={reason} class="muted">
                    {reason}
                  </p>
                ))}
            </div>
            {canWrite && <Answer rows={[row]} name={row.name} />}
          </fieldset>
        )}
      </GrowingList>
    </section>
  );
}
