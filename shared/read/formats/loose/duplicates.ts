import { formatOrigin } from "../../../model/diagnostic.ts";
import type { Draft } from "../../outline.ts";
import type { Sources } from "../../sources.ts";
import type { TokenFile } from "./token-files.ts";

/** How many double definitions of a file are listed, before the rest are counted. */
const LISTED = 20;

/** Warns of tokens that are defined twice by accident. */
export class Duplicates {
  private readonly sources: Sources;
  private readonly reported = new Set<Draft>();

  constructor(sources: Sources) {
    this.sources = sources;
  }

  /** Checks files that are merged in this order. `intended` says where one file is meant to override another. */
  among(files: readonly TokenFile[], intended?: (earlier: TokenFile, later: TokenFile) => boolean): void {
    const holders = new Map<string, TokenFile>();
    for (const file of files) {
      const doubles: [Draft, Draft][] = [];
      for (const [id, draft] of file.byId) {
        const holder = holders.get(id);
        const earlier = holder?.byId.get(id);
        if (holder && earlier && !intended?.(holder, file) && !this.reported.has(draft)) doubles.push([earlier, draft]);
        holders.set(id, file);
      }
      this.report(doubles);
    }
  }

  private report(doubles: readonly [Draft, Draft][]): void {
    for (const [index, [earlier, draft]] of doubles.entries()) {
      this.reported.add(draft);
      if (index >= LISTED || !earlier.origin || !draft.origin) continue;
      const unlisted = doubles.length - LISTED;
      const more = index === LISTED - 1 && unlisted > 0 ? ` The same holds for ${unlisted} more in this file.` : "";
      const message = `${draft.id} is defined at ${formatOrigin(earlier.origin)} and again at ${formatOrigin(draft.origin)}, which is used. Remove one, or state "collections" in tessera.config.json.${more}`;
      this.sources.report("warning", "duplicate-token", message, draft.origin, draft.id);
    }
  }
}
