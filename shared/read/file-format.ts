import { globMatcher } from "./glob.ts";
import { type Format, singleMode } from "./outline.ts";
import { SourceFile } from "./source-file.ts";
import { spot } from "./sources.ts";
import { json } from "./syntax/json.ts";
import { failure, type Syntax } from "./syntax/syntax.ts";
import { walkTree } from "./tree/walk.ts";

/** A format of the user's own. */
export interface FileFormat {
  /** The format's name, as `tessera check --json` gives it. */
  readonly name: string;
  /** A pattern for the paths of its files. */
  readonly files: string;
  /** Turns a file's text into groups and tokens, as a JSON file would hold them. What it throws is reported. */
  readonly parse: (text: string) => unknown;
}

/** A format that merges the files that it recognises into one collection. */
export function fileFormat({ name, files, parse }: FileFormat): Format {
  const matches = globMatcher(files);
  // Offsets in that JSON would mean nothing in the file, so none are marked.
  const syntax: Syntax = (text) => {
    try {
      return json(JSON.stringify(parse(text) ?? null));
    } catch (error) {
      return failure("syntax", `This is not valid ${name}: ${error instanceof Error ? error.message : error}`, 0);
    }
  };
  return (sources) => {
    const own = [...sources.listed, ...sources.scripts, ...sources.sheets].filter(({ path }) => matches(path));
    const layers = own.map((file) => walkTree(spot(new SourceFile(file, syntax)), sources));
    return layers.length > 0 ? { format: name, collections: [singleMode("Tokens", layers)] } : undefined;
  };
}
