import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";

const RULE = /\b(?:MAN|DYN|BOX|UI|DEV|VAR|BND|STY|IMG|TXT|NOD|STO|UND|PRF|NAT|RST)-\d+\b/g;

const citedIn = (path: string): string[] => readFileSync(path, "utf8").match(RULE) ?? [];

test("every rule of Figma's that is cited has a row in docs/simulator.md", () => {
  const rows = readFileSync("docs/simulator.md", "utf8").match(/^\|[^|]+/gm) ?? [];
  const explained = new Set(rows.join().match(RULE));
  const citations = ["shared", "plugin", "ui", "cli", "figma-check", "scripts", "bench", "test", "docs"]
    .flatMap((area) => readdirSync(area, { recursive: true, encoding: "utf8" }).map((name) => `${area}/${name}`))
    .filter((path) => /\.(tsx?|mjs|md)$/.test(path))
    .flatMap((path) => citedIn(path).map((rule) => ({ path, rule })));
  expect(citations.length).toBeGreaterThan(100);
  expect(citations.filter(({ rule }) => !explained.has(rule))).toEqual([]);
});
