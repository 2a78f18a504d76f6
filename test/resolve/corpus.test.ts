// Each comparison with the resolver passes over a token that has no value, or is private. This pins which tokens those are.
import { expect, test } from "vitest";
import { leavesOf } from "../../shared/resolve/by-mode.ts";
import { isGap } from "../../shared/resolve/resolution.ts";
import { corpusInputs } from "../corpus.ts";
import { GAPS } from "../corpus-gaps.ts";
import { against, type Exception } from "../exceptions.ts";
import { filesAt, load } from "../library.ts";

const SOURCE_ONLY = "Each theme that has their set has it as a source.";

const PRIVATE: Record<string, readonly Exception[]> = {
  "studio-designsystemet": [
    { pattern: /^(size\._|border-width\.[13]$|shadow\.\d00$|opacity\.30$)/, count: 11, reason: SOURCE_ONLY },
  ],
  "studio-transformer-sample": [{ pattern: /^(colors\.gray|sizing)\./, count: 11, reason: SOURCE_ONLY }],
};

test.each([{ name: "the example", path: "examples/mosaic" }, ...corpusInputs()])(
  "each token of $name is public and has a value in each mode, but for those listed",
  ({ name, path }) => {
    const { tokens } = load(filesAt(path)).resolution;
    const gaps = [...tokens.values()].filter(({ values }) => leavesOf(values).some(isGap)).map(({ id }) => id);
    expect(tokens.size).toBeGreaterThan(gaps.length);
    expect(against(GAPS[name] ?? [], gaps)).toEqual([]);
    const hidden = [...tokens.values()].filter(({ token }) => token.notes.private).map(({ id }) => id);
    expect(against(PRIVATE[name] ?? [], hidden)).toEqual([]);
  },
);
