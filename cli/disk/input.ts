import { type Dirent, readdirSync, readFileSync, type Stats, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import type { Diagnostic, Severity } from "../../shared/model/diagnostic.ts";
import type { BinaryFile } from "../../shared/model/file.ts";
import { Allowance, type Input } from "../../shared/read/input.ts";
import { extensionOf, isForeignFolder, mayHoldTokens, normalizePath } from "../../shared/read/paths.ts";
import { causeOf, codeOf, Refusal } from "../refusal.ts";
import { commonFolder, isWithin, pathFrom, realPath, shownPath } from "./paths.ts";

export interface InputOptions {
  /** Folders outside the input that a reference or a link may lead into. */
  readonly allow?: readonly string[];
  /** Folders that the command writes to. They are not searched. */
  readonly outputs?: readonly string[];
  /** Whether to take a file that is found in a folder, by its path from that folder. */
  readonly takes?: (path: string) => boolean;
}

const isZip = (path: string): boolean => extensionOf(path) === "zip";

/** The files, folders and zips that a command was given, as the core reads them. */
export class DiskInput implements Input {
  /** The folder that the core's paths start from. */
  readonly root: string;
  readonly files: BinaryFile[] = [];
  /** What could not be read. Its paths are already the user's. */
  readonly diagnostics: Diagnostic[] = [];
  /** Every path that was read, searched or missed. A change to one of them may change the tokens. */
  readonly visited = new Set<string>();
  private readonly options: InputOptions;
  private readonly allowed: readonly string[];
  private readonly outputs: ReadonlySet<string>;
  private readonly onDisk = new Map<string, string>();
  private readonly searched = new Set<string>();
  private readonly allowance = new Allowance();

  constructor(paths: readonly string[], options: InputOptions = {}) {
    const given = new Map(paths.map((path) => [resolve(path), this.stat(resolve(path))]));
    const root = commonFolder(Array.from(given, ([path, stats]) => (stats?.isDirectory() ? path : dirname(path))));
    if (root === undefined) throw new Refusal("The inputs are on different drives. Put them on one.");
    this.root = root;
    this.options = options;
    this.allowed = [root, ...given.keys(), ...(options.allow ?? [])].map(realPath);
    this.outputs = new Set(options.outputs?.map(realPath));
    for (const [path, stats] of given) {
      if (stats?.isDirectory()) this.search(path);
      else if (stats) this.take(path);
    }
    if (this.allowance.refusal) this.diagnostics.push(this.allowance.refusal);
  }

  /** A zip by itself is the whole input, whatever lies beside it. */
  get open(): Input["open"] {
    return this.loneZip ? undefined : (path) => this.openReferenced(path);
  }

  /** One of the core's paths, as the user can open it. A zip counts as a folder. */
  shown(path: string): string {
    return shownPath(this.onDisk.get(normalizePath(path)) ?? this.inZip(path) ?? join(this.root, path));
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
    for (const form of new Set([name, name.normalize("NFD")])) {
      const path = join(this.root, form);
      if (!this.isAllowed(path)) return "outside";
      this.visited.add(path);
      try {
        if (!statSync(path).isFile()) continue;
      } catch (error) {
        if (codeOf(error) === "ELOOP" || codeOf(error) === "EACCES") this.unreadable("error", path, error);
        continue;
      }
      const bytes = this.read(path);
      const { refusal } = this.allowance;
      if (refusal && !this.diagnostics.includes(refusal)) this.diagnostics.push(refusal);
      return bytes;
    }
    return undefined;
  }

  private search(top: string): void {
    const [folders, links] = [[top], [] as string[]];
    // Links wait until the folders are done, so that a folder with a link to it is read under its own name.
    while (folders.length + links.length > 0 && !this.allowance.refusal) {
      const folder = folders.pop();
      if (folder === undefined) {
        for (const link of links.splice(0)) if (this.followLink(link, top)) folders.push(link);
        continue;
      }
      for (const entry of this.entriesOf(folder, top)) {
        const path = join(folder, entry.name);
        if (isForeignFolder(entry.name)) continue;
        if (entry.isSymbolicLink()) links.push(path);
        else if (entry.isDirectory()) folders.push(path);
        else if (entry.isFile() && this.wants(path, top)) this.take(path);
      }
    }
  }

  private entriesOf(folder: string, top: string): Dirent[] {
    const real = realPath(folder);
    if (this.searched.has(real) || (folder !== top && this.outputs.has(real))) return [];
    this.searched.add(real);
    this.visited.add(folder);
    try {
      return readdirSync(folder, { withFileTypes: true });
    } catch (error) {
      return this.unreadable("error", folder, error) ?? [];
    }
  }

  /** Takes the file that a link leads to, or says that it leads to a folder to search. */
  private followLink(link: string, top: string): boolean {
    const wanted = this.wants(link, top);
    const stats = this.stat(link, wanted ? "warning" : "info");
    if (!stats || !(stats.isDirectory() || (stats.isFile() && wanted))) return false;
    if (!this.isAllowed(link)) {
      const message = `This link leads outside the input, so it is not read. Add its folder to "allow" in the config.`;
      this.report("warning", "outside-input", link, message);
    } else if (stats.isFile()) this.take(link);
    else if (isWithin(realPath(link), realPath(dirname(link)))) {
      this.report("warning", "link-loop", link, "This link loops back to a folder that holds it, so it is skipped.");
    } else return true;
    return false;
  }

  private wants(path: string, top: string): boolean {
    return this.options.takes ? this.options.takes(pathFrom(top, path)) : mayHoldTokens(basename(path));
  }

  private isAllowed(path: string): boolean {
    const real = realPath(path);
    return this.allowed.some((folder) => isWithin(folder, real));
  }

  private take(path: string): void {
    const name = pathFrom(this.root, path);
    const bytes = this.onDisk.get(normalizePath(name)) === path ? undefined : this.read(path);
    if (bytes) this.files.push({ path: name, bytes });
  }

  private read(path: string): Uint8Array | undefined {
    const stats = this.stat(path);
    if (!stats || !this.allowance.admit(stats.size)) return undefined;
    this.onDisk.set(normalizePath(pathFrom(this.root, path)), path);
    try {
      return readFileSync(path);
    } catch (error) {
      return this.unreadable("error", path, error);
    }
  }

  private stat(path: string, severity: Severity = "error"): Stats | undefined {
    this.visited.add(path);
    try {
      return statSync(path);
    } catch (error) {
      return this.unreadable(severity, path, error);
    }
  }

  private unreadable(severity: Severity, path: string, error: unknown): undefined {
    this.report(severity, "unreadable-input", path, `This cannot be read: ${causeOf(error)}`);
  }

  private report(severity: Severity, code: string, path: string, message: string): void {
    this.diagnostics.push({ severity, code, message, file: shownPath(path) });
  }
}
