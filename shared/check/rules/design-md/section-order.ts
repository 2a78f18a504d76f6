import { blocksOf, type Line, linesOf } from "../../../read/formats/design-md/markdown.ts";
import { inYamlVariant } from "../../design-md.ts";
import { findingAt, type Rule } from "../../rule.ts";

/** Each with the other headings that it may have. */
const ORDER = [
  ["Overview", "Brand & Style"],
  ["Colors"],
  ["Typography"],
  ["Layout", "Layout & Spacing"],
  ["Elevation & Depth", "Elevation"],
  ["Shapes"],
  ["Components"],
  ["Do's and Don'ts"],
];

export const sectionOrder: Rule = {
  code: "section-order",
  severity: "warning",
  check: inYamlVariant(function* (document) {
    const seen = new Set<number>();
    let previous = { text: "", rank: -1 };
    for (const { text, offset } of headingsOf(document.file.text)) {
      const rank = ORDER.findIndex((names) => names.includes(text));
      if (rank < 0) continue;
      const at = document.atOffset(offset);
      if (seen.has(rank)) yield findingAt(at, `The section "${text}" comes twice. Merge the two.`);
      else if (rank < previous.rank)
        yield findingAt(at, `The section "${text}" belongs before "${previous.text}". Move it.`);
      seen.add(rank);
      previous = { text, rank };
    }
  }),
};

function headingsOf(markdown: string): Line[] {
  const fenced = new Set(
    blocksOf(markdown).flatMap((block) => linesOf(block.text).map(({ offset }) => block.offset + offset)),
  );
  return linesOf(markdown)
    .filter(({ text, offset }) => /^##\s/.test(text) && !fenced.has(offset))
    .map(({ text, offset }) => ({ text: text.slice("##".length).trim(), offset }));
}
