import { describe, expect, test } from "vitest";
import { corpusPath, hasCorpus } from "../corpus.ts";
import { filesAt, load } from "../library.ts";
import { px, rem, srgb } from "../values/examples.ts";

const loadSet = (name: string) => load(filesAt(corpusPath(name)));
const bytes = (r: number, g: number, b: number, a = 255) => srgb(r / 255, g / 255, b / 255, a / 255);

describe.skipIf(!hasCorpus)("public DTCG sets", () => {
  test("Figma's Simple Design System", () => {
    const { resolution, definitions, modes, errors, diagnostics, value } = loadSet("dtcg-figma-sds");
    expect([resolution.tokens.size, definitions, modes.theme, errors]).toEqual([298, 424, ["light", "dark"], []]);
    expect(value("color.black.800")).toEqual(bytes(12, 12, 13, 229));
    expect(value("size.depth.025")).toEqual(rem(0.0625));
    expect(value("color.background.danger.hover")).toEqual(bytes(0xc0, 0x0f, 0x0c));
    expect(value("color.background.danger.hover", { theme: "dark" })).toEqual(bytes(0x90, 0x0b, 0x09));
    expect(diagnostics.filter(({ code }) => code === "nonstandard-unit")).toHaveLength(19);
    expect(diagnostics.find(({ code }) => code === "empty-group")).toMatchObject({ token: "color.black.50", line: 5 });
  });

  test("Adobe Spectrum", () => {
    const { definitions, errors, codes, value } = loadSet("dtcg-adobe-spectrum");
    expect([definitions, errors]).toEqual([2771, []]);
    expect(value("accent-color-1200")).toEqual(bytes(0x15, 0x32, 0xad));
    expect(value("accent-color-1200", { theme: "dark" })).toEqual(bytes(0x98, 0xc0, 0xfc));
    expect(value("accordion-bottom-to-text-regular-small")).toEqual(px(7));
    expect(value("accordion-bottom-to-text-regular-small", { size: "mobile" })).toEqual(px(9));
    expect(value("android-elevation")).toEqual(px(2));
    expect(codes.filter((code) => code === "nonstandard-hex")).toHaveLength(33);
  });

  test("Microsoft Fluent", () => {
    const { definitions, errors, value } = loadSet("dtcg-microsoft-fluent");
    expect([definitions, errors]).toEqual([281, []]);
    expect(value("palette.themeLighter")).toEqual(bytes(0xde, 0xec, 0xf9));
    expect(value("semanticColors.inputBackground", { theme: "inverted" })).toEqual(srgb(1, 1, 1));
    const font = value("fonts.xLarge");
    expect(font).toMatchObject({
      fontSize: px(20),
      fontWeight: 600,
      letterSpacing: px(0),
      MozOsxFontSmoothing: "grayscale",
    });
    expect(font.fontFamily.slice(0, 2)).toEqual(["Segoe UI", "Segoe UI Web (West European)"]);
  });
});
