import { readFileSync, type Stats, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import type { Diagnostic } from "../../shared/model/diagnostic.ts";
import type { BinaryFile } from "../../shared/model/file.ts";
import { Allowance, type Input } from "../../shared/read/input.ts";
import { extensionOf, mayHoldTokens, normalizePath } from "../../shared/read/paths.ts";
import { isScript, looksLikeTokens, mayBeTokenScript } from "../../shared/read/scripts.ts";
import { Refusal } from "../refusal.ts";
import { codeOf } from "../system-errors.ts";
import { commonFolder, isWithin, pathFrom, realPath, shownPath } from "./paths.ts";
import { runScripts } from "./run-scripts.ts";
import { filesUnder, type Search, unreadable } from "./search.ts";
import type { WatchedPaths } from "./watched-paths.ts";

/** A file that says how the others are grouped, under the name by which its format knows it. */
export interface Manifest {
  readonly folder: string;
  readonly name: string;
  readonly bytes: Uint8Array;
  /** What diagnostics call it. */
  readonly shown: string;
}

interface InputOptions {
  /** Folders outside the input that a reference or a link may lead into. */
  readonly allow?: readonly string[];
  /** Folders that the command writes to. They are not searched. */
  readonly outputs?: readonly string[];
  /** Whether to take a file that is found in a folder, by its path from the input's base. */
  readonly takes?: (path: string) => boolean;
  /** Whether to look at a script that is found in a folder, so as to mention it. The default is all. */
  readonly selects?: (path: string) => boolean;
  /** Whether a file is a script to run, by its path from the input's base and its whole path. */
  readonly runs?: (fromBase: string, path: string) => boolean;
  /** It takes the place of any other file of its name. */
  readonly manifest?: Manifest;
  readonly watched?: WatchedPaths;
}

const isZip = (path: string): boolean => extensionOf(path) === "zip";

/** A script that cannot be read is no fault of an input that does not name it. */
function isTokenScript(path: string): boolean {
  try {
    return mayBeTokenScript(basename(path), statSync(path).size) && looksLikeTokens(readFileSync(path));
  } catch {
    return false;
  }
}

function rootOf(folders: readonly string[]): string {
  const root = commonFolder(folders);
  if (root === undefined) throw new Refusal("The inputs are on different drives. Put them on one.");
  return root;
}

/** The files, folders and zips that a command was given, as the core reads them. */
export class DiskInput implements Input {
  readonly files: BinaryFile[] = [];
  /** What could not be read. Its paths are already the user's. */
  readonly diagnostics: Diagnostic[] = [];
  /** The deepest folder that holds everything that was given. */
  private readonly base: string;
  /** The folder that the core's paths start from: the base, or a folder above it that also holds the manifest. */
  private readonly root: string;
  private readonly allowed: readonly string[];
  private readonly watched: WatchedPaths | undefined;
  private readonly shownAs = new Map<string, string>();
  private readonly allowance = new Allowance();
  private readonly runs: (path: string) => boolean;
  /** The core's paths of the scripts that were run. */
  private readonly ran = new Set<string>();

  constructor(paths: readonly string[], options: InputOptions = {}) {
    const { allow = [], outputs = [], takes, selects, runs, manifest, watched } = options;
    this.runs = (path) => runs?.(pathFrom(this.base, path), path) ?? false;
    this.watched = watched;
    const given = new Map(paths.map((path) => [resolve(path), this.stat(resolve(path))]));
    this.base = rootOf(Array.from(given, ([path, stats]) => (stats?.isDirectory() ? path : dirname(path))));
    this.root = rootOf([this.base, manifest?.folder ?? this.base]);
    this.allowed = [this.base, ...given.keys(), ...allow].map(realPath);
    const wantsScript = (path: string): boolean =>
      (selects?.(pathFrom(this.base, path)) ?? true) && (this.runs(path) || isTokenScript(path));
    const search = {
      wants: (path: string) =>
        (takes ? takes(pathFrom(this.base, path)) : mayHoldTokens(basename(path))) ||
        (isScript(path) && wantsScript(path)),
      allows: (path: string) => this.allows(path),
      passed: new Set(outputs.map(realPath)),
      diagnostics: this.diagnostics,
      watched,
    };
    this.readAll(given, search, manifest?.name);
    if (manifest) this.addManifest(manifest);
  }

  /** A zip by itself is the whole input, whatever lies beside it. */
  get open(): Input["open"] {
    return this.loneZip ? undefined : (path) => this.openReferenced(path);
  }

  /** One of the core's paths, as the user can open it. A zip counts as a folder. */
  shown(path: string): string {
    return this.shownAs.get(normalizePath(path)) ?? shownPath(this.inZip(path) ?? join(this.root, path));
  }

  /** One of the core's paths, as the patterns in a config know it. */
  fromBase(path: string): string {
    return pathFrom(this.base.normalize(), join(this.root.normalize(), path));
  }

  /** One of the core's paths, as a file in some folder would write it. */
  fromFolder(folder: string, path: string): string {
    return pathFrom(folder, join(this.root, path));
  }

  private readAll(
    given: ReadonlyMap<string, Stats | undefined>,
    search: Search,
    skippedName: string | undefined,
  ): void {
    const taken = new Set<string>();
    const scripts: string[] = [];
    for (const [top, stats] of given) {
      if (!stats) continue;
      const paths = stats.isDirectory() ? filesUnder(top, search) : [top];
      for (const path of paths) {
        if (this.allowance.refusal) break;
        if (taken.has(path) || basename(path) === skippedName) continue;
        taken.add(path);
        const bytes = this.read(path);
        if (bytes && this.runs(path)) scripts.push(path);
        else if (bytes) this.files.push({ path: pathFrom(this.root, path), bytes });
      }
    }
    for (const [path, bytes] of this.run(scripts)) this.files.push({ path: pathFrom(this.root, path), bytes });
  }

  /** The core is given what a script exports, as JSON under the script's name. */
  private run(scripts: readonly string[]): Map<string, Uint8Array> {
    for (const path of scripts) this.ran.add(normalizePath(pathFrom(this.root, path)));
    return runScripts(this.allowance.refusal ? [] : scripts.toSorted(), this.diagnostics, this.watched);
  }

  /** Whether the core has read one of its paths as other text than the file's, so that its lines mean nothing. */
  wasRun(path: string): boolean {
    return this.ran.has(normalizePath(path));
  }

  private addManifest({ folder, name, bytes, shown }: Manifest): void {
    const path = pathFrom(this.root, join(folder, name));
    this.files.push({ path, bytes });
    this.shownAs.set(normalizePath(path), shown);
  }

  private get loneZip(): string | undefined {
    const [first, second] = this.files;
    return first && !second && isZip(first.path) ? join(this.root, first.path) : undefined;
  }

  private inZip(path: string): string | undefined {
    if (this.loneZip) return join(this.loneZip, path);
    const folderOf = (zip: string): string => `${zip.slice(0, -".zip".length)}/`;
    const zip = this.files.find((file) => isZip(file.path) && path.startsWith(folderOf(file.path)));
    return zip && join(this.root, zip.path, path.slice(folderOf(zip.path).length));
  }

  private openReferenced(name: string): Uint8Array | "outside" | undefined {
    // The core composes accents, and a file that comes from macOS may have them apart.
    for (const form of new Set([name, name.normalize("NFD")])) {
      const path = join(this.root, form);
      if (!this.allows(path)) return "outside";
      this.watched?.note(path);
      try {
        if (!statSync(path).isFile()) continue;
        const bytes = this.read(path);
        return bytes && this.runs(path) ? this.run([path]).get(path) : bytes;
      } catch (error) {
        if (codeOf(error) === "ELOOP" || codeOf(error) === "EACCES") this.diagnostics.push(unreadable(path, error));
      }
    }
    return undefined;
  }

  private allows(path: string): boolean {
    const real = realPath(path);
    return this.allowed.some((folder) => isWithin(folder, real));
  }

  private read(path: string): Uint8Array | undefined {
    const stats = this.allowance.refusal ? undefined : this.stat(path);
    if (!stats) return undefined;
    this.allowance.admit(stats.size);
    this.shownAs.set(normalizePath(pathFrom(this.root, path)), shownPath(path));
    try {
      if (!this.allowance.refusal) return readFileSync(path);
      this.diagnostics.push(this.allowance.refusal);
    } catch (error) {
      this.diagnostics.push(unreadable(path, error));
    }
    return undefined;
  }

  private stat(path: string): Stats | undefined {
    this.watched?.note(path);
    try {
      return statSync(path);
    } catch (error) {
      this.diagnostics.push(unreadable(path, error));
      return undefined;
    }
  }
}
