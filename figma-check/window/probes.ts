// The rules of the plugin's window, which only the window can try.
import type { Probe } from "../probe.ts";

export interface WindowTools {
  /** The type of the first message from the sandbox. */
  readonly firstMessage: Promise<string>;
}

/** In milliseconds. Tessera waits as long for its own worker. */
const WORKER_PATIENCE = 5000;

const WORKER = `onmessage = ({ ports: [port] }) => port.postMessage("answers through a port"); postMessage("ready");`;

async function askWorker(): Promise<unknown> {
  let worker: Worker | undefined;
  try {
    const started = new Worker(URL.createObjectURL(new Blob([WORKER], { type: "text/javascript" })));
    worker = started;
    await new Promise((resolve, reject) => {
      Object.assign(started, { onmessage: resolve, onerror: reject });
      setTimeout(reject, WORKER_PATIENCE);
    });
  } catch {
    worker?.terminate();
    return "does not start";
  }
  const { port1, port2 } = new MessageChannel();
  worker.postMessage(null, [port2]);
  const { data } = await new Promise<MessageEvent>((onmessage) => Object.assign(port1, { onmessage }));
  worker.terminate();
  return data;
}

/** Select all stands for Undo and Redo too, which could reach the file. */
function pressSelectAll(): string[] {
  const order: string[] = [];
  const field = document.body.appendChild(document.createElement("input"));
  field.onkeydown = () => void order.push("the page's handler");
  const { execCommand } = document;
  document.execCommand = (command) => order.push(command.toLowerCase()) > 0;
  try {
    const modifier = navigator.userAgent.includes("Mac") ? { metaKey: true } : { ctrlKey: true };
    const press = { key: "a", code: "KeyA", keyCode: 65, ...modifier, bubbles: true, cancelable: true };
    field.focus({ preventScroll: true });
    field.dispatchEvent(new KeyboardEvent("keydown", press));
  } finally {
    document.execCommand = execCommand;
    field.remove();
  }
  return order;
}

export const WINDOW_PROBES: readonly Probe<WindowTools>[] = [
  {
    rule: "UI-1",
    tries: "Reads the window's origin, and waits for a message that was posted before it had loaded",
    expected: { origin: "null", "first message": "started" },
    see: async ({ firstMessage }) => ({ origin: window.origin, "first message": await firstMessage }),
  },
  {
    rule: "UI-3",
    tries: "Reads `localStorage`",
    expected: "SecurityError",
    see() {
      try {
        return typeof localStorage;
      } catch (error) {
        return error instanceof Error ? error.name : error;
      }
    },
  },
  {
    rule: "UI-5",
    tries: "Starts a worker from a `blob:` address, and hands it a port",
    expected: "answers through a port",
    or: ["does not start"],
    see: askWorker,
  },
  {
    rule: "UI-6",
    tries: "Looks for one theme class, and for Figma's colours of background, text and border",
    expected: { "theme classes": 1, lacking: [] },
    see() {
      const root = document.documentElement;
      const lacks = (name: string): boolean => !getComputedStyle(root).getPropertyValue(`--figma-color-${name}`);
      const classes = ["figma-light", "figma-dark"].filter((name) => root.classList.contains(name));
      return { "theme classes": classes.length, lacking: ["bg", "text", "border"].filter(lacks) };
    },
  },
  {
    rule: "UI-7",
    tries: "Reads the mode of a page that has a doctype, and matches the class `a` with the selector `.A`",
    expected: { mode: "BackCompat", matches: true },
    see: () => ({
      mode: document.compatMode,
      matches: Object.assign(document.createElement("p"), { className: "a" }).matches(".A"),
    }),
  },
  {
    rule: "UI-8",
    tries: "Sends a field the keys for Select all, and notes who acts on them",
    expected: ["selectall", "the page's handler"],
    or: [["selectall"], ["the page's handler"]],
    see: pressSelectAll,
  },
];

/** Only a real click can try this one, so the Copy button fills in its row. */
export const COPYING = { rule: "UI-4", tries: "Copies with `execCommand` in a click", expected: "copied" };
