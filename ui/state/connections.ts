// The window's two partners: Figma's sandbox, and the engine.
import { connect, isSelectionChange } from "../../shared/protocol.ts";
import type { Engine, Host } from "../engine/engine.ts";
import { link } from "../engine/link.ts";
import { startEngine } from "../engine/thread.ts";
import { Store } from "./store.ts";

const sandbox = connect((pluginMessage) => parent.postMessage({ pluginMessage }, "*"));

export const { ask } = sandbox;

/** Of the engine's writing to Figma, in steps. */
export const progress = new Store({ done: 0, total: 0 });

/** Figma says only that the selection has changed. */
export const selectionChanges = new Store({ count: 0 });

const host: Host = { ask, progress: (done, total) => progress.set({ done, total }) };

// Calls wait in the channel until the engine has started.
const channel = new MessageChannel();

export const engine = link<Engine>(channel.port1, host);

export function openConnections(script: string): void {
  window.addEventListener("message", ({ data }) => {
    if (isSelectionChange(data?.pluginMessage)) selectionChanges.set({ count: selectionChanges.state.count + 1 });
    else sandbox.receive(data?.pluginMessage);
  });
  void startEngine(script, channel.port2);
}
