// Carries out what the page's user does to the file.
import { object, oneOf, type Schema, string, variants } from "../schema.ts";
import type { Simulator } from "../simulator.ts";
import type { BaseStyle, PluginAPI, Variable } from "../typings.ts";
import { addLayer } from "./layers.ts";
import { addStyle, duplicateStyle } from "./styles.ts";
import { duplicateVariable, editVariable } from "./variables.ts";
import { type Action, newLayers, styleTypes, variableTypes } from "./wire.ts";

const named: Schema<string> = (value, path) => {
  if (string(value, path).trim() === "") throw new Error("A name cannot be empty.");
  return string(value, path);
};

const action: Schema<Action> = variants("do", {
  undo: object({ do: oneOf("undo") }),
  redo: object({ do: oneOf("redo") }),
  addLayer: object({ do: oneOf("addLayer"), type: oneOf(...newLayers) }),
  addCollection: object({ do: oneOf("addCollection"), name: named }),
  addVariable: object({ do: oneOf("addVariable"), collection: string, type: oneOf(...variableTypes), name: named }),
  addStyle: object({ do: oneOf("addStyle"), type: oneOf(...styleTypes), name: named }),
  edit: object({ do: oneOf("edit"), id: string, mode: string, text: string }),
  rename: object({ do: oneOf("rename"), id: string, name: named }),
  duplicate: object({ do: oneOf("duplicate"), id: string }),
  delete: object({ do: oneOf("delete"), id: string }),
});

async function find(figma: PluginAPI, id: string): Promise<Variable | BaseStyle> {
  const found = (await figma.variables.getVariableByIdAsync(id)) ?? (await figma.getStyleByIdAsync(id));
  if (!found) throw new Error("That variable or style is gone.");
  return found;
}

async function perform(simulator: Simulator, wish: Action): Promise<unknown> {
  const { figma } = simulator;
  switch (wish.do) {
    case "undo":
    case "redo":
      return simulator[wish.do]();
    case "addLayer":
      return addLayer(figma, wish.type);
    case "addCollection":
      return figma.variables.createVariableCollection(wish.name);
    case "addVariable": {
      const collection = await figma.variables.getVariableCollectionByIdAsync(wish.collection);
      if (!collection) throw new Error("That collection is gone.");
      return figma.variables.createVariable(wish.name, collection, wish.type);
    }
    case "addStyle":
      return addStyle(figma, wish.type, wish.name);
    case "edit":
      return editVariable(figma, (await find(figma, wish.id)) as Variable, wish.mode, wish.text);
    case "rename":
      return Object.assign(await find(figma, wish.id), { name: wish.name });
    case "duplicate": {
      const original = await find(figma, wish.id);
      return "resolvedType" in original ? duplicateVariable(simulator, original) : duplicateStyle(simulator, original);
    }
    case "delete":
      return (await find(figma, wish.id)).remove();
  }
}

/** Each action is one undo step. `request` is an `Action` as JSON. */
export async function act(simulator: Simulator, request: string): Promise<void> {
  const { figma } = simulator;
  const wish = action(JSON.parse(request), "action");
  // A designer has every installed font at hand.
  const fonts = await figma.listAvailableFontsAsync();
  for (const family of new Set(fonts.map(({ fontName }) => fontName.family))) await figma.loadFontAsync({ family });
  figma.commitUndo();
  await perform(simulator, wish).finally(() => figma.commitUndo());
}
