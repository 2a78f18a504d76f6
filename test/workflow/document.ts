// A simulated Figma file, as the import tests use it.
import type { Choices } from "../../shared/figma/plan/plan.ts";
import { shortName } from "../../shared/names/figma.ts";
import { read } from "../../shared/read/read.ts";
import { type DropChoices, offerOf } from "../../shared/workflow/drop.ts";
import type { ImportOptions } from "../../shared/workflow/import.ts";
import { openFile } from "../../shared/workflow/open-file.ts";
import { previewImport } from "../../shared/workflow/preview.ts";
import { Simulator, type SimulatorOptions } from "../figma/index.ts";
import { importAccepting, withTessera } from "../figma/tessera.ts";
import { filesOf } from "../library.ts";

type Modes = Record<string, string>;

/** A list of files, or one file's tokens or resolver. */
export const readingOf = (input: object) =>
  read({ files: Array.isArray(input) ? input : filesOf({ "tokens.json": input }) });

export class TestDocument {
  readonly simulator: Simulator;
  readonly #plan: SimulatorOptions["plan"];

  constructor(options?: SimulatorOptions) {
    this.simulator = new Simulator(options);
    this.#plan = options?.plan;
  }

  get figma() {
    return this.simulator.figma;
  }

  /** Another file with the same content. */
  copy(options?: SimulatorOptions) {
    return new TestDocument({ ...options, document: JSON.parse(JSON.stringify(this.simulator.save())) });
  }

  /** Imports the input in place of the document's files. */
  import(input: object, choices?: Choices, options?: ImportOptions) {
    return this.take(readingOf(input), choices, options);
  }

  /** Imports files that were picked one by one, or with `folder` those of a folder. */
  drop(files, { add, places, layout, folder, ...choices }: Choices & DropChoices & { folder?: string } = {}) {
    const drop = { input: { files }, kind: folder === undefined ? "files" : "folder", folder } as const;
    return this.take((file) => offerOf(file, drop, { add, places, layout }), choices);
  }

  paste(text: unknown, choices?: DropChoices) {
    return this.take((file) =>
      offerOf(file, { input: { files: filesOf({ "tokens.json": text }) }, kind: "paste" }, choices),
    );
  }

  async take(files: Parameters<typeof importAccepting>[1], choices?: Choices, options?: ImportOptions) {
    const before = this.simulator.writes;
    const { preview, outcome } = await withTessera(this.simulator, (ask) =>
      importAccepting(ask, files, choices, options, this.#plan),
    );
    const codes = preview.plan.diagnostics.map(({ code }) => code);
    return {
      ...preview,
      outcome,
      codes,
      tally: outcome.status === "done" ? outcome.tally : outcome,
      writes: this.simulator.writes - before,
    };
  }

  open() {
    return withTessera(this.simulator, openFile);
  }

  async preview(input: object, choices?: Choices) {
    return previewImport(await this.open(), readingOf(input), choices).plan;
  }

  /** The document's content at this moment. */
  get now() {
    return new Contents(this.simulator);
  }

  /** A variable as a designer edits it. */
  async edit(name: string) {
    const { id, variableCollectionId } = this.now.variable(name);
    const variable = await this.figma.variables.getVariableByIdAsync(id);
    const collection = await this.figma.variables.getVariableCollectionByIdAsync(variableCollectionId);
    const set = (value, mode?: string) =>
      variable.setValueForMode(collection.modes.find(({ name }) => mode === undefined || name === mode).modeId, value);
    return { variable, collection, set };
  }
}

export class Contents {
  readonly simulator: Simulator;
  readonly saved;
  readonly collections;
  readonly variables;
  readonly styles;
  readonly #byName = new Map();

  constructor(simulator: Simulator) {
    this.simulator = simulator;
    this.saved = simulator.save();
    this.collections = Object.values(this.saved.variableCollections);
    this.variables = this.collections.flatMap(({ variableIds }) => variableIds.map((id) => this.saved.variables[id]));
    this.styles = this.saved.styles;
    for (const variable of this.variables.toReversed()) this.#byName.set(variable.name, variable);
  }

  /** Mode names by collection name. */
  get modes() {
    return Object.fromEntries(this.collections.map(({ name, modes }) => [name, modes.map((mode) => mode.name)]));
  }

  /** `collection: name` of every variable. */
  get names() {
    return this.variables.map(
      (variable) => `${this.saved.variableCollections[variable.variableCollectionId].name}: ${variable.name}`,
    );
  }

  variable(name: string) {
    return this.#byName.get(name);
  }

  style(name: string) {
    return this.styles.find((style) => style.name === name);
  }

  /** The name of the variable that an alias leads to. */
  nameOf(alias) {
    return this.saved.variables[alias?.id]?.name;
  }

  /** A variable's own values in the order of its modes, with an alias as `{name}`. */
  cells(name: string) {
    const { valuesByMode, variableCollectionId } = this.variable(name);
    return this.saved.variableCollections[variableCollectionId].modes.map(({ modeId }) => {
      const value = valuesByMode[modeId];
      return value?.type === "VARIABLE_ALIAS" ? `{${this.nameOf(value)}}` : value;
    });
  }

  /** Mode ids by collection id, for modes by collection name. The parts of a split collection all take the mode. */
  modeIds(modes: Modes) {
    return Object.fromEntries(
      this.collections.flatMap(({ id, name, modes: own }) => {
        const wanted = modes[name] ?? modes[name.replace(/ \(\d+\)$/, "")];
        const mode = own.find((candidate) => wanted !== undefined && candidate.name === shortName(wanted, 40));
        return mode ? [[id, mode.modeId]] : [];
      }),
    );
  }

  value(name: string, modes: Modes = {}) {
    return this.simulator.resolve(this.variable(name).id, this.modeIds(modes));
  }

  /** The names of the variables that a style, a paint or an effect is bound to, by field. */
  bindings({ boundVariables = {} }) {
    return Object.fromEntries(Object.entries(boundVariables).map(([field, alias]) => [field, this.nameOf(alias)]));
  }
}

const typed =
  ($type: string) =>
  ($value: unknown, more: object = {}) => ({ $type, $value, ...more });

export const color = typed("color");
export const number = typed("number");
export const dimension = typed("dimension");
export const shadow = typed("shadow");
export const typography = typed("typography");

/** A colour as Figma stores it. */
export const rgba = (r: number, g: number, b: number, a = 1) => ({
  r: Math.fround(r / 255),
  g: Math.fround(g / 255),
  b: Math.fround(b / 255),
  a: Math.fround(a),
});
