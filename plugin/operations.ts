// Each kind of step, with how to take it back. An undo is noted only once its write has gone through.

import { mapRefs, refsIn } from "../shared/figma/refs.ts";
import { DATA_NAMESPACE, type Step } from "../shared/figma/steps.ts";
import type { CodePlatform } from "../shared/model/document.ts";
import { LAYER_OPERATIONS } from "./canvas/operations.ts";
import { rebindLayers } from "./canvas/rebind.ts";
import { withFonts } from "./fonts.ts";
import type { Journal } from "./journal.ts";
import { CREATE_STYLE, contentOf, setContent } from "./styles.ts";

type Operations = {
  readonly [Op in Step["op"]]: (step: Extract<Step, { op: Op }>, journal: Journal) => void | Promise<void>;
};

function setCodeSyntax(variable: Variable, platform: CodePlatform, name: string | undefined): void {
  if (name) variable.setVariableCodeSyntax(platform, name);
  else if (variable.codeSyntax[platform] !== undefined) variable.removeVariableCodeSyntax(platform);
}

/** The variables that a value aliases, as one text to compare. */
const targetsOf = (value: unknown): string => refsIn(value).sort().join();

export const OPERATIONS: Operations = {
  ...LAYER_OPERATIONS,

  createCollection({ ref, name, mode, modeName }, journal) {
    const collection = journal.created(ref, figma.variables.createVariableCollection(name));
    journal.name(mode, collection.defaultModeId);
    collection.renameMode(collection.defaultModeId, modeName);
  },

  async setCollection(step, journal) {
    const collection = await journal.collection(step.collection);
    journal.assign(collection, "name", step.name);
    journal.assign(collection, "hiddenFromPublishing", step.hidden);
  },

  async addMode(step, journal) {
    const collection = await journal.collection(step.collection);
    const id = collection.addMode(step.name);
    journal.name(step.ref, id);
    journal.undos.push(() => collection.removeMode(id));
  },

  async renameMode(step, journal) {
    const collection = await journal.collection(step.collection);
    const id = journal.idOf(step.mode);
    const before = collection.modes.find(({ modeId }) => modeId === id)?.name ?? step.name;
    collection.renameMode(id, step.name);
    journal.undos.push(() => collection.renameMode(id, before));
  },

  async createVariable({ ref, name, collection, type }, journal) {
    journal.created(ref, figma.variables.createVariable(name, await journal.collection(collection), type));
  },

  async setVariable(step, journal) {
    const variable = await journal.variable(step.variable);
    journal.assign(variable, "name", step.name);
    journal.describe(variable, step.description);
    journal.assign(variable, "scopes", step.scopes as VariableScope[] | undefined);
    journal.assign(variable, "hiddenFromPublishing", step.hidden);
    const before = step.codeSyntax && !journal.isFresh(variable) ? variable.codeSyntax : undefined;
    for (const [platform, name] of Object.entries(step.codeSyntax ?? {}) as [CodePlatform, string][]) {
      setCodeSyntax(variable, platform, name);
      if (before) journal.undos.push(() => setCodeSyntax(variable, platform, before[platform]));
    }
  },

  async setValue(step, journal) {
    const variable = await journal.variable(step.variable);
    const mode = journal.idOf(step.mode);
    const value = mapRefs(step.value, journal.idOf) as VariableValue;
    const targets = targetsOf(value);
    if (journal.isFresh(variable) && targets === "") return variable.setValueForMode(mode, value);

    const before = variable.valuesByMode[mode];
    await withFonts(() => variable.setValueForMode(mode, value));
    if (before !== undefined) journal.undos.push(() => variable.setValueForMode(mode, before));
    // Figma ignores an alias that would close a cycle, and says nothing (VAR-9).
    if (targets !== "" && targetsOf(variable.valuesByMode[mode]) !== targets) {
      throw new Error(
        `Figma did not take the new alias of "${variable.name}", which would form a cycle with other aliases in the file.`,
      );
    }
  },

  createImage({ ref, base64 }, journal) {
    journal.name(ref, figma.createImage(figma.base64Decode(base64)).hash);
  },

  createStyle({ ref, kind, name }, journal) {
    journal.created(ref, CREATE_STYLE[kind]()).name = name;
  },

  async setStyle(step, journal) {
    const style = await journal.style(step.style);
    journal.assign(style, "name", step.name);
    journal.describe(style, step.description);
    if (!step.content) return;
    const content = mapRefs(step.content, journal.idOf);
    const variable = (id: string) => journal.variable(id);
    if (!journal.isFresh(style)) {
      // A text style takes many writes, any of which may be the one that fails.
      const before = contentOf(style);
      journal.undos.push(async () => {
        if (JSON.stringify(contentOf(style)) !== JSON.stringify(before)) await setContent(style, before, variable);
      });
    }
    await withFonts(() => setContent(style, content, variable));
  },

  async loadFonts({ fonts }) {
    // A font can be listed and still not load. That matters only if a write needs it, and then that write says so.
    await Promise.all(fonts.map(({ family, style }) => figma.loadFontAsync({ family, style }).catch(() => {})));
  },

  rebindLayers: ({ pairs }, journal) => rebindLayers(pairs, journal),

  setData({ key, value }, journal) {
    const before = figma.root.getSharedPluginData(DATA_NAMESPACE, key);
    figma.root.setSharedPluginData(DATA_NAMESPACE, key, value);
    journal.undos.push(() => figma.root.setSharedPluginData(DATA_NAMESPACE, key, before));
  },

  removeStyle: async (step, journal) => (await journal.style(step.style)).remove(),
  removeVariable: async (step, journal) => (await journal.variable(step.variable)).remove(),
  removeMode: async (step, journal) => (await journal.collection(step.collection)).removeMode(step.mode),
  removeCollection: async (step, journal) => (await journal.collection(step.collection)).remove(),
};
