import { type Diagnostic, diagnose } from "../model/diagnostic.ts";
import type { BinaryFile } from "../model/file.ts";
import { LIMITS } from "../model/limits.ts";
import { comparePaths, extensionOf, folderOf, mayHoldTokens, normalizePath } from "./paths.ts";
import { isScript, looksLikeTokens, mayBeTokenScript } from "./scripts.ts";
import { entriesOf } from "./zip.ts";

export interface Input {
  /** The files to read. A zip among them is unpacked. */
  readonly files: readonly BinaryFile[];
  /**
   * Opens a file that a `$ref` or a manifest names and that is not among `files`. A path that starts with `../` lies
   * outside the input: answer `"outside"` unless the user has allowed that folder.
   */
  readonly open?: (path: string) => Uint8Array | "outside" | undefined;
}

const TOO_MANY = `The input has more than ${LIMITS.files} files, which is the limit. Choose the folder that holds the tokens.`;
const TOO_LARGE = `The input is larger than ${LIMITS.bytes / 2 ** 20} MB, which is the limit.`;

/** Counts what is taken in, before it is held in memory. */
export class Allowance {
  private files = 0;
  private bytes = 0;
  refusal: Diagnostic | undefined;

  /** How many more bytes may be taken in. */
  get room(): number {
    return LIMITS.bytes - this.bytes;
  }

  admit(size: number, files = 1): boolean {
    this.bytes += size;
    this.files += files;
    if (this.files > LIMITS.files) this.refusal ??= diagnose("error", "limit", TOO_MANY);
    if (this.bytes > LIMITS.bytes) this.refusal ??= diagnose("error", "limit", TOO_LARGE);
    return this.refusal === undefined;
  }
}

/** The input's files in a fixed order, with each zip replaced by what it holds. */
export function unpack(files: readonly BinaryFile[], allowance: Allowance, diagnostics: Diagnostic[]): BinaryFile[] {
  const unpacked = files.flatMap(({ path, bytes }) => {
    if (extensionOf(path) !== "zip") return allowance.admit(bytes.length) ? [{ path: normalizePath(path), bytes }] : [];
    try {
      const entries = unzip(bytes, allowance);
      // Beside other files, a zip keeps its name as a folder, which is how Figma's exports name their collections.
      const folder = files.length > 1 ? `${normalizePath(path).slice(0, -".zip".length)}/` : "";
      return entries.map((entry) => ({ ...entry, path: folder + entry.path }));
    } catch {
      const message = "This is not a zip file, or it is damaged or encrypted. Unpack it, and choose the folder.";
      diagnostics.push({ ...diagnose("error", "unreadable-input", message), file: path });
      return [];
    }
  });
  return unpacked.sort((a, b) => comparePaths(a.path, b.path));
}

function unzip(zip: Uint8Array, allowance: Allowance): BinaryFile[] {
  const files = new Map<string, BinaryFile>();
  for (const { name, size, unpack } of entriesOf(zip)) {
    const path = normalizePath(name).replace(/^(\.\.\/)+/, "");
    const isCode = mayBeTokenScript(path, size);
    if (!(isCode || mayHoldTokens(path)) || name.endsWith("/")) continue;
    const bytes = size > allowance.room ? undefined : unpack(allowance.room);
    if (isCode && bytes && !looksLikeTokens(bytes)) {
      // A script that is passed over has been unpacked all the same.
      if (allowance.admit(bytes.length, 0)) continue;
      break;
    }
    if (!allowance.admit(bytes?.length ?? Infinity) || !bytes) break;
    files.set(name, { path, bytes });
  }
  // Scripts are only mentioned, so they have no say in the paths of the files that are read.
  const all = [...files.values()];
  const scripts = withoutEnclosingFolder(all).filter(({ path }) => isScript(path));
  return [...withoutEnclosingFolder(all.filter(({ path }) => !isScript(path))), ...scripts];
}

/** A folder that holds everything is the input itself, however it was packed or picked. */
export function withoutEnclosingFolder<F extends { readonly path: string }>(files: readonly F[]): F[] {
  const folder = /^[^/]*\//.exec(folderOf(files[0]?.path ?? ""))?.[0];
  const encloses = folder !== undefined && files.every(({ path }) => path.startsWith(folder));
  return files.map((file) => (encloses ? { ...file, path: file.path.slice(folder.length) } : file));
}
