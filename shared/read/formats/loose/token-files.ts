import type { Draft, Layer } from "../../outline.ts";
import { isConfigFile } from "../../paths.ts";
import type { SourceFile } from "../../source-file.ts";
import type { Sources } from "../../sources.ts";
import { withoutCopies } from "./copies.ts";
import type { FileShape } from "./file-shapes.ts";
import { withReferencedValues } from "./referenced-values.ts";

export interface TokenFile {
  readonly source: SourceFile;
  readonly path: string;
  readonly layer: Layer;
  readonly byId: ReadonlyMap<string, Draft>;
}

/** Every file that holds tokens, but for those that another one takes in whole. */
export function tokenFilesOf(sources: Sources, candidates: readonly SourceFile[], shape: FileShape): TokenFile[] {
  const trees = withoutCopies(shape.choose(candidates, sources), sources).map((source) => ({
    source,
    tree: shape.treeOf(source, sources),
  }));
  const mounted = new Set(trees.flatMap(({ tree }) => tree.mounted));
  const unmounted = trees.filter(({ source }) => !mounted.has(source));
  const kept = unmounted.length > 0 ? unmounted : trees;
  const written = new Map(kept.map(({ source, tree }) => [source, tree]));
  const searched = candidates.filter((file) => !isConfigFile(file) && !sources.skipped.has(file.path));
  const layers = withReferencedValues(written, searched, sources);
  return Array.from(layers, ([source, layer]) => ({
    source,
    path: source.path,
    layer,
    byId: new Map(layer.drafts.map((draft) => [draft.id, draft])),
  }));
}
