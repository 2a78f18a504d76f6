// Renames the references to renamed tokens, wherever in the files they are: in values, modifiers and deprecations, and
// in definitions that no mode reads.
import { type Data, isList, isMap, mapAt, type Pointer, textAt } from "../../../model/data.ts";
import { editsOf } from "../../../model/edit.ts";
import { groupBy } from "../../../model/group-by.ts";
import { allDefinitions } from "../../../model/library.ts";
import { EXTENSION, idOf, ROOT_MARKS } from "../../../model/token.ts";
import { formatPointer, parseRef } from "../../../read/json-pointer.ts";
import { checksumOf } from "../../../read/own-extension.ts";
import { filledReferences, isNested } from "../../../resolve/nested.ts";
import { resolve } from "../../../resolve/resolve.ts";
import type { Job } from "../job.ts";
import { refuse } from "../refusal.ts";
import { movedGroups } from "./moved-groups.ts";

const PROSE = /^(\$?description|comment)$/;
const NAME = /\{([^{}]+)\}|(?<![\w${])\$([\p{L}\p{N}_][\p{L}\p{N}_.-]*)/gu;

/** A reference may go on into a token: `{a.b.value}`, `{a.b.value.fontSize}`. */
const MOST_FIELDS = 2;

export function renameReferences(job: Job): void {
  if (job.paths.size === 0) return;
  keepBuiltNames(job);
  const renamer = new Renamer(job);
  job.attempt(editsOf(job.edits, "rename"), () => {
    // A token's own file says more of where it is renamed than one that refers to it.
    job.files.onWrite = () => {};
    for (const file of job.files.paths) renamer.visit(file, [], job.files.get(file));
  });
}

/** No text names the token that `{ink.{scheme}}` leads to, so none could be changed to follow its rename. */
function keepBuiltNames(job: Job): void {
  const nested = [...allDefinitions(job.project.library)].filter(isNested);
  if (nested.length === 0) return;
  const { tokens } = resolve(job.project.library);
  const users = groupBy(nested, (token) => filledReferences(token, tokens).map(({ target }) => target));
  for (const edit of editsOf(job.edits, "rename")) {
    const [user] = users.get(edit.token) ?? [];
    if (user) job.attempt([edit], () => refuse(`${user.id} puts its name together from parts, and would lose it`));
  }
}

class Renamer {
  private readonly job: Job;
  /** Each name that a token or a moved group goes by, with the new path if it has one. */
  private readonly names = new Map<string, readonly string[] | undefined>();

  constructor(job: Job) {
    this.job = job;
    for (const { from, to } of movedGroups(job)) this.names.set(idOf(from), to);
    for (const definition of allDefinitions(job.project.library)) {
      const path = job.paths.get(definition.id);
      const site = job.project.sites.of(definition);
      const written = site && idOf(site.pointer.slice(site.home.pointer.length));
      if (ROOT_MARKS.includes(definition.path.at(-1) ?? "") && path)
        this.names.set(idOf(definition.path.slice(0, -1)), path);
      if (written && site.home.prefix.length === 0) this.names.set(written, path);
      this.names.set(definition.id, path);
    }
  }

  visit(file: string, pointer: Pointer, data: Data | undefined): void {
    const { files, project } = this.job;
    if (typeof data === "string") {
      const isUri = pointer.at(-1) === "$ref" || (pointer.at(-1) === "$extends" && data.includes("#"));
      const text = isUri ? this.inUri(data) : this.inText(data);
      files.set(file, pointer, project.dialect.renameInText?.(text, this.job) ?? text);
    } else if (isList(data) || isMap(data)) {
      const isSigned = isMap(data) && signatureOf(data) === textAt(data, "$extensions", EXTENSION, "checksum");
      for (const [key, item] of [...data.entries()]) {
        if (typeof item !== "string" || !PROSE.test(String(key))) this.visit(file, [...pointer, String(key)], item);
      }
      const renamed = isMap(data) ? project.dialect.renameIn?.(data, this.job) : undefined;
      for (const [key, item] of renamed ?? []) files.set(file, [...pointer, key], item);
      if (isSigned) {
        const checksum = signatureOf(files.get(file, pointer)) ?? "";
        files.set(file, [...pointer, "$extensions", EXTENSION, "checksum"], checksum);
      }
    }
  }

  private inText(text: string): string {
    if (!/[{$]/.test(text)) return text;
    return text.replace(NAME, (whole, braced?: string, dollared?: string) => {
      const name = braced?.trim() ?? dollared ?? "";
      // Cobalt names a mode after a `#`.
      const id = this.names.has(name) ? name : name.replace(/#[^#.]+$/, "");
      const renamed = this.renamed(id.split("."))?.join(".");
      return renamed === undefined ? whole : whole.replace(id, () => renamed);
    });
  }

  private inUri(uri: string): string {
    const { pointer } = parseRef(uri);
    const end = pointer.includes("$value") ? pointer.indexOf("$value") : pointer.length;
    const path = end > 0 ? this.names.get(idOf(pointer.slice(0, end))) : undefined;
    return path ? uri.slice(0, uri.indexOf("#")) + formatPointer([...path, ...pointer.slice(end)]) : uri;
  }

  /** The segments of a reference with the longest name among them replaced, if that token is renamed. */
  private renamed(segments: readonly string[]): string[] | undefined {
    const starts = this.job.project.dialect.qualifiesReferences ? segments.length : 1;
    for (let start = 0; start < starts; start++) {
      for (let end = segments.length; end > start && end >= segments.length - MOST_FIELDS; end--) {
        const name = idOf(segments.slice(start, end));
        const path = this.names.get(name);
        if (this.names.has(name)) return path && [...segments.slice(0, start), ...path, ...segments.slice(end)];
      }
    }
    return undefined;
  }
}

/** What the checksum of our own export would be, in a token that has one. */
function signatureOf(node: Data | undefined): string | null {
  if (!isMap(node) || !mapAt(node, "$extensions", EXTENSION)?.has("checksum")) return null;
  return checksumOf(textAt(node, "$type") ?? "", node.get("$value") ?? null);
}
