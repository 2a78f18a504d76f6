import type { Format } from "../../outline.ts";
import { isDesignMd } from "../../paths.ts";
import { SourceFile } from "../../source-file.ts";
import type { Syntax } from "../../syntax/syntax.ts";
import { hasTokens } from "../../tree/shapes.ts";
import { firstOfKind } from "../first-of-kind.ts";
import { declarations, readDeclarations } from "./declarations.ts";
import { FRONT_MATTER } from "./markdown.ts";
import { readSections } from "./sections.ts";
import { tokenBlocks, yamlBlocks } from "./yaml-blocks.ts";

const isMarkdown = ({ path }: SourceFile): boolean => /\.md$/i.test(path);

/** Any Markdown file may show tokens in a fence, so those count only in one that is named, marked or given alone. */
function syntaxOf(file: SourceFile, alone: boolean): Syntax | undefined {
  const [block] = tokenBlocks(file.text);
  if (block?.kind === FRONT_MATTER) return yamlBlocks;
  if (!alone && !isDesignMd(file.path) && !/^<!--\s*@designdrop/m.test(file.text)) return undefined;
  if (block) return yamlBlocks;
  const { data } = declarations(file.text);
  return data instanceof Map && data.size > 0 ? declarations : undefined;
}

export const designMd: Format = (sources) => {
  const { listed } = sources;
  const found = listed.filter(isMarkdown).flatMap((file) => {
    const syntax = syntaxOf(file, listed.length === 1);
    return syntax ? [new SourceFile(file, syntax)] : [];
  });
  // Beside token files, a Markdown file describes them.
  if (found.length === 0 || listed.some((file) => !isMarkdown(file) && hasTokens(file.data))) return undefined;
  const named = found.filter(({ path }) => isDesignMd(path));
  const file = firstOfKind(named.length > 0 ? named : found, "DESIGN.md", sources);
  const read = file?.syntax === yamlBlocks ? readSections : readDeclarations;
  return file && { format: "design-md", ...read(file, sources) };
};
