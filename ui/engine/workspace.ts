import type { Ledger, Settings } from "../../shared/figma/stored/ledger.ts";
import type { Stored } from "../../shared/figma/stored/store.ts";
import type { Diagnostic } from "../../shared/model/diagnostic.ts";
import type { FigmaCollection } from "../../shared/model/document.ts";
import { deepEqual } from "../../shared/model/equal.ts";
import type { Ask } from "../../shared/protocol.ts";
import { type Current, currentTokens } from "../../shared/workflow/current.ts";
import { problemsOf } from "../../shared/workflow/editing/edit.ts";
import { type Mark, marksOf } from "../../shared/workflow/editing/review.ts";
import { UnsavedEdits } from "../../shared/workflow/editing/unsaved-edits.ts";
import { WorkingCopy } from "../../shared/workflow/editing/working-copy.ts";
import { OpenFile } from "../../shared/workflow/open-file.ts";

export interface UnsavedView {
  readonly marks: ReadonlyMap<string, Mark>;
  readonly files: number;
  /** Until it is repaired, the edits can be neither shown nor saved. */
  readonly syntaxError?: Diagnostic;
  /** Where the Figma file has had an import since the first edit: the edited files that it has changed too. */
  readonly clashes?: readonly string[];
}

export interface EditsView {
  /** It changes only when the unsaved edits have. */
  readonly version: number;
  readonly unsaved?: UnsavedView;
  readonly problem?: Stored["problem"];
}

export interface FileView {
  /** It changes only when the file has. */
  readonly version: number;
  /** Figma gives a plugin no id of a file. Its first collection tells it from most others. */
  readonly fingerprint: string;
  /** It has no variables, no styles and no import. */
  readonly isEmpty: boolean;
  /** How many files the last import had. */
  readonly sourceFiles: number;
  /** An import was cut short, and its files are there to finish it. */
  readonly interrupted: boolean;
  /** The tokens that Figma does not have as the files have them, because they were unticked or held back. */
  readonly behind: ReadonlySet<string>;
  /** The collections and modes whose changes were unticked. */
  readonly behindStructure: Ledger["behindStructure"];
  /** The paths of the files that have not been imported, because one cannot be read. */
  readonly waiting: readonly string[];
  readonly problem: Stored["problem"];
  readonly settings: Settings;
  readonly edits: EditsView;
}

const fingerprintOf = (first: FigmaCollection | undefined): string => (first ? `${first.id} ${first.name}` : "");

/** The Figma file as it was last read, with what has been worked out from it. */
export class Workspace {
  readonly ask: Ask;
  readonly unsavedEdits: UnsavedEdits;
  private last?: OpenFile;
  private version = 0;
  private editsVersion = 0;
  private readsEdits = true;
  private editsView?: EditsView;
  private untouchedCopy?: WorkingCopy;
  private tokens?: { readonly remBase: number | undefined; readonly current: Current };

  constructor(ask: Ask) {
    this.ask = ask;
    this.unsavedEdits = new UnsavedEdits(ask);
  }

  get file(): OpenFile {
    if (!this.last) throw new Error("The Figma file has not been read.");
    return this.last;
  }

  async refresh(): Promise<FileView> {
    const snapshot = await this.ask("read", {});
    if (!deepEqual(snapshot, this.last?.reply)) {
      this.last = new OpenFile(snapshot);
      this.tokens = undefined;
      this.untouchedCopy = undefined;
      this.editsView = undefined;
      this.version++;
    }
    await this.refreshEdits();
    const { source, pending, problem, ledger, given } = this.file.stored;
    const { collections, variables, styles } = snapshot.document;
    return {
      version: this.version,
      fingerprint: fingerprintOf(collections.find(({ remote }) => !remote)),
      isEmpty: source.length + variables.length + styles.length === 0,
      sourceFiles: source.length,
      interrupted: Boolean(pending?.source.length),
      behind: new Set(ledger.behind),
      behindStructure: ledger.behindStructure,
      waiting: given.waiting.map(({ path }) => path),
      problem,
      settings: ledger.settings,
      edits: this.edits,
    };
  }

  current(remBase: number | undefined): Current {
    if (!this.tokens || this.tokens.remBase !== remBase) {
      this.tokens = { remBase, current: currentTokens(this.file, { remBase }) };
    }
    return this.tokens.current;
  }

  /** The tokens to browse, which have the unsaved edits. */
  shown(remBase: number | undefined): Current {
    const version = this.unsavedEdits.copy?.legible;
    return version
      ? { resolution: version.resolution, edits: [], diagnostics: problemsOf(version) }
      : this.current(remBase);
  }

  /** What a first edit starts from. */
  get untouched(): WorkingCopy {
    this.untouchedCopy ??= WorkingCopy.of(this.file);
    return this.untouchedCopy;
  }

  get copy(): WorkingCopy {
    return this.unsavedEdits.copy ?? this.untouched;
  }

  get edits(): EditsView {
    if (this.editsView?.version === this.editsVersion) return this.editsView;
    const { copy, problem } = this.unsavedEdits;
    const unsaved = copy && {
      marks: marksOf(copy),
      files: copy.changed.length + copy.deleted.length,
      syntaxError: copy.syntaxError,
      clashes: copy.isBehind(this.file) ? copy.clashesWith(this.untouched) : undefined,
    };
    this.editsView = { version: this.editsVersion, unsaved, problem };
    return this.editsView;
  }

  leaveOutEdits(): void {
    this.readsEdits = false;
  }

  async refreshEdits(): Promise<void> {
    if (this.readsEdits && (await this.unsavedEdits.refresh())) this.editsVersion++;
  }

  async keep(copy: WorkingCopy | undefined): Promise<void> {
    await this.unsavedEdits.keep(copy);
    this.editsVersion++;
  }
}
