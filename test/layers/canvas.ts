// A simulated file with tokens in it, and the built plugin running on it.
import { onTestFinished } from "vitest";
import { openFile } from "../../shared/workflow/open-file.ts";
import { Simulator, type SimulatorOptions } from "../figma/index.ts";
import { importAccepting, withTessera } from "../figma/tessera.ts";
import { Contents, readingOf } from "../workflow/document.ts";

export const of = ($type: string, $value: unknown) => ({ $type, $value });

export async function canvasWith(tokens: object | undefined, options?: SimulatorOptions) {
  const simulator = new Simulator(options);
  const { figma } = simulator;
  await figma.loadFontAsync({ family: "Inter", style: "Regular" });
  const { ask, plugin } = await new Promise((started, failed) =>
    withTessera(
      simulator,
      (ask, plugin) => new Promise((end) => started({ ask, plugin, end: onTestFinished(() => end(null)) })),
    ).catch(failed),
  );
  const canvas = {
    simulator,
    figma,
    ask,
    plugin,
    file: undefined,

    async import(input: object | undefined) {
      if (input) await importAccepting(ask, readingOf(input));
      canvas.file = await openFile(ask);
    },

    /** Calls a workflow function, and adds how often it wrote. */
    async run(work, ...args: unknown[]) {
      const [writes, undoSteps] = [simulator.writes, simulator.undoSteps];
      const outcome = await work(ask, canvas.file, ...args);
      const skips = outcome.skipped?.map(({ layerName, key }) => `${layerName}: ${key}`);
      return { ...outcome, skips, writes: simulator.writes - writes, undoSteps: simulator.undoSteps - undoSteps };
    },

    /** Makes a layer, and selects it unless it has a parent. */
    add(type: "Frame" | "Text" | "Rectangle" | "Ellipse" | "Component", fields: object = {}, parent?) {
      const node = figma[`create${type}`]();
      parent?.appendChild(node);
      if (!parent) canvas.select(node);
      return Object.assign(node, fields);
    },

    select(...nodes) {
      figma.currentPage.selection = nodes;
    },

    /** The names of the variables and styles that a layer uses, by field. */
    links(node) {
      const { variables, styles } = new Contents(simulator);
      const nameOf = (id: string) => [...variables, ...styles].find((each) => each.id === id)?.name;
      const bound = Object.entries(node.boundVariables).map(([field, aliases]) => [
        field,
        [aliases]
          .flat()
          .map(({ id }) => nameOf(id))
          .join(),
      ]);
      const slots = ["fillStyleId", "strokeStyleId", "effectStyleId", "gridStyleId", "textStyleId"];
      const styled = slots.filter((slot) => slot in node && node[slot]).map((slot) => [slot, nameOf(node[slot])]);
      return Object.fromEntries([...bound, ...styled]);
    },
  };
  await canvas.import(tokens);
  return canvas;
}
