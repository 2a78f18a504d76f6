// The heavy work. Libraries, resolutions and plans stay here, and the window gets plain views of them.
import type { Ask } from "../../shared/protocol.ts";
import { browsingOperations } from "./browsing.ts";
import { checkOperations } from "./checking.ts";
import { codePanelOperations } from "./code-panel.ts";
import { editOperations } from "./editing.ts";
import { importOperations } from "./importing.ts";
import { layerOperations } from "./layering.ts";
import { link, type Remote } from "./link.ts";
import { outputOperations } from "./outputs.ts";
import { roleOperations } from "./roles.ts";
import { Workspace } from "./workspace.ts";

/** What the window does for the engine. */
export interface Host {
  readonly ask: Ask;
  readonly progress: (done: number, total: number) => void;
}

function operationsOf(host: Host) {
  const workspace = new Workspace(host.ask);
  return {
    readFile: () => workspace.refresh(),
    leaveOutEdits: () => workspace.leaveOutEdits(),
    ...importOperations(workspace, host.progress),
    ...browsingOperations(workspace),
    ...editOperations(workspace),
    ...checkOperations(workspace),
    ...layerOperations(workspace),
    ...outputOperations(workspace),
    ...roleOperations(workspace),
    ...codePanelOperations(workspace),
  };
}

export type Engine = ReturnType<typeof operationsOf>;

export function serveEngine(port: MessagePort): void {
  const host: Remote<Host> = link<Host>(
    port,
    operationsOf({
      ask: (name, body) => (host.ask as Ask)(name, body),
      progress: (done, total) => void host.progress(done, total),
    }),
  );
}
