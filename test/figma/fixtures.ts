import { type RunningPlugin, Simulator, type SimulatorOptions } from "./index.ts";
import type { Variable, VariableAlias, VariableResolvedDataType, VariableValue } from "./typings.ts";

export const manifest = {
  name: "Sample",
  id: "sample",
  api: "1.0.0",
  main: "main.js",
  editorType: ["figma"],
  documentAccess: "dynamic-page",
  networkAccess: { allowedDomains: ["none"] },
};

export const aliasOf = ({ id }: Variable): VariableAlias => ({ type: "VARIABLE_ALIAS", id });

/** Lets a test pass what the typings forbid. */
export const wrong = (value: unknown): never => value as never;

/** A file with one collection, and a short way to add variables to it. */
export function sampleFile(options?: SimulatorOptions) {
  const simulator = new Simulator(options);
  const { figma } = simulator;
  const collection = figma.variables.createVariableCollection("Theme");
  const mode = collection.defaultModeId;
  let count = 0;
  function add(type: VariableResolvedDataType, value?: VariableValue, name = `v${++count}`): Variable {
    const variable = figma.variables.createVariable(name, collection, type);
    if (value !== undefined) variable.setValueForMode(mode, value);
    return variable;
  }
  return { simulator, figma, collection, mode, add };
}

export type SampleFile = ReturnType<typeof sampleFile>;

export const nextMessage = (plugin: RunningPlugin): Promise<unknown> =>
  new Promise((resolve, reject) => {
    const stops = [plugin.onMessage((message) => end(resolve, message)), plugin.onError((error) => end(reject, error))];
    function end(settle: (value: unknown) => void, value: unknown): void {
      for (const stop of stops) stop();
      settle(value);
    }
  });

/** What the body of an async function returns when it runs as a plugin. */
export async function inSandbox(body: string, simulator = new Simulator(), changes: object = {}): Promise<unknown> {
  const code = `figma.showUI(""); (async () => { ${body} })().then((result) => figma.ui.postMessage(result));`;
  const plugin = await simulator.run({ manifest: { ...manifest, ...changes }, code });
  return nextMessage(plugin).finally(() => plugin.close());
}
