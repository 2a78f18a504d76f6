import { NotModelled, notModelled, refuse } from "../refusal.ts";
import { expected, isRecord, type Schema } from "../schema.ts";
import type { Context } from "./context.ts";
import { createProxies, type Operation, type Outline } from "./proxy.ts";

/**
 * A write checks everything first, and returns the function that makes the change.
 * So a refused or failed write has no effect and is not counted (BOX-7).
 */
export type Change<Result = void> = () => Result;

export interface Property<Self, Value> {
  get(self: Self, context: Context): Value;
  /** Changes the document. */
  set?(self: Self, context: Context, value: unknown): Change;
  /** Changes only the run. */
  assign?(self: Self, context: Context, value: unknown): void;
  frozen?: boolean;
}

export interface Method<Self, Result> {
  /** Leaves the document as it is. */
  call?(self: Self, context: Context, ...args: unknown[]): Result;
  /** Changes the document. */
  write?(self: Self, context: Context, ...args: unknown[]): Change<Result>;
  /** Allowed in Dev Mode (DEV-1). */
  metadata?: boolean;
}

/** The modelled part of an interface from Figma's typings. */
export type Members<Api, Self> = {
  [K in keyof Api as Exclude<K, "toString">]?: Api[K] extends (...args: never[]) => infer Result
    ? Method<Self, Awaited<Result>>
    : Property<Self, Api[K]>;
};

interface Traits<Self> {
  /** Every look-up gives the same object. Variables and styles do not (VAR-17). */
  stable?: boolean;
  /** Throws where the object is gone, or may not be changed. */
  guard?(self: Self, context: Context, member: string, writing: boolean): void;
  /** Adds what follows from any change to the object. */
  around?(self: Self, context: Context, change: Change<unknown>): Change<unknown>;
}

export interface Kind extends Traits<unknown> {
  name: string;
  outline: Outline;
  members: Map<string, Partial<Property<unknown, unknown>> & Method<unknown, unknown>>;
}

export interface Reference {
  kind: Kind;
  self: unknown;
  context: Context;
}

function commit(context: Context, change: Change<unknown>): unknown {
  const { editor } = context;
  if (editor.failAt === editor.writes) {
    editor.failAt = undefined;
    throw new Error("this write was made to fail");
  }
  editor.writes++;
  const result = change();
  context.document.changed();
  return result;
}

function perform({ kind, self, context }: Reference, operation: Operation, name: string, args: unknown[]): unknown {
  if (context.closed) refuse("BOX-10", "the plugin has been closed");
  const member = kind.members.get(name);
  if (!member) notModelled(`${kind.name}.${name}${operation === "set" ? ": object is not extensible (BOX-8)" : ""}`);
  const write = operation === "set" ? member.set : member.write;
  if (operation === "get" || !write) {
    kind.guard?.(self, context, name, false);
    if (operation === "get") return member.get?.(self, context);
    if (operation === "call") return member.call?.(self, context, ...args);
    return member.assign ? member.assign(self, context, args[0]) : refuse("BOX-8", "no setter for property");
  }
  return context.document.history.record(context, () => {
    // The guard looks the record up, which is how the history comes to keep it.
    kind.guard?.(self, context, name, true);
    if (context.launch.viewOnly || (context.launch.editorType === "dev" && !member.metadata)) {
      refuse("DEV-2", `Can't ${operation} "${name}" in read-only mode`);
    }
    const change = write(self, context, ...(args as [unknown]));
    return commit(context, kind.around?.(self, context, change) ?? change);
  });
}

/** The one way into the API, from Node and from the sandbox. The result may share data with the document. */
export function access(reference: Reference, operation: Operation, name: string, args: unknown[]): unknown {
  const { editor } = reference.context;
  editor.calls++;
  try {
    return perform(reference, operation, name, args);
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    error.message = `in ${operation === "call" ? name : `${operation}_${name}`}: ${error.message}`;
    // A plugin can catch this error, so it leaves a trace too.
    if (error instanceof NotModelled) editor.warnings.push(error.message);
    throw error;
  }
}

function copy(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copy);
  if (value instanceof Uint8Array) return value.slice();
  return isRecord(value) ? Object.fromEntries(Object.entries(value).map(([key, each]) => [key, copy(each)])) : value;
}

const proxies = createProxies<Reference>(
  (reference, operation, name, args) => () => copy(access(reference, operation, name, args)),
);

export const referenceOf = proxies.handleOf;

/** Defines a kind of API object, and returns the function that puts one in front of a record. */
export function defineKind<Api, Self>(name: string, table: Members<Api, Self>, traits: Traits<Self> = {}) {
  const members: Kind["members"] = new Map(Object.entries(table as object));
  const outline: Outline = {};
  for (const [key, member] of members) {
    if (member.get) outline[key] = member.frozen ? "frozen" : "property";
    else outline[key] = key.endsWith("Async") ? "async" : "method";
  }
  const kind: Kind = { name, outline, members, ...traits };
  return (self: Self, context: Context): Api => {
    const known = traits.stable ? context.objects.get(self) : undefined;
    const proxy = known ?? proxies.create({ kind, self, context }, outline);
    if (traits.stable) context.objects.set(self, proxy);
    return proxy as Api;
  };
}

/** The record behind an argument, which must be an existing object of one of these kinds. */
export function recordOf<Self>(value: unknown, ...kinds: string[]): Self {
  if (typeof value === "string") {
    refuse("DYN-3", `Cannot call with documentAccess: dynamic-page and an id. Pass the ${kinds[0]} itself`);
  }
  const reference = referenceOf(value);
  if (!reference || !kinds.includes(reference.kind.name)) expected(kinds.join(" | "), value, "argument");
  reference.kind.guard?.(reference.self, reference.context, "name", false);
  return reference.self as Self;
}

/** A property that lies in the record under the same name. Without a schema it is read-only. */
export function field<Self, Key extends keyof Self & string>(key: Key, schema?: Schema<Self[Key]>) {
  const property: Property<Self, Self[Key]> = { get: (self) => self[key] };
  if (schema) {
    property.set = (self, _, value) => {
      const parsed = schema(value, key);
      return () => {
        self[key] = parsed;
      };
    };
  }
  return property;
}

/** What a synchronous member does under dynamic pages (DYN-1, DYN-2, DYN-5). */
export const useInstead =
  (twin: string, rule = "DYN-1") =>
  (): never =>
    refuse(rule, `Cannot call with documentAccess: dynamic-page. Use ${twin} instead`);
