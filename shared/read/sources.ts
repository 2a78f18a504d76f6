import { type Data, extended, type Pointer } from "../model/data.ts";
import { type Diagnostic, diagnose, type Origin, type Severity } from "../model/diagnostic.ts";
import { DefinitionCounter } from "./definition-counter.ts";
import { Allowance, type Input, unpack } from "./input.ts";
import { folderOf, isSheet, normalizePath } from "./paths.ts";
import { adviceOnScripts, isScript, UNREAD_SCRIPT } from "./scripts.ts";
import { SourceFile } from "./source-file.ts";
import { withoutRepeats } from "./syntax/syntax.ts";

/** An origin whose file can be looked into. */
export interface Spot extends Origin {
  readonly source: SourceFile;
}

export const spot = (source: SourceFile, ...pointer: string[]): Spot => ({ source, pointer });

export const inside = ({ source, pointer }: Spot, ...keys: (string | number)[]): Spot => ({
  source,
  pointer: keys.reduce<Pointer>((longer, key) => extended(longer, String(key)), pointer),
});

/** The command hands over a script that it has run as JSON. */
const isCode = (file: SourceFile): boolean => isScript(file.path) && file.data === undefined;

/** The files of one input as the formats see them, and everything that there is to say about them. */
export class Sources {
  /** The files that were handed in, shallow ones first, but for the style sheets. */
  readonly listed: readonly SourceFile[];
  /** The scripts that were handed in, which no format reads and so no document stores. */
  readonly scripts: readonly SourceFile[];
  /** Beside token files these are output, so a format has to ask for them. */
  readonly sheets: readonly SourceFile[];
  /** The files that a format has read. */
  readonly used = new Set<SourceFile>();
  /** Why a format has passed over a file, by its path. */
  readonly skipped = new Map<string, string>();
  readonly diagnostics: Diagnostic[] = [];
  readonly counter = new DefinitionCounter();
  private readonly byPath = new Map<string, SourceFile>();
  /** The path that each loosely matched file was taken for. */
  private readonly standIns = new Map<SourceFile, string>();
  private readonly failedRefs = new Set<string>();
  private readonly reportedFromAbove = new Set<string>();
  private readonly allowance = new Allowance();
  private readonly open: Input["open"];

  constructor({ files, open }: Input) {
    this.open = open;
    for (const file of unpack(files, this.allowance, this.diagnostics)) {
      const message = `Two files are named "${file.path}", and only the first is read. Choose the folder that holds them instead.`;
      if (this.byPath.has(file.path)) this.report("error", "duplicate-file", message);
      else this.byPath.set(file.path, new SourceFile(file));
    }
    if (this.allowance.refusal) this.diagnostics.push(this.allowance.refusal);
    const all = this.allowance.refusal ? [] : [...this.byPath.values()];
    this.scripts = all.filter(isCode);
    this.listed = all.filter((file) => !isCode(file) && !isSheet(file));
    this.sheets = all.filter(isSheet);
  }

  report(severity: Severity, code: string, message: string, at?: Origin, token?: string): undefined {
    this.diagnostics.push(diagnose(severity, code, message, at, token));
  }

  /** Takes back what a later look at the files has shown to be no fault. */
  withdraw(isMistaken: (diagnostic: Diagnostic) => boolean): void {
    const kept = this.diagnostics.splice(0).filter((diagnostic) => !isMistaken(diagnostic));
    for (const diagnostic of kept) this.diagnostics.push(diagnostic);
  }

  /** Takes a file as part of the library, and reports the faults of its syntax the first time. */
  use(file: SourceFile): Data | undefined {
    if (!this.used.has(file)) {
      this.used.add(file);
      for (const { offset, ...problem } of withoutRepeats(file.parsed.problems)) {
        this.diagnostics.push({ ...problem, file: file.path, ...file.positionAt(offset) });
      }
    }
    return file.data;
  }

  /** Passes over a file on purpose. `reason` finishes the sentence "It is not read, because…". */
  skip({ path }: { readonly path: string }, reason: string): void {
    this.skipped.set(path, reason);
  }

  /** The file at a path, if there is one. Nothing is reported. */
  find(path: string): SourceFile | undefined {
    const found = this.lookUp(normalizePath(path));
    return found === "outside" || (found && isCode(found)) ? undefined : found;
  }

  /** The file that the text at `from` names, relative to its own file. Its absence is reported there. */
  follow(name: string, from: Spot, ifMissing: Severity = "error"): SourceFile | undefined {
    // A `$ref` is followed once to see what it leads to and again to read it, and is one fault all the same.
    const key = JSON.stringify([name, from.source.path, ...from.pointer]);
    if (this.failedRefs.has(key)) return undefined;
    const found = this.fileNamed(name, from, ifMissing);
    const file = found && isCode(found) ? this.refuseScript(found, from) : found;
    if (!file) this.failedRefs.add(key);
    return file;
  }

  private refuseScript({ path }: SourceFile, from: Spot): undefined {
    this.skip({ path }, UNREAD_SCRIPT);
    return this.report(
      "error",
      "unread-script",
      `${path} is a script, which is not read. ${adviceOnScripts([path])}`,
      from,
    );
  }

  private fileNamed(name: string, from: Spot, ifMissing: Severity): SourceFile | undefined {
    if (/^([a-z][a-z\d+.-]+:|\/\/)/i.test(name)) {
      const message = `"${name}" is a URL, and Tessera fetches nothing. Put the file beside the others.`;
      return this.report("error", "remote-ref", message, from);
    }
    const path = normalizePath(folderOf(from.source.path) + name);
    const found = /^([/\\]|[a-z]:)/i.test(name) ? "outside" : this.lookUp(path);
    if (found instanceof SourceFile) return found;
    const alike = this.looseMatch(path, from.source);
    if (alike) return alike;
    const above = found === undefined ? this.fromAbove(name, from) : undefined;
    if (above) return above;
    if (this.allowance.refusal) return this.report("error", "limit", this.allowance.refusal.message, from);
    if (found === "outside") {
      const message = `"${name}" lies outside the input's folder, so it is not read. Choose a folder that holds both.`;
      return this.report("error", "outside-input", message, from);
    }
    return this.report(ifMissing, "missing-file", `The file "${name}" is missing. Add it, or correct the path.`, from);
  }

  /** People also write a path from the top of their project. That is said once for each file that does so. */
  private fromAbove(name: string, from: Spot): SourceFile | undefined {
    const folders = from.source.path.split("/").slice(0, -1);
    const steps = folders.map((_, index) => "../".repeat(index + 1));
    const fileAt = (up: string) => this.byPath.get(normalizePath(folderOf(from.source.path) + up + name));
    const up = name.includes("/") && !name.startsWith(".") ? steps.find(fileAt) : undefined;
    if (up === undefined) return undefined;
    const key = JSON.stringify([name, from.source.path]);
    if (!this.reportedFromAbove.has(key)) {
      this.reportedFromAbove.add(key);
      const message = `"${name}" is not beside this file, so "${up}${name}" is read. Write that, since a path starts at its own file.`;
      this.report("warning", "missing-file", message, from);
    }
    return fileAt(up);
  }

  private lookUp(path: string): SourceFile | "outside" | undefined {
    const known = this.byPath.get(path);
    if (known) return known;
    if (!this.open) return path.startsWith("../") ? "outside" : undefined;
    const bytes = this.open(path);
    if (bytes === undefined || bytes === "outside") return bytes;
    if (!this.allowance.admit(bytes.length)) return undefined;
    const file = new SourceFile({ path, bytes });
    this.byPath.set(path, file);
    return file;
  }

  /** Files that were picked one by one have lost their folders, and Windows and macOS ignore letter case. */
  private looseMatch(path: string, from: SourceFile): SourceFile | undefined {
    const wanted = path.toLowerCase();
    const flat = !this.open && this.listed.every((file) => !file.path.includes("/"));
    const [match, rival] = this.listed.filter((file) => {
      const candidate = file.path.toLowerCase();
      return file !== from && (candidate === wanted || (flat && wanted.endsWith(`/${candidate}`)));
    });
    if (!match || rival) return undefined;
    // One picked file cannot stand for both `light/color.json` and `dark/color.json`.
    const standsFor = this.standIns.get(match) ?? wanted;
    this.standIns.set(match, standsFor);
    return standsFor === wanted ? match : undefined;
  }
}
