// A file that a failed save or export has emptied. To read the others without it would remove its mode from every output.
import { isList, isMap } from "../../../model/data.ts";
import { fileName, folderOf, isConfigFile, isMarkdown } from "../../paths.ts";
import type { SourceFile } from "../../source-file.ts";
import { type Sources, spot } from "../../sources.ts";
import { areLikelyModes, areSiblings, isInContainer, modeWordsOf } from "./mode-names.ts";

const isBlank = ({ data, path }: SourceFile): boolean => data === null && !isMarkdown(path);

/** `{}` and `[]`, which someone may have written on purpose. */
const isHollow = ({ data }: SourceFile): boolean => (isMap(data) ? data.size === 0 : isList(data) && data.length === 0);

export const isEmptyFile = (file: SourceFile): boolean => !isConfigFile(file) && (isBlank(file) || isHollow(file));

/** `read` are the paths of the files with tokens, and `modes` those among them that belong to a mode. */
export function reportEmptyFiles(
  files: readonly SourceFile[],
  read: readonly string[],
  modes: readonly string[],
  sources: Sources,
): void {
  for (const file of files) {
    const { path } = file;
    const isNamedAsMode = modeWordsOf(path).length > 0 || isInContainer(path);
    const isInFolder = (other: string): boolean => folderOf(other) === folderOf(path);
    const isTwin = (other: string): boolean => areSiblings(path, other) && fileName(other) === fileName(path);
    const isMode = isBlank(file)
      ? isNamedAsMode || modes.some(isInFolder) || read.some(isTwin)
      : read.some((other) => areLikelyModes(path, other));
    if (isMode) {
      sources.use(file);
      const message = `${path} is empty, and its place says that it holds a mode. Restore its tokens, or delete the file to remove the mode.`;
      sources.report("error", "syntax", message, spot(file));
    } else if (isNamedAsMode || (isBlank(file) && read.some(isInFolder))) {
      sources.skip(file, "it is empty");
      const message = `${path} is empty, so it adds no tokens. Restore them, or delete the file.`;
      sources.report("warning", "unread-file", message, spot(file));
    }
  }
}
