import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { CssPage } from "../browser/computed-css.ts";
import { corpusInputs, hasCorpus } from "../corpus.ts";
import { filesAt, load } from "../library.ts";
import { compareWithResolver, tokensCss } from "./css-agreement.ts";

describe.skipIf(!hasCorpus)("the corpus in Chromium", () => {
  let page: CssPage;
  beforeAll(async () => {
    page = await CssPage.open();
  });
  afterAll(() => page.close());

  test.for(corpusInputs())("$name computes the resolver's values, with var() and without", async ({ path }) => {
    const { resolution } = load(filesAt(path));
    for (const resolveAliases of [false, true]) {
      await page.load(tokensCss(resolution, { resolveAliases }));
      const { compared, differences } = await compareWithResolver(page, resolution);
      expect(differences).toEqual([]);
      expect(compared).toBeGreaterThan(0);
    }
  });
});
