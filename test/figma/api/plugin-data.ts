import { refuse } from "../refusal.ts";
import { string } from "../schema.ts";
import type { PluginDataMixin } from "../typings.ts";
import type { Context } from "./context.ts";
import type { Change, Members } from "./object.ts";

const entryLimit = 100_000;

interface Owner {
  id: string;
}

interface Scope {
  access: "private" | "shared";
  name: string;
}

export const requirePluginId = ({ launch }: Context): string =>
  launch.pluginId ?? refuse("MAN-6", 'Cannot use storage in a plugin without an "id" in its manifest');

export const privateScope = (context: Context): Scope => ({ access: "private", name: requirePluginId(context) });

export function sharedScope(namespace: unknown): Scope {
  const name = string(namespace, "namespace");
  if (!/^[\w.]{3,}$/.test(name)) refuse("STO-2", "The namespace must be at least 3 letters, digits, _ or .");
  return { access: "shared", name };
}

export const entries = (owner: Owner, context: Context, scope: Scope): Map<string, string> =>
  context.document.dataOf(owner.id, `${scope.access}:${scope.name}`);

function store(owner: Owner, context: Context, scope: Scope, givenKey: unknown, givenValue: unknown): Change {
  const key = string(givenKey, "key");
  const value = string(givenValue, "value");
  if (Buffer.byteLength(scope.name + key + value) > entryLimit) {
    refuse("STO-2", "This pluginData entry exceeds 100 kB per entry limit");
  }
  // Figma stores UTF-8, in which half a surrogate pair does not survive.
  const stored = Buffer.from(value).toString();
  const values = entries(owner, context, scope);
  // STO-1
  return () => void (value === "" ? values.delete(key) : values.set(key, stored));
}

export const pluginDataMembers: Members<PluginDataMixin, Owner> = {
  getPluginData: {
    call: (owner, context, key) => entries(owner, context, privateScope(context)).get(string(key, "key")) ?? "",
  },
  getPluginDataKeys: { call: (owner, context) => [...entries(owner, context, privateScope(context)).keys()] },
  setPluginData: {
    write: (owner, context, key, value) => store(owner, context, privateScope(context), key, value),
    metadata: true,
  },
  getSharedPluginData: {
    call: (owner, context, namespace, key) =>
      entries(owner, context, sharedScope(namespace)).get(string(key, "key")) ?? "",
  },
  getSharedPluginDataKeys: {
    call: (owner, context, namespace) => [...entries(owner, context, sharedScope(namespace)).keys()],
  },
  setSharedPluginData: {
    write: (owner, context, namespace, key, value) => store(owner, context, sharedScope(namespace), key, value),
    metadata: true,
  },
};
