/** A file as it was handed in, or as it is handed out. The path is relative and uses `/`. */
export interface BinaryFile {
  readonly path: string;
  readonly bytes: Uint8Array;
}

export interface TextFile {
  readonly path: string;
  readonly text: string;
}
