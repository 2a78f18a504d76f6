import type { Size } from "../../shared/protocol.ts";
import { ask } from "./connections.ts";
import { readFile } from "./figma-file.ts";
import { Job } from "./job.ts";
import { options, recalled } from "./options.ts";
import { Store } from "./store.ts";

interface Session {
  /** The name of the open tab, once the sandbox has said which command started the plugin. */
  readonly tab?: string;
  readonly readOnly: boolean;
}

export const session = new Store<Session>({ readOnly: false });

export const openTab = (tab: string): void => session.set({ tab });

export async function startSession(): Promise<void> {
  // Without an answer the defaults do, and reading the file reports what is wrong with the sandbox.
  const launch = await ask("launch", {}).catch(() => undefined);
  if (launch?.unseen) return;
  options.set(recalled(launch?.options));
  options.subscribe((state) => void ask("remember", { options: state }));
  session.set({ tab: launch?.command ?? "", readOnly: launch?.readOnly ?? false });
  await readFile();
}

let wantedSize: Size | undefined;
const resizing = new Job(async () => {
  if (wantedSize) await ask("resize", wantedSize);
});

export function resizeWindow(size: Size): void {
  wantedSize = size;
  void resizing.request();
}
