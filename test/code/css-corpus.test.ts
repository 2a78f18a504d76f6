import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { CssPage, type Nesting } from "../browser/computed-css.ts";
import { corpusInputs, corpusPath, hasCorpus } from "../corpus.ts";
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

  const dark = { "data-theme": "dark" };
  const [night, brand] = [{ "data-color-scheme": "dark" }, { "data-color": "brand1" }];
  test.each<[string, Nesting, string, string, string]>([
    ["dtcg-figma-sds", [{}], "--color-background-default", "color", "#ffffff"],
    ["dtcg-figma-sds", [{}, dark], "--color-background-default", "color", "#1e1e1e"],
    ["dtcg-figma-sds", [dark], "--size-space-400", "margin-top", "16px"],
    ["dtcg-adobe-spectrum", [{}], "--gray-100", "color", "#e9e9e9"],
    ["dtcg-adobe-spectrum", [dark], "--gray-100", "color", "#2c2c2c"],
    ["dtcg-adobe-spectrum", [{}, dark], "--drop-shadow-color-100", "color", "rgba(0, 0, 0, 0.36)"],
    ["dtcg-adobe-spectrum", [{}], "--component-height-100", "margin-top", "32px"],
    ["dtcg-adobe-spectrum", [{ "data-size": "mobile" }, dark], "--component-height-100", "margin-top", "40px"],
    ["dtcg-microsoft-fluent", [{}], "--palette-theme-primary", "color", "#0078d4"],
    ["dtcg-microsoft-fluent", [{ "data-theme": "inverted" }], "--semantic-colors-body-background", "color", "#fff"],
    ["studio-designsystemet", [{}, brand], "--base-default", "color", "#0D7A5F"],
    ["studio-designsystemet", [{}, night, brand], "--base-default", "color", "#38927b"],
    ["studio-designsystemet", [{}, brand, night], "--base-default", "color", "#38927b"],
  ])("%s in %j has %s as its files give it", async (set, nesting, name, property, literal) => {
    await page.load(tokensCss(load(filesAt(corpusPath(set))).resolution));
    expect(await page.computed([[name, property]], nesting)).toEqual(await page.literals([[property, literal]]));
  });
});
