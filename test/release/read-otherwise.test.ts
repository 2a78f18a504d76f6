// A file that the first release imported from tokens which it misread: a backup won over its original, 0.3 s was taken
// for milliseconds, and the modes inside a token were taken for groups.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { exportTokens } from "../../shared/workflow/export.ts";
import { storedOffer } from "../../shared/workflow/preview.ts";
import { rgba, TestDocument } from "../workflow/document.ts";

const saved = () =>
  new TestDocument({
    document: JSON.parse(readFileSync(new URL("first-release/read-otherwise.json", import.meta.url), "utf8")),
  });

test("it opens with no edit, and gives every file back", async () => {
  const file = await saved().open();
  const { files, changes, diagnostics } = exportTokens(file);
  const contents = (all) => Object.fromEntries(all.map(({ path, bytes }) => [path, bytes]));
  expect([changes, diagnostics, files.length, contents(files)]).toEqual([[], [], 4, contents(file.stored.source)]);
});

test("importing its own files again corrects the values in the same variables, and keeps an edit", async () => {
  const document = saved();
  const { id } = document.now.variable("ink");
  (await document.edit("paper")).variable.description = "Mine";
  const { edits } = await document.take((file) => storedOffer(file, "source"));
  const { now } = document;
  expect([now.variable("ink").id, now.value("ink"), now.value("fade"), now.value("row", { device: "mobile" })]).toEqual(
    [id, rgba(16, 32, 48), Math.fround(0.3), 40],
  );
  expect(edits).toMatchObject([{ name: "paper", field: "description", conflict: false, kept: true }]);
});
