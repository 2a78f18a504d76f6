// Paths inside an input. They are relative and use `/` on every system.

export const fileName = (path: string): string => path.slice(path.lastIndexOf("/") + 1);

export const folderOf = (path: string): string => path.slice(0, path.lastIndexOf("/") + 1);

export const extensionOf = (path: string): string => /\.([^./]+)$/.exec(path)?.[1]?.toLowerCase() ?? "";

/** `themes/dark.tokens.json` gives `dark`. */
export const stemOf = (path: string): string =>
  fileName(path).replace(/(\.tokens?|\.resolver)?\.(json[c5]?|ya?ml|md|tokens)$/i, "");

/** Resolves `.` and `..`. A path that leaves the input starts with `../`. */
export function normalizePath(path: string): string {
  const segments: string[] = [];
  for (const segment of path.normalize("NFC").split(/[/\\]/)) {
    if (segment === ".." && segments.length > 0 && segments.at(-1) !== "..") segments.pop();
    else if (segment !== "" && segment !== ".") segments.push(segment);
  }
  return segments.join("/");
}

/** The path of one file as another would write it. */
export function relativePath(from: string, to: string): string {
  const folders = from.split("/").slice(0, -1);
  const target = to.split("/");
  let shared = 0;
  while (shared < folders.length && folders[shared] === target[shared]) shared++;
  return "../".repeat(folders.length - shared) + target.slice(shared).join("/");
}

/** Shallow files first, then by name: an order that no file system or locale changes. */
export function comparePaths(a: string, b: string): number {
  const deeperBy = a.split("/").length - b.split("/").length;
  if (deeperBy !== 0 || a === b) return deeperBy;
  return a < b ? -1 : 1;
}

const NEVER_TOKENS =
  /^(package(-lock)?\.json|npm-shrinkwrap\.json|pnpm-(lock|workspace)\.yaml|[tj]sconfig(\..+)?\.json|biome\.jsonc?|composer\.json)$/i;

/** SXL Studio's record of what it has exported, which repeats the tokens. */
const STATE_FILE = /^(diff-(id|grid|code-connect)\b.*|code-connect)\.json$/i;

export const isConfigFile = ({ path }: { readonly path: string }): boolean =>
  fileName(path).toLowerCase() === "tessera.config.json";

export const isMarkdown = (path: string): boolean => extensionOf(path) === "md";

export const isSheet = ({ path }: { readonly path: string }): boolean => extensionOf(path) === "css";

export const isDesignMd = (path: string): boolean => /(^|[/._-])design\.md$/i.test(path);

/** Folders that hold other people's files, or a tool's. */
export const isForeignFolder = (name: string): boolean =>
  name === "node_modules" || name === "__MACOSX" || (name.startsWith(".") && name !== "..");

/** Whether a file that was found in a folder or a zip is worth opening. */
export function mayHoldTokens(path: string): boolean {
  const segments = path.split("/");
  const name = segments.pop() ?? "";
  if (segments.some(isForeignFolder) || name.startsWith(".") || NEVER_TOKENS.test(name)) return false;
  if (STATE_FILE.test(name)) return false;
  return /\.(json[c5]?|ya?ml|tokens|md|css)$/i.test(name);
}
