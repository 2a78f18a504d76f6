// What the user's Undo does to Tessera's work, while the plugin stays open.
import { expect, test } from "vitest";
import { BATCH_SIZE } from "../../shared/protocol.ts";
import { generateComponent } from "../../shared/workflow/compositions.ts";
import { exportTokens } from "../../shared/workflow/export.ts";
import { runImport } from "../../shared/workflow/import.ts";
import { applyToken } from "../../shared/workflow/layers.ts";
import { openFile } from "../../shared/workflow/open-file.ts";
import { previewImport } from "../../shared/workflow/preview.ts";
import { importAccepting } from "../figma/tessera.ts";
import { canvasWith, of } from "../layers/canvas.ts";
import { filesAt, resolverOf } from "../library.ts";
import { Contents, readingOf } from "./document.ts";

const MOSAIC = filesAt("examples/mosaic");

/** Does some work, and checks that one Undo gives the file as it was, and one Redo as the work left it. */
async function isOneStep({ simulator }, work: () => Promise<unknown>) {
  const before = simulator.save();
  await work();
  const after = simulator.save();
  expect(after).not.toEqual(before);
  simulator.undo();
  expect(simulator.save()).toEqual(before);
  simulator.redo();
  expect(simulator.save()).toEqual(after);
}

test("the example's import, a Generate and an Apply are one step each", async () => {
  const canvas = await canvasWith(undefined);
  await isOneStep(canvas, () => importAccepting(canvas.ask, readingOf(MOSAIC), {}, { relaunchButtons: true }));
  await canvas.import(undefined);
  const { tokens } = canvas.file.imported.resolution;
  const idsOf = (type: string) => [...tokens.values()].filter((token) => token.type === type).map(({ id }) => id);
  const card = idsOf("composition").find((id) => /card/i.test(id));
  await isOneStep(canvas, () => canvas.run(generateComponent, card));
  canvas.select(canvas.add("Frame"), canvas.add("Frame"));
  await isOneStep(canvas, () => canvas.run(applyToken, idsOf("template")[0]));
});

const FIRST = resolverOf(
  { gap: of("number", 1), old: of("color", "#111111"), gone: of("shadow", "0 1px 2px #000"), kind: of("number", 7) },
  { theme: { light: { ink: of("color", "#000000") }, dark: { ink: of("color", "#ffffff") } } },
);
const SECOND = resolverOf(
  { gap: of("number", 1), renamed: of("color", "#111111"), kind: of("color", "#ff0000") },
  { theme: { light: { ink: of("color", "#222222") }, dim: { ink: of("color", "#333333"), gap: of("number", 2) } } },
);
const CHOICES = { removeOrphans: true, move: new Set(["gap"]) };

test("after an Undo of a second import, the export is the first one's files, and the next preview is the same", async () => {
  const canvas = await canvasWith(FIRST);
  const { ask, simulator, figma } = canvas;
  const gap = await figma.variables.getVariableByIdAsync(new Contents(simulator).variable("gap").id);
  canvas.add("Frame").setBoundVariable("width", gap);
  const stale = previewImport(canvas.file, readingOf(SECOND), CHOICES);
  const exported = async () => exportTokens(await openFile(ask));
  const first = await exported();

  await isOneStep(canvas, () => importAccepting(ask, readingOf(SECOND), CHOICES));
  const second = previewImport(await openFile(ask), readingOf(FIRST));
  simulator.undo();
  expect([await exported(), first.changes]).toEqual([first, []]);
  expect(previewImport(await openFile(ask), readingOf(SECOND), CHOICES).plan.changes).toEqual(stale.plan.changes);

  const { writes } = simulator;
  expect([(await runImport(ask, second)).status, simulator.writes]).toEqual(["outdated", writes]);
  expect((await importAccepting(ask, readingOf(SECOND), CHOICES)).outcome.status).toBe("done");
  expect(new Contents(simulator).value("gap", { theme: "dim" })).toBe(2);
});

test("a designer's edit is a step of its own between two imports", async () => {
  const canvas = await canvasWith({ gap: of("number", 1) });
  const { simulator, figma } = canvas;
  const [gap] = await figma.variables.getLocalVariablesAsync();
  gap.setValueForMode(Object.keys(gap.valuesByMode)[0], 5);
  await canvas.import({ gap: of("number", 1), more: of("number", 2) });
  const edits = async () => exportTokens(await openFile(canvas.ask)).changes.length;
  simulator.undo();
  expect([new Contents(simulator).names, await edits()]).toEqual([[expect.stringMatching(/gap$/)], 1]);
  simulator.undo();
  expect([simulator.resolve(gap.id), await edits()]).toEqual([1, 0]);
});

const numbers = (count: number, value: number) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`n${index}`, of("number", value)]));

test.each([
  ["makes many", numbers(1, 1), numbers(BATCH_SIZE / 2, 2)],
  ["changes a few", numbers(3, 1), numbers(3, 2)],
])("an Undo during an import that %s variables stops it, and leaves the file as it was", async (_, first, next) => {
  const canvas = await canvasWith(first);
  const { simulator, ask, plugin } = canvas;
  const [before, { undoSteps }] = [simulator.save(), simulator];
  // The user gets in at the first turn that the editor has after a write.
  const stop = plugin.onYield(() => simulator.undoSteps > undoSteps && simulator.undo() && stop());
  const status = importAccepting(ask, readingOf(next)).then(({ outcome }) => outcome.status);
  await expect(status).rejects.toThrow("an Undo");
  expect(await ask("rollBack", {})).toEqual({ problems: [] });
  expect(simulator.save()).toEqual(before);

  await canvas.import(next);
  expect([new Contents(simulator).value("n0"), exportTokens(canvas.file).changes]).toEqual([2, []]);
});
