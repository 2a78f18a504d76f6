import type { LayerBindings } from "../../shared/figma/layers/layer.ts";
import type { Stored } from "../../shared/figma/stored/store.ts";
import {
  answerRoles,
  type RoleAnswers,
  type RoleRow,
  readLayerBindings,
  roleRows,
} from "../../shared/workflow/roles.ts";
import type { Workspace } from "./workspace.ts";

export interface RolesView {
  readonly rows: readonly RoleRow[];
  readonly problem: Stored["problem"];
}

export function roleOperations(workspace: Workspace) {
  let layers: { readonly visit: number; readonly bindings: LayerBindings } | undefined;
  return {
    /** The layers are read once for each visit to the proposals, since that loads every page. */
    async proposeRoles(visit: number, remBase: number | undefined): Promise<RolesView> {
      if (layers?.visit !== visit) layers = { visit, bindings: await readLayerBindings(workspace.ask, workspace.file) };
      const { file } = workspace;
      return { rows: roleRows(file, workspace.current(remBase), layers.bindings), problem: file.roles.problem };
    },

    answerRoles: (answers: RoleAnswers, overwrite: boolean) => answerRoles(workspace.ask, answers, overwrite),
  };
}
