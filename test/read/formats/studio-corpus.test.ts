import { describe, expect, test } from "vitest";
import { corpusPath, hasCorpus } from "../../corpus.ts";
import { filesAt, load } from "../../library.ts";
import { hexOf, srgb } from "./srgb.ts";

const loadSet = (name: string) => load(filesAt(corpusPath(name)));
const px = (value: number) => ({ value, unit: "px" });
const findings = ({ diagnostics }: ReturnType<typeof load>) => diagnostics.map(({ code, token }) => `${code} ${token}`);

describe.skipIf(!hasCorpus)("the corpus", () => {
  test("studio-designsystemet", () => {
    const set = loadSet("studio-designsystemet");
    expect([set.format, set.definitions, findings(set)]).toEqual(["tokens-studio", 835, []]);
    expect(set.value("base-default", { Color: "brand1" })).toEqual(srgb("#0D7A5F"));
    const tokens = set.tokens({ Color: "brand1", "Color scheme": "Dark", Size: "large" });
    expect(tokens["base-default"].$value).toEqual(srgb("#38927b"));
    // floor(4 / 18 * 21 * 9)
    expect(tokens["size.9"].$value).toEqual(px(42));
    expect(tokens["size._base"].$private).toBe(true);
  });

  test("studio-bcgov", () => {
    const set = loadSet("studio-bcgov");
    expect([set.format, set.definitions, findings(set)]).toEqual(["tokens-studio", 203, []]);
    expect(set.value("theme.primaryBlue")).toEqual(srgb("#013366"));
    expect(set.value("typography.regular.body")).toMatchObject({
      fontSize: { value: 1, unit: "rem" },
      lineHeight: { value: 1.688, unit: "rem" },
    });
  });

  test("studio-transformer-sample", () => {
    const set = loadSet("studio-transformer-sample");
    expect([set.format, set.definitions]).toEqual(["tokens-studio", 36]);
    // No set has an accent colour, and the light theme lacks two of the dark one's tokens.
    expect(findings(set).sort()).toEqual([
      "missing-in-mode theme.backgroundDark",
      "missing-in-mode theme.components.cards.default",
      "missing-target button.background",
      "missing-target button.text",
    ]);
    expect(set.value("theme.size.default")).toEqual(px(8));
    const dark = set.tokens({ theme: "themes-folder-dark" });
    expect(hexOf(dark["theme.backgroundDark"].$value)).toBe("#474e56");
    expect(dark["theme.components.cards.default"]).toMatchObject({
      $type: "template",
      $value: { fill: srgb("#1B1F24", 0.5) },
    });
  });

  test("studio-modifiers-math", () => {
    const sets = ["color-modifier-references", "math-in-complex-values", "sd-transforms"].map((name) =>
      loadSet(`studio-modifiers-math/${name}.tokens.json`),
    );
    expect([sets.map(({ definitions }) => definitions), sets.flatMap(findings)]).toEqual([[16, 4, 35], []]);
    const [modifiers, math, mixed] = sets.map((set) => set.tokens());
    expect(modifiers.color2.$value).toEqual(srgb("#000000", 0.3));
    expect([modifiers.color7.$value, mixed["colors.red.600"].$value].map(hexOf)).toEqual(["#3b64b3", "#dd5b5b"]);
    expect(math.typo.$value).toMatchObject({ fontSize: px(24), lineHeight: 1.125 });
    expect(mixed["spacing.multi-value"].$value).toEqual([px(8), px(64)]);
  });

  test("sxl-surveyjs", { timeout: 60_000 }, () => {
    const set = loadSet("sxl-surveyjs");
    expect([set.format, set.definitions, set.resolution.tokens.size]).toEqual(["sxl", 31_120, 1585]);
    // One shadow in borderless-dark-panelless.json has "vcolor" for "$color".
    expect(findings(set)).toEqual(["invalid-value sjs2.border-effect.component.formbox.design"]);
    expect(set.tokens({ "style-themes": "default-dark", "pdf-layout-themes": "spacious" })).toMatchObject({
      "sjs2.color.utility.body": { $value: srgb("#111014") },
      "sjs2.pdf.radius.checkbox": { $value: px(4) },
      "sjs2.spacing.x150": { $value: px(12) },
      "sjs2.opacity.x010": { $value: 0.1 },
    });
  });

  // Together they have the README's 227 definitions.
  test.each([
    ["atmospheric-glass", 74, "#ffffff", "#2f3131"],
    ["paws-and-paths", 79, "#855300", "#ffffff"],
    ["totality-festival", 74, "#fff6df", "#3a3000"],
  ])("designmd-google/%s", (name, definitions, background, text) => {
    const set = loadSet(`designmd-google/${name}`);
    expect([set.format, set.definitions, findings(set)]).toEqual(["design-md", definitions, []]);
    expect(set.value("components.button-primary")).toMatchObject({
      backgroundColor: srgb(background),
      textColor: srgb(text),
    });
  });
});
