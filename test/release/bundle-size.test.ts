import { statSync } from "node:fs";
import { expect, test } from "vitest";
import { inRepository } from "../cli/workspace.ts";

// Figma loads both each time that the plugin runs.
test.each([
  ["plugin.js", 200_000],
  ["ui.html", 2_500_000],
])("dist/%s is under %i bytes", (name, limit) => {
  expect(statSync(inRepository(`dist/${name}`)).size).toBeLessThan(limit);
});
