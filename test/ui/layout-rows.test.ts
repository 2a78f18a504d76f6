import { expect, test } from "vitest";
import { toJson } from "../../shared/model/data.ts";
import { layoutData } from "../../shared/read/layout.ts";
import { layoutOfRows, rowsOfLayout } from "../../ui/state/layout-rows.ts";

const mode = (name: string, ...files: string[]) => ({ name, entries: files.map((file) => ({ file })) });
const LAYOUT = [
  { name: "Tokens", modes: [mode("default", "a", "b")] },
  {
    name: "theme",
    modes: [mode("day", "all"), mode("dim", "x", "all"), mode("night", "all", "x", "y")],
    defaultMode: "day",
  },
];
const TOKENS = { name: "Tokens", files: ["a", "b"] };
const THEME = { name: "theme", default: "day", modes: { day: ["all"], dim: ["x", "all"], night: ["all", "x", "y"] } };

test.each([
  ["nothing", {}, [TOKENS, THEME]],
  ["a file that is skipped", { b: { read: false } }, [{ ...TOKENS, files: ["a"] }, THEME]],
  ["a file that was not read", { spare: { read: true } }, [{ ...TOKENS, files: ["spare", "a", "b"] }, THEME]],
  [
    "a single new mode",
    { b: { collection: "size", modes: "large" } },
    [{ ...TOKENS, files: ["a"] }, THEME, { name: "size", absorbs: true, modes: { default: [], large: ["b"] } }],
  ],
  [
    "modes that are none",
    { x: { modes: "" }, y: { modes: "" } },
    [TOKENS, { name: "theme", files: ["all", "x", "y"] }],
  ],
])("the form's layout after %s", (_, changes, collections) => {
  const rows = rowsOfLayout(LAYOUT, ["spare"]).map((row) => ({ ...row, ...changes[row.entry.file] }));
  expect(JSON.parse(toJson(layoutData(layoutOfRows(rows, LAYOUT))))).toEqual(collections);
});
