import type { Library } from "../../shared/model/library.ts";
import type { Value } from "../../shared/model/value.ts";
import { leafAt } from "../../shared/resolve/by-mode.ts";
import { isGap, type Resolution } from "../../shared/resolve/resolution.ts";
import { toRgba } from "../../shared/values/color/spaces.ts";
import { kindOf } from "../../shared/values/kinds.ts";
import { WRITERS, type WriteOptions } from "../../shared/write/writers.ts";
import { load } from "../library.ts";
import { selectionsOf } from "./dtcg/conversion.ts";

export type Loaded = ReturnType<typeof load>;

/** Converts what was read. `back` reads the result as Tessera does, and `elsewhere` without our extension. */
export function convertTo(format: string, source: Loaded, options?: WriteOptions) {
  const writer = WRITERS.find(({ name }) => name === format);
  if (!writer) throw new Error(`There is no format "${format}".`);
  const { files, diagnostics } = writer.write(source.resolution, options);
  const texts = Object.fromEntries(files.map(({ path, text }) => [path, text]));
  const parsed = (reviver?: (key: string, value: unknown) => unknown) =>
    Object.fromEntries(files.map(({ path, text }) => [path, JSON.parse(text, reviver)]));
  return {
    texts,
    diagnostics,
    json: (path: string) => JSON.parse(texts[path] ?? "null"),
    /** The codes of what was reported of a token. */
    said: (id: string) => diagnostics.filter(({ token }) => token === id).map(({ code }) => code),
    back: () => load(texts),
    elsewhere: () => load(parsed((key, value) => (key === "tessera" ? undefined : value))),
  };
}

/** A value without what spellings differ in: a colour is its channels in sRGB, and a share of the font size a number. */
export function meaningOf(value: Value, as?: string): unknown {
  if (value.type === "color") return { color: Object.values(toRgba(value)) };
  if (value.type === "dimension" && /^(lineHeight|letterSpacing)$/.test(as ?? "") && /^(%|em)$/.test(value.unit))
    return value.unit === "%" ? value.value / 100 : value.value;
  if (value.type === "link" || value.type === "image") return value.url;
  const plain = (data: unknown): unknown => {
    if (data instanceof Map) return Object.fromEntries(Array.from(data, ([key, item]) => [key, plain(item)]));
    return Array.isArray(data) ? data.map(plain) : data;
  };
  const fieldOf = (part: unknown) => Object.entries(value).find(([, field]) => field === part)?.[0];
  return plain(kindOf(value.type).write(value, (part) => meaningOf(part as Value, fieldOf(part)) as never));
}

/** A channel may move to the byte that it was rounded from. */
export function isSame(a: unknown, b: unknown, slack = 1e-9): boolean {
  if (typeof a === "number" && typeof b === "number") return Math.abs(a - b) <= slack;
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return a === b;
  const [left, right] = [new Map(Object.entries(a)), new Map(Object.entries(b))];
  const agree = ([key, item]: [string, unknown]) => isSame(item, right.get(key), key === "color" ? 6e-4 : slack);
  return left.size === right.size && [...left].every(agree);
}

/** The same modes in another library, by name. */
export function sameModes(from: Library, to: Library, selection: Resolution["defaults"]) {
  return to.collections.map(({ name, modes, defaultMode }) => {
    const axis = from.collections.findIndex((collection) => collection.name === name);
    const mode = from.collections[axis]?.modes[selection[axis] ?? 0]?.name;
    return axis < 0 ? defaultMode : modes.findIndex((other) => other.name === mode);
  });
}

interface Comparison {
  /** The id that a token has afterwards, or nothing for one that is not compared. */
  idOf?: (id: string) => string | undefined;
  meaning?: typeof meaningOf;
  selections?: Resolution["defaults"][];
}

/** The tokens that have another value afterwards, in a sample of the combinations of modes. */
export function changed(before: Resolution, after: Resolution, comparison: Comparison = {}) {
  const { idOf = (id) => id, meaning = meaningOf, selections = selectionsOf(before) } = comparison;
  const pairs = selections.map((ours) => [ours, sameModes(before.library, after.library, ours)] as const);
  return [...before.tokens.values()].flatMap(({ id, type, values }) => {
    const other = idOf(id);
    const seen = new Map<unknown, unknown>();
    for (const [ours, theirs] of other === undefined ? [] : pairs) {
      const [was, is] = [leafAt(values, ours), leafAt(after.tokens.get(other ?? "")?.values ?? "absent", theirs)];
      if (isGap(was) || seen.get(was) === is) continue;
      seen.set(was, is);
      const [expected, found] = [meaning(was, type), isGap(is) ? is : meaning(is, type)];
      if (!isSame(expected, found)) return JSON.stringify({ id, modes: ours, expected, found });
    }
    return [];
  });
}
