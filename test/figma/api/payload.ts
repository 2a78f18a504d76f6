import { refuse } from "../refusal.ts";
import { isRecord } from "../schema.ts";
import type { PluginAPI } from "../typings.ts";

/** BOX-9 */
export const mixed: PluginAPI["mixed"] = Symbol("figma.mixed") as PluginAPI["mixed"];

/** Stands for a value from the sandbox or the page that no message or argument can carry. */
export class Foreign {
  readonly name: string;

  constructor(name: string) {
    this.name = name;
  }
}

function check(value: unknown): void {
  if (typeof value === "symbol") refuse("BOX-9", "Cannot unwrap symbol");
  if (Array.isArray(value) || isRecord(value)) {
    for (const each of Object.values(value)) check(each);
  } else if (typeof value === "bigint" || Object(value) === value) {
    if (value instanceof Uint8Array || value instanceof Date) return;
    const name = value instanceof Foreign ? value.name : Object.prototype.toString.call(value).slice(8, -1);
    refuse("UI-2", `Cannot send this ${name}: only plain data, Date and Uint8Array cross`);
  }
}

/** A copy of a message or a stored value. */
export function payload(value: unknown): unknown {
  check(value);
  return structuredClone(value);
}
