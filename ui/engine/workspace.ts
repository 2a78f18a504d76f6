import type { Settings } from "../../shared/figma/stored/ledger.ts";
import type { Stored } from "../../shared/figma/stored/store.ts";
import { deepEqual } from "../../shared/model/equal.ts";
import type { Ask } from "../../shared/protocol.ts";
import { type Current, currentTokens } from "../../shared/workflow/current.ts";
import { OpenFile } from "../../shared/workflow/open-file.ts";

export interface FileView {
  /** It changes only when the file has. */
  readonly version: number;
  /** It has no variables, no styles and no import. */
  readonly isEmpty: boolean;
  /** How many files the last import had. */
  readonly sourceFiles: number;
  /** An import was cut short, and its files are there to finish it. */
  readonly interrupted: boolean;
  readonly problem: Stored["problem"];
  readonly settings: Settings;
}

/** The Figma file as it was last read, with what has been worked out from it. */
export class Workspace {
  readonly ask: Ask;
  private last?: OpenFile;
  private version = 0;
  private tokens?: { readonly remBase: number | undefined; readonly current: Current };

  constructor(ask: Ask) {
    this.ask = ask;
  }

  get file(): OpenFile {
    if (!this.last) throw new Error("The Figma file has not been read.");
    return this.last;
  }

  async refresh(): Promise<FileView> {
    const snapshot = await this.ask("read", {});
    if (!deepEqual(snapshot, this.last?.snapshot)) {
      this.last = new OpenFile(snapshot);
      this.tokens = undefined;
      this.version++;
    }
    const { source, pending = [], problem, ledger } = this.file.stored;
    const { variables, styles } = snapshot.document;
    return {
      version: this.version,
      isEmpty: source.length + variables.length + styles.length === 0,
      sourceFiles: source.length,
      interrupted: pending.length > 0,
      problem,
      settings: ledger.settings,
    };
  }

  current(remBase: number | undefined): Current {
    if (!this.tokens || this.tokens.remBase !== remBase) {
      this.tokens = { remBase, current: currentTokens(this.file, { remBase }) };
    }
    return this.tokens.current;
  }
}
