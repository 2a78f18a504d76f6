import { strToU8, zipSync } from "fflate";
import type { BinaryFile, TextFile } from "../model/file.ts";

/** A zip records local time, so this date gives the same bytes in every time zone. */
const FIXED_TIME = new Date(2000, 0, 1);

export const bytesOf = (file: TextFile | BinaryFile): Uint8Array => ("text" in file ? strToU8(file.text) : file.bytes);

/** The same files always give the same bytes. */
export const zip = (files: readonly (TextFile | BinaryFile)[]): Uint8Array =>
  zipSync(Object.fromEntries(files.map((file) => [file.path, bytesOf(file)])), { mtime: FIXED_TIME });
