import { isMap } from "../../../model/data.ts";
import type { Draft, Layer } from "../../outline.ts";
import { fileName } from "../../paths.ts";
import type { SourceFile } from "../../source-file.ts";
import { type Sources, spot } from "../../sources.ts";
import { hasTokens } from "../../tree/shapes.ts";
import { walkTree } from "../../tree/walk.ts";
import { withReferents, withRemSizes } from "./style-dictionary.ts";

export const isConfigFile = ({ path }: Pick<SourceFile, "path">): boolean =>
  fileName(path).toLowerCase() === "tessera.config.json";

/** A file that does not parse may well be meant as tokens, so it is read for its error. Other tools' YAML often fails. */
export function isTokenFile(file: SourceFile): boolean {
  if (isConfigFile(file)) return false;
  const { data, text } = file;
  if (data === undefined) return !/\.ya?ml$/i.test(file.path) || /value|token/i.test(file.path + text);
  if (hasTokens(data)) return true;
  return isMap(data) && /\$(ref|extends)\b/.test(text) && !/json-schema\.org|\bopenapi\b/.test(text);
}

export interface TokenFile {
  readonly source: SourceFile;
  readonly path: string;
  readonly layer: Layer;
  readonly byId: ReadonlyMap<string, Draft>;
}

/** Every file that holds tokens, but for those that another one takes in whole. */
export function tokenFilesOf(sources: Sources, candidates = sources.listed): TokenFile[] {
  const trees = candidates.filter(isTokenFile).map((source) => ({ source, tree: walkTree(spot(source), sources) }));
  const mounted = new Set(trees.flatMap(({ tree }) => tree.mounted));
  const unmounted = trees.filter(({ source }) => !mounted.has(source));
  const kept = unmounted.length > 0 ? unmounted : trees;
  const written = new Map(kept.map(({ source, tree }) => [source, withRemSizes(tree)]));
  const layers = withReferents(
    written,
    candidates.filter((file) => !isConfigFile(file)),
    sources,
  );
  return Array.from(layers, ([source, layer]) => ({
    source,
    path: source.path,
    layer,
    byId: new Map(layer.drafts.map((draft) => [draft.id, draft])),
  }));
}
