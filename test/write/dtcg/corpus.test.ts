import { describe, expect, test } from "vitest";
import { corpusInputs, hasCorpus } from "../../corpus.ts";
import { filesAt } from "../../library.ts";
import { convert, differences } from "./conversion.ts";
import { schemaFaults } from "./schema.ts";

describe.skipIf(!hasCorpus)("the corpus as DTCG", () => {
  test.each(corpusInputs())(
    "$name is valid, and reads back to the same values",
    ({ path }) => {
      const { source, back, texts } = convert(filesAt(path));
      expect(source.resolution.tokens.size).toBeGreaterThan(0);
      expect(schemaFaults(texts)).toEqual([]);
      expect(back.modes).toEqual(source.modes);
      expect(back.resolution.defaults).toEqual(source.resolution.defaults);
      expect(differences(source.resolution, back.resolution).slice(0, 3)).toEqual([]);
      if (source.errors.length === 0) expect(back.errors).toEqual([]);
    },
    120_000,
  );
});
