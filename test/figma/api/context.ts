import type { Document } from "../document/document.ts";
import type { Callback } from "../schema.ts";
import type { PluginAPI, ShowUIOptions } from "../typings.ts";

/** The most modes that a collection can have on each plan (VAR-4, VAR-5). */
export const modeLimits = { starter: 1, professional: 10, organization: 20, enterprise: 40 };
export type Plan = keyof typeof modeLimits;

/** One open file in Figma: what all runs of all plugins share. */
export interface Editor {
  readonly document: Document;
  readonly plan: Plan;
  readonly motionVariables: boolean;
  readonly composedColors: boolean;
  readonly escapedDescriptions: boolean;
  /** Values by plugin id and key. */
  readonly clientStorage: Map<string, Map<string, unknown>>;
  readonly notifications: string[];
  readonly warnings: string[];
  /** The running plugins, which are told what the user does. */
  readonly listeners: Set<(event: string) => void>;
  calls: number;
  writes: number;
  /** The value of `writes` at which the next write fails. */
  failAt?: number;
}

export interface PluginWindow {
  html: string;
  options: ShowUIOptions;
  width: number;
  height: number;
  visible: boolean;
}

export interface Launch {
  readonly pluginId: string | undefined;
  readonly permissions: readonly string[];
  readonly command: string;
  readonly editorType: PluginAPI["editorType"];
  readonly viewOnly?: boolean;
  /** Dev Mode has started it for the Code panel. */
  readonly codegen?: boolean;
  readonly toUi: (message: unknown) => void;
}

/** One run of one plugin: what Figma forgets when it ends. */
export class Context {
  readonly editor: Editor;
  readonly document: Document;
  readonly launch: Launch;
  readonly loadedFonts = new Set<string>();
  readonly loadedPages = new Set<string>();
  /** The objects that keep their identity, by the record behind each. */
  readonly objects = new Map<unknown, object>();
  allPagesLoaded = false;
  skipInvisibleInstanceChildren = false;
  closed = false;
  /** How many `generate` events are still to be answered. */
  generating = 0;
  window: PluginWindow | undefined;
  onmessage: Callback | undefined;
  #handlers: { type: string; handler: Callback; once: boolean }[] = [];

  constructor(editor: Editor, launch: Launch) {
    this.editor = editor;
    this.document = editor.document;
    this.launch = launch;
  }

  on(type: string, handler: Callback, once: boolean): void {
    this.#handlers.push({ type, handler, once });
  }

  off(type: string, handler: Callback): void {
    this.#handlers = this.#handlers.filter((each) => each.type !== type || each.handler !== handler);
  }

  /** The handlers of an event that is happening now. */
  take(type: string): Callback[] {
    const due = this.#handlers.filter((each) => each.type === type);
    this.#handlers = this.#handlers.filter((each) => each.type !== type || !each.once);
    return due.map(({ handler }) => handler);
  }

  emit(type: string, ...args: unknown[]): void {
    for (const handler of this.take(type)) handler(...args);
  }

  /** `close` handlers can still use the API, but nothing that they await can (BOX-10). */
  close(): void {
    const handlers = this.#handlers.filter((each) => each.type === "close");
    this.#handlers = [];
    for (const { handler } of handlers) handler();
    this.closed = true;
    this.window = undefined;
    this.onmessage = undefined;
  }
}
