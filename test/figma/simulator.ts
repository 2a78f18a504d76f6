import { Context, type Editor, modeLimits, type Plan } from "./api/context.ts";
import { wrapFigma } from "./api/figma.ts";
import { announce } from "./api/selection.ts";
import { type ColorProfile, Document } from "./document/document.ts";
import { duplicateDocument } from "./document/duplicate.ts";
import { openDocument } from "./document/open.ts";
import { type Modes, resolveVariable } from "./document/resolve.ts";
import { type SavedDocument, saveDocument } from "./document/save.ts";
import { refuse } from "./refusal.ts";
import { newMachine } from "./sandbox/bridge.ts";
import { launchCommand } from "./sandbox/manifest.ts";
import { RunningPlugin } from "./sandbox/running-plugin.ts";
import { loadPlugin, type PluginSource } from "./sandbox/source.ts";
import { integer, oneOf } from "./schema.ts";
import type { FontName, PluginAPI, VariableValue } from "./typings.ts";

export const plans = Object.keys(modeLimits) as Plan[];

export interface SimulatorOptions {
  /** Enterprise by default. */
  plan?: Plan;
  /** What `save` returned, or a REST reply with local variables. */
  document?: unknown;
  /** The document's own by default, else sRGB. */
  colorProfile?: ColorProfile;
  /** The installed fonts, in place of `defaultFonts`. One with `variationSettings` is a variable font. */
  fonts?: readonly FontName[];
  /** Whether TIMING and EASING variables can be created (VAR-21). True by default. */
  motionVariables?: boolean;
  /** Whether a colour can be composed with an opacity (VAR-22). True by default. */
  composedColors?: boolean;
  /** Whether descriptions read back with HTML entities (VAR-24). True by default. */
  escapedDescriptions?: boolean;
  /** The editor in which plugins run. `simulator.figma` stays in the design editor, so that a test can set up. */
  editorType?: "figma" | "dev";
  /** Plugins run for a user who cannot edit the file. Nothing tells them so, and every write is refused (DEV-2). */
  viewOnly?: boolean;
}

/** One file open in Figma. */
export class Simulator {
  /** The API as a plugin has it, for a test that acts as a designer. */
  readonly figma: PluginAPI;
  readonly #editor: Editor;
  readonly #editorType: "figma" | "dev";
  readonly #viewOnly: boolean;

  constructor(options: SimulatorOptions = {}) {
    const document = options.document === undefined ? new Document() : openDocument(options.document);
    document.colorProfile = options.colorProfile ?? document.colorProfile;
    document.fonts = options.fonts ?? document.fonts;
    this.#editorType = options.editorType ?? "figma";
    this.#viewOnly = options.viewOnly ?? false;
    this.#editor = {
      document,
      plan: oneOf(...plans)(options.plan ?? "enterprise", "plan"),
      motionVariables: options.motionVariables ?? true,
      composedColors: options.composedColors ?? true,
      escapedDescriptions: options.escapedDescriptions ?? true,
      clientStorage: new Map(),
      notifications: [],
      warnings: [],
      listeners: new Set(),
      calls: 0,
      writes: 0,
    };
    const launch = { pluginId: "designer", permissions: [], command: "", editorType: "figma", toUi() {} } as const;
    this.figma = wrapFigma("figma", new Context(this.#editor, launch));
  }

  /** Every change to the document that was not refused, plugin data and changes without effect included. */
  get writes(): number {
    return this.#editor.writes;
  }

  /** Every call, read and assignment. */
  get calls(): number {
    return this.#editor.calls;
  }

  /** How often the user would have to undo to take back every write (UND-1). */
  get undoSteps(): number {
    return this.#editor.document.history.undoSteps;
  }

  get redoSteps(): number {
    return this.#editor.document.history.redoSteps;
  }

  /** The user presses Undo, also while a plugin runs. Says whether there was a step to take back (UND-1). */
  undo(): boolean {
    return this.#step("undo");
  }

  /** The user presses Redo. A write since the Undo has left nothing to take again. */
  redo(): boolean {
    return this.#step("redo");
  }

  #step(direction: "undo" | "redo"): boolean {
    const { document } = this.#editor;
    const selected = (): string =>
      String(document.selections.get(document.currentPageId)?.filter((id) => document.nodes.has(id)) ?? "");
    const [page, selection] = [document.currentPageId, selected()];
    const stepped = document.step(direction);
    if (document.currentPageId !== page) announce(this.#editor, "currentpagechange");
    if (selected() !== selection) announce(this.#editor, "selectionchange");
    return stepped;
  }

  /** The toasts shown so far. */
  get notifications(): readonly string[] {
    return this.#editor.notifications;
  }

  /** What is doubtful but not refused, and every use of something that is not modelled, even if it was caught. */
  get warnings(): readonly string[] {
    return this.#editor.warnings;
  }

  /** The n-th write from now, counting from 1, throws once and has no effect. */
  failAtWrite(n: number): void {
    this.#editor.failAt = this.writes + integer(1)(n, "n") - 1;
  }

  save(): SavedDocument {
    return saveDocument(this.#editor.document);
  }

  /** What `save` would give in a duplicate of the file (STY-18). */
  duplicate(): SavedDocument {
    return duplicateDocument(this.save());
  }

  /** A variable's literal value, given mode ids by collection id. Throws where its aliases lead nowhere. */
  resolve(variableId: string, modes: Modes | ReadonlyMap<string, string> = {}): VariableValue {
    const chosen: Modes = modes instanceof Map ? Object.fromEntries(modes) : modes;
    const value = resolveVariable(this.#editor.document, variableId, chosen);
    if (value === undefined)
      throw new Error(`${variableId} has no value: it, or a variable that it aliases, is missing.`);
    return structuredClone(value);
  }

  /**
   * Starts a plugin, with `codegen` for Dev Mode's Code panel. Rejects if Figma would not load it, or if its top-level
   * code throws.
   */
  async run(source: PluginSource & { command?: string; codegen?: boolean }): Promise<RunningPlugin> {
    const [plugin, vm] = await Promise.all([loadPlugin(source), newMachine()]);
    const { codegen } = source;
    const editorType = codegen ? "dev" : this.#editorType;
    if (!plugin.manifest.editorType.includes(editorType)) {
      refuse("MAN-1", `The manifest's editorType does not include "${editorType}"`);
    }
    if (codegen && !plugin.manifest.capabilities.includes("codegen")) {
      refuse("MAN-5", `The manifest's capabilities do not include "codegen"`);
    }
    const command = codegen ? "" : launchCommand(plugin.manifest, source.command);
    return new RunningPlugin(vm, this.#editor, plugin, { command, editorType, codegen, viewOnly: this.#viewOnly });
  }
}
