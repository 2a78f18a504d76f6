/** A file as it was handed in, or as it is handed out. The path is relative and uses `/`. */
export interface BinaryFile {
  readonly path: string;
  readonly bytes: Uint8Array;
}

export interface TextFile {
  readonly path: string;
  readonly text: string;
}

export const sameBytes = (a: Uint8Array | undefined, b: Uint8Array | undefined): boolean =>
  a === b || (a !== undefined && a.length === b?.length && a.every((byte, index) => byte === b[index]));

export const bytesByPath = (files: readonly BinaryFile[]): Map<string, Uint8Array> =>
  new Map(files.map(({ path, bytes }) => [path, bytes]));

export function sameFiles(a: readonly BinaryFile[], b: readonly BinaryFile[]): boolean {
  const others = bytesByPath(b);
  return a.length === b.length && a.every(({ path, bytes }) => sameBytes(bytes, others.get(path)));
}
