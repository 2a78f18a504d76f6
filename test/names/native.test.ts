import { expect, test } from "vitest";
import type { Diagnostic } from "../../shared/model/diagnostic.ts";
import { kotlinNames } from "../../shared/names/kotlin.ts";
import { swiftNames } from "../../shared/names/swift.ts";
import { loadTokens } from "../library.ts";

const VALUES: Record<string, unknown> = { color: "#000000", typography: { fontSize: 9 }, duration: "1s" };

const tokenAt = (id: string, $type: string, rest: object = {}) =>
  id.split(".").reduceRight<object>((inner, key) => ({ [key]: inner }), { $type, $value: VALUES[$type] ?? 1, ...rest });

function namesOf(tokens: unknown, prefix = "") {
  const { resolution } = loadTokens(tokens);
  const diagnostics: Diagnostic[] = [];
  const inSourceOrder = (names: ReturnType<typeof swiftNames>) =>
    Array.from(resolution.tokens.keys(), (id) => names.get(id)?.qualified);
  const [swift, kotlin] = [swiftNames, kotlinNames].map((names) =>
    inSourceOrder(names(resolution, prefix, diagnostics)),
  );
  return { swift, kotlin, codes: diagnostics.map(({ code }) => code) };
}

test.each([
  ["color.primary", "color", "", "Color.colorPrimary", "DSColors.ColorPrimary"],
  ["color.primary", "color", "DS", "Color.dsColorPrimary", "DSColors.ColorPrimary"],
  ["color.primary", "color", "App", "Color.appColorPrimary", "AppColors.ColorPrimary"],
  ["color.ink.$root", "color", "", "Color.colorInk", "DSColors.ColorInk"],
  ["spacing.sm", "spacing", "", "Spacing.sm", "DSSpacing.Sm"],
  ["spacing.sm", "spacing", "DS", "DSSpacing.sm", "DSSpacing.Sm"],
  ["spacing.sm", "spacing", "my-app", "MyAppSpacing.sm", "MyAppSpacing.Sm"],
  ["space.sm", "spacing", "", "Spacing.spaceSm", "DSSpacing.SpaceSm"],
  ["spacing", "spacing", "", "Spacing.spacing", "DSSpacing.Spacing"],
  ["typography.heading.xl", "typography", "", "Font.typographyHeadingXl", "DSTypography.HeadingXl"],
  ["font-size.2xl", "fontSize", "", "FontSize._2xl", "DSFontSize._2xl"],
  ["spacing.1.5", "spacing", "", "Spacing._1_5", "DSSpacing._1_5"],
  ["spacing.default", "spacing", "", "Spacing.`default`", "DSSpacing.Default"],
  ["duration.quick", "duration", "", "DurationTokens.quick", "DSDuration.Quick"],
  ["duration.quick", "duration", "DS", "DSDuration.quick", "DSDuration.Quick"],
])("%s, a %s, with the prefix %j", (id, type, prefix, swift, kotlin) => {
  expect(namesOf(tokenAt(id, type), prefix)).toEqual({ swift: [swift], kotlin: [kotlin], codes: [] });
});

test("the path that loses nothing keeps the name", () => {
  const tokens = '{ "layer": { "$type": "number", "-2": { "$value": -2 }, "2": { "$value": 2 } } }';
  expect(namesOf(tokens)).toEqual({
    swift: ["Number.layer2_2", "Number.layer2"],
    kotlin: ["DSNumber.Layer2_2", "DSNumber.Layer2"],
    codes: ["name-clash", "name-clash"],
  });
});

test.each([
  ["Color.ink", "@color/brand_ink", "Color.ink", "DSColors.brand_ink", []],
  ['Color("brand-ink")', "colorResource(R.color.ink)", "Color.brandInk", "DSColors.ink", []],
  [".ink // the usual", "var(--brand-ink)", "Color.ink", "DSColors.brandInk", []],
  ["Color.primary", "Color", "Color.a", "DSColors.A", ["name-clash", "name-clash"]],
  ["no name!", "9", "Color.a", "DSColors.A", ["code-syntax", "code-syntax"]],
])("the code syntax %s and %s", (iOS, Android, swift, kotlin, codes) => {
  const tokens = tokenAt("a", "color", { $extensions: { "figma.codeSyntax": { iOS, Android } } });
  expect(namesOf(tokens)).toEqual({ swift: [swift], kotlin: [kotlin], codes });
});
