import { describe, expect, test } from "vitest";
import { exportTokens } from "../../shared/workflow/export.ts";
import { corpusInputs, corpusPath, hasCorpus } from "../corpus.ts";
import { GAPS } from "../corpus-gaps.ts";
import { isListed } from "../exceptions.ts";
import { modeLimits } from "../figma/api/context.ts";
import { defaultFonts } from "../figma/document/fonts.ts";
import { filesAt } from "../library.ts";
import { compare } from "./agreement.ts";
import { rgba, TestDocument } from "./document.ts";
import { LEFT_OUT } from "./left-out.ts";

const inputs = [{ name: "the example", path: "examples/mosaic" }, ...corpusInputs()];

const texts = (files) =>
  Object.fromEntries(files.map(({ path, bytes }) => [path, Buffer.from(bytes).toString("latin1")]));

const familyOf = (family: string) =>
  ["Regular", "Italic", "Medium", "SemiBold", "Bold", "ExtraBold"].map((style) => ({ family, style }));

describe.each([
  ["enterprise", "with", true],
  ["starter", "without", false],
] as const)("on the %s plan, %s the set's own fonts", (plan, _, hasFonts) => {
  test.each(inputs)(
    "$name arrives whole, imports again without a write, and comes back byte for byte",
    async ({ name, path }) => {
      const listed = LEFT_OUT[name] ?? [];
      const fonts = [...defaultFonts, ...listed.flatMap(({ font }) => (font && hasFonts ? familyOf(font) : []))];
      const [document, files] = [new TestDocument({ plan, fonts }), filesAt(path)];
      const first = await document.import(files);
      expect(first.outcome).toMatchObject({ status: "done" });
      const { variables, styles, differences } = compare(document.now, first, {
        leftOut: listed.filter(({ font }) => !(font && hasFonts)),
        hasGap: (id) => isListed(GAPS[name] ?? [], id),
        modeLimit: modeLimits[plan],
      });
      expect(differences).toEqual([]);
      expect(variables + styles).toBeGreaterThan(0);
      expect(document.simulator.warnings.filter((warning) => !warning.includes("differ only by case"))).toEqual([]);

      expect(await document.import(files)).toMatchObject({
        writes: 0,
        tally: { created: 0, updated: 0, renamed: 0, removed: 0 },
      });
      expect(texts(exportTokens(await document.open()).files)).toEqual(texts(first.reading.files));
    },
  );
});

describe.runIf(hasCorpus)("values read from the source files", () => {
  test.each([
    ["dtcg-figma-sds", "color/background/brand", { theme: "light" }, rgba(44, 44, 44)],
    ["dtcg-figma-sds", "color/text/default", { theme: "dark" }, rgba(255, 255, 255)],
    ["dtcg-figma-sds", "typography/scale/10", {}, 72],
    ["dtcg-adobe-spectrum", "android-elevation", {}, 2],
    ["dtcg-adobe-spectrum", "blue-100", { theme: "light" }, rgba(0xf5, 0xf9, 0xff)],
    ["dtcg-adobe-spectrum", "component-height-100", { size: "mobile" }, 40],
    ["dtcg-microsoft-fluent", "effects/roundedCorner2", {}, 2],
    ["dtcg-microsoft-fluent", "semanticColors/bodyBackground", { theme: "default" }, rgba(255, 255, 255)],
  ])("%s has %s with %o", async (set, name, modes, value) => {
    expect((await imported(set)).value(name, modes)).toEqual(value);
  });

  const documents = new Map();
  async function imported(set: string) {
    if (!documents.has(set)) {
      const document = new TestDocument();
      await document.import(filesAt(corpusPath(set)));
      documents.set(set, document.now);
    }
    return documents.get(set);
  }
});
