// The shapes that files without a manifest of their own come in. All files of an input are taken to have the same.
import { dataAt, isMap, listAt, mapAt, textAt } from "../../../model/data.ts";
import { isConfigFile } from "../../paths.ts";
import type { SourceFile } from "../../source-file.ts";
import { type Sources, spot } from "../../sources.ts";
import { hasTokens } from "../../tree/shapes.ts";
import { type Tree, walkTree } from "../../tree/walk.ts";
import { withPluginTypes } from "./design-tokens-plugin.ts";
import { isPalette, joinsPalette, plainTree } from "./plain-values.ts";
import { withoutValueSteps, withRemSizes } from "./style-dictionary.ts";
import { fitsTheo, isTheo, theoNames, theoTree, withImports } from "./theo.ts";

export interface FileShape {
  /** The name of the format, where the shape decides it. */
  readonly format?: string;
  /** Those of some files that hold tokens, in the order in which they are merged. */
  readonly choose: (files: readonly SourceFile[], sources: Sources) => SourceFile[];
  readonly treeOf: (file: SourceFile, sources: Sources) => Tree;
  readonly otherNames?: (name: string) => readonly string[];
}

/** A JSON Schema for tokens has a `value` among its `properties`, and so looks like them. */
function isJsonSchema({ data }: SourceFile): boolean {
  if (/json-schema\.org/.test(textAt(data, "$schema") ?? "") && mapAt(data, "properties")) return true;
  const isStrict =
    listAt(data, "required") !== undefined || typeof dataAt(data, ["additionalProperties"]) === "boolean";
  return mapAt(data, "properties") !== undefined && (isStrict || textAt(data, "type") === "object");
}

function withoutSchemas(files: readonly SourceFile[], sources: Sources): SourceFile[] {
  for (const file of files.filter(isJsonSchema)) sources.skip(file, "it is a JSON Schema");
  return files.filter((file) => !isJsonSchema(file));
}

/** A file that does not parse may well be meant as tokens, so it is read for its error. Other tools' YAML often fails. */
function isTokenFile(file: SourceFile): boolean {
  if (isConfigFile(file)) return false;
  const { data, text } = file;
  if (data === undefined) return !/\.ya?ml$/i.test(file.path) || /value|token/i.test(file.path + text);
  if (hasTokens(data)) return true;
  return isMap(data) && /\$(ref|extends)\b/.test(text) && !/json-schema\.org|\bopenapi\b/.test(text);
}

const GROUPS: FileShape = {
  choose: (files, sources) => withoutSchemas(files, sources).filter(isTokenFile),
  treeOf: (file, sources) => withPluginTypes(withRemSizes(walkTree(spot(file), sources)), file.text),
  otherNames: withoutValueSteps,
};

const THEO: FileShape = {
  format: "theo",
  choose: (files, sources) => withImports(files, sources).filter((file) => fitsTheo(file) || isTokenFile(file)),
  treeOf: (file, sources) => (fitsTheo(file) ? theoTree : GROUPS.treeOf)(file, sources),
  otherNames: (name) => [...theoNames(name), ...withoutValueSteps(name)],
};

const PLAIN: FileShape = {
  format: "plain-values",
  choose: (files) => files.filter((file) => isTokenFile(file) || (!isConfigFile(file) && joinsPalette(file))),
  treeOf: (file, sources) => (hasTokens(file.data) ? GROUPS.treeOf : plainTree)(file, sources),
};

/** Beside real token files, a file of plain values is something that was generated from them. */
export function shapeOf({ listed }: Sources): FileShape {
  if (listed.some(isTheo)) return THEO;
  return listed.some(({ data }) => hasTokens(data)) || !listed.some(isPalette) ? GROUPS : PLAIN;
}
