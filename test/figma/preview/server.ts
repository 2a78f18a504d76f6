import { readFile } from "node:fs/promises";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import type { RunningPlugin } from "../sandbox/running-plugin.ts";
import { loadPlugin, type PluginSource } from "../sandbox/source.ts";
import type { Simulator } from "../simulator.ts";
import { act } from "./actions.ts";
import { type DesktopKeys, frameHtml } from "./frame.ts";
import { selectLayers } from "./layers.ts";
import { Relay } from "./relay.ts";
import { type Theme, wire } from "./wire.ts";

export type ServeOptions = PluginSource & {
  command?: string;
  /** The page opens with Dev Mode's Code panel in place of the plugin's window. */
  codegen?: boolean;
  /** A free one by default. */
  port?: number;
  theme?: Theme;
  /** The window is that of the desktop app, not of the browser. */
  desktop?: DesktopKeys;
  onError?: (error: Error) => void;
};

export interface ServedPlugin {
  url: string;
  /** Uncaught errors in the sandbox, and messages from the interface that Figma would not carry. */
  errors: readonly Error[];
  /** The run that the last load of the page has started. */
  readonly plugin: RunningPlugin | undefined;
  close(): Promise<void>;
}

const beside = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

async function pageHtml(theme: Theme): Promise<string> {
  const { outputFiles } = await build({ entryPoints: [beside("page/main.tsx")], bundle: true, write: false });
  return `<!doctype html><html lang="en" data-theme="${theme}"><meta charset="utf-8"><title>Plugin preview</title>
<link rel="icon" href="data:,"><style>${await readFile(beside("page/page.css"), "utf8")}</style>
<body><script>${outputFiles[0]?.text}</script>`;
}

/** Serves a plugin's interface beside the simulated document. Each load of the page is a new run of the plugin. */
export async function servePlugin(simulator: Simulator, options: ServeOptions): Promise<ServedPlugin> {
  const [page] = await Promise.all([pageHtml(options.theme ?? "light"), loadPlugin(options)]);
  const errors: Error[] = [];
  let relay: Relay | undefined;

  function report(error: Error): void {
    errors.push(error);
    options.onError?.(error);
  }

  const html = { "content-type": "text/html; charset=utf-8", "cache-control": "no-store" };
  const routes: Record<string, (request: IncomingMessage, response: ServerResponse, url: URL) => unknown> = {
    "GET /": (_, response) => response.writeHead(200, html).end(page),
    "GET /ui"(_, response, url) {
      const window = relay?.plugin?.ui;
      const theme = url.searchParams.get("theme") === "dark" ? "dark" : "light";
      const body = window ? frameHtml(window, theme, options.desktop) : "";
      response.writeHead(200, { ...html, "content-type": "text/plain; charset=utf-8" }).end(body);
    },
    async "GET /events"(_, response, url) {
      // Figma runs one plugin at a time.
      relay?.send({ type: "replaced" });
      relay?.end();
      const current = new Relay(simulator, response.writeHead(200, { "content-type": "text/event-stream" }), report);
      relay = current;
      const view = url.searchParams.get("view");
      const codegen = view === null ? options.codegen : view === "code";
      await simulator.run({ ...options, codegen }).then(current.attach.bind(current), current.fail.bind(current));
    },
    async "POST /message"(request, response) {
      const current = relay;
      try {
        current?.plugin?.post(wire.decode(await text(request))[0]);
      } catch (error) {
        current?.fail(error);
      }
      response.writeHead(204).end();
    },
    async "POST /select"(request, response) {
      selectLayers(simulator, (await text(request)).split(" "));
      response.writeHead(204).end();
    },
    async "POST /act"(request, response) {
      await act(simulator, await text(request)).catch(({ message }: Error) =>
        relay?.send({ type: "notice", text: message, error: true }),
      );
      response.writeHead(204).end();
    },
    async "POST /language"(request, response) {
      const language = await text(request);
      relay?.codePanel?.choose(language);
      response.writeHead(204).end();
    },
    "POST /close"(_, response) {
      relay?.plugin?.close();
      response.writeHead(204).end();
    },
  };

  const server = createServer(async (request, response) => {
    const { host = "", origin = `http://${host}`, "sec-fetch-site": site } = request.headers;
    const url = URL.canParse(request.url ?? "", origin) ? new URL(request.url ?? "", origin) : undefined;
    // Other sites that are open in the same browser can reach loopback too. They may link to the page, and no more.
    const own = /^(127\.0\.0\.1|localhost):\d+$/.test(host) && origin === `http://${host}`;
    const foreign = site?.endsWith("-site") && url?.pathname !== "/";
    const route = routes[`${request.method} ${url?.pathname}`];
    if (!own || foreign) response.writeHead(403).end();
    else if (!route || !url) response.writeHead(404).end();
    else await route(request, response, url);
  });
  await new Promise<void>((resolve, reject) =>
    server.once("error", reject).listen(options.port ?? 0, "127.0.0.1", resolve),
  );

  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    errors,
    get plugin() {
      return relay?.plugin;
    },
    close: () =>
      new Promise((resolve) => {
        relay?.end();
        server.close(() => resolve()).closeAllConnections();
      }),
  };
}
