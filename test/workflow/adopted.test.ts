// What a collection or a style had before an import took it over is nobody's edit.
import { expect, test } from "vitest";
import { previewEdits } from "../../shared/workflow/editing/review.ts";
import { writeSource } from "../../shared/workflow/editing/source-text.ts";
import { WorkingCopy } from "../../shared/workflow/editing/working-copy.ts";
import { exportTokens } from "../../shared/workflow/export.ts";
import { runImport } from "../../shared/workflow/import.ts";
import { openFile } from "../../shared/workflow/open-file.ts";
import { withTessera } from "../figma/tessera.ts";
import { resolverOf } from "../library.ts";
import { number, shadow, TestDocument } from "./document.ts";

const LIFT = { color: "#000000", offsetX: "0px", offsetY: "2px", blur: "4px", spread: "0px" };
const TOKENS = {
  gap: number(4),
  lift: shadow(LIFT),
  page: { $type: "grid", $value: [{ pattern: "grid", sectionSize: "8px" }] },
};

function designed(behind: boolean) {
  const document = new TestDocument();
  const { figma } = document;
  const collection = figma.variables.createVariableCollection("base");
  collection.hiddenFromPublishing = true;
  collection.renameMode(collection.defaultModeId, "Everywhere");
  figma.variables.createVariable("gap", collection, "FLOAT").setValueForMode(collection.defaultModeId, 4);
  const lift = Object.assign(figma.createEffectStyle(), { name: "lift" });
  const [color, offset] = [
    { r: 0, g: 0, b: 0, a: 1 },
    { x: 0, y: 2 },
  ];
  const effect = {
    type: "DROP_SHADOW",
    color,
    offset,
    radius: 4,
    spread: 0,
    visible: true,
    blendMode: "NORMAL",
  } as const;
  lift.effects = [{ ...effect, showShadowBehindNode: behind }];
  const page = Object.assign(figma.createGridStyle(), { name: "page" });
  page.layoutGrids = [{ pattern: "GRID", sectionSize: 8, visible: false, color: { r: 1, g: 0, b: 0, a: 0.1 } }];
  return { document, collection, lift };
}

async function said(document: TestDocument) {
  const { diagnostics, changes } = exportTokens(await document.open());
  return [...diagnostics.map(({ message }) => message), ...changes.map(({ kind }) => kind)];
}

test.each([
  ["a set", resolverOf(TOKENS), true],
  ["a set", resolverOf(TOKENS), false],
  ["an axis of one mode", resolverOf({}, { base: { light: TOKENS } }), true],
])("an import of %s leaves nothing to export, now or after the next import (%#)", async (_, input, behind) => {
  const { document, collection } = designed(behind);
  await document.import(input);
  expect([collection.hiddenFromPublishing, collection.modes[0].name]).toEqual([true, "Everywhere"]);
  expect(await said(document)).toEqual([]);
  const again = await document.import(input);
  expect([again.writes, again.edits, await said(document)]).toEqual([0, [], []]);
});

test.each([true, false])("so does a save in a file that has had no import (%#)", async (behind) => {
  const { document } = designed(behind);
  const start = WorkingCopy.of(await document.open());
  const { path, bytes } = start.files.find((file) => Buffer.from(file.bytes).includes('"$value": 4'));
  const { copy } = writeSource(start, path, Buffer.from(bytes).toString().replace('"$value": 4', '"$value": 5'));
  await withTessera(document.simulator, async (ask) => runImport(ask, previewEdits(await openFile(ask), copy)));
  expect(document.now.value("gap")).toBe(5);
  expect(exportTokens(await document.open()).diagnostics).toEqual([]);
});

test("an edit to the same things afterwards is named", async () => {
  const { document, collection, lift } = designed(true);
  await document.import(resolverOf(TOKENS));
  collection.renameMode(collection.defaultModeId, "Anywhere");
  lift.effects = [{ ...lift.effects[0], showShadowBehindNode: false } as never];
  const named = [expect.stringContaining('mode "Anywhere"'), expect.stringContaining("Show behind")];
  expect(await said(document)).toEqual(named);
  await document.import(resolverOf(TOKENS));
  expect(await said(document)).toEqual(named);
});
