import { type JSX, render } from "preact";
import { LOADER_ADDRESS } from "../loader.ts";
import { type Action, type CodeState, type DocumentState, type PageEvent, type WindowState, wire } from "../wire.ts";
import { CodeView } from "./code-view.tsx";
import { DocumentView } from "./document-view.tsx";

const root = document.documentElement;
root.dataset.theme = new URLSearchParams(location.search).get("theme") ?? root.dataset.theme;
let pluginWindow: WindowState | undefined;
let file: DocumentState = { tables: [], layers: [], writes: 0, undoSteps: 0, redoSteps: 0 };
let code: CodeState | undefined;
let status = "Starting the plugin…";
let notice: { text: string; error: boolean } | undefined;
/** The frame's first load is that of the loader, and its second that of the plugin's HTML. */
let holdsLoader = true;
/** Messages wait here until the interface has loaded (UI-1). */
let waiting: unknown[] | undefined = [];
let sending: Promise<unknown> = Promise.resolve();

const frame = (): Window | null | undefined => document.querySelector("iframe")?.contentWindow;
const toFrame = (data: unknown): void => frame()?.postMessage(data, "*");

/** One request at a time, so that messages arrive in the order in which they were sent. */
function toServer(path: string, body?: string): void {
  sending = sending
    .then(() => fetch(path, { method: "POST", body }))
    .catch(() => stop("The preview server has stopped."));
}

async function frameLoaded(): Promise<void> {
  if (holdsLoader) {
    holdsLoader = false;
    const loader = frame();
    const reply = await fetch(`/ui?theme=${root.dataset.theme}`);
    return loader?.postMessage({ frameHtml: await reply.text() }, "*");
  }
  toFrame({ previewTheme: root.dataset.theme });
  for (const pluginMessage of waiting ?? []) toFrame({ pluginMessage });
  waiting = undefined;
}

function act(action: Action): void {
  notice = undefined;
  toServer("/act", JSON.stringify(action));
  draw();
}

/** Figma runs a plugin either in its window or for the Code panel, so this starts it again. */
function switchView(): void {
  location.search = new URLSearchParams({ view: code ? "window" : "code", theme: root.dataset.theme ?? "" }).toString();
}

function switchTheme(): void {
  root.dataset.theme = root.dataset.theme === "dark" ? "light" : "dark";
  toFrame({ previewTheme: root.dataset.theme });
  draw();
}

function PluginWindow({ title, width, height, visible, opening }: WindowState): JSX.Element {
  return (
    <section class="window" hidden={!visible}>
      <header>
        <h2>{title}</h2>
        <button type="button" onClick={() => toServer("/close")}>
          Close plugin
        </button>
      </header>
      <iframe
        key={opening}
        name="plugin"
        title={title}
        src={LOADER_ADDRESS}
        sandbox="allow-scripts allow-downloads allow-forms"
        style={{ width: `${width}px`, height: `${height}px` }}
        onLoad={frameLoaded}
      />
    </section>
  );
}

function draw(): void {
  const { tables, layers, writes, undoSteps, redoSteps } = file;
  render(
    <>
      <header class="bar">
        <h1>Simulated Figma file</h1>
        <span class="muted">{writes === 1 ? "1 write" : `${writes} writes`}</span>
        <button type="button" disabled={undoSteps === 0} onClick={() => act({ do: "undo" })}>
          Undo
        </button>
        <button type="button" disabled={redoSteps === 0} onClick={() => act({ do: "redo" })}>
          Redo
        </button>
        <button type="button" onClick={switchView}>
          {code ? "Plugin window" : "Code panel"}
        </button>
        <button type="button" onClick={() => location.reload()}>
          Run again
        </button>
        <button type="button" role="switch" aria-checked={root.dataset.theme === "dark"} onClick={switchTheme}>
          Dark theme
        </button>
      </header>
      <main>
        <div class="canvas">
          {pluginWindow ? <PluginWindow {...pluginWindow} /> : <p class="muted">{status}</p>}
          {code && <CodeView {...code} onChoose={(language) => toServer("/language", language)} />}
          {notice && (
            <p class={notice.error ? "notice error" : "notice"} role={notice.error ? "alert" : "status"}>
              {notice.text}
            </p>
          )}
        </div>
        <DocumentView
          tables={tables}
          layers={layers}
          onSelect={(ids) => toServer("/select", ids.join(" "))}
          onAct={act}
        />
      </main>
    </>,
    document.body,
  );
}

function stop(reason: string): void {
  // Left open, the stream would reconnect and start the plugin again.
  events.close();
  pluginWindow = undefined;
  code = undefined;
  status = reason;
  draw();
}

function receive(event: PageEvent): void {
  switch (event.type) {
    case "message":
      if (waiting) waiting.push(event.message);
      else toFrame({ pluginMessage: event.message });
      return;
    case "window":
      if (event.window?.opening !== pluginWindow?.opening) {
        waiting = [];
        holdsLoader = true;
      }
      pluginWindow = event.window;
      status = "The plugin shows no window.";
      break;
    case "document":
      file = event.document;
      break;
    case "code":
      ({ code } = event);
      break;
    case "notice":
      notice = event;
      break;
    case "replaced":
      stop("The plugin now runs in another tab.");
  }
  draw();
}

const events = new EventSource(`/events${location.search}`);
events.onmessage = ({ data }) => receive(wire.decode(data)[0] as PageEvent);
events.onerror = () => stop("The preview server has stopped.");

window.addEventListener("message", ({ source, data }) => {
  // Figma passes on nothing but `pluginMessage` (UI-1).
  if (source === frame() && "pluginMessage" in Object(data)) toServer("/message", wire.encode([data.pluginMessage]));
});
// As in Figma, the keys reach the editor only while the plugin's window does not have the focus.
window.addEventListener("keydown", (event) => {
  const isUndoKey = (event.ctrlKey || event.metaKey) && event.key.toLowerCase() === "z";
  if (isUndoKey && !(event.target instanceof HTMLInputElement)) act({ do: event.shiftKey ? "redo" : "undo" });
});
draw();
