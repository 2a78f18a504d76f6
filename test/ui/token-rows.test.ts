import { expect, test } from "vitest";
import type { ListedToken } from "../../ui/engine/tokens/list.ts";
import { groupTokens, tokenRows } from "../../ui/state/token-rows.ts";

const listed = (id: string): ListedToken => ({
  id,
  path: id.split("."),
  collection: "base",
  kind: "number",
  look: { text: "1" },
  deprecated: false,
});

const outline = (ids: string[], isSearch = false): string[] =>
  tokenRows(groupTokens(ids.map(listed)), new Set(), isSearch).map(({ depth, name }) => " ".repeat(depth) + name);

test("a group that holds only a group shares its row, and any name is a name", () => {
  expect(outline(["a.b.x", "a.b.y", "__proto__.z", "top"])).toEqual([
    "base",
    " top",
    " a / b",
    "  x",
    "  y",
    " __proto__",
    "  z",
  ]);
});

test("a long list starts with its groups closed, except a sole one and the result of a search", () => {
  const ids = Array.from({ length: 400 }, (_, index) => `all.${index % 2 ? "odd" : "even"}.${index}`);
  expect(outline(ids)).toEqual(["base", " all", "  even", "  odd"]);
  expect(outline(ids, true)).toHaveLength(404);
});
