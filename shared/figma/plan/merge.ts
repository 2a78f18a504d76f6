import { type Fields, INITIAL_FIELDS, same } from "../fields.ts";

export interface Difference {
  readonly before: unknown;
  after: unknown;
  readonly conflict: boolean;
  /** It is to be written. */
  taken: boolean;
}

export interface Merge {
  /** The fields in which the files have something new to say, or in which the user gives up an edit. */
  readonly differences: Map<string, Difference>;
  /** The fields that were edited in Figma to something that the files do not say. */
  readonly edits: ReadonlyMap<string, Readonly<Difference>>;
  /** The fields in which an adopted object keeps what it has, since the files give only a default. */
  readonly kept: readonly string[];
  /** The ledger's fields afterwards. */
  readonly written: Record<string, unknown>;
}

export interface Sides {
  readonly wanted: Fields;
  /** Absent for an object that is to be created. */
  readonly actual: Fields | undefined;
  /** What was last written. */
  readonly ancestor: Fields | undefined;
  /** Nothing is written, so all of it is offered again next time. */
  readonly skipped?: boolean;
  /** Whether a wanted field is only a default, which gives way to what an adopted object already has. */
  readonly isDefault?: (field: string) => boolean;
  /** Whether a field now stands for something else, so that it has changed even if its value has not. */
  readonly isReassigned?: (field: string) => boolean;
  /** Whether the edit to a field stays. Without this, the files win a conflict and nothing else. */
  readonly keepsEdit?: (field: string, conflict: boolean) => boolean;
}

const NO_EDITS: Merge["edits"] = new Map();

/** The three-way merge: a field is written only where the files have changed it. */
export function merge({ wanted, actual, ancestor = {}, skipped, isDefault, isReassigned, keepsEdit }: Sides): Merge {
  const differences = new Map<string, Difference>();
  const written: Record<string, unknown> = { ...ancestor };
  const kept: string[] = [];
  let edits: Map<string, Difference> | undefined;
  for (const field in wanted) {
    const after = wanted[field];
    const before = (actual ?? INITIAL_FIELDS)[field];
    const base = ancestor[field];
    const hasChanged = base === undefined || !same(base, after) || Boolean(isReassigned?.(field));
    const keepsOwn = base === undefined && actual && isDefault?.(field) && !same(before, INITIAL_FIELDS[field]);
    if (keepsOwn && !same(before, after)) kept.push(field);
    if (!same(before, after) && !keepsOwn) {
      const isEdited = base !== undefined && !same(base, before);
      const conflict = isEdited && hasChanged;
      const stays = isEdited && (keepsEdit?.(field, conflict) ?? !conflict);
      const difference = { before, after, conflict, taken: !skipped && !stays };
      if (hasChanged || !stays) differences.set(field, difference);
      if (isEdited) edits = (edits ?? new Map()).set(field, difference);
      if (skipped) continue;
    }
    if (hasChanged) written[field] = after;
  }
  return { differences, edits: edits ?? NO_EDITS, kept, written };
}

/** The new name of an object, also while its change is unticked. There is none where Figma's name wins a conflict. */
export function renaming({ differences }: Merge, skipped: boolean): Difference | undefined {
  const difference = differences.get("name");
  return difference?.taken || skipped ? difference : undefined;
}

/** The new value of a field that is to be written. */
export function taken<T>({ differences }: Merge, field: string): T | undefined {
  const difference = differences.get(field);
  return difference?.taken ? (difference.after as T) : undefined;
}
