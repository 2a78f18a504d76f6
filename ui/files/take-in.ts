// Token files from a picker, a drop, pasted text or the example.
import type { BinaryFile } from "../../shared/model/file.ts";
import { Allowance, withoutEnclosingFolder } from "../../shared/read/input.ts";
import { isForeignFolder, mayHoldTokens } from "../../shared/read/paths.ts";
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

export async function droppedFiles({ items }: DataTransfer): Promise<BinaryFile[]> {
  const found: Found[] = [];
  const folders: FileSystemDirectoryEntry[] = [];
  // The items are gone after the first wait.
  for (const item of items) {
    const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
    if (entry?.isDirectory) folders.push(entry as FileSystemDirectoryEntry);
    else if (file) found.push({ path: file.name, file });
  }
  // The list grows as folders are found.
  for (const folder of folders) {
    for await (const entry of entriesOf(folder)) {
      if (entry.isFile) {
        const file = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
        found.push({ path: entry.fullPath.slice(1), file });
      } else if (!isForeignFolder(entry.name)) folders.push(entry as FileSystemDirectoryEntry);
    }
  }
  return load(found);
}

async function* entriesOf(folder: FileSystemDirectoryEntry): AsyncGenerator<FileSystemEntry> {
  const reader = folder.createReader();
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (batch.length === 0) return;
    yield* batch;
  }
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
