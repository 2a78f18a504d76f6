import type { FontName } from "../typings.ts";

const weightNames = ["Thin", "ExtraLight", "Light", "Regular", "Medium", "SemiBold", "Bold", "ExtraBold", "Black"];
const otherWeightNames = { hairline: 100, ultralight: 200, demibold: 600, ultrabold: 800, heavy: 900 };
const weights = new Map([
  ...weightNames.map((name, index) => [name.toLowerCase(), 100 * (index + 1)] as const),
  ...Object.entries(otherWeightNames),
]);

const isItalic = (style: string): boolean => /italic|oblique/i.test(style);

export const weightOf = (style: string): number =>
  weights.get(style.toLowerCase().replace(/italic|oblique|[\s-]/g, "")) ?? 400;

interface Family {
  /** In hundreds. */
  weights: string;
  upright?: boolean;
  /** "Semi Bold" where others have "SemiBold" (STY-3). */
  spaced?: boolean;
  /** Reads back with `variationSettings` (STY-4). */
  variable?: boolean;
  /** Takes the text case `SMALL_CAPS` (STY-17). */
  smallCapitals?: boolean;
}

const families: Record<string, Family> = {
  Inter: { weights: "123456789", spaced: true },
  Arial: { weights: "47" },
  "Fira Code": { weights: "34567", upright: true },
  Georgia: { weights: "47" },
  "IBM Plex Mono": { weights: "1234567" },
  "IBM Plex Sans": { weights: "1234567" },
  "JetBrains Mono": { weights: "12345678" },
  Lato: { weights: "13479" },
  Lora: { weights: "4567" },
  "Noto Sans": { weights: "123456789", smallCapitals: true },
  "Noto Serif": { weights: "123456789" },
  "Open Sans": { weights: "345678" },
  Roboto: { weights: "123456789", smallCapitals: true },
  "Roboto Flex": { weights: "123456789", upright: true, variable: true },
  "Roboto Mono": { weights: "1234567" },
  "Source Code Pro": { weights: "23456789" },
  "Source Sans 3": { weights: "23456789", smallCapitals: true },
  "Source Serif 4": { weights: "23456789", smallCapitals: true },
  "Work Sans": { weights: "123456789" },
};

export const defaultFonts: readonly FontName[] = Object.entries(families).flatMap(([family, traits]) =>
  [...traits.weights].flatMap((digit) => {
    const name = weightNames[Number(digit) - 1] ?? "Regular";
    const upright = traits.spaced ? name.replace(/(?<=[a-z])(?=[A-Z])/, " ") : name;
    const styles = traits.upright ? [upright] : [upright, name === "Regular" ? "Italic" : `${upright} Italic`];
    const axes = traits.variable && { variationSettings: { wght: 100 * Number(digit) } };
    return styles.map((style) => ({ family, style, ...axes }));
  }),
);

export const hasSmallCapitals = ({ family }: FontName): boolean => families[family]?.smallCapitals === true;

export const findFont = (fonts: readonly FontName[], { family, style }: FontName): FontName | undefined =>
  fonts.find((font) => font.family === family && font.style === style);

/** The style that a bound weight snaps to: the family's nearest, with the same slant if it has that (BND-8). */
export function styleForWeight(fonts: readonly FontName[], current: FontName, weight: number): string {
  const distance = ({ style }: FontName): number =>
    Math.abs(weightOf(style) - weight) + (isItalic(style) === isItalic(current.style) ? 0 : 1000);
  const family = fonts.filter((font) => font.family === current.family);
  return family.sort((a, b) => distance(a) - distance(b))[0]?.style ?? current.style;
}
