import { expect, test } from "vitest";
import type { Transform } from "../../shared/model/document.ts";
import { angleOf, transformOf } from "../../shared/values/gradient-transform.ts";

test.each([
  ["linear", 90, [1, 0, 0, 0, 1, 0]],
  ["linear", undefined, [0, 1, 0, -1, 0, 1]],
  ["linear", 135, [0.5, 0.5, 0, -0.5, 0.5, 0.5]],
  ["conic", undefined, [0, -1, 1, 1, 0, 0]],
  ["radial", 30, [1, 0, 0, 0, 1, 0]],
] as const)("a %s gradient at %s degrees", (kind, angle, matrix) => {
  expect(transformOf(kind, angle).flat()).toEqual(matrix);
});

test.each([0, 12.5, 90, 180, 225, 359.9])("%d degrees come back from 32-bit floats", (angle) => {
  for (const kind of ["linear", "conic"] as const) {
    const stored = transformOf(kind, angle).map((row) => row.map(Math.fround)) as unknown as Transform;
    expect(angleOf(kind, stored)).toBe(angle);
  }
});
