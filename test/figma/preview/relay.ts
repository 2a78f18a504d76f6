import type { ServerResponse } from "node:http";
import type { RunningPlugin } from "../sandbox/running-plugin.ts";
import type { Simulator } from "../simulator.ts";
import { CodePanel } from "./code-panel.ts";
import { layerRows } from "./layers.ts";
import { documentTables } from "./tables.ts";
import { type PageEvent, wire } from "./wire.ts";

const refreshInterval = 200;

/** Joins one open page to one run of the plugin, for as long as the page's event stream lasts. */
export class Relay {
  readonly #simulator: Simulator;
  readonly #stream: ServerResponse;
  readonly #report: (error: Error) => void;
  readonly #timer = setInterval(() => this.#sendDocument(), refreshInterval);
  plugin: RunningPlugin | undefined;
  codePanel: CodePanel | undefined;
  #window: RunningPlugin["ui"];
  #opening = 0;
  #notifications: number;
  #writesSeen = -1;
  #stateSent = "";
  #ended = false;

  constructor(simulator: Simulator, stream: ServerResponse, report: (error: Error) => void) {
    this.#simulator = simulator;
    this.#stream = stream;
    this.#report = report;
    this.#notifications = simulator.notifications.length;
    stream.on("close", () => this.end());
  }

  attach(plugin: RunningPlugin): void {
    this.plugin = plugin;
    if (this.#ended) plugin.close();
    plugin.onYield(() => this.#sendWindow(plugin));
    plugin.onMessage((message) => this.send({ type: "message", message }));
    plugin.onError((error) => this.fail(error));
    this.#sendWindow(plugin);
    if (!plugin.servesCodePanel) return;
    this.codePanel = new CodePanel(this.#simulator, plugin, (code) => this.send({ type: "code", code }));
    void this.codePanel.refresh();
  }

  fail(error: unknown): void {
    const failure = error instanceof Error ? error : new Error(String(error));
    this.#report(failure);
    this.send({ type: "notice", text: failure.message, error: true });
  }

  send(event: PageEvent): void {
    if (!this.#ended) this.#stream.write(`data: ${wire.encode([event])}\n\n`);
  }

  end(): void {
    this.#ended = true;
    clearInterval(this.#timer);
    this.plugin?.close();
    this.#stream.end();
  }

  #sendWindow({ ui, name }: RunningPlugin): void {
    for (const text of this.#simulator.notifications.slice(this.#notifications)) {
      this.send({ type: "notice", text, error: false });
    }
    this.#notifications = this.#simulator.notifications.length;
    if (ui && ui === this.#window) return;
    if (ui?.options !== this.#window?.options) this.#opening++;
    this.#window = ui;
    const title = ui?.options.title ?? name;
    const window = ui && { width: ui.width, height: ui.height, visible: ui.visible, title, opening: this.#opening };
    this.send({ type: "window", window });
  }

  /** Waits for a pause in the writing, so that drawing a large document does not slow its import. */
  #sendDocument(): void {
    const { writes, undoSteps, redoSteps, figma } = this.#simulator;
    const paused = writes === this.#writesSeen || this.#stateSent === "";
    this.#writesSeen = writes;
    const selection = [figma.currentPage, ...figma.currentPage.selection].map(({ id }) => id);
    const state = [writes, undoSteps, selection].join();
    if (!paused || state === this.#stateSent) return;
    this.#stateSent = state;
    const [tables, layers] = [documentTables(this.#simulator), layerRows(this.#simulator)];
    this.send({ type: "document", document: { tables, layers, writes, undoSteps, redoSteps } });
    void this.codePanel?.refresh();
  }
}
