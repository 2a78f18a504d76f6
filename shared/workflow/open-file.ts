import { type FigmaEdits, findEdits } from "../figma/edits/edits.ts";
import { withPlainDescriptions } from "../figma/stored/descriptions.ts";
import type { Ledger } from "../figma/stored/ledger.ts";
import { relocate } from "../figma/stored/relocate.ts";
import { openRoles, type StoredRoles } from "../figma/stored/roles.ts";
import { openStore, type Stored } from "../figma/stored/store.ts";
import type { Snapshot } from "../model/document.ts";
import type { BinaryFile } from "../model/file.ts";
import type { Ask } from "../protocol.ts";
import { type Reading, read } from "../read/read.ts";
import type { Resolution } from "../resolve/resolution.ts";
import { resolve } from "../resolve/resolve.ts";

/** One version of the token files, read and resolved. */
export interface Version {
  readonly reading: Reading;
  readonly resolution: Resolution;
}

/** A Figma file keeps the config with the token files, so that everyone who opens it checks by the same rules. */
export const withConfig = (reading: Reading): Reading =>
  reading.config ? { ...reading, files: [...reading.files, reading.config] } : reading;

export const readSource = (files: readonly BinaryFile[]): Reading => withConfig(read({ files }));

export function versionOf(files: readonly BinaryFile[], { settings }: Ledger): Version {
  const reading = readSource(files);
  return { reading, resolution: resolve(reading.library, { remBase: settings.remBase }) };
}

/** The Figma file at one moment, with what Tessera keeps in it. */
export class OpenFile {
  /** As the sandbox gave it. */
  readonly reply: Snapshot;
  /** With its descriptions as plain text. */
  readonly snapshot: Snapshot;
  /** Its ledger has the ids that the objects have in this file. */
  readonly stored: Stored;
  readonly roles: StoredRoles;
  private version?: Version;
  private base?: Version;
  private found?: FigmaEdits;

  constructor(reply: Snapshot) {
    const stored = openStore(reply.data);
    const ledger = relocate(stored.ledger, reply.document);
    this.reply = reply;
    this.snapshot = { ...reply, document: withPlainDescriptions(reply.document, ledger) };
    this.stored = { ...stored, ledger };
    this.roles = openRoles(reply);
  }

  /** The tokens of the stored source. */
  get imported(): Version | undefined {
    const { source, ledger } = this.stored;
    if (source.length > 0) this.version ??= versionOf(source, ledger);
    return this.version;
  }

  /** The tokens of the last import, without the edits that are written into the stored source. */
  get unedited(): Version | undefined {
    const { given, ledger } = this.stored;
    if (given.base) this.base ??= versionOf(given.base, ledger);
    return this.base ?? this.imported;
  }

  /** What has been done in Figma since the last import. */
  get edits(): FigmaEdits | undefined {
    this.found ??=
      this.imported &&
      findEdits(this.imported.resolution, this.stored.ledger, this.snapshot.document, this.roles.accepted);
    return this.found;
  }
}

export const openFile = async (ask: Ask): Promise<OpenFile> => new OpenFile(await ask("read", {}));
