import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { inRepository } from "../cli/workspace.ts";

test("UI-7: no two class or id names in dist/ui.html differ only by case, which quirks mode ignores", () => {
  const [, sheet = ""] = /<style>(.*?)<\/style>/s.exec(readFileSync(inRepository("dist/ui.html"), "utf8")) ?? [];
  const selectors = sheet.match(/[^{};]+(?=\{)/g) ?? [];
  const names = [...new Set(selectors.join().match(/[.#][a-z_-][\w-]*/gi))];
  expect(names).toEqual(expect.arrayContaining(["#root", ".tab-bar", ".figma-dark"]));
  const twinsOf = (name: string) => names.filter((other) => other.toLowerCase() === name.toLowerCase());
  expect(names.filter((name) => twinsOf(name).length > 1).sort()).toEqual([]);
});
