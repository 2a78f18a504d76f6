// The proposals for numbers without a unit, which take the place of the Code and Export tabs while they are open.
import type { NumberRole } from "../../shared/read/figma/number-roles.ts";
import type { RoleAnswers, RoleRow } from "../../shared/workflow/roles.ts";
import type { RolesView } from "../engine/roles.ts";
import { engine } from "./connections.ts";
import { type Failure, failureOf } from "./failure.ts";
import { readFile, writeInTurn } from "./figma-file.ts";
import { Query } from "./query.ts";
import { session } from "./session.ts";
import { Store } from "./store.ts";

interface Roles {
  /** The tab that they are open in. */
  readonly tab?: string;
  /** Counts the times that they were opened. */
  readonly visit: number;
  /** What the user has picked and not accepted yet, by variable id. */
  readonly picked: ReadonlyMap<string, NumberRole>;
  /** The user has agreed to give up stored roles that cannot be read. */
  readonly overwrite: boolean;
  readonly working: boolean;
  /** Why the last answer was not written. */
  readonly refused?: string;
  readonly failure?: Failure;
}

export const roles = new Store<Roles>({ visit: 0, picked: new Map(), overwrite: false, working: false });

export const rolesView = new Query<RolesView>("Tessera could not work out the roles of this file's numbers.");

export function openRoles(): void {
  rolesView.set({ view: undefined, failure: undefined });
  const visit = roles.state.visit + 1;
  roles.set({
    tab: session.state.tab,
    visit,
    picked: new Map(),
    overwrite: false,
    refused: undefined,
    failure: undefined,
  });
}

export const closeRoles = (): void => roles.set({ tab: undefined });

session.subscribe(({ tab }) => {
  if (roles.state.tab !== undefined && roles.state.tab !== tab) closeRoles();
});

/** The role that a row's control shows. */
export const shownRole = (row: RoleRow, { picked }: Roles): NumberRole | undefined =>
  picked.get(row.id) ?? row.accepted ?? row.proposal.role;

/** What accepting these rows would change. */
export const acceptable = (rows: readonly RoleRow[], state: Roles): RoleAnswers =>
  new Map(
    rows.flatMap((row) => {
      const role = shownRole(row, state);
      return role && role !== row.accepted ? [[row.id, role] as const] : [];
    }),
  );

export const retractable = (rows: readonly RoleRow[]): RoleAnswers =>
  new Map(rows.flatMap(({ id, accepted }) => (accepted ? [[id, undefined] as const] : [])));

/** For those of the rows whose values the role can hold. */
export function pickRole(rows: readonly RoleRow[], role: NumberRole | undefined): void {
  const picked = new Map(roles.state.picked);
  for (const { id, proposal } of rows) {
    if (role && proposal.choices.includes(role)) picked.set(id, role);
    else picked.delete(id);
  }
  roles.set({ picked });
}

export async function giveAnswers(answers: RoleAnswers): Promise<void> {
  if (roles.state.working) return;
  roles.set({ working: true, refused: undefined, failure: undefined });
  try {
    const refused = await writeInTurn(() => engine.answerRoles(answers, roles.state.overwrite));
    await readFile();
    await rolesView.again();
    const picked = new Map([...roles.state.picked].filter(([id]) => refused !== undefined || !answers.has(id)));
    roles.set({ working: false, refused, picked });
  } catch (error) {
    roles.set({ working: false, failure: failureOf("Tessera could not keep these roles.", error) });
  }
}
