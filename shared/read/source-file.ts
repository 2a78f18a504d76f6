import { childOf, type Data, type Pointer } from "../model/data.ts";
import type { Position, Source } from "../model/diagnostic.ts";
import type { BinaryFile } from "../model/file.ts";
import { extensionOf } from "./paths.ts";
import { css } from "./syntax/css.ts";
import { type Decoded, decode } from "./syntax/decode.ts";
import { json } from "./syntax/json.ts";
import { failure, type Parsed, type Syntax } from "./syntax/syntax.ts";
import { withTextProblems } from "./syntax/text-problems.ts";
import { yaml } from "./syntax/yaml.ts";

/** Prose holds no data until a format says how to find it. */
const prose: Syntax = () => ({ data: null, problems: [] });

/** A fault of JSON would mislead in a file that is not meant to be JSON. */
const code: Syntax = (text, mark) => {
  const parsed = json(text, mark);
  const message =
    "Tessera reads tokens from JSON, YAML and CSS, not from scripts, Sass or Less. Save these as one of those.";
  return parsed.data === undefined ? failure("syntax", message, 0) : parsed;
};

const SYNTAXES: ReadonlyMap<string, Syntax> = new Map([
  ...Object.entries({ css, yaml, yml: yaml, md: prose }),
  ...["js", "mjs", "cjs", "ts", "scss", "less"].map((extension) => [extension, code] as const),
]);

const WORD = /[\w.+-]+/y;

interface Marks {
  readonly root: Data | undefined;
  readonly offsets: ReadonlyMap<Data, ReadonlyMap<string, number>>;
}

/** One file of an input. It is decoded and parsed when it is first asked for, and positions wait longer still. */
export class SourceFile implements Source, BinaryFile {
  readonly path: string;
  readonly bytes: Uint8Array;
  readonly syntax: Syntax;
  private decodedOnce?: Decoded;
  private parsedOnce?: Parsed;
  private marks?: Marks;
  private lineStarts?: readonly number[];

  constructor({ path, bytes }: BinaryFile, syntax = SYNTAXES.get(extensionOf(path)) ?? json) {
    this.path = path;
    this.bytes = bytes;
    this.syntax = syntax;
  }

  get decoded(): Decoded {
    this.decodedOnce ??= decode(this.bytes);
    return this.decodedOnce;
  }

  get text(): string {
    return this.decoded.text;
  }

  get parsed(): Parsed {
    this.parsedOnce ??= withTextProblems(this.syntax(this.text), this.decoded);
    return this.parsedOnce;
  }

  /** For a look at the file. A format that reads it calls `Sources.use`, which also reports its faults. */
  get data(): Data | undefined {
    return this.parsed.data;
  }

  /** Frees the parsed content, which is several times the size of the tokens that were read from it. */
  release(): void {
    this.parsedOnce = undefined;
  }

  locate(pointer: Pointer): Position {
    return this.positionAt(this.offsetOf(pointer));
  }

  /** The spelling of the number at a place. */
  wordAt(pointer: Pointer): string | undefined {
    WORD.lastIndex = this.offsetOf(pointer);
    return WORD.exec(this.text)?.[0];
  }

  private offsetOf(pointer: Pointer): number {
    this.marks ??= this.mark();
    let data = this.marks.root;
    let offset = 0;
    for (const key of pointer) {
      const found = data === undefined ? undefined : this.marks.offsets.get(data)?.get(key);
      if (found === undefined) break;
      data = childOf(data, key);
      offset = found;
    }
    return offset;
  }

  positionAt(offset: number): Position {
    this.lineStarts ??= [0, ...Array.from(this.text.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length)];
    let low = 0;
    let high = this.lineStarts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((this.lineStarts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - (this.lineStarts[low] ?? 0) + 1 };
  }

  private mark(): Marks {
    const offsets = new Map<Data, Map<string, number>>();
    const { data } = this.syntax(this.text, (container, key, offset) => {
      offsets.set(container, (offsets.get(container) ?? new Map<string, number>()).set(key, offset));
    });
    return { root: data, offsets };
  }
}
