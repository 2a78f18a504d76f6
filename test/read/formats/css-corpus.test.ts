import { describe, expect, test } from "vitest";
import { compare } from "../../../shared/check/verify/compare.ts";
import { css } from "../../../shared/code/css/css.ts";
import { cssAxes } from "../../../shared/names/css.ts";
import { Cascade } from "../../../shared/read/sheet/cascade.ts";
import { computedValues } from "../../../shared/read/sheet/computed.ts";
import { merged } from "../../../shared/read/sheet/page.ts";
import { parseSheet } from "../../../shared/read/sheet/sheet.ts";
import { inRepository } from "../../cli/workspace.ts";
import { corpusInputs } from "../../corpus.ts";
import { filesAt, load } from "../../library.ts";

const sheetOf = ({ resolution }, options = {}) => css.generate(resolution, options).files[0].text;

describe("our own CSS, read back", () => {
  const inputs = [{ name: "the example", path: inRepository("examples/mosaic") }, ...corpusInputs()];
  test.for(inputs)("$name has the same values in each mode", { timeout: 300_000 }, ({ path }) => {
    const first = load(filesAt(path));
    const text = sheetOf(first, { prefersColorScheme: true });
    const second = load({ "tokens.css": text });
    const axesOf = ({ library }) => [...cssAxes(library).values()];
    expect(second.errors).toEqual([]);

    const [before, after] = [text, sheetOf(second)].map((each) => new Cascade(parseSheet(each).declarations, []));
    const choices = axesOf(first).map(({ name, modes }) => modes.map((mode) => [`data-${name}`, mode]));
    // Each mode with the other axes in their defaults, and each with the others in their last modes.
    const lasts = choices.map((modes) => modes.at(-1));
    for (const attributes of [[], ...choices.flat().flatMap((choice) => [[choice], [...lasts, choice]])]) {
      const page = merged([{ attributes: new Map(attributes) }]);
      const { agree, ...faults } = compare(computedValues(after.on(page)), computedValues(before.on(page)), 16);
      expect({ attributes, ...faults }).toEqual({ attributes, differ: [], missing: [], extra: [] });
      expect(agree).toBeGreaterThan(0);
    }
  });
});
