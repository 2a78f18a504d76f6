import { isMap } from "../../../model/data.ts";
import { fileName } from "../../paths.ts";
import type { SourceFile } from "../../source-file.ts";
import { hasTokens } from "../../tree/shapes.ts";

export const isConfigFile = ({ path }: SourceFile): boolean => fileName(path).toLowerCase() === "tessera.config.json";

/** A file that does not parse may well be meant as tokens, so it is read for its error. */
export function isTokenFile(file: SourceFile): boolean {
  if (isConfigFile(file)) return false;
  const { data, text } = file;
  if (data === undefined || hasTokens(data)) return true;
  return isMap(data) && /\$(ref|extends)\b/.test(text) && !/json-schema\.org|\bopenapi\b/.test(text);
}
