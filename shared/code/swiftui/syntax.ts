import { atom, type Code, call, labelled, numeral } from "../native/code.ts";

export const number = (value: number, decimals?: number): Code => atom(numeral(value, decimals));

/** A call with labelled arguments. */
export const make = (callee: string, fields: Readonly<Record<string, Code | undefined>>): Code =>
  call(callee, labelled(": ", fields));

export const array = (items: readonly Code[]): Code => ({ head: "[", items, tail: "]" });

const ESCAPES: Readonly<Record<string, string>> = { "\\": "\\\\", '"': '\\"', "\n": "\\n", "\r": "\\r", "\t": "\\t" };

/** Half a surrogate pair is no character, and Swift has no escape for it. */
export function quoted(text: string): string {
  const escaped = text
    .replace(/\p{Cs}/gu, "\ufffd")
    .replace(
      /["\\\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu,
      (sign) => ESCAPES[sign] ?? `\\u{${sign.charCodeAt(0).toString(16)}}`,
    );
  return `"${escaped}"`;
}
