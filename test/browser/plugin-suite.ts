import type { Browser } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import type { Simulator } from "../figma/index.ts";
import { launchChromium } from "./chromium.ts";
import { PluginWindow, type WindowOptions } from "./plugin-window.ts";

/** Gives a test file one browser. Each window closes with its test, which fails if anything threw or tried to load. */
export function pluginSuite(): (simulator: Simulator, options?: WindowOptions) => Promise<PluginWindow> {
  let browser: Browser;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser.close());
  return async (simulator, options) => {
    const window = await PluginWindow.open(browser, simulator, options);
    onTestFinished(async () => {
      const { errors } = window;
      await window.close();
      expect(errors).toEqual([]);
    });
    return window;
  };
}

export const soon = <T>(read: () => T) => expect.poll(read, { timeout: 60_000 });

export const namesIn = (simulator: Simulator): string[] =>
  Object.values(simulator.save().variables)
    .map(({ name }) => name)
    .sort();

export async function variableIn({ figma }: Simulator, name: string) {
  const variable = (await figma.variables.getLocalVariablesAsync()).find((each) => each.name === name);
  if (!variable) throw new Error(`There is no variable "${name}".`);
  return variable;
}

/** Edits a variable's first mode, as a designer does. */
export async function setValue(
  simulator: Simulator,
  name: string,
  value: number | { r: number; g: number; b: number },
) {
  const variable = await variableIn(simulator, name);
  variable.setValueForMode(Object.keys(variable.valuesByMode)[0] ?? "", value);
}

export const valueIn = async (simulator: Simulator, name: string) =>
  simulator.resolve((await variableIn(simulator, name)).id);
