/** What JSON cannot say: a tag, and the data from which the other side makes the value. */
export type Special = [tag: string, data?: unknown];

type Key = string | number;

/**
 * Turns a list of values into JSON text and back. The text is the plain data, followed by the places at which
 * something else belongs. So no key is reserved, and decoding a large message is one `JSON.parse`.
 * QuickJS runs this function's source text too, so it refers to nothing outside itself.
 */
export function createCodec(describe: (value: unknown) => Special | undefined, revive: (special: Special) => unknown) {
  function special(value: unknown): Special {
    if (value === undefined) return ["undefined"];
    if (typeof value === "number") return ["number", Object.is(value, -0) ? "-0" : String(value)];
    const described = describe(value);
    if (described) return described;
    if (value instanceof Date) return ["date", String(value.getTime())];
    return ["foreign", Object(value).constructor?.name ?? "object"];
  }

  /** `head` goes before the values, unchecked. Walking over data is the dear part in QuickJS. */
  function encode(values: unknown[], head: Key[] = []): string {
    if (values.length === 0) return `[${JSON.stringify(head)},[]]`;
    const places: [Key[], Special][] = [];
    const path: Key[] = [];
    function plain(value: unknown, key: Key): unknown {
      const type = typeof value;
      if (type === "string" || type === "boolean" || value === null) return value;
      if (Number.isFinite(value) && !Object.is(value, -0)) return value;
      if (path.push(key) > 200) throw new Error("Cannot send a value that contains itself (UI-2)");
      let result: unknown = null;
      const prototype = type === "object" ? Object.getPrototypeOf(value) : undefined;
      if (prototype === Array.prototype) result = (value as unknown[]).map(plain);
      else if (prototype === Object.prototype || prototype === null) {
        const source = value as Record<string, unknown>;
        const copy: Record<string, unknown> = Object.create(null);
        for (const name in source) copy[name] = plain(source[name], name);
        result = copy;
      } else places.push([path.slice(), special(value)]);
      path.pop();
      return result;
    }
    const list: unknown[] = head.slice();
    for (const value of values) list.push(plain(value, list.length));
    return JSON.stringify([list, places]);
  }

  function restore(each: Special): unknown {
    if (each[0] === "undefined") return undefined;
    if (each[0] === "number") return Number(each[1]);
    return each[0] === "date" ? new Date(Number(each[1])) : revive(each);
  }

  function decode(text: string): unknown[] {
    const [values, places]: [unknown[], [Key[], Special][]] = JSON.parse(text);
    for (const [path, each] of places) {
      let holder = values as unknown as Record<Key, unknown>;
      const last = path.pop() as Key;
      for (const key of path) holder = holder[key] as Record<Key, unknown>;
      holder[last] = restore(each);
    }
    return values;
  }

  return { encode, decode };
}
