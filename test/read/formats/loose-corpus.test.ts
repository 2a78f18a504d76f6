import { describe, expect, test } from "vitest";
import { corpusPath, hasCorpus } from "../../corpus.ts";
import { filesAt, load } from "../../library.ts";

const readings = new Map<string, ReturnType<typeof load>>();

function readingOf(set: string) {
  const reading = readings.get(set) ?? load(filesAt(corpusPath(set)));
  readings.set(set, reading);
  return reading;
}

const color = (hex: string, alpha = 1) => ({
  colorSpace: "srgb",
  components: [1, 3, 5].map((start) => expect.closeTo(Number.parseInt(hex.slice(start, start + 2), 16) / 255, 6)),
  alpha,
});
const px = (value: number) => ({ value, unit: "px" });

describe.skipIf(!hasCorpus)("the corpus sets without a manifest", () => {
  test.each([
    // Two colours lack their #, each in `$value` and in `light`, and `base.color.black` has a mode `white`.
    ["cobalt-github", "dtcg-inline-modes", 647, [1, 8], ["stray-mode", ...Array(4).fill("hex-without-hash")]],
    ["cobalt-radix-yaml", "dtcg-inline-modes", 417, [1, 2], []],
    // The dimmed palette repeats `$extensions` in its tokens.
    ["primer-json5", "primer", 1900, [1, 14, 2], ["duplicate-key", "inferred-modes", "inferred-modes"]],
    ["sd3-complete-example", "style-dictionary", 1336, [1], []],
    ["draft-figma-action-example", "collection-files", 104, [2, 1, 2], ["inferred-modes"]],
    ["wordpress-theme-excerpt", "dtcg-inline-modes", 51, [1, 2, 3], ["inferred-modes"]],
  ])("%s is read whole", (set, format, definitions, modeCounts, codes) => {
    const reading = readingOf(set);
    expect([reading.format, reading.definitions, reading.codes]).toEqual([format, definitions, codes]);
    expect(Object.values(reading.modes).map(({ length }) => length)).toEqual(modeCounts);
  });

  const MODERN_DARK = { "primitives-completed": "modern-theme", "tokens-completed": "dark" };

  test.each<[string, string, Record<string, string>, unknown]>([
    ["cobalt-github", "base.color.black", {}, color("#1f2328")],
    ["cobalt-github", "base.color.black", { theme: "dark-dimmed" }, color("#1c2128")],
    ["cobalt-radix-yaml", "color.primitive.gray.1", { theme: "dark" }, color("#111111")],
    ["primer-json5", "bgColor.default", {}, color("#ffffff")],
    ["primer-json5", "bgColor.default", { theme: "dark" }, color("#0d1117")],
    ["primer-json5", "bgColor.default", { theme: "dark-high-contrast" }, color("#010409")],
    ["primer-json5", "base.color.blue.3", { theme: "dark-dimmed" }, color("#539bf5")],
    ["primer-json5", "avatar.bgColor", { theme: "dark-tritanopia" }, color("#ffffff", 0.1)],
    ["primer-json5", "shadow.inset", { theme: "dark" }, expect.objectContaining({ color: color("#010409", 0.24) })],
    ["primer-json5", "control.minTarget.auto", { size: "fine" }, px(16)],
    ["primer-json5", "viewportRange.regular", {}, "(min-width: 768px)"],
    ["sd3-complete-example", "color.brand.primary.base", {}, color("#009688")],
    ["sd3-complete-example", "size.font.base", {}, { value: 1, unit: "rem" }],
    ["sd3-complete-example", "time.transition.short", {}, { value: 200, unit: "ms" }],
    ["sd3-complete-example", "font.family.base", {}, "Open Sans"],
    ["draft-figma-action-example", "border.border-primary", MODERN_DARK, color("#f1f1f1")],
    ["draft-figma-action-example", "text.text-invert", {}, color("#eedeff")],
    ["wordpress-theme-excerpt", "wpds-border.width.interactive.focus", {}, px(2)],
    ["wordpress-theme-excerpt", "wpds-border.width.interactive.focus", { theme: "high-dpi" }, px(1.5)],
    ["wordpress-theme-excerpt", "dimension.semantic.padding.surface.2xs", { "theme-2": "comfortable" }, px(8)],
  ])("%s: %s with %j", (set, id, modes, expected) => {
    expect(readingOf(set).value(id, modes)).toEqual(expected);
  });
});
