// What a designer does to variables.
import type { Simulator } from "../simulator.ts";
import type { CodeSyntaxPlatform, PluginAPI, RGBA, Variable, VariableValue } from "../typings.ts";
import { copyName } from "./copy-name.ts";

function colorOf(text: string): RGBA | undefined {
  if (!/^#([\da-f]{6}|[\da-f]{8})$/i.test(text)) return undefined;
  const [r = 0, g = 0, b = 0, a = 1] = (text.slice(1).match(/../g) ?? []).map(
    (pair) => Number.parseInt(pair, 16) / 255,
  );
  return { r, g, b, a };
}

const READERS: Readonly<Record<string, (text: string) => VariableValue | undefined>> = {
  COLOR: colorOf,
  FLOAT: (text) => (text.trim() !== "" && Number.isFinite(Number(text)) ? Number(text) : undefined),
  STRING: (text) => text,
  BOOLEAN: (text) => (/^(true|false)$/.test(text) ? text === "true" : undefined),
};

/** `text` is a value, or the name of the variable to alias. */
export async function editVariable(figma: PluginAPI, variable: Variable, mode: string, text: string): Promise<void> {
  const target = (await figma.variables.getLocalVariablesAsync()).find(({ name }) => name === text);
  const value = target ? figma.variables.createVariableAlias(target) : READERS[variable.resolvedType]?.(text);
  if (value === undefined) throw new Error(`"${text}" is no value for ${variable.name}, and no variable's name.`);
  variable.setValueForMode(mode, value);
}

export async function duplicateVariable(simulator: Simulator, variable: Variable): Promise<void> {
  const { variables } = simulator.figma;
  const collection = await variables.getVariableCollectionByIdAsync(variable.variableCollectionId);
  if (!collection) throw new Error("That collection is gone.");
  const siblings = (await variables.getLocalVariablesAsync()).filter(
    (each) => each.variableCollectionId === collection.id,
  );
  const copy = variables.createVariable(copyName(variable, siblings), collection, variable.resolvedType);
  for (const [mode, value] of Object.entries(variable.valuesByMode)) copy.setValueForMode(mode, value);
  for (const [platform, name] of Object.entries(variable.codeSyntax)) {
    copy.setVariableCodeSyntax(platform as CodeSyntaxPlatform, name);
  }
  // Some types take no scopes, not even the ones that they have (VAR-14, VAR-21).
  if (String(copy.scopes) !== String(variable.scopes)) copy.scopes = variable.scopes;
  copy.hiddenFromPublishing = variable.hiddenFromPublishing;
  // The saved document has the description as it was written (VAR-24).
  copy.description = simulator.save().variables[variable.id]?.description ?? "";
}
