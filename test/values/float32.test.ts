import fc from "fast-check";
import { expect, test } from "vitest";
import { shortestFloat32 } from "../../shared/values/float32.ts";

test.each([1.15, 22.4, -0.0125, 0.0375, 0, 9999, 1e-7, 0.9647059])("%d comes back from a 32-bit float", (value) => {
  expect(shortestFloat32(Math.fround(value))).toBe(value);
});

test("the decimal is always stored as the same float", () => {
  const sameFloat = fc.property(fc.float({ noNaN: true }), (value) => Math.fround(shortestFloat32(value)) === value);
  fc.assert(sameFloat, { seed: 1 });
});
