// One try at writing a list of edits into a library's files.
import type { Data } from "../../model/data.ts";
import type { Diagnostic } from "../../model/diagnostic.ts";
import { type Edit, editsOf } from "../../model/edit.ts";
import type { Slot } from "../../model/expression.ts";
import type { Library } from "../../model/library.ts";
import { idOf, type Token } from "../../model/token.ts";
import type { SourceFile } from "../../read/source-file.ts";
import { followRenames } from "../../resolve/apply-edits.ts";
import type { Resolution } from "../../resolve/resolution.ts";
import type { Dialect } from "./dialects/dialect.ts";
import { Files } from "./files.ts";
import { type CollectionLayout, layoutOf, type ModeLayout } from "./layout.ts";
import { Refusal } from "./refusal.ts";
import { keyOfPlace, type Place, type Site, type Sites } from "./sites.ts";
import type { Habits } from "./spelling/habits.ts";

/** What stays the same from one try to the next. */
export interface Project {
  readonly library: Library;
  readonly sources: readonly SourceFile[];
  /** The paths of the files that no edit may change. */
  readonly locked: ReadonlySet<string>;
  readonly dialect: Dialect;
  readonly sites: Sites;
  readonly habits: Habits;
}

export class Job {
  readonly project: Project;
  readonly edits: readonly Edit[];
  /** The library as the files should have it in the end. */
  readonly wanted: Resolution;
  /** Overrides that lost to another definition in an earlier try, and now get a home of their own. */
  readonly outranked: ReadonlySet<Edit>;
  readonly files: Files;
  readonly layout: readonly CollectionLayout[];
  /** The new paths of renamed tokens. */
  readonly paths: ReadonlyMap<string, readonly string[]>;
  /** Where tokens are by now, by the key of where they were. */
  readonly moved = new Map<string, Site>();
  readonly refused = new Map<Edit, string>();
  /** What there is to say of the edits that are written, by message. */
  readonly remarks = new Map<string, Diagnostic>();
  /** The first file that each edit has changed. */
  readonly written = new Map<Edit, string>();

  constructor(project: Project, edits: readonly Edit[], wanted: Resolution, outranked: ReadonlySet<Edit>) {
    this.project = project;
    this.edits = edits;
    this.wanted = wanted;
    this.outranked = outranked;
    this.files = new Files(project.sources, project.locked);
    this.layout = layoutOf(project.library, wanted.library, edits, project.sites);
    this.paths = new Map(editsOf(edits, "rename").map(({ token, path }) => [token, path]));
  }

  /** Does the work for some edits. If it is refused, so are they. */
  attempt(edits: readonly Edit[], work: () => void): void {
    let first: string | undefined;
    const outer = this.files.onWrite;
    this.files.onWrite = (path) => {
      first ??= path;
    };
    try {
      work();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      for (const edit of edits) this.refused.set(edit, error.message);
    }
    this.files.onWrite = outer;
    for (const edit of edits) if (first !== undefined && !this.written.has(edit)) this.written.set(edit, first);
  }

  get({ file, pointer }: Place, ...keys: string[]): Data | undefined {
    return this.files.get(file, [...pointer, ...keys]);
  }

  set({ file, pointer }: Place, data: Data): void {
    this.files.set(file, pointer, data);
  }

  remove({ file, pointer }: Place): void {
    this.files.remove(file, pointer);
  }

  /** Where a definition is by now. In a new mode, that may be in a copy of its file. */
  siteOf(definition: Token, mode?: ModeLayout): Site | undefined {
    const first = this.project.sites.of(definition);
    const moved = first && this.moved.size > 0 ? this.moved.get(keyOfPlace(first)) : undefined;
    const site = first && moved ? { ...moved, value: first.value } : first;
    const copy = site && mode?.copies.get(site.home);
    if (!site || !copy) return site;
    return {
      ...site,
      file: copy.file,
      pointer: [...copy.pointer, ...site.pointer.slice(site.home.pointer.length)],
      home: copy,
    };
  }

  /** A token's id after the edits. */
  newId(id: string): string {
    const path = this.paths.get(id);
    return path ? idOf(path) : id;
  }

  /** A definition's value as its file has it once the references are renamed. */
  valueOf(definition: Token | undefined): Slot | undefined {
    return definition?.value && followRenames(definition.value, this.paths);
  }
}
