import { strToU8 } from "fflate";
import { type Decoded, WINDOWS_1252 } from "../../../read/syntax/decode.ts";

/** The way back from `decode`. Text that Windows-1252 has no bytes for becomes UTF-8. */
export function encode({ text, encoding, byteOrderMark }: Decoded): Uint8Array {
  const marked = byteOrderMark ? `\ufeff${text}` : text;
  if (encoding === "utf-8") return strToU8(marked);
  if (encoding === "windows-1252") return singleBytes(marked) ?? strToU8(marked);
  const view = new DataView(new ArrayBuffer(marked.length * 2));
  for (let index = 0; index < marked.length; index++)
    view.setUint16(index * 2, marked.charCodeAt(index), encoding === "utf-16le");
  return new Uint8Array(view.buffer);
}

function singleBytes(text: string): Uint8Array | undefined {
  const codes = Array.from(text, (character) => {
    const special = WINDOWS_1252.indexOf(character);
    return special < 0 ? (character.codePointAt(0) ?? 0) : 0x80 + special;
  });
  return codes.every((code) => code <= 0xff) ? Uint8Array.from(codes) : undefined;
}
