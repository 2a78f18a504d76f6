// The source files as data that can be changed. Only at the end does what differs become text again.
import { strToU8 } from "fflate";
import { childOf, type Data, dataAt, isList, isMap, type Pointer } from "../../model/data.ts";
import type { BinaryFile } from "../../model/file.ts";
import { declarations } from "../../read/formats/design-md/declarations.ts";
import { yamlBlocks } from "../../read/formats/design-md/yaml-blocks.ts";
import { isSheet } from "../../read/paths.ts";
import { SourceFile } from "../../read/source-file.ts";
import { json } from "../../read/syntax/json.ts";
import type { Syntax } from "../../read/syntax/syntax.ts";
import { yaml } from "../../read/syntax/yaml.ts";
import { refuse } from "./refusal.ts";
import { encode } from "./text/encode.ts";
import { jsonText } from "./text/json.ts";
import { declarationsText, yamlBlocksText } from "./text/markdown.ts";
import { rewriteText } from "./text/splice.ts";
import type { TextSyntax } from "./text/syntax.ts";
import { yamlText } from "./text/yaml.ts";

const TEXT_SYNTAXES: ReadonlyMap<Syntax, TextSyntax> = new Map([
  [json, jsonText],
  [yaml, yamlText],
  [yamlBlocks, yamlBlocksText],
  [declarations, declarationsText],
]);

interface Working {
  /** The file whose text it starts from. */
  readonly source: SourceFile;
  /** Absent while it is unchanged. */
  data?: Data;
  /** For a file that is changed as text. */
  text?: string;
}

type Container = Map<string, Data> | Data[];

export class Files {
  /** Told of each file that is changed. */
  onWrite: (path: string) => void = () => {};
  private readonly files: Map<string, Working>;
  private readonly originals = new WeakMap<object, Data>();
  /** The copies that nothing else shares, which can be changed in place. */
  private readonly own = new WeakSet<object>();
  private readonly locked: ReadonlySet<string>;

  constructor(sources: readonly SourceFile[], locked: ReadonlySet<string>) {
    this.locked = locked;
    this.files = new Map(sources.map((source) => [source.path, { source }]));
  }

  get paths(): string[] {
    return [...this.files.keys()];
  }

  has(path: string): boolean {
    return this.files.has(path);
  }

  get(path: string, pointer: Pointer = []): Data | undefined {
    const file = this.files.get(path);
    return dataAt(file?.data ?? file?.source.data, pointer);
  }

  /** Makes the maps on the way that are missing. */
  set(path: string, pointer: Pointer, data: Data): void {
    if (this.get(path, pointer) === data) return;
    const key = pointer.at(-1);
    if (key === undefined) this.working(path).data = data;
    else put(this.open(path, pointer.slice(0, -1)), key, data);
  }

  remove(path: string, pointer: Pointer): void {
    const key = pointer.at(-1);
    if (key === undefined || this.get(path, pointer) === undefined) return;
    const parent = this.open(path, pointer.slice(0, -1));
    if (parent instanceof Map) parent.delete(key);
    else parent.splice(Number(key), 1);
  }

  append(path: string, pointer: Pointer, data: Data): void {
    const list = this.get(path, pointer);
    if (isList(list)) this.set(path, [...pointer, String(list.length)], data);
    else this.set(path, pointer, list === undefined ? [data] : [list, data]);
  }

  renameKey(path: string, pointer: Pointer, name: string): void {
    const data = this.get(path, pointer);
    if (data === undefined) return;
    this.remove(path, pointer);
    this.set(path, [...pointer.slice(0, -1), name], data);
  }

  /** The data at a place, for a second place. From now on a change to either leaves the other alone. */
  share(path: string, pointer: Pointer): Data | undefined {
    const data = this.get(path, pointer);
    const disown = (part: Data | undefined): void => {
      if ((isMap(part) || isList(part)) && this.own.delete(part)) for (const item of part.values()) disown(item);
    };
    disown(data);
    return data;
  }

  /** A new file with the text of another, as that is by now. */
  copy(from: string, to: string): void {
    const { source } = this.files.get(from) ?? refuse(`${from} is not among the files`);
    this.files.set(to, { source, data: this.share(from, []) });
    this.onWrite(to);
  }

  /** An empty JSON file. */
  create(path: string): void {
    const model = [...this.files.values()].find(({ source }) => source.syntax === json)?.source.text ?? "";
    const [, lineBreak = "\n", indent = "  "] = /(\r?\n)([ \t]+)\S/.exec(model) ?? [];
    // The entry shows the project's indentation, and gives way to the first real one.
    const text = ["{", `${indent}"": {}`, "}", ""].join(lineBreak);
    this.files.set(path, { source: new SourceFile({ path, bytes: strToU8(text) }), data: new Map() });
    this.onWrite(path);
  }

  /** Says that the text of a file is about to change. */
  touch(path: string): void {
    this.requireUnlocked(path);
    this.onWrite(path);
  }

  setText(path: string, text: string): void {
    const file = this.files.get(path);
    if (file) file.text = text;
  }

  delete(path: string): void {
    this.requireUnlocked(path);
    this.files.delete(path);
    this.onWrite(path);
  }

  /** A file that nothing has changed keeps its very bytes. */
  encoded(): BinaryFile[] {
    return Array.from(this.files, ([path, { source, data, text: given }]) => {
      const text = given ?? (data === undefined ? source.text : this.textOf(source, data));
      return { path, bytes: text === source.text ? source.bytes : encode({ ...source.decoded, text }) };
    });
  }

  private textOf(source: SourceFile, after: Data): string {
    const syntax = TEXT_SYNTAXES.get(source.syntax);
    if (!syntax) return source.text;
    const originalOf = (data: Data): Data => (isMap(data) || isList(data) ? (this.originals.get(data) ?? data) : data);
    const rewrite = { syntax, after, originalOf, asciiOnly: source.decoded.encoding === "windows-1252" };
    const text = rewriteText({ ...rewrite, text: source.text, before: source.data ?? null });
    // In YAML a change to an anchor reaches its aliases too, and a second round gives them their values back.
    const before = syntax !== jsonText && /[\s[]\*\w/.test(text) ? source.syntax(text).data : undefined;
    return before === undefined ? text : rewriteText({ ...rewrite, text, before });
  }

  private requireUnlocked(path: string): void {
    if (this.locked.has(path)) refuse(`${path} cannot be changed until every file can be read`);
  }

  private working(path: string): Working {
    this.requireUnlocked(path);
    const file = this.files.get(path);
    if (isSheet({ path })) refuse("a style sheet is only changed where all the tokens are in sheets");
    if (file?.source.data === undefined || !TEXT_SYNTAXES.has(file.source.syntax))
      return refuse(`${path} cannot be read`);
    this.onWrite(path);
    return file;
  }

  /** The container at a place, ready to be changed. */
  private open(path: string, pointer: Pointer): Container {
    const file = this.working(path);
    let container = this.owned(file.data ?? file.source.data);
    file.data = container;
    for (const key of pointer) {
      const child = this.owned(childOf(container, key));
      put(container, key, child);
      container = child;
    }
    return container;
  }

  private owned(data: Data | undefined): Container {
    if (data !== undefined && data !== null && typeof data !== "object")
      refuse("a value stands where it needs a group");
    if (data && this.own.has(data)) return data as Container;
    const copy = isList(data) ? [...data] : new Map(isMap(data) ? data : []);
    this.own.add(copy);
    if (data) this.originals.set(copy, this.originals.get(data) ?? data);
    return copy;
  }
}

function put(container: Container, key: string, data: Data): void {
  if (container instanceof Map) container.set(key, data);
  else if (!/^\d{1,4}$/.test(key)) refuse(`the items of a list have numbers, and "${key}" is none`);
  else {
    while (container.length < Number(key)) container.push(null);
    container[Number(key)] = data;
  }
}
