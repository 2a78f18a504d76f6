import type { createProxies, Outline } from "../api/proxy.ts";
import type { Callback } from "../schema.ts";
import type { createCodec } from "./codec.ts";

/** The host's functions as QuickJS sees them. */
export interface Host {
  /** Takes an encoded `[service, ...arguments]`, and returns an encoded `[result, error message]`, or "". */
  request(text: string): string;
  /** Bytes go beside the text, by number. */
  putBytes(buffer: ArrayBufferLike): number;
  takeBytes(id: number): ArrayBuffer;
}

/**
 * The bridge's half inside QuickJS: it sets up Figma's globals and returns the host's ways in.
 * QuickJS runs this function's source text, so it refers to nothing outside itself.
 */
export function guest(host: Host, makeCodec: typeof createCodec, makeProxies: typeof createProxies) {
  const mixed = Symbol("figma.mixed");
  const callbacks = new Map<number, Callback>();
  const callbackIds = new WeakMap<Callback, number>();
  const kinds = new Map<string, [Outline, boolean]>();
  const stableObjects = new Map<number, object>();

  const codec = makeCodec(
    (value) => {
      const handle = proxies.handleOf(value);
      if (handle !== undefined) return ["object", handle];
      if (typeof value === "symbol") return ["symbol"];
      if (value instanceof Uint8Array) return ["bytes", host.putBytes(value.slice().buffer)];
      if (typeof value !== "function") return undefined;
      const id = callbackIds.get(value as Callback) ?? callbacks.size;
      callbackIds.set(value as Callback, id);
      callbacks.set(id, value as Callback);
      return ["function", id];
    },
    ([tag, data]) => {
      if (tag === "symbol") return mixed;
      if (tag === "bytes") return new Uint8Array(host.takeBytes(data as number));
      if (tag === "function") return callbacks.get(data as number);
      const [handle, name] = data as [number, string];
      const kind = kinds.get(name) ?? (ask("kind", name) as [Outline, boolean]);
      kinds.set(name, kind);
      const object = stableObjects.get(handle) ?? proxies.create(handle, kind[0]);
      if (kind[1]) stableObjects.set(handle, object);
      return object;
    },
  );

  function send(text: string): unknown {
    const answer = host.request(text);
    if (answer === "") return undefined;
    const reply = codec.decode(answer);
    if (reply.length > 1) throw new Error(reply[1] as string);
    return reply[0];
  }
  const ask = (...request: unknown[]): unknown => send(codec.encode(request));

  const proxies = makeProxies<number>((handle, operation, name, args) => {
    const text = codec.encode(args, ["access", handle, operation, name]);
    return () => send(text);
  });

  function report(error: unknown): void {
    ask("error", ...(error instanceof Error ? [error.message, error.stack] : [String(error), ""]));
  }

  const rejected = new Map<object, unknown>();
  const handled = new WeakSet<object>();
  const nativeThen = Promise.prototype.then;
  let watching = false;
  class WatchedPromise<T> extends Promise<T> {
    constructor(executor: ConstructorParameters<typeof Promise<T>>[0]) {
      super(executor);
      // Watching makes a promise of its own, which must not be watched in turn.
      if (watching) return;
      watching = true;
      nativeThen.call(this, undefined, (reason) => rejected.set(this, reason));
      watching = false;
    }
  }
  // biome-ignore lint/suspicious/noThenProperty: this is a promise
  WatchedPromise.prototype.then = function (this: object, ...handlers: []) {
    handled.add(this);
    return nativeThen.apply(this, handlers);
  } as typeof nativeThen;

  function show(value: unknown): string {
    try {
      return typeof value === "object" && !(value instanceof Error) ? JSON.stringify(value) : String(value);
    } catch {
      return String(value);
    }
  }
  const log = (...values: unknown[]): void => void ask("log", values.map(show).join(" "));
  const assert = (condition: unknown, ...values: unknown[]): void => (condition ? undefined : log(...values));

  // BOX-3
  Object.assign(globalThis, ask("globals"), {
    Promise: WatchedPromise,
    console: { log, info: log, warn: log, error: log, assert, clear() {} },
    setTimeout: (callback: unknown, delay: unknown) => ask("startTimer", callback, delay, false),
    setInterval: (callback: unknown, delay: unknown) => ask("startTimer", callback, delay, true),
    clearTimeout: (id: unknown) => void ask("stopTimer", id),
    clearInterval: (id: unknown) => void ask("stopTimer", id),
    fetch: (url: unknown) => Promise.resolve().then(() => ask("fetch", url)),
  });

  return {
    /** Calls a handler, given an encoded `[function, ...arguments]`. What it throws is an uncaught error. */
    invoke(text: string): void {
      try {
        const [callback, ...args] = codec.decode(text);
        (callback as Callback)(...args);
      } catch (error) {
        report(error);
      }
    },
    /** Calls a handler whose result Figma waits for, given an encoded `[function, ticket, ...arguments]`. */
    consult(text: string): void {
      const [callback, ticket, ...args] = codec.decode(text);
      new WatchedPromise((resolve) => resolve((callback as Callback)(...args)))
        .then((result) => ask("fulfil", ticket, result))
        .catch((error) => ask("reject", ticket, error instanceof Error ? error.message : String(error)));
    },
    /** Calls a search's callback, which answers the API: returns its verdict, and lets it throw. */
    test(text: string): boolean {
      const [callback, ...args] = codec.decode(text);
      return Boolean((callback as Callback)(...args));
    },
    reportRejections(): void {
      for (const [promise, reason] of rejected) if (!handled.has(promise)) report(reason);
      rejected.clear();
    },
  };
}
