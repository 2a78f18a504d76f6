import { notesOf } from "./notes.ts";
import type { Build, Property } from "./properties.ts";
import type { Rule } from "./rules.ts";
import type { Palette } from "./spelling.ts";

function ruleText(atRules: readonly string[], selectors: readonly string[], lines: readonly string[]): string {
  const [outer, inner] = ["  ".repeat(atRules.length), "  ".repeat(atRules.length + 1)];
  const rule = `${outer}${selectors.join(`,\n${outer}`)} {\n${inner}${lines.join(`\n${inner}`)}\n${outer}}`;
  return atRules.reduceRight((inside, atRule, depth) => {
    const margin = "  ".repeat(depth);
    return `${margin}${atRule} {\n${inside}\n${margin}}`;
  }, rule);
}

/**
 * The properties that each palette changes. One that changes in any mode is declared again in all of them, since the
 * palette's `:root` comes after the blocks of the palette before it.
 */
export function changedByPalette(rules: readonly Rule[], palettes: readonly Palette[]): Set<Property>[] {
  return palettes.map((_, palette) => {
    const changed = new Set<Property>();
    for (const { entries } of palette === 0 ? [] : rules) {
      for (const { property, texts } of entries) if (texts[palette] !== texts[palette - 1]) changed.add(property);
    }
    return changed;
  });
}

export function printRules(
  build: Build,
  rules: readonly Rule[],
  palettes: readonly Palette[],
  changed = changedByPalette(rules, palettes),
): string {
  const blocks = palettes.flatMap(({ atRules }, palette) =>
    rules.flatMap((rule) => {
      const lines = palette === 0 ? [...rule.settings] : [];
      for (const { property, texts } of rule.entries) {
        if (palette > 0 && !changed[palette]?.has(property)) continue;
        if (palette === 0 && rule.introduces) for (const note of notesOf(build, property)) lines.push(`/* ${note} */`);
        lines.push(`${property.name}: ${texts[palette]};`);
      }
      return lines.length > 0 ? [ruleText([...atRules, ...rule.atRules], rule.selectors, lines)] : [];
    }),
  );
  return `${blocks.join("\n\n")}\n`;
}
