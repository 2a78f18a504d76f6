/** How each member of an object is used. A `frozen` property reads as a deeply frozen copy (STY-6). */
export type Outline = Record<string, "property" | "frozen" | "method" | "async">;

export type Operation = "get" | "set" | "call";

/** Prepares one use of a member. It takes the arguments at once; the function that it returns does the work. */
export type Transport<Handle> = (handle: Handle, operation: Operation, name: string, args: unknown[]) => () => unknown;

/**
 * Makes the objects that callers see. Every read and write goes to the transport, also that of an unknown name.
 * QuickJS runs this function's source text too, so it refers to nothing outside itself.
 */
export function createProxies<Handle>(transport: Transport<Handle>) {
  interface Target {
    handle: Handle;
    outline: Outline;
  }
  const handles = new WeakMap<object, Handle>();
  const prototype = {};
  const has = (outline: Outline, name: string): boolean => typeof outline[name] === "string";

  function freeze(value: unknown): unknown {
    if (typeof value !== "object" || value === null || handles.has(value)) return value;
    Object.values(value).forEach(freeze);
    return Object.freeze(value);
  }

  const traps: ProxyHandler<Target> = {
    get({ handle, outline }, name) {
      // The language itself looks for these on any object that is awaited, printed or serialised.
      if (typeof name === "symbol" || name === "then" || name === "toJSON") return undefined;
      const use = outline[name];
      if (typeof use === "function") return use;
      if (use === "method") return (...args: unknown[]) => transport(handle, "call", name, args)();
      // The work waits for a later turn, so code that forgets to await does not find it done.
      if (use === "async") return (...args: unknown[]) => Promise.resolve().then(transport(handle, "call", name, args));
      const value = transport(handle, "get", name, [])();
      return use === "frozen" ? freeze(value) : value;
    },
    set({ handle }, name, value) {
      transport(handle, "set", String(name), [value])();
      return true;
    },
    has: ({ outline }, name) => typeof name === "string" && has(outline, name),
    // Figma's members are accessors on a prototype: spreading an object or listing its keys does not reach them.
    ownKeys: () => [],
    getOwnPropertyDescriptor: () => undefined,
    defineProperty: () => false,
    deleteProperty: () => false,
    preventExtensions: () => false,
    getPrototypeOf: () => prototype,
  };

  return {
    handleOf: (value: unknown): Handle | undefined => handles.get(value as object),
    create(handle: Handle, outline: Outline): object {
      const proxy = new Proxy({ handle, outline }, traps);
      handles.set(proxy, handle);
      return proxy;
    },
  };
}
