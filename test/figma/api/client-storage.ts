import { refuse } from "../refusal.ts";
import { string } from "../schema.ts";
import type { ClientStorageAPI } from "../typings.ts";
import type { Context } from "./context.ts";
import { defineKind } from "./object.ts";
import { payload } from "./payload.ts";
import { requirePluginId } from "./plugin-data.ts";

const quota = 5_000_000;

function storage(context: Context): Map<string, unknown> {
  const id = requirePluginId(context);
  const values = context.editor.clientStorage.get(id) ?? new Map<string, unknown>();
  context.editor.clientStorage.set(id, values);
  return values;
}

function sizeOf([key, value]: [string, unknown]): number {
  const json = JSON.stringify(value, (_, each: unknown) =>
    each instanceof Uint8Array ? "-".repeat(each.length) : each,
  );
  return Buffer.byteLength(key + (json ?? ""));
}

export const wrapClientStorage = defineKind<ClientStorageAPI, "clientStorage">(
  "figma.clientStorage",
  {
    getAsync: { call: (_, context, key) => storage(context).get(string(key, "key")) },
    keysAsync: { call: (_, context) => [...storage(context).keys()] },
    deleteAsync: { call: (_, context, key) => void storage(context).delete(string(key, "key")) },
    setAsync: {
      call(_, context, key, value) {
        const entry: [string, unknown] = [string(key, "key"), payload(value)];
        const after = [...new Map(storage(context)).set(...entry)];
        if (after.reduce((sum, each) => sum + sizeOf(each), 0) > quota) {
          refuse("STO-3", "clientStorage exceeds its 5 MB limit");
        }
        storage(context).set(...entry);
      },
    },
  },
  { stable: true },
);
