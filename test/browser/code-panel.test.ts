import { fileURLToPath } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { designed } from "../code/snippets/code-panel.ts";
import { servePlugin } from "../figma/index.ts";
import { launchChromium } from "./chromium.ts";

test("the hidden interface answers Dev Mode's Code panel, also after a rename, and writes nothing", async () => {
  const tokens = { color: { ink: { $type: "color", $value: "#102030" } } };
  const { simulator, figma, paint, variable } = await designed({ "tokens.json": tokens }, { prefix: "ds" });
  const text = figma.createText();
  text.fills = [paint("color/ink")];
  const { writes } = simulator;

  const browser = await launchChromium();
  const served = await servePlugin(simulator, {
    root: fileURLToPath(new URL("../..", import.meta.url)),
    codegen: true,
  });
  onTestFinished(async () => {
    await browser.close();
    await served.close();
  });
  await (await browser.newPage()).goto(served.url);
  await expect.poll(() => served.plugin?.ui?.visible, { timeout: 60_000 }).toBe(false);
  // On a busy machine the first answer may ask for another try, as it would in a large file.
  const shown = (language: string) =>
    expect.poll(() => served.plugin?.generate(text.id, language), { timeout: 60_000 });

  await shown("css").toEqual([{ title: "CSS", language: "CSS", code: "color: var(--ds-color-ink);" }]);
  await shown("swiftui").toEqual([
    { title: "SwiftUI", language: "SWIFT", code: 'Text("")\n    .foregroundStyle(Color.dsColorInk)' },
  ]);
  expect(simulator.writes).toBe(writes);

  variable("color/ink").name = "color/text";
  expect(await served.plugin?.generate(text.id, "kotlin")).toEqual([
    { title: "Compose", language: "KOTLIN", code: 'Text(\n    text = "",\n    color = DsColors.ColorText,\n)' },
  ]);
  expect(served.errors).toEqual([]);
});
