import { expect, test } from "vitest";
import { against } from "./exceptions.ts";

const reason = "a reason";

test.each([
  [
    [
      { ids: ["a"], reason },
      { pattern: /^b/, count: 2, reason },
    ],
    ["a", "b1", "b2", "b2"],
    [],
  ],
  [[], ["a"], ["a is left out, and is not listed"]],
  [[{ ids: ["a", "b"], reason }], ["a"], ["b is listed, and is not left out"]],
  [[{ ids: [], reason }], [], ['"a reason" lists nothing']],
  [[{ pattern: /^b/, count: 1, reason }], ["b1", "b2"], ["/^b/ excuses 2, and is listed for 1"]],
  [[{ pattern: /^b/, count: 0, reason }], [], ["/^b/ excuses 0, and is listed for 0"]],
])("a list of exceptions must be exact: %#", (exceptions, leftOut, lines) => {
  expect(against(exceptions, leftOut)).toEqual(lines);
});
