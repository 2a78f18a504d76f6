import type { FontName } from "../../model/document.ts";
import { groupBy } from "../../model/group-by.ts";
import { plainName } from "../../values/raw.ts";
import { weightOfStyle } from "../../values/types/font-weight.ts";

/** Names that stand for whatever the system has. */
const GENERIC = /^(serif|sans-serif|monospace|cursive|fantasy|system-ui|ui-[a-z-]+|-apple-system|BlinkMacSystemFont)$/i;

export interface FontMatch {
  readonly font: FontName;
  /** The family has this very weight and slant. */
  readonly exact: boolean;
}

/** The first family of a stack that names a real font. */
export const familyOf = (stack: readonly string[]): string =>
  stack.find((name) => !GENERIC.test(name)) ?? stack[0] ?? "";

export const fontLabel = ({ family, style }: FontName): string => `${family} ${style}`;

/** The fonts that the user has. Each family names its styles in its own way (STY-3). */
export class FontBook {
  private readonly families: ReadonlyMap<string, readonly FontName[]>;
  private readonly matched = new Set<FontName>();

  constructor(fonts: readonly FontName[]) {
    this.families = groupBy(fonts, ({ family }) => [plainName(family)]);
  }

  get used(): FontName[] {
    return [...this.matched];
  }

  hasFamily(family: string): boolean {
    return this.families.has(plainName(family));
  }

  /** Whether Figma finds a font by exactly these names. Without a style, any of the family will do. */
  has(family: string, style?: string): boolean {
    const fonts = this.families.get(plainName(family)) ?? [];
    return fonts.some((font) => font.family === family && font.style === (style ?? font.style));
  }

  /** The style of that name, else the nearest in slant and then in weight. Nothing where the family is missing. */
  match(family: string, weight: number, italic: boolean, styleName?: string): FontMatch | undefined {
    // Weights differ by less than 1,000, so the slant counts first. A style that names no weight comes last.
    const distance = ({ style }: FontName): number => {
      const traits = weightOfStyle(style);
      if (!traits) return 5000;
      const named = styleName !== undefined && plainName(style) === plainName(styleName);
      // A plain style beats a condensed one of the same weight.
      const plainness = named ? 0 : style.length / 1000;
      return Math.abs(traits.weight - weight) + (traits.italic === italic ? 0 : 1000) + plainness;
    };
    const font = this.families
      .get(plainName(family))
      ?.reduce((best, next) => (distance(next) < distance(best) ? next : best));
    if (!font) return undefined;
    this.matched.add(font);
    return { font, exact: distance(font) < 1 };
  }
}
