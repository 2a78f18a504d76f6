// Token files from a picker, a drop, pasted text or the example.
import type { BinaryFile } from "../../shared/model/file.ts";
import { Allowance, withoutEnclosingFolder } from "../../shared/read/input.ts";
import { mayHoldTokens } from "../../shared/read/paths.ts";
import { bytesOf } from "../../shared/write/zip.ts";

interface Found {
  readonly path: string;
  readonly file: File;
}

/** A file that the user has named is always read. Of a folder, only what may hold tokens is. */
async function load(found: readonly Found[]): Promise<BinaryFile[]> {
  const named = new Set(found.filter(({ path }) => !path.includes("/")).map(({ file }) => file));
  const wanted = withoutEnclosingFolder(found).filter(({ path, file }) => named.has(file) || mayHoldTokens(path));
  const allowance = new Allowance();
  if (!wanted.every(({ file }) => allowance.admit(file.size))) throw new Error(allowance.refusal?.message);
  return Promise.all(wanted.map(async ({ path, file }) => ({ path, bytes: new Uint8Array(await file.arrayBuffer()) })));
}

export const pickedFiles = (files: Iterable<File>): Promise<BinaryFile[]> =>
  load(Array.from(files, (file) => ({ path: file.webkitRelativePath || file.name, file })));

export const foldersIn = ({ items }: DataTransfer): number =>
  Array.from(items).filter((item) => item.webkitGetAsEntry()?.isDirectory).length;

export async function droppedFiles(transfer: DataTransfer): Promise<BinaryFile[]> {
  if (foldersIn(transfer) > 0)
    throw new Error("A folder can only be dropped alone. Drop the one that holds everything.");
  return pickedFiles(transfer.files);
}

/** The reader goes by a file's name, and pasted text has none. */
function nameFor(text: string): string {
  const start = text.trimStart();
  if (/^[{[/]/.test(start)) return "tokens.json";
  const hasFrontMatter = start.startsWith("---") && start.includes("\n---");
  return hasFrontMatter || start.includes("\n```") ? "DESIGN.md" : "tokens.yaml";
}

export const pastedFile = (text: string): BinaryFile => ({ path: nameFor(text), bytes: bytesOf({ path: "", text }) });

export const exampleFiles = (): BinaryFile[] =>
  EXAMPLE_FILES.map((file) => ({ path: file.path, bytes: bytesOf(file) }));
