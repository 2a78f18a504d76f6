import { describe, expect, test } from "vitest";
import { compare } from "../../../shared/check/verify/compare.ts";
import { css } from "../../../shared/code/css/css.ts";
import { cssAxes } from "../../../shared/names/css.ts";
import { Cascade } from "../../../shared/read/sheet/cascade.ts";
import { computedValues } from "../../../shared/read/sheet/computed.ts";
import { merged } from "../../../shared/read/sheet/page.ts";
import { parseSheet } from "../../../shared/read/sheet/sheet.ts";
import { axisParts } from "../../../shared/resolve/axis-parts.ts";
import { inRepository } from "../../cli/workspace.ts";
import { corpusInputs } from "../../corpus.ts";
import { filesAt, load } from "../../library.ts";

const sheetOf = ({ resolution }, options = {}) => css.generate(resolution, options).files[0].text;

const hasNoValue = (computed: string) => /^var\([\w-]+\)$/.test(computed);

describe("our own CSS, read back", () => {
  const inputs = [{ name: "the example", path: inRepository("examples/mosaic") }, ...corpusInputs()];
  test.for(inputs)("$name has the same values in each mode", { timeout: 300_000 }, ({ path }) => {
    const first = load(filesAt(path));
    const text = sheetOf(first, { prefersColorScheme: true });
    const second = load({ "tokens.css": text });
    // A token that the source leaves without a value in some mode has none there in the sheet either.
    const property = (id: string) => id?.replaceAll(".", "-");
    const broken = first.errors.map(({ token }) => property(token));
    expect(second.errors.filter(({ token }) => !token || !broken.includes(property(token)))).toEqual([]);

    const [before, after] = [text, sheetOf(second)].map((each) => new Cascade(parseSheet(each).declarations, []));
    // An axis that can also be set by its parts is read back as those, with a warning that its own rules are hidden.
    const parted = axisParts(first.library);
    if (parted.size > 0) expect(second.codes).toContain("hidden-definition");
    const axes = [...cssAxes(first.library)].flatMap(([index, axis]) =>
      parted.has(index)
        ? Object.values(parted.get(index)).map(({ name, options }) => ({ name, modes: options }))
        : axis,
    );
    const choices = axes.map(({ name, modes }) => modes.map((mode) => [`data-${name}`, mode]));
    // Each mode with the other axes in their defaults, and each with the others in their last modes.
    const lasts = choices.map((modes) => modes.at(-1));
    for (const attributes of [[], ...choices.flat().flatMap((choice) => [[choice], [...lasts, choice]])]) {
      const page = merged([{ attributes: new Map(attributes) }]);
      const { agree, ...faults } = compare(computedValues(after.on(page)), computedValues(before.on(page)), 16);
      const differ = faults.differ.filter(
        ({ name, ours, theirs }) => !(broken.includes(name.slice(2)) && [ours, theirs].every(hasNoValue)),
      );
      expect({ attributes, ...faults, differ }).toEqual({ attributes, differ: [], missing: [], extra: [] });
      expect(agree).toBeGreaterThan(0);
    }
  });
});
