import { expect, test } from "vitest";
import { load } from "../../library.ts";

type Numbers = Record<string, [value: number, scope?: string]>;

const reply = (numbers: Numbers) => ({
  variableCollections: { c: { name: "Base", modes: [{ modeId: "1", name: "Value" }] } },
  variables: Object.entries(numbers).map(([name, [value, scope = "ALL_SCOPES"]]) => ({
    id: name,
    name,
    variableCollectionId: "c",
    resolvedType: "FLOAT",
    scopes: [scope],
    valuesByMode: { 1: value },
  })),
});

const exported = (numbers: Numbers) => ({
  ...Object.fromEntries(
    Object.entries(numbers).map(([name, [$value, scope = "ALL_SCOPES"]]) => [
      name,
      { $type: "number", $value, $extensions: { "com.figma.scopes": [scope] } },
    ]),
  ),
  $extensions: { "com.figma.modeName": "Value" },
});

test.each([
  ["scopes", reply],
  ["com.figma.scopes", exported],
])("one diagnostic names the numbers without a unit, and points to %s", (key, fileOf) => {
  const right: Numbers = { "gap-lg": [24, "GAP"], "z-index": [10], "font-weight": [700] };
  const read = load({ "a.json": fileOf({ ...right, mystery: [3], "space-md": [16], "radius-sm": [4] }) });
  expect(read.value("space-md")).toBe(16);
  expect(read.diagnostics).toMatchObject([
    { severity: "warning", code: "unitless-number", file: "a.json", token: "space-md" },
  ]);
  expect(read.diagnostics[0].message).toMatch(/^3 numbers .* spacing for space-md; corner radius for radius-sm\./);
  expect(read.diagnostics[0].message).toContain(`"${key}"`);

  expect(load({ "a.json": fileOf({ mystery: [3] }) }).diagnostics).toMatchObject([{ severity: "info" }]);
  expect(load({ "a.json": fileOf(right) }).diagnostics).toEqual([]);
});
