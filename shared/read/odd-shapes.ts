// Files that plainly hold tokens, in a shape that no format reads.
import { type Data, isList, isMap, textAt } from "../model/data.ts";
import { typeNamed } from "../values/type-names.ts";
import { hasBareValues } from "./formats/loose/plain-values.ts";
import type { SourceFile } from "./source-file.ts";
import { hasTokens } from "./tree/shapes.ts";

/** Whether a file is a list of trees of tokens, as some of Figma's plugins write one for each collection. */
const hasTokensInList = (data: Data | undefined): boolean =>
  isList(data) && data.some((item) => isMap(item) && [...item.values()].some((child) => hasTokens(child)));

/** Types that a schema or a list of settings has too. */
const GENERAL_TYPES: ReadonlySet<string> = new Set(["string", "text", "number", "boolean", "other", "link", "image"]);

function hasTypedEntry(data: Data | undefined): boolean {
  if (!isMap(data)) return false;
  const type = typeNamed(textAt(data, "$type") ?? textAt(data, "type") ?? "");
  const hasOwnValue = [...data].some(([key, item]) => !/^\$|^(type|description)$/.test(key) && !isMap(item));
  return (type !== undefined && !GENERAL_TYPES.has(type) && hasOwnValue) || [...data.values()].some(hasTypedEntry);
}

const hasVariables = (data: Data | undefined): boolean =>
  isMap(data)
    ? data.has("valuesByMode") || [...data.values()].some(hasVariables)
    : isList(data) && data.some(hasVariables);

/** Where builds write the values without their wrapping. */
const OUTPUT = /(^|\/)(dist|build|out|output|generated)\//;

/** Finishes the sentence "It is not read, because…", if the file shows such tokens. */
export function oddShapeOf(file: SourceFile): string | undefined {
  const { data, path } = file;
  if (hasTokensInList(data)) return "its tokens lie in a list";
  if (hasVariables(data)) return "it lists Figma's variables in a plugin's own shape";
  if (hasTypedEntry(data)) return 'its entries have a type and no "value"';
  return !OUTPUT.test(path) && hasBareValues(file) ? "its values are bare, unlike those of the other files" : undefined;
}
