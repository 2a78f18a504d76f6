import { expect, test } from "vitest";
import { exportTokens } from "../../shared/workflow/export.ts";
import { filesOf, load } from "../library.ts";
import { number, TestDocument } from "./document.ts";

const version = (n: number, more = {}) =>
  filesOf({ "north.json": { a: number(n) }, "south.json": { b: number(2) }, "junk.json": { c: number(3) }, ...more });
const mode = (name: string) => ({ name, entries: [{ file: `${name}.json` }] });
const LAYOUT = [{ name: "region", modes: [mode("north"), mode("south")], defaultMode: "south" }];
const folder = "tokens";

async function corrected(files = version(1)) {
  const document = new TestDocument();
  await document.drop(files, { folder, layout: LAYOUT });
  return document;
}

test("a corrected layout is imported, and the export gives it to the command", async () => {
  const document = await corrected();
  expect([document.now.modes, document.now.names.toSorted()]).toEqual([
    { region: ["south", "north"] },
    ["region: a", "region: b"],
  ]);
  const { files, changes } = exportTokens(await document.open());
  expect([load(files).modes, changes]).toEqual([{ region: ["north", "south"] }, []]);
});

test("it holds for the next version, in which a new file goes where detection puts it and a skipped one stays out", async () => {
  const document = await corrected();
  expect((await document.drop(version(1), { folder })).writes).toBe(0);
  const { diagnostics } = await document.drop(version(5, { "size.json": { gap: number(4) } }), { folder });
  expect([document.now.value("a", { region: "north" }), document.now.names.toSorted()]).toEqual([
    5,
    ["Tokens: gap", "region: a", "region: b"],
  ]);
  expect(diagnostics.map(({ code }) => code)).not.toContain("unread-file");
  await document.drop(filesOf({ "north.json": { a: number(6) } }));
  expect([document.now.value("a", { region: "north" }), document.now.value("gap")]).toEqual([6, 4]);
});

test("the user can go back to detection, and other files do not get it", async () => {
  const [back, other] = [await corrected(), await corrected()];
  const { reading } = await back.drop(version(1), { folder, layout: "detect" });
  expect([reading.format, (await back.drop(version(1), { folder })).reading.format]).toEqual(["dtcg", "dtcg"]);
  expect((await other.drop(filesOf({ "else.json": { z: number(1) } }), { folder })).reading.format).toBe("dtcg");
});

test("a config of the user's own keeps its other keys and its comments", async () => {
  const config = '{\n  // Ours\n  "prefix": "ds"\n}\n';
  const document = await corrected(version(1, { "tessera.config.json": config }));
  const { bytes } = exportTokens(await document.open()).files.find(({ path }) => path === "tessera.config.json");
  expect(new TextDecoder().decode(bytes)).toMatch(/\/\/ Ours\n {2}"prefix": "ds",\n {2}"collections"/);
});
