import { asText } from "../probe.ts";

export const AS_WRITTEN = "reads back as written";

/** Figma adds fields of its own to an object, so only those that were written are compared. */
function differences(written: unknown, read: unknown, path: string): string[] {
  const differs = (): string[] => [`${path} reads ${asText(read, true)}`];
  if (typeof written !== "object" || written === null) {
    return typeof written === typeof read && asText(written) === asText(read) ? [] : differs();
  }
  if (typeof read !== "object" || read === null) return differs();
  if (Array.isArray(written) && written.length !== (read as unknown[]).length) return differs();
  const parts = Object.entries(written).map(([key, each]) =>
    differences(each, (read as Record<string, unknown>)[key], path ? `${path}.${key}` : key),
  );
  return ([] as string[]).concat(...parts);
}

export const compare = (written: unknown, read: unknown): string =>
  differences(written, read, "").join(", ").trim() || AS_WRITTEN;

/** Assigns the fields in their order, and names those that then read otherwise. */
export const readBack = <T extends object>(object: T, fields: { readonly [K in keyof T]?: unknown }): string =>
  compare(fields, Object.assign(object, fields));
