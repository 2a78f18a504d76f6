// The number variables that were made in Figma and have no unit, and the user's answers to what is proposed for them.

import type { LayerBindings } from "../figma/layers/layer.ts";
import { withFollowers } from "../figma/roles/accepted.ts";
import { type Proposal, Proposals } from "../figma/roles/proposals.ts";
import { UNSAVED_KEY } from "../figma/steps.ts";
import { openRoles, ownNumbers, writeRoles } from "../figma/stored/roles.ts";
import type { FigmaVariable } from "../model/document.ts";
import type { Value } from "../model/value.ts";
import type { Ask } from "../protocol.ts";
import { isNumberRole, type NumberRole } from "../read/figma/number-roles.ts";
import { typeOfScope } from "../read/figma/variable-types.ts";
import { firstDefined, type ResolvedToken } from "../resolve/resolution.ts";
import { cssText } from "../values/css-text.ts";
import { sourcesOf } from "./code-panel.ts";
import { type Current, STORED_STATES } from "./current.ts";
import type { OpenFile } from "./open-file.ts";

export interface RoleRow {
  /** The variable's id. */
  readonly id: string;
  readonly name: string;
  readonly collection: string;
  /** Its value in the default modes, as CSS has it now. */
  readonly value: string;
  readonly accepted?: NumberRole;
  /** What it is now. Its scopes or its alias's target may have made it something else than was accepted. */
  readonly actual: NumberRole;
  readonly proposal: Proposal;
}

/** The token of each number variable that no imported file speaks for. */
function madeInFigma(file: OpenFile, current: () => Current): Map<FigmaVariable, ResolvedToken> {
  const imported = new Set(file.stored.ledger.objects.map(({ id }) => id));
  const numbers = ownNumbers(file.snapshot.document).filter(({ id }) => !imported.has(id));
  const tokens = numbers.length > 0 ? tokensByVariable(file, current()) : undefined;
  return new Map(
    numbers.flatMap((variable) => {
      const token = tokens?.get(variable.id);
      return token ? [[variable, token] as const] : [];
    }),
  );
}

function tokensByVariable(file: OpenFile, current: Current): Map<string, ResolvedToken | undefined> {
  return new Map(Array.from(sourcesOf(file, current), ([id, [token]]) => [id, current.resolution.tokens.get(token)]));
}

export interface NumberCounts {
  /** The numbers that have no unit and no answer. */
  readonly open: number;
  readonly answered: number;
}

/** `current` is asked for only where the file has numbers of its own. */
export function countNumbers(file: OpenFile, current: () => Current): NumberCounts {
  const numbers = [...madeInFigma(file, current)];
  const isAnswered = ({ id }: FigmaVariable): boolean => file.roles.accepted.has(id);
  return {
    open: numbers.filter(([variable, { type }]) => type === "number" && !isAnswered(variable)).length,
    answered: numbers.filter(([variable]) => isAnswered(variable)).length,
  };
}

/** What the file's layers have its number variables bound to. It reads every page. */
export const readLayerBindings = (ask: Ask, { snapshot }: OpenFile): Promise<LayerBindings> =>
  ask("bindings", { ids: snapshot.document.variables.filter(({ type }) => type === "FLOAT").map(({ id }) => id) });

/** The numbers that have no unit, those that have an answer, and the aliases that follow such an answer. */
export function roleRows(file: OpenFile, current: Current, layers: LayerBindings): RoleRow[] {
  const { document } = file.snapshot;
  const { accepted } = file.roles;
  const types = new Map(Array.from(tokensByVariable(file, current), ([id, token]) => [id, token?.type]));
  const proposals = new Proposals(document, layers, types);
  const followers = withFollowers(accepted, document);
  const collections = new Map(document.collections.map(({ id, name }) => [id, name]));
  return [...madeInFigma(file, () => current)].flatMap(([variable, { type, values }]): RoleRow[] => {
    const { id, name, collectionId, scopes } = variable;
    const answer = accepted.get(id);
    const follows = followers.has(id) && !scopes.some((scope) => typeOfScope("FLOAT", scope));
    if (type !== "number" && !answer && !follows) return [];
    const value = firstDefined<Value>(values, current.resolution.defaults);
    return [
      {
        id,
        name,
        collection: collections.get(collectionId) ?? "",
        value: (value && cssText(value)) ?? "",
        accepted: answer,
        actual: isNumberRole(type) ? type : "number",
        proposal: proposals.of(variable),
      },
    ];
  });
}

/** By variable id. An answer without a role takes the earlier one back. */
export type RoleAnswers = ReadonlyMap<string, NumberRole | undefined>;

/**
 * Adds the answers to those that the file has now, as one undo step. Stored roles that cannot be read are given up only
 * if `overwrite` says so. The reason comes back where nothing was written.
 */
export async function answerRoles(ask: Ask, answers: RoleAnswers, overwrite = false): Promise<string | undefined> {
  // The edited files have the numbers as they were, and saving them would undo the answer.
  if ((await ask("unsaved", {}))[UNSAVED_KEY]) return "Save or discard the unsaved edits first.";
  const snapshot = await ask("read", {});
  const { accepted, problem } = openRoles(snapshot);
  if (problem && !overwrite) return `The roles that this file keeps are ${STORED_STATES[problem]}.`;
  const next = new Map(accepted);
  for (const [id, role] of answers) {
    if (role) next.set(id, role);
    else next.delete(id);
  }
  const steps = writeRoles(snapshot, next);
  if (steps.length === 0) return undefined;
  const { failure } = await ask("run", { steps });
  await (failure ? ask("rollBack", {}) : ask("commit", {}));
  return failure && `Figma did not take the change: ${failure.message}`;
}
