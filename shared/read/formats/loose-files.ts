// Token files without a manifest, merged in the order of their paths.
import { formatOrigin } from "../../model/diagnostic.ts";
import { type Draft, type Format, type Layer, singleMode } from "../outline.ts";
import { type Sources, spot } from "../sources.ts";
import { walkTree } from "../tree/walk.ts";
import { isTokenFile } from "./loose/token-files.ts";

export const looseFiles: Format = (sources) => {
  const trees = new Map(sources.listed.filter(isTokenFile).map((file) => [file, walkTree(spot(file), sources)]));
  if (trees.size === 0) return undefined;
  const mounted = new Set([...trees.values()].flatMap((tree) => tree.mounted));
  const layers = [...trees].flatMap(([file, tree]) => (mounted.has(file) ? [] : [tree]));
  reportDuplicates(layers, sources);
  return { format: "dtcg", collections: [singleMode("Tokens", layers)] };
};

function reportDuplicates(layers: readonly Layer[], sources: Sources): void {
  const seen = new Map<string, Draft>();
  for (const draft of layers.flatMap(({ drafts }) => drafts)) {
    const earlier = seen.get(draft.id)?.origin;
    seen.set(draft.id, draft);
    if (!earlier) continue;
    const message = `${draft.id} is also defined at ${formatOrigin(earlier)}. This one is used. Remove one, or add a resolver.`;
    sources.report("warning", "duplicate-token", message, draft.origin, draft.id);
  }
}
