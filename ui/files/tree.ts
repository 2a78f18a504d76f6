export interface TreeRow {
  readonly path: string;
  readonly depth: number;
  readonly isFolder: boolean;
}

interface Folder {
  readonly files: string[];
  readonly folders: Map<string, Folder>;
}

/** Each folder's files and then its folders, in the order in which they were given. */
export function treeOf(paths: readonly string[]): TreeRow[] {
  const root: Folder = { files: [], folders: new Map() };
  for (const path of paths) {
    let folder = root;
    for (const name of path.split("/").slice(0, -1)) {
      const inner = folder.folders.get(name) ?? { files: [], folders: new Map() };
      folder.folders.set(name, inner);
      folder = inner;
    }
    folder.files.push(path);
  }
  const rows: TreeRow[] = [];
  const list = ({ files, folders }: Folder, above: string, depth: number): void => {
    for (const path of files) rows.push({ path, depth, isFolder: false });
    for (const [name, inner] of folders) {
      rows.push({ path: above + name, depth, isFolder: true });
      list(inner, `${above}${name}/`, depth + 1);
    }
  };
  list(root, "", 0);
  return rows;
}
