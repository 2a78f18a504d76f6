// Token files from a picker, a drop, pasted text or the example.
import { inflateSync, strFromU8, strToU8 } from "fflate";
import type { BinaryFile, TextFile } from "../../shared/model/file.ts";
import { Allowance, withoutEnclosingFolder } from "../../shared/read/input.ts";
import { isForeignFolder, mayHoldTokens } from "../../shared/read/paths.ts";
import { looksLikeTokens, mayBeTokenScript } from "../../shared/read/scripts.ts";
import { isCustom, parseSheet } from "../../shared/read/sheet/sheet.ts";
import type { Drop } from "../../shared/workflow/drop.ts";

interface Found {
  readonly path: string;
  readonly file: File;
}

/** A file that the user has named is always read. Of a folder, only what may hold tokens is. */
async function load(found: readonly Found[]): Promise<BinaryFile[]> {
  const named = new Set(found.filter(({ path }) => !path.includes("/")).map(({ file }) => file));
  const wanted: Found[] = [];
  for (const each of withoutEnclosingFolder(found)) {
    if (named.has(each.file) || mayHoldTokens(each.path) || (await isTokenScript(each))) wanted.push(each);
  }
  return readAll(wanted);
}

/** Such a script is taken in only so that the reader can name it. */
const isTokenScript = async ({ path, file }: Found): Promise<boolean> =>
  mayBeTokenScript(path, file.size) && looksLikeTokens(new Uint8Array(await file.arrayBuffer()));

async function readAll(wanted: readonly Found[]): Promise<BinaryFile[]> {
  const allowance = new Allowance();
  if (!wanted.every(({ file }) => allowance.admit(file.size))) throw new Error(allowance.refusal?.message);
  return Promise.all(wanted.map(async ({ path, file }) => ({ path, bytes: new Uint8Array(await file.arrayBuffer()) })));
}

const foundAt = (file: File): Found => ({ path: file.webkitRelativePath || file.name, file });

/** Several folders, or a folder beside a file, were picked one by one as files are. */
export async function dropOf(files: readonly File[]): Promise<Drop> {
  const [folder, other] = new Set(files.map(topFolderOf));
  const input = { files: await load(files.map(foundAt)) };
  return folder && other === undefined ? { input, kind: "folder", folder } : { input, kind: "files" };
}

/** Files of any kind, for links to be embedded from. */
export const linkedFiles = (files: readonly File[]): Promise<BinaryFile[]> =>
  readAll(files.map(foundAt).filter(({ path }) => !path.split("/").slice(1).some(isForeignFolder)));

export const topFolderOf = ({ webkitRelativePath }: File): string | undefined => webkitRelativePath.split("/")[0];

export interface Dropped {
  readonly files: readonly File[];
  /** By name. */
  readonly folders: readonly string[];
  readonly startsWithFolder: boolean;
}

export function droppedIn({ items }: DataTransfer): Dropped {
  const all = Array.from(items).flatMap((item) => {
    const file = item.getAsFile();
    return file ? { file, isFolder: item.webkitGetAsEntry()?.isDirectory === true } : [];
  });
  return {
    files: all.filter(({ isFolder }) => !isFolder).map(({ file }) => file),
    folders: all.filter(({ isFolder }) => isFolder).map(({ file }) => file.name),
    startsWithFolder: all[0]?.isFolder === true,
  };
}

/** A selector or a comment can start as JSON does, and a DESIGN.md can have CSS in it. */
const isSheet = (text: string): boolean =>
  text.includes("--") &&
  !/^(---\s|#+ )|^```/m.test(text) &&
  parseSheet(text).declarations.some((each) => isCustom(each) && each.rule.prelude + (each.rule.at ?? "") !== "");

/** The reader goes by a file's name, and pasted text has none. */
function nameFor(text: string): string {
  const start = text.trimStart();
  if (isSheet(start)) return "tokens.css";
  if (/^[{[/]/.test(start)) return "tokens.json";
  const hasFrontMatter = start.startsWith("---") && start.includes("\n---");
  return hasFrontMatter || start.includes("\n```") ? "DESIGN.md" : "tokens.yaml";
}

export const pasteOf = (text: string): Drop => ({
  input: { files: [{ path: nameFor(text), bytes: strToU8(text) }] },
  kind: "paste",
});

export function exampleDrop(): Drop {
  const files: TextFile[] = JSON.parse(strFromU8(inflateSync(strToU8(atob(PACKED_EXAMPLE), true))));
  return { input: { files: files.map(({ path, text }) => ({ path, bytes: strToU8(text) })) }, kind: "folder" };
}
