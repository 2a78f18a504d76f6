import { isMap } from "../../../model/data.ts";
import type { Draft, Layer } from "../../outline.ts";
import { fileName } from "../../paths.ts";
import type { SourceFile } from "../../source-file.ts";
import { type Sources, spot } from "../../sources.ts";
import { hasTokens } from "../../tree/shapes.ts";
import { walkTree } from "../../tree/walk.ts";
import { withRemSizes } from "./style-dictionary.ts";

export const isConfigFile = ({ path }: SourceFile): boolean => fileName(path).toLowerCase() === "tessera.config.json";

/** A file that does not parse may well be meant as tokens, so it is read for its error. */
export function isTokenFile(file: SourceFile): boolean {
  if (isConfigFile(file)) return false;
  const { data, text } = file;
  if (data === undefined || hasTokens(data)) return true;
  return isMap(data) && /\$(ref|extends)\b/.test(text) && !/json-schema\.org|\bopenapi\b/.test(text);
}

export interface TokenFile {
  readonly source: SourceFile;
  readonly path: string;
  readonly layer: Layer;
  readonly byId: ReadonlyMap<string, Draft>;
}

/** Every file that holds tokens, but for those that another one takes in whole. */
export function tokenFilesOf(sources: Sources): TokenFile[] {
  const trees = sources.listed.filter(isTokenFile).map((source) => ({ source, tree: walkTree(spot(source), sources) }));
  const mounted = new Set(trees.flatMap(({ tree }) => tree.mounted));
  const unmounted = trees.filter(({ source }) => !mounted.has(source));
  return (unmounted.length > 0 ? unmounted : trees).map(({ source, tree }) => {
    const layer = withRemSizes(tree);
    return { source, path: source.path, layer, byId: new Map(layer.drafts.map((draft) => [draft.id, draft])) };
  });
}
