import { expect, test } from "vitest";
import { toPixels } from "../../shared/values/units.ts";

test.each([
  [0.75, "rem", 12],
  [12, "pt", 16],
  [0, "vw", 0],
  [50, "vw", undefined],
  [1e308, "rem", undefined],
])("%d%s is %o pixels", (value, unit, pixels) => {
  expect(toPixels({ value, unit }, 16)).toBe(pixels);
});
