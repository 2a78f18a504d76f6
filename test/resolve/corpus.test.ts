// Each comparison with the resolver passes over a token where that has no value. This pins which tokens those are.
import { expect, test } from "vitest";
import { leavesOf } from "../../shared/resolve/by-mode.ts";
import { isGap } from "../../shared/resolve/resolution.ts";
import { corpusInputs } from "../corpus.ts";
import { GAPS } from "../corpus-gaps.ts";
import { against } from "../exceptions.ts";
import { filesAt, load } from "../library.ts";

test.each([{ name: "the example", path: "examples/mosaic" }, ...corpusInputs()])(
  "$name has a value for each token in each mode, but for the listed faults of its files",
  ({ name, path }) => {
    const { tokens } = load(filesAt(path)).resolution;
    const gaps = [...tokens.values()].filter(({ values }) => leavesOf(values).some(isGap)).map(({ id }) => id);
    expect(tokens.size).toBeGreaterThan(gaps.length);
    expect(against(GAPS[name] ?? [], gaps)).toEqual([]);
  },
);
