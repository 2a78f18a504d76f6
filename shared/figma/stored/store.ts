// The source files and the ledger inside a document. One small entry, the index, names the copies that count, so a
// new copy is written beside the old one and takes over in a single write.
import { strFromU8, strToU8 } from "fflate";
import type { Snapshot } from "../../model/document.ts";
import type { BinaryFile } from "../../model/file.ts";
import type { Write } from "../steps.ts";
import { type Blob, type BlobRef, chunkKeys, isBlobRef, isChunkKey, packBlob, refTo, unpackBlob } from "./blob.ts";
import { AS_STORED, filesOfGiven, type Given, givenOf } from "./given.ts";
import { EMPTY_LEDGER, type Ledger } from "./ledger.ts";
import { isLedger } from "./ledger-shape.ts";
import { parseJson } from "./parse-json.ts";

const FORMAT_VERSION = 1;

const INDEX_KEY = "index";

/** `pending` and `pendingGiven` are the `source` and `given` of an import that has begun and not ended. */
const BLOBS = ["source", "ledger", "pending", "given", "pendingGiven"] as const;

type Index = { readonly version: number } & Readonly<Partial<Record<(typeof BLOBS)[number], BlobRef>>>;

/** The token files that a document keeps. */
export interface StoredFiles {
  readonly source: readonly BinaryFile[];
  readonly given: Given;
}

export interface Stored extends StoredFiles {
  /** Why the data cannot be used. The other fields are then those of a document without any. */
  readonly problem?: "damaged" | "newer";
  readonly ledger: Ledger;
  /** The files of an import that was cut short. */
  readonly pending?: StoredFiles;
  readonly index: Index;
}

const NOTHING: Stored = { source: [], given: AS_STORED, ledger: EMPTY_LEDGER, index: { version: FORMAT_VERSION } };
const DAMAGED: Stored = { ...NOTHING, problem: "damaged" };

function readLedger(ref: BlobRef | undefined, data: Snapshot["data"]): unknown {
  if (!ref) return EMPTY_LEDGER;
  const file = unpackBlob(ref, data)?.[0];
  return file && parseJson(strFromU8(file.bytes));
}

function readFiles(
  sourceRef: BlobRef | undefined,
  givenRef: BlobRef | undefined,
  data: Snapshot["data"],
): StoredFiles | undefined {
  const source = sourceRef ? unpackBlob(sourceRef, data) : [];
  const given = givenRef ? givenOf(unpackBlob(givenRef, data) ?? []) : AS_STORED;
  return source && given && { source, given };
}

export function openStore(data: Snapshot["data"]): Stored {
  const text = data[INDEX_KEY];
  if (!text) return NOTHING;
  const fields: Record<string, unknown> = Object(parseJson(text));
  if (typeof fields.version === "number" && fields.version > FORMAT_VERSION) return { ...NOTHING, problem: "newer" };
  if (fields.version !== FORMAT_VERSION) return DAMAGED;
  if (!BLOBS.every((name) => fields[name] === undefined || isBlobRef(fields[name]))) return DAMAGED;

  const index = fields as Index;
  const files = readFiles(index.source, index.given, data);
  const ledger = readLedger(index.ledger, data);
  if (!files || !isLedger(ledger)) return DAMAGED;
  const pending = index.pending && (readFiles(index.pending, index.pendingGiven, data) ?? NOTHING);
  return { ...files, ledger, pending, index };
}

/** Writes one import's data. It keeps track of the entries, so that none is written twice. */
export class StoreWriter {
  private readonly data: Map<string, string>;
  private readonly index: Index;
  private readonly source: Blob;
  private readonly given: Blob | undefined;

  constructor(data: Snapshot["data"], { index }: Stored, { source, given }: StoredFiles) {
    const givenFiles = filesOfGiven(given);
    this.data = new Map(Object.entries(data));
    this.index = index;
    this.source = packBlob(source);
    this.given = givenFiles.length > 0 ? packBlob(givenFiles) : undefined;
  }

  /** Leaves the new files in the document before it changes, so that a run that is cut short can be finished. */
  begin(): Write[] {
    const index = { ...this.index, pending: this.source, pendingGiven: this.given };
    return this.write([...this.fileEntries, indexEntry(index)]);
  }

  /** Switches to the new files and ledger, and clears away all other copies. Without a ledger, the old one stays. */
  end(ledger: Ledger | undefined): Write[] {
    const blob = ledger && packBlob([{ path: "ledger.json", bytes: strToU8(JSON.stringify(ledger)) }]);
    const blobs = { source: this.source, given: this.given, ledger: blob ?? this.index.ledger };
    const inUse = new Set(Object.values(blobs).flatMap((ref) => (ref ? chunkKeys(ref) : [])));
    const stale = [...this.data.keys()].filter((key) => isChunkKey(key) && !inUse.has(key));
    return this.write([
      ...this.fileEntries,
      ...(blob?.entries ?? []),
      indexEntry({ version: FORMAT_VERSION, ...blobs }),
      ...stale.map((key) => [key, ""] as const),
    ]);
  }

  private get fileEntries(): Blob["entries"] {
    return [...this.source.entries, ...(this.given?.entries ?? [])];
  }

  private write(entries: readonly (readonly [string, string])[]): Write[] {
    const changed = entries.filter(([key, value]) => (this.data.get(key) ?? "") !== value);
    for (const [key, value] of changed) this.data.set(key, value);
    return changed.map(([key, value]) => ({ op: "setData", key, value }));
  }
}

function indexEntry(index: Index): readonly [string, string] {
  const refs = BLOBS.map((name) => [name, index[name] && refTo(index[name])]);
  return [INDEX_KEY, JSON.stringify({ version: index.version, ...Object.fromEntries(refs) })];
}
