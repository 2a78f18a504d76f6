import { type Data, type DataMap, toJson } from "../../model/data.ts";
import type { Diagnostic } from "../../model/diagnostic.ts";
import type { TextFile } from "../../model/file.ts";
import { isAxis } from "../../model/library.ts";
import type { Output } from "../../model/output.ts";
import { select } from "../../resolve/by-mode.ts";
import type { Resolution } from "../../resolve/resolution.ts";
import { formsOf } from "./form.ts";
import { legalPaths, type Paths } from "./paths.ts";
import { type Held, place } from "./placement.ts";
import { lossesOf } from "./report.ts";
import { fileNames, RESOLVER_FILE, resolverData } from "./resolver.ts";
import { type DtcgOptions, tokenData } from "./token.ts";

/** A library as DTCG 2025.10: one resolver, and a token file for each mode of each collection. */
export function writeDtcg(resolution: Resolution, options: DtcgOptions = {}): Output {
  const { library, tokens, remBase } = resolution;
  const paths = legalPaths(resolution);
  const diagnostics: Diagnostic[] = [];
  // Each file starts in its mode's own order, and copies join at the end.
  const contents = library.collections.map(({ modes }) =>
    modes.map((mode) => new Map<string, DataMap | undefined>(Array.from(mode.tokens.keys(), (id) => [id, undefined]))),
  );
  for (const [id, held] of definitionsById(resolution, paths)) {
    const [resolved, path] = [tokens.get(id), paths.get(id)];
    if (!resolved || !path) continue;
    const placement = place(resolved, held, resolution);
    diagnostics.push(...lossesOf(held, placement, path, library));
    for (const entry of placement.entries) {
      contents[entry.collection]?.[entry.mode]?.set(id, tokenData(entry, path, library, options));
    }
  }

  const names = fileNames(library.collections);
  const files = contents.flatMap((modes, collection) =>
    modes.map((content, mode) => jsonFile(names[collection]?.[mode] ?? "", nest(content, paths))),
  );
  return { files: [jsonFile(RESOLVER_FILE, resolverData(library.collections, names, remBase)), ...files], diagnostics };
}

function definitionsById(resolution: Resolution, paths: Paths): Map<string, Held[]> {
  const byId = new Map<string, Held[]>();
  for (const [index, collection] of resolution.library.collections.entries()) {
    for (const [mode, { tokens }] of collection.modes.entries()) {
      const when = isAxis(collection) ? select([], index, mode) : [];
      for (const [id, token] of tokens) {
        const held = byId.get(id) ?? [];
        held.push({ collection: index, mode, token, forms: formsOf(token, when, resolution, paths) });
        byId.set(id, held);
      }
    }
  }
  return byId;
}

function nest(tokens: ReadonlyMap<string, DataMap | undefined>, paths: Paths): DataMap {
  const root = new Map<string, Data>();
  for (const [id, data] of tokens) {
    const path = paths.get(id);
    if (!data || !path) continue;
    let group = root;
    for (const name of path.slice(0, -1)) {
      if (!group.has(name)) group.set(name, new Map());
      group = group.get(name) as Map<string, Data>;
    }
    group.set(path.at(-1) ?? id, data);
  }
  return root;
}

const jsonFile = (path: string, data: Data): TextFile => ({ path, text: `${toJson(data, "  ")}\n` });
