// What the writer and the reader of `$extensions.tessera` agree on.
import { type Data, isList, isMap } from "../model/data.ts";

/** A name as DTCG 2025.10 allows it: not empty, without `.`, `{` or `}`, and without a leading `$`. */
export const legalName = (name: string): string => name.normalize("NFC").replace(/^$|^[$\s]|[.{}]|\s$/g, "_");

/** The same text for the same data, however a formatter has ordered its keys. */
function canonical(data: Data): string {
  if (isList(data)) return `[${data.map(canonical).join()}]`;
  if (!isMap(data)) return JSON.stringify(data);
  const entries = Array.from(data, ([key, item]) => `${JSON.stringify(key)}:${canonical(item)}`);
  return `{${entries.sort().join()}}`;
}

/** FNV-1a of a token's `$type` and `$value`, which shows whether someone has edited them since they were written. */
export function checksumOf(type: string, value: Data): string {
  const text = canonical([type, value]);
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, "0");
}
