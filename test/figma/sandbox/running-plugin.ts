import type { QuickJSContext } from "quickjs-emscripten";
import { codegenResults, generateTimeout } from "../api/codegen.ts";
import { Context, type Editor, type Launch, type PluginWindow } from "../api/context.ts";
import { wrapFigma } from "../api/figma.ts";
import { wrapNode } from "../api/nodes.ts";
import { payload } from "../api/payload.ts";
import { notModelled, refuse } from "../refusal.ts";
import { callback } from "../schema.ts";
import type { CodegenResult } from "../typings.ts";
import { Bridge } from "./bridge.ts";
import { Channel } from "./channel.ts";
import type { LoadedPlugin } from "./source.ts";

/** In milliseconds (DEV-2). */
const inspectTimeout = 10_000;

/** A plugin's main code in QuickJS. Listeners are called between its turns, so they may post or close. */
export class RunningPlugin {
  /** What the plugin wrote to the console. */
  readonly logs: string[] = [];
  readonly name: string;
  /** What the Code panel offers. */
  readonly languages: readonly { label: string; value: string }[];
  readonly #context: Context;
  readonly #messages = new Channel<unknown>();
  readonly #errors = new Channel<Error>();
  readonly #turnListeners = new Set<(milliseconds: number) => void>();
  readonly #timers = new Map<unknown, NodeJS.Timeout>();
  readonly #onEvent = (event: string): void => void setImmediate(() => this.#turn(() => this.#context.emit(event)));
  #lastTimerId = 0;
  #bridge: Bridge | undefined;

  constructor(
    vm: QuickJSContext,
    editor: Editor,
    plugin: LoadedPlugin,
    launch: Pick<Launch, "command" | "editorType" | "codegen" | "viewOnly">,
  ) {
    const { manifest, code, html } = plugin;
    this.name = manifest.name;
    this.languages = manifest.codegenLanguages;
    const toUi = (message: unknown): void => this.#messages.push(message);
    const context = new Context(editor, { ...launch, pluginId: manifest.id, permissions: manifest.permissions, toUi });
    this.#context = context;
    editor.listeners.add(this.#onEvent);
    this.#bridge = new Bridge(vm, {
      globals: () => ({ figma: wrapFigma("figma", context), ...(html !== undefined && { __html__: html }) }),
      log: (line) => void this.logs.push(String(line)),
      error: (message, stack) =>
        this.#errors.push(Object.assign(new Error(String(message)), { stack: `Error: ${message}\n${stack}` })),
      startTimer: (handler, delay, repeats) => this.#startTimer(handler, Number(delay) || 0, repeats === true),
      stopTimer: (id) => clearTimeout(this.#timers.get(id)),
      fetch: () =>
        manifest.networkAccess?.allowedDomains[0] === "none"
          ? refuse("MAN-2", "Failed to fetch: the manifest allows no domains")
          : notModelled("the network"),
    });
    try {
      this.#bridge.evaluate(code, manifest.main);
    } catch (error) {
      this.#end();
      throw error;
    }
    if (launch.editorType === "dev" && !launch.codegen) {
      const check = (): unknown => this.ui ?? refuse("DEV-2", "A plugin in the inspect panel must show a UI in 10 s");
      this.#timers.set("inspect", setTimeout(() => this.#turn(check), inspectTimeout).unref());
    }
    this.#turn(() => context.emit("run", { command: launch.command }));
  }

  /** The window that `showUI` opened, at its present size. */
  get ui(): PluginWindow | undefined {
    return this.#context.window;
  }

  get servesCodePanel(): boolean {
    return this.#context.launch.codegen === true;
  }

  get closed(): boolean {
    return this.#context.closed;
  }

  /** Sends what the interface would send as `pluginMessage`. It arrives in a later turn. */
  post(message: unknown): void {
    const copy = payload(message);
    setImmediate(() =>
      this.#turn(() => {
        if (!this.ui) refuse("UI-3", "A message was posted, but the plugin shows no UI that could have sent it");
        this.#context.onmessage?.(copy, { origin: "null" });
        this.#context.emit("message", copy, { origin: "null" });
      }),
    );
  }

  /** A developer selects a layer. Gives what the Code panel shows in one of the manifest's languages (DEV-3). */
  async generate(nodeId: string, language: string): Promise<CodegenResult[]> {
    const context = this.#context;
    if (!this.languages.some(({ value }) => value === language))
      refuse("MAN-5", `The manifest has no language "${language}"`);
    const node = context.document.nodes.get(nodeId) ?? refuse("DEV-3", `There is no layer "${nodeId}" to select`);
    const [handler, another] = context.take("generate");
    if (another) notModelled("several generate handlers");
    if (!handler) return refuse("DEV-3", "The plugin has no generate handler");
    let timer: NodeJS.Timeout | undefined;
    context.generating++;
    try {
      const result = await new Promise((resolve, reject) => {
        timer = setTimeout(reject, generateTimeout, new Error("Code generation timed out after 15 s (DEV-3)"));
        const event = { node: wrapNode(node, context), language };
        this.#turn(() => this.#bridge?.consult(handler, event).then(resolve, reject));
      });
      return codegenResults(result, "result");
    } finally {
      clearTimeout(timer);
      context.generating--;
    }
  }

  onMessage(listener: (message: unknown) => void): () => void {
    return this.#messages.listen(listener);
  }

  /** Uncaught errors and unhandled rejections. Like messages, they wait for the first listener. */
  onError(listener: (error: Error) => void): () => void {
    return this.#errors.listen(listener);
  }

  /** Called whenever the plugin gives way to the editor, which is when Figma would repaint (PRF-2), with how long it ran. */
  onYield(listener: (milliseconds: number) => void): () => void {
    this.#turnListeners.add(listener);
    return () => void this.#turnListeners.delete(listener);
  }

  /** The user closes the plugin: its `close` handlers run, and nothing else ever does. */
  close(): void {
    if (!this.#bridge) return;
    this.#context.close();
    this.#end();
    this.#announce();
  }

  #startTimer(handler: unknown, delay: number, repeats: boolean): number {
    const run = callback(handler, "callback");
    const id = ++this.#lastTimerId;
    const fire = (): void => {
      if (!repeats) this.#timers.delete(id);
      this.#turn(run);
    };
    this.#timers.set(id, repeats ? setInterval(fire, delay) : setTimeout(fire, delay));
    return id;
  }

  #turn(work: () => void): void {
    if (!this.#bridge) return;
    const start = performance.now();
    try {
      work();
      this.#bridge.settle();
    } catch (error) {
      this.#errors.push(error instanceof Error ? error : new Error(String(error)));
    }
    if (this.closed) this.#end();
    this.#announce(performance.now() - start);
  }

  #announce(milliseconds = 0): void {
    for (const listener of this.#turnListeners) listener(milliseconds);
    this.#errors.flush();
    this.#messages.flush();
  }

  #end(): void {
    this.#bridge = undefined;
    this.#context.editor.listeners.delete(this.#onEvent);
    for (const timer of this.#timers.values()) clearTimeout(timer);
    this.#timers.clear();
  }
}
