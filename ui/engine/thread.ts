import { serveEngine } from "./engine.ts";

/** Figma may refuse workers (UI-5), and a refusal can be silent. */
const PATIENCE = 5000;

/** Gives the engine its end of the channel: in a worker that runs `script`, or else on this thread. */
export async function startEngine(script: string, port: MessagePort): Promise<void> {
  let worker: Worker | undefined;
  try {
    const started = new Worker(URL.createObjectURL(new Blob([script], { type: "text/javascript" })));
    worker = started;
    await new Promise((resolve, reject) => {
      started.onmessage = resolve;
      started.onerror = reject;
      setTimeout(reject, PATIENCE);
    });
    started.postMessage(null, [port]);
  } catch {
    worker?.terminate();
    serveEngine(port);
  }
}

export function serveInWorker(): void {
  self.onmessage = ({ ports: [port] }) => port && serveEngine(port);
  self.postMessage("ready");
}
