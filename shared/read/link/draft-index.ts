import type { Draft } from "../outline.ts";

/** The drafts of a library by name. Most names have one draft in one mode, and cost one entry here. */
export class DraftIndex {
  /** The first draft of each id. */
  readonly firsts = new Map<string, Draft>();
  /** The drafts that several modes list. */
  readonly shared = new Set<Draft>();
  private readonly later = new Set<Draft>();

  constructor(lists: Iterable<readonly Draft[]>) {
    for (const drafts of lists) for (const draft of drafts) this.add(draft);
  }

  /** Each draft once. */
  *drafts(): Generator<Draft> {
    yield* this.firsts.values();
    yield* this.later;
  }

  /** The ids that have more than one draft. */
  repeatedIds(): Set<string> {
    return new Set(Array.from(this.later, ({ id }) => id));
  }

  /** A token counts once for each file that holds it. */
  definitions(): number {
    const byFile = new Map<unknown, Set<string>>();
    let count = this.firsts.size;
    for (const { id, origin } of this.later) {
      if (origin?.source === this.firsts.get(id)?.origin?.source) continue;
      const ids = byFile.get(origin?.source) ?? new Set<string>();
      if (ids.size === 0) byFile.set(origin?.source, ids);
      if (ids.size < ids.add(id).size) count++;
    }
    return count;
  }

  private add(draft: Draft): void {
    const first = this.firsts.get(draft.id);
    if (!first) this.firsts.set(draft.id, draft);
    else if (first === draft || this.later.size === this.later.add(draft).size) this.shared.add(draft);
  }
}
